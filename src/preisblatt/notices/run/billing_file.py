"""What the billing system needs of a run: each contract's new instalment."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import cache, partial

from preisblatt.archive.runs_and_documents import manifest_rows
from preisblatt.documents.exports.csv_file import Value, csv_lines
from preisblatt.notices.letter.instalment import first_due_day
from preisblatt.notices.run.batch_validation import Recipient
from preisblatt.tariff.model.settings import NoticeSettings

_HEADER = (
    "Kundennummer",
    "Vertragsnummer",
    "Name",
    "Abschlag bisher",
    "Abschlag neu",
    "Erstmals fällig",
)


def billing_lines(
    recipients: Iterable[Recipient],
    manifest: Iterable[bytes],
    settings: NoticeSettings,
    on: date,
    dated: date,
) -> Iterator[bytes]:
    """The amounts are the manifest's, and so those of the letters. It comes in whole lines."""
    due = cache(partial(first_due_day, settings, on, dated))
    header = next(parts := iter(manifest)) + next(parts)  # The byte order mark comes by itself.
    letters = (row for part in parts for row in manifest_rows(header + part))

    def rows() -> Iterator[list[Value]]:
        for (customer, _shape), letter in zip(recipients, letters, strict=True):
            old, new = letter["Abschlag bisher"], letter["Abschlag neu"]
            first_due = due(customer.instalments_a_year) if new else None
            yield [customer.number, customer.contract, customer.address.name, old, new, first_due]

    return csv_lines(_HEADER, rows())
