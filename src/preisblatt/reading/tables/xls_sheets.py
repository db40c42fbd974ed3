"""Workbooks in Excel's old format, XLS."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

from preisblatt.reading.library_failures import failing_as
from preisblatt.reading.tables.cells import ErrorCell, cell_text
from preisblatt.reading.tables.sheet_look import SheetLook
from preisblatt.reading.tables.sheets import RawRow, RawSheet, damaged_file


def xls_sheets(content: bytes, file: str) -> list[RawSheet]:
    import xlrd

    with failing_as(damaged_file(file)):
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    return [
        RawSheet(sheet.name, bool(sheet.visibility), partial(_rows, sheet, file))
        for sheet in book.sheets()
    ]


def _rows(sheet: Any, file: str) -> Iterator[RawRow]:
    with failing_as(damaged_file(file)):
        look = _look(sheet, file)
        for index in range(sheet.nrows):
            is_hidden = index in sheet.rowinfo_map and bool(sheet.rowinfo_map[index].hidden)
            cells = [_text(cell, sheet.book) for cell in sheet.row(index)]
            yield RawRow(index + 1, cells, is_hidden, look.of_row(index + 1))


def _look(sheet: Any, file: str) -> SheetLook:
    look, book = SheetLook(file), sheet.book
    for column, shown in sheet.colinfo_map.items():
        if shown.hidden or not shown.width:
            look.hide(range(column, column + 1))
    for top, bottom, left, right in sheet.merged_cells:
        look.merge(range(top + 1, bottom + 1), range(left, right))
    struck_fonts = {number for number, font in enumerate(book.font_list) if font.struck_out}
    for index in range(sheet.nrows if struck_fonts else 0):
        for column, cell in enumerate(sheet.row(index)):
            parts = sheet.rich_text_runlist_map.get((index, column), ())
            fonts = [book.xf_list[cell.xf_index].font_index, *(font for _start, font in parts)]
            if struck_fonts.intersection(fonts):
                look.strike(index + 1, column)
    return look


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
