"""The sentences on why a customer's costs change. Each customer uses 10.000 kWh."""

from datetime import date
from decimal import Decimal

import pytest
from support import tariff

from preisblatt.documents.wording import nouns, reasons
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.cost_causes import CostCauses
from preisblatt.pricing.costs.yearly_cost import year_cost
from preisblatt.pricing.history.changes import changes_between
from preisblatt.steps.selection import pricer_for
from preisblatt.tariff.loading.loader import read_tariff

FORMULA = "AP_0 * (0,4 * G/G_0 + 0,3 * L/L_0 + 0,3 * W/W_0)"
LEVY = "U: {name: Gasspeicherumlage, unit: ct/kWh, stated: 0.5, %s}"
SYMBOL = "  B: {name: %s, values: {2023-01-01: 100, 2026-01-01: %s}}"
AMENDMENT = """amendments:
  2026-01-01: {reason: Holz., prices: {AP: {formula: "%s"}}}
"""


@pytest.fixture
def said(write):
    def said(gas=100, wages=100, market=100, formula=FORMULA, keys="", price="", more="", on=None):
        on = on or date(2026, 1, 1)
        body = f"""\
prices:
  AP: {{name: Arbeitspreis, unit: ct/kWh, base: 10, formula: "{formula}", adjusts: [01.01.], {keys}}}
  {price}
symbols:
  G: {{name: Erdgasindex, role: fuel, base: 100, values: {{2023-01-01: 100, 2026-01-01: {gas}}}}}
  L: {{name: Lohnindex, role: cost, base: 100, values: {{2023-01-01: 100, 2026-01-01: {wages}}}}}
  W: {{name: Fernwärme Süd, role: market, base: 100, values: {{2023-01-01: 100, 2026-01-01: {market}}}}}
{more}"""
        pricer = pricer_for(read_tariff(write(tariff(body, "2023-01-01"))), None)
        after = pricer.on(on)
        before = pricer.before(after)
        old, new = (
            year_cost(compile_charges(period.quotes), {"kWh": Decimal(10000)})
            for period in (before, after)
        )
        change = CostCauses(changes_between(pricer, before, after)).between(old, new)
        assert sum(change.causes.values()) == new.gross - old.gross
        return " ".join(reasons.summary("Sie zahlen", change).split())

    return said


def test_the_amounts(said):
    # 10 ct * 0,4 * 10 % * 10.000 kWh * 1,19
    assert said(gas=110).startswith("Sie zahlen 47,60 € mehr im Jahr, das sind 3,97 € im Monat.")
    assert said(gas=90).startswith("Sie zahlen 47,60 € weniger im Jahr, das sind 3,97 € im Monat.")
    assert said(gas=112.5, price=LEVY % "valid_until: 2025-12-31") == (
        "Sie zahlen im Jahr so viel wie bisher. Die Änderungen gleichen sich aus."
    )


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"gas": 110}, "Die Kosten steigen, weil Erdgas teurer geworden ist."),
        (
            {"gas": 80, "wages": 99},
            "Das liegt vor allem daran, dass Erdgas günstiger geworden ist.",
        ),
        ({"market": 110}, "Die Kosten steigen, weil der Wert „Fernwärme Süd“ gestiegen ist."),
        (
            {"gas": 110, "wages": 111, "market": 110},
            "vor allem daran, dass Erdgas teurer geworden ist und die Löhne gestiegen sind.",
        ),
        (
            {"gas": 90, "wages": 120},
            "Obwohl Erdgas günstiger geworden ist, steigen die Kosten, weil die Löhne gestiegen sind.",
        ),
        (
            {"formula": "AP_0 * (2 - W/W_0)", "market": 90},
            "Die Kosten steigen, weil der Wert „Fernwärme Süd“ gesunken ist.",
        ),
        (
            {"on": date(2024, 4, 1)},
            "120,00 € mehr im Jahr, das sind 10,00 € im Monat. Die Kosten steigen, weil die "
            "Umsatzsteuer von 7 % auf 19 % erhöht wird.",
        ),
        (
            {"gas": 105, "price": LEVY % "valid_until: 2025-12-31"},
            "Obwohl Erdgas teurer geworden ist, sinken die Kosten, weil die Gasspeicherumlage "
            "entfällt.",
        ),
        (
            {"price": LEVY % "valid_from: 2026-01-01"},
            "Die Kosten steigen, weil die Gasspeicherumlage hinzukommt.",
        ),
        (
            {"gas": 150, "keys": "stated: {2026-01-01: {net: 9, reason: Deckel}}"},
            "Obwohl Erdgas teurer geworden ist, sinken die Kosten, weil wir beim Arbeitspreis "
            "auf einen Teil des Preises verzichten.",
        ),
        (
            {"gas": 80, "keys": "stated: {2025-01-01: {net: 8, reason: Deckel}}"},
            "steigen die Kosten, weil unser Verzicht beim Arbeitspreis endet.",
        ),
        (
            {"price": "R: {name: Rabatt, unit: €/a, stated: {2023-01-01: -100, 2026-01-01: -20}}"},
            "Die Kosten steigen, weil der Rabatt geringer ausfällt.",
        ),
        (
            {"formula": "AP_0 * (2 * G/G_0 - L/L_0)", "gas": 110, "wages": 110},
            "Die Kosten steigen, weil Erdgas teurer geworden ist.",
        ),
        (
            {"formula": "AP_0 * (G + prev(G)) / 200", "gas": 110},
            "Die Kosten steigen, weil sich der Erdgasindex geändert hat.",
        ),
        (
            {
                "formula": "AP_0 * (G/G_0 + B/100) / 2",
                "gas": 120,
                "more": SYMBOL % ("Gaspreis", 90),
            },
            "Die Kosten steigen, weil Erdgas teurer geworden ist.",
        ),
        (
            {"formula": "AP_0 * B/100", "more": SYMBOL % ("Biomethan", 120)},
            "Die Kosten steigen, weil der Wert „Biomethan“ gestiegen ist.",
        ),
        (
            {
                "keys": "valid_until: 2025-12-31",
                "price": "N: {name: Arbeitspreis, unit: ct/kWh, stated: 11, valid_from: 2026-01-01}",
            },
            "Die Kosten steigen, weil der Arbeitspreis neu festgesetzt wird.",
        ),
        (
            # By the old clause alone, the costs would fall.
            {
                "gas": 115,
                "market": 75,
                "price": LEVY % "valid_from: 2026-01-01",
                "more": AMENDMENT % "AP_0 * 1,01 * G/115",
            },
            "Das liegt vor allem daran, dass die Gasspeicherumlage hinzukommt.",
        ),
        (
            {"more": AMENDMENT % "AP_0 * 1,1 * W/W_0"},
            "Die Kosten steigen, weil wir die Preisänderungsklausel ändern.",
        ),
        (
            {"gas": 150, "market": 95, "more": AMENDMENT % "AP_0 * W/W_0"},
            "Die Kosten sinken, obwohl Erdgas teurer geworden ist. Das liegt vor allem daran, dass "
            "wir die Preisänderungsklausel ändern.",
        ),
        (
            {"gas": 150, "market": 105, "more": AMENDMENT % "AP_0 * W/W_0"},
            "Auch nach der bisherigen Klausel wären die Kosten gestiegen. Das liegt vor allem "
            "daran, dass Erdgas teurer geworden ist. Die neue Klausel verringert den Anstieg.",
        ),
    ],
)
def test_the_reason(said, change, reason):
    assert said(**change).endswith(reason)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("Lohnindex", "beim Lohnindex"),
        ("Umlage nach EnWG", "bei der Umlage nach EnWG"),
        ("Netzkosten", "bei den Netzkosten"),
        ("Netzentgelt", "beim Netzentgelt"),
        ("Steuern und Abgaben", "beim Wert „Steuern und Abgaben“"),
        ("Leichtes Heizöl", "beim Wert „Leichtes Heizöl“"),
    ],
)
def test_a_name_gets_its_article_or_is_quoted(name, words):
    assert nouns.of_symbol(name).after_bei == words
