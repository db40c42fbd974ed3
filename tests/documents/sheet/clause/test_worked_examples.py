"""A reader with a pocket calculator: the printed numbers, parsed back, give the printed result."""

import ast
import math
import operator
import re
from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import TARIFFS, sheet_html, tariff, text_of

OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
NUMBER = r"\d[\d.]*(?:,\d+)?"


def half_up(value, places):
    scaled = math.floor(abs(value) * 10**places + Fraction(1, 2))
    return Fraction(scaled if value >= 0 else -scaled, 10**places)


def calculate(printed):
    """Evaluates by Python's grammar, not the product's."""
    source = re.sub(NUMBER, lambda n: repr(n[0].replace(".", "").replace(",", ".")), printed)
    return _value(
        ast.parse(source.translate(str.maketrans("·−[];", "*-(),", "…")), mode="eval").body
    )


def _value(node):
    match node:
        case ast.Constant(text):
            return Fraction(text)
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand)
        case ast.BinOp(left, sign, right):
            return OPERATORS[type(sign)](_value(left), _value(right))
        case ast.Call(ast.Name("runden"), [value, places]):
            return half_up(_value(value), int(_value(places)))
        case ast.Call(ast.Name(function), arguments):
            return {"min": min, "max": max}[function](map(_value, arguments))


def places(printed):
    return len(printed.strip("… ").partition(",")[2])


def recalculate(html):
    """Checks each example of the sheet, and returns how many there were."""
    boxes = re.findall(r'<div class="example">(.*?)</div>', html, re.DOTALL)
    steps = [
        dict(text_of(step).split(" ", 1) for step in re.findall(r'<p class="step">(.*?)</p>', box))
        for box in boxes
    ]
    worked = [lines for lines in steps if "Ergebnis" in lines]
    for lines in worked:
        value = calculate(lines.get("Eingesetzt", lines["Formel"]).partition(" = ")[2])
        unrounded, *rounded = re.sub(
            r" (?:€|ct).*", "", lines["Ergebnis"].partition(" = ")[2]
        ).split(" ≈ ")
        if "…" in unrounded:
            assert abs(value - calculate(unrounded)) < Fraction(1, 10 ** places(unrounded))
        else:
            assert value == calculate(unrounded)
        for stage in rounded:
            value = half_up(value, places(stage))
            assert value == calculate(stage)
        if "Brutto" in lines:
            product, gross = re.fullmatch(rf"(.*) [=≈] (−?{NUMBER}) .*", lines["Brutto"]).groups()
            assert half_up(calculate(product), places(gross)) == calculate(gross)
    return len(worked)


@pytest.mark.parametrize(
    ("name", "count"),
    [("nord-ost", 5), ("halbjaehrlich", 2), ("leistungsstufen", 3), ("musterstadt", 5)],
)
def test_the_examples(name, count):
    assert recalculate(sheet_html(TARIFFS / f"{name}.yaml")) == count


FIGURES = st.decimals("0.1", "250", places=1).map(lambda figure: str(figure).replace(".", ","))
SHAPES = [
    "P_0 * (0,3 + 0,45 * X/X_0 + 0,25 * F)",
    "P_0 * X / X_0 / F",
    "P_0 * [1 - (X - X_0) / (X_0 + F)] + -F",
    "max(P_0; round(P_0 * X/X_0; 3)) * min(F; 1,2)",
    "P_0 * X * 3 + 0 * F",
]


@settings(max_examples=150)
@given(
    st.sampled_from(SHAPES),
    st.lists(FIGURES, min_size=6, max_size=6),
    st.sampled_from(["2", "3", "[5, 2]"]),
    st.sampled_from(["rounded_net", "exact_net"]),
)
def test_seeded_tariffs_with_unrounded_values(write, formula, figures, rounding, gross_from):
    base, index_base, divisor, *months = figures
    write("".join(f"2024-{month};{value}\n" for month, value in enumerate(months, 10)), "x.csv")
    body = f"""
        gross_from: {gross_from}
        prices:
          P: {{name: P, unit: €/MWh, base: "{base}", formula: "{formula}", round: {rounding}, adjusts: [01.01.]}}
        symbols:
          X: {{name: X, base: "{index_base}", series: x.csv, window: {{months: 3, gap: 0}}}}
          F: {{name: F, formula: "X / {divisor}"}}
    """
    assert recalculate(sheet_html(write(tariff(body)), date(2025, 1, 1))) == 2


def test_on_a_tie_no_decimal_is_enough_so_the_fraction_is_printed(write):
    body = """
        prices:
          P: {name: P, unit: €/a, formula: "F * 3,015"}
        symbols:
          F: {name: Faktor, formula: 1/3}
    """
    html = sheet_html(write(tariff(body)))
    assert "P = (1 / 3) · 3,015 Ergebnis P = 1,005 ≈ 1,01" in text_of(html)
    assert recalculate(html) == 2
