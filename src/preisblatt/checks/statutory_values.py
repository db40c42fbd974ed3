"""A tariff's own figures against the law's, and figures that were carried on unchanged."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from preisblatt.checks.statutory_names import STORAGE_LEVY, TableInUse, table_behind
from preisblatt.findings import Finding, warning
from preisblatt.i18n import Message, _
from preisblatt.pricing.exact import in_full, product
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.prices.statutory import BUILT_IN, co2_price_advice, statutory_tables
from preisblatt.pricing.prices.trace import FormulaInput, Quote
from preisblatt.reading.numbers import written
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import DatedValue


@dataclass(frozen=True)
class _Days:
    """The days on which a figure must agree with the law."""

    first: date
    last: date | None
    asked: date  # the last of them that is of interest now


def check(periods: list[Period], until: date) -> Iterator[Finding]:
    """`until` is the last day that is asked about, since the last period may have no end."""
    lives = grouped((quote.net, period) for period in periods for quote in period.quotes)
    quotes = {quote.net: quote for period in periods for quote in period.quotes}
    for net, life in lives.items():
        first, last = life[0], life[-1]
        days = _Days(first.start, last.end, last.end or max(last.start, until))
        if net.working:
            yield from _inputs(quotes[net], days, max(first.terms.valid_from, first.edition.start))
        else:
            yield from _abolished_levy(quotes[net], days.asked)


def _inputs(quote: Quote, life: _Days, written_on: date) -> Iterator[Finding]:
    for name, given in quote.inputs.items():
        if not (symbol := given.symbol) or name.previous:
            continue
        for days in _days_in_use(quote, given, symbol, life):
            own = symbol.values.latest(days.first)
            if not own:
                assert symbol.value is not None
                own = DatedValue(written_on, symbol.value, symbol.at("value"))
            yield from _own_value(given.target.id, symbol, own, days)


def _days_in_use(quote: Quote, given: FormulaInput, symbol: Symbol, life: _Days) -> list[_Days]:
    """When the price rests on a figure that the tariff gives for this symbol."""
    if given.origin in ("constant", "dated"):
        if not quote.price.adjusts:
            return [life]  # The price would have followed a new value on any day.
        return [_Days(given.day, given.day, given.day)]
    if not given.mean or not symbol.has_monthly_values:
        return []
    firsts = [month.span.start for month in given.mean.observations if month.place != BUILT_IN]
    return [_Days(day, day, day) for day in firsts]


def _own_value(
    name: str, symbol: Symbol, own: DatedValue[Decimal], days: _Days
) -> Iterator[Finding]:
    used = table_behind(name, symbol, own.value)
    if used and (mismatch := _mismatch(name, symbol, own, used, days)):
        yield mismatch
        return
    # The CO₂ price is set anew each year, so neither 'until' nor a later entry vouches for it.
    is_yearly = used is not None and used.name == "co2_price"
    is_open_ended = not symbol.until and symbol.values.latest(date.max) in (own, None)
    if is_yearly or is_open_ended:
        yield from _stale(name, symbol, own, used, days.asked)


def _mismatch(
    name: str, symbol: Symbol, own: DatedValue[Decimal], used: TableInUse, days: _Days
) -> Finding | None:
    table = used.table
    changes = [day for day in table.values.days if days.first < day <= (days.last or date.max)]
    for day in (days.first, *changes):
        law = table.values.on(day)
        if law is None or product(law, used.scale) == own.value:
            continue
        message = _(
            "differs-from-statutory",
            name=name,
            own=written(own.value),
            day=day,
            law=written(law),
            unit=table.unit,
        )
        if not symbol.statutory:
            message += _pointer(used.name)
        expected = law if used.scale == 1 else in_full(product(law, used.scale))
        return warning(
            "statutory-mismatch",
            own.place,
            message,
            expected=expected,
            rule=table.source,
            subject=name,
        )
    return None


def _stale(
    name: str, symbol: Symbol, own: DatedValue[Decimal], used: TableInUse | None, day: date
) -> Iterator[Finding]:
    """A value that holds on `day` only because nobody has entered a newer one."""
    if used and used.table.values.on(day) is not None:
        return  # The law confirms it.
    if used and used.name == "co2_price":
        known = [entry.value for entry in used.table.values if entry.value]
        # The law's last figure may be right for the year after too, where a date says so.
        former = known[:-1] if symbol.value is None else known
        is_stale = day > used.table.values.days[0] and (
            own.day.year < day.year or own.value in former
        )
        advice = co2_price_advice(day)
    else:
        is_stale = symbol.value is None and _is_outdated(own, day)
        advice = _("add-the-new-value")
    if is_stale:
        message = _("value-carried-on", name=name, value=written(own.value), day=day)
        yield warning("stale-value", own.place, message + advice, subject=name)


def _is_outdated(own: DatedValue[Decimal], day: date) -> bool:
    """Whether a dated value is a year old, or is a levy's figure that has changed since."""
    levy = statutory_tables()["gas_storage_levy"].values
    is_old_levy = own.value != 0 and own.value == levy.on(own.day) != levy.on(day)
    is_a_year_old = (day.year - 1, day.month, day.day) >= own.day.timetuple()[:3]
    return is_old_levy or (is_a_year_old and own.value != 0)


def _abolished_levy(quote: Quote, day: date) -> Iterator[Finding]:
    """A price without a formula that passes on a levy which no longer exists."""
    levy = statutory_tables()["gas_storage_levy"].values
    ended = levy.latest(day)
    is_abolished = ended is levy.entries[-1] and ended.value == 0
    is_levy = STORAGE_LEVY.search(quote.id) or STORAGE_LEVY.search(quote.price.name)
    if ended and is_abolished and is_levy and quote.net.figure:
        message = _(
            "storage-levy-abolished",
            name=quote.id,
            value=written(quote.net.figure),
            day=day,
            ended=ended.day,
        )
        place = quote.net.stated.place if quote.net.stated else quote.price.place
        message += _pointer("gas_storage_levy")
        yield warning("stale-value", place, message, subject=quote.id)


def _pointer(table: str) -> Message:
    return _("follow-statutory-table", table=table, unit=statutory_tables()[table].unit)
