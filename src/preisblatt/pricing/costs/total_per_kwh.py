"""The total price of a kilowatt hour, which PAngV §§ 3 and 14 ask for."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import product

from preisblatt.pricing.costs.yearly_cost import recurring
from preisblatt.pricing.exact import in_full, quotient, round_to, total, with_vat
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.values.rounding import places_of
from preisblatt.tariff.values.units import CENTS_PER_KWH, Measure, Unit

Bounds = tuple[Decimal, Decimal | None]


@dataclass(frozen=True)
class TotalPerKwh:
    """In ct/kWh, for the customers within `bounds` and with `meter`."""

    parts: tuple[Quote, ...]
    bounds: dict[Measure, Bounds]
    meter: str | None
    net: Decimal
    gross: Decimal

    @property
    def sum_of_gross(self) -> Decimal:
        return total(convert(part.gross, part.unit, CENTS_PER_KWH) for part in self.parts)


def convert(figure: Decimal, unit: Unit, to: Unit) -> Decimal:
    """Move the decimal mark, keeping every digit."""
    factor = quotient(unit.euros, to.euros)
    shift = len(str(factor.denominator)) - len(str(factor.numerator))
    return in_full(Fraction(figure) * factor, max(2, places_of(figure) + shift))


def energy_totals(quotes: Sequence[Quote]) -> list[TotalPerKwh]:
    """One total for each way in which one network's consumption prices combine."""
    prices = [rows for rows in recurring(quotes).values() if rows[0].price.unit.is_energy]
    choices = [[quote for quote in rows if quote.unit.is_energy] for rows in prices]
    totals = map(_total, product(*choices)) if choices else ()
    return [found for found in totals if found]


def _total(parts: tuple[Quote, ...]) -> TotalPerKwh | None:
    bounds: dict[Measure, Bounds] = {}
    meters = {
        q.price.rows[q.row].label for q in parts if q.price.by == "meter" and q.row is not None
    }
    for quote in parts:
        if (measure := quote.price.tier_measure) and quote.row is not None:
            own = quote.price.bounds(quote.row)
            bounds[measure] = _overlap(own, bounds.get(measure, own))
    if len(meters) > 1 or any(high and high <= low for low, high in bounds.values()):
        return None
    nets = [convert(quote.net.figure, quote.unit, CENTS_PER_KWH) for quote in parts]
    net = total(nets)
    exact = sum(with_vat(figure, quote.vat) for figure, quote in zip(nets, parts, strict=True))
    gross = round_to(exact, places_of(net))
    if len(parts) == 1:
        gross = convert(parts[0].gross, parts[0].unit, CENTS_PER_KWH)
    return TotalPerKwh(parts, bounds, next(iter(meters), None), net, gross)


def _overlap(one: Bounds, other: Bounds) -> Bounds:
    return max(one[0], other[0]), min(filter(None, (one[1], other[1])), default=None)
