"""The labels, codes and heading that name a series in a grid."""

import re

from preisblatt.reading.series.columns import SeriesColumn
from preisblatt.reading.tables.rows import TableRow

_CODE = re.compile(
    r"(?:GP\d\d-\d{4}(?: \d{1,3})*|[A-Z]+[0-9]*-[A-Z0-9][A-Z0-9-]*|[A-Z]{2,}[0-9]{2,})(?= |$)"
)


def code_in(label: str) -> str | None:
    """The code with which a label starts, without the spaces that Destatis prints in it."""
    code = _CODE.match(label)
    return code[0].replace(" ", "") if code else None


def labelled_column(labels: list[str], heading: str) -> SeriesColumn:
    """A series without cells yet, under these labels and the code found in them."""
    distinct = tuple(dict.fromkeys(label for label in labels if label))
    # In a hierarchy the last code is the column's own; those before it are its parents'.
    for label in reversed(distinct):
        if code := code_in(label):
            return SeriesColumn((code,), distinct, heading)
    return SeriesColumn((), distinct, heading)


def heading_of(rows: list[TableRow]) -> str:
    """The text of the title rows above a table."""
    return " ".join(row[0] for row in rows)


def carry_over(before: list[str], cells: list[str]) -> list[str]:
    """The cells, with the empty ones before the first filled one taken from `before`."""
    first_filled = next((n for n, cell in enumerate(cells) if cell), len(cells))
    return before[:first_filled] + cells[first_filled:]
