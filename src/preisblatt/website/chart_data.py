"""What the charts show: prices over time, indices against their bases, the last change."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, input_cell
from preisblatt.documents.sheet.clause.symbol_table import source_of
from preisblatt.documents.sheet.prices.key_figures import TOTAL
from preisblatt.documents.wording import formula_html, german, sentences
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table, with_detail
from preisblatt.pricing.costs.total_per_kwh import energy_totals
from preisblatt.pricing.costs.yearly_cost import recurring
from preisblatt.pricing.exact import round_to
from preisblatt.pricing.history.periods import Period
from preisblatt.tariff.formula.tree import Name
from preisblatt.website.site_tariff import NetworkContext, SiteTariff
from preisblatt.website.svg_charts import Chart, Step, bars, steps


def price_charts(site_tariff: SiteTariff, network: str | None) -> Iterator[Chart]:
    lines: dict[str, list[Step]] = {}
    for period in site_tariff.periods:
        announced = site_tariff.status(period) == "announced"
        for title, gross in _headline_prices(period, network):
            line = lines.setdefault(title, [])
            same = line and line[-1][2:] == (gross, announced)
            line.append((line.pop()[0] if same else period.start, period.end, gross, announced))
    for title, line in lines.items():
        if len(line) > 1:
            rows = (
                Row([with_detail(german.short_day(s[0]), "angekündigt" * s[3]), s[2]]) for s in line
            )
            yield steps(
                title, line, table("", [Column("Gültig ab"), Column("brutto", "key")], rows)
            )


def _headline_prices(period: Period, network: str | None) -> Iterator[tuple[str, Decimal]]:
    """Of a table of rows, the first stands for all."""
    quotes = period.in_network(network)
    for total in energy_totals(quotes)[:1]:
        ranges = [sentences.bounds(*bounds, measure) for measure, bounds in total.bounds.items()]
        yield f"{', '.join(filter(None, [TOTAL, *ranges, total.meter]))} in ct/kWh", total.gross
    for first, *_others in recurring(quotes).values():
        if not first.unit.is_energy:
            row = sentences.row_name(first.price, first.row)
            yield f"{', '.join(filter(None, (first.price.name, row)))} in {first.unit}", first.gross


def index_chart(sheet: NetworkContext) -> Chart | None:
    rows: dict[object, tuple[str, Decimal, Row]] = {}
    for price_id in sheet.clause_ids:
        inputs = PriceInputs(sheet, price_id)
        for name, symbol in inputs.scope.symbols(inputs.price.formula).items():
            base, found = symbol.base.on(inputs.day), inputs.given(Name(name), inputs.first)
            if base and found:
                percent = round_to((found.value / Fraction(base) - 1) * 100, 1)
                label = f"{symbol.name} ({name.replace('_', '')})"
                rows[name, base, found.value] = (
                    label,
                    percent,
                    Row([label, base, input_cell(found), Signed(percent)]),
                )
    if not rows:
        return None
    columns = [
        Column("Index"),
        Column("Basiswert", "figure"),
        Column("Aktuell", "figure"),
        Column("in %", "key"),
    ]
    values = [(label, percent) for label, percent, _row in rows.values()]
    return bars(
        "Abstand der Indizes zum Basiswert",
        values,
        "%",
        table("", columns, (r[2] for r in rows.values())),
    )


def change_charts(tables: list[Table]) -> Iterator[Chart]:
    """The bars are the rows of the sheet's own tables."""
    for reasons in tables:
        lines = [cells for style, cells in reasons.rows if style != "sum"]
        values = [
            (str(Markup.escape(cells[0].text).striptags()), cells[-1].figure) for cells in lines
        ]
        known = [(name.partition(" (")[0], figure) for name, figure in values if figure is not None]
        yield bars(
            reasons.title.removeprefix("Gründe: "),
            known,
            reasons.columns[-1].unit,
            replace(reasons, title=""),
        )


def sources(sheet: NetworkContext) -> list[Markup]:
    found = []
    for price_id in sheet.clause_ids:
        inputs = PriceInputs(sheet, price_id)
        for name, symbol in inputs.scope.symbols(inputs.price.formula).items():
            if source := source_of(symbol, inputs.given(Name(name), inputs.first)):
                found.append(
                    Markup("<strong>{}</strong> ({}) – {}").format(
                        symbol.name, formula_html.symbol(name), source
                    )
                )
    return list(dict.fromkeys(found))
