"""The total price of a kilowatt hour, which PAngV §§ 3 and 14 ask for.

Customers are split into groups only as far as the prices per kWh tell them apart, and each total
is what the customers of one group pay for one more kilowatt hour.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import Literal, NamedTuple

from preisblatt.pricing.costs.charge_lines import FactorLine, PriceCharges, compile_charges
from preisblatt.pricing.costs.customer_charges import (
    MissingValue,
    NoFigure,
    counted_value,
    factor_of,
    lines_paid,
)
from preisblatt.pricing.costs.customer_groups import (
    MOST_GROUPS_SEARCHED,
    customer_groups,
    requirements_of,
)
from preisblatt.pricing.exact import convert, in_full, product, round_to, total, with_vat
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import is_working_price
from preisblatt.tariff.values.conditions import Condition
from preisblatt.tariff.values.rounding import places_of
from preisblatt.tariff.values.units import CENTS_PER_KWH, EUROS_PER_MWH, Unit

_MOST_TOTALS_LISTED = 24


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


def leading_unit(quotes: Iterable[Quote]) -> Unit:
    """The unit that consumption prices are first shown in: €/MWh, if the Arbeitspreis has it."""
    energy = [quote for quote in quotes if quote.unit.is_energy]
    main = [quote for quote in energy if is_working_price(quote.id, quote.price)] or energy
    return EUROS_PER_MWH if main and main[0].unit == EUROS_PER_MWH else CENTS_PER_KWH


def is_beside_parts(quote: Quote) -> bool:
    """Whether parts of the consumption are priced apart, so that no kilowatt hour has one total."""
    return bool(quote.unit.quantity and quote.unit.quantity.has_parts)


def energy_totals(quotes: Iterable[Quote]) -> list[TotalPerKwh]:
    """Each group's total in one network. Of too many to print, the lowest and the highest."""
    prices = [charges for charges in compile_charges(quotes) if charges.price.has_energy_row]
    if any(is_beside_parts(line.quote) for charges in prices for line in charges.lines):
        return []
    groups = _groups(prices)
    totals = [group for group in _with_heat(groups, prices) if group.parts]
    criteria = {requirement.criterion for group in totals for requirement in group.customers}
    # Totals by one quantity or choice are no more than the rows of the prices themselves.
    if len(groups) <= MOST_GROUPS_SEARCHED and (
        len(criteria) <= 1 or len(totals) <= _MOST_TOTALS_LISTED
    ):
        return totals
    lowest, highest = _extremes(prices)
    extremes = [TotalPerKwh(lowest, (), "lowest"), TotalPerKwh(highest, (), "highest")]
    return [extreme for extreme in extremes if extreme.parts]


def _groups(prices: Sequence[PriceCharges]) -> list[TotalPerKwh | None]:
    """The total of each group, or None where it has none. Stops at one more than are searched."""
    totals = []
    for group in islice(customer_groups(prices), MOST_GROUPS_SEARCHED + 1):
        parts = _parts(group.prices, group.values)
        totals.append(None if parts is None else TotalPerKwh(parts, group.customers))
    return totals


def _parts(prices: Sequence[PriceCharges], values: dict[str, Decimal | str]) -> Parts | None:
    """What one more kilowatt hour costs; None where a flat amount covers it, or no figure does."""
    parts = []
    for price in prices:
        try:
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
    ordered = [sorted(totals, key=lambda group: group.exact_gross) for totals in totals_by_set]
    lowest = tuple(part for totals in ordered for part in totals[0].parts)
    highest = tuple(part for totals in ordered for part in totals[-1].parts)
    # A customer who pays no price per kWh at all has no total.
    paid = [group for totals in ordered for group in totals if group.parts]
    paid.sort(key=lambda group: group.exact_gross)
    return (lowest or paid[0].parts, highest or paid[-1].parts) if paid else ((), ())


def _totals_by_set(prices: Sequence[PriceCharges]) -> Iterator[list[TotalPerKwh]]:
    """The totals of each set of linked prices.

    Where even one set has too many groups, its prices count apart. That can only widen the range.
    """
    for linked in _linked(prices):
        groups = _groups(linked)
        if len(groups) > MOST_GROUPS_SEARCHED:
            yield from ([group for group in _groups([price]) if group] for price in linked)
        elif any(is_working_price(charges.id, charges.price) for charges in linked):
            yield _with_heat(groups, prices)
        else:
            yield [group for group in groups if group]


def _linked(prices: Sequence[PriceCharges]) -> list[list[PriceCharges]]:
    """The prices in sets, so that no two sets depend on the same quantity or choice."""
    sets: list[tuple[set[str], list[PriceCharges]]] = []
    for price in prices:
        ids, members = {requirement.criterion.id for requirement in requirements_of(price)}, [price]
        apart = []
        for other_ids, other_members in sets:
            if other_ids & ids:
                ids, members = ids | other_ids, other_members + members
            else:
                apart.append((other_ids, other_members))
        sets = [*apart, (ids, members)]
    return [members for _ids, members in sets]


def _with_heat(
    groups: list[TotalPerKwh | None], prices: Sequence[PriceCharges]
) -> list[TotalPerKwh]:
    """The totals, without any of customers whom every Arbeitspreis leaves out.

    Their heat is on request or at a flat rate, and the levies that remain are not its price.
    """
    totals = [group for group in groups if group]
    # By name alone, a "Zuschlag zum Arbeitspreis" would pass for the price of the heat.
    dearest = max(prices, key=_highest_rate, default=None)
    if not dearest or not is_working_price(dearest.id, dearest.price):
        return totals
    for_heat = [charges.price for charges in prices if is_working_price(charges.id, charges.price)]
    if not all(price.when for price in for_heat):
        return totals
    return [group for group in totals if any(part.quote.price.when for part in group.parts)]


def _highest_rate(price: PriceCharges) -> Fraction:
    rates = [line.euros for line in price.lines if line.quote.unit.is_energy]
    return max(rates, default=Fraction())
