"""One sheet of a workbook, or the one table of a text file, and why a file may give none."""

from collections.abc import Callable, Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits


class TableRules(IntEnum):
    """By which rules a file is read. An archived sheet keeps those that it was made with."""

    VALUES_ONLY = 1  # No sheet counts as hidden, an error cell is empty, and an index may be 0.
    WITH_PLACEHOLDERS = 2  # The 0 that stands in for a formula's result is taken as that result.
    CURRENT = 3


class RowLook(NamedTuple):
    """How a workbook shows a row's cells. Each set holds columns."""

    hidden: frozenset[int] = frozenset()
    struck: frozenset[int] = frozenset()  # through, wholly or in part
    merged_up: frozenset[int] = frozenset()  # with the cell above, which holds the value
    merged_left: frozenset[int] = frozenset()


class RawRow(NamedTuple):
    """A row as a file has it, empty cells and all."""

    line: int
    cells: Iterable[str]
    is_hidden: bool = False
    look: RowLook = RowLook()


class RawSheet(NamedTuple):
    """`rows` reads it, so that a sheet which nobody asks for costs nothing."""

    name: str  # empty for a text file
    is_hidden: bool
    rows: Callable[[], Iterator[RawRow]]


def too_many_cells(file: str) -> PreisblattError:
    return fault("too-large", Place(file), _("too-many-cells", count=limits.TABLE_CELLS))


def too_many_rows(file: str) -> PreisblattError:
    return fault("too-large", Place(file), _("too-many-rows", count=limits.TABLE_ROWS))


def damaged_file(file: str) -> PreisblattError:
    """The error for a zip file or workbook that does not open."""
    return fault("bad-table", Place(file), _("workbook-damaged"))
