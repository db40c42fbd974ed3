"""Which rows of the list are customers who get this letter."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import Literal

from preisblatt.findings import Finding, Place, PreisblattError, error, suggestion, with_lines
from preisblatt.i18n import N_, _
from preisblatt.notices.customers.contract_dates import contract_day
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import END, NAME_PARTS, NUMBER
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.text import folded

Omission = Literal["hidden", "not_chosen", "ended", "no_customer"]

_NOTES: dict[Omission, str] = {
    "hidden": N_("Hidden rows that are left out: {count} (lines {lines})."),
    "not_chosen": N_("Rows that --where leaves out: {count} (lines {lines})."),
    "ended": N_("Contracts that have ended, and get no letter: {count} (lines {lines})."),
    "no_customer": N_("Totals and remarks that are left out: {count} (lines {lines})."),
}
_TOTAL = re.compile(
    r"(?i)\*+$|(?:zwischen|gesamt|end)?(?:summen?|ergebnis|gesamt|total|anzahl)\b|.* ergebnis$"
)
_TARIFF = "(?:waerme)?(?:tarif|produkt)(?:name|bezeichnung|art|typ|gruppe|nr|id|schluessel|code)?"
_TARIFF += "|preis(?:regelung|gruppe|blatt|modell|system)|vertrags(?:art|typ)|sparte|medium"
_STATUS = "(?:vertrags|kunden)?status|aktiv|beendet|gekuendigt"
_NOT_ACTIVE = re.compile(r"(?i)beendet|inaktiv|ge?kündig|ausgezogen|storn|abgemeldet|^(?:ja|nein)$")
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
        undecided = set(customers.unread()) - customers.ignored - self._wanted.keys()
        dividing = [
            n for n in undecided if header_words(customers.header[n]).match(f"{_TARIFF}|{_STATUS}")
        ]
        self._groups: dict[int, Counter[str]] = {n: Counter() for n in dividing}
        self._offered: dict[int, Counter[str]] = {n: Counter() for n in self._wanted}
        columns = customers.columns.items()
        self._places = [
            n for field, n in columns if field.endswith(("Straße", "PLZ", "Ort", "Anschrift"))
        ]
        self._names = [n for field, n in columns if field.endswith(NAME_PARTS)]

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
        if self._is_no_customer(row):
            return "no_customer"
        for column, wanted in self._wanted.items():
            _count(self._offered[column], text_in(row[column]))
            if wanted.isdisjoint((folded(row[column]), folded(text_in(row[column])))):
                return "not_chosen"
        if row.is_hidden and self.customers.options.hidden_rows != "read":
            return "hidden"
        if end := row[self.customers.columns.get(END)]:
            with suppress(PreisblattError):  # The row's own check reports it.
                if (contract_day(end, row.place) or date.max) < self.on:
                    return "ended"
        return None

    def _is_no_customer(self, row: TableRow) -> bool:
        """Whether it is a total, a remark, or the header again on a printed list's next page."""
        header = self.customers.header
        number = row[self.customers.columns[NUMBER]]
        if sum(bool(row[n]) for n in self._places) > 1 and number:
            return row.cells == header.cells
        filled = [cell for cell in map(text_in, row.cells) if cell]
        if any(text_in(row[n]) and not _TOTAL.match(row[n]) for n in self._places):
            return False
        is_remark = (
            len(filled) == 1 and " " in filled[0] and not any(row[n] for n in self._names if n)
        )
        is_nameless = not text_in(number) and not any(text_in(row[n]) for n in self._names)
        return is_remark or is_nameless or any(map(_TOTAL.match, filled))

    def notes(self) -> Iterator[str]:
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
