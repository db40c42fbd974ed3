"""The one rule for 1.200, which may be one point two or twelve hundred.

1. A column that shows its decimal mark, as in 999,5, settles it.
2. It is refused where the figures beside it are about a thousand times as large.
3. It is refused where the kind of figure rules out three places, as a flat amount does.
4. Else the point is a decimal mark, with a warning where thousands are plausible too.

The callers know what kind of figure they have, and which figures stand beside it.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from statistics import median_low

from preisblatt.findings import Finding, Place, PreisblattError, error, fault, warning
from preisblatt.i18n import _
from preisblatt.reading.numbers import (
    StoredNumber,
    find_number,
    parse_number,
    without_dashes,
    written,
)

_TWO_WAYS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
# Figures of one kind are within these factors of their median, and of the one next to them.
_FROM_MEDIAN, _FROM_NEXT = 20, 10


@dataclass(frozen=True)
class Neighbours:
    """What the clear figures of one column, or of one symbol, show."""

    mark: str | None = None  # the decimal mark that they agree on
    sizes: tuple[Decimal, ...] = ()  # in order, without signs and zeros

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Neighbours":
        marks, sizes = set(), []
        for text in texts:
            if is_doubtful(text):
                continue
            if number := find_number(text):
                sizes.append(number.copy_abs())
            last = re.fullmatch(r"[+\-\d., ]*?([.,])\d+", text)
            # A workbook's number has no mark of its own, so it says nothing about typed text.
            if last and text.count(last[1]) == 1 and not isinstance(text, StoredNumber):
                marks.add(last[1])
        return cls(marks.pop() if len(marks) == 1 else None, tuple(sorted(sizes)))

    def read(self, text: str, place: Place) -> Decimal:
        """A table's number, by the column's decimal mark."""
        separator = _separator(text)
        if separator == "." and self.mark is None:
            raise ambiguous(text, place)
        if separator and self.mark not in (None, separator):
            text = text.replace(separator, "")
        return parse_number(text, place)

    def thousand_times_off(self, text: str, place: Place) -> Finding | None:
        """An error if `text` is read with three places, but belongs among thousands."""
        separator = _separator(text)
        if not separator or self.mark not in (None, separator) or not self.sizes:
            return None
        size = _size(text)
        thousands = size * 1000
        nearest = min(self.sizes, key=lambda other: _factor(other, thousands))
        if (
            median_low(self.sizes) <= size * _FROM_MEDIAN
            or _factor(nearest, thousands) > _FROM_NEXT
        ):
            return None
        message = _("thousand-times-off", text=text, other=written(nearest), **_readings(text))
        return error("ambiguous-number", place, message)

    def confirm_places(self, text: str) -> bool:
        """Whether they are as small as `text` is with three places."""
        return bool(self.sizes) and _factor(median_low(self.sizes), _size(text)) <= _FROM_MEDIAN


def parse_quantity(text: str, place: Place) -> Decimal:
    """Read kW, kWh or m², where `27.000` could be twenty-seven or twenty-seven thousand."""
    if has_doubtful_point(text) or (is_doubtful(text) and ",000" in text):
        raise ambiguous(text, place)
    quantity = parse_number(text, place)
    if quantity < 0:
        raise fault("bad-number", place, _("quantity-negative", text=text))
    return quantity


def has_doubtful_point(text: str) -> bool:
    """Whether the point could be a decimal mark or separate thousands, as in `1.234`."""
    return _separator(text) == "."


def is_doubtful(text: str) -> bool:
    """Whether the point or comma could be a decimal mark or separate thousands."""
    return _separator(text) is not None


def ambiguous(text: str, place: Place) -> PreisblattError:
    """The error for a number that can be read two ways."""
    return fault("ambiguous-number", place, _("thousands-or-decimal", text=text, **_readings(text)))


def perhaps_thousands(text: str, place: Place, subject: str) -> Finding:
    """The warning for a number that is read with three places, though thousands are plausible."""
    message = _("perhaps-thousands", text=text, **_readings(text))
    return warning("ambiguous-number", place, message, subject=subject)


def _readings(text: str) -> dict[str, str]:
    decimal = text.replace(".", ",").rstrip("0").rstrip(",")
    return {"thousands": re.sub("[.,]", "", text), "decimal": decimal}


def _separator(text: str) -> str | None:
    found = None if isinstance(text, StoredNumber) else _TWO_WAYS.fullmatch(without_dashes(text))
    return found[1] if found else None


def _size(text: str) -> Decimal:
    return parse_number(text, Place("")).copy_abs()


def _factor(one: Decimal, other: Decimal) -> Decimal:
    return max(one, other) / min(one, other)
