"""CSV and workbooks, plain or zipped, as rows of text. The content decides, never the name."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.tables.csv_text import csv_rows, too_many_rows
from preisblatt.reading.tables.workbooks import filled_sheets, is_workbook, workbook_rows
from preisblatt.reading.tables.zip_files import unpack
from preisblatt.reading.text import decode

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class TableRow:
    """A row's cells and its line. A column that the row lacks reads as empty."""

    place: Place
    cells: tuple[str, ...]

    def __getitem__(self, column: int | None) -> str:
        if column is None or column >= len(self.cells):
            return ""
        return self.cells[column]


def read_table(content: bytes, file: str) -> list[TableRow]:
    return list(table_rows(content, file))


def table_rows(content: bytes, file: str, sheet: str | None = None) -> Iterator[TableRow]:
    """The rows that hold anything, without their trailing empty cells.

    Of a workbook, those of the sheet named, or else of the first that holds anything.
    """
    count = 0
    for line, raw in _raw_rows(content, file, sheet):
        cells = list(raw)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            count += 1
            yield TableRow(Place(file, line), tuple(cells))
        if count > limits.TABLE_ROWS:
            raise too_many_rows(file)
    if not count:
        raise fault("bad-table", Place(file), _("The file is empty."))


def sheet_names(content: bytes, file: str) -> list[str]:
    """A workbook's sheets that hold anything; none for CSV."""
    if not content.startswith(_ZIP) or not is_workbook(unpack(content, file), file):
        return []
    return [sheet.name for sheet in filled_sheets(content, file)]


def require_within(row: TableRow, width: int) -> None:
    """Refuse a row with more than `width` cells.

    A cell beyond the header is usually the second half of a number cut at its comma.
    """
    if len(row.cells) > width:
        message = _(
            "This row has more cells than the header. Give every column a header; if the file "
            "uses commas both between cells and in numbers, save it with semicolons."
        )
        raise fault("bad-table", row.place, message)


def _raw_rows(content: bytes, file: str, sheet: str | None) -> Iterator[tuple[int, Iterable[str]]]:
    if content.startswith(_OLD_EXCEL):
        message = _("This is an old or password-protected Excel file. Save it as .xlsx or CSV.")
        raise fault("bad-table", Place(file), message)
    if not content.startswith(_ZIP):
        return csv_rows(decode(content, file), file)
    members = unpack(content, file)
    if is_workbook(members, file):
        return workbook_rows(content, file, sheet)
    if len(members) != 1:
        message = _("The zip file must hold one table; it holds {count}.", count=len(members))
        raise fault("bad-table", Place(file), message)
    [table] = members.values()
    return csv_rows(decode(table, file), file)
