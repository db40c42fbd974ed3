"""A dated symbol's table of years."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, input_cell
from preisblatt.documents.wording import formula_text, german
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.prices.statutory import timeline, unit_of
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.symbols import Symbol


def dated_tables(inputs: PriceInputs) -> Iterator[Table]:
    """The values over time of each symbol that asks for a table."""
    for name, symbol in inputs.scope.symbols(inputs.price.formula).items():
        if symbol.table:
            tables = [(key, _table(inputs, name, quote)) for key, quote in inputs.quotes.items()]
            for networks, each in inputs.sheet.alike(tables):
                yield replace(each, title=f"{symbol.name} im Zeitverlauf {networks}".strip())


def _table(inputs: PriceInputs, name: str, quote: Quote) -> Table:
    parts = inputs.sheet.period.calculators[quote.network].scopes[inputs.id].definitions
    symbols = {key: part for key, part in parts.items() if isinstance(part, Symbol)}
    shown = {key: symbols[key] for key in (name, *symbols[name].table_with)}
    days = [*timeline(symbols[name]).days, *symbols[name].means.days]
    in_force = timeline(symbols[name]) if symbols[name].has_monthly_values else None
    if in_force:  # The formula takes them from other days, but the table shows when they held.
        days = [day for day in days if in_force.on(day) is not None]
    else:
        days = [day for day in days if inputs.given(Name(name), quote, day)]
    yearly = days == [date(days[0].year + n, 1, 1) for n in range(len(days))]
    rows = []
    for day in days:
        label = str(day.year) if yearly else german.short_day(day)
        if in_force and (value := in_force.on(day)) is not None:
            rows.append(Row([label, value]))
        else:
            values = [input_cell(inputs.given(Name(key), quote, day)) for key in shown]
            rows.append(Row([label, *values]))
    columns = [Column("Jahr" if yearly else "Gültig ab", "date")]
    names = {Name(key): str(part.name or key) for key, part in parts.items()}
    notes = []
    for key, symbol in shown.items():
        title = symbol.name or key
        columns.append(Column(title, "figure", unit_of(symbol) or ""))
        if symbol.formula:
            notes.append(f"{title} = {formula_text.in_words(symbol.formula.root, names)}.")
    return table("", columns, rows, notes)
