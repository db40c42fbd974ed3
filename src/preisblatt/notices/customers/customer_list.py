"""A customer list, as billing systems and Excel save it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import Literal

from preisblatt.findings import Finding, PreisblattError, error, fault, with_lines
from preisblatt.i18n import _
from preisblatt.notices.customers.columns import ListColumns
from preisblatt.notices.customers.fields import NUMBER, ROLES
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.intervals import times_named
from preisblatt.notices.customers.marked_cells import with_merged_cells
from preisblatt.notices.customers.two_row_header import is_row_of_units, with_joined_header
from preisblatt.reading.tables.headers import (
    FoundTable,
    TableHeader,
    find_table,
    header_key,
    lacking_columns,
    no_such_column,
)
from preisblatt.reading.tables.rows import TableFile, TableRow
from preisblatt.reading.text import encoded_once, read_bytes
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

    mapped: tuple[tuple[Text, str], ...] = ()  # each field's name, with a header of the list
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
        self,
        path: Path,
        known: ListColumns,
        options: ListOptions,
        needed: Iterable[str] = (),
        content: bytes | None = None,
    ) -> None:
        """With `content`, the list need not be stored."""
        self.known, self.options = known, options
        self.file = str(path)
        self.content = read_bytes(path) if content is None else content
        self._mapped = known.by_field(options.mapped)
        self._required = list(dict.fromkeys([NUMBER, *needed, *self._mapped]))
        self._passed_over = (*options.ignored, *options.ignored_if_there)
        file = TableFile(encoded_once(self.content), self.file)
        joined = partial(with_joined_header, known, self._as_header)
        table = find_table(file, self._as_header, options.sheet, Remedy.CHOOSE_SHEET(), joined)
        self.rows, self.sheet, self.other_sheets = table.rows, table.sheet, table.other_sheets
        self.header = self.as_written = table.header.row
        self.columns, self.titles = table.header.columns, table.titles
        self.figure_columns: dict[str, list[int]] = {}  # Several of one field add up.
        hidden = list(self._hidden_but_meant())
        if hidden or table.header.lacking:
            raise self._lacks_columns(table, file, hidden)
        self.figure_columns = {
            name: self._parts_of(name) for name in known.units if name in self.columns
        }
        self._join_units()
        for name, columns in self.figure_columns.items():
            for column in columns:
                known.require_unit(name, self.header[column], self.header.place)
        self.rows = with_merged_cells(self.rows, set(chain(*self.figure_columns.values())))
        self.ignored = set(map(self.column_named, options.ignored))
        passed_over = set(map(header_key, options.ignored_if_there))
        self.ignored |= {n for n in self.unread() if header_key(self.as_written[n]) in passed_over}
        self.chosen_by = {self.column_named(header) for header, _cell in options.where}

    def _parts_of(self, name: str) -> list[int]:
        """The columns of a figure, such as one for each meter. Two years are no parts of one."""
        first, *others = self._mapped.get(name, [""])
        words = [header_words(own) for own in (first, *others)]
        if any(
            one.stands_in_for(other) and other.stands_in_for(one) for one, other in pairwise(words)
        ):
            message = _("columns-do-not-add-up", one=first, other=others[-1], name=name)
            raise fault("bad-value", self.header.place, message)
        return [self.columns[name], *map(self.column_named, others)]

    def _join_units(self) -> None:
        """Put into the header the units from a row below it, and from `--column "X (MWh)=Y"`."""
        units = {}
        if first := next(self.rows, None):
            if is_row_of_units(first):
                units = {n: cell for n, cell in enumerate(first.cells) if cell}
            else:
                self.rows = chain([first], self.rows)
        cells = list(self.header.cells)
        for name, own in self.options.mapped:
            for n in self.figure_columns.get(self.known.field_named(name), ()):
                is_meant = header_key(cells[n]) == header_key(own)
                if is_meant and (unit := header_words(name).unit):
                    units[n] = unit
                if is_meant and times_named(name) and not times_named(own):
                    cells[n] += f" ({name})"
        for n, unit in units.items():
            if n < len(cells) and not header_words(cells[n]).unit:
                cells[n] += f" {unit}"
        self.header = replace(self.header, cells=tuple(cells))

    def _as_header(self, row: TableRow) -> TableHeader:
        header = self.known.as_header(row, self._mapped, self._passed_over)
        lacking = [
            self._mapped.get(name, [name])[0]
            for name in self._required
            if name not in header.columns
        ]
        prefixes = ["", *(f"{role} " for role in ROLES)]
        for name, parts in _NEEDED.items():
            if not any(prefix + part in header.columns for prefix in prefixes for part in parts):
                lacking.append(name)
        return header._replace(lacking=list(dict.fromkeys(lacking)))

    def _hidden_but_meant(self) -> Iterator[Finding]:
        """A column may be hidden because it is out of date, or just to make room."""
        for n in sorted(self.header.look.hidden.intersection(self.unread())):
            header, name = self.header[n], self.known.meant_by(self.header[n])
            is_decided = header_key(header) in map(header_key, self._passed_over)
            if name and name not in self.columns and not is_decided:
                message = _("column-is-hidden", header=header)
                message += Remedy.MAP_OR_IGNORE(header=header, name=name)
                yield error("missing-column", self.header.place, message)

    def _lacks_columns(
        self, table: FoundTable, file: TableFile, hidden: list[Finding]
    ) -> PreisblattError:
        [sheet] = file.searched(table.sheet)
        line = self.header.place.line or 0
        rows = list(islice((row for row in file.rows(sheet) if (row.place.line or 0) > line), 20))
        message = lacking_columns(table.header) + Remedy.MAP_COLUMN()
        lines = [f"{self.header[n]}: {samples(row[n] for row in rows)}" for n in self.unread()]
        if lines:
            message = with_lines(message + _("these-columns-not-read"), lines)
        problem = LackingColumns(*hidden or [error("missing-column", self.header.place, message)])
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

    def read_as(self) -> dict[int, str]:
        """The field of each column that is read."""
        parts = {n: name for name, columns in self.figure_columns.items() for n in columns}
        return {n: name for name, n in self.columns.items()} | parts

    def unread(self) -> list[int]:
        """The columns with a header that are passed over."""
        read = self.read_as()
        return [n for n, name in enumerate(self.header.cells) if name and n not in read]


def samples(cells: Iterable[str]) -> str:
    """The first few different cells, for a message."""
    distinct = list(dict.fromkeys(cell[:50] + "…" * (len(cell) > 50) for cell in cells if cell))
    return " | ".join(distinct[:_SAMPLES] + ["…"] * (len(distinct) > _SAMPLES))
