"""Writing one sheet, row by row. Text is always written as text, so none becomes a formula."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from preisblatt.documents.rendering.templates import tint
from preisblatt.documents.wording import german
from preisblatt.documents.workbook.formulas import clean_places
from preisblatt.pricing.exact import round_to
from preisblatt.tariff.values.rounding import places_of

AGREES, DIFFERS = "stimmt", "weicht ab"
Style = dict[str, Any]  # in XlsxWriter's terms
INPUT: Style = {"font_color": "#0033cc", "bg_color": "#fff8dc"}
QUIET: Style = {"font_color": "#4d5866"}
RULED: Style = {"bottom": 1, "bottom_color": "#cdd3da"}
_GOOD: Style = {"font_color": "#1a6b32"}
_BAD: Style = {"font_color": "#a11212", "bg_color": "#fde3e3", "bold": True}

_A4 = 9
_LINE = 13.5  # points
_LONGEST_LINK = 2079
_LONGEST_TEXT = 2000  # No row can be made high enough for more.
_UNROUNDED = "#,##0.000000"


class SheetWriter:
    """A worksheet, and the row that is being written."""

    def __init__(self, book: Any, name: str, widths: Sequence[int], color: str) -> None:
        self.sheet = book.add_worksheet(name)
        self.row = 0
        self.checks: list[tuple[int, int]] = []  # the row and column of each
        self._book, self._widths, self._color = book, widths, color
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}
        self._lines = 1
        self.sheet.hide_gridlines(2)
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)

    def set_up_print(self, footer: str) -> None:
        sheet = self.sheet
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(left=0.8, right=0.6, top=0.7, bottom=0.8)
        if sum(self._widths) > 130:
            sheet.set_landscape()
        own = german.single_spaced(footer)[:90].replace("&", "&&")  # & begins a code there.
        sheet.set_footer(f"&L&8 {own}&R&8 &A · Seite &P von &N")

    def style(self, **properties: object) -> Any:
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self._book.add_format(
                {"align": "left", "valign": "vcenter"} | properties
            )
        return self._formats[key]

    def next_row(self, height: float | None = None) -> None:
        """A viewer that does not calculate does not fit rows to their text either."""
        self.sheet.set_row(self.row, height or min(self._lines * _LINE + 2, 409))
        self.row += 1
        self._lines = 1

    def text(
        self, column: int, text: str, url: str | None = None, last: int = 0, **style: Any
    ) -> None:
        """Text in one cell, or in those up to the column `last`."""
        text = as_plain_string(text)
        if is_link := bool(url and len(url) <= _LONGEST_LINK):
            style |= {"font_color": self._color, "underline": 1}
        # With the prefix, it stays text even after someone has edited it.
        own = self.style(text_wrap=True, quote_prefix=True, **style)
        if last > column:
            self.sheet.merge_range(self.row, column, self.row, last, "", own)
        if is_link:
            self.sheet.write_url(self.row, column, url, own, text)
        if text:
            self.sheet.write_string(self.row, column, text, own)
        else:
            self.sheet.write_blank(self.row, column, None, own)
        room = sum(self._widths[column : max(last, column) + 1]) * 10 / style.get("font_size", 10)
        self._lines = max(self._lines, math.ceil(len(text) / room))

    def line(self, text: str, url: str | None = None, **style: Any) -> None:
        """A row of text across the sheet."""
        self.text(0, text, url, len(self._widths) - 1, **style)
        self.next_row(self._lines * style.get("font_size", 10) * _LINE / 10 + 2)

    def title(self, text: str) -> None:
        self.line(text, bold=True, font_size=16, font_color=self._color)

    def heading(self, text: str) -> None:
        self.next_row(8)
        self.line(text, bold=True, bg_color=tint(self._color))

    def column_heads(self, heads: Sequence[str], figures: Sequence[int]) -> None:
        for column, head in enumerate(heads):
            align = "right" if column in figures else "left"
            self.text(column, head, align=align, indent=int(column > 0), bottom=1, **QUIET)
        self.next_row()

    def figure(
        self, column: int, value: Decimal | Fraction, formula: str = "", **style: Any
    ) -> None:
        """A formula is stored with its result, for viewers that do not calculate."""
        own = self.style(num_format=_number_format(value), align="right", indent=1, **style)
        number = value if isinstance(value, Decimal) else round_to(value, 15)
        if formula:
            self.sheet.write_formula(self.row, column, f"={formula}", own, number)
        else:
            self.sheet.write_number(self.row, column, number, own)

    def comparison(self, column: int, result: int, value: Decimal | Fraction) -> None:
        """preisblatt's own figure, and beside it whether the column `result` has the same."""
        self.figure(column, value, **RULED, **QUIET)
        ours, theirs = (xl_rowcol_to_cell(self.row, own) for own in (column, result))
        tolerance = f"1E{1 - clean_places(value):+}"
        test = f"IFERROR(ABS({theirs}-{ours})<{tolerance},FALSE)"
        self.verdict(column + 1, test, AGREES, DIFFERS, indent=1, **RULED)
        self.checks.append((self.row, column + 1))

    def verdict(self, column: int, test: str, good: str, bad: str, **style: Any) -> None:
        formula = f'=IF({test},"{good}","{bad}")'
        self.sheet.write_formula(self.row, column, formula, self.style(**_GOOD, **style), good)

    def mark_red(self, cells: tuple[int, int, int, int], text: str) -> None:
        """Those of the cells that come to say `text`."""
        rule = {"type": "cell", "criteria": "==", "value": f'"{text}"'}
        self.sheet.conditional_format(*cells, rule | {"format": self._book.add_format(_BAD)})


def as_plain_string(text: str) -> str:
    text = german.single_spaced(text)
    if len(text) > _LONGEST_TEXT:
        text = f"{text[:_LONGEST_TEXT]} …"
    # XlsxWriter would take this for the XML of a formatted text.
    return f"{text} " if re.fullmatch("<r>.*</r>", text) else text


def _number_format(value: Decimal | Fraction) -> str:
    if isinstance(value, Fraction):
        return _UNROUNDED
    return f"#,##0.{'0' * places_of(value)}".rstrip(".")
