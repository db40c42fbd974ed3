"""The price-change clause: one section for each price."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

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
from preisblatt.documents.wording import formula_html, german, sentences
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
    number: str
    title: str
    text: Markup
    rules: Markup
    examples: list[WorkedExample]
    row_table: Table | None
    symbols: list[SymbolRow]
    derived: list[WorkedExample]
    tables: list[Table]


def clauses(sheet: SheetContext) -> Iterator[Clause]:
    shown_by: dict[object, str] = {}  # What several prices share is printed under the first.
    for name in sheet.clause_ids:
        inputs = PriceInputs(sheet, name)
        price, derived = inputs.price, dict(_derived(inputs))
        owners = {key: shown_by.setdefault(tuple(each), name) for key, each in derived.items()}
        elsewhere = {key: sheet.link(owner) for key, owner in owners.items() if owner != name}
        yield Clause(
            sheet.numbers[name],
            price.name,
            sheet.paragraphs(price.text, name),
            rules(sheet, name),
            _examples(inputs),
            _row_table(sheet, inputs.rows) if price.rows and price.formula else None,
            list(symbol_rows(inputs, elsewhere)) if price.formula else [],
            [example for key, each in derived.items() if key not in elsewhere for example in each],
            [each for each in dated_tables(inputs) if shown_by.setdefault(each, name) == name],
        )


def rules(sheet: SheetContext, name: str) -> Markup:
    """When the price is adjusted, from which months, and how it is rounded."""
    return Markup(" ").join(_rules(sheet, name, sheet.terms.prices[name]))


def _rules(sheet: SheetContext, name: str, price: PriceDefinition) -> Iterator[str]:
    if price.formula or price.adjusts:
        yield german.unbroken(f"{sentences.adjustment(price)} {sentences.lifetime(price)}".strip())
    if not price.formula:
        return
    groups: dict[tuple[str, str], list[Markup]] = {}
    for key, symbol in Scope(sheet.terms, name).symbols(price.formula).items():
        if symbol.window:
            window = sentences.window(symbol.window, price.adjusts, bool(symbol.month_weights))
            rounded = f". Der Wert wird {sentences.rounding(symbol.round)}" if symbol.round else ""
            groups.setdefault((window + _quotes_taken(symbol), rounded), []).append(
                formula_html.symbol(key)
            )
    for (window, rounded), names in groups.items():
        yield Markup("Für {} gilt {}{}.").format(
            Markup(german.listing(names)), german.unbroken(window), rounded
        )
    yield f"Das Ergebnis der Formel wird {sentences.rounding(price.round)}."


def _quotes_taken(symbol: Symbol) -> str:
    daily = symbol.series.entries[-1].value.daily if symbol.series else None
    return {
        "all": " (alle Tagesnotierungen)",
        "first": " (erste Notierung jedes Monats)",
        None: "",
    }[daily]


def _examples(inputs: PriceInputs) -> list[WorkedExample]:
    examples = []
    for network, rows in inputs.rows:
        quote = next((each for each in rows if each.net.working), rows[0])
        if quote.net.working:
            row = sentences.row_name(quote.price, quote.row)
            examples.append(
                (network, price_example(row, quote, quote.net.working, inputs.places[network]))
            )
        elif quote.price.formula:
            examples.append(
                (
                    network,
                    WorkedExample(
                        "", (formula_line(quote.id, quote.price.formula),), _why_no_example(quote)
                    ),
                )
            )
    return _titled(inputs.sheet, examples, "Rechenbeispiel: ")


def _titled(
    sheet: SheetContext, examples: list[tuple[str | None, WorkedExample]], prefix: str = ""
) -> list[WorkedExample]:
    titled = []
    for networks, example in sheet.alike(examples, lambda example: example):
        title = ", ".join(filter(None, (example.title, networks)))
        titled.append(replace(example, title=title and prefix + title))
    return titled


def _why_no_example(quote: Quote) -> str:
    if quote.net.origin == "base":
        return "Bis zur ersten Anpassung gilt der Basispreis."
    return (
        f"Der Preis ab {german.day(quote.net.since)} wurde gesondert ermittelt. Ein Rechenbeispiel "
        "entfällt, weil für dieses Blatt nicht alle Werte der Formel vorliegen."
    )


def _row_table(sheet: SheetContext, by_network: list[tuple[str | None, list[Quote]]]) -> Table:
    def cells(quotes: list[Quote]) -> tuple[tuple[str | Decimal, ...], ...]:
        return tuple(map(_row_cells, quotes))

    price = by_network[0][1][0].price
    rows = [
        Row([line[0], networks, *line[1:]])
        for networks, quotes in sheet.alike(by_network, cells)
        for line in cells(quotes)
    ]
    columns = [Column(sentences.MEASURES.get(price.by or "", "Leistung")), NETWORK]
    columns += [
        Column(title, "figure", optional=True)
        for title in ("Basispreis", "Voriger Preis", "Ergebnis")
    ]
    worked = any(quote.net.working for _key, quotes in by_network for quote in quotes)
    lead = "Dieselbe Rechnung ergibt für alle Zeilen:" if worked else ""
    return table("", [*columns, Column("Preis netto", "key"), UNIT], rows, lead=lead)


def _row_cells(quote: Quote) -> tuple[str | Decimal, ...]:
    net, working = quote.net, quote.net.working
    base = quote.price.line(quote.row).base.on(net.adjusted or net.since)
    previous = working.all_inputs().get(Name(quote.id, previous=True)) if working else None
    return (
        sentences.row_name(quote.price, quote.row),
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
