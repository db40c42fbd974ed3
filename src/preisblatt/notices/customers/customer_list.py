"""A customer list, as billing systems and Excel save it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Literal

from preisblatt.findings import PreisblattError, error, fault, with_lines
from preisblatt.i18n import _
from preisblatt.notices.customers.columns import ListColumns
from preisblatt.notices.customers.fields import NUMBER, ROLES
from preisblatt.notices.customers.header_words import header_words
from preisblatt.reading.tables.headers import (
    FoundTable,
    TableHeader,
    find_table,
    header_key,
    lacking_columns,
    no_such_column,
)
from preisblatt.reading.tables.rows import TableFile, TableRow
from preisblatt.reading.text import read_bytes
from preisblatt.reading.yaml_tree import Text
from preisblatt.remedies import Remedy

# What a letter needs, and the fields of which one will do.
_NEEDED = {
    "Name": ("Name", "Nachname", "Firma"),
    "Straße": ("Straße", "Postfach", "Anschrift"),
    "PLZ": ("PLZ", "PLZ/Ort", "Anschrift"),
    "Ort": ("Ort", "PLZ/Ort", "Anschrift"),
}
_SAMPLES = 3


@dataclass(frozen=True)
class ListOptions:
    """What the user says about a list."""

    mapped: Mapping[Text, str] = field(default_factory=dict)
    ignored: tuple[str, ...] = ()
    ignored_if_there: tuple[str, ...] = ()  # A tariff's, which next year's list may lack.
    mapped_by_tariff: tuple[str, ...] = ()  # headers, chosen for an earlier list
    where: tuple[tuple[str, str], ...] = ()
    sheet: str | None = None
    hidden_rows: Literal["skip", "read"] | None = None


class LackingColumns(PreisblattError):
    """A list lacks columns. It has what was found, so that the user can say which they are."""

    header: TableHeader
    first_rows: list[TableRow]


class CustomerList:
    """A customer list with its header found.

    `rows` can be read once, so that a long list takes little more memory than its file.
    """

    def __init__(
        self, path: Path, known: ListColumns, options: ListOptions, needed: Iterable[str] = ()
    ) -> None:
        self.known, self.options = known, options
        self.file = str(path)
        self.content = read_bytes(path)
        self._mapped = {known.field_named(name): own for name, own in options.mapped.items()}
        self._required = list(dict.fromkeys([NUMBER, *needed, *self._mapped]))
        file = TableFile(self.content, self.file)
        table = find_table(file, self._as_header, options.sheet, Remedy.CHOOSE_SHEET())
        self.rows, self.sheet, self.other_sheets = table.rows, table.sheet, table.other_sheets
        self.header, self.columns = table.header.row, table.header.columns
        if table.header.lacking:
            raise self._lacks_columns(table, file)
        self.titles = table.titles
        self._join_units(options.mapped)
        known.require_units(table.header._replace(row=self.header))
        self.ignored = set(map(self.column_named, options.ignored))
        passed_over = set(map(header_key, options.ignored_if_there))
        self.ignored |= {n for n in self.unread() if header_key(self.as_written[n]) in passed_over}
        self.chosen_by = {self.column_named(header) for header, _cell in options.where}

    def _join_units(self, mapped: Mapping[Text, str]) -> None:
        """Put into the header the units from a row below it, and from `--column "X (MWh)=Y"`."""
        units = {}
        if first := next(self.rows, None):
            filled = {n: cell for n, cell in enumerate(first.cells) if cell}
            if all(
                header_words(cell).unit and len(cell) < 12 and not cell[0].isdecimal()
                for cell in filled.values()
            ):
                units = filled
            else:
                self.rows = chain([first], self.rows)
        for name in mapped:
            if unit := header_words(name).unit:
                units[self.columns[self.known.field_named(name)]] = unit
        self.as_written = self.header
        cells = [
            f"{cell} {units[n]}" if n in units and not header_words(cell).unit else cell
            for n, cell in enumerate(self.header.cells)
        ]
        self.header = replace(self.header, cells=tuple(cells))

    def _as_header(self, row: TableRow) -> TableHeader:
        header = self.known.as_header(
            row, self._mapped, (*self.options.ignored, *self.options.ignored_if_there)
        )
        lacking = [
            self._mapped.get(name, name) for name in self._required if name not in header.columns
        ]
        prefixes = ["", *(f"{role} " for role in ROLES)]
        for name, parts in _NEEDED.items():
            if not any(prefix + part in header.columns for prefix in prefixes for part in parts):
                lacking.append(name)
        return header._replace(lacking=list(dict.fromkeys(lacking)))

    def _lacks_columns(self, table: FoundTable, file: TableFile) -> PreisblattError:
        [sheet] = file.searched(table.sheet)
        line = self.header.place.line or 0
        rows = list(islice((row for row in file.rows(sheet) if (row.place.line or 0) > line), 20))
        message = lacking_columns(table.header) + Remedy.MAP_COLUMN()
        lines = [f"{self.header[n]}: {samples(row[n] for row in rows)}" for n in self.unread()]
        if lines:
            message = with_lines(message + _("these-columns-not-read"), lines)
        problem = LackingColumns(error("missing-column", self.header.place, message))
        problem.header, problem.first_rows = table.header, rows
        return problem

    def column_named(self, name: str) -> int:
        """The column that an option names, by the list's header or by the field's name."""
        by_key = {header_key(field): n for field, n in self.columns.items()}
        for header in (self.header, self.as_written):
            by_key |= {header_key(cell): n for n, cell in enumerate(header.cells) if cell}
        if header_key(name) in by_key:
            return by_key[header_key(name)]
        raise fault("missing-column", self.header.place, no_such_column(name, self.header.cells))

    def unread(self) -> list[int]:
        """The columns with a header that are passed over."""
        known = self.columns.values()
        return [n for n, name in enumerate(self.header.cells) if name and n not in known]


def samples(cells: Iterable[str]) -> str:
    """The first few different cells, for a message."""
    distinct = list(dict.fromkeys(cell[:50] + "…" * (len(cell) > 50) for cell in cells if cell))
    return " | ".join(distinct[:_SAMPLES] + ["…"] * (len(distinct) > _SAMPLES))
