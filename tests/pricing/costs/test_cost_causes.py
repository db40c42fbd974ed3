"""The causes of a change in yearly costs add up, and leave only rounding over."""

from datetime import date
from decimal import Decimal
from itertools import pairwise

import pytest
from support import TARIFFS, tariff

from preisblatt.checks.all_checks import check_history
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.cost_causes import CostCauses
from preisblatt.pricing.costs.yearly_cost import year_cost
from preisblatt.pricing.history.changes import changes_between
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.loader import read_tariff


def changes(path, **values):
    pricer = Pricer(read_tariff(path))
    values = {key: Decimal(value) for key, value in values.items()}
    for periods in pairwise(check_history(pricer, date(2026, 12, 1))[1]):
        old, new = (year_cost(compile_charges(period.quotes), values) for period in periods)
        yield CostCauses(changes_between(pricer, *periods)).between(old, new)


@pytest.mark.parametrize(("kw", "kwh"), [(5, 0), (15, 27000), (230, 410123)])
def test_every_change_of_an_example_is_explained(kw, kwh):
    found = list(changes(TARIFFS / "musterstadt.yaml", kW=kw, kWh=kwh))
    assert len(found) == 8
    for change in found:
        assert sum(change.causes.values()) == change.yearly
        assert {cause.kind for cause in change.causes} <= {"input", "vat", "ended", "rounding"}
        rounding = sum(euros for cause, euros in change.causes.items() if cause.kind == "rounding")
        # The old and the new price are each off by up to half of their last place.
        assert abs(rounding) <= kwh * 0.00015 + max(kw, 10) * 0.012 + 0.05


def test_zones_count_each_with_its_own_change_and_vat_is_a_cause_of_its_own(write):
    body = """
        prices:
          GP: {name: G, unit: €/kW/a, formula: GP_0 * L/L_0, adjusts: [01.04.], by: kW, tiers: zones, rows: [{up_to: 10, base: 50}, {base: 20}]}
        symbols:
          L: {name: Lohn, base: 100, values: {2023-04-01: 100, 2024-04-01: 110}}
    """
    change = next(changes(write(tariff(body, "2023-04-01")), kW=15))
    # From 600 to 660 net: 60 * 1,07, and 660 * 12 %.
    assert [(cause.kind, str(euros)) for cause, euros in change.causes.items()] == [
        ("input", "64.20"),
        ("vat", "79.20"),
    ]


def test_an_agreed_gross_price_in_a_new_unit(write):
    body = """
        prices: {AP: {name: A, unit: ct/kWh, stated: {2025-01-01: {gross: 12}}}}
        amendments:
          2026-01-01: {reason: R., prices: {AP: {unit: €/MWh, stated: {2026-01-01: {gross: 130}}}}}
    """
    [change] = changes(write(tariff(body)), kWh=10000)
    assert [(cause.kind, euros) for cause, euros in change.causes.items()] == [("price", 100)]
