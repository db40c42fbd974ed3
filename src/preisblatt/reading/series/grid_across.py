"""Grids whose periods run across the columns: one series a row, or one year a row."""

from preisblatt.reading.dates import (
    Span,
    find_part_of_year,
    find_span,
    find_year,
)
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn
from preisblatt.reading.series.grid_down import SLASHED_DATE, row_period
from preisblatt.reading.series.grid_labels import carry_over, heading_of, labelled_column
from preisblatt.reading.series.values import is_flag, is_value
from preisblatt.reading.tables.rows import TableRow, require_within


def periods_across(rows: list[TableRow]) -> list[SeriesColumn]:
    for index, row in enumerate(rows[:30]):
        if row_period(row, find_year(row[0]))[0] or SLASHED_DATE.fullmatch(row[0]):
            break
        if _is_month_header(row):
            return [_year_by_month(row, rows[index + 1 :], heading_of(rows[:index]))]
        if periods := _header_periods(row, rows[index + 1 : index + 2]):
            return _series_in_rows(rows[index + 1 :], periods, heading_of(rows[:index]))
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
            stub = carry_over(stub, list(row.cells[:start]))
            column = labelled_column([group, *stub], heading)
            if stub[0].isdigit():
                column.codes += (stub[0],)
            for n, span in periods.items():
                flag = row[n + 1] if n + 1 not in periods and is_flag(row[n + 1]) else ""
                column.cells.append(SeriesCell(span, row[n], flag, row.place))
            columns.append(column)
    return columns
