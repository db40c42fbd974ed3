"""Grids whose periods run down the rows, with one series in each column."""

import math
import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from preisblatt.findings import Finding, PreisblattError, error, fault, with_lines
from preisblatt.i18n import Message, _
from preisblatt.reading.dates import (
    Span,
    find_date,
    find_part_of_year,
    find_span,
    find_year,
    valid_date,
)
from preisblatt.reading.series.columns import BASE_YEAR, SeriesCell, SeriesColumn
from preisblatt.reading.series.grid_labels import carry_over, heading_of, labelled_column
from preisblatt.reading.series.second_period_column import rival_periods
from preisblatt.reading.series.values import (
    is_flag,
    is_quality_column,
    is_value,
    shown,
    unread_rows,
)
from preisblatt.reading.tables.rows import MOST_TITLE_ROWS, TableRow, require_within

SLASHED_DATE = re.compile(r"(\d\d?)/(\d\d?)/(\d{4})")
# A star or a footnote's number is a reservation of some kind, so the value counts as provisional.
_PROVISIONAL_PERIOD = re.compile(
    r"(?i)(?: \(?(?:vorl\w*\.?|p|geschätzt|prognose)\)?| ?\(?\*+\)?| ?[¹²³⁴]\)?| \(?\d\))$"
)
_FORECAST = re.compile(r"(?i)(?:ab hier )?(?:prognosen?|schätzung|vorläufig(?:e werte)?|plan):?")
_YEARLY_MEAN = re.compile(r"(?i)jahres-?(?:durchschnitt|mittel)")


class NoSeriesError(PreisblattError):
    """A sheet holds no series at all, as a title page does not."""


class DatedRow(NamedTuple):
    """A row of values, with its period and the column where the values start."""

    row: TableRow
    when: Span | date
    start: int


def periods_down(rows: list[TableRow]) -> list[SeriesColumn]:
    """One series for each column that holds values."""
    dated = _value_rows(rows)
    if not dated:
        raise _no_series(_("no-periods-found"), rows)
    first = dated[0]
    body = [row for row, _when, _start in dated]
    above = rows[: rows.index(first.row)]
    headers = [row for row in above if len(row.cells) > first.start]
    width = _width(body, headers, first.start)
    quality_columns = {n for n in range(first.start, width) if _holds_flags(body, n)}
    columns, faults = [], tuple(_two_base_years(body))
    periods = [(row, when) for row, when, _start in dated]
    rivals = list(rival_periods(headers[-1], periods, first.start, _period_in)) if headers else []
    headings = (row for row in rows[len(above) :] if _FORECAST.fullmatch("".join(row.cells)))
    forecast_line = next((row.place.line or 0 for row in headings), math.inf)
    unread = unread_rows(_rows_around(rows, dated))
    for n, labels in _header_labels(headers, first.start, width):
        if n in quality_columns or not any(is_value(row[n]) for row in body):
            continue
        column = labelled_column(labels, heading_of(above))
        column.faults = (*faults, *(finding for spoilt, finding in rivals if n >= spoilt))
        column.unread = unread
        flag_column = _flag_column(n, first.start, quality_columns, headers)
        for row, when, start in dated:
            is_forecast = (row.place.line or 0) > forecast_line
            flag = (
                "p" if is_forecast or any(map(is_marked, row.cells[:start])) else row[flag_column]
            )
            column.cells.append(SeriesCell(when, row[n], flag, row.place))
        columns.append(column)
    if not columns:
        raise _no_series(_("no-column-of-numbers"), rows[rows.index(first.row) :])
    return columns


def is_marked(period: str) -> bool:
    return bool(_PROVISIONAL_PERIOD.search(period))


def unmarked(period: str) -> str:
    return _PROVISIONAL_PERIOD.sub("", period)


def _rows_around(rows: list[TableRow], dated: list[DatedRow]) -> list[TableRow]:
    """The rows below the last period, and the one above the first unless it is the only header."""
    first, last = rows.index(dated[0].row), rows.index(dated[-1].row)
    above = [row for row in rows[:first] if len(row.cells) > dated[0].start][1:]
    return [*(row for row in above[-1:] if re.search(r"\d\d", row[0])), *rows[last + 1 :]]


def _no_series(message: Message, rows: list[TableRow]) -> NoSeriesError:
    """The error for a layout that is not understood, with the rows that were found."""
    widest = max(len(row.cells) for row in rows[:MOST_TITLE_ROWS])
    lines = [shown(row) for row in rows[:MOST_TITLE_ROWS] if len(row.cells) * 2 > widest][:4]
    text = with_lines(message + _("table-has-rows-like"), lines)
    return NoSeriesError(error("bad-table", rows[0].place, text))


def _flag_column(n: int, start: int, quality: set[int], headers: list[TableRow]) -> int | None:
    """The column of flags for the values in column `n`: the next, or one before all values."""
    if n + 1 in quality:
        return n + 1
    is_for_one_series = bool(headers) and " " in headers[-1][start]  # such as "Status Gas"
    return start if start in quality and (n == start + 1 or not is_for_one_series) else None


def _two_base_years(rows: list[TableRow]) -> Iterator[Finding]:
    """An error where a column such as Basis changes from 2015=100 to 2021=100."""
    named = [
        (row, found[1])
        for row in rows
        for cell in row.cells
        if "=" in cell and (found := BASE_YEAR.search(cell))
    ]
    for row, year in named:
        if year != named[0][1]:
            message = _("two-base-years-in-column", new=year, old=named[0][1])
            yield error("base-year-mismatch", row.place, message)
            return


def _holds_flags(rows: list[TableRow], column: int) -> bool:
    cells = [row[column] for row in rows]
    return any(cells) and is_quality_column(cells)


def _width(rows: list[TableRow], headers: list[TableRow], start: int) -> int:
    """The number of columns: the headers' and one more, as a quality column needs no header."""
    header_width = max((len(row.cells) for row in headers), default=start + 1)
    for row in rows:
        require_within(row, header_width + 1 if is_flag(row[header_width]) else header_width)
    return header_width + 1


def _value_rows(rows: list[TableRow]) -> list[DatedRow]:
    """The rows of values. A row between them that has values but no period is refused."""
    dated: list[DatedRow] = []
    year = None
    stray = None
    for row in rows:
        if row[0]:
            year = find_year(unmarked(row[0]))
        found = dated_row(row, year)
        if found and (dated or len(row.cells) > found.start):
            if stray:
                raise _stray_row_error(stray)
            dated.append(found)
        elif dated and re.search(r"\d{4} ?= ?100", " ".join(row.cells)):
            stray = row  # Values below it would be on another base year.
        elif _YEARLY_MEAN.search(row[0] + row[1]):
            continue
        elif dated and not stray and any(map(is_value, row.cells[1:])):
            stray = row  # Below the last period this would be a footer, such as a mean.
    return dated


def _stray_row_error(row: TableRow) -> PreisblattError:
    return fault("bad-date", row.place, _("stray-text-between-values", text=row[0] or row[1]))


def dated_row(row: TableRow, year: int | None) -> DatedRow | None:
    """The row with the period in its first one or two cells. `year` holds for a lone month."""
    period = unmarked(row[0])
    if year and (part := find_part_of_year(unmarked(row[1]), year)):
        return DatedRow(row, part, start=2)
    year_behind = find_year(unmarked(row[1]))
    if year_behind and (part := find_part_of_year(period, year_behind)):
        return DatedRow(row, part, start=2)
    with_century = re.sub(r"^(\d\d?\.\d\d?\.)([0-4]\d)$", r"\g<1>20\2", period)
    when = find_date(with_century) or find_span(period)
    return DatedRow(row, when, start=1) if when else None


def _period_in(row: TableRow) -> Span | date | None:
    found = dated_row(row, find_year(row[0]))
    return found.when if found else None


def _header_labels(
    headers: list[TableRow], start: int, width: int
) -> Iterator[tuple[int, list[str]]]:
    """Each column's number, and its label in each header row."""
    labels = [""] * len(headers)
    for n in range(start, width):
        labels = carry_over(labels, [row[n] for row in headers])
        yield n, labels


def with_iso_dates(rows: list[TableRow]) -> list[TableRow]:
    """The rows with 01/03/2024 as an ISO date. The whole column shows which number is the day."""
    slashed = {row: found for row in rows if (found := SLASHED_DATE.fullmatch(row[0]))}
    if not slashed:
        return rows
    day_first = _day_comes_first(slashed)
    rewritten = {}
    for row, found in slashed.items():
        first, second, year = map(int, found.groups())
        day, month = (first, second) if day_first else (second, first)
        if when := valid_date(year, month, day):
            rewritten[row] = TableRow(row.place, (str(when), *row.cells[1:]))
    return [rewritten.get(row, row) for row in rows]


def _day_comes_first(slashed: dict[TableRow, re.Match[str]]) -> bool:
    firsts = {int(found[1]) for found in slashed.values()}
    seconds = {int(found[2]) for found in slashed.values()}
    if max(firsts) > 12 or (firsts == {1} and max(seconds) <= 12):
        return True
    if max(seconds) > 12 or seconds == {1}:
        return False
    row, *_later = slashed
    raise fault("bad-date", row.place, _("day-and-month-ambiguous", text=row[0]))
