"""Workbooks in Excel's old format, XLS."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

from preisblatt.reading.tables.cells import ErrorCell, cell_text
from preisblatt.reading.tables.sheets import RawRow, RawSheet, damaged_file


def xls_sheets(content: bytes, file: str) -> list[RawSheet]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except Exception:  # What is damaged can fail anywhere in the parser.
        raise damaged_file(file) from None
    return [
        RawSheet(sheet.name, bool(sheet.visibility), partial(_rows, sheet))
        for sheet in book.sheets()
    ]


def _rows(sheet: Any) -> Iterator[RawRow]:
    for index in range(sheet.nrows):
        is_hidden = index in sheet.rowinfo_map and bool(sheet.rowinfo_map[index].hidden)
        yield RawRow(index + 1, [_text(cell, sheet.book) for cell in sheet.row(index)], is_hidden)


def _text(cell: Any, book: Any) -> str:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return ErrorCell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cell_text(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return cell_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        except OverflowError:
            return ErrorCell("#####")  # as Excel shows it
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return cell_text(cell.value, shown.format_str or "" if shown else "")
    return cell_text(cell.value)
