"""Which values a period lacks, each with the last one that is known before it."""

from collections.abc import Iterator
from datetime import date

from preisblatt.documents.wording import who_pays
from preisblatt.forecast.overlay import ASSUMED, Holder, KnownValue, OpenValue, ValueKey
from preisblatt.pricing.exact import in_full
from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.index_means import lacking_spans, shown_figure
from preisblatt.pricing.prices.statutory import timeline, unit_of, unit_or_base_year
from preisblatt.pricing.prices.symbol_values import (
    base_year_on,
    first_unknown_day,
    is_on_same_scale,
)
from preisblatt.pricing.prices.trace import FailedLookup
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.series.values import Observation
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import SeriesFile, Symbol
from preisblatt.tariff.values.rounding import places_of


def lacking_values(pricer: Pricer, day: date) -> Iterator[OpenValue]:
    """Those of the period and of the one before."""
    period = pricer.on(day)
    before = pricer.before(period)
    failures = [*period.failures, *(before.failures if before else ())]
    failures = [finding for finding in failures if finding.code == "missing-value"]
    for calculators in pricer.calculators.values():
        for calculator in calculators.values():
            for lookup in calculator.failed_lookups:
                if lookup.causes(failures):
                    yield from _looked_for(calculator, lookup)


def _looked_for(calculator: PriceCalculator, lookup: FailedLookup) -> Iterator[OpenValue]:
    name, definition = lookup.target.id, lookup.target.definition
    if isinstance(definition, PriceDefinition):
        yield _open_price(calculator, name, definition, lookup)
    elif definition.window and (file := definition.series.on(lookup.scale_of)):
        yield from _open_months(calculator, name, definition, file, lookup)
    elif definition.values or definition.statutory or not (definition.means or definition.window):
        yield _open_dated_value(calculator, name, definition, lookup)
    else:
        known = [own for own in definition.means if own.day < lookup.day and own.place != ASSUMED]
        last = KnownValue(known[-1].day, known[-1].value) if known else None
        yield _of_symbol(calculator, name, definition, "means", lookup.day, last, lookup.scale_of)


def _of_symbol(
    calculator: PriceCalculator,
    name: str,
    symbol: Symbol,
    key: ValueKey,
    when: Span | date,
    last: KnownValue | None,
    scale_of: date,
    file: SeriesFile | None = None,
) -> OpenValue:
    """A value on an earlier base year, or of what the symbol once meant, cannot stand in."""
    tariff, prices = calculator.tariff, calculator.terms.prices
    owner = next((own for own in prices if prices[own].symbols.get(name) is symbol), None)
    holder = Holder(calculator.edition.start, calculator.network, owner, name)
    if last and isinstance(day := last.when, date):
        fits = is_on_same_scale(tariff, symbol, day, scale_of)
        last = last if fits and not _was_redefined(calculator, holder, symbol, last, day) else None
    base_year = (file and tariff.series_of(file).base_year) or base_year_on(
        tariff, symbol, scale_of
    )
    unit = unit_or_base_year(symbol, base_year)
    return OpenValue(holder, key, when, last, symbol.name or name, unit, file, bool(base_year))


def _was_redefined(
    calculator: PriceCalculator, holder: Holder, symbol: Symbol, last: KnownValue, day: date
) -> bool:
    """Whether the value was given for another unit or base, which an amendment has replaced."""
    terms = calculator.in_force_on(day).terms
    owner = terms.prices.get(holder.price or "", terms)
    if not (then := owner.symbols.get(holder.symbol or "")):
        return False
    is_its_value = last.figure in (then.means.on(day), then.values.on(day))
    scales = {(unit_of(own), own.base.on(day)) for own in (then, symbol)}
    return is_its_value and len(scales) > 1


def _known_month(month: Observation) -> KnownValue:
    figure = in_full(shown_figure(month), places_of(month.figures[0]))
    return KnownValue(month.span, figure, len(month.figures))


def _open_months(
    calculator: PriceCalculator, name: str, symbol: Symbol, file: SeriesFile, lookup: FailedLookup
) -> Iterator[OpenValue]:
    assert symbol.window
    series = calculator.tariff.series_of(file)
    base_year = base_year_on(calculator.tariff, symbol, lookup.scale_of)
    known = [
        month
        for span, month in series.values.items()
        if month.place != ASSUMED and not lacking_spans(series, span, base_year)
    ]
    for span in lacking_spans(series, symbol.window.before(lookup.day), base_year):
        month = next((own for own in reversed(known) if own.span < span), None)
        last = _known_month(month) if month else None
        yield _of_symbol(calculator, name, symbol, "series", span, last, lookup.scale_of, file)


def _open_dated_value(
    calculator: PriceCalculator, name: str, symbol: Symbol, lookup: FailedLookup
) -> OpenValue:
    """It is open from the day on which the last one has ended."""
    day = first_unknown_day(symbol, lookup.day)
    earlier = [entry for entry in timeline(symbol) if entry.day <= day]
    known = [KnownValue(own.day, own.value) for own in earlier if own.value is not None]
    since, last = earlier[-1].day if earlier else day, known[-1] if known else None
    return _of_symbol(calculator, name, symbol, "values", since, last, lookup.scale_of)


def _open_price(
    calculator: PriceCalculator, price_id: str, price: PriceDefinition, lookup: FailedLookup
) -> OpenValue:
    """A price without a formula, whose figure is stated anew at each adjustment."""
    row, start = lookup.row, calculator.schedule.start(price)
    known = [e.day for e in price.line(row).stated if e.day < lookup.day and e.place != ASSUMED]
    since = max([start, *known])
    quote = quote_or_none(calculator, price_id, row, since)
    last = KnownValue(since, quote.net.figure) if quote else None
    holder = Holder(calculator.edition.start, calculator.network, price_id, row=row)
    name, unit = who_pays.figure_name(price, row), price.unit_of(row).text
    return OpenValue(holder, "stated", lookup.day, last, name, unit)


def carried_values(period: Period, day: date) -> Iterator[OpenValue]:
    """Dated values without an end, such as a wage. They hold on unless a new one comes."""
    for calculator in period.calculators.values():
        uses = [
            (price_id, name, symbol)
            for price_id, price in calculator.terms.prices.items()
            if price.applies(day)
            for name, symbol in calculator.terms.symbols_of(price_id).items()
            if symbol.values and not symbol.until
        ]
        for price_id, name, symbol in uses:
            entry = symbol.values.entries[-1]
            users = (own for own, _name, other in uses if other is symbol)
            taken = max(entry.day, *(_used_until(calculator, own, symbol, day) for own in users))
            days = _days_used(calculator, price_id, symbol, day)
            if first := next((own for own in days if own > taken), None):
                last = KnownValue(entry.day, entry.value)
                yield _of_symbol(calculator, name, symbol, "values", first, last, day)


def _days_used(calculator: PriceCalculator, price_id: str, symbol: Symbol, day: date) -> list[date]:
    """The days whose values the price takes, if it can change on `day`."""
    is_adjusted = calculator.schedule.adjustments(price_id).latest(day) == day
    if not symbol.window:
        return [day] if is_adjusted or not calculator.terms.prices[price_id].adjusts else []
    return [month.start for month in symbol.window.before(day).split(1)] if is_adjusted else []


def _used_until(calculator: PriceCalculator, price_id: str, symbol: Symbol, day: date) -> date:
    """The last day whose value has gone into the price before `day`."""
    earlier = calculator.schedule.adjustments(price_id).latest(day - DAY)
    return symbol.window.before(earlier).end if symbol.window and earlier else date.min
