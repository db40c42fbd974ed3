"""A tariff's series for the user to read and correct, also those with a cell that is no number."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from preisblatt.findings import Finding, Findings, Place
from preisblatt.reading.dates import Span
from preisblatt.reading.series.columns import SeriesCell
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import Series, to_series, unreadable_cells, without_periods
from preisblatt.reading.text import short_digest
from preisblatt.tariff.loading.editions import every_terms
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import SeriesFile


class ListedSeries(NamedTuple):
    symbol: str
    name: str
    file: SeriesFile
    series: Series
    unreadable: Mapping[Span, SeriesCell]  # `series` lacks these periods

    @property
    def years(self) -> dict[int, list[Span]]:
        """Each period of each year, with room for the coming ones."""
        spans = sorted([*self.series.values, *self.unreadable])
        years = range(spans[0].start.year, spans[-1].end.year + 1 + (spans[-1].end.month > 6))
        return {year: Span.of(year, 1, 12).split(self.series.step) for year in years}


def key_of(file: SeriesFile, series: Series) -> str:
    return short_digest((series.file, file.identity))


def listed_series(tariff: LoadedTariff) -> dict[str, ListedSeries]:
    """Each series once, however many symbols, networks and amendments name it."""
    return {key_of(own.file, own.series): own for own in every_entry(tariff)}


def every_entry(tariff: LoadedTariff) -> Iterator[ListedSeries]:
    for terms in every_terms(tariff.editions):
        for key, symbol in terms.all_symbols():
            for file in (entry.value for entry in symbol.series):
                yield ListedSeries(key, symbol.name or key, file, tariff.series_of(file), {})
    for file, (key, symbol) in tariff.unreadable.items():
        if partly := _partly_read(tariff, file):
            yield ListedSeries(key, symbol.name or key, file, *partly)


def _partly_read(
    tariff: LoadedTariff, file: SeriesFile
) -> tuple[Series, Mapping[Span, SeriesCell]] | None:
    """Not of daily quotes: one of them, typed anew, would count as its month's mean."""
    if file.file and not file.faulty and not file.daily:
        with Findings().collect():  # The tariff has these findings already.
            column = SeriesSource(tariff.inputs.table(file.file)).chosen(file.choice, file.place)
            cells = unreadable_cells(column)
            series = to_series(without_periods(column, cells), None, file.place)
            if cells and all(span.length == series.step for span in cells):
                return series, cells
    return None


def series_of_finding(listed: Mapping[str, ListedSeries], finding: Finding) -> str | None:
    """The key of the series that it is about. One line of a table may hold several."""
    place = Place(finding.file, finding.line)
    for key, own in listed.items():
        if any(cell.place == place for cell in own.unreadable.values()):
            return key
    in_that_line = [
        key
        for key, own in listed.items()
        if any(value.place == place for value in own.series.values.values())
    ]
    named = (key for key in in_that_line if listed[key].symbol == finding.subject)
    return next(named, None) or next(iter(in_that_line), None)
