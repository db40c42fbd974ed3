"""On which days each price is computed anew, and on which it may change."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from preisblatt.pricing.prices.calendar import Calendar, Yearly
from preisblatt.pricing.prices.statutory import timeline, vat_rates
from preisblatt.reading.dates import DAY, Span
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Target
from preisblatt.tariff.model.symbols import Symbol, Window
from preisblatt.tariff.model.tariff_terms import TariffTerms


class AdjustmentSchedule:
    """The calendar of each price in one network and edition.

    Without `with_law`, it leaves out the days that come from the statutory tables.
    """

    def __init__(self, tariff: LoadedTariff, terms: TariffTerms, with_law: bool = True) -> None:
        self._tariff = tariff
        self._with_law = with_law
        self.terms = terms
        self._adjustments: dict[str, Calendar] = {}
        self._changes: dict[str, Calendar] = {}

    def start(self, price: PriceDefinition) -> date:
        """The price's first day within the tariff, under its present clause."""
        return max(self.terms.valid_from, price.valid_from or date.min, price.amended_on)

    def adjustments(self, price_id: str) -> Calendar:
        """The days in `adjusts`; without it, the days on which an input changes."""
        if price_id not in self._adjustments:
            price = self.terms.prices[price_id]
            own = Calendar(yearly=map(Yearly, price.adjusts))
            days = own if price.adjusts else Calendar.joining(self._inputs(price_id))
            first = price.first_adjustment
            self._adjustments[price_id] = Calendar.joining([days.within(first), Calendar([first])])
        return self._adjustments[price_id]

    def changes(self, price_id: str) -> Calendar:
        """The adjustments, and the days on which a figure is given or the price starts or ends."""
        if price_id not in self._changes:
            price = self.terms.prices[price_id]
            lines = [price.line(row) for row in price.row_indices]
            stated = [day for line in lines for day in line.stated.days]
            base_until = (price.first_adjustment or date.min) if price.formula else date.max
            bases = [day for line in lines for day in line.base.days if day < base_until]
            # The net of an agreed gross price follows the VAT rate.
            vat = vat_rates(price).days if price.has_agreed_gross and self._with_law else []
            amended = [price.amended_on] if price.amended_on != date.min else []
            own = Calendar([*stated, *bases, *vat, *amended])
            days = Calendar.joining([self.adjustments(price_id), own])
            ends = Calendar([price.valid_from, price.valid_until and price.valid_until + DAY])
            self._changes[price_id] = Calendar.joining(
                [days.within(price.valid_from, price.valid_until), ends]
            )
        return self._changes[price_id]

    def chain_start(self, price_id: str) -> date:
        """The earliest adjustment that a chain can rest on."""
        price = self.terms.prices[price_id]
        stated = [day for row in price.row_indices for day in price.line(row).stated.days[:1]]
        first = min([self.start(price), price.first_adjustment or date.max, *stated])
        first = max(first, price.amended_on)  # Until then, an earlier edition has the chain.
        return self.adjustments(price_id).latest(first) or first

    def _inputs(self, price_id: str) -> Iterator[Calendar]:
        """For each input of the price's formula, the days on which it changes."""
        for name, target in self.terms.uses(price_id):
            if target.is_base:
                yield _base_days(target)
            elif isinstance(target.definition, Symbol):
                yield self._symbol_days(target.definition)
            elif not name.previous:
                yield self.changes(target.id)

    def _symbol_days(self, symbol: Symbol) -> Calendar:
        dated = timeline(symbol).days if self._with_law else symbol.values.days
        if symbol.window and symbol.window.days:
            return Calendar(symbol.means.days, map(Yearly, symbol.window.days))
        if symbol.window and symbol.has_monthly_values:
            return Calendar(_while_passing(symbol.window, dated))
        # A window over quarters or years moves on only when it covers whole ones again.
        steps = {self._tariff.series_of(entry.value).step for entry in symbol.series}
        gap = symbol.window.gaps[0] if symbol.window else 0
        months = [m for m in range(1, 13) if any((m - 1 - gap) % step == 0 for step in steps)]
        days = [*dated, *symbol.means.days, *_lapses(symbol.means.days)]
        return Calendar(days, (Yearly((month, 1)) for month in months))


def _while_passing(window: Window, changes: list[date]) -> Iterator[date]:
    """The days on which the window takes in another month with a new value."""
    for change in changes:
        day_before = change - DAY
        first_month = Span.of(day_before.year, day_before.month).first + 1
        for count in range(1, window.months + 1):
            yield Span(first_month + window.gaps[0] + count).start


def _lapses(days: list[date]) -> Iterator[date]:
    """The days on which a stated mean lapses: after a year, if no other follows."""
    for day, following in pairwise([*days, date.max]):
        lapse = Span.of(day.year + 1, day.month).start + (day.day - 1) * DAY
        if lapse < following:
            yield lapse


def _base_days(target: Target) -> Calendar:
    rows = target.definition.rows if isinstance(target.definition, PriceDefinition) else ()
    return Calendar(day for line in (target.definition, *rows) for day in line.base.days)
