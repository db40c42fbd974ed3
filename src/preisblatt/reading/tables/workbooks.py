"""Excel workbooks as rows of text."""

import io
import re
from collections.abc import Iterable, Iterator
from datetime import datetime, time
from decimal import Decimal
from itertools import islice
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


def filled_sheets(content: bytes, file: str) -> Iterator[Any]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = (workbook.get_sheet_by_name(name) for name in workbook.sheet_names)
        yield from (sheet for sheet in sheets if sheet.height)
    except CalamineError:
        raise damaged_file(file) from None


def workbook_rows(
    content: bytes, file: str, name: str | None
) -> Iterator[tuple[int, Iterable[str]]]:
    for sheet in islice((s for s in filled_sheets(content, file) if name in (None, s.name)), 1):
        for line, row in enumerate(sheet.to_python(skip_empty_area=False), 1):
            yield line, map(_cell_text, row)


def _cell_text(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        # Excel works with 15 digits; anything beyond them is binary noise.
        return StoredNumber(f"{Decimal(f'{value:.15g}'):f}")
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return clean_cell(tidy(str(value)))
