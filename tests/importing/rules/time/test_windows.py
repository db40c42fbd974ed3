import pytest

YEARLY, TWICE = "zum 1. Januar", "zum 1. April und 1. Oktober"
QUARTERLY = "zum 1. Januar, 1. April, 1. Juli und 1. Oktober"


@pytest.fixture
def index(with_clause):
    def index(days, sentence):
        return with_clause(f"Der Arbeitspreis ändert sich {days}.\n\n{sentence}").tree["symbols"][
            "G"
        ]

    return index


@pytest.mark.parametrize(
    ("days", "sentence", "months", "gap"),
    [
        # by a schema
        ("zum 1. Oktober", "G wird nach dem Schema 12-9-12 gemittelt.", 12, 9),
        (QUARTERLY, "Für G gilt die Regel 6/1/3.", 6, 1),
        # by counting back
        (YEARLY, "Maßgeblich ist das Mittel vom 15. bis 4. Monat vor der Anpassung.", 12, 3),
        # by length and lag
        (TWICE, "Gemittelt wird über ein Jahr, das ein Vierteljahr vor dem Termin endet.", 12, 3),
        (
            YEARLY,
            "G ist der Durchschnitt aus sechs Monaten mit einem Zeitversatz von zwei Monaten.",
            6,
            2,
        ),
        (YEARLY, "Für G gilt ein Jahresmittel, um zwei Monate versetzt.", 12, 2),
        # by a calendar unit
        (QUARTERLY, "G ist der Mittelwert des vorletzten Quartals.", 3, 3),
        (TWICE, "G ist der Durchschnitt des vorhergehenden Kalenderhalbjahres.", 6, 3),
        # by its last month
        (YEARLY, "Gemittelt werden zwölf Monate, die mit dem Juni des Vorjahres enden.", 12, 6),
        # by its months
        (
            YEARLY,
            "Es zählt das Mittel von Oktober des Vorvorjahres bis September des Vorjahres.",
            12,
            3,
        ),
        (
            YEARLY,
            "Es zählt der Monatsschnitt von März des vorletzten bis August des letzten Jahres.",
            18,
            4,
        ),
        (YEARLY, "Gerechnet wird mit Zwölfmonatsmitteln vom 01.07. bis 30.06.", 12, 6),
        (YEARLY, "G ist der Wert des Monats Juni des Vorjahres.", 1, 6),
        (YEARLY, "G ist der Durchschnitt des 3. Quartals des Vorjahres.", 3, 3),
        (YEARLY, "Für 2026 zählt der Schnitt von November 2024 bis Oktober 2025.", 12, 2),
        (YEARLY, "G ist der Jahresdurchschnitt des Vorvorjahres.", 12, 12),
        (YEARLY, "Es zählt der Durchschnitt des Abrechnungsjahres.", 12, -12),
        (
            TWICE,
            "Zum 1. April gilt das Mittel von Juli bis Dezember, zum 1. Oktober von Januar bis Juni.",
            6,
            3,
        ),
    ],
)
def test_a_window(index, days, sentence, months, gap):
    assert index(days, sentence)["window"] == {"months": str(months), "gap": str(gap)}


def test_the_gap_may_differ_by_day(index):
    found = index(TWICE, "An beiden Terminen zählt der Schnitt des letzten Kalenderjahres.")
    assert found["window"] == {"months": "12", "gap": {"01.04.": "3", "01.10.": "9"}}


def test_a_value_in_force_has_no_window(index):
    assert "window" not in index(YEARLY, "G ist der am Anpassungstag geltende Wert.")


@pytest.mark.parametrize(
    ("days", "sentence"),
    [
        (YEARLY, ""),
        (YEARLY, "Es gilt der Durchschnitt der zuletzt veröffentlichten Monate."),
        (YEARLY, "Es zählt das Mittel von Juli des Vorjahres bis Juni des Vorjahres."),
        (YEARLY, "Es zählt das Mittel der zwölf Monate von April bis September des Vorjahres."),
        (YEARLY, "Es zählt das nach Gradtagen gewichtete Mittel des Vorjahres."),
        (TWICE, "Zum 1. April gilt das Mittel von Juli bis Dezember des Vorjahres."),
        (YEARLY, "G ist das Mittel des Vorjahres. Alle Indizes sind Mittel des Vorvorjahres."),
    ],
)
def test_what_has_no_single_reading_is_asked(index, days, sentence):
    assert index(days, sentence)["window"] == "?"


def test_an_answer_on_the_days_settles_the_window(with_clause):
    text = "G ist der Jahresdurchschnitt des Vorjahres."
    assert with_clause(text).tree["symbols"]["G"]["window"] == "?"
    answered = with_clause(text, {"prices.AP.adjusts": ["01.07."]})
    assert answered.tree["symbols"]["G"]["window"] == {"months": "12", "gap": "6"}
