"""One day's prices as plain charge lines. Python and the browser's calculator only sum these."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from preisblatt.pricing.exact import difference, in_full
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import PriceRow, options_without_row
from preisblatt.tariff.values.conditions import InRange, OneOf, Requirement
from preisblatt.tariff.values.quantities import Choice, Criterion, Quantity


class Counting(NamedTuple):
    """How a price counts its quantity before a row is picked."""

    quantity: Quantity
    minimum: Decimal
    step: Fraction | None  # rounded up to a multiple of this

    def counted(self, amount: Decimal) -> Decimal:
        return _rounded_up(max(amount, self.minimum), self.step)


@dataclass(frozen=True, eq=False)
class ChargeLine:
    """One rate, on the customers and the part of a quantity that it is for."""

    quote: Quote
    customers: Requirement | None  # None for all who pay the price
    quantity: Quantity | None  # None for a flat amount
    zone: InRange | None  # the part of the quantity that it is charged on; None for all of it
    block: Fraction | None  # Each started block of this size counts in full.
    euros: Fraction  # what it costs in a year, for 1 of the quantity

    def charged_part(self, amount: Decimal) -> Decimal:
        if self.zone and self.zone.up_to is not None:
            amount = min(amount, self.zone.up_to)
        if self.zone and self.zone.above is not None:
            amount = difference(amount, self.zone.above)
        return _rounded_up(amount, self.block)


class FactorLine(NamedTuple):
    """One row of a price's factor."""

    row: int
    customers: Requirement
    value: Decimal


class Gap(NamedTuple):
    """Customers for whom a price has no figure."""

    customers: Requirement
    on_request: bool  # Else no row is for them.


@dataclass(frozen=True, eq=False)
class PriceCharges:
    """All that it takes to charge one price, to the customers who meet its condition."""

    id: str
    price: PriceDefinition
    vat: Decimal
    counting: Counting | None
    lines: tuple[ChargeLine, ...]
    gaps: tuple[Gap, ...]
    factors: tuple[FactorLine, ...]


def recurring(quotes: Iterable[Quote]) -> dict[str, list[Quote]]:
    """One network's quotes by price, without one-off prices."""
    return grouped((quote.id, quote) for quote in quotes if not quote.price.unit.is_one_off)


def compile_charges(quotes: Iterable[Quote]) -> list[PriceCharges]:
    """The recurring prices among one network's quotes."""
    return [_price_charges(rows) for rows in recurring(quotes).values()]


def _price_charges(rows: list[Quote]) -> PriceCharges:
    price = rows[0].price
    return PriceCharges(
        id=rows[0].id,
        price=price,
        vat=rows[0].vat,
        counting=_counting(price),
        lines=tuple(map(_line, rows)),
        gaps=tuple(_gaps(price)),
        factors=tuple(factor_lines(price)),
    )


def _counting(price: PriceDefinition) -> Counting | None:
    quantity = price.counted_quantity
    if not quantity or not (price.minimum or price.started):
        return None
    # Blocks are counted in each row, so that they start at its zone's limit.
    step = price.unit.size if price.started and not price.has_blocks else None
    return Counting(quantity, price.minimum or Decimal(0), step)


def _line(quote: Quote) -> ChargeLine:
    price, unit = quote.price, quote.unit
    customers, zone = price.customers_of(quote.row), None
    if price.tiers == "zones" and isinstance(customers, InRange):
        zone = customers
        customers = InRange(zone.criterion, above=zone.above)  # They pay for each zone they pass.
    block = unit.size if price.started and price.has_blocks and unit.quantity else None
    return ChargeLine(quote, customers, unit.quantity, zone, block, quote.net.charged * unit.euros)


def _gaps(price: PriceDefinition) -> Iterator[Gap]:
    if not price.by:
        return
    for index, row in enumerate(price.rows):
        customers = price.customers_of(index)
        assert customers
        if row.on_request and price.tiers == "zones" and isinstance(customers, InRange):
            yield Gap(InRange(customers.criterion, above=customers.above), on_request=True)
        elif row.on_request:
            yield Gap(customers, on_request=True)
    if others := _all_others(price.by, price.rows):
        yield Gap(others, on_request=False)


def _all_others(by: Criterion, rows: Sequence[PriceRow]) -> Requirement | None:
    """The customers whom none of a table's rows is for, if there can be any."""
    if isinstance(by, Choice):
        left = options_without_row(by, rows)
        return OneOf(by, tuple(left)) if left else None
    last = rows[-1]
    return None if last.up_to is None else InRange(by, above=last.up_to)


def factor_lines(price: PriceDefinition) -> Iterator[FactorLine]:
    if price.factor:
        for index, row in enumerate(price.factor.rows):
            yield FactorLine(index, price.factor.customers_of(index), row.value)


def _rounded_up(amount: Decimal, step: Fraction | None) -> Decimal:
    if step is None:
        return amount
    return in_full(math.ceil(Fraction(amount) / step) * step)
