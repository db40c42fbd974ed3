"""What a run was made from, so that the desk can carry it on or tell that it has changed."""

from contextlib import suppress
from typing import NamedTuple

from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.notices.run.output_folder import RunFolder


class RunOrigin(NamedTuple):
    """The digests of the tariff's files and of the list, and which of its rows counted."""

    tariff: str
    customers: str
    rows: ListOptions


def keep_origin(folder: RunFolder, origin: RunOrigin) -> None:
    rows = origin.rows
    folder.keep(
        "origin", [origin.tariff, origin.customers, rows.where, rows.sheet, rows.hidden_rows]
    )


def origin_of(folder: RunFolder) -> RunOrigin | None:
    """None for a run from before this was noted."""
    with suppress(TypeError, ValueError):
        tariff, customers, where, sheet, hidden_rows = folder.note("origin")
        pairs = tuple((header, cell) for header, cell in where)
        rows = ListOptions(where=pairs, sheet=sheet, hidden_rows=hidden_rows)
        return RunOrigin(tariff, customers, rows)
    return None
