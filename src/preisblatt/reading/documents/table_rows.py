"""Tables as rows whose cells line up."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from preisblatt.reading import limits
from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.paragraphs import NUMBER, is_label, paragraph

_MOST_COLUMNS = 64  # Word allows 63.
_MOST_PARAGRAPHS = 6


@dataclass(frozen=True)
class TableCell:
    blocks: list[Block]
    columns: int = 1
    rows: int = 1
    has_structure: bool = False  # whether it holds a table, or a heading that is marked as one

    @property
    def text(self) -> str:
        return " ".join(block.text.replace("\t", " ") for block in self.blocks).strip()


def table_blocks(rows: list[list[TableCell]]) -> list[Block]:
    if _is_layout(rows):
        return [block for row in rows for cell in row for block in cell.blocks]
    grid = list(_grid(rows))
    width = max(map(len, grid), default=0)
    blocks: list[Block] = []
    is_first, size = True, 0
    for row, places in zip(rows, grid, strict=True):
        if len(row) == 1 and all(cell is row[0] for cell in places):
            blocks += row[0].blocks
        elif any(cell.text for cell in row):
            texts = [cell.text for cell in places] + [""] * (width - len(places))
            links = dict.fromkeys(link for c in row for block in c.blocks for link in block.links)
            blocks.append(Block("row", "\t".join(texts), links=(*links,), starts_table=is_first))
            is_first, size = False, size + len(blocks[-1].text)
            if size > limits.DOCUMENT_CHARACTERS:  # The caller will refuse this much already.
                break
    return blocks


def _is_layout(rows: list[list[TableCell]]) -> bool:
    """A head may be marked as a heading, so a cell with nothing else proves nothing."""
    return any(
        len(cell.blocks) > (1 if cell.has_structure else _MOST_PARAGRAPHS)
        or (cell.has_structure and any(block.starts_table for block in cell.blocks))
        for row in rows
        for cell in row
    )


def _grid(rows: list[list[TableCell]]) -> Iterator[list[TableCell]]:
    """Each row with every cell in each place that it covers."""
    most = max(1, min(_MOST_COLUMNS, max(map(_fair_width, rows), default=1)))
    above: dict[int, tuple[TableCell, int]] = {}  # by column: a cell, and its last row
    for number, row in enumerate(rows):
        above = {column: held for column, held in above.items() if held[1] >= number}
        column = 0
        for cell in row:
            while column in above:
                column += 1
            for _repeat in range(max(1, min(cell.columns, most - column))):
                above[column] = (cell, number + cell.rows - 1)
                column += 1
        width = max(above, default=-1) + 1
        yield [above[index][0] if index in above else TableCell([]) for index in range(width)]


def _fair_width(row: list[TableCell]) -> int:
    """Web pages say colspan=100 for "all the rest"."""
    spans = [cell.columns if cell.columns < _MOST_COLUMNS else 1 for cell in row]
    return sum(spans) if len(row) > 1 else 1


def with_even_rows(blocks: Iterable[Block]) -> Iterator[Block]:
    """Mend the rows that were typed with tabs."""
    width = 0  # of the last true table, which goes on after a row of one cell
    for is_row, same in groupby(blocks, lambda block: block.kind == "row"):
        if not is_row:
            yield from same
            continue
        tables: list[list[Block]] = []
        for row in same:
            if row.starts_table or not tables:
                tables.append([])
            tables[-1].append(row)
        for table in tables:
            if not table[0].starts_table and all(len(row.cells) == width for row in table):
                yield from table
                continue
            width = len(table[0].cells) if table[0].starts_table else 0
            yield from _without_number_column(_without_spare_tabs(table))


def _without_spare_tabs(table: list[Block]) -> list[Block]:
    """A short label takes more tabs than a long one to reach the same column."""
    if table[0].starts_table:
        return table
    rows = [row.cells for row in table]
    if all(not cells[0] for cells in rows):
        rows = [cells[1:] for cells in rows]
    closed = [[cells[0], *filter(None, cells[1:])] for cells in rows]
    is_uneven = len({*map(len, rows)}) > 1 or len({(*map(bool, cells),) for cells in rows}) == 1
    if is_uneven and len({*map(len, closed)}) == 1:
        rows = closed
    return [replace(row, text="\t".join(cells)) for row, cells in zip(table, rows, strict=True)]


def _without_number_column(table: list[Block]) -> Iterator[Block]:
    """A column of nothing but the paragraphs' numbers is no column."""
    if not all(NUMBER.fullmatch(row.cells[0]) and is_label(*row.cells[:2]) for row in table):
        yield from table
        return
    for row in table:
        block = paragraph(row.text.replace("\t", " ", 1))
        starts = row.starts_table and block.kind == "row"
        yield replace(row, kind=block.kind, text=block.text, level=block.level, starts_table=starts)
