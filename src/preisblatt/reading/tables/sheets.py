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
    message = _("A sheet spans more than {count} cells.", count=limits.TABLE_CELLS)
    return fault("too-large", Place(file), message)


def too_many_rows(file: str) -> PreisblattError:
    message = _("The table has more than {count} rows.", count=limits.TABLE_ROWS)
    return fault("too-large", Place(file), message)


def damaged_file(file: str) -> PreisblattError:
    """The error for a zip file or workbook that does not open."""
    message = _("The file is damaged or protected by a password. Download or save it again.")
    return fault("bad-table", Place(file), message)
