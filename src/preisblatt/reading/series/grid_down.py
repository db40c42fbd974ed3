"""Grids whose periods run down the rows, with one series in each column."""

import re
from collections.abc import Iterator
from datetime import date

from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.reading.dates import (
    Span,
    find_date,
    find_part_of_year,
    find_span,
    find_year,
    valid_date,
)
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn
from preisblatt.reading.series.grid_labels import carry_over, heading_of, labelled_column
from preisblatt.reading.series.values import is_flag, is_quality_column, is_value
from preisblatt.reading.tables.rows import TableRow, require_within

SLASHED_DATE = re.compile(r"(\d\d?)/(\d\d?)/(\d{4})")


def periods_down(rows: list[TableRow]) -> list[SeriesColumn]:
    dated = list(_dated_rows(rows))
    if not dated:
        message = _(
            "No periods were found. A series needs a month and a value in each row, like "
            "2024-03;118,6."
        )
        raise fault("bad-table", rows[0].place, message)
    first, start = dated[0][0], dated[0][2]
    above = rows[: rows.index(first)]
    headers = [row for row in above if len(row.cells) > start]
    width = _width([row for row, _when, _start in dated], headers, start)
    flags = {
        n for n in range(start + 1, width) if is_quality_column([row[n] for row, *_r in dated])
    }
    columns = []
    for n, labels in _header_labels(headers, start, width):
        if n not in flags and any(is_value(row[n]) for row, *_r in dated):
            column = labelled_column(labels, heading_of(above))
            for row, when, _start in dated:
                flag = row[n + 1] if n + 1 in flags else ""
                column.cells.append(SeriesCell(when, row[n], flag, row.place))
            columns.append(column)
    if not columns:
        message = _("No column holds numbers. Write them like 118,6, without a unit.")
        raise fault("bad-table", first.place, message)
    return columns


def _width(rows: list[TableRow], headers: list[TableRow], start: int) -> int:
    width = max((len(row.cells) for row in headers), default=start + 1)
    for row in rows:
        require_within(row, width + is_flag(row[width]))  # A quality column needs no header.
    return width + 1


def _dated_rows(rows: list[TableRow]) -> Iterator[tuple[TableRow, Span | date, int]]:
    """Each row of values, with its period and the column where the values start."""
    year, started, stray = None, False, None
    for row in rows:
        year = find_year(row[0]) or (None if row[0] else year)
        when, start = row_period(row, year)
        if when and (started or len(row.cells) > start):
            if stray:
                message = _(
                    "'{text}' stands between the values, and is not a month, quarter, year or day. "
                    "Write it like 2024-03 or "
                    "31.03.2024.",
                    text=stray[0] or stray[1],
                )
                raise fault("bad-date", stray.place, message)
            started = True
            yield row, when, start
        elif started and re.search(r"\d{4} ?= ?100", " ".join(row.cells)):
            stray = row  # Values below it would be on another base year.
        elif started and not stray and any(map(is_value, row.cells[1:])):
            stray = row  # Below the last period this would be a footer, such as a mean.


def row_period(row: TableRow, year: int | None) -> tuple[Span | date | None, int]:
    if year and (part := find_part_of_year(row[1], year)):
        return part, 2
    if (later := find_year(row[1])) and (part := find_part_of_year(row[0], later)):
        return part, 2
    short_year = re.sub(r"^(\d\d?\.\d\d?\.)([0-4]\d)$", r"\g<1>20\2", row[0])
    return find_date(short_year) or find_span(row[0]), 1


def _header_labels(
    headers: list[TableRow], start: int, width: int
) -> Iterator[tuple[int, list[str]]]:
    labels = [""] * len(headers)
    for n in range(start, width):
        labels = carry_over(labels, [row[n] for row in headers])
        yield n, labels


def with_iso_dates(rows: list[TableRow]) -> list[TableRow]:
    """Rewrite 01/03/2024 once the whole column shows whether day or month comes first."""
    slashed = {row: match for row in rows if (match := SLASHED_DATE.fullmatch(row[0]))}
    if not slashed:
        return rows
    firsts, seconds = ({int(match[n]) for match in slashed.values()} for n in (1, 2))
    if max(firsts) > 12 or (firsts == {1} and max(seconds) <= 12):
        day, month = 1, 2
    elif max(seconds) > 12 or seconds == {1}:
        day, month = 2, 1
    else:
        row = next(iter(slashed))
        message = _(
            "In {text}, day and month can be read two ways. Write dates like 31.03.2024.",
            text=row[0],
        )
        raise fault("bad-date", row.place, message)
    days = {row: valid_date(int(m[3]), int(m[month]), int(m[day])) for row, m in slashed.items()}
    return [TableRow(row.place, (str(days.get(row) or row[0]), *row.cells[1:])) for row in rows]
