"""A dated symbol's table of years."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, input_cell
from preisblatt.documents.wording import german
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.prices.statutory import timeline, unit_of
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.formula.tree import Name, as_text
from preisblatt.tariff.model.symbols import Symbol


def dated_tables(inputs: PriceInputs) -> Iterator[Table]:
    for name, symbol in inputs.scope.symbols(inputs.price.formula).items():
        if symbol.table:
            tables = ((key, _table(inputs, name, quote)) for key, quote in inputs.quotes.items())
            for networks, each in inputs.sheet.alike(tables, repr):
                yield replace(each, title=f"{symbol.name} im Zeitverlauf {networks}".strip())


def _table(inputs: PriceInputs, name: str, quote: Quote) -> Table:
    parts = inputs.sheet.pricer.calculators[quote.network].scopes[inputs.id].definitions
    symbols = {key: part for key, part in parts.items() if isinstance(part, Symbol)}
    shown = {key: symbols[key] for key in (name, *symbols[name].table_with)}
    days = [*timeline(symbols[name]).days, *symbols[name].means.days]
    days = [day for day in days if inputs.given(Name(name), quote, day)]
    yearly = days == [date(days[0].year + n, 1, 1) for n in range(len(days))]
    rows = [
        Row(
            [
                str(day.year) if yearly else german.short_day(day),
                *(input_cell(inputs.given(Name(key), quote, day)) for key in shown),
            ]
        )
        for day in days
    ]
    columns = [
        Column(part.name or key, "figure", unit_of(part) or "") for key, part in shown.items()
    ]
    names = {Name(key): str(part.name or key) for key, part in parts.items()}
    notes = (
        f"{part.name or key} = {as_text(part.formula.root, names).replace(' * ', ' · ')}."
        for key, part in shown.items()
        if part.formula
    )
    return table("", [Column("Jahr" if yearly else "Gültig ab", "date"), *columns], rows, notes)
