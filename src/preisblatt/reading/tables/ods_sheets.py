"""OpenDocument spreadsheets, ODS. Each cell holds its value, and the text that is shown for it."""

import io
import re
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element, ParseError, iterparse

from preisblatt.reading import limits
from preisblatt.reading.tables.cells import ErrorCell, cell_text
from preisblatt.reading.tables.sheets import RawRow, RawSheet, damaged_file, too_many_cells

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_GAPS = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")


def ods_sheets(xml: bytes, file: str) -> list[RawSheet]:
    """The sheets in a file's content.xml."""
    try:
        return list(_sheets(xml, file))
    except (ParseError, ValueError):
        raise damaged_file(file) from None


def _sheets(xml: bytes, file: str) -> Iterator[RawSheet]:
    hidden_styles, line, size, count = set(), 1, 0, 0
    rows: list[RawRow] = []
    for _event, element in iterparse(io.BytesIO(xml)):
        if element.tag == f"{_STYLE}style":
            if any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if cells := _cells(element, file):
                size += repeats * len(cells)
                count += repeats
                if size > limits.TABLE_CELLS or count > limits.TABLE_ROWS:
                    raise too_many_cells(file)
                is_hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
                rows += [RawRow(line + n, cells, is_hidden) for n in range(repeats)]
            line += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            is_hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            yield RawSheet(element.get(f"{_TABLE}name", ""), is_hidden, partial(iter, rows))
            rows, line = [], 1


def _cells(row: Element, file: str) -> list[str]:
    """A row's cells up to the last that is filled. Empty ones are repeated to the sheet's edge."""
    cells: list[str] = []
    column = 0
    for cell in row:
        end = column + int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if text := _text(cell):
            if end > limits.ROW_LENGTH:
                raise too_many_cells(file)
            cells += [""] * (column - len(cells)) + [text] * (end - column)
        column = end
    return cells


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
        return day.removesuffix("T00:00:00")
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
