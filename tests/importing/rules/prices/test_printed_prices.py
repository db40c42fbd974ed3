"""Prices, fees and tiers, in sentences and in tables."""

import pytest


def stated(entry):
    return entry["stated"] if entry["stated"] == "?" else entry["stated"]["2026-01-01"]


@pytest.mark.parametrize(
    ("text", "unit", "price"),
    [
        ("Der Arbeitspreis beträgt 11,00 ct/kWh netto.", "ct/kWh", "11,00"),
        ("Arbeitspreis: 13,09 ct/kWh brutto (11,00 ct/kWh netto)", "ct/kWh", "11,00"),
        ("Der Arbeitspreis beträgt 110,00 (130,90) €/MWh.", "€/MWh", "110,00"),
        ("Der Arbeitspreis steigt von 10,00 auf 11,00 ct/kWh zzgl. MwSt.", "ct/kWh", "11,00"),
        ("## Arbeitspreis\n\nDie Kilowattstunde kostet 8,24 Cent netto.", "ct/kWh", "8,24"),
        ("Grundpreis: 4,35 € je kW und Monat. Alle Preise sind Nettopreise.", "€/kW/Monat", "4,35"),
        ("Der Messpreis beträgt jährlich 1.190,00 € inkl. 19 % USt.", "€/a", {"gross": "1190,00"}),
        ("Der Arbeitspreis beträgt 11,00 ct/kWh.", "ct/kWh", "?"),
        ("Der Grundpreis beträgt 50,00 €/kW netto.", "?", "50,00"),
        (
            "Arbeitspreis: 11,00 ct/kWh netto\n\nDer Arbeitspreis ist 11,10 ct/kWh netto.",
            "ct/kWh",
            "?",
        ),
        (
            "| | Einheit | 2025 netto | 2026 netto |\n|-|-|-|-|\n| Messpreis | €/Jahr | 90,00 | 96,00 |",
            "€/a",
            "96,00",
        ),
        (
            "| | Arbeitspreis ct/kWh |\n|-|-|\n| netto | 11,00 |\n| brutto | 13,09 |",
            "ct/kWh",
            "11,00",
        ),
    ],
)
def test_one_price(read, text, unit, price):
    [entry] = read(text).tree["prices"].values()
    assert (entry["unit"], stated(entry)) == (unit, price)


@pytest.mark.parametrize(
    "amount", ["30,00 € je Quartal", "vierteljährlich 30,00 €", "60,00 €/Halbjahr"]
)
def test_a_part_of_a_year_is_converted_only_after_a_question(read, amount):
    text = f"Der Messpreis beträgt {amount} netto."
    [question] = read(text).questions
    answered = read(text, {question.key: question.options[0].value}).tree["prices"]["Messpreis"]
    assert (answered["unit"], stated(answered)) == ("€/a", "120,00")


def test_a_customers_costs_are_no_prices(read):
    sheet = read("""
        Der Arbeitspreis beträgt 12,00 ct/kWh netto.

        Unser Beispiel hat 10.000 kWh Jahresverbrauch.

        | Posten | Betrag netto |
        |---|---|
        | Arbeitspreis | 1.200,00 € |
    """)
    assert [stated(own) for own in sheet.tree["prices"].values()] == ["12,00"]


@pytest.mark.parametrize(
    ("text", "fees"),
    [
        ("Für eine Mahnung berechnen wir 2,50 € (umsatzsteuerfrei).", {"Mahnung": "none"}),
        ("Eine Zwischenablesung kostet 20,00 € netto.", {"Zwischenablesung": "standard"}),
        ("- Mahnung: 2,50 €*\n\n\\* nicht umsatzsteuerpflichtig", {"Mahnung": "none"}),
        ("Eine Mahnung kostet 2,50 €. Alle Preise sind Nettopreise.", {"Mahnung": "?"}),
        (
            "Für eine Mahnung berechnen wir 1,80 €, für die Sperrung 72,00 €. "
            "Auf beide Beträge fällt keine Umsatzsteuer an.",
            {"Mahnung": "none", "Sperrung": "none"},
        ),
    ],
)
def test_fees_and_their_vat(read, text, fees):
    assert {own["name"]: own["vat"] for own in read(text).tree["prices"].values()} == fees


def rows(*labels):
    lines = (f"| {label} | {50 - 10 * n},00 €/kW/Jahr |" for n, label in enumerate(labels))
    return "| Grundpreis | netto |\n|-|-|\n" + "\n".join(lines) + "\n\n"


@pytest.mark.parametrize(
    ("text", "tiers", "limits"),
    [
        (
            rows("die ersten 25 kW", "die nächsten 75 kW", "jedes weitere kW"),
            "zones",
            ["25", "100", None],
        ),
        (rows("bis 20 kW", "21 bis 80 kW", "über 80 kW"), "?", ["20", "80", None]),
        (
            rows("bis 500 kW", "bis 1 MW") + "Die Zonen werden durchlaufen.",
            "zones",
            ["500", "1000"],
        ),
        (
            rows("bis 20 kW", "über 20 kW") + "Die gesamte Leistung zählt zu einer Stufe.",
            "steps",
            ["20", None],
        ),
    ],
)
def test_tiers(read, text, tiers, limits):
    price = read(text).tree["prices"]["Grundpreis"]
    assert (price["by"], price["tiers"]) == ("kW", tiers)
    assert [row.get("up_to") for row in price["rows"]] == limits
    assert [stated(row) for row in price["rows"]] == ["50,00", "40,00", "30,00"][: len(limits)]


@pytest.mark.parametrize("labels", [("bis 20 kW", "50 bis 80 kW"), ("unter 20 kW", "ab 20 kW")])
def test_rows_that_do_not_meet_are_asked(read, labels):
    assert read(rows(*labels)).tree["prices"]["Grundpreis"]["rows"] == "?"


def test_a_flat_first_row(read):
    price = read("""
        | Grundpreis | netto |
        |---|---|
        | bis 15 kW pauschal | 540,00 €/Jahr |
        | je weiteres kW | 31,00 €/Jahr |
    """).tree["prices"]["Grundpreis"]
    assert (price["unit"], price["tiers"]) == ("€/kW/a", "zones")
    assert [(own.get("unit"), stated(own)) for own in price["rows"]] == [
        ("€/a", "540,00"),
        (None, "31,00"),
    ]


def test_meter_sizes(read):
    price = read("| Messpreis | €/Monat netto |\n|-|-|\n| Qn 2,5 | 8,00 |\n| Qn 6 | 14,00 |").tree[
        "prices"
    ]["Messpreis"]
    assert (price["by"], [own["label"] for own in price["rows"]]) == ("meter", ["Qn 2,5", "Qn 6"])


@pytest.mark.parametrize(
    ("legend", "bases"),
    [
        (
            "Basisgrundpreis: 48,00 €/kW/Jahr für die ersten 25 kW, 38,00 €/kW/Jahr über 25 kW",
            ["48,00", "38,00"],
        ),
        ("48,00 €/kW/Jahr (bis 25 kW), 38,00 €/kW/Jahr (über 25 kW)", ["48,00", "38,00"]),
        ("38,00 €/kW/Jahr (bis 25 kW)", ["?", "?"]),
    ],
)
def test_each_row_has_its_own_base_or_all_are_asked(read, legend, bases):
    sheet = read(rows("bis 25 kW", "über 25 kW") + f"GP = GP0 * L/L0\n\nGP0 = {legend}")
    assert [row["base"] for row in sheet.tree["prices"]["GP"]["rows"]] == bases


def test_a_columns_head_says_nothing_of_a_fee_outside_its_table(read):
    sheet = read("| Preis | Netto |\n|-|-|\n| Messpreis | 96,00 €/a |\n\nAblesung: 5,00 €")
    assert [stated(own) for own in sheet.tree["prices"].values()] == ["96,00", "?"]


def test_a_formula_in_words_is_asked_for(read):
    sheet = read("Der Arbeitspreis beträgt 10,80 ct/kWh netto. Er ändert sich wie der Holzindex.")
    assert sheet.tree["prices"]["Arbeitspreis"]["formula"] == "?"
