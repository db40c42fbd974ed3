"""The values that some periods use, out of all that a tariff's symbols have."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.pricing.prices.trace import FormulaInput
from preisblatt.reading.dates import Span
from preisblatt.reading.numbers import written
from preisblatt.reading.series.values import Observation
from preisblatt.tariff.changes.edits import Value
from preisblatt.tariff.changes.yaml_text import as_written
from preisblatt.tariff.fields.observations import PROVISIONAL_SUFFIX
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.placeholders import names_in_texts, symbols_in_tables
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import Dated


class UsedValues:
    """Prices the periods from `first` to `last` afresh, and notes what the calculators look up."""

    def __init__(self, tariff: LoadedTariff, first: date, last: date) -> None:
        self._tariff, self._last = tariff, last
        self._days: dict[str, set[date]] = defaultdict(set)  # by the symbol's id
        self._spans: dict[str, set[Span]] = defaultdict(set)
        self._looks_ahead: set[str] = set()
        self._in_tables = {
            name
            for edition in tariff.editions
            if edition.start <= last
            for name in symbols_in_tables(edition.terms)
        }
        self.pricer = pricer = Pricer(tariff)
        for start in (first, *pricer.calendar.between(first, last)):
            _look_up_what_is_shown(pricer, pricer.on(start))
        for calculators in pricer.calculators.values():
            for calculator in calculators.values():
                for given in calculator.values_used:
                    self._note(given)

    def _note(self, given: FormulaInput) -> None:
        name = given.target.id
        if not given.mean:
            self._days[name].add(given.day)
        elif given.origin == "series":
            self._spans[name].update(observation.span for observation in given.mean.observations)
        else:
            months = [observation.span.start for observation in given.mean.observations]
            self._days[name].update(months)
            if months[-1] > given.day:
                self._looks_ahead.add(name)

    def of_symbol(self, name: str, symbol: Symbol) -> dict[str, Value | None]:
        """Each key of the symbol that holds figures by date, without those that are not used."""
        days = self._days[name]
        first, last = min(days, default=date.max), max(days, default=date.min)
        if symbol.table or name in self._in_tables:  # The sheet prints all its years.
            first, last = date.min, max(last, self._last)
        elif len(self._tariff.editions) > 1 and self._tariff.editions[1].start <= self._last:
            first = date.min  # By the earlier ones, too, an amendment is known to change a price.
        in_force = symbol.values.latest(first)
        values = _between(symbol.values, min(first, in_force.day) if in_force else first, last)
        return {
            "values": values,
            "until": self._until(name, symbol, last) if values else None,
            "means": _between(symbol.means, first, last),
            "series": self._series(name, symbol),
            "chain_factor": self._chain_factors(symbol),
            **{
                key: self.until_last(getattr(symbol, key))
                for key in ("base", "base_period", "base_year")
            },
        }

    def until_last(self, dated: Dated[Any], first: date = date.min) -> Value | None:
        """The entries that have begun. A later one must not change how the first is written.

        One entry that holds from `first`, or from the tariff's first day, needs no date.
        """
        begun = {entry.day: as_written(entry.value) for entry in dated if entry.day <= self._last}
        return self._dated_or_alone(begun, first)

    def _dated_or_alone(
        self, entries: Mapping[date, Value], first: date = date.min
    ) -> Value | None:
        if len(entries) == 1 and min(entries) <= max(first, self._tariff.terms.valid_from):
            return entries[min(entries)]
        return {str(day): value for day, value in entries.items()} or None

    def _until(self, name: str, symbol: Symbol, last: date) -> str | None:
        """`until` moves on each year, so it is given only as far as it matters."""
        if symbol.until and symbol.until < last:
            return str(symbol.until)  # After it, the statutory table holds.
        # The last value would be provisional for months after the adjustment.
        is_settled = symbol.until or symbol.values.days[-1] > last
        return str(last) if name in self._looks_ahead and is_settled else None

    def _chain_factors(self, symbol: Symbol) -> Value | None:
        begun = (entry.value for entry in symbol.series if entry.day <= self._last)
        years = {self._tariff.series_of(file).base_year for file in begun}
        factors = sorted(symbol.chain_factor.items())
        return {str(year): written(factor) for year, factor in factors if year in years} or None

    def _series(self, name: str, symbol: Symbol) -> Value | None:
        files = {}
        for entry in symbol.series:
            series = self._tariff.series_of(entry.value)
            used = [series.values[span] for span in series.values if span in self._spans[name]]
            if used and entry.day <= self._last:
                # Only what an amendment changes is told by the series' name.
                is_named = self._tariff.edition_on(self._last).amendment
                keys = {
                    "column": entry.value.label if is_named else None,
                    "daily": entry.value.daily,
                    "base_year": series.base_year and str(series.base_year),
                    "figures": {
                        str(observation.span): _figures(observation) for observation in used
                    },
                }
                files[entry.day] = {key: value for key, value in keys.items() if value}
        return self._dated_or_alone(files)


def _look_up_what_is_shown(pricer: Pricer, period: Period) -> None:
    """Beside its own prices, a sheet shows the previous ones, and figures in its texts."""
    before = pricer.before(period)
    if before and period.amendment:  # The reasons compare with what the old clause would give.
        for quote in before.quotes:
            quote_or_none(before.calculators[quote.network], quote.id, quote.row, period.start)
        if period.terms.sheet.body != before.terms.sheet.body:  # Old paragraphs are quoted.
            _look_up_figures_in_texts(before)
    _look_up_figures_in_texts(period)


def _look_up_figures_in_texts(period: Period) -> None:
    for calculator in period.calculators.values():
        for name, price_id in names_in_texts(calculator.terms):
            users = [
                quote for quote in period.quotes if name in calculator.terms.symbols_of(quote.id)
            ]
            is_a_symbol = isinstance(calculator.terms.scope(price_id).definitions.get(name), Symbol)
            if is_a_symbol and not any(quote.net.working for quote in users):
                owners = [quote for quote in period.quotes if quote.id == price_id] or users
                owner, row = (owners[0].id, owners[0].row) if owners else (None, None)
                day = (owners[0].net.adjusted if owners else None) or period.start
                calculator.input_or_none(owner, row, Name(name), day)


def _between(dated: Dated[Decimal], first: date, last: date) -> Value | None:
    return {
        str(entry.day): written(entry.value) for entry in dated if first <= entry.day <= last
    } or None


def _figures(observation: Observation) -> Value:
    texts = [written(figure) for figure in observation.figures]
    if observation.provisional:
        texts[-1] += PROVISIONAL_SUFFIX
    return texts if texts[1:] else texts[0]
