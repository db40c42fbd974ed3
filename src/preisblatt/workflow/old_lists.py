"""Customer lists name people, so the desk does not keep them for ever."""

import shutil
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

from preisblatt.reading.dates import find_date
from preisblatt.steps import clock
from preisblatt.workflow.editing.versions import saves
from preisblatt.workflow.project import CUSTOMER_LISTS, Project, customer_lists

REPLACED_LISTS_STAY = timedelta(days=30)
# Counted from their price change. Until then, letters may be corrected.
_LISTS_ARE_OLD_AFTER = timedelta(days=365)


def delete_replaced_lists(project: Project) -> None:
    """The copies that were kept when another list took their place."""
    for folder, time in list(saves()):
        lists = folder / CUSTOMER_LISTS
        if time.date() + REPLACED_LISTS_STAY < clock.today() and project.may_use(lists):
            shutil.rmtree(lists, ignore_errors=True)
            with suppress(OSError):  # It holds other files too.
                folder.rmdir()


def old_lists(project: Project) -> list[Path]:
    """The stored lists of price changes that lie more than a year back."""
    stored = (path for path in customer_lists() if path.parent == CUSTOMER_LISTS)
    days = {path: find_date(path.stem[-10:]) for path in stored if project.may_use(path)}
    return [
        path for path, day in days.items() if day and day + _LISTS_ARE_OLD_AFTER < clock.today()
    ]
