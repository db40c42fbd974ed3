"""The customer list for one price change."""

from dataclasses import replace
from pathlib import Path

from preisblatt.notices.customers.columns import ListColumns
from preisblatt.notices.customers.customer_list import CustomerList, ListOptions
from preisblatt.notices.letter.price_change import PriceChange


def list_columns(change: PriceChange) -> ListColumns:
    editions = [*change.pricer.tariff.editions, change.before.edition, change.after.edition]
    return ListColumns((edition.terms for edition in editions), change.after.start)


def customer_list(change: PriceChange, path: Path, reading: ListOptions) -> CustomerList:
    """The list, read as the user and the tariff say."""
    settings = change.pricer.terms.notices
    mapped = {**settings.columns, **reading.mapped}
    by_tariff = tuple(
        own for own in settings.columns.values() if own not in reading.mapped.values()
    )
    reading = replace(
        reading, mapped=mapped, mapped_by_tariff=by_tariff, ignored_if_there=settings.ignore_columns
    )
    return CustomerList(path, list_columns(change), reading, change.needed_columns())
