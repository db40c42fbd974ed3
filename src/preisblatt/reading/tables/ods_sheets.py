"""OpenDocument spreadsheets, ODS. Each cell holds its value, and the text that is shown for it."""

import io
import re
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element, iterparse

from preisblatt.reading import limits
from preisblatt.reading.library_failures import failing_as
from preisblatt.reading.tables.cells import DateCell, ErrorCell, cell_text
from preisblatt.reading.tables.sheet_look import SheetLook
from preisblatt.reading.tables.sheets import RawRow, RawSheet, damaged_file, too_many_cells

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_GAPS = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")


def ods_sheets(xml: bytes, file: str) -> list[RawSheet]:
    """The sheets in a file's content.xml."""
    with failing_as(damaged_file(file)):
        return list(_Content(file).sheets(xml))


class _Content:
    """The one pass over a file's styles, columns and rows."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._hidden_styles: set[str | None] = set()
        self._struck_styles: set[str | None] = set()
        self._size = self._count = 0
        self._begin_sheet()

    def _begin_sheet(self) -> None:
        self._rows: list[RawRow] = []
        self._look = SheetLook(self._file)
        self._line, self._column = 1, 0

    def sheets(self, xml: bytes) -> Iterator[RawSheet]:
        for _event, element in iterparse(io.BytesIO(xml)):
            if element.tag == f"{_STYLE}style":
                self._add_style(element)
            elif element.tag == f"{_TABLE}table-column":
                self._add_column(element)
            elif element.tag == f"{_TABLE}table-row":
                self._add_row(element)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                is_hidden = element.get(f"{_TABLE}style-name") in self._hidden_styles
                name = element.get(f"{_TABLE}name", "")
                yield RawSheet(name, is_hidden, partial(iter, self._rows))
                self._begin_sheet()

    def _add_style(self, style: Element) -> None:
        name = style.get(f"{_STYLE}name")
        if any(part.get(f"{_TABLE}display") == "false" for part in style):
            self._hidden_styles.add(name)
        if any(part.get(f"{_STYLE}text-line-through-style", "none") != "none" for part in style):
            self._struck_styles.add(name)

    def _add_column(self, column: Element) -> None:
        end = self._column + _number(column, "columns-repeated")
        if _is_hidden(column):
            self._look.hide(range(self._column, end))
        self._column = end

    def _add_row(self, row: Element) -> None:
        repeats = _number(row, "rows-repeated")
        if cells := self._cells(row):
            self._size += repeats * len(cells)
            self._count += repeats
            if self._size > limits.TABLE_CELLS or self._count > limits.TABLE_ROWS:
                raise too_many_cells(self._file)
            look = self._look.of_row(self._line)
            lines = range(self._line, self._line + repeats)
            self._rows += [RawRow(line, cells, _is_hidden(row), look) for line in lines]
        self._line += repeats

    def _cells(self, row: Element) -> list[str]:
        """A row's cells up to the last that is filled. Empty ones go on to the sheet's edge."""
        cells: list[str] = []
        column = 0
        for cell in row:
            end = column + _number(cell, "columns-repeated")
            if text := _text(cell):
                if end > limits.ROW_LENGTH:
                    raise too_many_cells(self._file)
                cells += [""] * (column - len(cells)) + [text] * (end - column)
                self._note_look(cell, range(column, end))
            column = end
        return cells

    def _note_look(self, cell: Element, columns: range) -> None:
        down, across = _number(cell, "rows-spanned"), _number(cell, "columns-spanned")
        if down * across > 1:
            lines = range(self._line, self._line + down)
            self._look.merge(lines, range(columns.start, columns.start + across))
        if self._struck_styles and not self._struck_styles.isdisjoint(_styles_of(cell)):
            for column in columns:
                self._look.strike(self._line, column)


def _number(element: Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", 1))


def _is_hidden(row_or_column: Element) -> bool:
    return row_or_column.get(f"{_TABLE}visibility", "visible") != "visible"


def _styles_of(cell: Element) -> list[str | None]:
    parts = cell.iterfind(f"{_TEXT}p/{_TEXT}span")
    return [cell.get(f"{_TABLE}style-name"), *(part.get(f"{_TEXT}style-name") for part in parts)]


def _text(cell: Element) -> str:
    for gap in cell.iter():
        if gap.tag in _GAPS:
            gap.text = " "
    shown = " ".join("".join(line.itertext()) for line in cell.findall(f"{_TEXT}p"))
    if cell.get(f"{_CALC}value-type") == "error":
        return ErrorCell(shown)
    if value := cell.get(f"{_OFFICE}value"):
        return cell_text(float(value), _format_behind(shown.strip(), value))
    if day := cell.get(f"{_OFFICE}date-value"):
        return DateCell(day.removesuffix("T00:00:00"))
    return cell_text(shown)


def _format_behind(shown: str, value: str) -> str:
    """The Excel format code that would show a number as `shown`."""
    if shown == value or not (parts := re.fullmatch(r'([^\d"]*)(\d.*\d|\d)([^\d"]*)', shown)):
        return ""
    before, digits, after = parts.groups()
    if re.sub(r"\D", "", digits).lstrip("0") == value and not re.search("[.,]", digits):
        digits = re.sub(r"\d", "0", digits)
    else:
        fraction = re.search(r"[.,](\d{1,2}|\d{4})$", digits)  # Three digits may be thousands.
        digits = "#,##0" + ("." + "0" * len(fraction[1]) if fraction else "")
    return f'"{before.lstrip("-")}"{digits}"{after}"'
