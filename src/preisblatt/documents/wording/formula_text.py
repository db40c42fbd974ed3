"""Formulas and their values as running text, without markup."""

from collections.abc import Mapping

from preisblatt.documents.wording import german
from preisblatt.pricing.prices.display_places import DisplayValue
from preisblatt.tariff.formula.tree import (
    Call,
    Expression,
    Group,
    Name,
    Negation,
    Product,
    Sum,
    as_text,
)


def figure(shown: DisplayValue) -> str:
    """A value as a figure, with "…" if it is cut short, or as a fraction in brackets."""
    if shown.figure is None:
        return (
            f"({german.number(shown.value.numerator)} / {german.number(shown.value.denominator)})"
        )
    if shown.cut:
        return f"{german.number(shown.figure)}…"
    return german.number(shown.figure)


def in_words(node: Expression, names: Mapping[Name, str]) -> str:
    """A formula with `names` for its symbols, such as "Emissionsfaktor · CO₂-Preis"."""
    match node:
        case Name() if node in names:
            return names[node]
        case Negation(operand):
            return f"-{in_words(operand, names)}"
        case Group(inner, brackets):
            return brackets[0] + in_words(inner, names) + brackets[1]
        case Sum(parts) | Product(parts):
            _operator, first = parts[0]
            text = in_words(first, names)
            for operator, part in parts[1:]:
                sign = "·" if operator == "*" else operator
                text += f" {sign} {in_words(part, names)}"
            return text
        case Call(function, arguments):
            listed = "; ".join(in_words(argument, names) for argument in arguments)
            return f"{function}({listed})"
        case _:
            return as_text(node)
