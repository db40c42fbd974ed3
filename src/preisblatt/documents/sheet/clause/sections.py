"""The price-change clause: one section for each price."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs
from preisblatt.documents.sheet.clause.symbol_table import SymbolRow, symbol_rows
from preisblatt.documents.sheet.clause.values_by_date import dated_tables
from preisblatt.documents.sheet.clause.worked_examples import (
    WorkedExample,
    formula_line,
    price_example,
    symbol_example,
)
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.price_tables import NETWORK, UNIT
from preisblatt.documents.wording import formula_html, german, sentences, who_pays, windows
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.pricing.prices.display_places import show_result
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import Symbol


@dataclass(frozen=True)
class Clause:
    """One price's section: its text, rules, worked examples and symbols."""

    number: str
    title: str
    text: Markup
    rules: Markup
    examples: list[WorkedExample]
    row_table: Table | None
    symbols: list[SymbolRow]
    derived: list[WorkedExample]
    tables: list[Table]


class _RowResult(NamedTuple):
    """The cells that show one row's calculation; what does not apply is empty."""

    name: str
    base: str | Decimal
    previous: str | Decimal
    result: str
    net: Decimal
    unit: str


def clauses(sheet: SheetContext) -> Iterator[Clause]:
    """A section for each price that has a formula or a text."""
    shown_by: dict[object, str] = {}  # What several prices share is printed under the first.
    for name in sheet.clause_ids:
        yield _clause(PriceInputs(sheet, name), shown_by)


def _clause(inputs: PriceInputs, shown_by: dict[object, str]) -> Clause:
    """One price's section. What it is the first to print is entered in `shown_by`."""
    sheet, price = inputs.sheet, inputs.price
    derived = []
    derived_elsewhere = {}
    for symbol_id, examples in _derived(inputs):
        owner = shown_by.setdefault(tuple(examples), inputs.id)
        if owner == inputs.id:
            derived += examples
        else:
            derived_elsewhere[symbol_id] = sheet.link(owner)
    tables = []
    for each in dated_tables(inputs):
        owner = shown_by.setdefault(each, inputs.id)
        if owner == inputs.id:
            tables.append(each)
    return Clause(
        number=sheet.numbers[inputs.id],
        title=who_pays.price_name(price),
        text=sheet.paragraphs(price.text, inputs.id),
        rules=rules(sheet, inputs.id),
        examples=_examples(inputs),
        row_table=_row_table(inputs) if price.rows and price.formula else None,
        symbols=list(symbol_rows(inputs, derived_elsewhere)) if price.formula else [],
        derived=derived,
        tables=tables,
    )


def rules(sheet: SheetContext, name: str) -> Markup:
    """Who pays the price, when it is adjusted, from which months, and how it is rounded."""
    return Markup(" ").join(_rules(sheet, name, sheet.terms.prices[name]))


def _rules(sheet: SheetContext, name: str, price: PriceDefinition) -> Iterator[str]:
    conditions = [
        (network, who_pays.condition_sentence(rows[0].price))
        for network, rows in sheet.rows_by_network(name)
    ]
    for networks, sentence in sheet.alike(conditions):
        if sentence:
            yield german.unbroken(f"{networks}: {sentence}" if networks else sentence)
    if price.formula or price.adjusts:
        yield german.unbroken(f"{sentences.adjustment(price)} {sentences.lifetime(price)}".strip())
    if not price.formula:
        return
    groups: dict[tuple[str, str], list[Markup]] = {}
    symbols = Scope(sheet.terms, name).symbols(price.formula)
    for key, symbol in symbols.items():
        if symbol.window:
            window = windows.window(symbol, price.adjusts)
            rounded = f". Der Wert wird {sentences.rounding(symbol.round)}" if symbol.round else ""
            groups.setdefault((window + _quotes_taken(symbol), rounded), []).append(
                formula_html.symbol(key)
            )
    for (window, rounded), names in groups.items():
        yield Markup("Für {} gilt {}{}.").format(
            Markup(german.listing(names)), german.unbroken(window), rounded
        )
    yield f"Das Ergebnis der Formel wird {sentences.rounding(price.round)}."
    if any(symbol.is_known_late for symbol in symbols.values()):
        yield "Endgültig steht der Preis erst fest, wenn die Werte all dieser Monate vorliegen."


def _quotes_taken(symbol: Symbol) -> str:
    daily = symbol.series.entries[-1].value.daily if symbol.series else None
    if daily == "all":
        return " (alle Tagesnotierungen)"
    if daily == "first":
        return " (erste Notierung jedes Monats)"
    return ""


def _examples(inputs: PriceInputs) -> list[WorkedExample]:
    examples = []
    for network, rows in inputs.rows:
        quote = next((each for each in rows if each.net.working), rows[0])
        if quote.net.working:
            row = who_pays.row_name(quote.price, quote.row)
            example = price_example(row, quote, quote.net.working, inputs.places[network])
            examples.append((network, example))
        elif quote.price.formula:
            formula = formula_line(quote.id, quote.price.formula)
            examples.append((network, WorkedExample("", (formula,), _why_no_example(quote))))
    return _titled(inputs.sheet, examples, "Rechenbeispiel: ")


def _titled(
    sheet: SheetContext, examples: list[tuple[str | None, WorkedExample]], prefix: str = ""
) -> list[WorkedExample]:
    titled = []
    for networks, example in sheet.alike(examples):
        title = german.with_commas(example.title, networks)
        titled.append(replace(example, title=prefix + title if title else ""))
    return titled


def _why_no_example(quote: Quote) -> str:
    if quote.net.origin == "base":
        return "Bis zur ersten Anpassung gilt der Basispreis."
    if quote.net.provisional:
        return (
            f"Der Preis ab {german.day(quote.net.since)} ist vorläufig. Er wird nach der Formel "
            "berechnet, sobald alle ihre Werte vorliegen."
        )
    return (
        f"Der Preis ab {german.day(quote.net.since)} wurde gesondert ermittelt. Ein Rechenbeispiel "
        "entfällt, weil für dieses Blatt nicht alle Werte der Formel vorliegen."
    )


def _row_table(inputs: PriceInputs) -> Table:
    """The result of the formula for each row of a price."""
    by_network = [(key, tuple(map(_row_result, quotes))) for key, quotes in inputs.rows]
    rows = []
    for networks, results in inputs.sheet.alike(by_network):
        for name, base, previous, result, net, unit in results:
            rows.append(Row([name, networks, base, previous, result, net, unit]))
    by = inputs.first.price.by
    columns = [
        Column(by.name if by else "Leistung"),
        NETWORK,
        Column("Basispreis", "figure", optional=True),
        Column("Voriger Preis", "figure", optional=True),
        Column("Ergebnis", "figure", optional=True),
        Column("Preis netto", "key"),
        UNIT,
    ]
    worked = any(quote.net.working for _key, quotes in inputs.rows for quote in quotes)
    lead = "Dieselbe Rechnung ergibt für alle Zeilen:" if worked else ""
    return table("", columns, rows, lead=lead)


def _row_result(quote: Quote) -> _RowResult:
    net, working = quote.net, quote.net.working
    base = quote.price.line(quote.row).base.on(net.adjusted or net.since)
    previous = working.all_inputs().get(Name(quote.id, previous=True)) if working else None
    return _RowResult(
        who_pays.row_name(quote.price, quote.row),
        "" if base is None else base,
        "" if previous is None or previous.figure is None else previous.figure,
        formula_html.figure(show_result(working, quote)) if working else "",
        net.figure,
        quote.unit.text,
    )


def _derived(inputs: PriceInputs) -> Iterator[tuple[str, list[WorkedExample]]]:
    """The working of each derived symbol."""
    for name, symbol in inputs.scope.symbols(inputs.price.formula).items():
        if not symbol.formula:
            continue
        title, examples = f"Herleitung: {symbol.name}", []
        for network, quote in inputs.quotes.items():
            found = inputs.given(Name(name), quote)
            if found and found.working:
                example = symbol_example(
                    title, name, found.working, inputs.places[network], unit_of(symbol)
                )
            else:
                example = WorkedExample(title, (formula_line(name, symbol.formula),))
            examples.append((network, example))
        yield name, _titled(inputs.sheet, examples)
