"""Old and new prices side by side, for letters and the announcement."""

from decimal import Decimal

from preisblatt.documents.sheet.prices.changes import vat_sentence
from preisblatt.documents.sheet.prices.price_tables import (
    UNIT,
    name_of,
    reason_for,
    total_name,
    total_note,
)
from preisblatt.documents.wording import german, sentences
from preisblatt.documents.wording.tables import Column, Row, Table, table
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


def price_table(changes: list[Change], title: str = "") -> Table:
    energy = [change for change in changes if change.quote.unit.is_energy]
    others = [change for change in changes if not change.quote.unit.is_energy]
    totals = _totals(energy)
    rows = [*map(_row, energy), *(_total_row(*pair) for pair in totals), *map(_row, others)]
    quotes = [change.new for change in changes if change.new]
    rates = german.listing(f"{quote.vat} %" for quote in quotes if quote.vat)
    notes = [
        vat_sentence(changes) or (rates and f"Die Bruttopreise enthalten {rates} Umsatzsteuer.")
    ]
    notes += [f"{q.price.name}: ohne Umsatzsteuer." for q in quotes if rates and not q.vat]
    notes.append(total_note([total for pair in totals for total in pair]))
    special = (
        q.price for q in quotes if q.price.tiers == "zones" or q.price.minimum or q.price.started
    )
    notes += [f"{price.name}: {sentences.charging(price)}" for price in special]
    notes += map(reason_for, quotes)
    return table(title, _COLUMNS, rows, notes)


def _row(change: Change) -> Row:
    """Consumption prices are given per kWh, as PAngV § 14 asks."""
    unit = change.quote.unit
    shown = CENTS_PER_KWH if unit.is_energy else unit
    old, new = (_figures(quote, shown) for quote in (change.old, change.new))
    old, new = old or ("–", "–"), new or ("entfällt", "entfällt")
    return Row([name_of(change.quote), old[0], new[0], old[1], new[1], shown.text])


def _figures(quote: Quote | None, unit: Unit) -> tuple[Decimal | str, Decimal | str] | None:
    if not quote:
        return None
    if quote.unit == unit:
        return quote.net.figure, quote.gross
    return convert(quote.net.figure, quote.unit, unit), convert(quote.gross, quote.unit, unit)


def _totals(energy: list[Change]) -> list[tuple[TotalPerKwh, TotalPerKwh]]:
    if len({change.quote.id for change in energy}) < 2:
        return []
    sides = ([c.old for c in energy if c.old], [c.new for c in energy if c.new])
    before, after = (energy_totals(quotes) for quotes in sides)
    if [each.bounds for each in before] != [each.bounds for each in after]:
        return []
    return list(zip(before, after, strict=True))


def _total_row(old: TotalPerKwh, new: TotalPerKwh) -> Row:
    figures = (old.net, new.net, old.gross, new.gross)
    return Row([total_name(new), *figures, CENTS_PER_KWH.text], "total")
