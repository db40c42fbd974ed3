"""Tables with one value a row, and further columns that say to which series it belongs.

Eurostat and the ECB publish them, and Destatis in the `csv-` sheets of its reports.
"""

import re
from typing import NamedTuple

from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.reading.dates import find_date, find_span
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn
from preisblatt.reading.series.grid_labels import code_in
from preisblatt.reading.tables.rows import TableRow

_PARTS_OF_YEAR = {"monat": "{}", "quartal": "Q{}", "halbjahr": "H{}"}
_NO_NAMES = ("dataflow", "last update", "structure", "structure_id", "structure_name", "key")


class _Layout(NamedTuple):
    names: list[int]
    period: int
    part_of_year: int | None
    value: int
    flag: int | None


def is_eurostat_tsv(rows: list[TableRow]) -> bool:
    """That has a row for each series, and all its codes in the first cell."""
    return rows[0][0].casefold().endswith(("\\time_period", "\\time"))


def with_a_row_for_each_value(rows: list[TableRow]) -> list[TableRow]:
    """Eurostat's TSV as its CSV has it."""
    header, *body = rows
    dimensions = header[0].rpartition("\\")[0].split(",")
    long = [TableRow(header.place, (*dimensions, "TIME_PERIOD", "OBS_VALUE", "OBS_FLAG"))]
    for row in body:
        for column, period in enumerate(header.cells[1:], 1):
            value, _gap, flag = row[column].partition(" ")
            long.append(TableRow(row.place, (*row[0].split(","), period, value, flag)))
    return long


def is_sdmx(rows: list[TableRow]) -> bool:
    """Whether the table has the headers that Eurostat and the ECB share."""
    return {"time_period", "obs_value"} <= {cell.casefold() for cell in rows[0].cells}


def long_columns(rows: list[TableRow]) -> list[SeriesColumn]:
    """One series for each combination of names; none if the table has another layout."""
    header, *body = rows
    if not (layout := _layout([cell.casefold() for cell in header.cells])):
        return []
    columns: dict[tuple[str, ...], SeriesColumn] = {}
    for row in body:
        if len(row.cells) <= layout.period:
            continue  # a closing remark
        period = _period(row, header, layout)
        when = find_date(period) or find_span(period)
        if not when:
            raise fault("bad-date", row.place, _("not-a-period", text=period))
        names = tuple(row[n] for n in layout.names if row[n])
        if names not in columns:
            columns[names] = _column((*names, header[layout.value]))
        value = row[layout.value]
        if layout.part_of_year is None and re.fullmatch(r"-?\d+\.\d{3}", value):
            value = StoredNumber(value)  # SDMX knows no thousands separator.
        cell = SeriesCell(when, value, _flag(row[layout.flag]), row.place)
        columns[names].cells.append(cell)
    return list(columns.values())


def _layout(headers: list[str]) -> _Layout | None:
    if "time_period" in headers and "obs_value" in headers:
        period = headers.index("time_period")
        flag = next((headers.index(h) for h in ("obs_flag", "obs_status") if h in headers), None)
        names = [n for n in range(period) if headers[n] not in _NO_NAMES]
        return _Layout(names, period, None, headers.index("obs_value"), flag)
    year, value = len(headers) - 2, len(headers) - 1
    if year > 1 and headers[year] == "jahr" and headers[year - 1] in _PARTS_OF_YEAR:
        return _Layout(list(range(year - 1)), year, year - 1, value, None)
    return None


def _period(row: TableRow, header: TableRow, layout: _Layout) -> str:
    part = row[layout.part_of_year]
    if part.isdecimal():
        part = _PARTS_OF_YEAR[header[layout.part_of_year].casefold()].format(part)
    return f"{row[layout.period]} {part}".strip()


def _column(names: tuple[str, ...]) -> SeriesColumn:
    """Eurostat writes a code, a name, or both as DE:Germany. Its unit I15 is 2015 = 100."""
    labels = [part.strip() for name in names for part in name.split(":", 1)]
    codes = [code_in(label) or label for label in labels if code_in(label) or " " not in label]
    years = [code[1:] for code in codes if re.fullmatch(r"I\d\d", code)]
    labels += [f"{19 if year > '90' else 20}{year}=100" for year in years]
    return SeriesColumn(tuple(codes), tuple(dict.fromkeys(labels)))


def _flag(flags: str) -> str:
    """As Destatis would mark it. Here `e` means estimated, `f` forecast and `u` unreliable."""
    letters = set(flags.partition(":")[0].casefold())
    if letters & set("pef"):
        return "p"
    return "()" if "u" in letters else ""
