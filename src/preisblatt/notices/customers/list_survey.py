"""What no single row of the list can tell."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from preisblatt.findings import Finding
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import CONTRACT, NUMBER
from preisblatt.notices.customers.figure_column import FigureColumn
from preisblatt.notices.customers.list_cells import figure_in, text_in
from preisblatt.notices.customers.row_reader import RowReader
from preisblatt.notices.customers.row_selection import RowSelection
from preisblatt.notices.customers.unread_columns import UnreadColumns
from preisblatt.reading.tables.rows import TableRow

_ANY_DIGIT = str.maketrans("0123456789", "1" * 10)
_FIRST_ROWS = 200  # whose figures show what is typical


class SharedNumbers(NamedTuple):
    """The lines whose customer number stands in other lines too."""

    with_contract: set[int]  # Their contracts tell them apart.
    twice: dict[int, list[int]]  # for each other one, the lines that it cannot be told from


class ListSurvey:
    """Sees each row once: which get a letter, the decimal marks, and numbers that stand twice."""

    def __init__(self, customers: CustomerList, used: Collection[str] = ()) -> None:
        self.customers = customers
        self.selection = RowSelection(customers)
        self.first_rows: list[TableRow] = []
        self._unread = UnreadColumns(customers, used)
        figures = [name for name in customers.known.units if name in customers.columns]
        self._shapes: dict[str, dict[str, str]] = {name: {} for name in figures}
        self._first: dict[str, int] = {}  # by customer number
        self._contracts: dict[int, str] = {}  # by line
        self._later: dict[str, list[int]] = defaultdict(list)

    def rows(self) -> Iterator[TableRow]:
        """The rows that get a letter if they are good."""
        columns = self.customers.columns
        for row in self.selection.rows():
            self._unread.add(row)
            if len(self.first_rows) < _FIRST_ROWS:
                self.first_rows.append(row)
            for name, shapes in self._shapes.items():
                cell = row[columns[name]]
                if type(cell) is str and not cell.isdecimal():
                    shapes.setdefault(cell.translate(_ANY_DIGIT), cell)
            self._note_number(row)
            yield row

    def _note_number(self, row: TableRow) -> None:
        columns = self.customers.columns
        # Letter case does not tell two numbers apart, as it would not their files on Windows.
        number, line = text_in(row[columns[NUMBER]]).lower(), row.place.line
        if not number or not line:
            return
        if contract := text_in(row[columns.get(CONTRACT)]):
            self._contracts[line] = contract.lower()
        if self._first.setdefault(number, line) != line:
            self._later[number].append(line)

    def faults(self) -> list[Finding]:
        """What the user must decide before any row is read."""
        return [*self.selection.faults(), *self._unread.faults()]

    def shared_numbers(self) -> SharedNumbers:
        shared = SharedNumbers(set(), {})
        by_file: dict[str, list[int]] = defaultdict(list)
        for number, later in self._later.items():
            lines = [self._first[number], *later]
            if not all(line in self._contracts for line in lines):
                shared.twice.update(dict.fromkeys(lines, lines))
                continue
            shared.with_contract.update(lines)
            for line in lines:
                by_file[f"{number}-{self._contracts[line]}"].append(line)
        for name, lines in by_file.items():
            if name in self._first and name not in self._later:  # the customer 1001-V1
                lines.append(self._first[name])
            if len(lines) > 1:
                shared.twice.update(dict.fromkeys(lines, lines))
        return shared

    def reader(self) -> RowReader:
        """The reader for this list's rows, once all of them have been seen."""
        customers, figures = self.customers, {}
        for name, shapes in self._shapes.items():
            column = customers.columns[name]
            cells = [*(row[column] for row in self.first_rows), *shapes.values()]
            empty = FigureColumn.under(customers.header[column], name, customers.known.units[name])
            figures[name] = empty.among(filter(None, map(figure_in, cells)))
        marks = frozenset(figure.beside.mark for figure in figures.values())
        figures = {name: replace(figure, other_marks=marks) for name, figure in figures.items()}
        return RowReader(customers, figures)
