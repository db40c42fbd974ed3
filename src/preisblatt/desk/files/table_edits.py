"""Entering index values in a CSV table that has a line for each month or quarter.

As with YAML, the result is read again. A table in which anything else would change is left alone,
and so are workbooks and Destatis's own layouts.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from preisblatt.desk.files.text_file import TextFile
from preisblatt.findings import Place, PreisblattError
from preisblatt.reading.dates import Span, find_date, find_span
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.tables.csv_text import separator_of
from preisblatt.reading.tables.rows import TableFile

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
        if separator == "," or any(
            "." in cell.text and "," not in cell.text for cell in chosen.cells
        ):
            values = {span: text.replace(",", ".") for span, text in values.items()}
        rows = [_split(line, separator) for line in file.text.split("\n")]
        for column in _possible_columns(rows, chosen):
            text = "\n".join(map(separator.join, _entered(rows, column, values)))
            changed = file.with_text(text)
            now, others_now = _read(path, changed, choice)
            if _filled(now) == _filled(chosen) | dict(values.items()) and others_now == others:
                return changed
    return None


def _read(path: Path, content: bytes, choice: SeriesChoice) -> tuple[SeriesColumn, list[_Cells]]:
    """The chosen series, and the cells of all others."""
    source = SeriesSource(TableFile(content, str(path)))
    chosen = source.chosen(choice, Place(str(path)))
    return chosen, [_filled(each) for each in source.columns() if each is not chosen]


def _filled(column: SeriesColumn) -> _Cells:
    cells: _Cells = {}
    for cell in column.cells:
        # A table may give each month by its first day.
        is_first = not isinstance(cell.when, Span) and cell.when.day == 1
        when = Span.of(cell.when.year, cell.when.month) if is_first else cell.when  # type: ignore[union-attr]
        if cell.text:
            cells[when] = cell.text
    return cells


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
