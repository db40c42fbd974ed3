"""Cells that were copied in a spreadsheet, as the values of a series."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, zip_longest
from typing import NamedTuple

from preisblatt.findings import Findings
from preisblatt.reading.dates import (
    Span,
    find_date,
    find_month_number,
    find_part_of_year,
    find_span,
    find_year,
)
from preisblatt.reading.numbers import find_number
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.workflow.values.value_entry import (
    SeriesDownload,
    cells_of,
    name_of,
    series_in_download,
    series_of,
)

_NAME = "Zwischenablage.csv"
_NO_VALUE = re.compile(
    r"(?i)[.…:/x–-]*|#.*|[kn][./ ]*[av]\.?"
)  # as Destatis and a spreadsheet say so

_Rows = list[list[str]]
_Reading = tuple[str, dict[Span, str]]  # a name, and cells by their periods


class PastedSeries(NamedTuple):
    name: str
    values: dict[Span, str]
    surplus: int  # the values that have no field


def pasted_series(text: str, fields: Sequence[Span], start: Span) -> list[PastedSeries]:
    """Each way to read the cells. `start` is the one of the `fields` that they were pasted into.

    Cells that name their periods go there. Bare figures follow each other from `start` on.
    """
    cells = [
        [cell.strip() for cell in line.split("\t")] for line in text.rstrip("\r\n").splitlines()
    ]
    rows = _turned(_turned(cells))  # Now all are of one length.
    readings = _by_year(rows, start) or _with_periods(text, rows, start) or _in_order(rows, start)
    found = []
    for name, own in readings:
        given = {span: cell for span, cell in own.items() if not _NO_VALUE.fullmatch(cell)}
        values = {span: given[span] for span in given if span in fields}
        found += [PastedSeries(name, values, len(given) - len(values))] if given else []
    return found


def _turned(rows: _Rows) -> _Rows:
    return [list(column) for column in zip_longest(*rows, fillvalue="")]


def _following(start: Span, cells: Sequence[str]) -> dict[Span, str]:
    return {
        Span(start.first + n * start.length, start.length): cell for n, cell in enumerate(cells)
    }


def _year_in(cell: str, start: Span) -> int | None:
    """A figure such as 2050 is taken for a year only near the fields' own."""
    year = find_year(cell)
    return year if year and -40 < year - start.start.year < 6 else None


def _by_year(rows: _Rows, start: Span) -> list[_Reading]:
    """Rows or columns that begin with their years, and go on with the values from January."""
    for lines in (rows, _turned(rows)):
        years = [_year_in(line[0], start) for line in lines]
        cells = list(chain(*(line[1:] for line in lines)))
        are_values = all(_is_a_value(cell) and not _year_in(cell, start) for cell in cells)
        is_a_year_long = lines and len(lines[0]) == 1 + 12 // start.length
        if is_a_year_long and all(years) and len(set(years)) == len(years) and are_values:
            firsts = (Span.of(year or 0, 1, start.length) for year in years)
            each = (_following(first, line[1:]) for first, line in zip(firsts, lines, strict=True))
            return [("", {span: cell for own in each for span, cell in own.items()})]
    return []


def _is_a_value(cell: str) -> bool:
    return (
        bool(_NO_VALUE.fullmatch(cell)) or find_number(cell.removesuffix("p").strip()) is not None
    )


def _with_periods(text: str, rows: _Rows, start: Span) -> list[_Reading]:
    """A whole table is read as a file would be. A piece of one lacks its head, or its years."""
    down, across = (list(_labelled(lines, start)) for lines in (rows, _turned(rows)))
    labelled = max(down, across, key=len)
    spans = [span for span, _cells in labelled]
    if len(set(spans)) < len(spans):  # such as daily quotes, of which no single one is meant
        return [("", {})]
    if len(rows) > 1 and rows[0][1:] and labelled:
        with Findings().collect():
            columns = series_in_download(SeriesChoice(), _NAME, text.encode())
            downloads = (SeriesDownload(_NAME, text.encode(), own) for own in columns)
            return [(name_of(own.column), cells_of(series_of(own))) for own in downloads]
    columns_of_cells = _turned([cells for _span, cells in labelled])
    return [
        (f"Spalte {n}", dict(zip(spans, own, strict=True)))
        for n, own in enumerate(columns_of_cells, 1)
    ]


def _labelled(lines: _Rows, start: Span) -> Iterator[tuple[Span, list[str]]]:
    """Each line that begins with its period, and its further cells."""
    year: int | None = None
    previous: Span | None = None
    for first, *rest in (line for line in lines if any(map(_is_a_value, line[1:]))):
        year = _year_in(first, start) or year
        day, whole = find_date(first), None if find_number(first) is not None else find_span(first)
        if day or whole:
            yield (Span.of(day.year, day.month, start.length) if day else whole or start), rest
        elif _year_in(first, start) and start.length == 12:
            yield Span.of(year or 0, 1, 12), rest
        elif (
            year
            and rest[1:]
            and (part := find_part_of_year(rest[0], year) or find_month_number(rest[0], year))
        ):
            yield part, rest[1:]
        elif part := find_part_of_year(first, year or (previous or start).start.year):
            previous = (
                _nearest(part, previous) if previous else part if year else _next(part, start)
            )
            yield previous, rest


def _nearest(part: Span, previous: Span) -> Span:
    """The month of that name beside the one before it, whether the list rises or falls."""
    return Span(previous.first + (part.first - previous.first + 6) % 12 - 6, part.length)


def _next(part: Span, start: Span) -> Span:
    return Span(start.first + (part.first - start.first) % 12, part.length)


def _in_order(rows: _Rows, start: Span) -> list[_Reading]:
    """One row, or a row for each year; else each column. A first cell may be a heading."""
    if len(rows) == 1:
        return [_below_its_heading(rows[0], "", start)]
    columns = [
        _below_its_heading(own, f"Spalte {n}", start) for n, own in enumerate(_turned(rows), 1)
    ]
    if (
        len(columns) > 1
        and len(columns) * start.length == 12
        and all(map(_is_a_value, chain(*rows)))
    ):
        by_row = [("Jede Zeile ist ein Jahr", _following(start, list(chain(*rows))))]
        return by_row if start.length == 1 and len(rows) != 12 else [*by_row, *columns]
    return columns


def _below_its_heading(cells: list[str], name: str, start: Span) -> _Reading:
    is_a_year = _year_in(cells[0], start) and not any(_year_in(cell, start) for cell in cells[1:])
    is_a_heading = is_a_year or (not _is_a_value(cells[0]) and not cells[0][0].isdigit())
    return (
        (cells[0], _following(start, cells[1:]))
        if is_a_heading
        else (name, _following(start, cells))
    )
