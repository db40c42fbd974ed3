"""Which rows of the list are customers who get this letter."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Literal

from preisblatt.findings import Finding, Place, error
from preisblatt.i18n import N_, Message, _
from preisblatt.notices.customers.continuations import Continuations
from preisblatt.notices.customers.contract_dates import last_day
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import END, NUMBER
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.notices.customers.marked_cells import is_struck, with_struck_cells
from preisblatt.notices.customers.mixed_list import CellCounts, MixedList
from preisblatt.notices.customers.total_rows import TotalRows
from preisblatt.reading.tables.headers import no_such_cell
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.text import folded
from preisblatt.remedies import Remedy

Omission = Literal["hidden", "struck", "not_chosen", "ended", "no_customer"]

_NOTES: dict[Omission, str] = {
    "hidden": N_("hidden-rows-left-out"),
    "struck": N_("struck-rows-left-out"),
    "not_chosen": Remedy.REVIEW_ROWS,
    "ended": N_("ended-contracts-left-out"),
    "no_customer": N_("totals-left-out"),
}
_MOST_LISTED = 10
_LONGEST_NOTED = 60


class RowSelection:
    """Leaves out what is no customer of this run, and stops where the user must decide."""

    def __init__(self, customers: CustomerList) -> None:
        self.customers = customers
        self.omitted: Counter[Omission] = Counter()
        self.left_out: list[tuple[str, Omission]] = []  # each with its customer number
        self._lines: dict[Omission, list[int | None]] = defaultdict(list)
        self._wanted: dict[int, set[str]] = defaultdict(set)
        for header, cell in customers.options.where:
            self._wanted[customers.column_named(header)].add(folded(cell))
        self._offered = {column: CellCounts() for column in self._wanted}
        self._totals, self._mixed = TotalRows(customers), MixedList(customers)
        self._kinds = list(filter(self._mixed.is_telling, self._wanted))
        self._read = customers.read_as().keys()
        self.continuations = Continuations(customers.columns)
        self._above: Omission | None = None  # what became of the last row with a number

    def rows(self) -> Iterator[TableRow]:
        for row in self.customers.rows:
            if not (omission := self._omission(row)):
                self._mixed.add_customer(row)
                self._mixed.note_remarks(row)
                yield with_struck_cells(row)
                continue
            self.omitted[omission] += 1
            if omission != "no_customer" and (
                number := text_in(row[self.customers.columns[NUMBER]])
            ):
                self.left_out.append((number[:_LONGEST_NOTED], omission))
            if len(self._lines[omission]) < _MOST_LISTED:
                self._lines[omission].append(row.place.line)
            if omission == "not_chosen" and self._is_of_the_chosen_kind(row):
                self._mixed.add_customer(row)
            elif omission == "ended":
                self._mixed.add_ended(row)
            elif self._totals.is_remark(row):
                self._mixed.add_remark(row)

    def _omission(self, row: TableRow) -> Omission | None:
        if self._totals.is_no_customer(row):
            return "no_customer"
        if is_struck(row, self._read):
            self._above = self._above if self.continuations.lacks_number(row) else "struck"
            return "struck"
        if not self.continuations.lacks_number(row):
            self._above = self._own_omission(row)
            return self._above
        # A row that goes on from the one above shares its fate, unless it says otherwise.
        is_silent = not any(row[column] for column in self._wanted)
        own = self._hidden_or_ended(row) if is_silent else self._own_omission(row)
        return own or (self._above if self.continuations.follows_on(row) else None)

    def _own_omission(self, row: TableRow) -> Omission | None:
        for column in self._wanted:
            self._offered[column].add(text_in(row[column]))
            if not self._is_chosen_by(column, row):
                return "not_chosen"
        return self._hidden_or_ended(row)

    def _is_chosen_by(self, column: int, row: TableRow) -> bool:
        cells = folded(row[column]), folded(text_in(row[column]))
        return not self._wanted[column].isdisjoint(cells)

    def _is_of_the_chosen_kind(self, row: TableRow) -> bool:
        """Picking customers by their number or town does not say that the tariff is theirs.

        So the other rows still count as a sign that the list holds several tariffs.
        """
        is_chosen = all(self._is_chosen_by(column, row) for column in self._kinds)
        return is_chosen and not self._hidden_or_ended(row)

    def _hidden_or_ended(self, row: TableRow) -> Omission | None:
        if row.is_hidden and self.customers.options.hidden_rows != "read":
            return "hidden"
        end = row[self.customers.columns.get(END)]
        last = last_day(end) if end else None  # The row's own check reports an unreadable one.
        return "ended" if last and last < self.customers.known.on else None

    @property
    def warnings(self) -> list[Finding]:
        return self._mixed.warnings

    def groups(self) -> dict[int, CellCounts]:
        """The columns by which rows are or may have to be chosen, each with its cells."""
        return self._mixed.telling_columns() | self._offered

    def notes(self) -> Iterator[Message]:
        for omission, count in self.omitted.items():
            if omission != "hidden" or self.customers.options.hidden_rows:
                yield _(_NOTES[omission], count=count, lines=self._listed(omission))

    def _listed(self, omission: Omission) -> str:
        lines = self._lines[omission]
        return ", ".join([*map(str, lines), *["…"] * (self.omitted[omission] > len(lines))])

    def faults(self) -> Iterator[Finding]:
        """What the user must decide, once all rows have been seen."""
        if self.omitted["hidden"] and not self.customers.options.hidden_rows:
            message = _(
                "rows-are-hidden", count=self.omitted["hidden"], lines=self._listed("hidden")
            )
            message += Remedy.DECIDE_ON_HIDDEN_ROWS()
            place = Place(self.customers.file, self._lines["hidden"][0])
            yield error("hidden-rows", place, message)
        yield from self._values_in_no_row()
        yield from self._mixed.faults()

    def _values_in_no_row(self) -> Iterator[Finding]:
        """A slip in one of several `--where` would else cost its customers their letters."""
        for header, cell in self.customers.options.where:
            offered = self._offered[self.customers.column_named(header)]
            is_there = folded(text_in(cell)) in map(folded, offered)
            if offered and not offered.is_full and not is_there:
                message = no_such_cell(cell, header, offered)
                yield error("bad-value", self.customers.header.place, message)
