"""The customer list for one price change."""

from dataclasses import replace
from pathlib import Path

from preisblatt.notices.customers.columns import ListColumns
from preisblatt.notices.customers.customer_list import CustomerList, ListOptions
from preisblatt.notices.letter.prices_compared import PricesCompared


def list_columns(change: PricesCompared) -> ListColumns:
    editions = [*change.pricer.tariff.editions, change.before.edition, change.after.edition]
    return ListColumns((edition.terms for edition in editions), change.after.start)


def customer_list(
    change: PricesCompared, path: Path, reading: ListOptions, content: bytes | None = None
) -> CustomerList:
    """The list, read as the user and the tariff say."""
    settings = change.pricer.terms.notices
    known = list_columns(change)
    given = known.by_field(reading.mapped)
    kept = [pair for pair in settings.column_pairs if known.field_named(pair[0]) not in given]
    mapped, by_tariff = (*kept, *reading.mapped), tuple(own for _name, own in kept)
    reading = replace(
        reading, mapped=mapped, mapped_by_tariff=by_tariff, ignored_if_there=settings.ignore_columns
    )
    return CustomerList(path, known, reading, change.needed_columns(), content)
