"""Index series from Destatis downloads and users' own tables."""

from preisblatt.reading.series.columns import SeriesColumn
from preisblatt.reading.series.genesis_flat import flat_columns, is_flat
from preisblatt.reading.series.grid import grid_columns
from preisblatt.reading.tables.rows import read_table


def read_columns(content: bytes, file: str) -> list[SeriesColumn]:
    """Every series that a file holds, its values still as text."""
    rows = read_table(content, file)
    return flat_columns(rows) if is_flat(rows) else grid_columns(rows)
