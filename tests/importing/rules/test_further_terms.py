import pytest

GRUNDPREIS = "Der Grundpreis beträgt 50,00 €/kW/Jahr netto.\n\n"


@pytest.mark.parametrize(
    ("sentence", "minimum"),
    [
        ("Der Grundpreis wird für mindestens 10 kW berechnet.", "10"),
        ("Die Anschlussleistung beträgt mindestens 10 kW.", "?"),
        ("Die Mindestabnahme beträgt 8.000 kWh.", None),
    ],
)
def test_a_minimum(read, sentence, minimum):
    assert read(GRUNDPREIS + sentence).tree["prices"]["Grundpreis"].get("minimum") == minimum


@pytest.mark.parametrize(
    "sentence",
    [
        "Der Arbeitspreis beträgt höchstens 12,50 ct/kWh netto.",
        "Der Arbeitspreis steigt je Anpassung um höchstens 5 %.",
        "Eine Preiserhöhung ist auf 10 % begrenzt.",
    ],
)
def test_a_limit_puts_the_formula_in_doubt(with_clause, sentence):
    assert with_clause(sentence).tree["prices"]["AP"]["formula"] == "?"


def test_a_discount_in_a_sentence_is_reported(with_clause):
    sheet = with_clause("Ab 500 MWh gewähren wir 5 % Rabatt auf den Arbeitspreis.")
    assert [own.code for own in sheet.differences] == ["unread-term"]


def test_a_discount_in_a_table_is_asked_about_and_is_negative(read):
    text = """
        | Preis | netto | brutto |
        |---|---|---|
        | Arbeitspreis | 12,00 ct/kWh | 14,28 ct/kWh |
        | Rabatt auf den Arbeitspreis | 1,00 ct/kWh | 1,19 ct/kWh |
    """
    price, discount = read(text).tree["prices"].values()
    assert price["stated"] == {"2026-01-01": "12,00"}
    assert (discount["name"], discount["stated"]) == ("?", {"2026-01-01": "-1,00"})
    assert read(text).differences[0].code == "typed-figure"


def test_seasons_are_no_silent_choice(read):
    sheet = read("""
        | Preis | netto |
        |---|---|
        | Arbeitspreis Sommer | 8,00 ct/kWh |
        | Arbeitspreis Winter | 12,00 ct/kWh |
    """)
    assert [own.key for own in sheet.questions] == ["prices.Arbeitspreis.by"]
