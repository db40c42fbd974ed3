"""The annex: the values behind each mean."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import formula_html, german, phrases
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.exact import total
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.display_places import LEAST_PLACES, show
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.pricing.prices.trace import FormulaInput, Mean
from preisblatt.reading.series.values import Observation

_MOST_COLUMNS = 6
_PERIODS = {1: "Monat", 3: "Quartal", 12: "Jahr"}


class MeanInput(NamedTuple):
    """An input that is a mean. Each has a column in the annex."""

    symbol: str
    given: FormulaInput
    mean: Mean
    networks: str  # that have it, unless all do


def annex_tables(sheet: SheetContext) -> Iterator[Table]:
    """The tables of the annex. Means over the same months share one."""
    for group in grouped((_table_key(entry), entry) for entry in _mean_inputs(sheet)).values():
        entries = list({_column_key(entry): entry for entry in group}.values())
        for start in range(0, len(entries), _MOST_COLUMNS):
            yield _table(entries[start : start + _MOST_COLUMNS])


def _mean_inputs(sheet: SheetContext) -> Iterator[MeanInput]:
    found = []
    for quote in sheet.period.quotes:
        for name, given in quote.inputs.items():
            if given.mean and given.origin != "key_date":
                symbol = f"{name.name}_alt" if name.previous else given.target.id
                found.append((MeanInput(symbol, given, given.mean, ""), quote.network))
    users = grouped((_column_key(entry), network) for entry, network in found)
    for entry, _network in found:
        networks = list(dict.fromkeys(users[_column_key(entry)]))
        yield entry._replace(networks=sheet.network_names(networks))


def _column_key(entry: MeanInput) -> object:
    """What must agree for two inputs to be printed once."""
    figures = tuple(observation.figures for observation in entry.mean.observations)
    return entry.given.target.id, entry.given.value, figures


def _table_key(entry: MeanInput) -> object:
    """What must agree for two inputs to share a table."""
    mean = entry.mean
    # Daily quotations stand alone, since a table has one column for their number.
    alone = _column_key(entry) if _is_daily(mean) else None
    return mean.window, len(mean.observations), mean.weights, alone


def _is_daily(mean: Mean) -> bool:
    return any(len(observation.figures) > 1 for observation in mean.observations)


def _table(entries: list[MeanInput]) -> Table:
    first = entries[0].mean
    columns = [
        Column(_PERIODS[first.observations[0].span.length], "date"),
        Column("Gewicht", "figure", optional=True),
        Column("Notierungen", "figure", optional=True),
    ]
    for entry in entries:
        html, text = formula_html.symbol(entry.symbol), formula_html.symbol_text(entry.symbol)
        columns.append(
            Column(
                html, "figure", german.with_commas(entry.networks, _scale(entry)), plain_title=text
            )
        )
    rows = [*_value_rows(entries), _sum_row(entries), *_result_rows(entries)]
    return table(german.span(first.window), columns, rows, _notes(entries))


def _value_rows(entries: list[MeanInput]) -> Iterator[Row]:
    first = entries[0].mean
    daily = _is_daily(first)
    for index, observation in enumerate(first.observations):
        weight = first.weights[index] if first.weights else ""
        quotations = Decimal(len(observation.figures)) if daily else ""
        values = [_value(entry.mean.observations[index]) for entry in entries]
        yield Row([german.period_name(observation.span), weight, quotations, *values])


def _sum_row(entries: list[MeanInput]) -> Row:
    first = entries[0].mean
    label = "Summe (Werte mal Gewicht)" if first.weights else "Summe"
    weight = total(first.weights) if first.weights else ""
    count = sum(len(observation.figures) for observation in first.observations)
    quotations = Decimal(count) if _is_daily(first) else ""
    sums = [_sum(entry.mean) for entry in entries]
    return Row([label, weight, quotations, *sums], "sum")


def _result_rows(entries: list[MeanInput]) -> Iterator[Row]:
    means = [_unrounded(entry.mean.raw, entry.given) for entry in entries]
    yield Row(["Mittel", "", "", *means])
    if any(entry.mean.chain_factor for entry in entries):
        factors = [entry.mean.chain_factor or "–" for entry in entries]
        yield Row(["Verkettungsfaktor", "", "", *factors])
    used = [_value_in_formula(entry.given) for entry in entries]
    yield Row(["Wert in der Formel", "", "", *used], "total")


def _notes(entries: list[MeanInput]) -> list[str]:
    names = [(entry.symbol, entry.given.target.definition.name) for entry in entries]
    legend = [Markup("{}: {}").format(formula_html.symbol(sign), name) for sign, name in names]
    notes: list[str] = [Markup("; ").join(dict.fromkeys(legend)) + "."]
    if any(entry.given.provisional for entry in entries):
        notes.append(phrases.PROVISIONAL_MARK)
    return notes


def _value(observation: Observation) -> str | Decimal:
    figure = total(observation.figures)
    return f"p{german.NBSP}{german.number(figure)}" if observation.provisional else figure


def _sum(mean: Mean) -> str | Decimal:
    if not mean.weights:
        return total(figure for observed in mean.observations for figure in observed.figures)
    return formula_html.figure(show(mean.raw * Fraction(total(mean.weights)), 8))


def _value_in_formula(given: FormulaInput) -> str | Decimal:
    return _unrounded(given.value, given) if given.figure is None else given.figure


def _unrounded(value: Fraction, given: FormulaInput) -> str:
    """A value with at least two places more than the input is rounded to."""
    places = [stage.places + 2 for stage in given.target.definition.round]
    return formula_html.figure(show(value, max([LEAST_PLACES, *places])))


def _scale(entry: MeanInput) -> str:
    """What a column's figures are measured in."""
    if _is_daily(entry.mean):
        return "Summe der Notierungen"
    if entry.mean.base_year:
        return f"{entry.mean.base_year} = 100"
    return unit_of(entry.given.target.definition) or ""
