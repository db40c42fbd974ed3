"""Tables whose columns are known by their headers."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError, fault, suggestion
from preisblatt.i18n import Message, _
from preisblatt.reading.tables.rows import MOST_TITLE_ROWS, TableFile, TableRow

_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "²": "2"})


class TableHeader(NamedTuple):
    """A row taken as the header: the column of each known field, and the fields that it lacks."""

    row: TableRow
    columns: dict[str, int]
    lacking: list[str]
    same_meaning: tuple[int, int] | None = None  # two columns that name one field


class FoundTable(NamedTuple):
    """A table's header, and the rows below it, which can be read once."""

    header: TableHeader
    rows: Iterator[TableRow]
    sheet: str
    other_sheets: list[str]
    titles: list[TableRow]  # the rows above the header


def find_table(
    file: TableFile,
    as_header: Callable[[TableRow], TableHeader],
    sheet_name: str | None = None,
    advice: Message | None = None,
    prepared: Callable[[Iterator[TableRow]], Iterator[TableRow]] = iter,
) -> FoundTable:
    """The one sheet with a header that lacks nothing; failing that, the one that comes closest.

    `advice` says how to choose among several sheets. Each sheet's rows pass through `prepared`.
    """
    tables = []
    for sheet in file.searched(sheet_name):
        rows = prepared(file.rows(sheet))
        if seen := _headers_tried(rows, as_header):
            best = max(seen, key=lambda header: (not header.lacking, len(header.columns)))
            titles = [header.row for header in seen[:-1]]
            tables.append(FoundTable(best, rows, sheet.name, [], titles))
    if not tables:
        raise file.empty()
    complete = [table for table in tables if not table.header.lacking]
    if len(complete) > 1:
        message = _("several-sheets-fit", names=", ".join(table.sheet for table in complete))
        raise fault("bad-table", Place(file.file), message + advice)
    found = complete[0] if complete else max(tables, key=lambda table: len(table.header.columns))
    others = [table.sheet for table in tables if table is not found]
    others += [name for name in file.hidden_names() if name != found.sheet]
    if complete and found.header.same_meaning:
        raise _same_meaning(found.header.row, *found.header.same_meaning)
    return found._replace(other_sheets=others)


def _headers_tried(
    rows: Iterator[TableRow], as_header: Callable[[TableRow], TableHeader]
) -> list[TableHeader]:
    """Each row as a header, down to the first that lacks no field. They are taken from `rows`."""
    seen = []
    for header in map(as_header, islice(rows, MOST_TITLE_ROWS)):
        seen.append(header)
        if not header.lacking:
            break
    return seen


def exact_header(row: TableRow, names: Mapping[str, Iterable[str]]) -> TableHeader:
    """The fields whose headers, as `names` spells them, stand in `row`."""
    fields = {header_key(name): field for field, headers in names.items() for name in headers}
    columns: dict[str, int] = {}
    twice = None
    for column, cell in enumerate(row.cells):
        field = fields.get(header_key(cell))
        if field and columns.setdefault(field, column) != column:
            twice = twice or (columns[field], column)
    return TableHeader(row, columns, [], twice)


def lacking_columns(header: TableHeader) -> Message:
    return _("header-lacks-columns", names=", ".join(header.lacking))


def no_such_column(header: str, headers: Iterable[str]) -> Message:
    hint = suggestion(header, filter(None, headers))
    return _("no-such-column", header=header, hint=hint)


def no_such_cell(cell: str, header: str, cells: Iterable[str]) -> Message:
    hint = suggestion(cell, filter(None, cells))
    return _("no-row-has-cell", cell=cell, header=header, hint=hint)


def _same_meaning(row: TableRow, one: int, other: int) -> PreisblattError:
    message = _(
        "columns-mean-the-same",
        one=f"{one + 1}: {row[one]}" if row[one] == row[other] else row[one],
        other=f"{other + 1}: {row[other]}" if row[one] == row[other] else row[other],
    )
    return fault("bad-table", row.place, message)


def header_key(text: str) -> str:
    """The form in which headers are compared: lower-case letters and digits, ä as ae."""
    return re.sub(r"[\W_]", "", text.casefold().translate(_SPELLED_OUT))
