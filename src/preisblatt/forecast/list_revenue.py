"""The revenue from a customer list, which is read as it is for letters."""

from functools import partial
from pathlib import Path
from tempfile import TemporaryFile

from preisblatt.findings import Place
from preisblatt.forecast.batch_pricing import OutlookOrder, compared_in, price_batch
from preisblatt.forecast.outlook import Outlook
from preisblatt.forecast.revenue import Revenue
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.notices.customers.list_survey import ListSurvey, RowTies
from preisblatt.notices.run.batch_validation import unpacked
from preisblatt.notices.run.list_reading import customer_list
from preisblatt.notices.run.list_report import Listener, report_on_list
from preisblatt.notices.run.list_validation import ListValidation
from preisblatt.notices.run.spool import Spool
from preisblatt.steps.workers import IN_THIS_PROCESS, Task, Workers, cores

_BATCH = 2_000  # rows
_FEW_ROWS = 10_000  # For no more, starting workers costs about as much as they save.
_WARNINGS_LISTED = 20  # of each kind


class ListPricing:
    def __init__(
        self, outlook: Outlook, path: Path, reading: ListOptions, content: bytes | None = None
    ) -> None:
        self._order, self._compared = OutlookOrder.of(outlook), compared_in(outlook)
        customers = customer_list(self._compared, path, reading, content)
        self.survey = ListSurvey(customers, self._compared.criteria_used)

    def revenue(self, skip_bad: bool, listener: Listener) -> Revenue:
        """Raises where `notices` would stop at the list's figures."""
        with TemporaryFile() as file:
            checked = ListValidation(Spool(file), _BATCH, _WARNINGS_LISTED)
            checked.read(self.survey)
            revenue = Revenue() if self.survey.faults() else self._of_batches(checked)
        checked.count, revenue.skipped = revenue.customers, checked.rows - revenue.customers
        report_on_list(self.survey, checked, self._compared, skip_bad, listener)
        return revenue

    def _of_batches(self, checked: ListValidation) -> Revenue:
        revenue, ties, file = Revenue(), self.survey.ties(), self.survey.customers.file
        work = partial(price_batch, self._order, self.survey.reader())
        jobs = (
            IN_THIS_PROCESS if checked.rows <= _FEW_ROWS else min(cores(), len(checked.unchecked))
        )
        batches = map(checked.spool.get, checked.unchecked)
        with Workers(jobs, Place(file)) as workers:
            for part, notes in workers.in_order(work, (_task(own, file, ties) for own in batches)):
                revenue.merge(part)
                checked.note(notes)
        return revenue


def _task(packed: bytes, file: str, ties: RowTies) -> Task:
    lines = {row.place.line or 0 for row in unpacked(packed, file)} if any(ties) else set()
    return packed, ties.within(lines)
