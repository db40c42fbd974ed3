"""One sheet of a workbook, or the one table of a text file, and why a file may give none."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits


class RawRow(NamedTuple):
    """A row as a file has it, empty cells and all."""

    line: int
    cells: Iterable[str]
    is_hidden: bool = False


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
