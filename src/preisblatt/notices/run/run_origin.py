"""What a run was made from, so that it can be carried on, or known to be outdated."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.notices.run.output_folder import RunFolder


class RunOrigin(NamedTuple):
    """Version 0.1.0 noted the first three."""

    tariff: str  # the digest of its files
    customers: str  # the digest of the list
    rows: ListOptions
    letters: str | None = None  # the origin of their terms, values and wording
    list_file: str | None = None  # where the list was, unless it is the one that the project keeps
    stored_list: str | None = None  # the digest of the list that the project kept for the change
    options: Sequence[str] = ()  # of `notices`, with which to write the same letters again
    tariff_file: str | None = None  # where the tariff was, as it was named


def keep_origin(folder: RunFolder, origin: RunOrigin) -> None:
    tariff, customers, rows, *rest = origin
    folder.keep("origin", [tariff, customers, rows.where, rows.sheet, rows.hidden_rows, *rest])


def origin_of(folder: RunFolder) -> RunOrigin | None:
    """None for a run from before this was noted."""
    with suppress(TypeError, ValueError):
        tariff, customers, where, sheet, hidden_rows, *rest = folder.note("origin")
        pairs = tuple((header, cell) for header, cell in where)
        rows = ListOptions(where=pairs, sheet=sheet, hidden_rows=hidden_rows)
        return RunOrigin(tariff, customers, rows, *rest)
    return None
