"""CSV and workbooks, plain or zipped, as rows of text. The content decides, never the name."""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from preisblatt.findings import Place, PreisblattError, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.library_failures import failing_as
from preisblatt.reading.tables.cells import ErrorCell
from preisblatt.reading.tables.csv_text import csv_rows
from preisblatt.reading.tables.ods_sheets import ods_sheets
from preisblatt.reading.tables.sheets import (
    RawSheet,
    RowLook,
    TableRules,
    damaged_file,
    too_many_rows,
)
from preisblatt.reading.tables.xls_sheets import xls_sheets
from preisblatt.reading.tables.xlsx_sheets import xlsx_sheets
from preisblatt.reading.text import decode, folded

MOST_TITLE_ROWS = 50

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_OTHER_KINDS = {
    "PDF": "%PDF-",
    "XML": r"<\?xml",
    "HTML": "<(?:!doctype|html|table|meta|head)",
    "JSON": r'\[?\s*\{\s*"',
}


@dataclass(frozen=True)
class TableRow:
    """A row's cells and its line. A column that the row lacks reads as empty."""

    place: Place
    cells: tuple[str, ...]
    is_hidden: bool = False
    look: RowLook = RowLook()  # noqa: RUF009, as it cannot be changed

    def __getitem__(self, column: int | None) -> str:
        if column is None or column >= len(self.cells):
            return ""
        return self.cells[column]


class TableFile:
    """A file's sheets. A text file has one, without a name."""

    def __init__(self, content: bytes, file: str, rules: TableRules = TableRules.CURRENT) -> None:
        self.file = file
        self.values_only = rules == TableRules.VALUES_ONLY
        self.sheets = _sheets(content, file, rules)
        if self.values_only:
            self.sheets = [sheet._replace(is_hidden=False) for sheet in self.sheets]

    def searched(self, name: str | None = None) -> list[RawSheet]:
        """The sheet of this name, even if it is hidden; without a name, the visible ones."""
        if name is None:
            return [sheet for sheet in self.sheets if not sheet.is_hidden]
        if found := [sheet for sheet in self.sheets if folded(sheet.name) == folded(name)]:
            return found[:1]
        hint = suggestion(name, [sheet.name for sheet in self.sheets if sheet.name])
        raise fault("bad-table", Place(self.file), _("no-such-sheet", name=name, hint=hint))

    def rows(self, sheet: RawSheet) -> Iterator[TableRow]:
        """The rows that hold anything, without their trailing empty cells."""
        count = 0
        for line, raw, is_hidden, look in sheet.rows():
            cells = list(raw)
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                count += 1
                yield TableRow(Place(self.file, line), tuple(cells), is_hidden, look)
            if count > limits.TABLE_ROWS:
                raise too_many_rows(self.file)

    def hidden_names(self) -> list[str]:
        return [sheet.name for sheet in self.sheets if sheet.is_hidden]

    def empty(self) -> PreisblattError:
        """The error for a file in which nothing is to be seen."""
        message = _("file-empty")
        if hidden := self.hidden_names():
            message += _("hidden-sheets-not-read", names=", ".join(hidden))
        return fault("bad-table", Place(self.file), message)


def require_within(row: TableRow, width: int) -> None:
    """Refuse a row with more than `width` cells.

    A cell beyond the header is usually the second half of a number cut at its comma.
    """
    if any(cell and not isinstance(cell, ErrorCell) for cell in row.cells[width:]):
        raise fault("bad-table", row.place, _("row-has-extra-cells"))


def _sheets(content: bytes, file: str, rules: TableRules) -> list[RawSheet]:
    if content.startswith(_OLD_EXCEL):
        return xls_sheets(content, file)
    if content.startswith(_ZIP):
        members = _unpack(content, file)
        if "[Content_Types].xml" in members:
            return xlsx_sheets(content, members, file, rules)
        if "content.xml" in members:
            return ods_sheets(members["content.xml"], file)
        if len(members) != 1:
            raise fault("bad-table", Place(file), _("zip-needs-one-table", count=len(members)))
        [content] = members.values()
    _require_no_other_kind(content, file)
    return [RawSheet("", False, partial(csv_rows, decode(content, file), file))]


def _unpack(content: bytes, file: str) -> dict[str, bytes]:
    """The files in a zip file, by name."""
    with failing_as(damaged_file(file)), zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = [member for member in archive.infolist() if _is_content(member.filename)]
        if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
            size = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise fault("too-large", Place(file), _("unpacked-too-large", size=size))
        return {
            member.filename: archive.open(member).read(member.file_size + 1) for member in members
        }


def _is_content(name: str) -> bool:
    """Whether a member is neither a folder nor the metadata that macOS adds."""
    return not name.endswith("/") and not name.startswith("__MACOSX")


def _require_no_other_kind(content: bytes, file: str) -> None:
    """Billing systems save web pages under the name .xls, which only Excel takes for a table."""
    start = content[:200].replace(b"\0", b"").decode("ascii", "ignore").lstrip()
    for kind, mark in _OTHER_KINDS.items():
        if re.match(mark, start, re.IGNORECASE):
            raise fault("bad-table", Place(file), _("file-is-no-table", kind=kind))
