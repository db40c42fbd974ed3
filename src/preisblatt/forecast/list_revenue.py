"""Pricing each customer of a list. The list is read as for letters, but no address is looked at."""

from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryFile

from preisblatt.findings import Findings, PreisblattError
from preisblatt.forecast.outlook import Outlook
from preisblatt.forecast.revenue import Revenue, Side
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.notices.customers.fields import CONTRACT, KWH
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.notices.customers.list_survey import ListSurvey, RowTies
from preisblatt.notices.customers.row_reader import RowReader
from preisblatt.notices.letter.price_change import no_earlier_prices, require_same_units
from preisblatt.notices.letter.prices_compared import PricesCompared
from preisblatt.notices.letter.shape import Basis, with_assumptions
from preisblatt.notices.run.batch_validation import BatchNotes, of_the_row, tie_faults, unpacked
from preisblatt.notices.run.list_reading import customer_list
from preisblatt.notices.run.list_report import Listener, report_on_list
from preisblatt.notices.run.list_validation import ListValidation
from preisblatt.notices.run.spool import Spool
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.yearly_cost import year_cost
from preisblatt.pricing.history.periods import Period
from preisblatt.reading.tables.rows import TableRow
from preisblatt.tariff.values.quantities import CONSUMPTION, CustomerValues

_BATCH = 500  # rows
_WARNINGS_LISTED = 20  # of each kind


def compared_in(outlook: Outlook) -> PricesCompared:
    if not outlook.before:
        raise no_earlier_prices(outlook.period)
    require_same_units(outlook.before, outlook.period)
    return PricesCompared(outlook.pricer, outlook.before, outlook.period)


class ListPricing:
    """The revenue from one list."""

    def __init__(
        self, outlook: Outlook, path: Path, reading: ListOptions, content: bytes | None = None
    ) -> None:
        self._compared = compared_in(outlook)
        customers = customer_list(self._compared, path, reading, content)
        self.survey = ListSurvey(customers, self._compared.criteria_used)
        periods = _periods_of(outlook, self._compared)
        self._prices = {
            key: {side: compile_charges(own.in_network(key)) for side, own in periods.items()}
            for key in outlook.period.calculators
        }
        self._revenue = Revenue()

    def revenue(self, skip_bad: bool, listener: Listener) -> Revenue:
        """Raises where `notices` would stop at the list's figures."""
        with TemporaryFile() as file:
            checked = ListValidation(Spool(file), _BATCH, _WARNINGS_LISTED)
            checked.read(self.survey)
            if not self.survey.faults():
                reader, ties = self.survey.reader(), self.survey.ties()
                for batch in checked.unchecked:
                    rows = unpacked(checked.spool.get(batch), self.survey.customers.file)
                    checked.note(self._add_rows(rows, reader, ties))
        checked.count = self._revenue.customers
        self._revenue.skipped = checked.rows - checked.count
        report_on_list(self.survey, checked, self._compared, skip_bad, listener)
        return self._revenue

    def _add_rows(self, rows: Iterable[TableRow], reader: RowReader, ties: RowTies) -> BatchNotes:
        notes = BatchNotes()
        for row in rows:
            findings = Findings(tie_faults(reader, row, ties))
            values = reader.figures_alone(row, findings)
            try:
                if not findings.has_errors:
                    self._add(row, reader, values)
            except PreisblattError as problem:
                findings.add(*of_the_row(problem, row))
            if CONSUMPTION.id in values and not findings.has_errors:
                oddity = reader.odd_consumption(values, row.place)
                notes.judgement.add(KWH, oddity)
                findings.add(*[oddity.finding] if oddity else ())
            notes.findings += ((reader.number_in(row), finding) for finding in findings)
        return notes

    def _add(self, row: TableRow, reader: RowReader, own: CustomerValues) -> None:
        network = self._compared.network_of(text_in(row[reader.columns.get("Netz")]))
        basis: Basis = "own"
        if not own.keys() >= self._compared.criteria_used:  # Else nothing needs to be assumed.
            _shown, basis = self._compared.prices_paid(network, own)
        values = with_assumptions(own, basis)
        self._compared.require_prices(network, values)
        costs = {side: year_cost(prices, values) for side, prices in self._prices[network].items()}
        contract = text_in(row[reader.columns.get(CONTRACT)])
        self._revenue.add(reader.number_in(row), contract, network, costs)
        self._revenue.assumed += basis != "own"


def _periods_of(outlook: Outlook, compared: PricesCompared) -> dict[Side, Period]:
    periods: dict[Side, Period] = {"before": compared.before, "after": compared.after}
    if outlook.tried:
        periods["untried"] = outlook.untried
    if later := outlook.year_after:
        periods["later"], periods["later_untried"] = later
    return periods
