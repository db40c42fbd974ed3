"""Tables whose columns are known by their headers."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.tables.rows import TableRow, sheet_names, table_rows

HeaderNames = Mapping[str, Iterable[str]]

_MOST_TITLE_ROWS = 50
_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "²": "2"})


class SheetChoice(NamedTuple):
    """The workbook sheet to read, None for the first, and the sheets that are passed over."""

    name: str | None
    others: list[str]


class TableHeader(NamedTuple):
    """A table's header row, and the column of each known field."""

    row: TableRow
    columns: dict[str, int]


def find_sheet(
    content: bytes, file: str, names: HeaderNames, required: Collection[str]
) -> SheetChoice:
    """The one sheet of a workbook that has the header, and the names of the others."""
    sheets = sheet_names(content, file)
    if len(sheets) <= 1:
        return SheetChoice(None, [])
    found = []
    for sheet in sheets:
        with suppress(PreisblattError):
            find_header(table_rows(content, file, sheet), names, required)
            found.append(sheet)
    if not found:
        return SheetChoice(None, [])
    if len(found) > 1:
        message = _(
            "The sheets {names} each hold such a table. Put all rows on one sheet.",
            names=", ".join(found),
        )
        raise fault("bad-table", Place(file), message)
    [chosen] = found
    return SheetChoice(chosen, [sheet for sheet in sheets if sheet != chosen])


def find_header(
    rows: Iterator[TableRow], names: HeaderNames, required: Collection[str]
) -> TableHeader:
    """The first row with all required fields. It and the titles above are taken from `rows`.

    `names` gives the headers that a field may have; the first is the one to advise.
    """
    fields = _fields_by_header_key(names)
    closest: TableHeader | None = None
    for row in islice(rows, _MOST_TITLE_ROWS):
        header = _as_header(row, fields)
        if all(field in header.columns for field in required):
            _require_distinct(header, fields)
            return header
        if closest is None or len(header.columns) > len(closest.columns):
            closest = header
    assert closest, "an empty table has raised already"
    lacking = [_advised_header(names, field) for field in required if field not in closest.columns]
    message = _("The header row lacks these columns: {names}.", names=", ".join(lacking))
    raise fault("missing-column", closest.row.place, message)


def _fields_by_header_key(names: HeaderNames) -> dict[str, str]:
    fields = {}
    for field, headers in names.items():
        for header in headers:
            fields[header_key(header)] = field
    return fields


def _as_header(row: TableRow, fields: Mapping[str, str]) -> TableHeader:
    columns = {}
    for column, cell in enumerate(row.cells):
        if field := fields.get(header_key(cell)):
            columns[field] = column
    return TableHeader(row, columns)


def _advised_header(names: HeaderNames, field: str) -> str:
    advised, *_others = names[field]
    return advised


def _require_distinct(header: TableHeader, fields: Mapping[str, str]) -> None:
    """Refuse a header in which two columns name the same field."""
    for column, cell in enumerate(header.row.cells):
        field = fields.get(header_key(cell))
        if field and header.columns[field] != column:
            message = _(
                "The columns '{one}' and '{other}' mean the same. Remove or rename one.",
                one=cell,
                other=header.row[header.columns[field]],
            )
            raise fault("bad-table", header.row.place, message)


def header_key(text: str) -> str:
    """The form in which headers are compared: lower-case letters and digits, ä as ae."""
    return re.sub(r"[\W_]", "", text.casefold().translate(_SPELLED_OUT))
