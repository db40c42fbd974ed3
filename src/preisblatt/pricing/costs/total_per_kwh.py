"""The total price of a kilowatt hour, which PAngV §§ 3 and 14 ask for.

Customers are split into groups only as far as the prices per kWh tell them apart, and each total
is what the customers of one group pay for one more kilowatt hour.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import islice, pairwise
from typing import Literal, NamedTuple

from preisblatt.pricing.costs.charge_lines import FactorLine, PriceCharges, compile_charges
from preisblatt.pricing.costs.customer_charges import (
    MissingValue,
    NoFigure,
    applies,
    counted_value,
    factor_of,
    lines_paid,
)
from preisblatt.pricing.exact import in_full, product, round_to, total, with_vat
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.values.conditions import Condition, InRange, OneOf, Requirement, is_ruled_out
from preisblatt.tariff.values.quantities import Choice, Criterion, Quantity
from preisblatt.tariff.values.rounding import places_of
from preisblatt.tariff.values.units import CENTS_PER_KWH, Unit

_MOST_TOTALS_LISTED = 24
_MOST_GROUPS_SEARCHED = 2_000


class EnergyPart(NamedTuple):
    """One price's share of a total."""

    quote: Quote
    factor: FactorLine | None

    def in_cents(self, figure: Decimal) -> Decimal:
        """One of the quote's figures in ct/kWh, with the factor."""
        cents = convert(figure, self.quote.unit, CENTS_PER_KWH)
        if not self.factor:
            return cents
        return in_full(product(cents, self.factor.value), places_of(cents))

    @property
    def exact_gross(self) -> Fraction:
        cents = self.quote.net.charged * self.quote.unit.euros * 100
        return with_vat(cents * Fraction(self.factor.value if self.factor else 1), self.quote.vat)


Parts = tuple[EnergyPart, ...]


@dataclass(frozen=True)
class TotalPerKwh:
    """The sum of the prices per kWh, in ct/kWh, for the customers who meet `customers`."""

    parts: Parts
    customers: Condition
    extreme: Literal["lowest", "highest"] | None = None  # where it stands for many groups

    @property
    def is_one_price(self) -> bool:
        """Whether it only repeats a single price."""
        return len(self.parts) == 1 and not self.parts[0].factor

    @property
    def net(self) -> Decimal:
        return total(part.in_cents(part.quote.net.figure) for part in self.parts)

    @property
    def gross(self) -> Decimal:
        """From the sum of the net prices, as on a bill."""
        if self.is_one_price:
            return self.sum_of_gross
        places = max(places_of(self.net), *(_agreed_places(part) for part in self.parts))
        return round_to(self.exact_gross, places)

    @property
    def exact_gross(self) -> Fraction:
        return sum((part.exact_gross for part in self.parts), Fraction())

    @property
    def sum_of_gross(self) -> Decimal:
        return total(part.in_cents(part.quote.gross) for part in self.parts)


def _agreed_places(part: EnergyPart) -> int:
    """A gross price that is stated with further places keeps them in the total."""
    return places_of(convert(part.quote.gross, part.quote.unit, CENTS_PER_KWH))


def convert(figure: Decimal, unit: Unit, to: Unit) -> Decimal:
    """A price per kWh in another unit: the decimal mark moves, and every digit stays."""
    factor = unit.euros / to.euros
    shift = len(str(factor.denominator)) - len(str(factor.numerator))
    return in_full(Fraction(figure) * factor, max(2, places_of(figure) + shift))


def energy_totals(quotes: Iterable[Quote]) -> list[TotalPerKwh]:
    """Each group's total in one network. Of too many to print, the lowest and the highest."""
    prices = [each for each in compile_charges(quotes) if each.price.has_energy_row]
    groups = list(islice(_groups(prices, {}, ()), _MOST_GROUPS_SEARCHED + 1))
    totals = [each for each in groups if each and each.parts]
    criteria = {requirement.criterion for each in totals for requirement in each.customers}
    # Totals by one quantity or choice are no more than the rows of the prices themselves.
    if len(groups) <= _MOST_GROUPS_SEARCHED and (
        len(criteria) <= 1 or len(totals) <= _MOST_TOTALS_LISTED
    ):
        return totals
    lowest, highest = _extremes(prices)
    extremes = [TotalPerKwh(lowest, (), "lowest"), TotalPerKwh(highest, (), "highest")]
    return [each for each in extremes if each.parts]


def _groups(
    prices: Sequence[PriceCharges], values: dict[str, Decimal | str], customers: Condition
) -> Iterator[TotalPerKwh | None]:
    """The total of each group among `customers`, for whom `values` stand; None if it has none."""
    undecided = _first_undecided(prices, values)
    if not undecided:
        parts = _parts(prices, values)
        yield None if parts is None else TotalPerKwh(parts, customers)
        return
    possible = [each for each in prices if not _is_excluded(each, values)]
    segments = _segments(undecided, possible)
    for segment, value in segments:
        narrower = (*customers, segment) if len(segments) > 1 else customers
        yield from _groups(possible, values | {undecided.id: value}, narrower)


def _is_excluded(price: PriceCharges, values: dict[str, Decimal | str]) -> bool:
    """Defaults play no part here: every customer counts."""
    decided = tuple(each for each in price.price.when if each.criterion.id in values)
    return is_ruled_out(decided, values)


def _first_undecided(
    prices: Sequence[PriceCharges], values: dict[str, Decimal | str]
) -> Criterion | None:
    for price in prices:
        if not _is_excluded(price, values):
            for requirement in _requirements(price):
                if requirement.criterion.id not in values:
                    return requirement.criterion
    return None


def _requirements(price: PriceCharges) -> list[Requirement]:
    """All that tells this price's customers apart."""
    rows = [line.zone or line.customers for line in price.lines]
    gaps = [gap.customers for gap in price.gaps]
    factors = [line.customers for line in price.factors]
    return [*price.price.when, *filter(None, rows), *gaps, *factors]


def _segments(
    criterion: Criterion, prices: Sequence[PriceCharges]
) -> list[tuple[Requirement, Decimal | str]]:
    """The ranges or options that the prices treat alike, each with one value from it."""
    own = [r for price in prices for r in _requirements(price) if r.criterion.id == criterion.id]
    if isinstance(criterion, Choice):
        return _option_groups(criterion, own)
    return _ranges(criterion, [each for each in own if isinstance(each, InRange)])


def _option_groups(
    choice: Choice, own: list[Requirement]
) -> list[tuple[Requirement, Decimal | str]]:
    alike: dict[tuple[bool, ...], list[str]] = {}
    for option in choice.option_ids:
        alike.setdefault(tuple(each.accepts(option) for each in own), []).append(option)
    return [(OneOf(choice, tuple(options)), options[0]) for options in alike.values()]


def _ranges(quantity: Quantity, own: list[InRange]) -> list[tuple[Requirement, Decimal | str]]:
    limits = sorted({n for each in own for n in (each.above, each.up_to) if n is not None})
    ranges: list[tuple[Requirement, Decimal | str]] = []
    for above, up_to in pairwise([None, *limits, None]):
        value = total([above or Decimal(0), Decimal(1)]) if up_to is None else up_to
        ranges.append((InRange(quantity, above, up_to), value))
    return ranges


def _parts(prices: Sequence[PriceCharges], values: dict[str, Decimal | str]) -> Parts | None:
    """What one more kilowatt hour costs; None where a flat amount covers it, or no figure does."""
    parts = []
    for price in prices:
        try:
            if _is_excluded(price, values) or not applies(price, values):
                continue
            lines, factor = lines_paid(price, values), factor_of(price, values)
        except (NoFigure, MissingValue):
            return None
        if not lines or not lines[-1].quote.unit.is_energy:
            return None
        zone = lines[-1].zone
        if zone and not zone.accepts(counted_value(price, zone.criterion, values)):
            return None  # Only some of the price's rows were given, and not the one reached.
        parts.append(EnergyPart(lines[-1].quote, factor))
    return tuple(parts)


def _extremes(prices: Sequence[PriceCharges]) -> tuple[Parts, Parts]:
    """The parts of the lowest and of the highest total.

    Prices that share no quantity or choice have their extremes apart from each other.
    """
    totals_by_set = list(_totals_by_set(prices))
    if not all(totals_by_set):
        return (), ()
    ordered = [sorted(totals, key=lambda each: each.exact_gross) for totals in totals_by_set]
    lowest = tuple(part for totals in ordered for part in totals[0].parts)
    highest = tuple(part for totals in ordered for part in totals[-1].parts)
    # A customer who pays no price per kWh at all has no total.
    paid = [each for totals in ordered for each in totals if each.parts]
    paid.sort(key=lambda each: each.exact_gross)
    return (lowest or paid[0].parts, highest or paid[-1].parts) if paid else ((), ())


def _totals_by_set(prices: Sequence[PriceCharges]) -> Iterator[list[TotalPerKwh]]:
    """The totals of each set of linked prices.

    Where even one set has too many groups, its prices count apart. That can only widen the range.
    """
    for linked in _linked(prices):
        groups = list(islice(_groups(linked, {}, ()), _MOST_GROUPS_SEARCHED + 1))
        if len(groups) <= _MOST_GROUPS_SEARCHED:
            yield [each for each in groups if each]
        else:
            yield from ([each for each in _groups([price], {}, ()) if each] for price in linked)


def _linked(prices: Sequence[PriceCharges]) -> list[list[PriceCharges]]:
    """The prices in sets, so that no two sets depend on the same quantity or choice."""
    sets: list[tuple[set[str], list[PriceCharges]]] = []
    for price in prices:
        ids, members = {each.criterion.id for each in _requirements(price)}, [price]
        apart = []
        for other_ids, other_members in sets:
            if other_ids & ids:
                ids, members = ids | other_ids, other_members + members
            else:
                apart.append((other_ids, other_members))
        sets = [*apart, (ids, members)]
    return [members for _ids, members in sets]
