"""Prices that change while the sheet is valid."""

from collections.abc import Iterator
from datetime import date

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.price_names import name_of, total_name
from preisblatt.documents.sheet.prices.price_notes import reason_for
from preisblatt.documents.wording import german, nouns, phrases
from preisblatt.documents.wording.tables import NETWORK, UNIT, VAT_RATE, Column, Row, Table, table
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh, energy_totals, leading_unit
from preisblatt.pricing.exact import convert
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.history.upcoming_prices import (
    PriceCourse,
    PriceStretch,
    courses,
    ends_by_tariff,
    last_day,
    unsteady_quotes,
)
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import DAY
from preisblatt.tariff.values.units import CENTS_PER_KWH


def validity(sheet: SheetContext) -> str:
    """The words on how long the sheet is valid.

    It names only an end that the tariff itself sets. One that comes from a later law, such as a
    new VAT rate, could not be known when the sheet was made.
    """
    pricer, period = sheet.pricer, sheet.period
    if period.end and period.end == last_day(pricer, period) and ends_by_tariff(pricer, period):
        return f"gültig {days_ahead(period)}"
    return f"gültig ab {german.day(period.start)}"


def days_ahead(period: Period) -> str:
    """A period's days, as they can be promised before it is over."""
    if not period.end:
        return f"ab {german.day(period.start)}"
    return german.days(
        period.start, period.end, "bis längstens" if unsteady_quotes(period) else "bis"
    )


def upcoming_prices_table(sheet: SheetContext) -> Table | None:
    """The table of prices that change or start before the sheet's last day."""
    found = courses(sheet.pricer, sheet.period)
    if not found or not sheet.period.end:
        return None
    shown = [course for course in found if course.varies or _starts_later(sheet, course)]
    stretches = _stretches_of(shown)
    quotes = [stretch.quote for stretch in stretches]
    for quote in quotes:
        sheet.findings.add(*quote.findings)
    with_rate = len({quote.vat for quote in quotes}) > 1
    rows = [*_rows(sheet, shown, with_rate), *_totals(sheet, found)]
    lead = (
        _promise(sheet.period, sheet.period.end)
        + _ending_prices(sheet, found)
        + _unknown_prices(sheet, found)
    )
    notes = _stated_reasons(sheet, stretches)
    return table("Preise im weiteren Verlauf", _columns(quotes), rows, notes, " ".join(lead))


def _promise(period: Period, end: date) -> list[str]:
    """How long the prices hold. It covers only those that the clause holds still."""
    unsteady = unsteady_quotes(period)
    provisional = [quote for quote in period.quotes if quote.net.provisional]
    sentences = []
    if names := list(dict.fromkeys(nouns.of_price(quote.price) for quote in unsteady)):
        subject = german.capitalised(german.listing(map(str, names)))
        can = "können" if names[1:] or names[0].is_plural else "kann"
        sentences.append(phrases.PRICES_MAY_CHANGE.format(prices=subject, can=can))
    if provisional:
        sentences.append(phrases.PROVISIONAL_MAY_CHANGE)
    if set(period.quotes).difference(unsteady, provisional):
        phrase = phrases.OTHER_PRICES_HOLD_UNTIL if sentences else phrases.PRICES_HOLD_UNTIL
        sentences.append(phrase.format(day=german.day(end)))
    return sentences


def _starts_later(sheet: SheetContext, course: PriceCourse) -> bool:
    return bool(course.stretches) and course.stretches[0].start > sheet.period.start


def _stretches_of(found: list[PriceCourse]) -> list[PriceStretch]:
    return [stretch for course in found for stretch in course.stretches]


def _columns(quotes: list[Quote]) -> list[Column]:
    columns = [
        Column("Preisbestandteil"),
        NETWORK,
        Column("Zeitraum", "unit"),
        Column("netto", "figure"),
        VAT_RATE,
        Column("brutto", "key"),
        UNIT,
    ]
    if any(quote.unit.is_energy and quote.unit != CENTS_PER_KWH for quote in quotes):
        columns.append(Column("brutto", "figure", "ct/kWh", has_own_unit=True))
    return columns


def _stated_reasons(sheet: SheetContext, stretches: list[PriceStretch]) -> list[str]:
    notes = []
    for stretch in stretches:
        if stretch.start > sheet.period.start:
            reason = reason_for(stretch.quote, sheet.network_name(stretch.quote.network))
            if reason:
                notes.append(f"Ab {german.day(stretch.start)}: {reason}")
    return notes


def _rows(sheet: SheetContext, shown: list[PriceCourse], with_rate: bool) -> Iterator[Row]:
    """The stretches of each price and row, once for the networks that agree on them."""
    firsts = [(course.stretches[0].quote, course) for course in shown]
    by_figure = grouped(
        ((quote.id, quote.row), (quote.network, course)) for quote, course in firsts
    )
    for by_network in by_figure.values():
        for networks, course in sheet.alike(by_network, _figures_of):
            yield from (_row(stretch, networks, with_rate) for stretch in course.stretches)


def _figures_of(course: PriceCourse) -> tuple[object, ...]:
    """What must agree for networks to share their rows."""
    return tuple(
        (s.start, s.end, s.quote.net.figure, s.quote.gross, name_of(s.quote))
        for s in course.stretches
    )


def _row(stretch: PriceStretch, networks: str, with_rate: bool) -> Row:
    quote, days = stretch.quote, _days(stretch.start, stretch.end)
    rate = f"{quote.vat} %" if with_rate else ""
    per_kwh = convert(quote.gross, quote.unit, CENTS_PER_KWH) if quote.unit.is_energy else ""
    net, gross, unit = quote.net.figure, quote.gross, quote.unit.text
    return Row([name_of(quote), networks, days, net, rate, gross, unit, per_kwh])


def _days(start: date, end: date | None) -> str:
    first = german.short_day(start)
    return f"{first} bis {german.short_day(end)}" if end else f"ab {first}"


def _totals(sheet: SheetContext, found: list[PriceCourse]) -> Iterator[Row]:
    """The total per kWh from each later day on which it changes, as far as it is known."""
    energy = [course for course in found if sheet.terms.prices[course.price_id].has_energy_row]
    if len({course.price_id for course in energy}) < 2:
        return
    stretches = _stretches_of(energy)
    for day in _days_of_change(sheet, energy):
        in_force = [stretch.quote for stretch in stretches if stretch.holds(day)]
        for network in sheet.networks:
            for total in energy_totals([quote for quote in in_force if quote.network == network]):
                yield _total_row(total, sheet.network_name(network), day)


def _days_of_change(sheet: SheetContext, found: list[PriceCourse]) -> list[date]:
    """The later days on which a price starts, changes or is gone, while all are known."""
    known_before = min((c.unknown_from for c in found if c.unknown_from), default=date.max)
    last = last_day(sheet.pricer, sheet.period) or date.max
    days = set()
    for stretch in _stretches_of(found):
        days.add(stretch.start)
        if stretch.end:
            days.add(stretch.end + DAY)
    return sorted(day for day in days if sheet.period.start < day <= last and day < known_before)


def _total_row(total: TotalPerKwh, network: str, since: date) -> Row:
    name, days = total_name(total), _days(since, None)
    unit = leading_unit(part.quote for part in total.parts)
    net, gross = (convert(figure, CENTS_PER_KWH, unit) for figure in (total.net, total.gross))
    return Row([name, network, days, net, "", gross, unit.text, total.gross], "total")


def _ending_prices(sheet: SheetContext, found: list[PriceCourse]) -> list[str]:
    """A sentence for each price that ends before the sheet does."""
    last = last_day(sheet.pricer, sheet.period) or date.max
    prices = [sheet.terms.prices[course.price_id] for course in found]
    starting = {(price.name, price.valid_from) for price in prices}
    ending = []
    for price in prices:
        if not price.valid_until or (price.name, price.valid_until + DAY) in starting:
            continue  # To a reader, a price goes on if another of its name takes over.
        if sheet.period.start <= price.valid_until < last:
            day, noun = german.day(price.valid_until), nouns.of_price(price)
            ends = noun.verb("entfällt", "entfallen")
            ending.append(phrases.PRICE_ENDS.format(day=day, ends=ends, price=noun))
    return list(dict.fromkeys(ending))


def _unknown_prices(sheet: SheetContext, found: list[PriceCourse]) -> list[str]:
    """The sentence on prices whose inputs are yet to come, if there are any."""
    unknown = grouped(
        (course.unknown_from, sheet.price_name(course.price_id))
        for course in found
        if course.unknown_from
    )
    if not unknown:
        return []
    pending = [f"{german.listing(unknown[day])} ab {german.day(day)}" for day in sorted(unknown)]
    return [phrases.PRICES_NOT_YET_KNOWN.format(prices="; ".join(pending))]
