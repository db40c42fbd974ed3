"""The figures in a document's tables, each with the words that its place gives it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from preisblatt.importing.text.amounts import Amount, amounts_in
from preisblatt.importing.text.excerpts import Excerpt

_BEFORE_A_FIGURE = re.compile(r"(?:\S{1,12} ?[=:]|netto|brutto|ca\.|[(\[])? ?")
_YEAR = re.compile(r"(?:19|20)\d\d")
_MOST_WORDS_BESIDE = 3


@dataclass(frozen=True)
class FigureCell:
    cell: Excerpt
    amounts: tuple[Amount, ...]
    column: int
    labels: tuple[Excerpt, ...]  # the other cells of its row that hold words
    heads: tuple[Excerpt, ...]  # of its column, the lowest first
    group: Excerpt | None  # the last row above that has only a label
    corner: tuple[Excerpt, ...]  # the heads of the columns without figures
    caption: tuple[Excerpt, ...]  # the sentence before the table, and its heading
    table: int  # the index of the table's first block


def _figures_of(cell: Excerpt) -> tuple[Amount, ...]:
    """None if the cell is a label, such as "bis 20 kW", "2025", or a sentence."""
    amounts = [own for own in amounts_in(cell) if not _YEAR.fullmatch(own.excerpt.text)]
    if not amounts or not _BEFORE_A_FIGURE.fullmatch(cell.before(amounts[0].excerpt).text):
        return ()
    rest = re.sub(r"\([^()]*steuer[^()]*\)", "", cell.after(amounts[-1].excerpt).text)
    is_a_head = all(own.is_percent for own in amounts) and re.search("USt|MwSt|steuer", rest)
    is_a_number = amounts[0].is_plain_integer and (
        re.fullmatch(r"\(\d\)|\d\d?\.", cell.text) or re.search(r"[^\W\d]{3}|[-–]", rest)
    )
    if is_a_head or is_a_number or len(re.findall(r"[^\W\d]{3,}", rest)) > _MOST_WORDS_BESIDE:
        return ()
    return tuple(own for own in amounts if own is amounts[0] or not own.is_plain_integer)


def _figures_in(row: Excerpt) -> dict[int, tuple[Amount, ...]]:
    """A first cell with a bare number only counts the rows."""
    found = {column: _figures_of(cell) for column, cell in enumerate(row.cells())}
    return {
        column: own
        for column, own in found.items()
        if own and (column or own[0].unit.money or "," in own[0].number.text)
    }


def figure_cells(blocks: Sequence[Excerpt]) -> Iterator[FigureCell]:
    for rows in _tables(blocks):
        caption = _caption(blocks, rows[0].index)
        heads: list[list[Excerpt]] = []
        group, is_in_head, table = None, True, rows[0].index
        for row in rows:
            cells, figures = row.cells(), _figures_in(row)
            words = [cell for cell in cells[_is_a_number(cells[0]) :] if cell.text]
            if figures:
                is_in_head = False
                yield from _of_row(cells, figures, heads, group, caption, table)
            elif len({cell.text for cell in words}) == 1 and cells[0].text:
                group = words[0]
            elif is_in_head:
                heads, group = [*heads, cells], None
            elif _is_a_head(cells):  # Another table follows without a gap.
                heads, group, is_in_head, table = [cells], None, True, row.index
            elif _is_a_group(cells):
                group = row


def _is_a_number(cell: Excerpt) -> bool:
    return cell.has(r"^\d\d?(?:\.\d\d?)*\.?$")


def head_above(cell: Excerpt, blocks: Sequence[Excerpt]) -> Excerpt | None:
    """The cell of its table's first row that stands in its column."""
    first = cell.index
    while first and not blocks[first].block.starts_table and blocks[first - 1].block.kind == "row":
        first -= 1
    column, heads = cell.whole.before(cell).text.count("\t"), blocks[first].cells()
    is_below = cell.block.kind == "row" and first < cell.index and column < len(heads)
    return heads[column] if is_below else None


def _is_a_head(cells: list[Excerpt]) -> bool:
    return any(cell.has("(?i)netto|brutto|Basis|aktuell") for cell in cells[1:])


def _is_a_group(cells: list[Excerpt]) -> bool:
    """Such as a price's name beside its number and its unit, above its rows."""
    return not cells[-1].text or cells[-1].has("€|EUR|ct|Cent|Euro")


def _of_row(
    cells: list[Excerpt],
    figures: dict[int, tuple[Amount, ...]],
    heads: list[list[Excerpt]],
    group: Excerpt | None,
    caption: tuple[Excerpt, ...],
    table: int,
) -> Iterator[FigureCell]:
    def above(column: int) -> tuple[Excerpt, ...]:
        # A head with fewer cells lacks those above the labels.
        own = ((head, column - max(0, len(cells) - len(head))) for head in reversed(heads))
        return tuple(head[at] for head, at in own if 0 <= at < len(head) and head[at].text)

    others = [column for column in range(len(cells)) if column not in figures]
    labels = tuple(cells[column] for column in others if cells[column].text)
    corner = tuple(head for column in others if column < min(figures) for head in above(column))
    for column, amounts in figures.items():
        yield FigureCell(
            cells[column], amounts, column, labels, above(column), group, corner, caption, table
        )


def _tables(blocks: Sequence[Excerpt]) -> Iterator[list[Excerpt]]:
    """A short line between two rows of the same width is a row too, which has only a label."""
    rows: list[Excerpt] = []
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if rows and (block.block.starts_table or not _belongs(block, following, rows[-1])):
            yield rows
            rows = []
        if rows or block.block.kind == "row":
            rows.append(block)
    if rows:
        yield rows


def _belongs(block: Excerpt, following: Excerpt | None, last: Excerpt) -> bool:
    if block.block.kind == "row":
        return True
    if not following or following.block.starts_table or len(block.text) > 80:
        return False
    is_alike = len(following.cells()) == len(last.cells()) > 1
    return is_alike and bool(_figures_in(following)) and not block.text.endswith(".")


def _caption(blocks: Sequence[Excerpt], first: int) -> tuple[Excerpt, ...]:
    found = []
    if first and blocks[first - 1].block.kind in ("paragraph", "item"):
        found += list(blocks[first - 1].sentences())[-1:]
    headings = [own for own in blocks[:first] if own.block.kind == "heading"]
    return (*found, *headings[-1:])
