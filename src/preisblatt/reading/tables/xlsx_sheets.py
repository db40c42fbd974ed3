"""XLSX workbooks.

calamine reads the values, many times as fast as openpyxl. It does not see errors, hidden rows or
number formats, so xlsx_marks.py takes those from each sheet's XML.
"""

import io
import posixpath
from collections.abc import Iterator
from functools import partial
from typing import Any
from xml.etree import ElementTree
from xml.parsers.expat import ExpatError

from preisblatt.reading.numbers import NOT_CALCULATED
from preisblatt.reading.tables.cells import ErrorCell, adds_something, cell_text
from preisblatt.reading.tables.sheets import RawRow, RawSheet, damaged_file
from preisblatt.reading.tables.xlsx_marks import SheetMarks

_BUILT_IN_FORMATS = {"2": "0.00", "4": "#,##0.00", "9": "0%", "10": "0.00%"}


def xlsx_sheets(
    content: bytes, members: dict[str, bytes], file: str, values_only: bool
) -> list[RawSheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        parts, formats = _sheet_parts(members), _formats(members)
    except (CalamineError, ElementTree.ParseError):
        raise damaged_file(file) from None

    def rows(name: str) -> Iterator[RawRow]:
        try:
            marks = SheetMarks(parts.get(name, b"<binary/>"), formats, file)
            values = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
        except (CalamineError, ExpatError, ValueError):
            raise damaged_file(file) from None
        return _rows(values, SheetMarks(b"<none/>", {}, file) if values_only else marks)

    return [
        RawSheet(sheet.name, sheet.visible != SheetVisibleEnum.Visible, partial(rows, sheet.name))
        for sheet in workbook.sheets_metadata
    ]


def _rows(values: list[list[Any]], marks: SheetMarks) -> Iterator[RawRow]:
    last = max([len(values), *marks.errors, *marks.formulas])
    for line in range(1, last + 1):
        row = values[line - 1] if line <= len(values) else []
        if row.count("") == len(row) and line not in marks.errors and line not in marks.formulas:
            continue
        formats = marks.formats.get(line, {})
        cells = [cell_text(value, formats.get(n, "")) for n, value in enumerate(row)]
        lacking = [n for n in marks.formulas.get(line, ()) if n >= len(row) or row[n] == ""]
        errors = dict.fromkeys(lacking, NOT_CALCULATED) | marks.errors.get(line, {})
        for column, text in errors.items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = ErrorCell(text)
        yield RawRow(line, cells, line in marks.hidden)


def _elements(members: dict[str, bytes], part: str, path: str) -> list[ElementTree.Element]:
    """The elements at `path` in one part of the workbook, whatever their namespace."""
    if part not in members:
        return []
    return ElementTree.fromstring(members[part]).findall("{*}" + path.replace("/", "/{*}"))


def _sheet_parts(members: dict[str, bytes]) -> dict[str, bytes]:
    """Each sheet's XML by the sheet's name."""
    links = _elements(members, "xl/_rels/workbook.xml.rels", "Relationship")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    by_path = {name.replace("\\", "/").casefold(): part for name, part in members.items()}
    parts = {}
    for sheet in _elements(members, "xl/workbook.xml", "sheets/sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        path = posixpath.normpath(posixpath.join("/xl", targets.get(link, ""))).lstrip("/")
        if part := by_path.get(path.casefold()):
            parts[sheet.get("name", "")] = part
    return parts


def _formats(members: dict[str, bytes]) -> dict[str, str]:
    """The format code of each cell style that adds zeros or words, by the style's number."""
    codes = dict(_BUILT_IN_FORMATS)
    for own in _elements(members, "xl/styles.xml", "numFmts/numFmt"):
        codes[own.get("numFmtId", "")] = own.get("formatCode", "")
    styles = _elements(members, "xl/styles.xml", "cellXfs/xf")
    by_style = {str(n): codes.get(style.get("numFmtId", ""), "") for n, style in enumerate(styles)}
    return {style: code for style, code in by_style.items() if adds_something(code)}
