"""The figures that a household looks for first: the total per kWh, and fixed charges beside it."""

from dataclasses import dataclass
from decimal import Decimal

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import german, sentences
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.costs.total_per_kwh import energy_totals
from preisblatt.pricing.costs.yearly_cost import recurring
from preisblatt.pricing.prices.trace import Quote

TOTAL = "Verbrauchspreis gesamt"


@dataclass(frozen=True)
class KeyFigure:
    title: str
    amounts: tuple[tuple[str, str], ...]  # figure or range, and unit
    remark: str
    joined_by: str = "bzw."


def key_figures(quotes: list[Quote]) -> list[KeyFigure]:
    figures = []
    if totals := energy_totals(quotes):
        parts = [part for total in totals for part in total.parts]
        figures.append(
            KeyFigure(TOTAL, ((_range([t.gross for t in totals]), "ct/kWh"),), _remark(parts))
        )
    for rows in recurring(quotes).values():
        fixed = [quote for quote in rows if not quote.unit.is_energy]
        units = dict.fromkeys(quote.unit for quote in fixed)
        amounts = tuple((_range([q.gross for q in fixed if q.unit == u]), u.text) for u in units)
        joined_by = "zzgl." if rows[0].price.tiers == "zones" else "bzw."
        if amounts:
            figures.append(KeyFigure(rows[0].price.name, amounts, _remark(fixed), joined_by))
    return figures


def key_figures_by_network(sheet: SheetContext) -> tuple[Table | None, list[KeyFigure]]:
    """A table of what differs between the networks, and the figures that they share."""
    lines = [key_figures(sheet.period.in_network(key)) for key in sheet.networks]
    across = list(zip(*lines, strict=True))
    shared = [each[0] for each in across if len(set(each)) == 1]
    if not (own := [each for each in across if len(set(each)) > 1]):
        return None, shared
    columns = [Column("Netz"), *(Column(e[0].title, "amount", e[0].remark) for e in own)]
    rows = [
        Row([sheet.network_name(key), *(_in_one_line(each[n]) for each in own)], "total")
        for n, key in enumerate(sheet.networks)
    ]
    return table("", columns, rows), shared


def _in_one_line(figure: KeyFigure) -> str:
    return german.as_html(
        f" {figure.joined_by} ".join(f"{amount} {unit}" for amount, unit in figure.amounts)
    )


def _range(figures: list[Decimal]) -> str:
    return " bis ".join(dict.fromkeys(german.number(end(figures)) for end in (min, max)))


def _remark(quotes: list[Quote]) -> str:
    depends = [sentences.MEASURES[quote.price.by] for quote in quotes if quote.price.by]
    words = ["brutto", f"je nach {german.listing(depends)}" if depends else ""]
    words.append("vorläufig" if any(quote.net.provisional for quote in quotes) else "")
    return ", ".join(filter(None, words))
