"""The tables of net and gross prices."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.key_figures import alternatives_key, alternatives_together
from preisblatt.documents.sheet.prices.price_names import payers, status, total_name
from preisblatt.documents.sheet.prices.price_notes import reason_for, table_notes, total_note
from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.wording.tables import (
    NETWORK,
    UNIT,
    VAT_RATE,
    Column,
    Row,
    Table,
    table,
    with_detail,
)
from preisblatt.pricing.costs.charge_lines import factor_lines
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh, energy_totals, leading_unit
from preisblatt.pricing.exact import convert
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.units import CENTS_PER_KWH, EUROS_PER_MWH, Unit

ON_REQUEST = "nach Vereinbarung"

_AFTER_THE_NAME = (
    Column("Voraussetzung", "condition", optional=True),
    NETWORK,
    Column("netto", "figure"),
    VAT_RATE,
    Column("brutto", "key"),
    UNIT,
)


class _PrintedRow(NamedTuple):
    """One row of a price, in the networks that agree on it."""

    networks: str
    price: PriceDefinition
    row: int | None
    quote: Quote | None  # None for a row on request

    @property
    def status(self) -> str:
        return status(self.quote) if self.quote else ""


def price_tables(sheet: SheetContext, with_totals: bool = True) -> Iterator[Table]:
    """Prices per kWh, other consumption prices, fixed charges and one-off prices, in this order.

    The table of a factor follows that of its price.
    """
    quotes = alternatives_together(sheet.period.in_network(sheet.networks[0]))
    firsts: dict[str, Quote] = {}  # of each price, the first figure that is not per kWh
    for quote in quotes:
        if not quote.unit.is_energy:
            firsts.setdefault(quote.id, quote)
    yield from _energy_tables(sheet, with_totals)
    yield from _factor_tables(sheet, [quote.id for quote in quotes if quote.id not in firsts])

    consumed, fixed, one_off = [], [], []
    with_rows: dict[object, list[str]] = {}
    for price_id, quote in firsts.items():
        if quote.unit.is_one_off:
            one_off.append(price_id)
        elif quote.price.rows:
            with_rows.setdefault((alternatives_key(quote), quote.price.by), []).append(price_id)
        elif quote.unit.time:
            fixed.append(price_id)
        else:
            consumed.append(price_id)
    further = "Weitere " if any(quote.unit.is_energy for quote in quotes) else ""
    yield from _listed(sheet, f"{further}Verbrauchspreise", "Preisbestandteil", consumed)
    yield from _listed(sheet, "Verbrauchsunabhängige Preise", "Preisbestandteil", fixed)
    for alternatives in with_rows.values():
        yield _with_rows(sheet, alternatives)
        yield from _factor_tables(sheet, alternatives)
    yield from _listed(sheet, "Einmalige Entgelte", "Leistung", one_off)


def _figures_of(quotes: list[Quote]) -> tuple[object, ...]:
    """What must agree for networks to share a line."""
    return tuple(
        (
            quote.net.figure,
            quote.gross,
            status(quote),
            reason_for(quote),
            who_pays.charging(quote.price),
            who_pays.condition(quote.price.when),
            tuple(row.up_to for row in quote.price.rows),
        )
        for quote in quotes
    )


def _energy_figures_of(quotes: list[Quote]) -> tuple[object, ...]:
    """The totals hold the factors too."""
    return _figures_of(quotes), tuple(_factor_cells(quote.price) for quote in quotes)


def _printed_rows(networks: str, quotes: list[Quote]) -> list[_PrintedRow]:
    """The rows of these quotes' prices, with those on request in their places."""
    printed = []
    for of_price in grouped((quote.id, quote) for quote in quotes).values():
        price, by_row = of_price[0].price, {quote.row: quote for quote in of_price}
        if not price.rows:
            printed.append(_PrintedRow(networks, price, None, by_row[None]))
        for index, row in enumerate(price.rows):
            if index in by_row or row.on_request:
                printed.append(_PrintedRow(networks, price, index, by_row.get(index)))
    return printed


def _rows_of(sheet: SheetContext, price_ids: list[str]) -> list[_PrintedRow]:
    printed = []
    for price_id in price_ids:
        for networks, quotes in sheet.alike(sheet.rows_by_network(price_id), _figures_of):
            printed += _printed_rows(networks, quotes)
    return printed


def _energy_tables(sheet: SheetContext, with_totals: bool) -> Iterator[Table]:
    by_network = []
    for network in sheet.networks:
        quotes = alternatives_together(sheet.period.in_network(network))
        by_network.append((network, [quote for quote in quotes if quote.unit.is_energy]))
    groups = [(names, own) for names, own in sheet.alike(by_network, _energy_figures_of) if own]
    totals_so_far: list[TotalPerKwh] = []
    for count, (networks, quotes) in enumerate(groups, start=1):
        totals = energy_totals(quotes) if with_totals else []
        totals_so_far += totals
        last_note = total_note(totals_so_far) if count == len(groups) else ""
        yield _energy(sheet, networks, quotes, totals, last_note)


def _energy(
    sheet: SheetContext,
    networks: str,
    quotes: list[Quote],
    totals: list[TotalPerKwh],
    last_note: str,
) -> Table:
    mixed = _needs_rates(sheet, quotes)
    units = list(dict.fromkeys((leading_unit(quotes), CENTS_PER_KWH, EUROS_PER_MWH)))
    each_is_a_total = bool(totals) and all(total.is_one_price for total in totals)
    rows = []
    for _networks, price, row, quote in _printed_rows(networks, quotes):
        if not quote:
            name = with_detail(price.name, *payers(price, row), ON_REQUEST)
            rows.append(Row([name, "–", "–", "–", "–"]))
            continue
        rate = f"{quote.vat} % USt." if mixed else ""
        name = with_detail(price.name, *payers(price, row), rate, status(quote))
        figures = _both_units(quote.net.figure, quote.gross, quote.unit, units)
        rows.append(Row([name, *figures], "total" if each_is_a_total else ""))
    if not each_is_a_total:
        for total in totals:
            figures = _both_units(total.net, total.gross, CENTS_PER_KWH, units)
            rows.append(Row([total_name(total), *figures], "total"))
    notes = [*table_notes([("", quote) for quote in quotes], named=True), last_note]
    columns = [Column("Preisbestandteil")]
    for unit, kind in zip(units, ("key", "figure"), strict=True):
        columns += [Column("netto", "figure", unit.text), Column("brutto", kind, unit.text)]
    return table(f"Verbrauchspreise {networks}".strip(), columns, rows, notes)


def _both_units(net: Decimal, gross: Decimal, unit: Unit, targets: list[Unit]) -> list[Decimal]:
    return [convert(figure, unit, target) for target in targets for figure in (net, gross)]


def _listed(
    sheet: SheetContext, title: str, first_column: str, price_ids: list[str]
) -> Iterator[Table]:
    """Several prices in one table, if there are any, and then their factors."""
    if not price_ids:
        return
    printed = _rows_of(sheet, price_ids)
    names = [
        with_detail(line.price.name, who_pays.row_detail(line.price, line.row), line.status)
        for line in printed
    ]
    yield _table(sheet, title, first_column, printed, names, named=len(price_ids) > 1)
    yield from _factor_tables(sheet, price_ids)


def _with_rows(sheet: SheetContext, alternatives: list[str]) -> Table:
    """The rows of one price, or of its alternatives one after the other."""
    printed = _rows_of(sheet, alternatives)
    price, names = printed[0].price, []
    for line in printed:
        label = line.price.rows[line.row or 0].label if price.tiered_by else None
        names.append(with_detail(who_pays.row_name(line.price, line.row), label, line.status))
    assert price.by, "the rows of a recurring price go by something"
    named = len({who_pays.charging(line.price) for line in printed}) > 1 and len(alternatives) > 1
    return _table(sheet, price.name, price.by.name, printed, names, named)


def _table(
    sheet: SheetContext,
    title: str,
    first_column: str,
    printed: list[_PrintedRow],
    names: list[str],
    named: bool,
) -> Table:
    """With `named`, each note says which price it is about."""
    quotes = [line.quote for line in printed if line.quote]
    notes = table_notes([(line.networks, line.quote) for line in printed if line.quote], named)
    mixed = _needs_rates(sheet, quotes)
    rows = []
    for name, line in zip(names, printed, strict=True):
        condition = who_pays.condition(line.price.when)
        rows.append(Row([name, condition, line.networks, *_figures(line.quote, mixed)]))
    return table(title, [Column(first_column), *_AFTER_THE_NAME], rows, notes)


def _needs_rates(sheet: SheetContext, quotes: list[Quote]) -> bool:
    """Whether each row must name its VAT rate, since one note cannot cover them all."""
    heat = [quote for quote in sheet.period.quotes if not quote.unit.is_one_off]
    return len({quote.vat for quote in (*heat, *quotes)}) > 1


def _figures(quote: Quote | None, with_rate: bool) -> list[str | Decimal]:
    if not quote:
        return ["–", "", "–", Markup('<span class="words">{}</span>').format(ON_REQUEST)]
    rate = ""
    if with_rate:
        rate = f"{quote.vat} %" if quote.vat else "keine"
    return [quote.net.figure, rate, quote.gross, quote.unit.text]


def _factor_tables(sheet: SheetContext, price_ids: list[str]) -> Iterator[Table]:
    """A table for each factor; prices and networks with the same one share it."""
    users: dict[tuple[str, str, object], list[PriceDefinition]] = {}
    for price_id in dict.fromkeys(price_ids):
        by_network = [(key, rows[0].price) for key, rows in sheet.rows_by_network(price_id)]
        for networks, price in sheet.alike(by_network, _factor_cells):
            if price.factor:
                key = (networks, price.factor.by.id, _factor_cells(price))
                users.setdefault(key, []).append(price)
    for (networks, _by, _cells), prices in users.items():
        yield _factor_table(prices, networks)


def _factor_cells(price: PriceDefinition) -> tuple[tuple[str, Decimal], ...]:
    return tuple(
        (who_pays.bare(line.customers) or "alle", line.value) for line in factor_lines(price)
    )


def _factor_table(prices: list[PriceDefinition], networks: str) -> Table:
    factor = prices[0].factor
    assert factor
    names = german.listing(map(who_pays.price_name, prices))
    columns = [Column(factor.by.name, "range"), Column("Faktor", "key")]
    rows = [Row(cells) for cells in _factor_cells(prices[0])]
    return table(german.with_commas(f"{names}: Faktor", networks), columns, rows)
