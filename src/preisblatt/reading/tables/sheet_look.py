"""A sheet's hidden columns, and its struck and merged cells, in whichever kind of workbook."""

from collections import defaultdict

from preisblatt.reading import limits
from preisblatt.reading.tables.sheets import RowLook, too_many_cells

_MOST_COLUMNS = 16_384  # as in Excel
_WIDEST_MERGE = 200  # A title may be merged to the sheet's edge.


class SheetLook:
    """Lines count from 1, columns from 0."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._plain = RowLook()
        self._struck: dict[int, set[int]] = defaultdict(set)
        self._merged: dict[int, list[tuple[range, range]]] = defaultdict(list)  # by first line
        self._open: list[tuple[range, range]] = []
        self._line = 0

    def hide(self, columns: range) -> None:
        self._plain = RowLook(hidden=self._plain.hidden.union(columns[:_MOST_COLUMNS]))

    def strike(self, line: int, column: int) -> None:
        self._struck[line].add(column)

    def merge(self, lines: range, columns: range) -> None:
        if lines.stop > limits.TABLE_CELLS:
            raise too_many_cells(self._file)
        if lines and columns:
            self._merged[lines[0]].append((lines, columns[:_WIDEST_MERGE]))

    def of_row(self, line: int) -> RowLook:
        """Ask for the rows in their order."""
        if self._merged:
            for first in range(self._line + 1, line + 1):
                self._open += self._merged.get(first, ())
            self._open = [merge for merge in self._open if line in merge[0]]
            self._line = line
        if not self._open and line not in self._struck:
            return self._plain
        return self._plain._replace(
            struck=frozenset(self._struck.get(line, ())),
            merged_up=frozenset(columns[0] for lines, columns in self._open if line > lines[0]),
            merged_left=frozenset(n for _lines, columns in self._open for n in columns[1:]),
        )
