import pytest

QUARTERS = ["01.01.", "01.04.", "01.07.", "01.10."]


@pytest.mark.parametrize(
    ("sentence", "days"),
    [
        ("Die Preise ändern sich jeweils zum 1. Januar.", ["01.01."]),
        ("Der Arbeitspreis wird zum 1.4. und 1.10. angepasst.", ["01.04.", "01.10."]),
        ("Die Preise werden immer zum Jahreswechsel neu bestimmt.", ["01.01."]),
        ("Der Arbeitspreis ändert sich mit jedem Quartalsbeginn.", QUARTERS),
        ("Angepasst wird jeden Oktober.", ["01.10."]),
        ("Wir passen den Arbeitspreis zum 1. Juli an, den Grundpreis einmal im Jahr.", ["01.07."]),
        (
            "Die Preise ändern sich zum 1. Januar. Der Arbeitspreis ändert sich dagegen zum 1. Juli.",
            ["01.07."],
        ),
        (
            "Die Preise ändern sich zum 1. Januar. Abschläge sind jeweils zum 1. März fällig.",
            ["01.01."],
        ),
        ("", "?"),
        ("Der Arbeitspreis wird halbjährlich angepasst.", "?"),
        ("Der Arbeitspreis wird vierteljährlich zum 1. Januar und 1. Juli angepasst.", "?"),
        ("Die Preise ändern sich zum 1. Januar. Der Arbeitspreis ändert sich zum 1. Juli.", "?"),
    ],
)
def test_the_days(with_clause, sentence, days):
    assert with_clause(sentence).tree["prices"]["AP"]["adjusts"] == days


def test_the_first_adjustment(with_clause):
    sheet = with_clause("Die Preise ändern sich jährlich zum 1. Januar, erstmals zum 01.01.2027.")
    price = sheet.tree["prices"]["AP"]
    assert (price["adjusts"], price["first_adjustment"]) == (["01.01."], "2027-01-01")
