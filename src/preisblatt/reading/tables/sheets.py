"""One sheet of a workbook, or the one table of a text file."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.tables.cells import RawRow


@dataclass(frozen=True)
class RawSheet:
    """`rows` reads it, so that a sheet which nobody asks for costs nothing."""

    name: str  # empty for a text file
    is_hidden: bool
    rows: Callable[[], Iterator[RawRow]]


def too_many_cells(file: str) -> PreisblattError:
    message = _("A sheet spans more than {count} cells.", count=limits.TABLE_CELLS)
    return fault("too-large", Place(file), message)
