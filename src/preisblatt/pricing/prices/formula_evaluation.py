"""The value of a formula, exactly."""

from collections.abc import Callable, Mapping
from fractions import Fraction

from preisblatt.pricing.exact import round_to
from preisblatt.tariff.formula.tree import (
    Call,
    Expression,
    Group,
    Name,
    Negation,
    Number,
    Product,
    Sum,
)

_MOST_BITS = 12_000


class DivisionByZero(ArithmeticError):
    def __init__(self, divisor: Expression) -> None:
        self.divisor = divisor


def least_or_most(call: Call, results: list[Fraction]) -> Fraction:
    return min(results) if call.function == "min" else max(results)


def evaluate(
    node: Expression,
    values: Mapping[Name, Fraction],
    pick: Callable[[Call, list[Fraction]], Fraction] = least_or_most,
) -> Fraction:
    """Raises DivisionByZero, or OverflowError for a number that no tariff can mean.

    `pick` gives the value of a min or a max from those of its arguments.
    """
    match node:
        case Number(value):
            return Fraction(value)
        case Name():
            return values[node]
        case Negation(operand):
            return -evaluate(operand, values, pick)
        case Group(inner):
            return evaluate(inner, values, pick)
        case Sum(parts) | Product(parts):
            result = evaluate(parts[0][1], values, pick)
            for operator, part in parts[1:]:
                result = _apply(result, operator, part, evaluate(part, values, pick))
            return result
        case Call(function, arguments):
            results = [evaluate(argument, values, pick) for argument in arguments]
            if function == "round":
                return Fraction(round_to(results[0], int(results[1])))
            return pick(node, results)


def _apply(left: Fraction, operator: str, part: Expression, right: Fraction) -> Fraction:
    if operator in "+-":
        result = left + right if operator == "+" else left - right
    elif operator == "*":
        result = left * right
    elif right:
        result = left / right
    else:
        raise DivisionByZero(part)
    if max(result.numerator.bit_length(), result.denominator.bit_length()) > _MOST_BITS:
        raise OverflowError
    return result


def value_or_none(node: Expression, values: Mapping[Name, Fraction]) -> Fraction | None:
    """None if a value is lacking, or the formula has no result."""
    try:
        return evaluate(node, values)
    except (KeyError, ArithmeticError):
        return None
