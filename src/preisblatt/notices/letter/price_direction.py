"""Which way a customer's prices move, for the letter's first sentence."""

from fractions import Fraction
from typing import Literal

from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.history.counterparts import charging_of
from preisblatt.pricing.prices.trace import Quote

Direction = Literal["up", "down", "mixed", "changed", "vat_only", "unchanged"]


def direction_of(changes: list[Change]) -> Direction:
    """Which way the gross prices for heat move, since those are what a household pays.

    It is "changed" where the figures do not tell.
    """
    has_new_net_price = any(change.difference for change in changes)  # A fee counts for this.
    changes = [change for change in changes if not change.quote.unit.is_one_off]
    # A bonus in percent grows with the prices. To a reader, no price falls then.
    changes = [change for change in changes if not change.is_following_credit] or changes
    kept = [(change.old, change.new) for change in changes if change.old and change.new]
    ended = [change.quote for change in changes if not change.new]
    started = [change.quote for change in changes if not change.old]
    steps = [_yearly(new) - _yearly(old) for old, new in kept]
    is_known = not any(change.is_charged_otherwise for change in changes)
    if not ended or not started:
        steps += [*map(_yearly, started), *(-_yearly(quote) for quote in ended)]
    elif len(ended) == len(started) == 1 and charging_of(ended[0]) == charging_of(started[0]):
        steps.append(_yearly(started[0]) - _yearly(ended[0]))  # One replaces the other.
    else:
        is_known = False
    rises, falls = any(step > 0 for step in steps), any(step < 0 for step in steps)
    if is_known and not rises and not falls:
        return "changed" if ended and started else "unchanged"
    if is_known and not any(change.difference for change in changes):
        if not has_new_net_price and any(old.vat != new.vat for old, new in kept):
            return "vat_only"
        return "changed"  # A fee moves too, or only the gross is rounded in another way.
    if rises and falls:
        return "mixed"
    if not is_known:
        return "changed"
    return "up" if rises else "down"


def _yearly(quote: Quote) -> Fraction:
    """The gross price in euros a year, for 1 of its quantity."""
    return Fraction(quote.gross) * quote.unit.euros
