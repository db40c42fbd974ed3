"""Signs that a list holds more than this tariff's running contracts, which need a choice."""

import re
from collections import Counter
from collections.abc import Iterator

from preisblatt.findings import Finding, error, warning, with_lines
from preisblatt.i18n import _
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import (
    END,
    REMARK_WORDS,
    RENEWAL_WORDS,
    STATUS_WORDS,
    TARIFF_WORDS,
)
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.text import folded
from preisblatt.remedies import Remedy

_TARIFF_HEADING = re.compile(r"(?i)(?:tarif|produkt|preisregelung|sparte)\b")
# A status says something only by these values.
_NOT_FOR_ALL = re.compile(
    r"(?i)beendet|inaktiv|(?<!un)gekündigt|ausgezogen|storn|abgemeldet|erloschen|ausgelaufen"
    r"|abgerechnet|\bschluss|ruhend|sonder(?:vertrag|kund)"
    r"|^(?:ja?|n(?:ein)?|x|true|false|wahr|falsch)$"
)
_OTHER_CASE = re.compile(
    r"(?i)(?<!un)gekündigt|beendet|ausgezogen|verstorben|sonder(?:vertr|kund|preis)|festpreis"
)
_MOST_WARNINGS = 100
_GROUP_WORDS = f"{TARIFF_WORDS}|{STATUS_WORDS}"
_MOST_LISTED = 10


class CellCounts(Counter[str]):
    """How often each cell of a column stands. It stops at 200 kinds, so that memory stays flat."""

    @property
    def is_full(self) -> bool:
        return len(self) >= 200

    def add(self, cell: str) -> None:
        if cell in self or not self.is_full:
            self[cell] += 1


class MixedList:
    """Is told of each row in order, by what became of it."""

    def __init__(self, customers: CustomerList) -> None:
        self.customers = customers
        self._groups = {n: CellCounts() for n in self._unread(_GROUP_WORDS)}
        self._renewals = self._unread(RENEWAL_WORDS)
        self._remarks = self._unread(REMARK_WORDS)
        self.warnings: list[Finding] = []
        self._heading: TableRow | None = None  # of a tariff, since the last customer
        self._has_customers = False
        self._first_of_a_kind: dict[str, Finding] = {}

    def is_telling(self, column: int) -> bool:
        """Whether choosing rows by this column says which contracts are meant."""
        return bool(header_words(self.customers.header[column]).match(_GROUP_WORDS))

    def _unread(self, pattern: str) -> list[int]:
        customers = self.customers
        undecided = set(customers.unread()) - customers.ignored - customers.chosen_by
        return [n for n in sorted(undecided) if header_words(customers.header[n]).match(pattern)]

    def add_remark(self, row: TableRow) -> None:
        if _TARIFF_HEADING.match(row.cells[-1]) or _OTHER_CASE.search(row.cells[-1]):
            self._heading = row

    def add_customer(self, row: TableRow) -> None:
        if self._heading and self._has_customers:
            self._first_of_a_kind.setdefault("heading", _grouped(self._heading))
        self._heading, self._has_customers = None, True
        for column, counts in self._groups.items():
            counts.add(text_in(row[column]))

    def note_remarks(self, row: TableRow) -> None:
        """Of a row that gets a letter."""
        for column in self._remarks:
            if _OTHER_CASE.search(row[column]) and len(self.warnings) < _MOST_WARNINGS:
                names = {"header": self.customers.header[column], "text": row[column][:80]}
                self.warnings.append(warning("mixed-list", row.place, _("remark-in-row", **names)))

    def add_ended(self, row: TableRow) -> None:
        for column in self._renewals:
            if text_in(row[column]) and "renewal" not in self._first_of_a_kind:
                self._first_of_a_kind["renewal"] = self._renewed(row, column)

    def faults(self) -> Iterator[Finding]:
        yield from self._first_of_a_kind.values()
        for column, counts in self.telling_columns().items():
            yield self._mixed(self.customers.header[column], counts)

    def telling_columns(self) -> dict[int, CellCounts]:
        """The unread columns whose cells suggest that the letter is not for every row."""
        found = {}
        for column, counts in self._groups.items():
            is_telling = header_words(self.customers.header[column]).match(
                f"{TARIFF_WORDS}|.*aktiv"
            )
            is_harmless = not is_telling and not any(map(_NOT_FOR_ALL.search, counts))
            if len(set(map(folded, counts))) > 1 and not is_harmless:
                found[column] = counts
        return found

    def _renewed(self, row: TableRow, column: int) -> Finding:
        header = self.customers.header
        names = {"end": header[self.customers.columns[END]], "header": header[column]}
        message = _("contract-may-run-on", text=row[column][:60], **names)
        return error("mixed-list", row.place, message + Remedy.IGNORE_EITHER(**names))

    def _mixed(self, header: str, counts: Counter[str]) -> Finding:
        message = _("column-has-several-values", header=header)
        message += Remedy.CHOOSE_ROWS(header=header, value=next(filter(None, counts)))
        message += _("values-with-their-rows")
        lines = [f"{value or '–'}: {count}" for value, count in counts.most_common(_MOST_LISTED)]
        return error("mixed-list", self.customers.header.place, with_lines(message, lines))


def _grouped(heading: TableRow) -> Finding:
    message = _("group-heading-in-list", text=heading.cells[-1][:60])
    return error("mixed-list", heading.place, message)
