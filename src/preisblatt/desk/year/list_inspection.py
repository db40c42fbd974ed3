"""How a customer list is understood, and what is wrong with it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from preisblatt.archive.archived_letters import PastOfChange
from preisblatt.desk.failures import unexpected
from preisblatt.desk.jobs import Job
from preisblatt.desk.year.column_menus import ColumnMenu, column_menus
from preisblatt.findings import Finding, PreisblattError
from preisblatt.i18n import Message
from preisblatt.notices.customers.customer_list import LackingColumns, ListOptions
from preisblatt.notices.customers.list_survey import ListSurvey
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.run.batch_validation import AssumedRow
from preisblatt.notices.run.list_preview import figures_understood
from preisblatt.notices.run.list_reading import list_columns
from preisblatt.notices.run.list_report import report_on_list
from preisblatt.notices.run.list_validation import ListValidation
from preisblatt.notices.run.notice_run import NoticeRun, RunOptions
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.text import read_bytes
from preisblatt.tariff.model.settings import NoticeSettings
from preisblatt.workflow.change_progress import ChangeProgress

_WARNINGS_LISTED = 2000  # of each kind. With more, the cause lies in the list as a whole.


class FirstRecipient(NamedTuple):
    customer: Customer
    figures: str


@dataclass
class ListInspection:
    """All that the page on a list shows."""

    menus: list[ColumnMenu] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    groups: dict[str, dict[str, int]] = field(default_factory=dict)  # by header: rows by their cell
    has_hidden_rows: bool = False
    notes: list[Message | str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)  # all but the bad rows
    bad_rows: list[tuple[str, Finding]] = field(default_factory=list)
    assumed: list[AssumedRow] = field(default_factory=list)
    count: int = 0
    by_email: int = 0
    first: list[FirstRecipient] = field(default_factory=list)

    def note_survey(self, survey: ListSurvey, settings: NoticeSettings) -> None:
        """What can be chosen of the columns and rows, once all rows have been seen."""
        customers, selection = survey.customers, survey.selection
        self.menus = column_menus(
            customers.known, settings, customers.as_written, survey.first_rows
        )
        self.groups = {customers.header[n]: dict(cells) for n, cells in selection.groups().items()}
        self.has_hidden_rows = bool(selection.omitted["hidden"] or customers.options.hidden_rows)

    @property
    def is_usable(self) -> bool:
        return bool(self.count) and all(finding.severity != "error" for finding in self.findings)

    @property
    def bad_row_count(self) -> int:
        return len({finding.line for _number, finding in self.bad_rows})


def inspect_list(change: ChangeProgress, path: Path, reading: ListOptions) -> ListInspection:
    found, listener = ListInspection(), Job("", "", can_stop=False)
    known, settings = list_columns(change.price_change), change.tariff.terms.notices
    try:
        found.sheets = [sheet.name for sheet in TableFile(read_bytes(path), str(path)).searched()]
        options = RunOptions(
            change.day, change.letters_folder, reading=reading, warnings_listed=_WARNINGS_LISTED
        )
        run = NoticeRun(change.tariff, path, options, listener, PastOfChange())
        validation = _look_over(run, found)
        found.note_survey(run.survey, settings)
        report_on_list(run.survey, validation, run.change, True, listener)
    except LackingColumns as problem:
        found.menus = column_menus(known, settings, problem.header.row, problem.first_rows)
        listener.report(list(problem.findings))
    except PreisblattError as problem:
        listener.report(list(problem.findings))
    except Exception as problem:  # The page must load, or the list could never be replaced.
        listener.report([unexpected(problem)])
    of_rows = {finding for _number, finding in found.bad_rows}
    found.notes = listener.messages
    found.findings = [finding for finding in listener.findings if finding not in of_rows]
    return found


def _look_over(run: NoticeRun, found: ListInspection) -> ListValidation:
    validation, first = run.look_over()
    criteria = run.customers.known.criteria.values()
    found.bad_rows, found.count, found.by_email = (
        validation.rejected,
        validation.count,
        validation.by_email,
    )
    found.assumed = validation.assumed
    found.first = [
        FirstRecipient(customer, figures_understood(customer, shape, criteria))
        for customer, shape in first
    ]
    return validation
