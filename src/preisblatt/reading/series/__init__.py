"""Index series from Destatis downloads and users' own tables."""

from preisblatt.reading.series.columns import Column, choose
from preisblatt.reading.series.flat import flat_columns, is_flat
from preisblatt.reading.series.grid import grid_columns
from preisblatt.reading.series.values import Daily, Observation, Series, to_series
from preisblatt.reading.tables import read_table

__all__ = ["Column", "Daily", "Observation", "Series", "choose", "read_columns", "to_series"]


def read_columns(content: bytes, file: str) -> list[Column]:
    """Every series that a file holds, its values still as text."""
    rows = read_table(content, file)
    return flat_columns(rows) if is_flat(rows) else grid_columns(rows)
