"""A walk through the document that finds which prices and symbols each sentence is about."""

import re
from collections.abc import Iterator, Sequence

from preisblatt.importing.text.cast import Cast, Mention
from preisblatt.importing.text.equations import Equation
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.footnotes import Footnotes
from preisblatt.importing.text.statements import ABOUT_ALL, Statement, without_label
from preisblatt.tariff.texts.labels import label_of

_OPENS_AN_ENTRY = re.compile(
    r"^“?(?:$|\s*[=:\t(]| [-–] |, | und "
    r"| (?:[A-ZÄÖÜ\d]|ist |bezeichnet |steht |d(?:er|ie|as|en)\b))"
)
_A_LINE_OF_AN_ENTRY = re.compile(
    r"^\w*(?:Quelle|[Ww]ert|Stand|Aktuell|Code|Tabelle|[Zz]eitraum)[^.:]{0,20}[:\t\d]|^\(?Destatis"
)
_ABOUT_AN_INDEX = re.compile(r"(?i)index|mittel|schnitt|quelle|abrufbar|\d{5}-\d{4}|= ?100")
_POINTS_BACK = re.compile(r"\b(?:Er|Sie|Dieser?|[Dd]essen|[Dd]eren|Sein\w*|Dafür|Hier\w*|er|ihn)\b")
_POINTS_TO_ONE = re.compile(rf"(?!Sie \w+en\b|Sie sind){_POINTS_BACK.pattern}")
UNKNOWN = "?"  # the subject of an entry whose symbol no formula has
_SECTION = r"(?:§§?|Ziffern?|Ziff\.|Abschnitt\w*|Nr\.|Nummern?) ?"
_NUMBER = r"([\dA-Z]\w*(?:\.\d+)*)"
_REFERENCE = re.compile(rf"{_SECTION}{_NUMBER}(?:\.? (?:bis|und) (?:{_SECTION})?{_NUMBER})?")
_IN_THE_PLURAL = re.compile(
    r"\b(?:Indizes|(?:Basis|Ausgangs|Mittel)werten?"
    r"|[Dd]ie (?:Mittel|Durchschnitte|(?:neuen )?Preise))\b"
)


class Outline:
    """Walks through a document, and keeps track of the section and the legend's entry."""

    def __init__(
        self,
        blocks: Sequence[Excerpt],
        equations: Sequence[Equation],
        cast: Cast,
        footnotes: Footnotes,
    ) -> None:
        self._footnotes = footnotes
        self._notes: dict[int, tuple[Mention, ...]] = {}  # the subjects of each footnote's block
        self._cast = cast
        self._in_equations = [own for equation in equations for own in equation.excerpts]
        self._formulas = [own for own in cast.formulas if own.id in cast.formula_ids]
        self._numbers = list(_numbers(blocks))
        self._headings: list[tuple[int, str, tuple[str, ...]]] = []
        self._section: tuple[str, ...] = ()
        self._is_own_section = False  # whether a heading or a numbered paragraph names its prices
        self._entry: tuple[Mention, ...] = ()
        self._opened: list[Excerpt] = []  # where each entry begins
        self._columns: dict[int, tuple[Mention, ...]] = {}
        self._entries_run_on = 0
        self._last_formula = -2
        self.statements = [own for block in blocks for own in self._of_block(block)]

    def _of_block(self, block: Excerpt) -> Iterator[Statement]:
        text = without_label(block)
        mentions = self._mentions(text)
        self._follow_section(block, mentions)
        self._follow_entry(block, text, mentions)
        self._follow_columns(block, mentions)
        for column, cell in enumerate(text.cells()):
            subjects = self._columns.get(column, self._entry)
            for sentence in cell.sentences():
                statement = self._statement(sentence, mentions, subjects)
                yield statement
                subjects = self._subjects_after(statement)
                for note in (
                    self._footnotes.of(sentence) if subjects and not subjects[0].is_price else ()
                ):
                    self._notes[note.index] = (*self._notes.get(note.index, ()), *subjects)
        others = [
            own
            for own in mentions
            if not own.is_price and self._entry and own.id != self._entry[0].id
        ]
        if others and block.block.kind != "row":  # What follows may be about either.
            self._entry = ()

    def _statement(
        self, sentence: Excerpt, mentions: list[Mention], subjects: tuple[Mention, ...]
    ) -> Statement:
        own = tuple(mention for mention in mentions if sentence.holds(mention.excerpt))
        if not own and self._turns_to_all(sentence, mentions):
            subjects = ()
        elif len({named.id for named in subjects}) > 1 and sentence.has(_POINTS_TO_ONE):
            subjects = subjects[-1:]
        if not own and not subjects and _describes_one_index(sentence):
            subjects = (Mention(sentence, UNKNOWN, False),)
        return Statement(sentence, own, subjects, self._section_of(sentence), self._section)

    def _follow_columns(self, block: Excerpt, mentions: list[Mention]) -> None:
        """A table may have its symbols across its head."""
        if block.block.kind != "row" or block.block.starts_table:
            self._columns = {}
        heads: dict[int, tuple[Mention, ...]] = {
            column: (own,)
            for column, cell in enumerate(block.cells())
            for own in mentions
            if own.excerpt == cell and not own.is_price and own.tense == "present"
        }
        if len(heads) > 1:
            self._columns, self._entry = heads, ()

    def _turns_to_all(self, sentence: Excerpt, mentions: list[Mention]) -> bool:
        """After a paragraph has explained several symbols, it goes on about all of them."""
        named = {own.id for own in mentions if not own.is_price}
        if len(named) == 1 and any(own.excerpt.index == sentence.index for own in self._entry):
            return sentence.has(ABOUT_ALL)
        is_the_end = all(own.excerpt < sentence for own in mentions)
        return _is_general(sentence) or (
            len(named) > 2 and is_the_end and not sentence.has(_POINTS_BACK)
        )

    def _subjects_after(self, statement: Statement) -> tuple[Mention, ...]:
        """An entry of a legend stays with its symbol, whatever prices it names in passing."""
        symbols = statement.groups(is_price=False)
        if symbols and not statement.mentions[0].is_price:
            is_a_list = not statement.is_in_a_legend or statement.entry[0] in statement.mentions
            return tuple(own for group in symbols[-1 * (not is_a_list) :] for own in group)
        if statement.entry and not statement.entry[0].is_price and self._entry:
            return statement.entry
        return tuple(statement.groups()[-1]) if statement.mentions else statement.entry

    def _mentions(self, text: Excerpt) -> list[Mention]:
        """A formula names only its own price."""
        found = [
            own
            for cell in text.cells()
            for own in self._cast.mentions_in(cell)
            if not any(
                eq.holds(own.excerpt) and eq.start != own.excerpt.start for eq in self._in_equations
            )
        ]
        return sorted([*found, *self._by_reference(text)])

    def _by_reference(self, text: Excerpt) -> Iterator[Mention]:
        """ "Die Preise nach § 2" names those whose formulas stand in that section."""
        numbers = list(dict.fromkeys(self._numbers))
        for found in _REFERENCE.finditer(text.text) if text.has("Preise|Entgelte") else ():
            named = [own for own in found.groups() if own]
            if len(named) == 2 and "bis" in found[0] and set(named) <= set(numbers):
                named = numbers[numbers.index(named[0]) : numbers.index(named[1]) + 1]
            for own in self._formulas:
                number = f"{self._numbers[own.equation.excerpt.index]}."
                if any(number.startswith(f"{start}.") for start in named):
                    yield Mention(text.at(found), own.id, True)

    def _follow_section(self, block: Excerpt, mentions: list[Mention]) -> None:
        named = tuple(dict.fromkeys(own.id for own in mentions if own.is_price))
        label = label_of(block.text)
        if block.block.kind == "heading":
            self._headings = [own for own in self._headings if own[0] < block.block.level]
            above = self._headings[-1][2] if self._headings else ()
            self._headings.append((block.block.level, block.text, named or above))
        if block.block.kind == "heading" or (label and label.style not in ("a)", "a.", "aa)")):
            by_heading = self._headings[-1][2] if self._headings else ()
            first = next(without_label(block).sentences(), block)
            leading = tuple(
                own.id for own in mentions if own.id in named and first.holds(own.excerpt)
            )
            self._section = by_heading or leading
            self._is_own_section = bool(self._section)
        announced = [
            own.id for own in self._formulas if own.equation.excerpt.index == block.index + 1
        ]
        if announced and block.text.endswith(":") and not named and not self._is_own_section:
            self._section = self._formulas_from(block.index + 1)
        for own in self._formulas:
            if own.equation.excerpt.index == block.index:
                is_one_of_a_row = block.index - self._last_formula <= 1
                if not (self._is_own_section and own.id in self._section):
                    self._section = (*self._section, own.id) if is_one_of_a_row else (own.id,)
                    self._is_own_section = False
                self._last_formula = own.equation.excerpts[-1].index

    def _formulas_from(self, index: int) -> tuple[str, ...]:
        """The prices whose formulas follow each other from this block on; none if these are all."""
        found: list[str] = []
        for own in self._cast.formulas:
            if 0 <= own.equation.excerpt.index - index <= bool(found):
                found, index = [*found, own.id], own.equation.excerpts[-1].index
        prices = tuple(own for own in dict.fromkeys(found) if own in self._cast.formula_ids)
        return () if len(prices) == len(self._cast.formula_ids) > 1 else prices

    def _section_of(self, sentence: Excerpt) -> tuple[str, ...]:
        """What follows the last formula is for all of them, unless it has its own section."""
        last = self._formulas[-1].equation.excerpts[-1] if self._formulas else sentence
        is_general = sentence.index > last.index and not self._is_own_section
        return () if is_general else self._section

    def _follow_entry(self, block: Excerpt, text: Excerpt, mentions: list[Mention]) -> None:
        is_computed = any(own.index == block.index for own in self._in_equations)
        opening = () if is_computed else self._opening(text, mentions)
        if block.index in self._notes and len({own.id for own in self._notes[block.index]}) == 1:
            opening = self._notes[block.index][:1]
        if opening:
            # Symbols without a word behind them show that a legend's columns have come apart.
            is_scrambled = self._entry and _is_bare(self._entry) and _is_bare(opening)
            self._entry = (Mention(block, UNKNOWN, False),) if is_scrambled else opening
            self._opened.append(block)
            self._widen_section(opening[0].id)
        elif is_computed or text != block or not self._runs_on(block, mentions):
            self._entry, self._entries_run_on = (), 0

    def _widen_section(self, symbol: str) -> None:
        """A legend that explains another formula's symbol is that formula's too."""
        users = [own.id for own in self._formulas if symbol in self._cast.symbols_of(own.id)]
        if self._section and not set(users) & set(self._section):
            self._section = (*self._section, *users)

    def _opening(self, text: Excerpt, mentions: list[Mention]) -> tuple[Mention, ...]:
        """The symbols whose entry in a legend this block is."""
        first = (
            mentions[0]
            if mentions and mentions[0].excerpt.start == text.stripped("„ ").start
            else None
        )
        if (
            first
            and not self._cast.word_at(first)
            and text.after(first.excerpt).has(_OPENS_AN_ENTRY)
        ):
            return tuple(Statement(text, tuple(mentions), (), (), ()).groups()[0])
        is_another = not first and text.has(r"^(?:[^\s=]{1,8} ?=|[A-Z]{1,4}:) ?[^\W\d]")
        return (Mention(text, UNKNOWN, False),) if is_another else ()

    def _runs_on(self, block: Excerpt, mentions: list[Mention]) -> bool:
        """Where each entry so far had one block, a further paragraph belongs to none of them."""
        if (
            not self._entry
            or block.block.kind == "heading"
            or any(own.is_price for own in mentions)
        ):
            return False
        opening = self._entry[0].excerpt
        is_one_line = block.has(_A_LINE_OF_AN_ENTRY) or _is_bare(self._entry)
        if block.block.kind == "row":
            return is_one_line or block.text.startswith("\t")
        is_alike = block.block.kind == opening.block.kind and self._entry[0].tense != "base"
        is_the_first = all(opening.index - own.index != 1 for own in self._opened)
        is_a_part = block.block.kind == "item" or is_one_line
        may_go_on = (is_the_first or self._entries_run_on) and not _is_general(block)
        runs_on = bool(is_a_part or (is_alike and may_go_on and block.has(_ABOUT_AN_INDEX)))
        self._entries_run_on += runs_on
        return runs_on


def _is_general(sentence: Excerpt) -> bool:
    return sentence.has(ABOUT_ALL) or sentence.has(_IN_THE_PLURAL)


def _numbers(blocks: Sequence[Excerpt]) -> Iterator[str]:
    """For each block, the number of the section that it stands in."""
    number = ""
    for block in blocks:
        label = label_of(block.text, block.block.kind == "heading")
        if label and (label.is_cited_alone or block.block.kind == "heading" or label.style == "1."):
            number = re.sub(r"^§ | \(.*", "", label.number)
        yield number


def _is_bare(entry: Sequence[Mention]) -> bool:
    last = entry[-1].excerpt
    return not last.whole.after(last).text.strip(" =:") and len(last.block.text) < 20


def _describes_one_index(sentence: Excerpt) -> bool:
    """Its symbol is not known, and what follows is no rule for all."""
    names_a_source = sentence.has(r"\d{5}-\d{4}|\b(?:GP|CC|WZ)[\d-]+-?\w|= ?100|[Aa]brufbar")
    return names_a_source and sentence.has(r"[Ii]ndex\b") and not _is_general(sentence)
