"""The document's blocks as Markdown, word for word but for the placeholders."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from preisblatt.importing.body.placeholders import Placements
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.survey import Survey

_MARKUP = re.compile(r"[\\`*_\[\]<|~&]|(?<=\$)\$|!$")
_ADDRESS = re.compile(r"(?:https?://|www[.-])[^\s<>\"()\[\]{}]*[\w/]")
_NO_BRACES = str.maketrans("{}", "()")  # No escape keeps them from making a placeholder.


_MOST_ABOVE_THE_TITLE = 4


def body_text(
    survey: Survey, placements: Placements, title: Excerpt | None, notes: Mapping[int, str]
) -> str:
    """Two blocks that the law asks for come beside the words: the total price, and what changed.

    `notes` stand before the blocks with these indices.
    """
    parts = list(_Writer(survey, placements, title).parts(notes))
    top = next((n for n, own in enumerate(parts) if not _is_of_the_head(own)), len(parts))
    return "\n\n".join([*parts[:top], "{headline}", *parts[top:], "{changes}"]) + "\n"


def _is_of_the_head(part: str) -> bool:
    """The title, and short lines such as an address or a date."""
    return part.startswith("# ") or (
        len(part) < 110 and not re.match(r"[#|<-]|\W*\d+[.)] |.*:$", part)
    )


class _Writer:
    def __init__(self, survey: Survey, placements: Placements, title: Excerpt | None) -> None:
        self._survey, self._placements = survey, placements
        self._title = title.whole if title and title.index < _MOST_ABOVE_THE_TITLE else None
        entries = (own.entry[0] for own in survey.statements if own.entry)
        self._legend = {
            own.excerpt for own in entries if not own.excerpt.start and not survey.cast.word_at(own)
        }

    def parts(self, notes: Mapping[int, str]) -> Iterator[str]:
        # A line of the letterhead may stand above the title. The new sheet begins with the title.
        for blocks in sorted(self._paragraphs_and_tables(), key=lambda own: own != [self._title]):
            own = [self._table(blocks)] if len(blocks) > 1 else list(self._paragraph(blocks[0]))
            note = next((notes[block.index] for block in blocks if block.index in notes), None)
            if note and own and own[0].startswith("# "):
                yield from (f"{own[0]} {note}", *own[1:])
            else:
                yield from filter(None, [note, *own])
            for block in blocks:
                yield from self._placements.after.get(block.index, [])

    def _paragraphs_and_tables(self) -> Iterator[list[Excerpt]]:
        """A row with a formula is no part of a table, since a formula needs a line of its own."""
        own: list[Excerpt] = []
        for block in self._survey.blocks:
            if own and not (
                self._is_a_row(own[-1]) and self._is_a_row(block) and not block.block.starts_table
            ):
                yield own
                own = []
            own.append(block)
        if own:
            yield own

    def _is_a_row(self, block: Excerpt) -> bool:
        return block.block.kind == "row" and "\n" not in self._text(block)

    def _paragraph(self, block: Excerpt) -> Iterator[str]:
        pieces = [own.replace("\t", " ").strip() for own in self._text(block).split("\n")]
        first, *rest = [own for own in pieces if own.strip(".,;:")] or [""]
        is_the_title = block == self._title
        if first.startswith("{") and pieces[0] != first:
            lead = ""
        elif is_the_title or (block.block.kind == "heading" and not block.has(r"^\(\d+\)")):
            lead = "# " if is_the_title else "#" * min(block.block.level + 1, 6) + " "
        else:
            lead = "- " * (block.block.kind == "item") + "\\" * bool(re.match("[-+#=]", first))
        yield from filter(None, [first and lead + first, *rest])

    def _table(self, rows: Sequence[Excerpt]) -> str:
        width, indices = max(len(row.cells()) for row in rows), {row.index for row in rows}
        lines = [[self._text(cell) for cell in row.cells()] for row in rows]
        figures = [own for own in self._survey.cells if own.cell.index in indices]
        has_head = all(own.cell.index != rows[0].index for own in figures) and (
            figures or not self._survey.cast.mentions_in(rows[0].cells()[0])
        )
        head, *body = lines if has_head else [[""], *lines]
        # A column stands flush right if at least half of its rows have a figure there.
        counts = Counter(own.column for own in figures)
        rule = ["---:" if n and 2 * counts[n] >= len(body) else "---" for n in range(width)]
        return "\n".join(
            "| " + " | ".join([*own, *[""] * (width - len(own))]) + " |"
            for own in (head, rule, *body)
        )

    def _text(self, excerpt: Excerpt) -> str:
        """With its placeholders, its links, and the subscripts of its symbols."""
        replaced = {at: text for at, text in self._placements.replaced.items() if excerpt.holds(at)}
        for at in excerpt.find_all(_ADDRESS):
            address = at.text if at.text.startswith("http") else f"https://{at.text}"
            replaced.setdefault(at, f"[{_escaped(at.text)}]({address})")
        for mention in self._survey.cast.mentions_in(excerpt):
            stem, lowered, subscript = mention.excerpt.text.partition("_")
            symbol = (
                f"{stem}<sub>{subscript.replace('_', ',')}</sub>" if lowered else _escaped(stem)
            )
            opens_an_entry = (
                mention.excerpt in self._legend
                and not self._survey.is_computed(mention.excerpt)
                and excerpt.block.kind != "heading"
            )
            replaced.setdefault(mention.excerpt, f"**{symbol}**" if opens_an_entry else symbol)
        text, rest = "", excerpt
        for at in sorted(replaced, key=lambda own: (own.start, -own.end)):
            if at.start >= rest.start:
                text += _escaped(rest.before(at).text) + replaced[at]
                rest = rest.after(at)
        return text + _escaped(rest.text)


def _escaped(text: str) -> str:
    text = _MARKUP.sub(lambda found: f"\\{found[0]}", text).translate(_NO_BRACES)
    return text.replace("Wh\\_th", "Wh<sub>th</sub>").replace(" \\& ", " & ")
