"""Tables whose columns are known by their headers."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.tables.rows import TableRow, sheet_names, table_rows

HeaderNames = Mapping[str, Iterable[str]]

_MOST_TITLE_ROWS = 50
_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "²": "2"})


def find_sheet(
    content: bytes, file: str, names: HeaderNames, required: Collection[str]
) -> tuple[str | None, list[str]]:
    """The one sheet of a workbook that has the header, and the names of the others."""
    sheets, found = sheet_names(content, file), []
    for sheet in sheets if len(sheets) > 1 else ():
        with suppress(PreisblattError):
            find_header(table_rows(content, file, sheet), names, required)
            found.append(sheet)
    if len(found) > 1:
        message = _(
            "The sheets {names} each hold such a table. Put all rows on one sheet.",
            names=", ".join(found),
        )
        raise fault("bad-table", Place(file), message)
    return next(iter(found), None), [sheet for sheet in sheets if found and sheet not in found]


def find_header(
    rows: Iterator[TableRow], names: HeaderNames, required: Collection[str]
) -> tuple[TableRow, dict[str, int]]:
    """Take title rows and the header from `rows`. Returns it, and each known field's column.

    `names` gives the headers that a field may have; the first is the one to advise.
    """
    fields = {header_key(name): field for field, known in names.items() for name in known}
    best: tuple[TableRow, dict[str, int]] | None = None
    for row in islice(rows, _MOST_TITLE_ROWS):
        found = [(fields.get(header_key(cell)), n) for n, cell in enumerate(row.cells)]
        columns = {field: n for field, n in found if field}
        if all(field in columns for field in required):
            _require_distinct(row, [(columns[field], n) for field, n in found if field])
            return row, columns
        if not best or len(columns) > len(best[1]):
            best = row, columns
    assert best, "an empty table has raised already"
    lacking = ", ".join(next(iter(names[field])) for field in required if field not in best[1])
    message = _("The header row lacks these columns: {names}.", names=lacking)
    raise fault("missing-column", best[0].place, message)


def _require_distinct(header: TableRow, pairs: list[tuple[int, int]]) -> None:
    for one, other in pairs:
        if one != other:
            message = _(
                "The columns '{one}' and '{other}' mean the same. Remove or rename one.",
                one=header[other],
                other=header[one],
            )
            raise fault("bad-table", header.place, message)


def header_key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold().translate(_SPELLED_OUT))
