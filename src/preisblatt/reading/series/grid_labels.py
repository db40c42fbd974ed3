"""The labels, codes and heading that name a series in a grid."""

import re

from preisblatt.reading.series.columns import SeriesColumn
from preisblatt.reading.tables.rows import TableRow

_CODE = re.compile(r"(?:[A-Z]+[0-9]*-[A-Z0-9][A-Z0-9-]*|[A-Z]{2,}[0-9]{2,})(?= |$)")


def labelled_column(labels: list[str], heading: str) -> SeriesColumn:
    labels = list(dict.fromkeys(filter(None, labels)))
    # In a hierarchy the last code is the column's own; those before it are its parents'.
    codes = [code[0] for label in labels if (code := _CODE.match(label))]
    return SeriesColumn(tuple(codes[-1:]), tuple(labels), heading)


def heading_of(rows: list[TableRow]) -> str:
    return " ".join(row[0] for row in rows)


def carry_over(before: list[str], cells: list[str]) -> list[str]:
    """Empty cells before the first filled one repeat what stood there last."""
    first = next((n for n, cell in enumerate(cells) if cell), len(cells))
    return before[:first] + cells[first:]
