"""The document's text, with placeholders, as the new sheet has it."""

from datetime import date

import pytest
from support import sheet_html, text_of

import preisblatt

TIERED = """
    ## 1. Preise

    Der Grundpreis beträgt 55,00 €/kW/Jahr netto für die ersten 25 kW und 44,00 €/kW/Jahr netto für jedes weitere kW.

    ## 2. Klausel

    2.1 Er ändert sich zum 1. Januar nach dem Mittel des Vorjahres:

    GP = GP0 * L/L0

    GP0 = 50,00 €/kW/Jahr (bis 25 kW), 40,00 €/kW/Jahr (über 25 kW)

    L = Lohnindex, aktuell 110,0; L0 = 100,0

"""


@pytest.fixture
def saved(write):
    def saved(sheet, names=None):
        tree = sheet.tree
        tree["symbols"]["L"]["means"]["2027-01-01"] = "120,0"
        write(sheet.body(names), "klausel.md")
        return write(sheet.yaml(tree))

    return saved


def test_next_years_sheet_has_the_same_words_and_new_figures(read, saved):
    text = text_of(sheet_html(saved(read(TIERED)), date(2027, 1, 1)))
    assert "Gültig ab 1. Januar 2027" in text
    assert (
        "beträgt 60,00 €/kW/a netto für die ersten 25 kW und 48,00 €/kW/a netto für jedes" in text
    )
    assert "GP0 = 50,00 €/kW/a (bis 25 kW), 40,00 €/kW/a (über 25 kW)" in text
    assert "aktuell 120,0; L0 = 100,0" in text


@pytest.mark.parametrize(
    "sentence",
    [
        "Ein Haus mit 15 kW zahlt im Jahr 825,00 € netto.",
        "Der Grundpreis steigt gegenüber dem Vorjahr um 3,1 %.",
        "Die Löhne stehen inzwischen bei 110,0 Punkten.",
        "Die Preise gelten bis 31.12.2026.",
    ],
)
def test_what_stays_typed_is_warned_of_in_each_later_year(read, saved, sentence):
    path = saved(read(f"{TIERED}    ## 3. Hinweis\n\n    {sentence}"))
    codes = [
        [own.code for own in preisblatt.check(path, date(year, 1, 1))] for year in (2026, 2027)
    ]
    assert ["dated-text" in own for own in codes] == [False, True]
    assert "geschrieben" not in sheet_html(path, date(2027, 1, 1))


def test_text_stays_text(read, saved):
    typed = r"    Kennwort {Nummer} und {GP.net}, \<b\>fett\</b\>, a\_b \*c\* {{ 7\*7 }}"
    text = text_of(sheet_html(saved(read(TIERED + typed))))
    assert "Kennwort (Nummer) und (GP.net), <b>fett</b>, a_b *c* (( 7*7 ))" in text


def test_other_rows_than_the_printed_ones_get_a_table(read):
    body = read(TIERED).body(["GP", "GP.1", "GP.2", "GP.3", "L"])
    assert "55,00 €/kW/Jahr netto für die ersten 25 kW" in body
    assert "{GP.table}" in body


def test_a_row_that_may_be_no_price_keeps_its_figures(read):
    sheet = read(f"{TIERED}    | Posten | netto |\n    |-|-|\n    | Treuebonus | 10,00 €/Jahr |")
    assert "| Treuebonus | 10,00 €/Jahr |" in sheet.body()


def test_a_figure_has_a_unit_only_where_the_printed_one_had_or_needs_it(read, saved):
    table = "    | Arbeitspreis | ct/kWh netto | €/MWh brutto |\n    |-|-|-|\n    | Arbeitspreis | 10,00 | 119,00 |"
    text = text_of(sheet_html(saved(read(TIERED + table))))
    assert "€/MWh brutto Arbeitspreis 10,00 11,90 ct/kWh" in text


TWO = "| Preis | Nord netto | Süd netto |\n|-|-|-|\n| Arbeitspreis | 11,00 ct/kWh | 12,50 ct/kWh |"
UNMARKED = "Der Arbeitspreis beträgt 13,09 ct/kWh."


@pytest.mark.parametrize(
    ("text", "answer", "expected"),
    [
        (TWO, None, "| 11,00 ct/kWh | 12,50 ct/kWh |\n\n{Arbeitspreis.table}"),
        (TWO, "11,00", "| {Arbeitspreis.net} | 12,50 ct/kWh |"),
        (UNMARKED, None, "beträgt 13,09 ct/kWh.\n\n{Arbeitspreis.table}"),
        (UNMARKED, "13,09", "beträgt {Arbeitspreis.net}."),
        (UNMARKED, {"gross": "13,09"}, "beträgt {Arbeitspreis.gross}."),
        (
            "Der Arbeitspreis beträgt 13,09 ct/kWh inkl. Steuern.",
            None,
            "{Arbeitspreis.gross} inkl.",
        ),
        (
            "Der Grundpreis beträgt 600,00 €/Jahr netto, also 50,00 €/Monat netto.",
            None,
            "also 50,00 €/Monat",
        ),
        (
            "Der Grundpreis beträgt vierteljährlich 150,00 € netto.",
            None,
            "vierteljährlich 150,00 €",
        ),
        (UNMARKED + " Die Klausel gilt ab 01.01.2026 für zehn Jahre.", None, "ab 01.01.2026 für"),
        (UNMARKED + " Bis 2020 galten 19 % Umsatzsteuer.", None, "galten 19 % Umsatzsteuer"),
        (UNMARKED + " Mehr!www.example.org", None, "Mehr\\![www"),
    ],
)
def test_a_placeholder_stands_only_for_the_tariffs_own_figure(read, text, answer, expected):
    answers = {"prices.Arbeitspreis.stated": {"2026-01-01": answer}} if answer else None
    assert expected in read(text, answers).body()
