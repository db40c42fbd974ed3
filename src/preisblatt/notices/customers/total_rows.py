"""Rows of a list that are no customers: totals, remarks, and a printed list's repeated header."""

import re
from collections import deque
from decimal import Decimal
from itertools import accumulate, chain

from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import NUMBER
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.tables.rows import TableRow

_TOTAL = re.compile(
    r"(?i)\*+$|(?:zwischen|gesamt|end)?(?:summen?|ergebnis|gesamt|total|anzahl)\b|.* ergebnis$"
)
_ONE_WORD = re.compile(r"[^\W\d]{6,}:?")
_ROWS_BACK = 50  # that one customer's total may be for


class TotalRows:
    """Sees each row in order. What it cannot tell from a customer stays, and is a bad row."""

    def __init__(self, customers: CustomerList) -> None:
        columns = customers.columns
        self._header, self._number = customers.as_written, columns[NUMBER]
        self._places = [
            n for name, n in columns.items() if name.endswith(("PLZ", "Ort", "Anschrift"))
        ]
        self._figures = list(chain(*customers.figure_columns.values()))
        self._sums = _Sums(len(self._figures))

    def is_no_customer(self, row: TableRow) -> bool:
        number = text_in(row[self._number])
        has_place = any(text_in(row[n]) and not _TOTAL.match(row[n]) for n in self._places)
        if has_place or (number.isalnum() and not number.isalpha()):
            if row.cells == self._header.cells:
                return True
            self._sums.add([row[n] for n in self._figures], row.is_hidden)
            return False
        filled = {n: cell for n, cell in enumerate(map(text_in, row.cells)) if cell}
        is_total = any(map(_TOTAL.match, filled.values()))
        if filled.keys() <= set(self._figures):
            is_total = not filled or self._sums.has([row[n] for n in self._figures])
        elif is_total and self._sums.is_too_small([row[n] for n in self._figures]):
            is_total = any(re.search("(?i)anzahl|schnitt|mittel", cell) for cell in filled.values())
        if is_total:
            self._sums.end_group()
        return is_total or self.is_remark(row)

    def is_remark(self, row: TableRow) -> bool:
        """Whether the row is a sentence or a heading, such as "Erstellt am 01.06.2025"."""
        filled = [n for n, cell in enumerate(row.cells) if cell]
        if len(filled) != 1 or filled[0] > self._number:
            return False
        return " " in row[filled[0]] or bool(_ONE_WORD.fullmatch(row[filled[0]]))


class _Sums:
    """Each figure column's sum over all rows, over the visible ones, and since the last total."""

    def __init__(self, columns: int) -> None:
        self._all, self._visible, self._group = ([0] * columns for _sum in range(3))
        self._rows = 0
        self._last: deque[list[int]] = deque(maxlen=_ROWS_BACK)

    def add(self, cells: list[str], is_hidden: bool) -> None:
        self._rows += 1
        self._last.append(list(map(roughly, cells)))
        for n, whole in enumerate(self._last[-1]):
            self._all[n] += whole
            self._group[n] += whole
            self._visible[n] += 0 if is_hidden else whole

    def has(self, cells: list[str]) -> bool:
        """Whether these figures are one of the sums. Each row may have lost its fraction."""
        wholes = {n: roughly(cell) for n, cell in enumerate(cells) if cell}
        return any(
            all(0 <= whole - sums[n] <= self._rows for n, whole in wholes.items())
            for sums in (self._all, self._visible, self._group)
        )

    def is_too_small(self, cells: list[str]) -> bool:
        """Whether a "total" is that of no rows above it, and could be the last customer's own."""
        if not self._last or self.has(cells):
            return False
        for n, whole in enumerate(map(roughly, cells)):
            sums = accumulate(row[n] for row in reversed(self._last))
            is_a_sum = any(0 <= whole - one <= count for count, one in enumerate(sums, 1))
            if (
                self._last[-1][n] < whole < min(self._group[n], 3 * self._last[-1][n])
                and not is_a_sum
            ):
                return True
        return False

    def end_group(self) -> None:
        self._group = [0] * len(self._group)


def roughly(cell: str) -> int:
    """A figure without its fraction, roughly: enough to compare it with others."""
    if cell.isdecimal() or isinstance(cell, StoredNumber):
        return int(Decimal(cell))
    return int(re.sub(r",\d*|\.\d\d?\b|\D", "", cell)[:30] or 0)
