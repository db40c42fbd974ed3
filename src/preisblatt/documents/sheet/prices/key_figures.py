"""The figures that a household looks for first: the total per kWh, and other charges beside it."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.wording.tables import Column, Row, Table, table, with_detail
from preisblatt.pricing.costs.charge_lines import recurring
from preisblatt.pricing.costs.total_per_kwh import (
    TotalPerKwh,
    energy_totals,
    is_beside_parts,
    leading_unit,
)
from preisblatt.pricing.exact import convert, round_to
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.quantities import Criterion
from preisblatt.tariff.values.rounding import places_of
from preisblatt.tariff.values.units import CENTS_PER_KWH, Unit

TOTAL = "Verbrauchspreis gesamt"
_MOST_PLACES = 3  # in a headline. The tables have them all.


class KeyAmount(NamedTuple):
    """A gross figure, or a range of them, with its unit."""

    figure: str
    unit: str


@dataclass(frozen=True)
class KeyFigure:
    """One box at the top of the sheet."""

    title: str
    amounts: tuple[KeyAmount, ...]
    remark: str
    joined_by: str = "bzw."
    condition: str = ""  # who pays it, unless everyone does
    price_id: str | None = None  # None for the total per kWh


def key_figures(quotes: list[Quote]) -> list[KeyFigure]:
    """The total per kWh of one network, then each price that is not part of it."""
    figures = []
    if totals := energy_totals(quotes):
        figures.append(_total(totals, leading_unit(quotes)))
    for rows in recurring(alternatives_together(quotes)).values():
        if others := [
            quote for quote in rows if not quote.unit.is_energy or is_beside_parts(quote)
        ]:
            figures.append(_other_price(others))
    return figures


def alternatives_together(quotes: list[Quote]) -> list[Quote]:
    """In the tariff's order, but a price with a condition follows the first of its name."""
    groups = grouped((alternatives_key(quote), quote) for quote in quotes)
    return [quote for group in groups.values() for quote in group]


def alternatives_key(quote: Quote) -> str:
    """What the alternatives of one price have in common."""
    return f"name {quote.price.name}" if quote.price.when else f"id {quote.id}"


def _total(totals: list[TotalPerKwh], leading: Unit) -> KeyFigure:
    quotes = [part.quote for total in totals for part in total.parts]
    if len(totals) == 1 and totals[0].customers:
        customers = german.with_commas(*map(who_pays.short, totals[0].customers))
    else:
        criteria = [criterion for quote in quotes for criterion in _told_apart_by(quote.price)]
        customers = who_pays.depending_on(criteria)
    by_unit = {
        unit: [convert(total.gross, CENTS_PER_KWH, unit) for total in totals]
        for unit in (leading, CENTS_PER_KWH)  # PAngV § 14 asks for the latter.
    }
    amounts, rounding = _amounts(by_unit)
    return KeyFigure(TOTAL, amounts, _remark(quotes, rounding, customers), joined_by="=")


def _amounts(by_unit: dict[Unit, list[Decimal]]) -> tuple[tuple[KeyAmount, ...], str]:
    """The figures as a headline has them, and the word that says so if that changes one."""
    shown = {
        unit: [round_to(figure, 2) for figure in figures]
        if max(map(places_of, figures)) > _MOST_PLACES
        else figures
        for unit, figures in by_unit.items()
    }
    amounts = tuple(KeyAmount(_range(figures), unit.text) for unit, figures in shown.items())
    return amounts, "" if shown == by_unit else "gerundet"


def _told_apart_by(price: PriceDefinition) -> list[Criterion]:
    criteria = [requirement.criterion for requirement in price.when]
    return [*criteria, *filter(None, (price.by, price.factor.by if price.factor else None))]


def _other_price(quotes: list[Quote]) -> KeyFigure:
    price = quotes[0].price
    amounts, rounding = _amounts(grouped((quote.unit, quote.gross) for quote in quotes))
    if len(quotes) == 1 and len(price.rows) > 1:
        customers = who_pays.row_detail(price, quotes[0].row)
    else:
        customers = who_pays.depending_on([price.by] if price.by else [])
    if price.factor:
        factors = _range([row.value for row in price.factor.rows])
        factor = f"mal Faktor {factors} {who_pays.depending_on([price.factor.by])}"
        customers = german.with_commas(customers, factor)
    return KeyFigure(
        title=price.name,
        amounts=amounts,
        remark=_remark(quotes, rounding, customers),
        joined_by="zzgl." if price.tiers == "zones" else "bzw.",
        condition=who_pays.condition(price.when),
        price_id=quotes[0].id,
    )


def _range(figures: list[Decimal]) -> str:
    lowest, highest = german.number(min(figures)), german.number(max(figures))
    return lowest if lowest == highest else f"{lowest} bis {highest}"


def _remark(quotes: list[Quote], rounding: str, customers: str) -> str:
    status = "vorläufig" if any(quote.net.provisional for quote in quotes) else ""
    return german.with_commas("brutto", rounding, customers, status)


def key_figures_by_network(sheet: SheetContext) -> tuple[Table | None, list[KeyFigure]]:
    """A table of what differs between the networks, and the figures that they share."""
    by_price: dict[str | None, dict[str | None, KeyFigure]] = {}
    for network in sheet.networks:
        for figure in key_figures(sheet.period.in_network(network)):
            by_price.setdefault(figure.price_id, {})[network] = figure
    shared, differing = [], []
    for figures in by_price.values():
        if len(figures) == len(sheet.networks) and len(set(figures.values())) == 1:
            shared.append(figures[sheet.networks[0]])
        else:
            differing.append(figures)
    return _network_table(sheet, differing) if differing else None, shared


def _network_table(sheet: SheetContext, differing: list[dict[str | None, KeyFigure]]) -> Table:
    columns = [Column("Netz")]
    lines = {network: [sheet.network_name(network)] for network in sheet.networks}
    for figures in differing:
        remarks = {key: german.with_commas(f.condition, f.remark) for key, f in figures.items()}
        first_network, first = next(iter(figures.items()))
        is_shared = len(set(remarks.values())) == 1
        columns.append(Column(first.title, "amount", remarks[first_network] if is_shared else ""))
        for network, line in lines.items():
            amounts = _in_one_line(figures[network]) if network in figures else "–"
            line.append(with_detail(amounts, "" if is_shared else remarks.get(network)))
    return table("", columns, [Row(line, "total") for line in lines.values()])


def _in_one_line(figure: KeyFigure) -> str:
    amounts = (f"{amount.figure} {amount.unit}" for amount in figure.amounts)
    return german.as_html(f" {figure.joined_by} ".join(amounts))
