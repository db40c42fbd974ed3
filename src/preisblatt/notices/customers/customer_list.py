"""A customer list, as billing systems and Excel save it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from preisblatt.findings import Finding, PreisblattError
from preisblatt.i18n import _
from preisblatt.notices.customers.columns import NUMBER, ListColumns
from preisblatt.notices.customers.row_reader import RowReader
from preisblatt.notices.run.output_folder import file_stem
from preisblatt.reading.numbers import StoredNumber, decimal_mark
from preisblatt.reading.tables.headers import find_header, find_sheet
from preisblatt.reading.tables.rows import TableRow, table_rows
from preisblatt.reading.text import read_bytes
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.values.units import LARGER_UNITS

_MEGA = re.compile("(?i)(?<![a-z])mwh?(?![a-z])")
_ANY_DIGIT = str.maketrans("0123456789", "1" * 10)


class CustomerList:
    """A customer list with its header found.

    `rows` can be read once, so that a long list takes little more memory than its file.
    """

    def __init__(
        self, path: Path, known: ListColumns, mapped: Mapping[Text, str], needed: Iterable[str] = ()
    ) -> None:
        self.known = known
        self.file = str(path)
        self.content = read_bytes(path)
        names = known.with_mapping(mapped)
        named = [NUMBER, "Straße", "PLZ", "Ort", *needed, *map(known.field_named, mapped)]
        required = list(dict.fromkeys(named))
        try:
            sheet, self._other_sheets = find_sheet(self.content, self.file, names, required)
            self.rows = table_rows(self.content, self.file, sheet)
            self.header, self.columns = find_header(self.rows, names, required)
        except PreisblattError as problem:
            raise PreisblattError(*map(_with_mapping_advice, problem.findings)) from None
        known.require_own_columns(self.header, self.columns)

    def unread(self) -> list[str]:
        """The columns and sheets that are passed over."""
        known = self.columns.values()
        columns = [name for n, name in enumerate(self.header.cells) if name and n not in known]
        return [*columns, *self._other_sheets]


class ListSurvey:
    """What no single row can tell: the columns' decimal marks, and numbers that stand twice."""

    def __init__(self, customers: CustomerList) -> None:
        self._header, self._columns = customers.header, customers.columns
        self._known = customers.known
        self._figures: dict[str, set[str]] = {field: set() for field in customers.known.units}
        self._first: dict[str, int] = {}
        self.twice: dict[int, list[int]] = {}  # for a line, all lines that have its number

    def add(self, row: TableRow) -> None:
        """Note one row's figures and customer number."""
        for field, seen in self._figures.items():
            cell = row[self._columns.get(field)]
            # A workbook's number has no mark of its own, so it says nothing about typed text.
            if cell and not cell.isdigit() and not isinstance(cell, StoredNumber):
                seen.add(cell.translate(_ANY_DIGIT))
        # Letter case does not tell two numbers apart, as it would not their files on Windows.
        key, line = file_stem(row[self._columns[NUMBER]]).lower(), row.place.line
        if not key or not line:
            return
        first = self._first.setdefault(key, line)
        if first != line:
            lines = self.twice.setdefault(first, [first])
            lines.append(line)
            self.twice[line] = lines

    def reader(self) -> RowReader:
        """The reader for this list's rows, once all of them are added."""
        marks = {
            field: decimal_mark(self._known.without_unit(field, cell) for cell in seen)
            for field, seen in self._figures.items()
        }
        in_thousands = {
            field
            for field, unit in self._known.units.items()
            if unit in LARGER_UNITS and _MEGA.search(self._header[self._columns.get(field)])
        }
        return RowReader(self._known, self._columns, len(self._header.cells), marks, in_thousands)


def _with_mapping_advice(finding: Finding) -> Finding:
    if finding.code != "missing-column":
        return finding
    advice = _("If one has another name, map it like --column Kundennummer=Vertragskonto.")
    return replace(finding, message=f"{finding.message} {advice}")
