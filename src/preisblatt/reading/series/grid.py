"""Tables laid out for the eye: GENESIS's classic layout, and users' own.

Periods run down the rows or across the columns. Cells that a spreadsheet would merge are
written once, so a year holds for the months after it and a header for the columns beside it.
"""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import date
from itertools import takewhile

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
from preisblatt.reading.series.values import is_flag, is_quality_column, is_value
from preisblatt.reading.tables.rows import TableRow, require_within

_CODE = re.compile(r"(?:[A-Z]+[0-9]*-[A-Z0-9][A-Z0-9-]*|[A-Z]{2,}[0-9]{2,})(?= |$)")
_SLASHED = re.compile(r"(\d\d?)/(\d\d?)/(\d{4})")
_YEAR_HEADERS = ("jahr", "year")
_PART_HEADERS = {"monat": "", "month": "", "quartal": "Q", "quarter": "Q"}


def grid_columns(rows: list[TableRow]) -> list[SeriesColumn]:
    body = [rows[0], *takewhile(lambda row: not row[0].startswith("____"), rows[1:])]
    rows = _with_joined_periods(_without_margin(body))
    return _periods_across(rows) or _periods_down(_with_iso_dates(_periods_first(rows)))


def _without_margin(rows: list[TableRow]) -> list[TableRow]:
    """Drop empty columns to the left of the table; a title may stand in them."""
    wide = [row for row in rows if sum(map(bool, row.cells)) > 1]
    margin = min((next(n for n, cell in enumerate(row.cells) if cell) for row in wide), default=0)
    return [
        row if any(row.cells[:margin]) else TableRow(row.place, row.cells[margin:]) for row in rows
    ]


def _with_joined_periods(rows: list[TableRow]) -> list[TableRow]:
    """Make one cell of `2024;3` under the headers Jahr and Monat, or Jahr and Quartal."""
    for index, header in enumerate(rows[:20]):
        names = [cell.casefold() for cell in header.cells[:2]]
        at_year = next((n for n, name in enumerate(names) if name in _YEAR_HEADERS), None)
        if at_year is None or header[1 - at_year].casefold() not in _PART_HEADERS:
            continue
        prefix, year = _PART_HEADERS[names[1 - at_year]], ""
        joined = [*rows[:index], TableRow(header.place, header.cells[1:])]
        for row in rows[index + 1 :]:
            year, part = row[at_year] or year, row[1 - at_year]
            period = f"{year} {prefix * part.isdigit()}{part}".strip()
            joined.append(TableRow(row.place, (period, *row.cells[2:])))
        return joined
    return rows


def _periods_first(rows: list[TableRow]) -> list[TableRow]:
    """Where the months or days stand in a later column, move it to the front."""
    counts = Counter(n for row in rows[:50] for n, cell in enumerate(row.cells) if _is_dated(cell))
    n = max(counts, key=counts.__getitem__, default=0)
    if n == 0 or counts[0] or counts[n] < 2:
        return rows
    return [TableRow(r.place, (r[n], *r.cells[:n], *r.cells[n + 1 :])) if r[n] else r for r in rows]


def _is_dated(cell: str) -> bool:
    span = find_span(cell)
    return bool(find_date(cell) or _SLASHED.fullmatch(cell) or (span and span.length < 12))


def _column(labels: list[str], heading: str) -> SeriesColumn:
    labels = list(dict.fromkeys(filter(None, labels)))
    # In a hierarchy the last code is the column's own; those before it are its parents'.
    codes = [code[0] for label in labels if (code := _CODE.match(label))]
    return SeriesColumn(tuple(codes[-1:]), tuple(labels), heading)


def _heading(rows: list[TableRow]) -> str:
    return " ".join(row[0] for row in rows)


# Periods down the rows


def _periods_down(rows: list[TableRow]) -> list[SeriesColumn]:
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
            column = _column(labels, _heading(above))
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
        when, start = _period(row, year)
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


def _period(row: TableRow, year: int | None) -> tuple[Span | date | None, int]:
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
        labels = _carry_over(labels, [row[n] for row in headers])
        yield n, labels


def _carry_over(before: list[str], cells: list[str]) -> list[str]:
    """Empty cells before the first filled one repeat what stood there last."""
    first = next((n for n, cell in enumerate(cells) if cell), len(cells))
    return before[:first] + cells[first:]


def _with_iso_dates(rows: list[TableRow]) -> list[TableRow]:
    """Rewrite 01/03/2024 once the whole column shows whether day or month comes first."""
    slashed = {row: match for row in rows if (match := _SLASHED.fullmatch(row[0]))}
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


# Periods across the columns


def _periods_across(rows: list[TableRow]) -> list[SeriesColumn]:
    for index, row in enumerate(rows[:30]):
        if _period(row, find_year(row[0]))[0] or _SLASHED.fullmatch(row[0]):
            break
        if _is_month_header(row):
            return [_year_by_month(row, rows[index + 1 :], _heading(rows[:index]))]
        if periods := _header_periods(row, rows[index + 1 : index + 2]):
            return _series_in_rows(rows[index + 1 :], periods, _heading(rows[:index]))
    return []


def _is_month_header(row: TableRow) -> bool:
    return sum(find_part_of_year(cell) is not None for cell in row.cells) >= 4


def _year_by_month(header: TableRow, rows: list[TableRow], heading: str) -> SeriesColumn:
    """A calendar: one row a year, one column a month or quarter."""
    column = SeriesColumn((), (header[0],), f"{heading} {header[0]}")
    for row in rows:
        if year := find_year(row[0]):
            require_within(row, len(header.cells))
            spans = ((n, find_part_of_year(name, year)) for n, name in enumerate(header.cells))
            column.cells += [SeriesCell(span, row[n], "", row.place) for n, span in spans if span]
    return column


def _header_periods(row: TableRow, below: list[TableRow]) -> dict[int, Span]:
    spans = {n: span for n, cell in enumerate(row.cells) if n and (span := find_span(cell))}
    if not spans or any(
        cell and n not in spans for n, cell in enumerate(row.cells[1:], 1) if n > min(spans)
    ):
        return {}
    parts, year = {}, None
    for n, cell in enumerate(below[0].cells if below else ()):
        year = find_year(row[n]) or year
        if year and (part := find_part_of_year(cell, year)):
            parts[n] = part
    return parts or (spans if len(spans) > 1 or not row[0] else {})


def _series_in_rows(
    rows: list[TableRow], periods: dict[int, Span], heading: str
) -> list[SeriesColumn]:
    start = min(periods)
    columns, group, stub = [], "", [""] * start
    for row in rows:
        if len(row.cells) <= start:
            group = " ".join(filter(None, row.cells))  # such as the measure of the rows below
        elif any(is_value(row[n]) for n in periods):
            stub = _carry_over(stub, list(row.cells[:start]))
            column = _column([group, *stub], heading)
            if stub[0].isdigit():
                column.codes += (stub[0],)
            for n, span in periods.items():
                flag = row[n + 1] if n + 1 not in periods and is_flag(row[n + 1]) else ""
                column.cells.append(SeriesCell(span, row[n], flag, row.place))
            columns.append(column)
    return columns
