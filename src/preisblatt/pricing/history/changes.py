"""How each price differs from the period before."""

from dataclasses import dataclass
from decimal import Decimal

from preisblatt.findings import PreisblattError
from preisblatt.pricing.exact import (
    difference,
    percent_change,
)
from preisblatt.pricing.history.causes import Causes, causes_of_change
from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import DAY


@dataclass(frozen=True)
class Change:
    """One figure of the price table, before and after a day.

    `old` is None for a price that starts, `new` for one that ends.
    """

    old: Quote | None
    new: Quote | None
    causes: Causes | None = None

    @property
    def quote(self) -> Quote:
        quote = self.new or self.old
        assert quote
        return quote

    @property
    def difference(self) -> Decimal:
        """New less old net price; a price that does not apply counts as 0."""
        old = self.old.net.figure if self.old else Decimal(0)
        new = self.new.net.figure if self.new else Decimal(0)
        return difference(new, old)

    @property
    def percent(self) -> Decimal | None:
        if not self.old or not self.new:
            return None
        return percent_change(self.new.net.figure, self.old.net.figure)

    @property
    def fuel_share(self) -> Decimal | None:
        return self.causes.fuel_share if self.causes else None

    @property
    def moved(self) -> bool:
        if not self.old or not self.new:
            return True
        return (self.old.net.figure, self.old.gross) != (self.new.net.figure, self.new.gross)


def changes_between(pricer: Pricer, before: Period, after: Period) -> list[Change]:
    """One entry for every figure whose state is known on both sides, moved or not."""
    old = {quote.key: quote for quote in before.quotes}
    changes = [
        compare(pricer.calculators[quote.network], old.get(quote.key), quote)
        for quote in after.quotes
        if quote.key in old or not quote.price.applies(before.start)
    ]
    changes += [Change(q, None) for q in before.quotes if not q.price.applies(after.start)]
    return sorted(changes, key=lambda change: pricer.price_ids.index(change.quote.id))


def fuel_share(calculator: PriceCalculator, quote: Quote) -> Decimal | None:
    """The fuel's share in the change that led to the quote's net price."""
    old = quote_or_none(calculator, quote.id, quote.row, quote.net.since - DAY)
    return compare(calculator, old, quote).fuel_share


def compare(calculator: PriceCalculator, old: Quote | None, new: Quote) -> Change:
    """The change from `old` to `new`, with its causes where the formula and inputs tell them."""
    if not old or not new.net.working or old.net.adjusted == new.net.adjusted:
        return Change(old, new)
    try:
        return Change(old, new, causes_of_change(calculator, old, new, new.net.working))
    except (PreisblattError, ArithmeticError):  # The previous inputs are not known.
        return Change(old, new)
