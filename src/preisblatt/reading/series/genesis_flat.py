"""GENESIS flat files: one row a value (new), or one row a period (old)."""

import re
from collections.abc import Iterator

from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.reading.dates import Span, find_year
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn
from preisblatt.reading.tables.rows import TableRow, require_within

_YEAR = 4
_FIRST_VARIABLE = 5
_VARIABLE_WIDTH = 4  # its code and label, then the attribute's code and label


def is_flat(rows: list[TableRow]) -> bool:
    return _header_index(rows) is not None


def _header_index(rows: list[TableRow]) -> int | None:
    firsts = (row[0].casefold() for row in rows[:20])
    return next(
        (n for n, c in enumerate(firsts) if c in ("statistics_code", "statistik_code")), None
    )


def flat_columns(rows: list[TableRow]) -> list[SeriesColumn]:
    header, *body = rows[_header_index(rows) :]
    # The old English layout repeats header names, so variables are found by position.
    end = _FIRST_VARIABLE + sum(bool(re.match(r"\d+_", name)) for name in header.cells)
    names = [name.casefold() for name in header.cells]
    columns: dict[tuple[tuple[str, ...], ...], SeriesColumn] = {}
    for row in body:
        require_within(row, len(names))
        when, codes, labels = _classify(row, end)
        values = _new_value(row, names) if "value" in names else _old_values(row, header, end)
        for code, measure, text, flag in values:
            key = (*codes, code), (*labels, *measure)
            if key not in columns:
                columns[key] = SeriesColumn(*key)
            columns[key].cells.append(SeriesCell(when, text, flag, row.place))
    if not columns:
        raise fault("bad-table", header.place, _("The file has a header but no values."))
    return list(columns.values())


def _classify(row: TableRow, end: int) -> tuple[Span, list[str], list[str]]:
    year = find_year(row[_YEAR])
    if year is None:
        raise fault("bad-date", row.place, _("'{text}' is not a year.", text=row[_YEAR]))
    when, codes, labels = Span.of(year, 1, 12), [], []
    for start in range(_FIRST_VARIABLE, end, _VARIABLE_WIDTH):
        code = row[start + 2]
        if month := re.fullmatch("MONAT(0[1-9]|1[0-2])", code):
            when = Span.of(year, int(month[1]))
        elif quarter := re.fullmatch("QUART([1-4])", code):
            when = Span.of(year, int(quarter[1]) * 3 - 2, 3)
        else:
            codes.append(code)
            labels.append(row[start + 3])
    return when, codes, labels


_Value = tuple[str, tuple[str, ...], str, str]  # measure's code, its labels, value, quality


def _new_value(row: TableRow, names: list[str]) -> Iterator[_Value]:
    cell = dict(zip(names, row.cells, strict=False))
    labels = cell.get("value_variable_label", ""), cell.get("value_unit", "")
    yield (
        cell.get("value_variable_code", ""),
        labels,
        cell.get("value", ""),
        cell.get("value_q", ""),
    )


def _old_values(row: TableRow, header: TableRow, start: int) -> Iterator[_Value]:
    for n in range(start, len(header.cells)):
        if not header[n].endswith("__q"):
            code, *labels = header[n].split("__")
            flag = row[n + 1] if header[n + 1].endswith("__q") else ""
            yield code, tuple(label.replace("_", " ") for label in labels), row[n], flag
