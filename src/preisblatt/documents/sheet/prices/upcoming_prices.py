"""Prices that change while the sheet is valid."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import product

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.price_tables import (
    NETWORK,
    UNIT,
    name_of,
    reason_for,
    total_name,
)
from preisblatt.documents.wording import german
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.costs.total_per_kwh import convert, energy_totals
from preisblatt.pricing.history.upcoming_prices import PriceCourse, courses, last_day
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import DAY
from preisblatt.tariff.values.units import CENTS_PER_KWH


def validity(sheet: SheetContext) -> str:
    period = sheet.period
    if period.end and period.end == last_day(sheet.pricer, period):
        return f"gültig {german.days(period.start, period.end)}"
    return f"gültig ab {german.day(period.start)}"


def upcoming_prices_table(sheet: SheetContext) -> Table | None:
    found = courses(sheet.pricer, sheet.period)
    if not found or not sheet.period.end:
        return None
    shown = [
        c for c in found if c.varies or (c.stretches and c.stretches[0].start > sheet.period.start)
    ]
    sheet.findings.add(*(f for c in shown for each in c.stretches for f in each.quote.findings))
    rates = {each.quote.vat for course in shown for each in course.stretches}
    rows = [row for group in _by_figure(shown) for row in _rows(sheet, group, len(rates) > 1)]
    columns = [
        Column("Preisbestandteil"),
        NETWORK,
        Column("Zeitraum", "unit"),
        Column("netto", "figure"),
    ]
    columns += [Column("USt.", "figure", optional=True), Column("brutto", "key"), UNIT]
    columns.append(Column("brutto", "figure", "ct/kWh"))
    rows += _totals(sheet, found)
    quotes = [each.quote for course in shown for each in course.stretches]
    if all(quote.unit == CENTS_PER_KWH for quote in quotes if quote.unit.is_energy):
        columns.pop()
    later = (
        each for course in shown for each in course.stretches if each.start > sheet.period.start
    )
    notes = [
        f"Ab {german.day(each.start)}: {text}"
        for each in later
        if (text := reason_for(each.quote, sheet.network_name(each.quote.network)))
    ]
    lead = [f"Alle oben genannten Preise gelten mindestens bis zum {german.day(sheet.period.end)}."]
    return table(
        "Preise im weiteren Verlauf",
        columns,
        rows,
        notes,
        lead=" ".join([*lead, *_open_ends(sheet, found)]),
    )


def _by_figure(found: list[PriceCourse]) -> list[list[PriceCourse]]:
    groups: dict[tuple[str, int | None], list[PriceCourse]] = {}
    for course in found:
        groups.setdefault((course.price_id, course.stretches[0].quote.row), []).append(course)
    return list(groups.values())


def _rows(sheet: SheetContext, group: list[PriceCourse], with_rate: bool) -> list[Row]:
    def figures(course: PriceCourse) -> tuple[object, ...]:
        return tuple((s.start, s.end, s.quote.net.figure, s.quote.gross) for s in course.stretches)

    rows = []
    for networks, course in sheet.alike(
        ((c.stretches[0].quote.network, c) for c in group), figures
    ):
        for each in course.stretches:
            quote, days = each.quote, _days(each.start, each.end)
            rate = f"{quote.vat} %" if with_rate else ""
            rows.append(
                Row(
                    [
                        name_of(quote),
                        networks,
                        days,
                        quote.net.figure,
                        rate,
                        quote.gross,
                        quote.unit.text,
                        _per_kwh(quote),
                    ]
                )
            )
    return rows


def _per_kwh(quote: Quote) -> str | Decimal:
    return convert(quote.gross, quote.unit, CENTS_PER_KWH) if quote.unit.is_energy else ""


def _days(start: date, end: date | None) -> str:
    first = german.short_day(start)
    return f"{first} bis {german.short_day(end)}" if end else f"ab {first}"


def _totals(sheet: SheetContext, found: list[PriceCourse]) -> Iterator[Row]:
    """The total per kWh from each later day on which it changes, as far as it is known."""
    prices = sheet.terms.prices
    energy = [course for course in found if prices[course.price_id].unit.is_energy]
    known_before = min((c.unknown_from for c in energy if c.unknown_from), default=date.max)
    stretches = [each for course in energy for each in course.stretches]
    ends = {each.end + DAY for each in stretches if each.end}
    last = last_day(sheet.pricer, sheet.period) or date.max
    days = sorted(
        d
        for d in {s.start for s in stretches} | ends
        if sheet.period.start < d < known_before and d <= last
    )
    for day, network in product(
        days if len({c.price_id for c in energy}) > 1 else (), sheet.networks
    ):
        quotes = [
            s.quote
            for s in stretches
            if s.start <= day <= (s.end or day) and s.quote.network == network
        ]
        for each in energy_totals(quotes):
            name = [total_name(each), sheet.network_name(network), _days(day, None)]
            yield Row([*name, each.net, "", each.gross, CENTS_PER_KWH.text, each.gross], "total")


def _open_ends(sheet: SheetContext, found: list[PriceCourse]) -> list[str]:
    last = last_day(sheet.pricer, sheet.period) or date.max
    unknown: dict[date, list[str]] = {}
    ending = []
    for course in found:
        price = sheet.terms.prices[course.price_id]
        if course.unknown_from:
            unknown.setdefault(course.unknown_from, []).append(price.name)
        if price.valid_until and sheet.period.start <= price.valid_until < last:
            ending.append(
                f"Nach dem {german.day(price.valid_until)} entfällt der Posten „{price.name}“."
            )
    pending = [
        f"{german.listing(names)} ab {german.day(day)}" for day, names in sorted(unknown.items())
    ]
    return [
        *dict.fromkeys(ending),
        *([f"Noch nicht bekannt: {'; '.join(pending)}."] if pending else []),
    ]
