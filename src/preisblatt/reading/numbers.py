"""Numbers as people write them, kept exactly, with their trailing zeros."""

import re
from collections.abc import Iterable
from decimal import Decimal

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.text import SPREADSHEET_ERROR

_PLAIN = re.compile(r"[+-]?[0-9]+(?:[.,][0-9]+)?")
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}(?P<group>[., '])[0-9]{3}(?:(?P=group)[0-9]{3})*"
    r"(?:(?!(?P=group))[.,][0-9]+)?"
)
_TWO_WAYS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")


class StoredNumber(str):
    """A workbook's numeric cell, whose point is certain to be a decimal point."""


def parse_number(text: str, place: Place) -> Decimal:
    """Read a number in which a lone comma or point is the decimal mark."""
    digits = _without_dashes(text)
    if not _PLAIN.fullmatch(digits):
        grouped = _GROUPED.fullmatch(digits)
        if not grouped:
            raise _not_a_number(text, place)
        digits = digits.replace(grouped["group"], "")
    if len(digits) > limits.DIGITS:
        message = _("A number may have at most {count} digits.", count=limits.DIGITS)
        raise fault("too-large", place, message)
    number = Decimal(digits.replace(",", "."))
    if number.is_zero():
        return number.copy_abs()  # Decimal would keep the sign of -0.
    return number


def parse_quantity(text: str, place: Place) -> Decimal:
    """Read kW, kWh or m², where `27.000` could be twenty-seven or twenty-seven thousand."""
    if has_doubtful_point(text) or (_TWO_WAYS.fullmatch(text.strip()) and ",000" in text):
        raise ambiguous(text, place)
    quantity = parse_number(text, place)
    if quantity < 0:
        raise fault("bad-number", place, _("A quantity cannot be negative: {text}.", text=text))
    return quantity


def has_doubtful_point(text: str) -> bool:
    """Whether the point could be a decimal mark or separate thousands, as in `1.234`."""
    return "." in text and is_doubtful(text)


def is_doubtful(text: str) -> bool:
    """Whether the point or comma could be a decimal mark or separate thousands."""
    return not isinstance(text, StoredNumber) and bool(_two_ways(text))


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that a column's clear cases agree on."""
    marks = set()
    for cell in cells:
        last = re.fullmatch(r"[+\-\d., ]*?([.,])\d+", cell)
        if last and cell.count(last[1]) == 1 and not _two_ways(cell):
            marks.add(last[1])
    return marks.pop() if len(marks) == 1 else None


def parse_cell(text: str, place: Place, mark: str | None) -> Decimal:
    """Read a table's number; `mark` is its column's decimal mark, which settles `1.234`."""
    if isinstance(text, StoredNumber):
        return parse_number(text, place)
    doubt = _two_ways(text)
    if not doubt:
        return parse_number(text, place)
    separator = doubt[1]
    if mark is None and separator == ".":
        raise ambiguous(text, place)
    if mark is not None and separator != mark:
        text = text.replace(separator, "")  # It separates thousands.
    return parse_number(text, place)


def ambiguous(text: str, place: Place) -> PreisblattError:
    """The error for a number that can be read two ways."""
    message = _(
        "{text} can be read two ways. Write {thousands} without a separator, or {decimal} if the "
        "mark is a decimal mark.",
        text=text,
        thousands=re.sub("[.,]", "", text),
        decimal=text.replace(".", ",").rstrip("0").rstrip(","),
    )
    return fault("ambiguous-number", place, message)


def written(number: Decimal) -> str:
    """A number as a tariff file has it, for messages."""
    return f"{number:f}".replace(".", ",")


def _two_ways(text: str) -> re.Match[str] | None:
    return _TWO_WAYS.fullmatch(_without_dashes(text))


def _without_dashes(text: str) -> str:
    return text.strip().replace("−", "-").replace("–", "-")


def _not_a_number(text: str, place: Place) -> PreisblattError:
    if SPREADSHEET_ERROR.search(text):
        message = _("{text} is a spreadsheet error. Enter what belongs here.", text=text)
        return fault("unknown-reference", place, message)
    message = _("'{text}' is not a number. Write it like 12,74, without a unit.", text=text[:60])
    return fault("bad-number", place, message)
