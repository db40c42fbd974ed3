"""The value of a formula, exactly."""

from collections.abc import Mapping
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


def evaluate(node: Expression, values: Mapping[Name, Fraction]) -> Fraction:
    """Raises DivisionByZero, or OverflowError for a number that no tariff can mean."""
    match node:
        case Number(value):
            return Fraction(value)
        case Name():
            return values[node]
        case Negation(operand):
            return -evaluate(operand, values)
        case Group(inner):
            return evaluate(inner, values)
        case Sum(parts) | Product(parts):
            result = evaluate(parts[0][1], values)
            for operator, part in parts[1:]:
                result = _apply(result, operator, part, values)
            return result
        case Call(function, arguments):
            results = [evaluate(argument, values) for argument in arguments]
            if function == "round":
                return Fraction(round_to(results[0], int(results[1])))
            return min(results) if function == "min" else max(results)


def _apply(
    left: Fraction, operator: str, part: Expression, values: Mapping[Name, Fraction]
) -> Fraction:
    right = evaluate(part, values)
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
