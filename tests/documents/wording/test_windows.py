from datetime import date

import pytest
from support import sheet_html, tariff, text_of

VALUES = "values: {2020-01-01: 18.30, 2030-01-01: 19}"


@pytest.mark.parametrize(
    ("adjusts", "source", "window", "words"),
    [
        ("[01.04., 01.10.]", VALUES, "1, gap: 2", "zum 1. April der am 1. Januar desselben Jahres gültige Wert und zum 1. Oktober der am 1. Juli desselben Jahres gültige Wert."),
        ("monthly", VALUES, "1, gap: 2", "der Wert am ersten Tag des 3. Monats vor dem Monat der Anpassung."),
        ("monthly", VALUES, "1, gap: -1", "der Wert am ersten Tag des Monats der Anpassung."),
        ("[01.01.]", VALUES, "12, gap: 0", "das Mittel der Monate Januar bis Dezember des Vorjahres. Jeder Monat zählt mit dem Wert, der an seinem ersten Tag gilt."),
        ("[01.01.]", "role: cost", "12, gap: -12", "das Mittel der Monate Januar bis Dezember des Lieferjahres."),
        ("[01.10.]", "role: cost", "12, gap: -12", "das Mittel der Monate Oktober des Lieferjahres bis September des Folgejahres."),
        ("monthly", "role: cost", "3, gap: -3", "das Mittel der drei Monate, die mit dem Monat der Anpassung beginnen."),
        ("monthly", "role: cost", "6, gap: -3", "das Mittel von sechs Monaten bis zum Ende des 2. Monats nach dem Monat der Anpassung."),
    ],
)  # fmt: skip
def test_the_sentence(write, adjusts, source, window, words):
    body = f"""
        prices:
          A: {{name: A, unit: €/a, formula: L, adjusts: {adjusts}, stated: {{net: 1, provisional: true}}}}
        symbols:
          L: {{name: Lohn, {source}, window: {{months: {window}}}}}
    """
    path = write(tariff(body))
    assert f"Für L gilt {words}" in text_of(sheet_html(path, date(2025, 1, 1)))


def test_a_key_date_is_named_and_its_table_shows_when_each_value_held(write):
    body = """
        prices:
          A: {name: A, unit: €/a, formula: L, adjusts: [01.04.]}
        symbols:
          L: {name: Lohn, table: true, values: {2025-01-01: 18.30, 2025-04-01: 18.59}, window: {months: 1, gap: 2}}
    """
    text = text_of(sheet_html(write(tariff(body, "2025-04-01"))))
    assert "L ist der Lohn. 18,30" in text
    assert "Stichtag für dieses Preisblatt ist der 1. Januar 2025." in text
    assert "01.01.2025 01.04.2025 Lohn 18,30 18,59" in text
    assert "Anhang" not in text
