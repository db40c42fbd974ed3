"""Prices in tables. The words nearest to a cell say most about it."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from preisblatt.importing.rules.further_terms import A_CREDIT
from preisblatt.importing.rules.prices import fees
from preisblatt.importing.rules.prices.net_or_gross import (
    VAT,
    Basis,
    as_a_pair,
    bases_of,
    basis_named,
)
from preisblatt.importing.rules.prices.printed_price import FigureKind, PrintedPrice, unit_from
from preisblatt.importing.rules.prices.tiers import Tier, tiers_in
from preisblatt.importing.rules.signal_words import IS_NO_PRICE, SAYS_BASE, SAYS_EARLIER
from preisblatt.importing.rules.time.days import as_of
from preisblatt.importing.text.amounts import Amount
from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.survey import Survey
from preisblatt.importing.text.tables import FigureCell, head_above
from preisblatt.pricing.grouping import grouped

_THE_TAX_ALONE = re.compile(
    rf"^(?:zzgl\. |\+ )?(?:\d+ ?% )?(?:{VAT})(?:[- ]?[Bb]etrag)?(?: \(?\d+ ?%\)?)?(?: in .*)?$"
)
_A_TABLE_OF_BASES = re.compile(
    r"^(?!.*zugleich)(?:.{0,45}\b(?:Basis|Ausgangs)\w*preis|.*[A-Z]P ?_?[0₀])"
)
_A_BASE_SYMBOL = re.compile(r"\b[A-Z]+ ?_?[0₀]\b(?![,.]\d)")
_ON_TOP_OF_A_PRICE = re.compile(rf"{A_CREDIT.pattern}|(?:zu|auf)schlag (?:auf|zum)")
_SIZES_OF_METERS = re.compile(r"Q[np3]|q_?p|DN|m[³3]/h|Zählergröße|Nenndurchfluss")
_NAMES_NO_FEE = re.compile(
    r"^\w*(?:[Ll]eistung|[Ww]ert|Zone|Stufe|Gruppe|[Zz]ähler|Jede|Bis|Über|Für)"
)


def prices_in_tables(survey: Survey) -> Iterator[PrintedPrice]:
    above: PrintedPrice | None = None  # a figure of the row before
    for row in grouped((cell.cell.index, cell) for cell in survey.cells).values():
        above = above if above and above.table == row[0].table else None
        cells = [] if survey.is_in_an_example(row[0].cell) else row
        found = [own for cell in cells for own in _Cell(cell, above, survey).prices()]
        above = found[0] if found else None
        yield from found


class _Cell:
    def __init__(self, cell: FigureCell, above: PrintedPrice | None, survey: Survey) -> None:
        self._cell, self._above, self._survey = cell, above, survey
        self._amounts = [own for own in cell.amounts if not own.is_percent]
        self._near = [cell.cell, *cell.heads, *cell.labels]
        self._in_table = [
            cell.cell,
            *cell.labels,
            *cell.heads,
            *filter(None, [cell.group]),
            *cell.corner,
        ]
        self._tiers = next(
            filter(None, (list(tiers_in(own)) for own in self._in_table[1 : len(self._near)])),
            self._size(),
        )
        self._is_one_off = not any(unit_from(self._in_table, self._tiers)[1:])

    def _size(self) -> list[Tier]:
        """A bare "2,5" is a meter's size under a head that says so."""
        labels = (
            self._cell.labels[:1]
            if any(own.has(_SIZES_OF_METERS) for own in self._cell.corner)
            else ()
        )
        return [Tier(own, "meter") for own in labels if own.has(r"\d")]

    def prices(self) -> Iterator[PrintedPrice]:
        cell, subject = self._cell, self._subject()
        if not subject:
            return
        has_own_row = (
            not self._tiers
            and subject.excerpt in cell.labels
            and not self._survey.cast.word_at(subject)
        )
        unit = unit_from([*self._in_table, *(() if has_own_row else cell.caption)], self._tiers)
        is_one_for_each = len(self._tiers) == len(self._amounts)
        for position, (amount, basis) in enumerate(zip(self._amounts, self._bases(), strict=True)):
            own = amount.unit.filled_from(unit)
            if own.money and own.per != "t" and not self._is_a_count(amount):
                yield PrintedPrice(
                    price=self._survey.cast.entered(subject),
                    amount=amount,
                    kind=self._kind(subject),
                    basis=basis,
                    unit=own,
                    words=cell.cell.whole,
                    tier=self._tiers[position * is_one_for_each] if self._tiers else None,
                    since=self._since(),
                    is_free_of_vat=fees.is_free_of_vat(cell.cell.whole, self._survey),
                    label=next(iter(cell.labels), None),
                    table=cell.table,
                )

    def _since(self) -> date | None:
        """Not the day in a column such as "nächste Anpassung"."""
        for words in self._near[1:]:
            head = head_above(words, self._survey.blocks) if as_of(words) else None
            if as_of(words) and not (head and head.has(r"(?i)nächste|\bbis\b")):
                return as_of(words)
        return None

    def _is_a_count(self, amount: Amount) -> bool:
        return amount.is_plain_integer and not any(
            own.has("€|EUR|Euro|[Nn]etto|[Bb]rutto") for own in self._cell.heads
        )

    def _bases(self) -> list[Basis]:
        around = [*self._near[1:], *self._in_table[len(self._near) :], *self._cell.caption]
        pair = as_a_pair(*self._amounts) if len(self._amounts) == 2 else []
        if pair and any(own.has("(?i)netto.*brutto|brutto.*netto") for own in around):
            return pair
        said = (basis_named(own) for own in around if not own.has("Klammer"))
        named: Basis = next(filter(None, said), "")
        by_place: Basis = "" if pair else named
        return [own or by_place for own in bases_of(self._amounts, self._cell.cell)]

    def _kind(self, subject: Mention) -> FigureKind:
        cell = self._cell
        if any(own.has(_THE_TAX_ALONE) for own in self._near):
            return "vat"
        has_its_column = any(head.has(SAYS_BASE) for head in self._survey.heads.get(cell.table, ()))
        is_of_now = has_its_column or any(
            own.has(r"(?i)aktuell|\bneu|\bab \d|gültig|stand\b") for own in cell.heads
        )
        in_the_table = any(own.has(SAYS_BASE) or own.has(_A_BASE_SYMBOL) for own in self._near)
        above = [*filter(None, [cell.group]), *cell.corner, *cell.caption[:1]]
        if in_the_table or (
            not is_of_now
            and (subject.tense == "base" or any(own.has(_A_TABLE_OF_BASES) for own in above))
        ):
            return "base"
        return (
            "other"
            if subject.tense == "previous" or any(own.has(SAYS_EARLIER) for own in self._near)
            else "current"
        )

    def _subject(self) -> Mention | None:
        """The price that the cell is about; None if it is about a symbol, or about nothing."""
        cell = self._cell
        if any(own.has(IS_NO_PRICE) for own in (*cell.labels[:1], *cell.heads)):
            return None
        name = self._own_name()
        if name and name.has(_ON_TOP_OF_A_PRICE):
            return fees.named_price(name, self._survey)
        in_heads = self._mentions(cell.heads)
        if named := self._mentions([cell.cell, *cell.labels[:2]]) or [
            own for own in in_heads if not (name and own.is_price)
        ]:
            return named[0] if named[0].is_price else None
        return self._by_its_place(name) or fees.named_price(name or cell.group, self._survey)

    def _own_name(self) -> Excerpt | None:
        """ "Hausanschluss bis 30 kW" names a fee. "Gruppe 1: bis 25 kW" is a row of some price."""
        name = fees.name_in_row(self._cell.labels)
        if not name or not self._tiers:
            return name
        lead = name.before(self._tiers[0].excerpt).stripped(" ,:(–-")
        is_a_name = lead.has(r"^[A-ZÄÖÜ]\w{5}") and not lead.has(_NAMES_NO_FEE)
        return lead if is_a_name and (self._is_one_off or not self._by_its_place(None)) else None

    def _by_its_place(self, name: Excerpt | None) -> Mention | None:
        """The price of the row above, of its group of rows, or of the whole table."""
        cell, above = self._cell, self._above
        goes_on = above and not (cell.group and cell.group.index > above.amount.excerpt.index)
        if above and goes_on and not name:
            return Mention(cell.cell, above.price, True)
        if name and (self._is_one_off or (above and goes_on and above.tier)):
            return None
        heads = self._survey.heads.get(cell.table, [])
        for words in (
            [*filter(None, [cell.group])],
            cell.corner,
            heads,
            cell.caption[:1],
            cell.caption[1:],
        ):
            named = [
                own for each in words for own in self._survey.cast.mentions_in(each) if own.is_price
            ]
            heads_its_rows = not name or any(
                own.excerpt.start == each.start
                for own in named
                for each in words
                if each not in cell.caption
            )
            if len({own.id for own in named}) == 1 and heads_its_rows:
                return named[0]._replace(tense="present")
            if named or (words and cell.group in words):
                return None
        return None

    def _mentions(self, words: Sequence[Excerpt]) -> list[Mention]:
        return next(filter(None, map(self._survey.cast.mentions_in, words)), [])
