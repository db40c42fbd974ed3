"""Tariffs that compute, and are hardly what the supplier means. All figures are made up."""

from datetime import date

import pytest
from support import HEAD, sheet_html, tariff, text_of

INDEXED = """
    prices:
      A: {name: A, unit: €/a, base: 100, formula: A_0 * G/G_0, adjusts: [01.01.]}
    symbols:
      G: {name: Index, base: 180, series: g.csv, window: {months: 6, gap: 6}}
"""


@pytest.fixture
def found(run, write):
    def found(text, code):
        findings = run("check", write(text), "--json").json["findings"]
        return [finding for finding in findings if finding["code"] == code]

    return found


@pytest.mark.parametrize(
    ("values", "lines"),
    [
        ("184,0 184,6 185,1 185,3 185,9 286,5", [7]),
        ("184,0 184,6 158,1 185,3 185,9 186,5", [4]),
        ("184,0 184,6 185,1 185,3 185,9 186,5 186,9 268,5", [9]),  # after the window
        ("184,0 184,6 185,1 142,3 142,9 143,5", [5]),  # another base year
        ("184,0 184,0 184,0 210,0 210,0 210,0", []),  # a new wage agreement
        ("120 150 135 190 160 230", []),  # an exchange's price
    ],
)
def test_a_value_far_outside_the_usual_step(found, write, values, lines):
    months = [f"2024-{month:02};{value}" for month, value in enumerate(values.split(), 1)]
    write("\n".join(["Monat;Gas", *months]), "g.csv")
    assert [finding["line"] for finding in found(tariff(INDEXED), "large-change")] == lines


@pytest.mark.parametrize(
    ("formula", "is_found"),
    [
        ("AP + EP / 10", True),
        ("round(AP + (EP); 2)", True),
        ("-0,05 * (AP + EP / 10)", False),
        ("AP + 1", True),
        ("AP / 10", False),
    ],
)
def test_a_total_that_is_charged_beside_its_parts(found, formula, is_found):
    text = f"""
        prices:
          AP: {{name: Arbeitspreis, unit: ct/kWh, base: 10}}
          EP: {{name: Emissionspreis, unit: €/MWh, base: 9}}
          S: {{name: Gesamt, unit: ct/kWh, formula: "{formula}"}}
    """
    assert bool(found(tariff(text), "charged-twice")) == is_found


@pytest.mark.parametrize(
    ("keys", "is_found"),
    [
        ("postcode: 6020", True),
        ("vat_id: ATU12345678", True),
        ("phone: +41 44 000 00 00", True),
        ("email: post@waerme.example.at", True),
        ("postcode: 01067, vat_id: DE123456789, phone: +49 351 0, city: Sächsische Schweiz", False),
    ],
)
def test_a_supplier_abroad(found, keys, is_found):
    head = HEAD.replace("Stadtwerke Test", f"{{name: Wärme, {keys}}}")
    text = f"{head}valid_from: 2025-01-01\nprices: {{A: {{name: A, unit: €/a, base: 1}}}}\n"
    assert bool(found(text, "foreign-supplier")) == is_found


def test_each_adjustment_needs_its_gap_and_the_sheet_names_the_months_once(found, write):
    by_day = INDEXED.replace("months: 6, gap: 6", "months: 12, gap: {01.04.: 3, 01.10.: 9}")
    write("Jahr;Lohn\n2023;180\n2024;190\n", "g.csv")
    assert "adjusted on 01.01." in found(tariff(by_day), "window-mismatch")[0]["message"]
    path = write(tariff(by_day.replace("[01.01.]", "[01.04., 01.10.]")))
    words = "gilt das Mittel der Monate Januar bis Dezember des Vorjahres."
    assert words in text_of(sheet_html(path, date(2025, 4, 1)))


def test_a_headline_has_no_five_places(write):
    text = """
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, base: "12,50"}
          UP: {name: Umlage, unit: ct/kWh, base: "0,43967", round: 5}
    """
    shown = text_of(sheet_html(write(tariff(text)), date(2025, 1, 1)))
    headline, _tables, rest = shown.partition("Preisbestandteil")
    # 12,93967 * 1,19 = 15,3982073
    assert ("15,40" in headline, "gerundet" in headline, "15,398" in headline) == (
        True,
        True,
        False,
    )
    assert "15,39821" in rest


def test_a_credit_without_its_minus_sign(found):
    text = "prices: {R: {name: Treuerabatt, unit: ct/kWh, base: 1.5}}"
    assert found(tariff(text), "likely-credit")
    assert not found(tariff(text.replace("1.5", "-1.5")), "likely-credit")
