import pytest


@pytest.mark.parametrize(
    ("sentence", "of_price", "of_mean"),
    [
        ("", "2", None),  # as the printed price has it
        ("Die Preise werden auf zwei Nachkommastellen gerundet.", "2", None),
        (
            "Preise werden auf fünf Stellen berechnet und dann auf zwei Stellen gerundet.",
            ["5", "2"],
            None,
        ),
        ("Die Mittelwerte werden auf eine Dezimalstelle gerundet.", "2", "1"),
        ("Mittelwerte und der Arbeitspreis werden auf zwei Stellen gerundet.", "2", "2"),
        ("Der Arbeitspreis wird auf Hundertstel Cent gerundet.", "2", None),
        ("Die Preise werden auf zwei Stellen abgerundet.", "?", None),
        ("Die Preise werden auf drei Nachkommastellen gerundet.", "?", None),  # 11,00 has two
    ],
)
def test_rounding(with_clause, sentence, of_price, of_mean):
    tree = with_clause(sentence).tree
    assert (tree["prices"]["AP"]["round"], tree["symbols"]["G"].get("round")) == (of_price, of_mean)


def test_rounded_parts_put_the_formula_in_doubt(with_clause):
    sheet = with_clause("Die Quotienten werden auf vier Nachkommastellen gerundet.")
    assert sheet.tree["prices"]["AP"]["formula"] == "?"
