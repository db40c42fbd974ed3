"""Numbers as people write them, kept exactly, with their trailing zeros."""

import re
from decimal import Decimal

from preisblatt.findings import Finding, Place, PreisblattError, error, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.text import SPREADSHEET_ERROR

_PLAIN = re.compile(r"[+-]?[0-9]+(?:[.,][0-9]+)?")
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}(?P<group>[., '])[0-9]{3}(?:(?P=group)[0-9]{3})*"
    r"(?:(?!(?P=group))[.,][0-9]+)?"
)
NOT_CALCULATED = "#CALC!"  # stands for a formula that was saved without its result


class StoredNumber(str):
    """A workbook's numeric cell, whose point is certain to be a decimal point."""


def find_number(text: str) -> Decimal | None:
    """The number in `text`, in which a lone comma or point is the decimal mark."""
    digits = _digits(text)
    if not digits or len(digits) > limits.DIGITS:
        return None
    number = Decimal(digits.replace(",", "."))
    return number.copy_abs() if number.is_zero() else number  # Decimal would keep the sign of -0.


def parse_number(text: str, place: Place) -> Decimal:
    """As `find_number`, but with an error that says why there is none."""
    if (number := find_number(text)) is not None:
        return number
    if _digits(text):
        raise fault("too-large", place, _("too-many-digits", count=limits.DIGITS))
    if SPREADSHEET_ERROR.search(text):
        raise PreisblattError(spreadsheet_error(text, place))
    raise fault("bad-number", place, _("not-a-number", text=text[:60]))


def _digits(text: str) -> str | None:
    """A number's sign, digits and decimal mark; None for other text."""
    digits = without_dashes(text)
    if _PLAIN.fullmatch(digits):
        return digits
    grouped = _GROUPED.fullmatch(digits)
    return digits.replace(grouped["group"], "") if grouped else None


def written(number: Decimal) -> str:
    """A number as a tariff file has it, for messages."""
    return f"{number:f}".replace(".", ",")


def without_dashes(text: str) -> str:
    return text.strip().replace("−", "-").replace("–", "-")


def spreadsheet_error(text: str, place: Place) -> Finding:
    message = _("spreadsheet-error", text=text)
    if text == NOT_CALCULATED:
        message = _("formula-not-calculated")
    return error("unknown-reference", place, message)
