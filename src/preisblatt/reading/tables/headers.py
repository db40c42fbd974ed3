"""Tables whose columns are known by their headers."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.tables.rows import TableFile, TableRow

_MOST_TITLE_ROWS = 50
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


def find_table(
    file: TableFile,
    as_header: Callable[[TableRow], TableHeader],
    sheet: str | None = None,
    advice: str = "",
) -> FoundTable:
    """The one sheet with a header that lacks nothing; failing that, the one that comes closest.

    `advice` says how to choose among several sheets.
    """
    tables = []
    for each in file.searched(sheet):
        rows = file.rows(each)
        if header := _find_header(rows, as_header):
            tables.append(FoundTable(header, rows, each.name, []))
    if not tables:
        raise file.empty()
    complete = [table for table in tables if not table.header.lacking]
    if len(complete) > 1:
        message = _(
            "The sheets {names} each hold such a table. Put all rows on one sheet.",
            names=", ".join(each.sheet for each in complete),
        )
        raise fault("bad-table", Place(file.file), f"{message} {advice}".strip())
    found = complete[0] if complete else max(tables, key=lambda each: len(each.header.columns))
    others = [each.sheet for each in tables if each is not found]
    others += [each.name for each in file.sheets if each.is_hidden and each.name != found.sheet]
    if complete and found.header.same_meaning:
        raise _same_meaning(found.header.row, *found.header.same_meaning)
    return found._replace(other_sheets=others)


def _find_header(
    rows: Iterator[TableRow], as_header: Callable[[TableRow], TableHeader]
) -> TableHeader | None:
    """The first row that lacks no field. It and the titles above are taken from `rows`."""
    closest = None
    for header in map(as_header, islice(rows, _MOST_TITLE_ROWS)):
        if not header.lacking:
            return header
        if closest is None or len(header.columns) > len(closest.columns):
            closest = header
    return closest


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


def lacking_columns(header: TableHeader) -> str:
    return _("The header row lacks these columns: {names}.", names=", ".join(header.lacking))


def _same_meaning(row: TableRow, one: int, other: int) -> PreisblattError:
    message = _(
        "The columns '{one}' and '{other}' mean the same. Remove or rename one.",
        one=row[one],
        other=row[other],
    )
    return fault("bad-table", row.place, message)


def header_key(text: str) -> str:
    """The form in which headers are compared: lower-case letters and digits, ä as ae."""
    return re.sub(r"[\W_]", "", text.casefold().translate(_SPELLED_OUT))
