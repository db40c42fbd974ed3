"""Entering index values in a CSV table that has a line for each month or quarter.

As with YAML, the result is read again. A table in which anything else would change is left alone,
and so are workbooks and Destatis's own layouts.
"""

import re
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError
from preisblatt.reading.dates import Span, find_date, find_span
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import to_series, unreadable_cells, without_periods
from preisblatt.reading.tables.csv_text import separator_of
from preisblatt.reading.tables.rows import TableFile
from preisblatt.tariff.fields.observations import PROVISIONAL_SUFFIX
from preisblatt.workflow.files.text_file import TextFile

_Cells = dict[object, str]  # a series' filled cells, by their periods


class _Positions(NamedTuple):
    """The positions of a row's period and of one series' value."""

    period: int
    value: int


def new_table(header: str, values: Mapping[Span, str]) -> bytes:
    """A table of one series, as German Excel opens it."""
    name = re.sub(r'[;"\s]+', " ", header).lstrip("=+-@ ")
    rows = "".join(f"{span};{values[span]}\r\n" for span in sorted(values))
    return f"Zeitraum;{name}\r\n{rows}".encode("utf-8-sig")


def with_values(
    path: Path, content: bytes, choice: SeriesChoice, values: Mapping[Span, str]
) -> bytes | None:
    """The file with these values, with a decimal comma or empty. None if it cannot take them."""
    try:
        return _with_values(path, content, choice, values)
    except PreisblattError:  # It is no table that a series can be read from, before or after.
        return None


def _with_values(
    path: Path, content: bytes, choice: SeriesChoice, values: Mapping[Span, str]
) -> bytes | None:
    chosen, others = _read(path, content, choice)
    if chosen.sheet or content.startswith(b"PK"):
        return None
    file = TextFile(path, content)
    separator = separator_of(file.text)
    meant = {span: own for span, own in _figures(chosen).items() if span not in values}
    meant |= {span: _figure(text) for span, text in values.items() if text}
    values = {span: _as_in(chosen, separator, text) for span, text in values.items()}
    rows = [_split(line, separator) for line in file.text.split("\n")]
    for at in _possible_positions(rows, chosen):
        changed = file.with_text("\n".join(map(separator.join, _entered(rows, at, values))))
        now, others_now = _read(path, changed, choice)
        if _figures(now) == meant and others_now == others:
            return changed
    return None


def _read(path: Path, content: bytes, choice: SeriesChoice) -> tuple[SeriesColumn, list[_Cells]]:
    """The chosen series, and the cells of all others."""
    source = SeriesSource(TableFile(content, str(path)))
    chosen = source.chosen(choice, Place(str(path)))
    return chosen, [_filled(column) for column in source.columns() if column is not chosen]


def _filled(column: SeriesColumn) -> _Cells:
    return {cell.when: cell.text for cell in column.cells if cell.text}


def _figures(column: SeriesColumn) -> dict[Span, tuple[Decimal, ...]]:
    """The values as a tariff reads them. A cell that is no number can be written over."""
    series = to_series(without_periods(column, unreadable_cells(column)), None, Place(""))
    return {span: observation.figures for span, observation in series.values.items()}


def _figure(text: str) -> tuple[Decimal, ...]:
    return (parse_number(text.removesuffix(PROVISIONAL_SUFFIX), Place("")),)


def _split(line: str, separator: str) -> list[str]:
    """The cells as they are written, with their quotation marks."""
    gap = re.escape(separator)
    return re.findall(rf'{gap}((?:"[^"]*"|[^{gap}])*)', separator + line)


def _as_in(series: SeriesColumn, separator: str, text: str) -> str:
    """A value with the series' own decimal mark, as a cell."""
    marks = {mark for cell in series.cells for mark in re.findall(r"\d([.,])\d+ ?p?$", cell.text)}
    if marks == {"."} or (separator == "," and not marks):
        return text.replace(",", ".")
    return f'"{text}"' if separator in text else text


def _possible_positions(rows: list[list[str]], series: SeriesColumn) -> list[_Positions]:
    """Where the series' last value and its period stand in their row."""
    filled = [cell for cell in series.cells if cell.text and cell.place.line]
    if not filled:
        return []
    row = list(enumerate(rows[(filled[-1].place.line or 0) - 1]))
    periods = [n for n, cell in row if _span_in(cell)]
    values = [n for n, cell in row if cell.strip('" ') == filled[-1].text]
    return [_Positions(period, value) for period in periods for value in values if period != value]


def _entered(rows: list[list[str]], at: _Positions, values: Mapping[Span, str]) -> list[list[str]]:
    rows = [list(row) for row in rows]
    spans = [_span_in(row[at.period]) if at.period < len(row) else None for row in rows]
    for span, text in sorted(values.items()):
        if span not in spans:
            alike = [n for n, other in enumerate(spans) if other and other.length == span.length]
            if not alike:
                return rows
            earlier = [n for n in alike if (spans[n] or span) < span]
            position, model = earlier[-1] + 1 if earlier else alike[0], rows[alike[-1]]
            rows.insert(position, [""] * len(model))
            by_day = find_date(model[at.period].strip('" '))
            rows[position][at.period] = f"{span.start:%d.%m.%Y}" if by_day else str(span)
            spans.insert(position, span)
        row = rows[spans.index(span)]
        row += [""] * (at.value + 1 - len(row))
        row[at.value] = text
    return rows


def _span_in(cell: str) -> Span | None:
    text = cell.strip('" ')
    day = find_date(text)
    return Span.of(day.year, day.month) if day else find_span(text)
