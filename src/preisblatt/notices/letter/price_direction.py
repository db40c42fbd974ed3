"""Which way a customer's prices move, for the letter's first sentence."""

from fractions import Fraction
from typing import Literal

from preisblatt.pricing.costs.charge_lines import factor_lines
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.values.conditions import limits_of

Direction = Literal["up", "down", "mixed", "changed", "vat_only", "unchanged"]


def direction_of(changes: list[Change]) -> Direction:
    """Which way the gross prices for heat move, since those are what a household pays.

    It is "changed" where the figures do not tell.
    """
    changes = [change for change in changes if not change.quote.unit.is_one_off]
    kept = [(change.old, change.new) for change in changes if change.old and change.new]
    ended = [change.quote for change in changes if not change.new]
    started = [change.quote for change in changes if not change.old]
    steps = [_yearly(new) - _yearly(old) for old, new in kept]
    is_known = all(_charging(old) == _charging(new) for old, new in kept)
    if not ended or not started:
        steps += [*map(_yearly, started), *(-_yearly(quote) for quote in ended)]
    elif len(ended) == len(started) == 1 and _charging(ended[0]) == _charging(started[0]):
        steps.append(_yearly(started[0]) - _yearly(ended[0]))  # One replaces the other.
    else:
        is_known = False
    rises, falls = any(step > 0 for step in steps), any(step < 0 for step in steps)
    if is_known and not rises and not falls:
        return "changed" if ended and started else "unchanged"
    if is_known and not any(change.difference for change in changes):
        if any(old.vat != new.vat for old, new in kept):
            return "vat_only"
        return "changed"  # Only the gross is rounded in another way.
    if rises and falls:
        return "mixed"
    if not is_known:
        return "changed"
    return "up" if rises else "down"


def _yearly(quote: Quote) -> Fraction:
    """The gross price in euros a year, for 1 of its quantity."""
    return Fraction(quote.gross) * quote.unit.euros


def _charging(quote: Quote) -> tuple[object, ...]:
    """All but the figure that decides what a price costs."""
    price, quantity = quote.price, quote.unit.quantity
    factors = [(limits_of(line.customers), line.value) for line in factor_lines(price)]
    zone = price.customers_of(quote.row) if price.tiers == "zones" else None
    defaults = [entry.default for entry in price.criteria if entry.default is not None]
    counting = price.minimum, price.started and quote.unit.size
    return quantity and quantity.id, counting, factors, zone and limits_of(zone), defaults
