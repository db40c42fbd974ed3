"""Excel workbooks as rows of text."""

import io
import re
from collections.abc import Iterable, Iterator
from datetime import datetime, time
from decimal import Decimal
from typing import Any

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.tables.csv_text import clean_cell
from preisblatt.reading.tables.zip_files import damaged_file
from preisblatt.reading.text import tidy

_CELL_ADDRESS = re.compile(rb"<(?:\w+:)?c [^>]*?\br=[\"']([A-Z]+)([0-9]+)")


def is_workbook(members: dict[str, bytes], file: str) -> bool:
    """Whether a zip file's members are a workbook. One with too large a sheet is refused."""
    if "[Content_Types].xml" not in members:
        return False
    _require_modest_sheets(members.values(), file)
    return True


def _require_modest_sheets(parts: Iterable[bytes], file: str) -> None:
    """Refuse a sheet that spans too many cells.

    The workbook reader fills the whole rectangle up to the furthest cell.
    """
    for part in parts:
        width = height = 0
        for address in _CELL_ADDRESS.finditer(part):
            letters, digits = address.groups()
            # The first few characters are enough to pass the limit, and are quick to convert.
            width = max(width, _column_number(letters[:8]))
            height = max(height, int(digits[:12]))
        if width * height > limits.TABLE_CELLS:
            message = _("A sheet spans more than {count} cells.", count=limits.TABLE_CELLS)
            raise fault("too-large", Place(file), message)


def _column_number(letters: bytes) -> int:
    """The number of a sheet's column: A is 1, Z is 26, AA is 27."""
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number


def filled_sheets(content: bytes, file: str) -> Iterator[Any]:
    """A workbook's sheets that hold anything."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            if sheet.height:
                yield sheet
    except CalamineError:
        raise damaged_file(file) from None


def workbook_rows(
    content: bytes, file: str, name: str | None
) -> Iterator[tuple[int, Iterable[str]]]:
    """Each row's number and cells, from the sheet named or else the first that holds anything."""
    for sheet in filled_sheets(content, file):
        if name is None or sheet.name == name:
            for line, row in enumerate(sheet.to_python(skip_empty_area=False), 1):
                yield line, map(_cell_text, row)
            return


def _cell_text(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        # Excel works with 15 digits; anything beyond them is binary noise.
        number = Decimal(f"{value:.15g}")
        return StoredNumber(f"{number:f}")
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return clean_cell(tidy(str(value)))
