"""Spreadsheet formulas from a formula's tree, with roundings that floats cannot tip.

A spreadsheet computes in binary, where a result of exactly 12,345 may come out as 12,34499999…
So each rounding is preceded by one to about ten places, which removes that noise.
"""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from preisblatt.documents.workbook.cells import BookCell, CellFormula
from preisblatt.pricing.exact import Exact, round_by, round_to
from preisblatt.pricing.prices.formula_evaluation import evaluate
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
from preisblatt.tariff.values.rounding import RoundingStage

_MOST_ARGUMENTS = 255
_FLOAT_DIGITS = 15
_NOISY_DIGITS = 3  # of those, after many operations
_MOST_CLEAN_PLACES = 10  # A small result may be the difference of large figures.


def from_tree(node: Expression, cells: Mapping[Name, BookCell]) -> CellFormula:
    match node:
        case Number(value):
            return (f"{value:f}",)
        case Name():
            return (cells[node],)
        case Negation(operand):
            return "-", *_operand(operand, cells, (Sum, Product, Negation))
        case Group(inner):
            return "(", *from_tree(inner, cells), ")"
        case Sum(parts) | Product(parts):
            looser = (Sum,) if isinstance(node, Sum) else (Sum, Product)
            signed = [(sign, *_operand(part, cells, looser)) for sign, part in parts]
            return tuple(piece for part in signed for piece in part)[1:]
        case Call("round", (figure, places)):
            values = {name: Fraction(cell.value) for name, cell in cells.items()}
            stage = RoundingStage.to_places(int(evaluate(places, values)))
            return rounded(from_tree(figure, cells), evaluate(figure, values), stage)
        case Call(function, arguments):
            return _extreme(function.upper(), [from_tree(part, cells) for part in arguments])


def _extreme(function: str, parts: list[CellFormula]) -> CellFormula:
    """MIN or MAX, nested where there are more parts than one call may have."""
    if len(parts) > _MOST_ARGUMENTS:
        parts = [*parts[: _MOST_ARGUMENTS - 1], _extreme(function, parts[_MOST_ARGUMENTS - 1 :])]
    return call(function, *parts)


def _operand(
    node: Expression, cells: Mapping[Name, BookCell], bracketed: tuple[type, ...]
) -> CellFormula:
    formula = from_tree(node, cells)
    return ("(", *formula, ")") if isinstance(node, bracketed) else formula


def call(function: str, *arguments: CellFormula) -> CellFormula:
    return f"{function}(", *chained(",", arguments), ")"


def chained(operator: str, parts: Iterable[CellFormula]) -> CellFormula:
    return tuple(piece for part in parts for piece in (operator, *part))[1:]


def rounded(formula: CellFormula, value: Exact, stage: RoundingStage) -> CellFormula:
    """`formula` after one rounding. `value` is its exact result with today's inputs."""
    if not stage.is_by_places:
        step, whole = f"{stage.step:f}", RoundingStage.to_places(0, stage.mode)
        steps = rounded((*formula, "/", step), Fraction(value) / Fraction(stage.step), whole)
        return call("ROUND", (*steps, "*", step), (str(stage.places),))
    cleaned = call("ROUND", formula, (str(_places_before(value, stage)),))
    return call("ROUNDDOWN" if stage.mode == "down" else "ROUND", cleaned, (str(stage.places),))


def _places_before(value: Exact, stage: RoundingStage) -> int:
    """More than the clean places where the value lies so near a tie that those would make one."""
    least, most = max(clean_places(value), stage.places), _float_places(value)
    for places in range(least, most):
        if round_by(round_to(value, places), stage) == round_by(value, stage):
            return places
    return max(least, most)


def clean_places(value: Exact) -> int:
    """The places of such a figure that a spreadsheet gets right."""
    return min(_float_places(value) - _NOISY_DIGITS, _MOST_CLEAN_PLACES)


def _float_places(value: Exact) -> int:
    return _FLOAT_DIGITS - len(str(abs(int(value))))
