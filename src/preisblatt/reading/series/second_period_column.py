"""A second column of periods, to which a grid's values belong rather than to the first."""

import re
from collections.abc import Callable, Iterator, Sequence
from datetime import date

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading.dates import Span
from preisblatt.reading.tables.rows import TableRow

Period = Span | date

_DAY_OF_PUBLISHING = re.compile(
    r"(?i)veröffentl|veroeffentl|erschien|ab(?:ge)?ruf|erfass|geändert|aktualis|publi|release|update"
    r"|^(?:daten)?stand\b"
)


def rival_periods(
    header: TableRow,
    rows: Sequence[tuple[TableRow, Period]],
    start: int,
    period_in: Callable[[TableRow], Period | None],
) -> Iterator[tuple[int, Finding]]:
    """Each error, with the first column that it spoils. `start` is the first column of values."""
    is_publishing_first = _DAY_OF_PUBLISHING.search(header[0])
    for n in range(start, len(header.cells)):
        if not header[n] or _DAY_OF_PUBLISHING.search(header[n]):
            continue
        is_after_a_gap = n > start and not any(row[n - 1] for row, _when in rows)
        begins_a_table = is_after_a_gap or header[n] in header.cells[:start]
        if not (is_publishing_first or begins_a_table):
            continue
        own = [(row, when, period_in(TableRow(row.place, row.cells[n:]))) for row, when in rows]
        if any(row[n] and not other for row, _when, other in own):
            continue  # These are no periods.
        if header[n] not in header.cells[:start] and all(row[n].isdecimal() for row, _when in rows):
            continue  # 2050 may as well be a wage.
        if row := next((row for row, when, other in own if other and other != when), None):
            if is_publishing_first:
                yield start, _dated_by_publishing(header, n)
            else:
                yield n, _side_by_side(row, n)


def _dated_by_publishing(header: TableRow, column: int) -> Finding:
    message = _("second-period-column", first=header[0], other=header[column])
    return error("bad-table", header.place, message)


def _side_by_side(row: TableRow, column: int) -> Finding:
    return error("bad-table", row.place, _("tables-side-by-side", first=row[0], other=row[column]))
