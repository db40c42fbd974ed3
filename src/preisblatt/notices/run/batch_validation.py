"""A worker's task: checking one batch of the list's rows."""

import pickle
from dataclasses import dataclass, replace
from typing import NamedTuple

from preisblatt.findings import Finding, Findings, Place, PreisblattError, error
from preisblatt.i18n import _
from preisblatt.notices.customers.address import AddressWindow
from preisblatt.notices.customers.list_survey import SharedNumbers
from preisblatt.notices.customers.row_reader import Customer, RowReader
from preisblatt.notices.letter.forms import EnvelopeForm
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.run.output_folder import file_stem
from preisblatt.notices.run.worker_inputs import WorkerInputs, read_worker_inputs
from preisblatt.reading.tables.rows import TableRow

Recipient = tuple[Customer, LetterShape]


class ValidatedBatch(NamedTuple):
    """What became of one batch of rows."""

    packed: bytes  # its good entries
    stems: str  # Their files' names. One string takes little memory.
    by_email: int
    networks: set[str | None]
    findings: list[tuple[str, Finding]]  # each with its customer number


@dataclass(frozen=True)
class BatchValidator:
    """Checks rows of the customer list against the tariff."""

    tariff_inputs: WorkerInputs
    file: str
    reader: RowReader
    form: EnvelopeForm

    def check(self, packed: bytes, shared: SharedNumbers) -> ValidatedBatch:
        """The customers of one batch who get a letter, and the findings on its rows.

        `packed` has each row's line and cells.
        """
        change, house_style = read_worker_inputs(self.tariff_inputs)
        window = AddressWindow(house_style.typeface, self.form.address_sizes)
        entries: list[Recipient] = []
        found: list[tuple[str, Finding]] = []
        shapes: dict[LetterShape, LetterShape] = {}  # An object that is shared is packed once.
        for line, cells in pickle.loads(packed):
            row = TableRow(Place(self.file, line), cells)
            findings = Findings()
            number = self.reader.number_in(row)
            customer = self.reader.customer(row, window, findings)
            if line in shared.twice:
                findings.add(_duplicate(number, shared.twice[line], row.place))
            elif customer and line in shared.with_contract:
                customer = customer._replace(has_other_contracts=True)
            shape = _shape(change, self.form, customer, row, findings) if customer else None
            found += ((number, finding) for finding in findings)
            if customer and shape and not findings.has_errors:
                entries.append((customer, shapes.setdefault(shape, shape)))
        return packed_up(entries, found)


def packed_up(entries: list[Recipient], findings: list[tuple[str, Finding]]) -> ValidatedBatch:
    """A batch of these recipients, in the form in which it waits to be written."""
    stems = " ".join(file_stem(customer.file_name) for customer, _shape in entries)
    by_email = sum(1 for customer, _shape in entries if customer.email)
    networks = {shape.network for _customer, shape in entries}
    return ValidatedBatch(pickle.dumps(entries), stems, by_email, networks, findings)


def _duplicate(number: str, lines: list[int], place: Place) -> Finding:
    """The error for a customer number that stands in several rows. All of them are bad."""
    message = _("customer-number-repeated", text=number, lines=", ".join(map(str, lines)))
    return error("duplicate-customer", place, message)


def _shape(
    change: PriceChange, form: EnvelopeForm, customer: Customer, row: TableRow, findings: Findings
) -> LetterShape | None:
    """The shape of the customer's letter; None, with a finding, if it cannot be priced."""
    try:
        return change.shape_of(customer, form)
    except PreisblattError as problem:  # It names the tariff's line; the clerk needs the row.
        for finding in problem.findings:
            findings.add(replace(finding, code="bad-row", file=row.place.file, line=row.place.line))
        return None
