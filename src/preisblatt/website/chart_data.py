"""What the charts show: prices over time, indices against their bases, the last change."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, input_cell
from preisblatt.documents.sheet.prices.change_reasons import ExplainedChange
from preisblatt.documents.sheet.prices.key_figures import TOTAL
from preisblatt.documents.sheet.prices.price_names import total_conditions
from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table
from preisblatt.pricing.costs.charge_lines import recurring
from preisblatt.pricing.costs.total_per_kwh import energy_totals, leading_unit
from preisblatt.pricing.exact import convert, round_to
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.prices.trace import FormulaInput
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.values.units import CENTS_PER_KWH, Unit
from preisblatt.website.site_tariff import NetworkContext, SiteTariff
from preisblatt.website.svg_charts import Bar, Chart, Step, bars, steps

_INDEX_COLUMNS = (
    Column("Index"),
    Column("Basiswert", "figure"),
    Column("Wert", "figure"),
    Column("in %", "key"),
)


def price_charts(site_tariff: SiteTariff, network: str | None) -> Iterator[Chart]:
    """A chart over time for each headline price that has more than one step."""
    periods = [(own, site_tariff.status(own) == "announced") for own in site_tariff.periods]
    return charts_over_time(periods, network, leading_unit(site_tariff.shown.in_network(network)))


def charts_over_time(
    periods: Iterable[tuple[Period, bool]], network: str | None, unit: Unit
) -> Iterator[Chart]:
    """Each period comes with whether it is drawn as one that is yet to come."""
    lines: dict[str, list[Step]] = {}
    for period, announced in periods:
        for title, gross in _headline_prices(period, network, unit):
            line = lines.setdefault(title, [])
            _extend(line, Step(period.start, period.end, gross, announced))
    for title, line in lines.items():
        if len(line) > 1:
            yield steps(title, line, _steps_table(line))


def _extend(line: list[Step], step: Step) -> None:
    """Adds a step, or merges it with the last one if the price stays the same."""
    if line and line[-1].value == step.value and line[-1].announced == step.announced:
        line[-1] = step._replace(start=line[-1].start)
    else:
        line.append(step)


def _steps_table(line: list[Step]) -> Table:
    rows = [Row([german.short_day(step.start), step.value]) for step in line]
    return table("", [Column("Gültig ab"), Column("brutto", "key")], rows)


def _headline_prices(
    period: Period, network: str | None, unit: Unit
) -> Iterator[tuple[str, Decimal]]:
    """The title and gross figure of the total per kWh and of each fixed charge.

    Of a table of rows, the first stands for all.
    """
    quotes = period.in_network(network)
    totals = energy_totals(quotes)
    if totals:
        name = german.with_commas(TOTAL, *total_conditions(totals[0]))
        yield f"{name} in {unit}", convert(totals[0].gross, CENTS_PER_KWH, unit)
    for rows in recurring(quotes).values():
        first = rows[0]
        if not first.unit.is_energy:
            name = who_pays.figure_name(first.price, first.row)
            yield f"{name} in {first.unit}", first.gross


def index_chart(sheet: NetworkContext) -> Chart | None:
    """The chart of how far each index lies from its base value."""
    values, rows = [], []
    for label, base, current in _index_levels(sheet):
        percent = round_to((current.value / Fraction(base) - 1) * 100, 1)
        values.append(Bar(label, percent))
        rows.append(Row([label, base, input_cell(current), Signed(percent)]))
    if not rows:
        return None
    return bars("Abstand der Indizes zum Basiswert", values, "%", table("", _INDEX_COLUMNS, rows))


def _index_levels(sheet: NetworkContext) -> list[tuple[str, Decimal, FormulaInput]]:
    """Each index's label, base and current value. One that several prices use alike comes once."""
    levels = {}
    for price_id in sheet.clause_ids:
        inputs = PriceInputs(sheet, price_id, sheet.network)
        for name, symbol in inputs.symbols.items():
            base = symbol.base.on(inputs.day)
            current = inputs.given(Name(name))
            if base and current:
                label = german.with_symbol(symbol.name, name)
                levels[name, base, current.value] = label, base, current
    return list(levels.values())


def change_charts(changes: list[ExplainedChange]) -> Iterator[Chart]:
    """A chart for each price's change, with a bar for each reason."""
    for change in changes:
        values = [Bar(_short_name(reason.name), reason.amount) for reason in change.reasons]
        yield bars(change.subject, values, change.unit, replace(change.table, title=""))


def _short_name(name: str) -> str:
    """A name from the tariff without its addition in brackets: "Erdgas" for "Erdgas (Börse)"."""
    short, _bracket, _addition = german.single_spaced(name).partition(" (")
    return short
