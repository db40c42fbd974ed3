"""Formulas as HTML, with stacked fractions and subscripts.

WeasyPrint has no MathML. What the eye does not need (the slash of a fraction, the brackets
around its halves) stays in the text unseen, so that a formula reads aloud and copies correctly.
"""

import re
from collections.abc import Mapping

from markupsafe import Markup, escape

from preisblatt.documents.wording import german
from preisblatt.pricing.prices.display_places import DisplayValue
from preisblatt.tariff.formula.tree import (
    Call,
    Expression,
    Group,
    Name,
    Negation,
    Number,
    Product,
    Sum,
    walk,
)

_SIGNS = {"+": "+", "-": "−", "*": "·", "/": "/"}
_FUNCTIONS = {"min": "min", "max": "max", "round": "runden"}
# In characters. A longer term may break inside, and a longer fraction is set on one line.
_LONGEST_TERM = 64
_LONGEST_HALF = 56


def symbol(name: str | Name) -> Markup:
    """A symbol's name, with what follows an underscore as a subscript."""
    parts = _symbol_parts(name if isinstance(name, Name) else Name(name))
    return Markup().join(
        Markup("{}<sub>{}</sub>").format(stem, subscript) if subscript else stem
        for stem, subscript in parts
    )


def symbol_text(name: str) -> str:
    """A symbol's name for a place that has no subscripts."""
    return "".join(stem + subscript for stem, subscript in _symbol_parts(Name(name)))


def _symbol_parts(name: Name) -> list[tuple[str, str]]:
    """The stem and the subscript of each word. A hyphen or a space ends a subscript."""
    words = re.split("(?=[- ])", name.name + ("_alt" if name.previous else ""))
    return [(stem, ",".join(lowered)) for stem, *lowered in (word.split("_") for word in words)]


def figure(shown: DisplayValue) -> Markup:
    """A value as a figure, or as a stacked fraction where no figure will do."""
    if shown.figure is None:
        top, bottom = map(german.number, shown.value.as_integer_ratio())
        return _unseen("(") + _fraction(top, bottom) + _unseen(")")
    return escape(figure_text(shown))


def figure_text(shown: DisplayValue) -> str:
    """A value as a figure, with "…" if it is cut short, or as a fraction in brackets."""
    if shown.figure is None:
        top, bottom = map(german.number, shown.value.as_integer_ratio())
        return f"({top} / {bottom})"
    return german.number(shown.figure) + ("…" if shown.cut else "")


def formula(
    root: Expression, values: Mapping[Name, DisplayValue] | None = None, live: bool = False
) -> Markup:
    """A formula as HTML.

    With `values`, the numbers stand in place of the names; if `live`, a script can find them.
    """
    return _Typesetter(values or {}, live).set(root)


def _unseen(text: str) -> Markup:
    return Markup('<span class="unseen">{}</span>').format(text)


def _fraction(top: str, bottom: str) -> Markup:
    return Markup(
        '<span class="fraction"><span class="top">{}{}</span><span class="bottom">{}</span></span>'
    ).format(top, _unseen(" / "), bottom)


def _joined(factors: list[tuple[str, Markup]]) -> Markup:
    """The factors with their operators. A line may break before an operator, never after it."""
    _sign, line = factors[0]
    for sign, factor in factors[1:]:
        line += Markup(" {}\u00a0{}").format(_SIGNS[sign], factor)
    return line


class _Typesetter:
    """Sets the nodes of one formula, with symbols or with their values."""

    def __init__(self, values: Mapping[Name, DisplayValue], live: bool) -> None:
        self.values = values
        self.live = live

    def set(self, node: Expression) -> Markup:
        match node:
            case Number(value):
                return escape(german.number(value))
            case Name():
                return self.name(node)
            case Negation(operand):
                return "−" + self.operand(operand)
            case Group(inner, brackets):
                return self.bracketed(self.set(inner), brackets, tall=_has_fraction(inner))
            case Sum(parts):
                return self.sum(parts)
            case Product(parts):
                return self.product(parts)
            case Call(function, arguments):
                listed = Markup("; ").join(map(self.set, arguments))
                return _FUNCTIONS[function] + self.bracketed(listed, "()", _has_fraction(node))

    def name(self, node: Name) -> Markup:
        if node not in self.values:
            return symbol(node)
        shown = self.values[node]
        number = figure(shown)
        if shown.value < 0:
            number = Markup("({})").format(number)
        if self.live:
            return Markup('<span data-input="{}">{}</span>').format(node, number)
        return number

    def operand(self, node: Expression) -> Markup:
        if isinstance(node, Negation):
            return Markup("({})").format(self.set(node))
        return self.set(node)

    def bracketed(self, inner: Markup, brackets: str, tall: bool) -> Markup:
        mark = Markup('<span class="tall">{}</span>' if tall else "{}")
        return mark.format(brackets[0]) + inner + mark.format(brackets[1])

    def sum(self, parts: tuple[tuple[str, Expression], ...]) -> Markup:
        terms = []
        for index, (sign, part) in enumerate(parts):
            if index == 0:
                term = self.set(part)
            else:
                term = Markup("{}\u00a0{}").format(_SIGNS[sign], self.operand(part))
            plain = not any(isinstance(node, Sum) for node in walk(part))
            short = plain and self.width(part) <= _LONGEST_TERM
            terms.append(Markup('<span class="term">{}</span>').format(term) if short else term)
        return Markup(" ").join(terms)

    def product(self, parts: tuple[tuple[str, Expression], ...]) -> Markup:
        """A product, in which `0,4 * L / L_0` is 0,4 times the fraction of L and L₀."""
        factors: list[tuple[str, Markup]] = []
        for index, (sign, part) in enumerate(parts):
            before_sign, before = parts[index - 1]
            fits = max(self.width(before), self.width(part)) <= _LONGEST_HALF
            if sign == "/" and before_sign == "*" and fits:
                factors[-1] = "*", _fraction(self.half(before), self.half(part))
            else:
                factors.append((sign, self.operand(part) if index else self.set(part)))
        return _joined(factors)

    def half(self, node: Expression) -> Markup:
        if isinstance(node, Group):
            return _unseen("(") + self.set(node.inner) + _unseen(")")
        return self.operand(node)

    def width(self, node: Expression) -> int:
        """The characters that an expression takes, with two for each operator."""
        leaves = [inner for inner in walk(node) if isinstance(inner, Name | Number)]
        return sum(self.leaf_width(leaf) + 2 for leaf in leaves)

    def leaf_width(self, leaf: Name | Number) -> int:
        if isinstance(leaf, Number):
            return len(german.number(leaf.value))
        if leaf not in self.values:
            return sum(len(stem + lowered) for stem, lowered in _symbol_parts(leaf))
        shown = self.values[leaf]
        brackets = 2 if shown.value < 0 else 0
        return len(figure_text(shown)) + brackets


def _has_fraction(node: Expression) -> bool:
    products = [inner for inner in walk(node) if isinstance(inner, Product)]
    return any(sign == "/" for product in products for sign, _part in product.parts)
