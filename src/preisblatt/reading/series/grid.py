"""Tables laid out for the eye: GENESIS's classic layout, and users' own.

Periods run down the rows or across the columns. Cells that a spreadsheet would merge are
written once, so a year holds for the months after it and a header for the columns beside it.
"""

from collections import Counter

from preisblatt.reading.dates import find_date, find_span
from preisblatt.reading.series.columns import SeriesColumn
from preisblatt.reading.series.grid_across import periods_across
from preisblatt.reading.series.grid_down import SLASHED_DATE, periods_down, with_iso_dates
from preisblatt.reading.tables.rows import TableRow

_YEAR_HEADERS = ("jahr", "year")
_MONTH_HEADERS = ("monat", "month")
_QUARTER_HEADERS = ("quartal", "quarter")


def grid_columns(rows: list[TableRow]) -> list[SeriesColumn]:
    """The series of a grid, whichever way its periods run."""
    rows = _without_footnotes(rows)
    rows = _without_margin(rows)
    rows = _with_joined_periods(rows)
    if columns := periods_across(rows):
        return columns
    rows = _periods_first(rows)
    return periods_down(with_iso_dates(rows))


def _without_footnotes(rows: list[TableRow]) -> list[TableRow]:
    """The rows above the line of underscores with which GENESIS ends a table."""
    for index in range(1, len(rows)):
        if rows[index][0].startswith("____"):
            return rows[:index]
    return rows


def _without_margin(rows: list[TableRow]) -> list[TableRow]:
    """The rows without the empty columns to the left of the table; a title may stand in them."""
    indents = []
    for row in rows:
        filled = [n for n, cell in enumerate(row.cells) if cell]
        if len(filled) > 1:
            indents.append(filled[0])
    margin = min(indents, default=0)
    return [
        row if any(row.cells[:margin]) else TableRow(row.place, row.cells[margin:]) for row in rows
    ]


def _with_joined_periods(rows: list[TableRow]) -> list[TableRow]:
    """The rows with one cell for `2024;3` under the headers Jahr and Monat, or Jahr and Quartal."""
    part_headers = _MONTH_HEADERS + _QUARTER_HEADERS
    for index, header in enumerate(rows[:20]):
        first, second = header[0].casefold(), header[1].casefold()
        if first in _YEAR_HEADERS and second in part_headers:
            return rows[:index] + _join_periods(rows[index:], year_column=0, part_column=1)
        if first in part_headers and second in _YEAR_HEADERS:
            return rows[:index] + _join_periods(rows[index:], year_column=1, part_column=0)
    return rows


def _join_periods(rows: list[TableRow], year_column: int, part_column: int) -> list[TableRow]:
    header, *body = rows
    is_quarterly = header[part_column].casefold() in _QUARTER_HEADERS
    joined = [TableRow(header.place, header.cells[1:])]
    year = ""
    for row in body:
        year = row[year_column] or year
        part = row[part_column]
        if is_quarterly and part.isdigit():
            part = f"Q{part}"
        period = f"{year} {part}".strip()
        joined.append(TableRow(row.place, (period, *row.cells[2:])))
    return joined


def _periods_first(rows: list[TableRow]) -> list[TableRow]:
    """The rows with their months or days in front, where these stand in a later column."""
    dated_cells: Counter[int] = Counter()  # by column
    for row in rows[:50]:
        dated_cells.update(n for n, cell in enumerate(row.cells) if _is_dated(cell))
    if not dated_cells or dated_cells[0]:
        return rows
    [(column, count)] = dated_cells.most_common(1)
    if count < 2:
        return rows
    return [_moved_to_front(row, column) for row in rows]


def _moved_to_front(row: TableRow, column: int) -> TableRow:
    if not row[column]:
        return row
    return TableRow(row.place, (row[column], *row.cells[:column], *row.cells[column + 1 :]))


def _is_dated(cell: str) -> bool:
    """Whether a cell names a day, month or quarter. A bare year could as well be a value."""
    if find_date(cell) or SLASHED_DATE.fullmatch(cell):
        return True
    span = find_span(cell)
    return span is not None and span.length < 12
