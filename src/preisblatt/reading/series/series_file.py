"""Index series from public downloads and users' own tables."""

from dataclasses import dataclass, field

from preisblatt.findings import Place, PreisblattError, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn, matching, no_single_series
from preisblatt.reading.series.eurostat import is_eurostat, with_a_row_for_each_value
from preisblatt.reading.series.genesis_flat import flat_columns, is_flat
from preisblatt.reading.series.grid import grid_columns
from preisblatt.reading.series.grid_down import NoSeriesError
from preisblatt.reading.series.long_table import long_columns
from preisblatt.reading.tables.rows import TableFile, TableRow
from preisblatt.reading.text import folded

_MOST_TITLE_ROWS = 30


@dataclass
class _Contents:
    """The series in the sheets that were searched, and the sheets that could not be read."""

    columns: list[SeriesColumn] = field(default_factory=list)
    faulty: list[tuple[list[TableRow], PreisblattError]] = field(default_factory=list)


class SeriesSource:
    """A file with series. It is read once for each sheet and filter that is asked for."""

    def __init__(self, file: TableFile) -> None:
        self.file = file
        self._read: dict[object, _Contents] = {}

    def columns(self) -> list[SeriesColumn]:
        """Every series that the file holds, its values still as text."""
        contents = self._contents(SeriesChoice())
        if not contents.columns:
            raise contents.faulty[0][1]
        return contents.columns

    def chosen(self, choice: SeriesChoice, place: Place) -> SeriesColumn:
        """The one series that `choice` asks for."""
        contents = self._contents(choice)
        for rows, problem in contents.faulty:
            may_be_meant = not isinstance(problem, NoSeriesError) and _mentions(rows, choice)
            if may_be_meant:
                raise problem
        found = matching(contents.columns, choice)
        if len(found) == 1:
            return found[0]
        broken = [each for _rows, each in contents.faulty if not isinstance(each, NoSeriesError)]
        if not contents.columns or (broken and not found):
            raise broken[0] if broken else max(contents.faulty, key=lambda each: len(each[0]))[1]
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
                contents.faulty.append((rows, problem))
                columns = []
            for column in columns:
                column.sheet = sheet.name
            contents.columns += columns
            if self.file.values_only:
                break  # The first releases read the first sheet alone.
        if not contents.columns and not contents.faulty:
            raise self.file.empty()
        return contents


def _mentions(rows: list[TableRow], choice: SeriesChoice) -> bool:
    """Whether a sheet could hold the series that is asked for."""
    text = folded(" ".join(cell for row in rows[:_MOST_TITLE_ROWS] for cell in row.cells))
    return folded(choice.code or "") in text and folded(choice.column or "") in text


def _columns_in(rows: list[TableRow], where: tuple[tuple[str, str], ...]) -> list[SeriesColumn]:
    if is_eurostat(rows):
        rows = with_a_row_for_each_value(rows)
    for header, cell in where:
        rows = _only_where(rows, header, cell)
    if is_flat(rows):
        return flat_columns(rows)
    return long_columns(rows) or grid_columns(rows)


def _only_where(rows: list[TableRow], header: str, wanted: str) -> list[TableRow]:
    """The rows down to the one that has `header`, and those below with `wanted` in its column."""
    for index, row in enumerate(rows[:_MOST_TITLE_ROWS], 1):
        headers = list(map(folded, row.cells))
        if folded(header) not in headers:
            continue
        column = headers.index(folded(header))
        if kept := [each for each in rows[index:] if _is_wanted(each[column], wanted)]:
            return [*rows[:index], *kept]
        cells = list(dict.fromkeys(each[column] for each in rows[index:] if each[column]))
        message = _(
            "No row has '{cell}' under '{header}'. {hint}",
            cell=wanted,
            header=header,
            hint=suggestion(wanted, cells[:50]),
        )
        raise fault("series-choice", row.place, message)
    widest = max(rows[:_MOST_TITLE_ROWS], key=lambda row: sum(map(bool, row.cells)))
    hint = suggestion(header, filter(None, widest.cells))
    message = _("There is no column '{header}'. {hint}", header=header, hint=hint)
    raise NoSeriesError(*fault("series-choice", widest.place, message).findings)


def _is_wanted(cell: str, wanted: str) -> bool:
    """Eurostat may write a code with its name, as DE:Germany."""
    return folded(wanted) in map(folded, (cell, *cell.split(":", 1)))
