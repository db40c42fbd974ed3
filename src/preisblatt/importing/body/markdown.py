"""The document's blocks as Markdown, word for word but for the placeholders."""

import re
from collections.abc import Iterator, Sequence

from preisblatt.importing.body.placeholders import Placements
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.survey import Survey

_MARKUP = re.compile(r"[\\`*_\[\]<|~&]|(?<=\$)\$")
_ADDRESS = re.compile(r"(?:https?://|www[.-])[^\s<>\"()\[\]{}]*[\w/]")
_NO_BRACES = str.maketrans("{}", "()")  # They would be taken for a placeholder's.


def body_text(survey: Survey, placements: Placements, title: Excerpt | None) -> str:
    """Two blocks that the law asks for come beside the words: the total price, and what changed."""
    parts = list(_Writer(survey, placements, title).parts())
    top = 1 if parts and parts[0].startswith("# ") else 0
    return "\n\n".join([*parts[:top], "{headline}", *parts[top:], "{changes}"]) + "\n"


class _Writer:
    def __init__(self, survey: Survey, placements: Placements, title: Excerpt | None) -> None:
        self._survey, self._placements, self._title = survey, placements, title
        self._with_figures = {own.cell.index for own in survey.cells}
        self._legend = {own.entry[0].excerpt for own in survey.statements if own.is_in_a_legend}

    def parts(self) -> Iterator[str]:
        for blocks in self._paragraphs_and_tables():
            yield from self._table(blocks) if len(blocks) > 1 else self._paragraph(blocks[0])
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
        if block.index in self._placements.dropped_rows:
            return
        pieces = [own.replace("\t", " ").strip() for own in self._text(block).split("\n")]
        first, *rest = [own for own in pieces if own.strip(".,;:")] or [""]
        is_the_title = self._title and self._title.index == block.index == 0
        if first.startswith("{") and pieces[0] != first:
            lead = ""
        elif is_the_title or (block.block.kind == "heading" and not block.has(r"^\(\d+\)")):
            lead = "# " if is_the_title else "#" * min(block.block.level + 1, 6) + " "
        else:
            lead = "- " if block.block.kind == "item" else "\\" * bool(re.match("[-+#=]", first))
        yield from filter(None, [first and lead + first, *rest])

    def _table(self, rows: Sequence[Excerpt]) -> Iterator[str]:
        kept = [row for row in rows if row.index not in self._placements.dropped_rows]
        if len(kept) < len(rows) and self._with_figures.isdisjoint(row.index for row in kept):
            return
        width = max(len(row.cells()) for row in kept)
        lines = [[self._text(cell) for cell in row.cells()] for row in kept]
        has_head = kept[0].index not in self._with_figures and (
            not self._with_figures.isdisjoint(row.index for row in kept)
            or not self._survey.cast.mentions_in(kept[0].cells()[0])
        )
        head, *body = lines if has_head else [[""], *lines]
        yield "\n".join(
            "| " + " | ".join([*own, *[""] * (width - len(own))]) + " |"
            for own in (head, ["---"] * width, *body)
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
            opens_an_entry = mention.excerpt in self._legend and excerpt.block.kind != "heading"
            replaced.setdefault(mention.excerpt, f"**{symbol}**" if opens_an_entry else symbol)
        text, rest = "", excerpt
        for at in sorted(replaced, key=lambda own: (own.start, -own.end)):
            if at.start >= rest.start:
                text += _escaped(rest.before(at).text) + replaced[at]
                rest = rest.after(at)
        return text + _escaped(rest.text)


def _escaped(text: str) -> str:
    text = _MARKUP.sub(lambda found: f"\\{found[0]}", text.translate(_NO_BRACES))
    return text.replace("Wh\\_th", "Wh<sub>th</sub>").replace(" \\& ", " & ")
