"""What no single row of the list can tell."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from preisblatt.findings import Finding
from preisblatt.notices.customers.continuations import RowTrait
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import CONTRACT, NUMBER
from preisblatt.notices.customers.figure_column import FigureColumn
from preisblatt.notices.customers.list_basis import basis_faults
from preisblatt.notices.customers.list_cells import figure_in, text_in
from preisblatt.notices.customers.rival_columns import RivalColumns
from preisblatt.notices.customers.row_reader import RowReader
from preisblatt.notices.customers.row_selection import RowSelection
from preisblatt.notices.customers.unread_columns import UnreadColumns
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.text import number_key

_ANY_DIGIT = str.maketrans("0123456789", "1" * 10)
_FIRST_ROWS = 200  # whose figures show what is typical
_LINES_LISTED = 10  # of those that share a number


class RowTies(NamedTuple):
    """The rows whose customer stands in other lines too, or may."""

    with_contract: set[int]  # Their contracts tell them apart.
    twice: dict[int, list[int]]  # for each other one, the lines that it cannot be told from
    continued: dict[RowTrait, int]  # the line of a row without a number that may belong to it

    def within(self, lines: Collection[int]) -> "RowTies":
        """What a batch of rows needs of it."""
        twice = {line: self.twice[line][:_LINES_LISTED] for line in lines if line in self.twice}
        continued = self.continued.items()
        near = {key: line for key, line in continued if isinstance(key, tuple) or key in lines}
        return RowTies(self.with_contract.intersection(lines), twice, near)


class ListSurvey:
    """Sees each row once: which get a letter, the decimal marks, and numbers that stand twice."""

    def __init__(self, customers: CustomerList, used: Collection[str] = ()) -> None:
        self.customers = customers
        self.selection = RowSelection(customers)
        self.first_rows: list[TableRow] = []
        self._unread = UnreadColumns(customers, used)
        self._rivals = RivalColumns(customers, used)
        figures = chain(*customers.figure_columns.values())
        self._shapes: dict[int, dict[str, str]] = {column: {} for column in figures}
        self._continued: dict[RowTrait, int] = {}
        self._line_above = 0
        self._first: dict[str, int] = {}  # by customer number
        self._contracts: dict[int, str] = {}  # by line
        self._later: dict[str, list[int]] = defaultdict(list)

    def rows(self) -> Iterator[TableRow]:
        """The rows that get a letter if they are good."""
        for row in self.selection.rows():
            self._unread.add(row)
            self._rivals.add(row)
            if len(self.first_rows) < _FIRST_ROWS:
                self.first_rows.append(row)
            for column, shapes in self._shapes.items():
                cell = row[column]
                if type(cell) is str and not cell.isdecimal():
                    shapes.setdefault(cell.translate(_ANY_DIGIT), cell)
            if self.selection.continuations.lacks_number(row):
                self._note_continuation(row)
            else:
                self._note_number(row)
            yield row

    def _note_continuation(self, row: TableRow) -> None:
        continuations = self.selection.continuations
        owners = continuations.traits_of(row)
        if continuations.follows_on(row):
            owners.append(self._line_above)
        for owner in owners:
            self._continued.setdefault(owner, row.place.line or 0)

    def _note_number(self, row: TableRow) -> None:
        columns = self.customers.columns
        # Letter case does not tell two numbers apart, as it would not their files on Windows.
        number, line = text_in(row[columns[NUMBER]]).lower(), row.place.line or 0
        self._line_above = line
        if contract := text_in(row[columns.get(CONTRACT)]):
            self._contracts[line] = contract.lower()
        if self._first.setdefault(number, line) != line:
            self._later[number].append(line)

    def customers_by_contract(self) -> dict[str, set[int]]:
        """By the key of each contract number, the first lines of the customers who have it."""
        first_of = {line: self._first[own] for own, later in self._later.items() for line in later}
        found = defaultdict(set)
        for line, contract in self._contracts.items():
            found[number_key(contract)].add(first_of.get(line, line))
        return found

    def faults(self) -> list[Finding]:
        """What the user must decide before any row is read."""
        unread = self._unread.faults()
        found = [
            *self.selection.faults(),
            *dict.fromkeys(unread.values()),
            *self._rivals.faults(besides=unread),
        ]
        return [*found, *basis_faults(self.customers, self.first_rows)]

    def ties(self) -> RowTies:
        shared = RowTies(set(), {}, self._continued)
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
        customers, figures, read_as = self.customers, {}, self.customers.read_as()
        for column, shapes in self._shapes.items():
            name = read_as[column]
            cells = [*(row[column] for row in self.first_rows), *shapes.values()]
            empty = FigureColumn.under(customers.header[column], name, customers.known.units[name])
            figures[column] = empty.among(filter(None, map(figure_in, cells)))
        marks = frozenset(figure.beside.mark for figure in figures.values())
        figures = {n: replace(figure, other_marks=marks) for n, figure in figures.items()}
        return RowReader(customers, figures)
