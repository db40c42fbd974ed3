"""Old and new prices side by side, for letters and the announcement."""

from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.sheet.prices.changes import vat_sentence
from preisblatt.documents.sheet.prices.key_figures import TOTAL
from preisblatt.documents.sheet.prices.price_tables import (
    UNIT,
    reason_for,
    status,
    total_details,
    total_note,
)
from preisblatt.documents.wording import german, sentences
from preisblatt.documents.wording.tables import Column, Row, Table, table, with_detail
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh, convert, energy_totals
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.values.units import CENTS_PER_KWH, Unit

_COLUMNS = (
    Column("Preisbestandteil"),
    Column("bisher", "figure", "netto"),
    Column("neu", "figure", "netto"),
    Column("bisher", "figure", "brutto"),
    Column("neu", "key", "brutto"),
    UNIT,
)


class NetAndGross(NamedTuple):
    """A price without and with VAT."""

    net: Decimal
    gross: Decimal


class ComparedPrice(NamedTuple):
    """A price, or the total per kWh, before and after the change."""

    name: str
    details: list[str]
    old: NetAndGross | None  # None for a price that starts
    new: NetAndGross | None  # None for a price that ends
    unit: Unit
    is_total: bool = False


def price_table(changes: list[Change], title: str = "") -> Table:
    """The table of old and new prices, with its notes."""
    rows = [_row(price) for price in compared_prices(changes)]
    return table(title, _COLUMNS, rows, _notes(changes))


def compared_prices(changes: list[Change]) -> list[ComparedPrice]:
    """The consumption prices, then their totals, then the other prices."""
    energy = [_compared(change) for change in changes if change.quote.unit.is_energy]
    totals = [_compared_total(old, new) for old, new in _totals(changes)]
    others = [_compared(change) for change in changes if not change.quote.unit.is_energy]
    return energy + totals + others


def _compared(change: Change) -> ComparedPrice:
    quote = change.quote
    # Consumption prices are given per kWh, as PAngV § 14 asks.
    unit = CENTS_PER_KWH if quote.unit.is_energy else quote.unit
    details = [sentences.row_name(quote.price, quote.row), status(quote)]
    return ComparedPrice(
        quote.price.name, details, _figures(change.old, unit), _figures(change.new, unit), unit
    )


def _figures(quote: Quote | None, unit: Unit) -> NetAndGross | None:
    if not quote:
        return None
    if quote.unit == unit:
        return NetAndGross(quote.net.figure, quote.gross)
    return NetAndGross(
        convert(quote.net.figure, quote.unit, unit), convert(quote.gross, quote.unit, unit)
    )


def _totals(changes: list[Change]) -> list[tuple[TotalPerKwh, TotalPerKwh]]:
    """Each old total per kWh with its new one, where several prices add up over the same ranges."""
    energy = [change for change in changes if change.quote.unit.is_energy]
    if len({change.quote.id for change in energy}) < 2:
        return []
    before = energy_totals([change.old for change in energy if change.old])
    after = energy_totals([change.new for change in energy if change.new])
    if [each.bounds for each in before] != [each.bounds for each in after]:
        return []
    return list(zip(before, after, strict=True))


def _compared_total(old: TotalPerKwh, new: TotalPerKwh) -> ComparedPrice:
    return ComparedPrice(
        TOTAL,
        total_details(new),
        NetAndGross(old.net, old.gross),
        NetAndGross(new.net, new.gross),
        CENTS_PER_KWH,
        is_total=True,
    )


def _row(price: ComparedPrice) -> Row:
    old, new = price.old, price.new
    cells: list[str | Decimal] = [
        with_detail(price.name, *price.details),
        old.net if old else "–",
        new.net if new else "entfällt",
        old.gross if old else "–",
        new.gross if new else "entfällt",
        price.unit.text,
    ]
    return Row(cells, "total" if price.is_total else "")


def _notes(changes: list[Change]) -> list[str]:
    quotes = [change.new for change in changes if change.new]
    notes = _vat_notes(changes, quotes)
    notes += [total_note([old, new]) for old, new in _totals(changes)]
    for quote in quotes:
        price = quote.price
        if price.tiers == "zones" or price.minimum or price.started:
            notes.append(f"{price.name}: {sentences.charging(price)}")
    return notes + [reason_for(quote) for quote in quotes]


def _vat_notes(changes: list[Change], quotes: list[Quote]) -> list[str]:
    rate_change = vat_sentence(changes)
    rates = german.listing(f"{quote.vat} %" for quote in quotes if quote.vat)
    if not rates:
        return [rate_change]
    exempt = [f"{quote.price.name}: ohne Umsatzsteuer." for quote in quotes if not quote.vat]
    return [rate_change or f"Die Bruttopreise enthalten {rates} Umsatzsteuer.", *exempt]
