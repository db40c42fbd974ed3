"""What a block's placeholder in the body puts in."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.clause import sections
from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, variants
from preisblatt.documents.sheet.clause.shared_rules import at_prices, rules_by_topic
from preisblatt.documents.sheet.clause.symbol_table import names_to_define, symbol_rows
from preisblatt.documents.sheet.clause.values_by_date import dated_tables
from preisblatt.documents.sheet.clause.worked_examples import (
    WorkedExample,
    derivations,
    formula_line,
)
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.price_notes import general_notes
from preisblatt.documents.sheet.prices.price_tables import price_tables
from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.tables import Table
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.texts.body import Body, PlacedBlock


class Piece(NamedTuple):
    """Something that `sheet/body.html` prints."""

    kind: str  # html, table, example, symbols, or a part of the sheet such as costs
    data: Any = None
    level: int = 2  # of its own heading
    is_headed: bool = False  # It follows one of the author's headings, and so needs none.


def paragraph(text: str) -> Piece:
    html = text if isinstance(text, Markup) else german.as_html(text)
    return Piece("html", Markup("<p>{}</p>").format(html))


class Blocks:
    """Fills a body's blocks. What the body places itself, no other block repeats."""

    def __init__(self, sheet: SheetContext, body: Body) -> None:
        self._sheet, self._body = sheet, body
        self._shown: set[object] = set()  # what is said only once, such as a derivation

    @cached_property
    def _users(self) -> list[PriceInputs]:
        """Each price with a formula, in each network."""
        sheet = self._sheet
        with_formula = [name for name in sheet.price_ids if sheet.terms.prices[name].formula]
        return [inputs for name in with_formula for inputs in sections.price_inputs(sheet, name)]

    def pieces(self, block: PlacedBlock) -> Iterator[Piece]:
        is_in_force = block.id in self._sheet.price_ids or block.id not in self._sheet.terms.prices
        if block.kind == "formula" and is_in_force and not self._body.has_formula_apart(block.id):
            return  # The example that follows begins with it.
        if block.id in self._sheet.price_ids:
            yield from self._of_price(block.kind, sections.price_inputs(self._sheet, block.id))
        elif block.id in self._sheet.terms.prices:
            yield from self._of_price_not_in_force(block.id, block.kind)
        elif block.id:
            yield from self._of_symbol(block.id, block.kind)
        elif block.kind == "symbols":
            yield from self._symbols(self._users, None)
        elif block.kind == "rules":
            yield from self._rules_of_all()
        else:
            yield Piece(block.kind)

    def _of_price(self, kind: str, networks: list[PriceInputs]) -> Iterator[Piece]:
        first = networks[0]
        if kind == "table":
            yield from map(_table, self._price_tables(first.id))
        elif kind == "formula":
            yield from _formula(first.id, variants(networks, lambda own: own.price.formula))
        elif kind == "example":
            yield from self._examples(networks)
        elif kind == "symbols":
            yield from self._symbols(networks, first.id)
            if first.price.rows and not self._body.places(first.id, "example"):
                yield _table(replace(sections.row_table(networks), lead=""))  # the base prices
        else:
            yield from self._rules(networks)

    def _price_tables(self, price_id: str) -> list[Table]:
        """Unless the table of all prices has them, the notes on VAT and the like come along."""
        sheet = self._sheet
        alone = replace(sheet.period, quotes=tuple(sheet.period.of(price_id)))
        own = SheetContext(sheet.pricer, alone, sheet.findings, sheet.networks)
        tables = list(price_tables(own, with_totals=len(sheet.price_ids) == 1))
        is_named_in_a_row = not sheet.terms.prices[price_id].rows
        if len(tables) == 1 and is_named_in_a_row:
            tables[0] = replace(tables[0], title="")
        if not self._body.places("", "prices"):
            tables[-1] = replace(tables[-1], notes=(*tables[-1].notes, general_notes(own)))
        return tables

    def _examples(self, networks: list[PriceInputs]) -> Iterator[Piece]:
        for example in sections.price_examples(networks):
            yield from self._example(networks[0].id, example)
        if lacking := [own for own in networks if all(quote.lacks_inputs for quote in own.rows)]:
            yield paragraph(phrases.NO_EXAMPLE.format(prices=at_prices(lacking)))
        if networks[0].price.rows:
            yield _table(sections.row_table(networks))

    def _example(self, name: str, example: WorkedExample) -> Iterator[Piece]:
        """It begins with the formula, unless that stands elsewhere in the body."""
        if self._body.has_formula_apart(name):
            example = replace(example, lines=example.lines[1:])
        if example.lines:
            yield Piece("example", example)
        elif example.note:
            yield paragraph(example.note)

    def _symbols(self, users: Sequence[PriceInputs], owner: str | None) -> Iterator[Piece]:
        """Of one price's or symbol's formula, or of all formulas."""
        rows = list(symbol_rows(users, lambda inputs: self._names(inputs, owner)))
        if rows:
            yield Piece("symbols", rows)
        if notes := list(filter(self._is_first, sections.notes_on_symbols(rows))):
            yield Piece("html", Markup('<p class="note">{}</p>').format(" ".join(notes)))
        names = {name.name for inputs in users for name in self._names(inputs, owner)} - {owner}
        places = self._body.places
        derived = [name for name in names if not places(name, "formula", "example")]
        for example in filter(self._is_first, derivations(users, derived)):
            yield Piece("example", example)
        asking = {n for own in users for n, symbol in own.symbols.items() if symbol.table}
        dated = [name for name in names & asking if not places(name, "table")]
        yield from map(_table, filter(self._is_first, dated_tables(users, dated)))

    def _is_first(self, thing: object) -> bool:
        is_first = thing not in self._shown
        self._shown.add(thing)
        return is_first

    def _names(self, inputs: PriceInputs, owner: str | None) -> list[Name]:
        """What a table of symbols explains. It stops at a symbol that has a table of its own."""
        if not owner:
            return list(names_to_define(inputs))
        names = [Name(owner)]
        pending = [owner]
        while pending:
            formula = inputs.scope[pending.pop(0)].definition.formula
            for used in formula.names if formula else ():
                target = inputs.scope[used.name]
                is_new = Name(target.id) not in names
                names += [Name(target.id), *([used] if used.previous else [])]
                goes_on = target.id in inputs.symbols and not target.is_base
                if is_new and goes_on and not self._body.places(target.id, "symbols"):
                    pending.append(target.id)
        return names[1:] if owner in inputs.symbols else names

    def _rules(self, networks: list[PriceInputs]) -> Iterator[Piece]:
        own = sections.price_rules(networks)
        is_shared = self._body.places("", "rules") or not networks[0].price.formula
        if sentences := list(filter(None, [own, *([] if is_shared else rules_by_topic(networks))])):
            yield paragraph(Markup(" ").join(sentences))

    def _rules_of_all(self) -> Iterator[Piece]:
        for name in self._sheet.price_ids:
            if self._sheet.terms.prices[name].formula and not self._body.places(name, "rules"):
                yield paragraph(sections.price_rules(sections.price_inputs(self._sheet, name)))
        yield from map(paragraph, rules_by_topic(self._users))

    def _of_symbol(self, name: str, kind: str) -> Iterator[Piece]:
        """Nothing while no price that rests on the symbol applies."""
        users = [inputs for inputs in self._users if name in inputs.symbols]
        if kind == "table":
            yield from map(_table, dated_tables(users, [name]))
        elif kind == "formula":
            yield from _formula(name, variants(users, lambda own: own.symbols[name].formula))
        elif kind == "example":
            examples = list(derivations(users, [name]))
            if (
                len(examples) == 1
            ):  # The author has introduced it. A title would tell networks apart.
                examples = [replace(examples[0], title="")]
            for example in examples:
                yield from self._example(name, example)
        else:
            yield from self._symbols(users, name)

    def _of_price_not_in_force(self, price_id: str, kind: str) -> Iterator[Piece]:
        """The text stays when a price ends, or before it begins. Its formula is part of it."""
        sheet, price = self._sheet, self._sheet.terms.prices[price_id]
        if kind == "formula":
            by_network = [
                (key, sheet.period.terms_in(key).prices[price_id].formula) for key in sheet.networks
            ]
            yield from _formula(price_id, sheet.alike(by_network))
        if self._is_first(price_id):
            is_to_come = (price.valid_from or date.min) > sheet.period.start
            phrase = phrases.PRICE_STARTS_LATER if is_to_come else phrases.PRICE_HAS_ENDED
            day = price.valid_from if is_to_come else price.valid_until
            assert day
            yield paragraph(phrase.format(price=price.name, day=german.day(day)))


def _table(table: Table) -> Piece:
    return Piece("table", table)


def _formula(name: str, by_scope: list[tuple[str, Formula | None]]) -> Iterator[Piece]:
    for scope, formula in by_scope:
        if formula:
            yield Piece("example", WorkedExample(scope, (formula_line(name, formula),)))
