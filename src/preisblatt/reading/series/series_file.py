"""Index series from public downloads and users' own tables."""

from dataclasses import dataclass, field
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError, error, fault
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn, matching, no_single_series
from preisblatt.reading.series.genesis_flat import flat_columns, is_flat
from preisblatt.reading.series.grid import grid_columns
from preisblatt.reading.series.grid_down import NoSeriesError
from preisblatt.reading.series.long_table import (
    is_eurostat_tsv,
    is_sdmx,
    long_columns,
    with_a_row_for_each_value,
)
from preisblatt.reading.tables.headers import no_such_cell, no_such_column
from preisblatt.reading.tables.rows import MOST_TITLE_ROWS, TableFile, TableRow
from preisblatt.reading.text import folded


class _Unread(NamedTuple):
    """A sheet that gave no series."""

    top: list[TableRow]
    length: int
    problem: PreisblattError
    series_before: int  # how many the sheets before it gave


@dataclass
class _Contents:
    columns: list[SeriesColumn] = field(default_factory=list)
    unread: list[_Unread] = field(default_factory=list)

    @property
    def broken(self) -> list[_Unread]:
        """The sheets that have a series with a fault, as a title page has not."""
        return [sheet for sheet in self.unread if not isinstance(sheet.problem, NoSeriesError)]

    def main_problem(self) -> PreisblattError:
        return (self.broken or [max(self.unread, key=lambda sheet: sheet.length)])[0].problem


class SeriesSource:
    """A file with series. It is read once for each sheet and filter that is asked for."""

    def __init__(self, file: TableFile) -> None:
        self.file = file
        self._read: dict[object, _Contents] = {}

    def columns(self) -> list[SeriesColumn]:
        """Every series that the file holds, its values still as text."""
        contents = self._contents(SeriesChoice())
        if not contents.columns:
            raise contents.main_problem()
        return contents.columns

    def chosen(self, choice: SeriesChoice, place: Place) -> SeriesColumn:
        """The one series that `choice` asks for."""
        contents = self._contents(choice)
        found = matching(contents.columns, choice)
        for sheet in contents.broken:
            # A later sheet must not stand in for one with a slip. Notes at the end do no harm.
            comes_first = not found or sheet.series_before <= contents.columns.index(found[0])
            if comes_first and _mentions(sheet.top, choice):
                raise sheet.problem
        if len(found) == 1:
            return found[0]
        if not contents.columns:
            raise contents.main_problem()
        raise no_single_series(contents.columns, found, choice, place)

    def _contents(self, choice: SeriesChoice) -> _Contents:
        key = choice.sheet, choice.where
        if key not in self._read:
            self._read[key] = self._read_sheets(choice)
        return self._read[key]

    def _read_sheets(self, choice: SeriesChoice) -> _Contents:
        sheets, contents = self.file.searched(choice.sheet), _Contents()
        # Destatis's reports repeat each sheet for machines, though for fewer years.
        repeats = {f"csv-{sheet.name}" for sheet in sheets}
        for sheet in sheets:
            if sheet.name in repeats or not (rows := list(self.file.rows(sheet))):
                continue
            try:
                columns = _columns_in(rows, choice.where)
            except PreisblattError as problem:
                top = rows[:MOST_TITLE_ROWS]
                contents.unread.append(_Unread(top, len(rows), problem, len(contents.columns)))
                columns = []
            for column in columns:
                column.sheet = sheet.name
            contents.columns += columns
            if self.file.values_only:
                break  # The first releases read the first sheet alone.
        if not contents.columns and not contents.unread:
            raise self.file.empty()
        return contents


def _mentions(rows: list[TableRow], choice: SeriesChoice) -> bool:
    """Whether a sheet could hold the series that is asked for."""
    text = folded(" ".join(cell for row in rows for cell in row.cells))
    return folded(choice.code or "") in text and folded(choice.column or "") in text


def _columns_in(rows: list[TableRow], where: tuple[tuple[str, str], ...]) -> list[SeriesColumn]:
    if is_eurostat_tsv(rows):
        rows = with_a_row_for_each_value(rows)
    for header, cell in where:
        rows = _only_where(rows, header, cell)
    if is_flat(rows):
        return flat_columns(rows)
    if is_sdmx(rows):
        return long_columns(rows)
    try:
        return grid_columns(rows)
    except NoSeriesError:
        if columns := long_columns(rows):
            return columns
        raise


def _only_where(rows: list[TableRow], header: str, wanted: str) -> list[TableRow]:
    """The rows down to the one that has `header`, and those below with `wanted` in its column."""
    for index, head in enumerate(rows[:MOST_TITLE_ROWS], 1):
        headers = list(map(folded, head.cells))
        if folded(header) not in headers:
            continue
        column = headers.index(folded(header))
        if kept := [row for row in rows[index:] if _is_wanted(row[column], wanted)]:
            return [*rows[:index], *kept]
        cells = list(dict.fromkeys(row[column] for row in rows[index:] if row[column]))
        raise fault("series-choice", head.place, no_such_cell(wanted, header, cells[:50]))
    widest = max(rows[:MOST_TITLE_ROWS], key=lambda row: sum(map(bool, row.cells)))
    raise NoSeriesError(error("series-choice", widest.place, no_such_column(header, widest.cells)))


def _is_wanted(cell: str, wanted: str) -> bool:
    """Eurostat may write a code with its name, as DE:Germany."""
    return folded(wanted) in map(folded, (cell, *cell.split(":", 1)))
