"""Whether a `min` or a `max` holds a price back, and what the formula gives without it."""

from fractions import Fraction
from typing import NamedTuple

from preisblatt.pricing.exact import rounded
from preisblatt.pricing.prices.formula_evaluation import evaluate, least_or_most
from preisblatt.pricing.prices.trace import FormulaInput, Working
from preisblatt.tariff.formula.tree import Call, Expression, Name, walk


class BitingLimits(NamedTuple):
    functions: frozenset[str]  # "min" for a cap, "max" for a floor
    without: Fraction | None  # rounded as the price is; None if the limit prevents a division by 0


def biting_limits(working: Working) -> BitingLimits | None:
    """None unless they change the rounded result. Those of derived symbols count too."""
    lifting = _Lifting()
    try:
        without = lifting.result(working)
    except ArithmeticError:
        return BitingLimits(frozenset(lifting.biting), None)
    return BitingLimits(frozenset(lifting.biting), without) if without != working.value else None


class _Lifting:
    """Evaluates formulas with each min and max replaced by the argument that it limits."""

    def __init__(self) -> None:
        self.biting: set[str] = set()
        self._results: dict[Working, Fraction] = {}  # Formulas may share one, many levels deep.

    def result(self, working: Working) -> Fraction:
        def limited_argument(call: Call, results: list[Fraction]) -> Fraction:
            ranks = [_mobility(argument, working) for argument in call.arguments]
            chosen = least_or_most(call, results)
            # Where it picks between like values, none of them is a limit.
            free = least_or_most(
                call, [r for r, n in zip(results, ranks, strict=True) if n == max(ranks)]
            )
            if free != chosen:
                self.biting.add(call.function)
            return free

        if working not in self._results:
            values = working.values
            for name, given in working.inputs.items():
                if given.working and not name.previous:
                    values[name] = self.result(given.working)
            exact = evaluate(working.formula.root, values, limited_argument)
            self._results[working] = rounded(exact, working.rounding)
        return self._results[working]


def _mobility(argument: Expression, working: Working) -> int:
    """The argument that follows an index is the one that is limited."""
    names = [node for node in walk(argument) if isinstance(node, Name) and not node.previous]
    given = [working.inputs[name] for name in names]
    inner = (own.working.all_inputs() for own in given if own.working)
    given += [own for inputs in inner for name, own in inputs.items() if not name.previous]
    return max(map(_mobility_of, given), default=0)


def _mobility_of(given: FormulaInput) -> int:
    """0 for what is fixed, 1 for the tariff's own dated figures, 2 for an index or a price."""
    if given.origin in ("base", "constant", "formula"):
        return 0
    symbol = given.symbol
    is_an_index = symbol and (symbol.role or symbol.base or symbol.statutory)
    return 1 if given.origin == "dated" and not is_an_index else 2
