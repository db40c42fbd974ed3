"""GENESIS flat files: one row a value (new), or one row a period (old)."""

import re
from typing import NamedTuple

from preisblatt.findings import error, fault, warning
from preisblatt.i18n import _
from preisblatt.reading.dates import Span, find_year
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn
from preisblatt.reading.series.values import is_value
from preisblatt.reading.tables.rows import TableRow, require_within

_YEAR = 4
_FIRST_VARIABLE = 5
_VARIABLE_WIDTH = 4  # its code and label, then the attribute's code and label


class _MeasuredValue(NamedTuple):
    """A value as text and its quality flag, with the code and labels of what it measures."""

    code: str
    labels: tuple[str, ...]
    text: str
    flag: str


def is_flat(rows: list[TableRow]) -> bool:
    """Whether the table is a GENESIS flat file."""
    return _header_index(rows) is not None


def _header_index(rows: list[TableRow]) -> int | None:
    for index, row in enumerate(rows[:20]):
        if row[0].casefold() in ("statistics_code", "statistik_code"):
            return index
    return None


def flat_columns(rows: list[TableRow]) -> list[SeriesColumn]:
    """The series of a flat file: one for each combination of attributes and measure."""
    header, *body = rows[_header_index(rows) :]
    # The old English layout repeats header names, so variables are found by position.
    variable_headers = [name for name in header.cells if re.match(r"\d+_", name)]
    end = _FIRST_VARIABLE + len(variable_headers)
    names = [name.casefold() for name in header.cells]
    columns: dict[tuple[tuple[str, ...], ...], SeriesColumn] = {}
    first_value = names.index("value") if "value" in names else end
    short = []
    for row in body:
        require_within(row, len(names))
        if len(row.cells) < len(names) and _lacks_a_cell(row, first_value):
            short.append(row)
            continue
        when, own_codes, own_labels = _classify(row, end)
        values = [_new_value(row, names)] if "value" in names else _old_values(row, header, end)
        for value in values:
            codes, labels = (*own_codes, value.code), (*own_labels, *value.labels)
            if (codes, labels) not in columns:
                columns[codes, labels] = SeriesColumn(codes, labels)
            columns[codes, labels].cells.append(SeriesCell(when, value.text, value.flag, row.place))
    if not columns:
        raise fault("bad-table", header.place, _("header-without-values"))
    for column in columns.values():
        _name_short_rows(column, short, len(names))
    return list(columns.values())


def _lacks_a_cell(row: TableRow, first_value: int) -> bool:
    """Empty cells at a row's end are left off, so only what stands in the value's place tells."""
    value = row[first_value]
    return len(row.cells) <= first_value or "=" in value or bool(value and not is_value(value))


def _name_short_rows(column: SeriesColumn, short: list[TableRow], width: int) -> None:
    """One with this series' codes is its fault. Of any other, nobody knows whose it is."""
    for row in short:
        message = _("row-is-short", count=len(row.cells), width=width)
        if set(column.codes) <= set(row.cells):
            column.faults += (error("bad-table", row.place, message),)
        else:
            column.unread += (warning("unread-row", row.place, message),)


def _classify(row: TableRow, end: int) -> tuple[Span, list[str], list[str]]:
    """A row's period, and the codes and labels of its other attributes."""
    year = find_year(row[_YEAR])
    if year is None:
        raise fault("bad-date", row.place, _("not-a-year", text=row[_YEAR]))
    when = Span.of(year, 1, 12)
    codes, labels = [], []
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


def _new_value(row: TableRow, names: list[str]) -> _MeasuredValue:
    """The one value in a row of the new layout."""
    cells = dict(zip(names, row.cells, strict=False))
    return _MeasuredValue(
        code=cells.get("value_variable_code", ""),
        labels=(cells.get("value_variable_label", ""), cells.get("value_unit", "")),
        text=cells.get("value", ""),
        flag=cells.get("value_q", ""),
    )


def _old_values(row: TableRow, header: TableRow, start: int) -> list[_MeasuredValue]:
    """The values in a row of the old layout, where a quality column `…__q` may follow each."""
    values = []
    for n in range(start, len(header.cells)):
        if header[n].endswith("__q"):
            continue
        code, *parts = header[n].split("__")
        labels = tuple(part.replace("_", " ") for part in parts)
        flag = row[n + 1] if header[n + 1].endswith("__q") else ""
        values.append(_MeasuredValue(code, labels, row[n], flag))
    return values
