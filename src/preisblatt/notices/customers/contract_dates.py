"""The days on which a contract began and ends, as billing systems write them."""

import re
from collections.abc import Mapping
from datetime import date

from preisblatt.i18n import Message, _
from preisblatt.notices.customers.fields import (
    START,
    USED_DAYS,
    USED_DURING,
    USED_FROM,
    USED_MONTHS,
    USED_UNTIL,
)
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.reading.dates import DAY, find_date, find_part_of_year, find_span

# What databases and Excel put where there is no day.
_NEVER = re.compile(
    r"(?i)[0.:\- ]*|.*(?:[2-9]999|1753|1899|1900|0001).*|2958465|(?:31\.12|01\.01)\.99"
    r"|01\.01\.(?:19)?70|1970-01-01|unbefristet|offen|laufend"
)
_EXCEL_DAY_ZERO = date(1899, 12, 30)
_NEARLY_A_YEAR = 330  # days
_FROM_TO = re.compile(r"(\S+) (?:[-–]|bis) (\S+)|([\d.]+)[-–]([\d.]+)")
_DAYS_IN_TEXT = re.compile(r"(\d\d?\.\d\d?\.)(\d{4})? ?(?:[-–]|bis) ?(\d\d?\.\d\d?\.\d{4})")
_MONTHS_IN_TEXT = re.compile(r"([^\W\d]{3,}|Q\d)\.? ?(?:[-–]|bis) ?([^\W\d]{3,}|Q\d)")


def last_day(cell: str) -> date | None:
    """The end in a cell: date.max where there is none, and None if it is unreadable."""
    text = _without_time(cell)
    if _NEVER.fullmatch(text):
        return date.max
    month_or_year = find_span(text)
    return _day(text, latest_year=2099) or (month_or_year.end if month_or_year else None)


def first_day(cell: str, today: date) -> date | None:
    """The beginning in a cell, if it can be read."""
    text = _without_time(cell)
    return None if _NEVER.fullmatch(text) else _day(text, latest_year=today.year + 5)


def part_of_a_year(cells: Mapping[str, str], year_start: date, today: date) -> Message | None:
    """The days that a row's consumption is for, in words, if they may be less than a year."""
    days = cells.get(USED_DAYS, "")
    if re.fullmatch("[0-9]{1,3}", days):
        return _("of-so-many-days", count=days) if int(days) < _NEARLY_A_YEAR else None
    months = cells.get(USED_MONTHS, "")
    if re.fullmatch("[0-9]{1,2}", months):
        return _("of-so-many-months", count=months) if int(months) < _NEARLY_A_YEAR / 30 else None
    ends = [cells.get(USED_FROM, ""), cells.get(USED_UNTIL, "")]
    if both := _FROM_TO.fullmatch(cells.get(USED_DURING, "")):
        ends = list(filter(None, both.groups()))
    if all(ends):
        first, last = first_day(ends[0], today), last_day(ends[1])
        is_short = first and last and (last - first).days < _NEARLY_A_YEAR
    else:
        first = first_day(cells[START], today) if cells.get(START) else None
        is_short = first and first > year_start
    return _("from-day-on", day=first) if is_short else None


def names_part_of_a_year(text: str, before: date) -> bool:
    """Whether a title or a header names past days, or months, that are less than a year."""
    if found := _DAYS_IN_TEXT.search(text):
        last = find_date(found[3])
        first = find_date(found[1] + (found[2] or found[3][-4:]))
        return bool(first and last and last < before and 0 < (last - first).days < _NEARLY_A_YEAR)
    spans = (map(find_part_of_year, pair) for pair in _MONTHS_IN_TEXT.findall(text))
    return any(
        one and other and (other.first + other.length - one.first) % 12 for one, other in spans
    )


def _without_time(cell: str) -> str:
    return re.sub(r"[ T]\d\d?:\d\d[\d:.]*Z?$", "", text_in(cell))


def _day(text: str, latest_year: int) -> date | None:
    if re.fullmatch(r"[2-6]\d{4}", text):  # A cell that has lost its date format.
        return _EXCEL_DAY_ZERO + int(text) * DAY
    if short := re.fullmatch(r"(\d\d?\.\d\d?\.)(\d\d)", text):
        year = 2000 + int(short[2])
        text = f"{short[1]}{year if year <= latest_year else year - 100}"
    return find_date(re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", text))
