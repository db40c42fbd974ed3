from decimal import Decimal

import pytest
from support import shared

from preisblatt.importing.imported_sheet import ImportedSheet
from preisblatt.reading.documents.document_file import read_document

HEAD_2025 = "Stadtwerke Testhausen GmbH\n\nGültig ab 01.01.2025\n\n"


def found(sheet):
    """Without the hints on what stays typed."""
    own = (own for own in sheet.differences if own.expected or "reference" in own.code)
    return [(one.code, str(one.printed), str(one.expected)) for one in own]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("G beträgt aktuell 120,0.", []),
        ("G beträgt aktuell 130,0.", [("price-mismatch", "11.00", "11.50")]),
        (
            "Beispiel: 10,00 × (0,5 + 0,5 × 140,0/100,0) = 12,10",
            [("price-mismatch", "12.10", "12.00")],
        ),
        ("Der Messpreis beträgt 96,00 €/a netto (114,24 €/a brutto).", []),
        (
            "Der Messpreis beträgt 96,00 €/a netto (114,42 €/a brutto).",
            [("gross-mismatch", "114.42", "114.24")],
        ),
        ("Der Arbeitspreis beträgt 101,00 €/MWh netto.", [("figure-mismatch", "101.00", "110.00")]),
        ("Der Basiswert G0 beträgt 101,0.", [("figure-mismatch", "100.0", "101.0")]),
        ("Die Umsatzsteuer beträgt 16 %.", [("statutory-mismatch", "16", "19")]),
        ("GP = GP0 * (0,3 + 0,6 * G/G0)", [("weights-sum", "0.90", "1")]),
        (
            "## Beispiel\n\n| Posten | € |\n|-|-|\n| Wärme | 100,50 |\n| Zähler | 20,25 |\n| Summe | 121,75 |",
            [("sum-mismatch", "121.75", "120.75")],
        ),
        (
            "## 1. Preise\n\n1.1 Es gilt Ziffer 1.3.\n\n1.2 Ende.",
            [("dangling-reference", "1.3", "None")],
        ),
        ("Stand: #BEZUG!", [("unknown-reference", "#BEZUG!", "None")]),
    ],
)
def test_a_difference(with_clause, text, expected):
    assert found(with_clause(text)) == expected


def test_a_levy_against_the_law(read):
    text = """
        Der Umlagepreis beträgt 0,50 ct/kWh netto und ändert sich zum 1. Januar.

        UP = 2 * GSU

        GSU = Gasspeicherumlage, derzeit 0,250 ct/kWh
    """
    assert sorted(found(read(text, head=HEAD_2025))) == [
        ("price-mismatch", "0.50", "0.60"),
        ("statutory-mismatch", "0.250", "0.299"),
    ]


def test_a_contradiction_outlasts_its_answer(with_clause):
    text = "Der Arbeitspreis ändert sich zum 1. Januar. Der Arbeitspreis ändert sich zum 1. Juli."
    sheet = with_clause(text, {"prices.AP.adjusts": ["01.07."]})
    assert [own.code for own in sheet.differences] == ["contradiction"]
    assert sheet.sources["prices", "AP", "adjusts"].text == "1. Juli"


@pytest.mark.parametrize(
    ("name", "printed", "expected"),
    [
        ("nord-ost", Decimal("1.151"), Decimal("1.175")),
        ("nord-ost", Decimal("0.25"), Decimal("0.299")),
        ("nord-ost", "2.6", "2.7"),
        ("drei-netze", Decimal("41.25"), Decimal("45.87")),
        ("drei-netze", "#BEZUG!", None),
        ("halbjaehrlich", Decimal("0.68"), Decimal("0.65")),
        ("leistungsstufen", Decimal("6.54"), Decimal("6.56")),
    ],
)
def test_the_errors_of_published_sheets(name, printed, expected):
    path = shared(f"sheets/{name}.txt")
    sheet = ImportedSheet(read_document(path.read_bytes(), path.name), path.name)
    assert (printed, expected) in [(own.printed, own.expected) for own in sheet.differences]
