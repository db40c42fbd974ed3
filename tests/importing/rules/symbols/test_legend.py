"""What a legend says of a symbol, in its many forms."""

import pytest

CLAUSE = """\
Der Arbeitspreis ändert sich zum 1. Januar. Es zählt das Mittel des Vorjahres.

AP = AP0 * (0,5 * L/L0 + 0,5 * W/W0)

AP0 = 10,00 ct/kWh

"""


@pytest.fixture
def symbols(read):
    return lambda text: read(CLAUSE + text).tree["symbols"]


@pytest.mark.parametrize(
    "text",
    [
        "L = Lohnindex, aktuell 110,9; L0 = 104,0",
        "L: Lohnindex. Basiswert L0: 104,0. Wert für 2026: 110,9.",
        "L bezeichnet den Lohnindex; er liegt derzeit bei 110,9. Sein Basiswert ist 104,0.",
        "L = Lohnindex, z. Zt. 110,9\n\nL0 = 104,0 / W0 = 96,6",
        "| Zeichen | Bedeutung | Basiswert | aktuell |\n|-|-|-|-|\n| L | Lohnindex | 104,0 | 110,9 |",
        "| | L | W |\n|-|-|-|\n| Inhalt | Lohnindex | Markt |\n| Basiswert | 104,0 | 96,6 |\n| aktuell | 110,9 | 171,8 |",
        "L = Lohnindex\n\nAP = 10,00 * (0,5 * 110,9/104,0 + 0,5 * 100,0/100,0) = 10,33\n\n"
        "Der Arbeitspreis beträgt 10,33 ct/kWh netto.",
    ],
)
def test_a_name_a_base_and_a_value(symbols, text):
    found = symbols(text)["L"]
    assert (found["name"], found["base"], found["means"]) == (
        "Lohnindex",
        "104,0",
        {"2026-01-01": "110,9"},
    )


@pytest.mark.parametrize(
    ("text", "key", "value"),
    [
        ("L0 = 104,0 (Juli 2022 bis Juni 2023)", "base_period", "2022-07..2023-06"),
        ("Die Basiswerte sind die Mittel des 3. Quartals 2023.", "base_period", "2023-Q3"),
        ("L = Lohnindex (2020 = 100)", "base_year", "2020"),
        ("L = Lohnindex", "role", "cost"),
        ("L = Lohnindex", "base", "?"),
        ("L0 = 104,0\n\n| L0 | W0 |\n|-|-|\n| 140,0 | 96,6 |", "base", "?"),
        (
            "L = Lohnindex, https://example.org/lohn",
            "source",
            {"name": "example.org", "url": "https://example.org/lohn"},
        ),
    ],
)
def test_further_keys(symbols, text, key, value):
    assert symbols(text)["L"][key] == value


@pytest.mark.parametrize("source", ["Tabelle 61111-0006, Code CC13-77", "CC13-77"])
def test_a_destatis_code_becomes_a_series(symbols, source):
    assert symbols(f"W = Wärmepreisindex ({source})")["W"]["series"] == {
        "file": "indizes/61111-0006-CC13-77.csv",
        "table": "61111-0006",
        "code": "CC13-77",
    }


def test_a_table_with_many_series_needs_its_code(symbols):
    assert "series" not in symbols("L = Investitionsgüter, Tabelle 61241-0004")["L"]


@pytest.mark.parametrize(("words", "law"), [("nach BEHG", "co2_price"), ("an der Börse EEX", None)])
def test_only_the_national_co2_price_is_statutory(read, words, law):
    sheet = read(
        f"Emissionspreis:\n\nEP = EP0 * Z/Z0\n\nZ = CO2-Preis {words} in €/t, Z0 = 25,00 €/t"
    )
    assert sheet.tree["symbols"]["Z"].get("statutory") == law
