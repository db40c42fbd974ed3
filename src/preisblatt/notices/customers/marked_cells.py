"""What a workbook's merged and struck cells mean in a customer list."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from preisblatt.reading.tables.rows import TableRow


class StruckCell(str):
    """A cell that is struck through, in a row that is not."""


class SharedFigure(str):
    """A figure that is merged over several rows. It may be each row's, or that of all together."""


def with_merged_cells(rows: Iterable[TableRow], figures: Collection[int]) -> Iterator[TableRow]:
    """The rows, each with the value of a cell that is merged down to it."""
    above = None
    for row in rows:
        if above and row.look.merged_up:
            values = {n: above[n] for n in row.look.merged_up if above[n]}
            shared: dict[int, str] = {n: SharedFigure(values[n]) for n in values if n in figures}
            struck = row.look.struck | (above.look.struck & values.keys())
            row = replace(_with(row, values | shared), look=row.look._replace(struck=struck))
            above = _with(above, shared)
        if above:
            yield above
        above = row
    if above:
        yield above


def is_struck(row: TableRow, read: Iterable[int]) -> bool:
    """Whether all that is read of a row is struck through. A remark beside it need not be."""
    filled = {n for n in read if row[n]} if row.look.struck else None
    return bool(filled and filled <= row.look.struck)


def with_struck_cells(row: TableRow) -> TableRow:
    return _with(row, {n: StruckCell(row[n]) for n in row.look.struck if row[n]})


def _with(row: TableRow, cells: dict[int, str]) -> TableRow:
    if not cells:
        return row
    width = max(len(row.cells), max(cells) + 1)
    return replace(row, cells=tuple(cells.get(n, row[n]) for n in range(width)))
