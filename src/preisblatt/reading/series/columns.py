"""The series that a file offers, and the choice of one."""

import re
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from preisblatt.findings import Finding, Place, PreisblattError, fault, with_lines
from preisblatt.i18n import Message, _, joined
from preisblatt.reading.dates import Span
from preisblatt.reading.text import folded

BASE_YEAR = re.compile(r"\b((?:19|20)\d\d) ?= ?100\b")
_RATE = re.compile(
    r"(?:^| )%$|in \(?%|\b(?:Veränderung|Change on|rate of change|RCH_\w+|Prozent|percent|CH000\d)",
    re.IGNORECASE,
)
_LISTED = 40


class SeriesChoice(NamedTuple):
    """Which series of a file is meant."""

    code: str | None = None
    column: str | None = None
    sheet: str | None = None
    where: tuple[tuple[str, str], ...] = ()  # headers, each with the cell that a row must have


@dataclass(frozen=True)
class SeriesCell:
    """One value of a series, still as text, with its period and quality flag."""

    when: Span | date
    text: str
    flag: str
    place: Place


@dataclass(eq=False)
class SeriesColumn:
    """One series. `heading` is the text above the whole table, which may give the base year."""

    codes: tuple[str, ...]
    labels: tuple[str, ...]
    heading: str = ""
    sheet: str = ""
    cells: list[SeriesCell] = field(default_factory=list)
    faults: tuple[Finding, ...] = ()
    unread: tuple[Finding, ...] = ()  # warnings of rows that have a figure, but gave no value

    @property
    def is_rate(self) -> bool:
        """Whether the values are rates of change in percent, not an index or a price."""
        own = " ".join(self.labels)
        return bool(_RATE.search(own)) and not BASE_YEAR.search(own)

    @property
    def base_year(self) -> int | None:
        """The year in `2020=100`, if the labels or else the heading name just one."""
        if self.is_rate:
            return None
        years = BASE_YEAR.findall(" ".join(self.labels)) or BASE_YEAR.findall(self.heading)
        return int(years[0]) if len(set(years)) == 1 else None


def matching(columns: list[SeriesColumn], choice: SeriesChoice) -> list[SeriesColumn]:
    """The series with all the codes and the name asked for. One that sheets repeat counts once."""
    found = _with_codes(columns, choice.code or "")
    if choice.column:
        found = _named(found, choice.column)
    distinct: dict[object, SeriesColumn] = {}
    for column in _indices(found):
        values = tuple((cell.when, cell.text, cell.flag) for cell in column.cells)
        distinct.setdefault(
            (column.codes, column.labels, values) if column.sheet else id(column), column
        )
    return list(distinct.values())


def no_single_series(
    columns: list[SeriesColumn], found: list[SeriesColumn], choice: SeriesChoice, place: Place
) -> PreisblattError:
    """The error that lists the several series that were found, or else all."""
    if len({column.sheet for column in found}) > 1:
        message = _("several-series-and-sheets")
    elif found:
        message = _("several-series")
    else:
        asked = " / ".join(filter(None, (choice.code, choice.column)))
        message = _("no-such-series", asked=asked)
    return fault("series-choice", place, with_lines(message, _listing(found or _indices(columns))))


def _with_codes(columns: list[SeriesColumn], codes: str) -> list[SeriesColumn]:
    """Destatis writes GP19-192026007 as GP19-1920 26 007, and both spellings count."""
    words = codes.casefold().replace(",", " ")
    for wanted in (set(words.split()), set(re.sub(r" +(?=\d+\b)", "", words).split())):
        found = [column for column in columns if wanted.issubset(map(str.casefold, column.codes))]
        if found:
            return found
    columns = [column for column in columns if column.sheet == columns[0].sheet]
    # In a table of one's own, the number after a code may be part of the name.
    return [
        column
        for column in columns
        if any(label.casefold().startswith(f"{words} ") for label in column.labels)
    ]


def _named(columns: list[SeriesColumn], name: str) -> list[SeriesColumn]:
    """The series with this very label; else those in whose labels, or sheet, it starts a word."""
    exact = [column for column in columns if folded(name) in map(folded, column.labels)]
    start = re.compile(rf"(?<!\w){re.escape(' '.join(name.split()))}", re.IGNORECASE)
    in_labels = [column for column in columns if start.search(" ".join(column.labels))]
    in_sheet = [column for column in columns if start.search(column.sheet)]
    is_its_sheet = [column for column in in_sheet if folded(column.sheet) == folded(name)]
    if exact or not in_labels:
        return exact or in_sheet
    # Where the name is another sheet's as well, it does not say which is meant.
    return in_labels + [column for column in is_its_sheet if column.sheet != in_labels[0].sheet]


def _indices(columns: list[SeriesColumn]) -> list[SeriesColumn]:
    """The series without the rates of change, if there is an index among them.

    Rates of change stand beside an index under the same code, and are rarely meant.
    """
    if not any(column.base_year for column in columns):
        return columns
    return [column for column in columns if not column.is_rate]


def _listing(columns: list[SeriesColumn]) -> list[Message]:
    """One line a series, with only what tells it from the others."""
    in_order = sorted(columns, key=lambda column: (column.sheet, column.codes, column.labels))
    names = [_names(column) for column in in_order]
    common = set.intersection(*map(set, names)) if len(columns) > 1 else set()
    lines = [[name for name in own if name not in common] for own in names]
    listed = [joined(line, " | ") for line in lines[:_LISTED]]
    if (hidden := len(lines) - _LISTED) > 0:
        listed.append(_("more-series-unlisted", count=hidden))
    return listed


def _names(column: SeriesColumn) -> list[Message | str]:
    """A series' sheet, codes and labels, each once."""
    sheet = [_("sheet-named", name=column.sheet)] if column.sheet else []
    # A report numbers its sheets, and only their titles say what they hold.
    title = column.heading.partition(f"{column.sheet}:")[2].strip()[:110] if column.sheet else ""
    return [*sheet, *dict.fromkeys(filter(None, [title, *column.codes, *column.labels]))]
