import pytest
from hypothesis import given
from hypothesis import strategies as st

from preisblatt import PreisblattError
from preisblatt.findings import Place
from preisblatt.tariff.formula.parser import parse_formula

PLACE = Place("f", 1)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("0,5 2", "operator such as * is missing"),
        ("GP = 1", "worked example or a result"),
        ("(1 + 2]", "closing ')'"),
        ("1 + 2)", "was not opened"),
        ("1 +", "formula ends"),
        ("L % * 2", "as a factor"),
        ("2 ** 3", "should stand where '*'"),
        ("2 ^ 3", "has no meaning"),
        ("min(a, b)", "with ';'"),
        ("max(1,2)", "max(a; b)"),
        ("round(x; y)", "round(x; 2)"),
        ("prev(a + b)", "prev(X)"),
        ("__import__('os')", "should stand where '_'"),
        ("x²", "should stand where"),
        ("(" * 50 + "1" + ")" * 50, "levels at most"),
    ],
)
def test_a_faulty_formula_gets_advice(text, advice):
    with pytest.raises(PreisblattError) as raised:
        parse_formula(text, PLACE)
    assert advice in str(raised.value)


@given(
    st.lists(
        st.sampled_from([*"()[]+-*/;,.₀₂_ =", "1", "0,5", "L", "η", "min", "round", "prev"])
    ).map("".join)
    | st.text()
)
def test_any_text_gives_a_finding_or_a_tree_that_prints_as_itself(text):
    try:
        formula = parse_formula(text, PLACE)
    except PreisblattError as problem:
        findings = problem.findings
    else:
        assert parse_formula(str(formula), PLACE) == formula
        return
    assert [finding.line for finding in findings] == [1]
