"""Between exact fractions and printed figures.

Decimal is used to hold figures only: its own arithmetic would round at 28 digits.
"""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from preisblatt.tariff.values import Rounding, Stage, places_of

Exact = Fraction | Decimal | int


def round_by(value: Exact, stage: Stage) -> Decimal:
    """Half up means away from zero, and down towards it, as in commerce."""
    numerator, denominator = value.as_integer_ratio()
    places, step = stage.in_units
    top, bottom = abs(numerator) * 10**places, denominator * step
    units = step * (top // bottom if stage.mode == "down" else (2 * top + bottom) // (2 * bottom))
    return Decimal(f"{-units if numerator < 0 else units}e-{places}")


def round_to(value: Exact, places: int) -> Decimal:
    return round_by(value, Stage.to_places(places))


def cut_to(value: Exact, places: int) -> Decimal:
    return round_by(value, Stage.to_places(places, "down"))


def round_in_stages(value: Exact, rounding: Rounding) -> tuple[Decimal, ...]:
    results = []
    for stage in rounding:
        value = round_by(value, stage)
        results.append(value)
    return tuple(results)


def rounded(value: Fraction, rounding: Rounding) -> Fraction:
    return Fraction(round_in_stages(value, rounding)[-1]) if rounding else value


def padded(figure: Decimal, places: int) -> Decimal:
    return round_to(figure, max(places, places_of(figure)))


def terminating(value: Exact, least: int = 0, most: int = 80) -> Decimal | None:
    """`value` with `least` places or as many more as it needs, if `most` are enough."""
    for places in range(least, max(least, most) + 1):
        if (Fraction(value) * 10**places).denominator == 1:
            return round_to(value, places)
    return None


def in_full(value: Exact, least: int = 0) -> Decimal:
    """For sums and products of figures, which always end."""
    figure = terminating(value, least)
    assert figure is not None
    return figure


def total(figures: Iterable[Decimal], least: int = 0) -> Decimal:
    figures = list(figures)
    return round_to(sum(map(Fraction, figures)), max([least, *map(places_of, figures)]))


def difference(new: Decimal, old: Decimal) -> Decimal:
    return total([new, old.copy_negate()])


def percent_change(new: Exact, old: Exact) -> Decimal | None:
    return round_to((Fraction(new) - Fraction(old)) / abs(Fraction(old)) * 100, 1) if old else None


def with_vat(net: Exact, rate: Decimal) -> Fraction:
    return Fraction(net) * (1 + Fraction(rate) / 100)
