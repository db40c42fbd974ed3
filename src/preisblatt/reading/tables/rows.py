"""CSV and workbooks, plain or zipped, as rows of text. The content decides, never the name."""

import csv
import io
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, time
from decimal import Decimal
from itertools import islice
from typing import Any

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.text import CONTROL_CHARACTER, decode, tidy

_SEPARATORS = ";\t|,"
_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_CELL_ADDRESS = re.compile(rb"<(?:\w+:)?c [^>]*?\br=[\"']([A-Z]+)([0-9]+)")


@dataclass(frozen=True)
class TableRow:
    place: Place
    cells: tuple[str, ...]

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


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
            raise _too_many_rows(file)
    if not count:
        raise fault("bad-table", Place(file), _("The file is empty."))


def sheet_names(content: bytes, file: str) -> list[str]:
    """A workbook's sheets that hold anything; none for CSV."""
    if not content.startswith(_ZIP) or not _is_workbook(_unpack(content, file), file):
        return []
    return [sheet.name for sheet in _filled_sheets(content, file)]


def require_within(row: TableRow, width: int) -> None:
    """A cell beyond the header is usually the second half of a number cut at its comma."""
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
        return _csv_rows(decode(content, file), file)
    members = _unpack(content, file)
    if _is_workbook(members, file):
        return _workbook_rows(content, file, sheet)
    if len(members) != 1:
        message = _("The zip file must hold one table; it holds {count}.", count=len(members))
        raise fault("bad-table", Place(file), message)
    return _csv_rows(decode(next(iter(members.values())), file), file)


def _unpack(content: bytes, file: str) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [
                member
                for member in archive.infolist()
                if not member.filename.endswith("/") and not member.filename.startswith("__MACOSX")
            ]
            if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
                size = limits.UNPACKED_BYTES // limits.MEGABYTE
                message = _("Unpacked, the file is larger than {size} MB.", size=size)
                raise fault("too-large", Place(file), message)
            return {m.filename: archive.open(m).read(m.file_size + 1) for m in members}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise _damaged(file) from None


def _is_workbook(members: dict[str, bytes], file: str) -> bool:
    if found := "[Content_Types].xml" in members:
        _require_modest_sheets(members.values(), file)
    return found


def _require_modest_sheets(parts: Iterable[bytes], file: str) -> None:
    """The workbook reader fills the whole rectangle up to the furthest cell."""
    for part in parts:
        width = height = 0
        for cell in _CELL_ADDRESS.finditer(part):
            letters = reversed(cell[1][:8])
            width = max(width, sum((code - 64) * 26**n for n, code in enumerate(letters)))
            height = max(height, int(cell[2][:12]))
        if width * height > limits.TABLE_CELLS:
            message = _("A sheet spans more than {count} cells.", count=limits.TABLE_CELLS)
            raise fault("too-large", Place(file), message)


def _too_many_rows(file: str) -> PreisblattError:
    message = _("The table has more than {count} rows.", count=limits.TABLE_ROWS)
    return fault("too-large", Place(file), message)


def _damaged(file: str) -> PreisblattError:
    message = _("The file is damaged or protected by a password. Download or save it again.")
    return fault("bad-table", Place(file), message)


def _filled_sheets(content: bytes, file: str) -> Iterator[Any]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = (workbook.get_sheet_by_name(name) for name in workbook.sheet_names)
        yield from (sheet for sheet in sheets if sheet.height)
    except CalamineError:
        raise _damaged(file) from None


def _workbook_rows(
    content: bytes, file: str, name: str | None
) -> Iterator[tuple[int, Iterable[str]]]:
    for sheet in islice((s for s in _filled_sheets(content, file) if name in (None, s.name)), 1):
        for line, row in enumerate(sheet.to_python(skip_empty_area=False), 1):
            yield line, map(_cell_text, row)


def _cell_text(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        # Excel works with 15 digits; anything beyond them is binary noise.
        return StoredNumber(f"{Decimal(f'{value:.15g}'):f}")
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return _clean(tidy(str(value)))


def _clean(cell: str) -> str:
    return " ".join((cell if cell.isprintable() else CONTROL_CHARACTER.sub(" ", cell)).split())


def _csv_rows(text: str, file: str) -> Iterator[tuple[int, Iterable[str]]]:
    # Counting is quick; making a million rows before refusing them is not.
    if text.count("\n") > limits.TABLE_ROWS:
        raise _too_many_rows(file)
    if re.search(rf"(?m)^.{{{limits.ROW_LENGTH}}}", text):
        message = _("A row may have at most {count} characters.", count=limits.ROW_LENGTH)
        raise fault("too-large", Place(file), message)
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    separator = declared[1] if declared and declared[1] in _SEPARATORS else _separator(text)
    lines = (found[0] for found in re.finditer(r".*\n|.+", text))  # StringIO would copy it all.
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, map(_clean, cells)
            line = reader.line_num + 1
    except csv.Error:
        message = _("A quotation mark in this row is not closed, or stands in the wrong place.")
        raise fault("bad-table", Place(file, line), message) from None


def _separator(text: str) -> str:
    """The separator that splits most rows. The comma comes last: numbers hold it too."""
    sample = re.sub(r'"[^"]*"', "", text[:200_000])
    lines = list(islice(filter(str.strip, sample.split("\n")), 500))
    rows_split = Counter(mark for line in lines for mark in _SEPARATORS if mark in line)
    most = max(rows_split.values(), default=0)
    return next(mark for mark in _SEPARATORS if rows_split[mark] * 2 >= most)
