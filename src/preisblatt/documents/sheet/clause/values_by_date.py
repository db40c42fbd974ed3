"""A dated symbol's table of years, which run across the page."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, input_cell, variants
from preisblatt.documents.wording import german
from preisblatt.documents.wording.tables import Column, Row, Table, table, with_detail
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.statutory import timeline, unit_of
from preisblatt.tariff.formula.tree import Formula, Name, as_text
from preisblatt.tariff.model.symbols import Symbol

_MOST_YEARS, _MOST_DAYS = 8, 6  # columns in one table


def dated_tables(
    users: Sequence[PriceInputs], names: Collection[str] | None = None
) -> Iterator[Table]:
    """The values over time of these symbols, or else of each that asks for a table."""
    asking = (
        (name, user)
        for user in users
        for name, symbol in user.symbols.items()
        if (symbol.table if names is None else name in names)
    )
    for name, group in grouped(asking).items():
        for scope, (first, *further) in variants(group, partial(_tables, name=name)):
            yield replace(first, title=german.with_commas(first.title, scope))
            yield from further


def _tables(inputs: PriceInputs, name: str) -> tuple[Table, ...]:
    """One table, or several where a line cannot hold all days."""
    parts = inputs.scope.definitions
    symbols = {key: part for key, part in parts.items() if isinstance(part, Symbol)}
    shown = {key: symbols[key] for key in (name, *symbols[name].table_with)}
    days = _days(inputs, name, symbols[name])
    yearly = days == [date(days[0].year + n, 1, 1) for n in range(len(days))]
    most = _MOST_YEARS if yearly else _MOST_DAYS
    tables = []
    for start in range(0, max(len(days), 1), most):
        some = days[start : start + most]
        columns = [Column("Jahr" if yearly else "Gültig ab", "series")]
        columns += [Column(str(d.year) if yearly else german.short_day(d), "figure") for d in some]
        rows = []
        for key, symbol in shown.items():
            label = with_detail(symbol.name or key, unit_of(symbol))
            is_own = key == name or symbol.table
            rows.append(Row([label, *(_value(inputs, key, symbol, day, is_own) for day in some)]))
        tables.append(table("", columns, rows))
    tables[0] = replace(tables[0], title=f"{symbols[name].name} im Zeitverlauf")
    tables[-1] = replace(tables[-1], notes=tuple(_formulas(inputs, shown)))
    return tuple(tables)


def _days(inputs: PriceInputs, name: str, symbol: Symbol) -> list[date]:
    last = inputs.sheet.pricer.last_known
    days = [day for day in (*timeline(symbol).days, *symbol.means.days) if day <= last]
    if symbol.has_monthly_values:
        return [day for day in days if timeline(symbol).on(day) is not None]
    return [day for day in days if inputs.given(Name(name), day)]


def _value(
    inputs: PriceInputs, name: str, symbol: Symbol, day: date, is_own: bool
) -> str | Decimal:
    # The formula takes monthly values from other days, but the table shows when they held.
    held = timeline(symbol).on(day) if is_own and symbol.has_monthly_values else None
    return input_cell(inputs.given(Name(name), day)) if held is None else held


def _formulas(inputs: PriceInputs, shown: dict[str, Symbol]) -> Iterator[str]:
    names = {Name(key): str(part.name or key) for key, part in inputs.scope.definitions.items()}
    for key, symbol in shown.items():
        if symbol.formula:
            yield f"{symbol.name or key} = {_in_words(symbol.formula, names)}."


def _in_words(formula: Formula, names: dict[Name, str]) -> str:
    """A formula with `names` for its symbols, such as "Emissionsfaktor · CO₂-Preis"."""
    # The names go in last, since one may hold an asterisk of its own.
    fields = {name: f"{{{index}}}" for index, name in enumerate(formula.names)}
    pattern = as_text(formula.root, fields).replace("*", "·")
    return pattern.format(*(names.get(name, name) for name in formula.names))
