"""A worker's task: checking one batch of the list's rows."""

import pickle
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from preisblatt.findings import Finding, Findings, Place, PreisblattError, error
from preisblatt.i18n import _
from preisblatt.notices.customers.address import AddressWindow
from preisblatt.notices.customers.fields import INSTALMENT, KWH
from preisblatt.notices.customers.list_survey import RowTies
from preisblatt.notices.customers.plausibility import odd_instalment
from preisblatt.notices.customers.row_reader import Customer, RowReader
from preisblatt.notices.letter.forms import EnvelopeForm
from preisblatt.notices.letter.instalment import times_of
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.run.earlier_letters import EarlierLetters
from preisblatt.notices.run.list_judgement import ListJudgement
from preisblatt.notices.run.list_preview import assumed_figures
from preisblatt.notices.run.output_folder import file_stem
from preisblatt.notices.run.worker_inputs import WorkerInputs, change_for, read_worker_inputs
from preisblatt.reading.tables.rows import TableRow
from preisblatt.tariff.values.quantities import CONSUMPTION

Recipient = tuple[Customer, LetterShape]


class AssumedRow(NamedTuple):
    """A row whose letter rests on an assumed consumption."""

    line: int
    number: str
    figures: str


@dataclass
class BatchNotes:
    """What is to be said of a batch's rows."""

    findings: list[tuple[str, Finding]] = field(default_factory=list)  # with the customer number
    assumed: list[AssumedRow] = field(default_factory=list)
    judgement: ListJudgement = field(default_factory=ListJudgement)


class ValidatedBatch(NamedTuple):
    """What became of one batch of rows."""

    packed: bytes  # its good entries
    stems: str  # Their files' names. One string takes little memory.
    by_email: int
    networks: set[str | None]
    notes: BatchNotes


@dataclass(frozen=True)
class BatchValidator:
    """Checks rows of the customer list against the tariff."""

    tariff_inputs: WorkerInputs
    file: str
    reader: RowReader
    form: EnvelopeForm

    def check(self, packed: bytes, ties: RowTies, earlier: EarlierLetters) -> ValidatedBatch:
        """The customers of one batch who get a letter, and the findings on its rows."""
        usual, house_style = read_worker_inputs(self.tariff_inputs)
        window = AddressWindow(house_style.typeface, self.form.address_sizes)
        entries: list[Recipient] = []
        notes = BatchNotes()
        shapes: dict[LetterShape, LetterShape] = {}  # An object that is shared is packed once.
        for row in unpacked(packed, self.file):
            line, findings = row.place.line or 0, Findings()
            customer = self.reader.customer(row, window, findings)
            if customer or line in ties.twice:
                findings.add(*tie_faults(self.reader, row, ties))
            if customer and line in ties.with_contract:
                customer = customer._replace(has_other_contracts=True)
            shape = self._shape(usual, customer, row, findings) if customer else None
            if customer and shape and not findings.has_errors:
                change = change_for(self.tariff_inputs, shape.contract)
                customer, shape = earlier.replacing(change, customer, shape, row.place, findings)
                entries.append((customer, shapes.setdefault(shape, shape)))
                findings.add(*self._judge(change, customer, shape, row.place, notes.judgement))
                if shape.basis != "own":
                    figures = assumed_figures(customer, shape)
                    notes.assumed.append(AssumedRow(line, customer.file_name, figures))
            notes.findings += ((self.reader.number_in(row), finding) for finding in findings)
        return packed_up(entries, notes)

    def _shape(
        self, usual: PriceChange, customer: Customer, row: TableRow, findings: Findings
    ) -> LetterShape | None:
        """The shape of the customer's letter; None, with a finding, if it cannot be priced."""
        try:
            special = usual.pricer.tariff.contract_of(customer.number, customer.contract)
            change = change_for(self.tariff_inputs, special.number) if special else usual
            return change.shape_of(customer, self.form)
        except PreisblattError as problem:
            findings.add(*of_the_row(problem, row))
            return None

    def _judge(
        self,
        change: PriceChange,
        customer: Customer,
        shape: LetterShape,
        place: Place,
        judgement: ListJudgement,
    ) -> Iterator[Finding]:
        """The warnings for figures that do not fit each other."""
        oddities = {}
        if CONSUMPTION.id in customer.values:
            oddities[KWH] = self.reader.odd_consumption(customer.values, place)
        if customer.instalment and shape.basis != "standard" and not oddities.get(KWH):
            cost = change.old_cost(customer, shape).gross
            times = shape.instalments_a_year or times_of(change.pricer.terms.notices)
            is_assumed = shape.basis != "own"
            oddities[INSTALMENT] = odd_instalment(
                customer.instalment, times, cost, is_assumed, place
            )
        for name, oddity in oddities.items():
            judgement.add(name, oddity)
            if oddity:
                yield oddity.finding


def unpacked(packed: bytes, file: str) -> Iterator[TableRow]:
    """The rows of an unchecked batch, which has each one's line and cells."""
    return (TableRow(Place(file, line), cells) for line, cells in pickle.loads(packed))


def packed_up(entries: list[Recipient], notes: BatchNotes) -> ValidatedBatch:
    """A batch of these recipients, in the form in which it waits to be written."""
    letters = {customer.file_name: customer.email for customer, _shape in entries}
    stems, by_email = " ".join(map(file_stem, letters)), sum(map(bool, letters.values()))
    networks = {shape.network for _customer, shape in entries if not shape.contract}
    return ValidatedBatch(pickle.dumps(entries), stems, by_email, networks, notes)


def tie_faults(reader: RowReader, row: TableRow, ties: RowTies) -> Iterator[Finding]:
    """A customer number must not stand twice, and no other row may have a part of the figures."""
    line = row.place.line or 0
    if lines := ties.twice.get(line):
        listed = ", ".join(map(str, lines))
        message = _("customer-number-repeated", text=reader.number_in(row), lines=listed)
        yield error("duplicate-customer", row.place, message)
    traits = [line, *reader.continuations.traits_of(row)] if ties.continued else []
    if other := next(filter(None, map(ties.continued.get, traits)), None):
        yield error("bad-row", row.place, _("row-may-go-on", line=other))


def of_the_row(problem: PreisblattError, row: TableRow) -> Iterator[Finding]:
    """A customer who cannot be priced. The error names the tariff's line; a clerk needs the row."""
    for finding in Findings(problem.findings).errors:
        yield replace(finding, code="bad-row", file=row.place.file, line=row.place.line)
