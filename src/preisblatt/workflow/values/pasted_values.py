"""Cells that were copied in a spreadsheet, as the values of a series."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from preisblatt.findings import Findings
from preisblatt.reading.dates import Span, find_date, find_part_of_year, find_span, find_year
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


class PastedSeries(NamedTuple):
    name: str
    values: dict[Span, str]
    surplus: int  # the values that have no field


def pasted_series(text: str, fields: Sequence[Span], start: Span) -> list[PastedSeries]:
    """Each way to read the cells. `start` is the one of the `fields` that they were pasted into.

    Cells that name their periods go there. Bare figures follow each other from `start` on.
    """
    rows = [
        [cell.strip() for cell in line.split("\t")] for line in text.rstrip("\r\n").splitlines()
    ]
    if _has_a_year_in_each(rows, start.length):
        found = [("", _by_year(rows, start.length))]
    else:
        found = _with_periods(text) if _names_periods(rows) else _in_order(rows, start)
    return [
        PastedSeries(
            name,
            {span: own for span, own in values.items() if span in fields},
            len(values.keys() - fields),
        )
        for name, values in found
        if values
    ]


def _has_a_year_in_each(rows: list[list[str]], step: int) -> bool:
    """Whether each row has a year, and then just as many cells as a year has values."""
    return bool(rows) and all(find_year(row[0]) and len(row) == 1 + 12 // step for row in rows)


def _by_year(rows: list[list[str]], step: int) -> dict[Span, str]:
    pairs = (
        zip(Span.of(find_year(row[0]) or 0, 1, 12).split(step), row[1:], strict=True)
        for row in rows
    )
    return {span: cell for span, cell in chain(*pairs) if cell}


def _names_periods(rows: list[list[str]]) -> bool:
    """A lone column is figures, even if each of them could be a year."""
    if not rows or max(map(len, rows)) < 2:
        return False
    words = [cell for cell in chain(*rows) if cell and find_number(cell) is None]
    has_years = len(rows) > 1 and all(find_year(row[0]) for row in rows)
    return has_years or any(
        find_span(cell) or find_date(cell) or find_part_of_year(cell.casefold()) for cell in words
    )


def _with_periods(text: str) -> list[tuple[str, dict[Span, str]]]:
    content = text.encode()
    with Findings().collect():
        columns = series_in_download(SeriesChoice(), _NAME, content)
        return [
            (name_of(own), cells_of(series_of(SeriesDownload(_NAME, content, own))))
            for own in columns
        ]
    return []


def _in_order(rows: list[list[str]], start: Span) -> list[tuple[str, dict[Span, str]]]:
    """One row, or a row for each year; else each column, below its heading if it has one."""
    width = max(map(len, rows), default=0)
    rows = [row + [""] * (width - len(row)) for row in rows]
    headings = (
        rows.pop(0)
        if rows and not any(find_number(cell) is not None for cell in rows[0]) and any(rows[0])
        else []
    )
    columns = [[row[n] for row in rows] for n in range(width)]
    named = [
        (headings[n] if headings and headings[n] else f"Spalte {n + 1}", own)
        for n, own in enumerate(columns)
    ]
    if len(rows) == 1 and not headings:
        named = [("", rows[0])]
    elif width > 1 and width * start.length == 12 and not headings:
        by_row = [("Jede Zeile ist ein Jahr", list(chain(*rows)))]
        named = by_row if start.length == 1 and len(rows) != 12 else [*by_row, *named]
    return [
        (
            name,
            {
                Span(start.first + n * start.length, start.length): cell
                for n, cell in enumerate(cells)
                if cell
            },
        )
        for name, cells in named
    ]
