"""Which of a customer's contracts share a letter."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import groupby

from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.run.batch_validation import Recipient
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.tables.headers import header_key


def by_letter(entries: Iterable[Recipient]) -> Iterator[list[Recipient]]:
    """The contracts of each letter. They stand next to each other."""
    return (
        list(own)
        for _name, own in groupby(
            entries, lambda entry: (entry[0].number.lower(), entry[0].file_name)
        )
    )


def collected(recipients: Callable[[], Iterable[Recipient]]) -> Iterator[list[Recipient]]:
    """The contracts of each letter, at the place of its first. Only those that share are kept."""
    groups = grouped(
        (_recipient(own[0]), own) for own in recipients() if own[0].has_other_contracts
    )
    letters = Counter(own[0][0].number.lower() for own in groups.values())
    taken = {own[0][0].file_name.lower() for own in groups.values()}  # as 1001-1 may be
    for entry in recipients():
        first = entry[0]
        if not first.has_other_contracts:
            yield [entry]
        elif group := groups.pop(_recipient(first), None):
            is_the_only_one = letters[first.number.lower()] == 1 and len(group) > 1
            is_short = is_the_only_one and first.number.lower() not in taken
            name = first.number if is_short else first.file_name
            yield [(customer._replace(collected_in=name), shape) for customer, shape in group]


def _recipient(customer: Customer) -> Hashable:
    """Letter case and spacing may differ from row to row. In a house number, 1-3 is not 13."""
    words = " ".join(customer.address.lines).split()
    address = "".join(header_key(own) if own.isalpha() else own.casefold() for own in words)
    return customer.number.lower(), address, (customer.email or "").lower()
