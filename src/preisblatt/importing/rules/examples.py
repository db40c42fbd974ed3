"""What a worked example says of the names in its formula."""

from collections.abc import Iterator
from dataclasses import dataclass

from preisblatt.importing.text.cast import Cast
from preisblatt.importing.text.defined_formulas import DefinedFormula
from preisblatt.importing.text.equations import Equation
from preisblatt.tariff.formula.meant_names import meanings_of
from preisblatt.tariff.formula.tree import Expression, Group, Name, Number, Product, Sum


@dataclass(frozen=True)
class PrintedExample:
    equation: Equation
    of: str  # the price or the derived symbol
    values: tuple[tuple[Name, Number], ...]  # none if it is not the formula with figures put in


def worked_examples(equations: list[Equation], cast: Cast) -> Iterator[PrintedExample]:
    """Those that have the shape of one formula, or that name their price or symbol."""
    for equation in (own for own in equations if own.is_example):
        named = [
            own.name for own in meanings_of(Name(equation.left), [*cast.prices, *cast.symbols])
        ]
        fitting = [
            (own, pairs)
            for own in cast.formulas
            if (own.id in named or not named) and (pairs := _paired(own, equation))
        ]
        if len(fitting) == 1:
            yield PrintedExample(equation, fitting[0][0].id, tuple(fitting[0][1]))
        elif len(named) == 1:
            yield PrintedExample(equation, named[0], ())


def _paired(own: DefinedFormula, example: Equation) -> list[tuple[Name, Number]]:
    """Each name with the figure in its place. The formula's own figures must be the same."""
    if own.equation.fault:
        return []
    ours, theirs = list(_steps(own.formula.root)), list(_steps(example.figures[0].root))
    pairs = []
    for step, other in zip(ours, theirs, strict=False):
        if isinstance(step, Name) and isinstance(other, Number):
            pairs.append((step, other))
        elif step != other:
            return []
    return pairs if len(ours) == len(theirs) else []


def _steps(node: Expression) -> Iterator[Expression | str]:
    """Its operands and operators in their order, without brackets."""
    if isinstance(node, Group):
        yield from _steps(node.inner)
    elif isinstance(node, Sum | Product):
        for position, (sign, part) in enumerate(node.parts):
            yield from [sign] * bool(position)
            yield from _steps(part)
    else:
        yield node
