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
        own = " ".join(self.labels)
        return bool(_RATE.search(own)) and not _BASE_YEAR.search(own)

    @property
    def base_year(self) -> int | None:
        if self.is_rate:
            return None
        years = _BASE_YEAR.findall(" ".join(self.labels)) or _BASE_YEAR.findall(self.heading)
        return int(years[0]) if len(set(years)) == 1 else None


def choose(
    columns: list[SeriesColumn], code: str | None, name: str | None, place: Place
) -> SeriesColumn:
    """The one series with all the codes in `code` and with `name` in its labels."""
    wanted = set((code or "").casefold().replace(",", " ").split())
    found = [column for column in columns if wanted <= {c.casefold() for c in column.codes}]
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


def _named(columns: list[SeriesColumn], name: str) -> list[SeriesColumn]:
    exact = [column for column in columns if folded(name) in map(folded, column.labels)]
    start = re.compile(rf"(?<!\w){re.escape(' '.join(name.split()))}", re.IGNORECASE)
    return exact or [column for column in columns if start.search(" ".join(column.labels))]


def _indices(columns: list[SeriesColumn]) -> list[SeriesColumn]:
    """Rates of change stand beside an index under the same code, and are rarely meant."""
    if not any(column.base_year for column in columns):
        return columns
    return [column for column in columns if not column.is_rate]


def _listing(columns: list[SeriesColumn]) -> str:
    """One line a series, with only what tells it from the others."""
    parts = [dict.fromkeys((*column.codes, *column.labels)) for column in columns]
    common = set.intersection(*map(set, parts)) if len(parts) > 1 else set()
    lines = sorted(" | ".join(part for part in own if part not in common) for own in parts)
    if (hidden := len(lines) - _LISTED) > 0:
        more = _("and {count} more; part of a name as 'column' narrows the list.", count=hidden)
        lines[_LISTED:] = [more]
    return "".join(f"\n    {line}" for line in lines)
