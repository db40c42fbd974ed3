"""A workbook's cell as text, and what its number format adds to it."""

import re
from datetime import datetime, time
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.text import CONTROL_CHARACTER, tidy

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^-\]]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|.)')


class ErrorCell(str):
    """A workbook's cell that shows an error, such as #N/A."""


class DateCell(str):
    """A workbook's cell that is formatted as a day or a time."""


class NumberFormat(NamedTuple):
    """What a number format shows beyond the number."""

    pattern: tuple[str, ...] = ()  # of a whole number, such as K-000: 0, #, and literal texts
    places: int = 0
    words: str = ""  # such as a unit
    divisor: int = 1  # Each comma after the digits shows the number in thousands.


class FormattedNumber(StoredNumber):
    """A numeric cell whose format adds zeros or words."""

    format_code: str

    @property
    def number_format(self) -> NumberFormat:
        return read_format(self.format_code)

    def as_label(self) -> str:
        """The cell as it is shown, where it is a customer number, a postcode or the like."""
        if not self.isdecimal() or not self.number_format.pattern:
            return str(self)
        digits, shown = list(self), []
        pattern = self.number_format.pattern
        first = min(n for n, part in enumerate(pattern) if part in ("0", "#"))
        for n, part in reversed(list(enumerate(pattern))):
            if part not in ("0", "#"):
                shown.append(part.removeprefix("'"))
            elif digits:
                shown.append("".join(digits) if n == first else digits.pop())
            elif part == "0":
                shown.append("0")
        return clean_cell("".join(reversed(shown)))


@cache
def read_format(code: str) -> NumberFormat:
    """Of a format code such as `000000` or `#,##0.00 "MWh"`, the part for positive numbers."""
    parts = []
    for token in _TOKEN.finditer(code):
        if token[4] == ";":
            break
        if token[4] in ("0", "#", ".", ","):
            parts.append(token[4])
        elif token[4] in ("?", "General", "@"):
            parts.append("#")
        elif literal := token[1] or token[2] or token[3] or token[4]:
            parts.append(f"'{literal}")
    signs = "".join(part for part in parts if not part.startswith("'"))
    is_plain_whole = bool(signs) and not {".", ","} & set(signs)
    return NumberFormat(
        pattern=tuple(parts) if is_plain_whole else (),
        places=signs.partition(".")[2].count("0"),
        words="".join(part[1:] for part in parts if part.startswith("'")).strip(),
        divisor=1000 ** (len(signs) - len(signs.rstrip(","))),
    )


@cache
def adds_something(code: str) -> bool:
    shown = read_format(code)
    return bool(shown.words or shown.places or shown.pattern.count("0") > 1)


def cell_text(value: object, format_code: str = "") -> str:
    """A cell's value, as a workbook library gives it."""
    if isinstance(value, str):
        return clean_cell(tidy(value))
    if isinstance(value, int | float) and not isinstance(value, bool):
        # Excel works with 15 digits; anything beyond them is binary noise.
        figure = f"{Decimal(f'{value:.15g}'):f}"
        if not adds_something(format_code):
            return StoredNumber(figure)
        number = FormattedNumber(figure)
        number.format_code = format_code
        return number
    if isinstance(value, datetime) and value.time() == time():
        return DateCell(value.date())
    return str(value) if isinstance(value, bool) else DateCell(value)


def clean_cell(cell: str) -> str:
    """A cell's text on one line, with single spaces and no control characters."""
    if not cell.isprintable():
        cell = CONTROL_CHARACTER.sub(" ", cell)
    return " ".join(cell.split())
