"""The series that a file offers, and the choice of one."""

import re
from dataclasses import dataclass, field
from datetime import date

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import Span
from preisblatt.reading.text import folded

_BASE_YEAR = re.compile(r"\b((?:19|20)\d\d) ?= ?100\b")
_RATE = re.compile(
    r"(?:^| )%$|in \(?%|\b(?:Veränderung|Change on|Prozent|percent|CH000\d)", re.IGNORECASE
)
_LISTED = 40


@dataclass(frozen=True)
class SeriesCell:
    """One value of a series, still as text, with its period and quality flag."""

    when: Span | date
    text: str
    flag: str
    place: Place


@dataclass
class SeriesColumn:
    """One series. `heading` is the text above the whole table, which may give the base year."""

    codes: tuple[str, ...]
    labels: tuple[str, ...]
    heading: str = ""
    cells: list[SeriesCell] = field(default_factory=list)

    @property
    def is_rate(self) -> bool:
        """Whether the values are rates of change in percent, not an index or a price."""
        own = " ".join(self.labels)
        return bool(_RATE.search(own)) and not _BASE_YEAR.search(own)

    @property
    def base_year(self) -> int | None:
        """The year in `2020=100`, if the labels or else the heading name just one."""
        if self.is_rate:
            return None
        years = _BASE_YEAR.findall(" ".join(self.labels)) or _BASE_YEAR.findall(self.heading)
        return int(years[0]) if len(set(years)) == 1 else None


def choose(
    columns: list[SeriesColumn], code: str | None, name: str | None, place: Place
) -> SeriesColumn:
    """The one series with all the codes in `code` and with `name` in its labels."""
    found = _with_codes(columns, code or "")
    if name:
        found = _named(found, name)
    found = _indices(found)
    if len(found) == 1:
        return found[0]
    if found:
        message = _("The file holds several series. Choose one with 'code' or 'column':")
    else:
        asked = " / ".join(filter(None, (code, name)))
        message = _("The file holds no series '{asked}'. It has:", asked=asked)
    raise fault("series-choice", place, message + _listing(found or _indices(columns)))


def _with_codes(columns: list[SeriesColumn], codes: str) -> list[SeriesColumn]:
    wanted = set(codes.casefold().replace(",", " ").split())
    return [column for column in columns if wanted.issubset(map(str.casefold, column.codes))]


def _named(columns: list[SeriesColumn], name: str) -> list[SeriesColumn]:
    """The series with this very label, or else those in whose labels `name` starts a word."""
    exact = [column for column in columns if folded(name) in map(folded, column.labels)]
    if exact:
        return exact
    words = " ".join(name.split())
    start = re.compile(rf"(?<!\w){re.escape(words)}", re.IGNORECASE)
    return [column for column in columns if start.search(" ".join(column.labels))]


def _indices(columns: list[SeriesColumn]) -> list[SeriesColumn]:
    """The series without the rates of change, if there is an index among them.

    Rates of change stand beside an index under the same code, and are rarely meant.
    """
    if not any(column.base_year for column in columns):
        return columns
    return [column for column in columns if not column.is_rate]


def _listing(columns: list[SeriesColumn]) -> str:
    """One line a series, with only what tells it from the others."""
    common = _common_names(columns)
    lines = []
    for column in columns:
        distinctive = [name for name in _names(column) if name not in common]
        lines.append(" | ".join(distinctive))
    lines.sort()
    hidden = len(lines) - _LISTED
    if hidden > 0:
        more = _("and {count} more; part of a name as 'column' narrows the list.", count=hidden)
        lines = [*lines[:_LISTED], more]
    return "".join(f"\n    {line}" for line in lines)


def _names(column: SeriesColumn) -> list[str]:
    """A series' codes and labels, each once."""
    return list(dict.fromkeys(column.codes + column.labels))


def _common_names(columns: list[SeriesColumn]) -> set[str]:
    if len(columns) < 2:
        return set()
    names = [set(_names(column)) for column in columns]
    return set.intersection(*names)
