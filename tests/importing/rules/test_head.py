import pytest

PRICE = "Der Arbeitspreis beträgt 11,00 ct/kWh netto."


@pytest.mark.parametrize(
    ("head", "day"),
    [
        ("Gültig ab 1. April 2025", "2025-04-01"),
        ("Preisstand: 01.04.2025", "2025-04-01"),
        ("Die Preise gelten vom 1. April bis 31. Dezember 2025.", "2025-04-01"),
        ("Stand: 01.03.2025\n\nDieses Preisblatt tritt am 01.04.2025 in Kraft.", "2025-04-01"),
        ("Gültig ab 01.04.2025. Es ersetzt das Preisblatt vom 01.04.2024.", "2025-04-01"),
        ("Stand: 17.03.2025", "?"),
        ("Gültig ab 01.04.2025\n\nDie Preise gelten ab 01.05.2025.", "?"),
    ],
)
def test_the_first_day(read, head, day):
    assert read(PRICE, head=f"{head}\n\n").tree["valid_from"] == day


@pytest.mark.parametrize(
    ("head", "name"),
    [
        ("Preisblatt der Energie Talheim GmbH & Co. KG", "Energie Talheim GmbH & Co. KG"),
        ("Gemeindewerke Oberfeld", "Gemeindewerke Oberfeld"),
        ("Nahwärme Auen eG\n\nKurse der European Energy Exchange AG", "Nahwärme Auen eG"),
        ("Nahwärme Auen eG\n\nStadtwerke Bergen GmbH", "?"),
        ("Preisblatt", "?"),
    ],
)
def test_the_supplier(read, head, name):
    assert read(PRICE, head=f"{head}\n\n").tree["supplier"]["name"] == name
