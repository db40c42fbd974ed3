from datetime import date

from support import tariff

from preisblatt.pricing.history.changes import changes_between
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.loader import read_tariff

BODY = """
    prices:
      A: {name: A, unit: ct/kWh, base: 10, formula: A_0 * G/G_0 * F, adjusts: [01.01.]}
    symbols:
      G: {role: fuel, base: 100, values: {2025-01-01: 100, 2026-01-01: 120}}
      F: {formula: L/L_0}
      L: {role: cost, base: 100, values: {2025-01-01: 100, 2026-01-01: 110}}
"""


def test_inputs_that_multiply_each_other_leave_an_interplay(write):
    pricer = Pricer(read_tariff(write(tariff(BODY))))
    [change] = changes_between(pricer, pricer.on(date(2025, 1, 1)), pricer.on(date(2026, 1, 1)))
    causes = change.causes
    # 10 * 1,2 * 1,1 = 13,20: G alone adds 2, L alone 1, and both together 0,2 more.
    amounts = {part.new.target.id: str(part.amount) for part in causes.contributions}
    assert amounts == {"G": "2.000", "L": "1.000"}
    assert (str(causes.interplay), causes.other, causes.rounding) == ("0.200", 0, 0)
    assert str(causes.fuel_share) == "62.5"
