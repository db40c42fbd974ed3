"""The document's text for a page, cut at each passage that a field or a finding comes from."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.pricing.grouping import grouped


class MarkedText(NamedTuple):
    text: str
    names: list[str]  # of what it is the passage for


class MarkedPart(NamedTuple):
    """A paragraph has one row of one cell."""

    kind: str
    rows: list[list[list[MarkedText]]]


def marked_document(
    blocks: Sequence[Excerpt], marks: Iterable[tuple[str, Excerpt]]
) -> list[MarkedPart]:
    by_block = grouped((at.index, (name, at)) for name, at in marks)
    parts: list[MarkedPart] = []
    for block in blocks:
        cells = [list(_pieces(cell, by_block.get(block.index, []))) for cell in block.cells()]
        if parts and parts[-1].kind == block.block.kind == "row" and not block.block.starts_table:
            parts[-1].rows.append(cells)
        else:
            parts.append(MarkedPart(block.block.kind, [cells]))
    return parts


def _pieces(cell: Excerpt, marks: list[tuple[str, Excerpt]]) -> Iterator[MarkedText]:
    ends = {
        end - cell.start
        for _name, at in marks
        for end in (at.start, at.end)
        if cell.start < end < cell.end
    }
    for start, end in pairwise(sorted({0, len(cell.text), *ends})):
        piece = cell.part(start, end)
        yield MarkedText(piece.text, [name for name, at in marks if at.holds(piece)])
