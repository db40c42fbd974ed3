"""The price-change clause: a section for each price, and one for what their formulas share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, variants
from preisblatt.documents.sheet.clause.shared_rules import at_prices, shared_rules
from preisblatt.documents.sheet.clause.symbol_table import UNKNOWN, SymbolRow, symbol_rows
from preisblatt.documents.sheet.clause.values_by_date import dated_tables
from preisblatt.documents.sheet.clause.worked_examples import (
    WorkedExample,
    derivations,
    formula_line,
    price_example,
)
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import formula_html, german, nouns, phrases, sentences, who_pays
from preisblatt.documents.wording.tables import NETWORK, UNIT, Column, Row, Table, table
from preisblatt.pricing.prices.display_places import show_result
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name


@dataclass(frozen=True)
class Clause:
    """One section: a price with its worked examples, or the symbols of all prices."""

    number: str
    title: str
    text: Markup
    rules: Markup
    examples: list[WorkedExample] = field(default_factory=list)
    row_table: Table | None = None
    symbols: list[SymbolRow] = field(default_factory=list)
    derived: list[WorkedExample] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)


def clause_context(sheet: SheetContext) -> dict[str, Any]:
    """The sections of the clause, and the sentences above them."""
    by_price = [price_inputs(sheet, name) for name in sheet.clause_ids]
    clauses = [_price_section(networks) for networks in by_price]
    users = [inputs for networks in by_price for inputs in networks if inputs.price.formula]
    lead: list[str] = [phrases.CLAUSE_LEAD if users else phrases.CLAUSE_LEAD_WITHOUT_FORMULA]
    if users:
        shared = _shared_section(users, f"2.{len(clauses) + 1}")
        clauses.append(shared)
        if shared.symbols:
            link = Markup('<a href="#abschnitt-{0}">Abschnitt\u00a0{0}</a>').format(shared.number)
            lead.append(Markup(phrases.SEE_SYMBOLS).format(section=link))
    if lacking := [user for user in users if all(quote.lacks_inputs for quote in user.rows)]:
        lead.append(phrases.NO_EXAMPLE.format(prices=at_prices(lacking)))
        lead.append(phrases.PRICES_IN_PART_ONE)
    return {"clauses": clauses, "clause_lead": Markup(" ").join(map(german.as_html, lead))}


def price_inputs(sheet: SheetContext, price_id: str) -> list[PriceInputs]:
    return [PriceInputs(sheet, price_id, network) for network in sheet.networks]


def _price_section(networks: Sequence[PriceInputs]) -> Clause:
    sheet, price_id, price = networks[0].sheet, networks[0].id, networks[0].price
    return Clause(
        number=sheet.numbers[price_id],
        title=sheet.price_name(price_id),
        text=sheet.paragraphs(price.text, price_id),
        rules=price_rules(networks),
        examples=price_examples(networks) if price.formula else [],
        row_table=row_table(networks) if price.rows and price.formula else None,
    )


def _shared_section(users: Sequence[PriceInputs], number: str) -> Clause:
    symbols = list(symbol_rows(users))
    notes = " ".join(notes_on_symbols(symbols))
    return Clause(
        number=number,
        title="Zeichen, Quellen und Rundung" if symbols else "Rundung",
        text=Markup('<p class="lead">{}</p>').format(notes) if notes else Markup(),
        rules=shared_rules(users),
        symbols=symbols,
        derived=list(derivations(users)),
        tables=list(dated_tables(users)),
    )


def notes_on_symbols(symbols: list[SymbolRow]) -> Iterator[str]:
    if any(row.base for row in symbols):
        yield phrases.ZERO_MEANS_BASE
    if any(figure == UNKNOWN for row in symbols for _scope, figure in (*row.base, *row.current)):
        yield phrases.DASH_MEANS_UNKNOWN


def price_rules(networks: Sequence[PriceInputs]) -> Markup:
    return Markup(" ").join(german.as_html(rule) for rule in _rules(networks) if rule)


def _rules(networks: Sequence[PriceInputs]) -> Iterator[str]:
    """Who pays the price, what its signs stand for, and when it is adjusted."""
    price, sign = networks[0].price, formula_html.symbol(networks[0].id)
    conditions = variants(networks, lambda inputs: who_pays.condition_sentence(inputs.price))
    for scope, sentence in conditions:
        yield f"{scope}: {sentence}" if scope and sentence else sentence
    if price.formula:
        noun = nouns.of_price_alone(price)
        subject = Markup("{} ({})").format(german.capitalised(str(noun)), sign)
        yield sentences.adjustment(price, subject, noun.is_plural)
        yield _base_price(networks)
    elif price.adjusts:
        yield sentences.adjustment(price)
    if price.formula or price.adjusts:
        yield sentences.lifetime(price)
    if any(symbol.is_known_late for inputs in networks for symbol in inputs.symbols.values()):
        yield phrases.KNOWN_LATE


def _base_price(networks: Sequence[PriceInputs]) -> str:
    price, name = networks[0].price, Name(networks[0].id + BASE)
    sign = formula_html.symbol(name)
    if price.rows:
        has_bases = any(price.line(row).base for row in price.row_indices)
        return Markup(phrases.BASE_PRICES_IN_TABLE).format(sign=sign) if has_bases else ""
    if not price.base:
        return ""
    figures = [
        Markup("{}\u00a0{}{}").format(figure, price.unit.text, f" ({scope})" if scope else "")
        for scope, figure in variants(networks, lambda inputs: inputs.figure(name))
        if figure
    ]
    listed = Markup(german.listing(figures))
    return Markup(phrases.BASE_PRICE).format(sign=sign, figures=listed) if figures else ""


def price_examples(networks: Sequence[PriceInputs]) -> list[WorkedExample]:
    examples = []
    for scope, example in variants(networks, _example):
        title = german.with_commas(example.title, scope)
        examples.append(replace(example, title=f"Rechenbeispiel: {title}" if title else ""))
    return examples


def _example(inputs: PriceInputs) -> WorkedExample:
    quote = next((row for row in inputs.rows if row.net.working), inputs.first)
    if quote.net.working:
        row = who_pays.row_name(quote.price, quote.row)
        return price_example(row, quote, quote.net.working, inputs.places)
    assert inputs.price.formula
    return WorkedExample("", (formula_line(inputs.id, inputs.price.formula),), _status(quote))


def _status(quote: Quote) -> str:
    """Why a formula is not applied yet. That inputs are lacking is said once for all prices."""
    if quote.net.origin == "base":
        return phrases.BASE_PRICE_UNTIL_ADJUSTED
    if quote.net.provisional:
        return phrases.PROVISIONAL_UNTIL_COMPUTED.format(day=german.day(quote.net.since))
    return ""


def row_table(networks: Sequence[PriceInputs]) -> Table:
    """The result of the formula for each row of a price."""
    rows = []
    for scope, results in variants(networks, lambda inputs: tuple(map(_row_result, inputs.rows))):
        rows += [Row([name, scope, *figures]) for name, *figures in results]
    by = networks[0].price.by
    columns = [
        Column(by.name if by else "Leistung"),
        NETWORK,
        Column("Basispreis", "figure", optional=True),
        Column("Voriger Preis", "figure", optional=True),
        Column("Ergebnis", "figure", optional=True),
        Column("Preis netto", "key"),
        UNIT,
    ]
    return table("", columns, rows, lead=_row_lead([q for own in networks for q in own.rows]))


def _row_lead(quotes: list[Quote]) -> str:
    if not any(quote.net.working for quote in quotes):
        return ""
    if all(quote.net.working and quote.net.set_aside is None for quote in quotes):
        return phrases.SAME_FOR_ALL_ROWS
    return phrases.SAME_UNLESS_STATED


def _row_result(quote: Quote) -> tuple[str | Decimal, ...]:
    """The cells that show one row's calculation; what does not apply is empty."""
    net, working = quote.net, quote.net.working
    base = quote.price.line(quote.row).base.on(net.adjusted or net.since)
    previous = quote.inputs.get(Name(quote.id, previous=True))
    return (
        who_pays.row_name(quote.price, quote.row),
        "" if base is None else base,
        "" if previous is None or previous.figure is None else previous.figure,
        formula_html.figure(show_result(working, quote)) if working else "",
        net.figure,
        quote.unit.text,
    )
