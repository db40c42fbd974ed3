"""Formulas as HTML, with stacked fractions and subscripts.

WeasyPrint has no MathML. What the eye does not need (the slash of a fraction, the brackets
around its halves) stays in the text unseen, so that a formula reads aloud and copies correctly.
"""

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
    previous = isinstance(name, Name) and name.previous
    stem, *subscripts = (name.name if isinstance(name, Name) else name).split("_")
    if lower := ",".join([*subscripts, "alt"] if previous else subscripts):
        return Markup("{}<sub>{}</sub>").format(stem, lower)
    return escape(stem)


def figure(shown: DisplayValue) -> Markup:
    if shown.figure is None:
        top, bottom = (escape(german.number(n)) for n in shown.value.as_integer_ratio())
        return _unseen("(") + _fraction(top, bottom) + _unseen(")")
    return escape(german.number(shown.figure) + ("…" if shown.cut else ""))


def formula(
    root: Expression, values: Mapping[Name, DisplayValue] | None = None, live: bool = False
) -> Markup:
    """With `values`, the numbers stand in place of the names; if `live`, a script can find them."""
    return _Typesetter(values or {}, live).set(root)


def _unseen(text: str) -> Markup:
    return Markup('<span class="unseen">{}</span>').format(text)


def _fraction(top: Markup, bottom: Markup) -> Markup:
    return Markup(
        '<span class="fraction"><span class="top">{}{}</span><span class="bottom">{}</span></span>'
    ).format(top, _unseen(" / "), bottom)


def _joined(parts: list[tuple[str, Markup]]) -> Markup:
    """A line may break before an operator, never after it."""
    rest = (Markup(" {}\u00a0{}").format(_SIGNS[sign], part) for sign, part in parts[1:])
    return parts[0][1] + Markup().join(rest)


class _Typesetter:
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
        number = Markup("({})").format(figure(shown)) if shown.value < 0 else figure(shown)
        return (
            Markup('<span data-input="{}">{}</span>').format(node, number) if self.live else number
        )

    def operand(self, node: Expression) -> Markup:
        return (
            Markup("({})").format(self.set(node)) if isinstance(node, Negation) else self.set(node)
        )

    def bracketed(self, inner: Markup, brackets: str, tall: bool) -> Markup:
        mark = Markup('<span class="tall">{}</span>' if tall else "{}")
        return mark.format(brackets[0]) + inner + mark.format(brackets[1])

    def sum(self, parts: tuple[tuple[str, Expression], ...]) -> Markup:
        terms = []
        for index, (sign, part) in enumerate(parts):
            term = self.operand(part) if index else self.set(part)
            if index:
                term = Markup("{}\u00a0{}").format(_SIGNS[sign], term)
            plain = not any(isinstance(node, Sum) for node in walk(part))
            short = plain and self.width(part) <= _LONGEST_TERM
            terms.append(Markup('<span class="term">{}</span>').format(term) if short else term)
        return Markup(" ").join(terms)

    def product(self, parts: tuple[tuple[str, Expression], ...]) -> Markup:
        """`0,4 * L / L_0` is set as 0,4 times the fraction of L and L₀."""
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
        leaves = [self.set(n).striptags() for n in walk(node) if isinstance(n, Name | Number)]
        return sum(len(leaf) + 2 for leaf in leaves)


def _has_fraction(node: Expression) -> bool:
    products = (each for each in walk(node) if isinstance(each, Product))
    return any(sign == "/" for product in products for sign, _part in product.parts)
