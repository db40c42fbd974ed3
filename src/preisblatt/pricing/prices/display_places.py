"""How many places an unrounded value needs, so that the printed numbers give the printed result.

Unrounded values are cut off, never rounded: the digits shown are then true however many there
are, and rounding them gives the same as rounding the value.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from preisblatt.pricing.exact import cut_to, round_in_stages, round_to, terminating, with_vat
from preisblatt.pricing.prices.formula_evaluation import evaluate
from preisblatt.pricing.prices.trace import FormulaInput, Quote, Working
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.values.rounding import places_of

LEAST_PLACES = 4
_MOST_PLACES = 14


@dataclass(frozen=True)
class DisplayValue:
    """A value as it is printed. Without `figure` it is printed as a fraction."""

    value: Fraction
    figure: Decimal | None
    cut: bool = False

    @classmethod
    def of(cls, figure: Decimal) -> "DisplayValue":
        return cls(Fraction(figure), figure)


def show(value: Fraction, places: int | None, least: int = 0) -> DisplayValue:
    """`value` in full if `places` are enough, or else cut off. None asks for it exactly."""
    figure = terminating(value, least, _MOST_PLACES if places is None else places)
    if figure is not None:
        return DisplayValue(value, figure)
    if places is None:
        return DisplayValue(value, None)
    figure = cut_to(value, places)
    return DisplayValue(Fraction(figure), figure, cut=True)


def show_input(given: FormulaInput, places: int | None = LEAST_PLACES) -> DisplayValue:
    return show(given.value, places) if given.figure is None else DisplayValue.of(given.figure)


def show_inputs(working: Working, places: int | None) -> dict[Name, DisplayValue]:
    return {name: show_input(given, places) for name, given in working.inputs.items()}


def show_result(working: Working, quote: Quote | None = None) -> DisplayValue:
    """The result before rounding, with places enough to round it and to get the gross from it."""

    def enough(places: int) -> bool:
        value = show(working.exact, places).value
        if quote and quote.gross_basis == working.exact and quote.vat:
            gross = round_to(with_vat(value, quote.vat), places_of(quote.gross))
            if gross != quote.gross:
                return False
        return round_in_stages(value, working.rounding) == working.stages

    final = working.rounding[-1].places if working.rounding else 0
    first = working.rounding[0].places if working.rounding else 0
    return show(working.exact, _fewest(max(LEAST_PLACES, first + 2), enough), final)


def places_for(quotes: Sequence[Quote]) -> int | None:
    """The places with which the inputs give every result of these quotes, derived ones too.

    None where no number of places does, because the result lies exactly on a rounding tie.
    """
    results: list[tuple[Working, DisplayValue]] = []
    for quote in quotes:
        if working := quote.net.working:
            results.append((working, show_result(working, quote)))
        for given in quote.inputs.values():
            if given.working:
                results.append((given.working, show_result(given.working)))

    def enough(places: int) -> bool:
        return all(_gives(working, result, places) for working, result in results)

    return _fewest(LEAST_PLACES, enough)


def _gives(working: Working, result: DisplayValue, places: int) -> bool:
    """Whether the inputs, printed with `places`, give the printed `result`."""
    values = {name: shown.value for name, shown in show_inputs(working, places).items()}
    try:
        got = evaluate(working.formula.root, values)
    except ArithmeticError:  # A tiny divisor, cut off to 0.
        return False
    if round_in_stages(got, working.rounding) != working.stages:
        return False
    if result.cut and result.figure is not None:
        return cut_to(got, places_of(result.figure)) == result.figure
    return got == result.value


def _fewest(least: int, enough: Callable[[int], bool]) -> int | None:
    return next(filter(enough, range(least, _MOST_PLACES + 1)), None)
