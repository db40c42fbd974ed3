"""The annex: the values behind each mean."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from markupsafe import Markup

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import formula_html, german
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.exact import total
from preisblatt.pricing.prices.display_places import LEAST_PLACES, show
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.pricing.prices.trace import FormulaInput, Mean
from preisblatt.reading.series.values import Observation
from preisblatt.tariff.model.symbols import Symbol

_MOST_COLUMNS = 6
_PERIODS = {1: "Monat", 3: "Quartal", 12: "Jahr"}

MeanInput = tuple[FormulaInput, Mean]


def annex_tables(sheet: SheetContext) -> Iterator[Table]:
    """Means over the same months share a table."""
    groups: dict[object, dict[object, MeanInput]] = {}
    for quote in sheet.period.quotes:
        for name, given in quote.net.working.all_inputs().items() if quote.net.working else ():
            if mean := given.mean:
                same = (
                    given.target.id,
                    given.value,
                    tuple(each.figures for each in mean.observations),
                )
                shape = mean.window, len(mean.observations), mean.weights, _is_daily(mean) and same
                if name.previous:
                    given = replace(given, target=replace(given.target, id=f"{name.name}_alt"))
                groups.setdefault(shape, {})[same] = given, mean
    for group in groups.values():
        entries = list(group.values())
        for start in range(0, len(entries), _MOST_COLUMNS):
            yield _table(entries[start : start + _MOST_COLUMNS])


def _is_daily(mean: Mean) -> bool:
    return any(len(each.figures) > 1 for each in mean.observations)


def _table(entries: list[MeanInput]) -> Table:
    first = entries[0][1]
    daily, weights = _is_daily(first), first.weights
    counts = [Decimal(len(each.figures)) for each in first.observations]
    rows = [
        Row(
            [
                german.period_name(each.span),
                weights[n] if weights else "",
                counts[n] if daily else "",
                *(_value(mean.observations[n]) for _given, mean in entries),
            ]
        )
        for n, each in enumerate(first.observations)
    ]
    sums = [_sum(mean) for _given, mean in entries]
    label = "Summe (Werte mal Gewicht)" if weights else "Summe"
    rows.append(
        Row(
            [label, total(weights) if weights else "", total(counts) if daily else "", *sums], "sum"
        )
    )
    rows += _results(entries)
    columns = [
        Column(_PERIODS[first.observations[0].span.length], "date"),
        Column("Gewicht", "figure", optional=True),
        Column("Notierungen", "figure", optional=True),
    ]
    columns += [
        Column(formula_html.symbol(given.target.id), "figure", _scale(given, mean))
        for given, mean in entries
    ]
    legend = (
        Markup("{}: {}").format(formula_html.symbol(g.target.id), g.target.definition.name)
        for g, _mean in entries
    )
    notes: list[str] = [Markup("; ").join(legend) + "."]
    if any(given.provisional for given, _mean in entries):
        notes.append("p: vorläufiger Wert.")
    return table(german.span(first.window), columns, rows, notes)


def _value(observation: Observation) -> str | Decimal:
    figure = total(observation.figures)
    return f"p{german.NBSP}{german.number(figure)}" if observation.provisional else figure


def _sum(mean: Mean) -> str | Decimal:
    if not mean.weights:
        return total(figure for each in mean.observations for figure in each.figures)
    return formula_html.figure(show(mean.raw * Fraction(total(mean.weights)), 8))


def _results(entries: list[MeanInput]) -> Iterator[Row]:
    def unrounded(value: Fraction, given: FormulaInput) -> str:
        definition = given.target.definition
        return formula_html.figure(
            show(value, max(LEAST_PLACES, *(stage.places + 2 for stage in definition.round), 0))
        )

    yield Row(["Mittel", "", "", *(unrounded(mean.raw, given) for given, mean in entries)])
    if any(mean.chain_factor for _given, mean in entries):
        yield Row(
            ["Verkettungsfaktor", "", "", *(mean.chain_factor or "–" for _given, mean in entries)]
        )
    used = (
        unrounded(given.value, given) if given.figure is None else given.figure
        for given, _mean in entries
    )
    yield Row(["Wert in der Formel", "", "", *used], "total")


def _scale(given: FormulaInput, mean: Mean) -> str:
    if _is_daily(mean):
        return "Summe der Notierungen"
    definition = given.target.definition
    unit = unit_of(definition) if isinstance(definition, Symbol) else None
    return f"{mean.base_year} = 100" if mean.base_year else unit or ""
