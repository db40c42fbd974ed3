"""Tables laid out for the eye: GENESIS's classic layout, and users' own.

Periods run down the rows or across the columns. Cells that a spreadsheet would merge are
written once, so a year holds for the months after it and a header for the columns beside it.
"""

from collections import Counter
from itertools import takewhile

from preisblatt.reading.dates import (
    find_date,
    find_span,
)
from preisblatt.reading.series.columns import SeriesColumn
from preisblatt.reading.series.grid_across import periods_across
from preisblatt.reading.series.grid_down import SLASHED_DATE, periods_down, with_iso_dates
from preisblatt.reading.tables.rows import TableRow

_YEAR_HEADERS = ("jahr", "year")
_PART_HEADERS = {"monat": "", "month": "", "quartal": "Q", "quarter": "Q"}


def grid_columns(rows: list[TableRow]) -> list[SeriesColumn]:
    body = [rows[0], *takewhile(lambda row: not row[0].startswith("____"), rows[1:])]
    rows = _with_joined_periods(_without_margin(body))
    return periods_across(rows) or periods_down(with_iso_dates(_periods_first(rows)))


def _without_margin(rows: list[TableRow]) -> list[TableRow]:
    """Drop empty columns to the left of the table; a title may stand in them."""
    wide = [row for row in rows if sum(map(bool, row.cells)) > 1]
    margin = min((next(n for n, cell in enumerate(row.cells) if cell) for row in wide), default=0)
    return [
        row if any(row.cells[:margin]) else TableRow(row.place, row.cells[margin:]) for row in rows
    ]


def _with_joined_periods(rows: list[TableRow]) -> list[TableRow]:
    """Make one cell of `2024;3` under the headers Jahr and Monat, or Jahr and Quartal."""
    for index, header in enumerate(rows[:20]):
        names = [cell.casefold() for cell in header.cells[:2]]
        at_year = next((n for n, name in enumerate(names) if name in _YEAR_HEADERS), None)
        if at_year is None or header[1 - at_year].casefold() not in _PART_HEADERS:
            continue
        prefix, year = _PART_HEADERS[names[1 - at_year]], ""
        joined = [*rows[:index], TableRow(header.place, header.cells[1:])]
        for row in rows[index + 1 :]:
            year, part = row[at_year] or year, row[1 - at_year]
            period = f"{year} {prefix * part.isdigit()}{part}".strip()
            joined.append(TableRow(row.place, (period, *row.cells[2:])))
        return joined
    return rows


def _periods_first(rows: list[TableRow]) -> list[TableRow]:
    """Where the months or days stand in a later column, move it to the front."""
    counts = Counter(n for row in rows[:50] for n, cell in enumerate(row.cells) if _is_dated(cell))
    n = max(counts, key=counts.__getitem__, default=0)
    if n == 0 or counts[0] or counts[n] < 2:
        return rows
    return [TableRow(r.place, (r[n], *r.cells[:n], *r.cells[n + 1 :])) if r[n] else r for r in rows]


def _is_dated(cell: str) -> bool:
    span = find_span(cell)
    return bool(find_date(cell) or SLASHED_DATE.fullmatch(cell) or (span and span.length < 12))
