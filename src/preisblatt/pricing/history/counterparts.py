"""Which old figure a new one is compared with, when an amendment changes a price."""

from collections.abc import Hashable

from preisblatt.pricing.costs.charge_lines import factor_lines
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.conditions import can_both_hold, limits_of


def counterparts(
    price: PriceDefinition, row: int | None, other: PriceDefinition
) -> list[int | None]:
    """The rows of `other` that the customers of this row pay instead, the closest first.

    There are several where the limits of steps or zones have moved.
    """
    if price is other:
        return [row]
    if exact := other.rows_like(price, row):
        return exact
    payers = price.payers(row)
    shared = [
        own
        for own in other.row_indices
        if other.purpose(own, with_ranges=False) == price.purpose(row, with_ranges=False)
        and can_both_hold(other.payers(own), payers)
    ]
    return sorted(shared, key=lambda own: own != row)


def limits(price: PriceDefinition, row: int | None) -> Hashable:
    return frozenset(map(limits_of, price.payers(row)))


def charging_of(quote: Quote) -> tuple[object, ...]:
    """All but the figure that decides what a price costs."""
    price, quantity = quote.price, quote.unit.quantity
    factors = [(limits_of(line.customers), line.value) for line in factor_lines(price)]
    zone = price.customers_of(quote.row) if price.tiers == "zones" else None
    defaults = [entry.default for entry in price.criteria if entry.default is not None]
    counting = price.minimum, price.started and quote.unit.size
    return quantity and quantity.id, counting, factors, zone and limits_of(zone), defaults
