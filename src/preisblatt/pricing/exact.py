"""Between exact fractions and printed figures.

Decimal's operators would round at 28 digits, so figures are added and multiplied here only, in a
context that raises rather than round. Whatever is divided is a Fraction.
"""

from collections.abc import Iterable
from decimal import Context, Decimal, Inexact
from fractions import Fraction
from functools import cache, reduce

from preisblatt.tariff.values.rounding import Rounding, RoundingStage, places_of
from preisblatt.tariff.values.units import Unit

Exact = Fraction | Decimal | int

_EXACT = Context(prec=500, traps=[Inexact])


def round_by(value: Exact, stage: RoundingStage) -> Decimal:
    """`value` after one rounding. Half up is away from zero and down towards it, as in commerce."""
    numerator, denominator = value.as_integer_ratio()
    places, step = stage.in_units
    steps, remainder = divmod(abs(numerator) * 10**places, denominator * step)
    if stage.mode == "half_up" and 2 * remainder >= denominator * step:
        steps += 1
    if numerator < 0:
        steps = -steps
    return Decimal(f"{steps * step}e-{places}")


def round_to(value: Exact, places: int) -> Decimal:
    return round_by(value, RoundingStage.to_places(places))


def cut_to(value: Exact, places: int) -> Decimal:
    return round_by(value, RoundingStage.to_places(places, "down"))


def round_in_stages(value: Exact, rounding: Rounding) -> tuple[Decimal, ...]:
    """The result after each stage of rounding."""
    results = []
    for stage in rounding:
        value = round_by(value, stage)
        results.append(value)
    return tuple(results)


def rounded(value: Fraction, rounding: Rounding) -> Fraction:
    return Fraction(round_in_stages(value, rounding)[-1]) if rounding else value


def padded(figure: Decimal, places: int) -> Decimal:
    """`figure` with zeros added up to `places`; it loses none that it has."""
    return total([figure], places)


def terminating(value: Exact, least: int = 0, most: int = 80) -> Decimal | None:
    """`value` with `least` places or as many more as it needs, if `most` are enough."""
    for places in range(least, max(least, most) + 1):
        if (Fraction(value) * 10**places).denominator == 1:
            return round_to(value, places)
    return None


def in_full(value: Exact, least: int = 0) -> Decimal:
    """`value` with all its places. For sums and products of figures, which always end."""
    figure = terminating(value, least)
    assert figure is not None
    return figure


def total(figures: Iterable[Decimal], least: int = 0) -> Decimal:
    """The sum, with the most places that any figure has, and `least` at least."""
    return reduce(_EXACT.add, figures, _zero(least))


@cache
def _zero(places: int) -> Decimal:
    return Decimal((0, (0,), -places))


def product(*figures: Decimal) -> Decimal:
    return reduce(_EXACT.multiply, figures)


def sum_of_products(pairs: Iterable[tuple[Exact, Exact]]) -> Fraction:
    """The sum of each pair's product. It is reduced once, where Fraction would at each step."""
    numerator, denominator = 0, 1
    for left, right in pairs:
        (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
        numerator, denominator = numerator * b * d + a * c * denominator, denominator * b * d
    return Fraction(numerator, denominator)


def quotient(dividend: Decimal, divisor: Decimal) -> Fraction:
    (a, b), (c, d) = dividend.as_integer_ratio(), divisor.as_integer_ratio()
    return Fraction(a * d, b * c)


def difference(new: Decimal, old: Decimal) -> Decimal:
    return _EXACT.subtract(new, old)


def percent_change(new: Decimal, old: Decimal) -> Decimal | None:
    return round_to(quotient(difference(new, old), old.copy_abs()) * 100, 1) if old else None


def with_vat(net: Exact, rate: Decimal) -> Fraction:
    return sum_of_products([(net, vat_factor(rate))])


@cache
def vat_factor(rate: Decimal) -> Decimal:
    """What a net amount is multiplied by: 1.19 for 19 %."""
    return in_full(1 + Fraction(rate) / 100)


def convert(figure: Decimal, unit: Unit, to: Unit) -> Decimal:
    """A price per kWh in another unit: the decimal mark moves, and every digit stays."""
    factor = unit.euros / to.euros
    shift = len(str(factor.denominator)) - len(str(factor.numerator))
    return in_full(Fraction(figure) * factor, max(2, places_of(figure) + shift))
