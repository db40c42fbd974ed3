"""Which rows of the list are customers who get this letter."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Literal

from preisblatt.findings import Finding, Place, error, suggestion, with_lines
from preisblatt.i18n import N_, _
from preisblatt.notices.customers.contract_dates import last_day
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import END
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.notices.customers.totals import Totals
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.text import folded

Omission = Literal["hidden", "not_chosen", "ended", "no_customer"]

_NOTES: dict[Omission, str] = {
    "hidden": N_("Hidden rows that are left out: {count} (lines {lines})."),
    "not_chosen": N_("Rows that --where leaves out: {count} (lines {lines})."),
    "ended": N_("Contracts that have ended, and get no letter: {count} (lines {lines})."),
    "no_customer": N_("Totals and remarks that are left out: {count} (lines {lines})."),
}
_TARIFF = (
    "(?!.*(?:datum|beginn|seit|wechsel)).*(?:tarif|produkt).*|vertrags(?:art|typ)|sparte|medium"
    "|preis(?:regelung|gruppe|blatt|modell|system)|(?:versorgungs|energie)art"
)
_TARIFF_HEADING = re.compile(r"(?i)(?:tarif|produkt|preisregelung|sparte)\b")
_STATUS = ".*status|aktiv|beendet|gekuendigt"
_NOT_ACTIVE = re.compile(
    r"(?i)beendet|inaktiv|(?<!un)gekündigt|ausgezogen|storn|abgemeldet|erloschen|ausgelaufen"
    r"|abgerechnet|ruhend|^(?:ja|nein)$"
)
_MOST_LISTED = 10
_MOST_COUNTED = 200  # different cells of one column, so that memory stays flat


class RowSelection:
    """Leaves out what is no customer of this run, and stops where the user must decide."""

    def __init__(self, customers: CustomerList, on: date) -> None:
        self.customers, self.on = customers, on
        self.omitted: Counter[Omission] = Counter()
        self._lines: dict[Omission, list[int | None]] = defaultdict(list)
        self._wanted: dict[int, set[str]] = defaultdict(set)
        for header, cell in customers.options.where:
            self._wanted[customers.column_named(header)].add(folded(cell))
        undecided = set(customers.unread()) - customers.ignored - customers.chosen_by
        dividing = [
            n for n in undecided if header_words(customers.header[n]).match(f"{_TARIFF}|{_STATUS}")
        ]
        self._groups: dict[int, Counter[str]] = {n: Counter() for n in dividing}
        self._offered: dict[int, Counter[str]] = {n: Counter() for n in self._wanted}
        self._renewals = [
            n for n in undecided if header_words(customers.header[n]).match(".*verlaenger.*")
        ]
        self._totals = Totals(customers)
        self._heading: TableRow | None = None  # of a tariff, just before this row
        self._has_customers = False
        self._doubts: dict[str, Finding] = {}

    def rows(self) -> Iterator[TableRow]:
        for row in self.customers.rows:
            if omission := self._omission(row):
                self.omitted[omission] += 1
                if len(self._lines[omission]) < _MOST_LISTED:
                    self._lines[omission].append(row.place.line)
                continue
            for column, counts in self._groups.items():
                _count(counts, text_in(row[column]))
            yield row

    def _omission(self, row: TableRow) -> Omission | None:
        if self._totals.is_no_customer(row):
            if self._totals.is_remark(row) and _TARIFF_HEADING.match(row.cells[-1]):
                self._heading = row
            return "no_customer"
        if self._heading and self._has_customers:
            self._doubts.setdefault("heading", _grouped(self._heading))
        self._heading, self._has_customers = None, True
        for column, wanted in self._wanted.items():
            _count(self._offered[column], text_in(row[column]))
            if wanted.isdisjoint((folded(row[column]), folded(text_in(row[column])))):
                return "not_chosen"
        if row.is_hidden and self.customers.options.hidden_rows != "read":
            return "hidden"
        end = row[self.customers.columns.get(END)]
        if not end or (last_day(end) or date.max) >= self.on:  # The row's own check reports a slip.
            return None
        for column in (n for n in self._renewals if text_in(row[n])):
            self._doubts.setdefault("renewal", self._renewed(row, column))
        return "ended"

    def _renewed(self, row: TableRow, column: int) -> Finding:
        header = self.customers.header
        message = _(
            "'{end}' has passed, but the contract may run on: '{header}' says '{text}'. If such "
            'customers get a letter, add --ignore-column "{end}"; if not, '
            '--ignore-column "{header}".',
            end=header[self.customers.columns[END]],
            header=header[column],
            text=row[column][:60],
        )
        return error("mixed-list", row.place, message)

    def notes(self) -> Iterator[str]:
        for omission, count in self.omitted.items():
            if omission != "hidden" or self.customers.options.hidden_rows:
                yield _(_NOTES[omission], count=count, lines=self._listed(omission))

    def _listed(self, omission: Omission) -> str:
        lines = self._lines[omission]
        return ", ".join([*map(str, lines), *["…"] * (self.omitted[omission] > len(lines))])

    def faults(self) -> Iterator[Finding]:
        """What the user must decide, once all rows have been seen."""
        yield from self._doubts.values()
        if self.omitted["hidden"] and not self.customers.options.hidden_rows:
            message = _(
                "Rows are hidden, by a filter or by hand: {count} (lines {lines}). Say whether "
                "they get a letter, with --hidden-rows skip or --hidden-rows read.",
                count=self.omitted["hidden"],
                lines=self._listed("hidden"),
            )
            yield error(
                "hidden-rows", Place(self.customers.file, self._lines["hidden"][0]), message
            )
        for header, cell in self.customers.options.where:
            offered = self._offered[self.customers.column_named(header)]
            if (
                offered
                and len(offered) < _MOST_COUNTED
                and folded(cell) not in map(folded, offered)
                and text_in(cell)
            ):
                hint = suggestion(cell, filter(None, offered))
                message = _(
                    "No row has '{cell}' under '{header}'. {hint}",
                    cell=cell,
                    header=header,
                    hint=hint,
                )
                yield error("bad-value", self.customers.header.place, message)
        for column, counts in self._groups.items():
            is_status = header_words(self.customers.header[column]).match(_STATUS)
            if len(set(map(folded, counts))) > 1 and (
                not is_status or any(map(_NOT_ACTIVE.search, counts))
            ):
                yield self._mixed(self.customers.header[column], counts)

    def _mixed(self, header: str, counts: Counter[str]) -> Finding:
        message = _(
            "The column '{header}' has several values, and this letter may not be for all of them. "
            'Choose the rows with --where "{header}={value}", once for each value that is meant. '
            'If all get this letter, add --ignore-column "{header}". Its values, with their rows:',
            header=header,
            value=next(filter(None, counts)),
        )
        lines = [f"{value or '–'}: {count}" for value, count in counts.most_common(_MOST_LISTED)]
        return error("mixed-list", self.customers.header.place, with_lines(message, lines))


def _count(counts: Counter[str], cell: str) -> None:
    if cell in counts or len(counts) < _MOST_COUNTED:
        counts[cell] += 1


def _grouped(heading: TableRow) -> Finding:
    message = _(
        "'{text}' begins another group of customers. Export each tariff by itself, or with the "
        "tariff in a column.",
        text=heading.cells[-1][:60],
    )
    return error("mixed-list", heading.place, message)
