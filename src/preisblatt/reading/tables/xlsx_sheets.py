"""XLSX workbooks.

calamine reads the values, many times as fast as openpyxl. It does not see errors, formats or
what is hidden, so xlsx_marks.py takes those from each sheet's XML.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import Any
from xml.etree import ElementTree

from preisblatt.reading.library_failures import failing_as
from preisblatt.reading.numbers import NOT_CALCULATED
from preisblatt.reading.tables.cells import ErrorCell, adds_something, cell_text
from preisblatt.reading.tables.sheets import RawRow, RawSheet, TableRules, damaged_file
from preisblatt.reading.tables.xlsx_marks import BookStyles, SheetMarks, is_on

_BUILT_IN_FORMATS = {"2": "0.00", "4": "#,##0.00", "9": "0%", "10": "0.00%"}
_HUGE = rb"v>-?(?:\d{10}|[\d.]+[eE]\+?\d)"
_STYLE_OF_HUGE = re.compile(rb' s="\d+"(?=[^<>]*>(?:<f[^>]*>(?:[^<]*</f>)?)?<(?:\w+:)?%b)' % _HUGE)


def xlsx_sheets(
    content: bytes, members: dict[str, bytes], file: str, rules: TableRules
) -> list[RawSheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    with failing_as(damaged_file(file)):
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(_without_huge_dates(content, members)))
        parts, styles = _sheet_parts(members), _styles(members)
        has_placeholders = rules > TableRules.WITH_PLACEHOLDERS and _awaits_calculation(members)

    def rows(name: str) -> Iterator[RawRow]:
        with failing_as(damaged_file(file)):
            marks = SheetMarks(parts.get(name, b"<binary/>"), styles, file)
            values = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
        if rules == TableRules.VALUES_ONLY:
            marks = SheetMarks(b"<none/>", BookStyles(), file)
        return _rows(values, marks, no_results=("", 0) if has_placeholders else ("",))

    return [
        RawSheet(sheet.name, sheet.visible != SheetVisibleEnum.Visible, partial(rows, sheet.name))
        for sheet in workbook.sheets_metadata
    ]


def _rows(
    values: list[list[Any]], marks: SheetMarks, no_results: tuple[object, ...]
) -> Iterator[RawRow]:
    last = max([len(values), *marks.errors, *marks.formulas])
    for line in range(1, last + 1):
        row = values[line - 1] if line <= len(values) else []
        if row.count("") == len(row) and line not in marks.errors and line not in marks.formulas:
            continue
        formats = marks.formats.get(line, {})
        cells = [cell_text(value, formats.get(n, "")) for n, value in enumerate(row)]
        lacking = [n for n in marks.formulas.get(line, ()) if n >= len(row) or row[n] in no_results]
        errors = dict.fromkeys(lacking, NOT_CALCULATED) | marks.errors.get(line, {})
        for column, text in errors.items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = ErrorCell(text)
        yield RawRow(line, cells, line in marks.hidden, marks.look.of_row(line))


def _without_huge_dates(content: bytes, members: dict[str, bytes]) -> bytes:
    """calamine fails on a huge number that is formatted as a day. So it gets those unformatted."""
    plain = {
        name: _STYLE_OF_HUGE.sub(b"", part)
        for name, part in members.items()
        if "worksheets" in name and re.search(_HUGE, part)
    }
    if all(part == members[name] for name, part in plain.items()):
        return content
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, part in (members | plain).items():
            archive.writestr(name, part)
    return packed.getvalue()


def _awaits_calculation(members: dict[str, bytes]) -> bool:
    """A program that writes formulas stores 0 as their result, and asks Excel to work them out."""
    settings = _elements(members, "xl/workbook.xml", "calcPr")
    return any(setting.get("fullCalcOnLoad") in ("1", "true") for setting in settings)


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


def _styles(members: dict[str, bytes]) -> BookStyles:
    codes = dict(_BUILT_IN_FORMATS)
    for own in _elements(members, "xl/styles.xml", "numFmts/numFmt"):
        codes[own.get("numFmtId", "")] = own.get("formatCode", "")
    struck_fonts = _struck(_elements(members, "xl/styles.xml", "fonts/font"))
    formats, struck = {}, set()
    for number, style in enumerate(_elements(members, "xl/styles.xml", "cellXfs/xf")):
        if adds_something(code := codes.get(style.get("numFmtId", ""), "")):
            formats[str(number)] = code
        if style.get("fontId") in struck_fonts:
            struck.add(str(number))
    # The shared texts may be many, and few workbooks have a struck one.
    has_struck_texts = b"strike" in members.get("xl/sharedStrings.xml", b"")
    texts = _elements(members, "xl/sharedStrings.xml", "si") if has_struck_texts else []
    return BookStyles(formats, struck, _struck(texts))


def _struck(fonts_or_texts: list[ElementTree.Element]) -> set[str]:
    """The numbers of those that strike through."""
    return {
        str(number)
        for number, element in enumerate(fonts_or_texts)
        if any(is_on(switch.attrib) for switch in element.iterfind(".//{*}strike"))
    }
