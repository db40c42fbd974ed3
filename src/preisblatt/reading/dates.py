"""Days, and the months, quarters and years that index values belong to."""

import re
from dataclasses import dataclass
from datetime import date, timedelta

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits

MONTH_NAME = (
    r"(?:Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember)\b"
)
DAY = timedelta(days=1)

_MONTH_NAMES = (
    "januar january jan jänner",
    "februar february feb febr",
    "märz march mär mrz mar maerz",
    "april apr",
    "mai may",
    "juni june jun",
    "juli july jul",
    "august aug",
    "september sep sept",
    "oktober october okt oct",
    "november nov",
    "dezember december dez dec",
)
_MONTHS = {name: n for n, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_QUARTER = re.compile(r"(?:q|quartal|quarter) ?([1-4])|([1-4])(?:\.|st|nd|rd|th)? ?q(?:uart\w*)?")
_HALF_YEAR = re.compile(r"[hs]([12])|([12])\.? ?(?:hj|halbjahr)")
_ROMAN = ("i", "ii", "iii", "iv")
_YEAR = r"(?:19|20|21)[0-9]{2}"


@dataclass(frozen=True, order=True)
class Span:
    """A run of whole months. `first` counts months since the year 0."""

    first: int
    length: int = 1

    @classmethod
    def of(cls, year: int, month: int = 1, length: int = 1) -> "Span":
        """The `length` months that begin with this month."""
        return cls(year * 12 + month - 1, length)

    @property
    def start(self) -> date:
        return date(self.first // 12, self.first % 12 + 1, 1)

    @property
    def end(self) -> date:
        return Span(self.first + self.length).start - DAY

    def split(self, length: int) -> list["Span"]:
        """The consecutive spans of `length` months that make up this one."""
        return [Span(n, length) for n in range(self.first, self.first + self.length, length)]

    def __str__(self) -> str:
        start = self.start
        if self.length == 1:
            return f"{start:%Y-%m}"
        if self.length == 3 and self.first % 3 == 0:
            return f"{start.year}-Q{start.month // 3 + 1}"
        if self.length == 12 and start.month == 1:
            return str(start.year)
        return f"{start:%Y-%m}..{self.end:%Y-%m}"


def find_date(text: str) -> date | None:
    """The day in `2025-01-31`, `31.01.2025` or `31. Januar 2025`."""
    text = text.strip().replace("–", "-").casefold()
    if iso := re.fullmatch(rf"({_YEAR})[-/](\d\d?)[-/](\d\d?)(?:[ t]00:00(?::00)?)?", text):
        return valid_date(int(iso[1]), int(iso[2]), int(iso[3]))
    if german := re.fullmatch(rf"(\d\d?)\. ?(\d\d?)\. ?({_YEAR})(?: 00:00(?::00)?)?", text):
        return valid_date(int(german[3]), int(german[2]), int(german[1]))
    if named := re.fullmatch(rf"(\d\d?)[. -]+(\w+)[. -]+({_YEAR})", text):
        return valid_date(int(named[3]), _MONTHS.get(named[2], 0), int(named[1]))
    return None


def valid_date(year: int, month: int, day: int) -> date | None:
    """The day, if the calendar has it and its year is within the limits."""
    if not limits.FIRST_YEAR <= year <= limits.LAST_YEAR:
        return None
    try:
        return date(year, month, day)
    except ValueError:
        return None


def parse_date(text: str, place: Place) -> date:
    if day := find_date(text):
        return day
    raise fault("bad-date", place, _("not-a-date", text=text[:60]))


def find_year(text: str) -> int | None:
    return int(text) if re.fullmatch(_YEAR, text) else None


def find_part_of_year(text: str, year: int = 0) -> Span | None:
    """The months that `März`, `2. Quartal` or `1. HJ` names."""
    text = text.strip().casefold().rstrip(".")
    if text in _MONTHS:
        return Span.of(year, _MONTHS[text])
    if text in _ROMAN:
        return Span.of(year, _ROMAN.index(text) * 3 + 1, 3)
    if quarter := _QUARTER.fullmatch(text):
        return Span.of(year, int(quarter[1] or quarter[2]) * 3 - 2, 3)
    if half := _HALF_YEAR.fullmatch(text):
        return Span.of(year, int(half[1] or half[2]) * 6 - 5, 6)
    return None


def find_month_number(text: str, year: int) -> Span | None:
    return Span.of(year, int(text)) if re.fullmatch("0?[1-9]|1[0-2]", text) else None


def find_span(text: str) -> Span | None:
    """A month, quarter or year in its common spellings: 2024-03, 03/2024, Mrz 24, Q1 2024."""
    text = text.strip().casefold().replace("–", "-")
    if year := find_year(text):
        return Span.of(year, 1, 12)
    if lead := re.fullmatch(rf"({_YEAR})(?:[-/. ]*m(?=\d)|[-/. ]+|(?=q|\d\d$))(.+)", text):
        year, part = int(lead[1]), lead[2]
    elif trail := re.fullmatch(rf"(.+?)[-/. ]+({_YEAR})", text):
        year, part = int(trail[2]), trail[1]
    elif short := re.fullmatch(r"(\D+?|q[1-4])[-/. ]+([0-9]{2})", text):
        # Excel shows a month as "Mrz 24", and takes 50 for 1950.
        year, part = int(short[2]) + (2000 if short[2] < "50" else 1900), short[1]
    else:
        return None
    return find_part_of_year(part, year) or find_month_number(part, year)


def parse_span(text: str, place: Place) -> Span:
    """One month, quarter or year, or a run of them such as `2023-07..2024-06`."""
    ends = [_end_of_run(part) for part in re.split(r"\.\.|…| bis | [-–] ", text)]
    first, last = ends[0], ends[-1]
    if len(ends) <= 2 and first and last and first.first <= last.first:
        return Span(first.first, last.first + last.length - first.first)
    raise fault("bad-date", place, _("not-a-run-of-months", text=text))


def _end_of_run(text: str) -> Span | None:
    """The period at one end of a run. A month's first or last day stands for that month."""
    day = find_date(text)
    if day and (day.day == 1 or (day + DAY).day == 1):
        return Span.of(day.year, day.month)
    return find_span(text)


def end_of_twelve_months(start: date) -> date:
    """The last day of the twelve months that begin with the month of `start`."""
    return Span.of(start.year, start.month, 12).end
