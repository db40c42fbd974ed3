"""Entering index values in a CSV table that has a line for each month or quarter.

As with YAML, the result is read again. A table in which anything else would change is left alone,
and so are workbooks and Destatis's own layouts.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

from preisblatt.desk.files.text_file import TextFile
from preisblatt.findings import Place, PreisblattError
from preisblatt.reading.dates import Span, find_date, find_span
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import to_series
from preisblatt.reading.tables.csv_text import separator_of
from preisblatt.reading.tables.rows import TableFile

PROVISIONAL = " p"  # follows such a value

_Cells = dict[object, str]  # a series' filled cells, by their periods


def new_table(header: str, values: Mapping[Span, str]) -> bytes:
    """A table of one series, as German Excel opens it."""
    name = re.sub(r'[;"\s]+', " ", header).lstrip("=+-@ ")
    rows = "".join(f"{span};{values[span]}\r\n" for span in sorted(values))
    return f"Zeitraum;{name}\r\n{rows}".encode("utf-8-sig")


def with_values(
    path: Path, content: bytes, choice: SeriesChoice, values: Mapping[Span, str]
) -> bytes | None:
    """The file with these values, which have a decimal comma. None if it cannot take them."""
    with suppress(PreisblattError):
        chosen, others = _read(path, content, choice)
        if chosen.sheet or content.startswith(b"PK"):
            return None
        file = TextFile(path, content)
        separator = separator_of(file.text)
        meant = _figures(chosen) | {span: _figure(text) for span, text in values.items()}
        if separator == "," or any(re.fullmatch(r"\d+\.\d+ ?p?", c.text) for c in chosen.cells):
            values = {span: text.replace(",", ".") for span, text in values.items()}
        rows = [_split(line, separator) for line in file.text.split("\n")]
        for column in _possible_columns(rows, chosen):
            text = "\n".join(map(separator.join, _entered(rows, column, values)))
            changed = file.with_text(text)
            now, others_now = _read(path, changed, choice)
            if _figures(now) == meant and others_now == others:
                return changed
    return None


def _read(path: Path, content: bytes, choice: SeriesChoice) -> tuple[SeriesColumn, list[_Cells]]:
    """The chosen series, and the cells of all others."""
    source = SeriesSource(TableFile(content, str(path)))
    chosen = source.chosen(choice, Place(str(path)))
    return chosen, [_filled(each) for each in source.columns() if each is not chosen]


def _filled(column: SeriesColumn) -> _Cells:
    return {cell.when: cell.text for cell in column.cells if cell.text}


def _figures(column: SeriesColumn) -> dict[Span, tuple[Decimal, ...]]:
    """The values as a tariff reads them."""
    return {span: each.figures for span, each in to_series(column, None, Place("")).values.items()}


def _figure(text: str) -> tuple[Decimal, ...]:
    return (parse_number(text.removesuffix(PROVISIONAL), Place("")),)


def _split(line: str, separator: str) -> list[str]:
    """The cells as they are written, with their quotation marks."""
    gap = re.escape(separator)
    return re.findall(rf'{gap}((?:"[^"]*"|[^{gap}])*)', separator + line)


def _possible_columns(rows: list[list[str]], series: SeriesColumn) -> list[int]:
    """The positions in a row at which the series' last value stands."""
    filled = [cell for cell in series.cells if cell.text and cell.place.line]
    if not filled:
        return []
    row = rows[(filled[-1].place.line or 0) - 1]
    return [n for n, cell in enumerate(row) if n and cell.strip('" ') == filled[-1].text]


def _entered(rows: list[list[str]], column: int, values: Mapping[Span, str]) -> list[list[str]]:
    rows = [list(row) for row in rows]
    spans = [_span_in(row[0]) for row in rows]
    for span, text in sorted(values.items()):
        if span not in spans:
            alike = [n for n, each in enumerate(spans) if each and each.length == span.length]
            if not alike:
                return rows
            earlier = [n for n in alike if (spans[n] or span) < span]
            model = rows[alike[-1]]
            position = earlier[-1] + 1 if earlier else alike[0]
            period = f"{span.start:%d.%m.%Y}" if find_date(model[0]) else str(span)
            rows.insert(position, [period, *[""] * (len(model) - 1)])
            spans.insert(position, span)
        row = rows[spans.index(span)]
        row += [""] * (column + 1 - len(row))
        row[column] = text
    return rows


def _span_in(cell: str) -> Span | None:
    text = cell.strip('" ')
    day = find_date(text)
    return Span.of(day.year, day.month) if day else find_span(text)
