"""A formula as a tree. It keeps the brackets as written, because the sheet prints them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from preisblatt.findings import Place


@dataclass(frozen=True)
class Number:
    value: Decimal
    unit: str = field(default="", compare=False)  # as printed behind it; it converts nothing


@dataclass(frozen=True)
class Name:
    """A symbol, a price, or with `_0` the base of either; `previous` stands for prev(name)."""

    name: str
    previous: bool = False

    def __str__(self) -> str:
        return f"prev({self.name})" if self.previous else self.name


@dataclass(frozen=True)
class Negation:
    operand: "Expression"


@dataclass(frozen=True)
class Group:
    inner: "Expression"
    brackets: str  # "()" or "[]"


@dataclass(frozen=True)
class Sum:
    parts: tuple[tuple[str, "Expression"], ...]  # each with its operator; the first has "+"


@dataclass(frozen=True)
class Product:
    parts: tuple[tuple[str, "Expression"], ...]  # each with its operator; the first has "*"


@dataclass(frozen=True)
class Call:
    function: str  # min, max or round
    arguments: tuple["Expression", ...]


Expression = Number | Name | Negation | Group | Sum | Product | Call


@dataclass(frozen=True)
class Formula:
    root: Expression
    place: Place = field(compare=False)
    left: str = field(default="", compare=False)  # the name that was printed before its `=`

    @cached_property
    def names(self) -> tuple[Name, ...]:
        """Each name once, in reading order."""
        return tuple(dict.fromkeys(node for node in walk(self.root) if isinstance(node, Name)))

    def __str__(self) -> str:
        return as_text(self.root)


def walk(node: Expression) -> Iterator[Expression]:
    yield node
    match node:
        case Negation(child) | Group(child):
            yield from walk(child)
        case Sum(parts) | Product(parts):
            for _operator, child in parts:
                yield from walk(child)
        case Call(_, arguments):
            for child in arguments:
                yield from walk(child)


def as_text(node: Expression, values: dict[Name, str] | None = None) -> str:
    """The formula as a tariff file would have it, with `values` in place of their names."""
    match node:
        case Number(value):
            return f"{value:f}".replace(".", ",")
        case Name():
            return (values or {}).get(node, str(node))
        case Negation(operand):
            return f"-{as_text(operand, values)}"
        case Group(inner, brackets):
            return brackets[0] + as_text(inner, values) + brackets[1]
        case Sum(parts) | Product(parts):
            return "".join(f" {operator} {as_text(part, values)}" for operator, part in parts)[3:]
        case Call(function, arguments):
            return f"{function}({'; '.join(as_text(part, values) for part in arguments)})"


def renamed(formula: Formula, names: Mapping[Name, Name]) -> Formula:
    """The formula with other names in place of its own."""
    return Formula(_renamed(formula.root, names), formula.place, formula.left)


def _renamed(node: Expression, names: Mapping[Name, Name]) -> Expression:
    match node:
        case Number():
            return node
        case Name():
            return names[node]
        case Negation(operand):
            return Negation(_renamed(operand, names))
        case Group(inner, brackets):
            return Group(_renamed(inner, names), brackets)
        case Sum(parts) | Product(parts):
            return type(node)(tuple((sign, _renamed(part, names)) for sign, part in parts))
        case Call(function, arguments):
            return Call(function, tuple(_renamed(part, names) for part in arguments))


def divided_by_itself(root: Expression) -> Iterator[Name]:
    """The names that stand both above and below the line of one product."""
    for node in walk(root):
        if isinstance(node, Product):
            factors = list(_factors(node))
            yield from (name for sign, name in factors if sign == "/" and ("*", name) in factors)


def _factors(node: Expression, sign: str = "*") -> Iterator[tuple[str, Name]]:
    match node:
        case Name():
            yield sign, node
        case Group(inner):
            yield from _factors(inner, sign)
        case Product(parts):
            for operator, part in parts:
                yield from _factors(part, "*" if operator == sign else "/")


def amounts_in(root: Expression) -> Iterator[Number]:
    """The figures that must be in the result's unit: its terms, and their factors."""
    for _sign, term in root.parts if isinstance(root, Sum) else [("+", root)]:
        parts = term.parts if isinstance(term, Product) else (("*", term),)
        if not any(sign == "/" and isinstance(part, Number) for sign, part in parts):
            yield from (part for _sign, part in parts if isinstance(part, Number))


def divisors_in(root: Expression) -> set[str]:
    """The names that stand below a fraction's bar."""
    products = (node for node in walk(root) if isinstance(node, Product))
    below = (part for product in products for sign, part in product.parts if sign == "/")
    return {node.name for part in below for node in walk(part) if isinstance(node, Name)}
