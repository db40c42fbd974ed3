"""Grids whose periods run across the columns: one series a row, or one year a row."""

from preisblatt.reading.dates import Span, find_part_of_year, find_span, find_year
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn
from preisblatt.reading.series.grid_down import SLASHED_DATE, dated_row, is_marked, unmarked
from preisblatt.reading.series.grid_labels import carry_over, code_in, heading_of, labelled_column
from preisblatt.reading.series.values import is_flag, is_value, unread_rows
from preisblatt.reading.tables.rows import TableRow, require_within


def periods_across(rows: list[TableRow]) -> list[SeriesColumn]:
    """The series below a header of periods; none if the periods run down the rows."""
    for index, row in enumerate(rows[:30]):
        if dated_row(row, find_year(row[0])) or SLASHED_DATE.fullmatch(row[0]):
            break
        above, below = rows[:index], rows[index + 1 :]
        if _is_month_header(row):
            return _year_by_month(row, below, heading_of(above))
        if periods := _header_periods(row, below):
            heading = heading_of(above)
            calendar = _month_by_year(row, below, periods, heading)
            return calendar or _series_in_rows(below, periods, heading)
    return []


def _is_month_header(row: TableRow) -> bool:
    return sum(find_part_of_year(cell) is not None for cell in row.cells) >= 4


def _year_by_month(header: TableRow, rows: list[TableRow], heading: str) -> list[SeriesColumn]:
    """A calendar: one row a year, one column a month or quarter.

    Where the years begin anew below a text, so does a series, and the text names it.
    """
    columns: list[SeriesColumn] = []
    titles: list[str] = []
    years: set[int] = set()
    undated: list[TableRow] = []
    for row in rows:
        if not (year := find_year(unmarked(row[0]).rstrip(". …"))):
            undated.append(row)
            titles += filter(None, row.cells[:2])
            continue
        if not columns or (titles and (year in years or any(map(code_in, titles)))):
            columns.append(labelled_column([header[0], *titles], f"{heading} {header[0]}"))
            years = set()
        titles = []
        years.add(year)
        require_within(row, len(header.cells) + _yearly_columns(row, header))
        for n, name in enumerate(header.cells):
            if span := find_part_of_year(name, year):
                flag = "p" if is_marked(row[0]) else ""
                columns[-1].cells.append(SeriesCell(span, row[n], flag, row.place))
    for column in columns:
        column.unread = unread_rows(undated)
    return columns or [SeriesColumn((), (header[0],))]


def _month_by_year(
    header: TableRow, rows: list[TableRow], years: dict[int, Span], heading: str
) -> list[SeriesColumn]:
    """A calendar on its side: one row a month, one column a year; else nothing."""
    months = [row for row in rows if find_part_of_year(unmarked(row[0]))]
    if len(months) < 2 or any(span.length != 12 for span in years.values()):
        return []
    column = SeriesColumn((), (header[0],), f"{heading} {header[0]}")
    for row in months:
        for n, year in years.items():
            if span := find_part_of_year(unmarked(row[0]), year.start.year):
                flag = "p" if is_marked(row[0]) else ""
                column.cells.append(SeriesCell(span, row[n], flag, row.place))
    column.unread = unread_rows(row for row in rows if row not in months)
    return [column]


def _yearly_columns(row: TableRow, header: TableRow) -> int:
    """In a workbook, the year's mean may have its header in the row above the months."""
    return int(isinstance(row[len(header.cells)], StoredNumber))


def _header_periods(row: TableRow, below: list[TableRow]) -> dict[int, Span]:
    """The period of each column; none if `row` is no header of periods."""
    spans = _unbroken_periods(row)
    if not spans:
        return {}
    if below and (parts := _parts_under_years(row, below[0])):
        return parts
    if len(spans) == 1 and (row[0] or any(map(is_value, row.cells[: min(spans)]))):
        return {}  # A single period after a label may be a title, and after a value is its date.
    return spans


def _unbroken_periods(row: TableRow) -> dict[int, Span]:
    """The periods after a row's first cell, by column; none if other text follows one."""
    spans = {}
    for n, cell in enumerate(row.cells[1:], 1):
        if span := find_span(cell):
            spans[n] = span
        elif cell and spans:
            return {}
    return spans


def _parts_under_years(years: TableRow, parts: TableRow) -> dict[int, Span]:
    """The month or quarter of each column, in a header of two rows."""
    spans = {}
    year = None
    for n, cell in enumerate(parts.cells):
        year = find_year(years[n]) or year
        if year and (span := find_part_of_year(cell, year)):
            spans[n] = span
    return spans


def _series_in_rows(
    rows: list[TableRow], periods: dict[int, Span], heading: str
) -> list[SeriesColumn]:
    """One series for each row that holds values."""
    start = min(periods)
    columns = []
    group = ""
    stub = [""] * start  # the labels to the left of the values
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
