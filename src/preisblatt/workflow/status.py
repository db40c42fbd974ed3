"""The five steps of a price change, and what is still to do in each."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Literal, NamedTuple

from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.i18n import Message, _, joined
from preisblatt.notices.run.list_reading import customer_list
from preisblatt.steps import clock
from preisblatt.workflow.approving import ApprovalState
from preisblatt.workflow.change_progress import ChangeProgress, ChosenRows, next_change
from preisblatt.workflow.project import Project
from preisblatt.workflow.publishing import SiteReminder
from preisblatt.workflow.values.missing_values import needs_of
from preisblatt.workflow.yearly_change import todays_start

StepId = Literal["values", "check", "customers", "letters", "publish"]
Status = Literal["done", "open", "faulty", "waiting", "needless"]
_Verdict = tuple[Status, Message]
ListCheck = Callable[[ChangeProgress], bool]  # whether letters can be written from the stored list
_MOST_NAMED = 3


class YearlyStep(NamedTuple):
    id: StepId
    title: Message
    status: Status
    remark: Message


class TariffStatus(NamedTuple):
    """What the desk's first page and `status` show of a tariff."""

    path: Path
    change: ChangeProgress | None  # None if the tariff cannot be read
    steps: list[YearlyStep]
    findings: tuple[Finding, ...] = ()
    wrong_letters: date | None = None  # the day of those about today's prices
    site_reminder: SiteReminder | None = None

    @property
    def are_letters_late(self) -> bool:
        change, today = self.change, clock.today()
        are_written = any(step.id == "letters" and step.status == "done" for step in self.steps)
        return bool(change and change.last_day_for_letters < today < change.day and not are_written)

    @property
    def next_step(self) -> YearlyStep | None:
        faulty = [step for step in self.steps if step.status == "faulty"]
        return next(iter(faulty or [step for step in self.steps if step.status == "open"]), None)


def has_its_columns(change: ChangeProgress) -> bool:
    """A quick look at the stored list, which reads none of its rows."""
    assert change.customer_list
    with Findings().collect():
        return bool(customer_list(change.price_change, change.customer_list, change.row_choices))
    return False


def status_of(
    project: Project,
    path: Path,
    on: date | None = None,
    chosen_rows: ChosenRows | None = None,
    is_usable: ListCheck = has_its_columns,
) -> TariffStatus:
    """Of the change whose period holds `on`; without it, of the next change to work on."""
    try:
        tariff = project.load(path)
        change = (
            ChangeProgress(project, tariff, on) if on else next_change(project, tariff, chosen_rows)
        )
        # Whether customers get a correction is for the supplier to decide, so it holds nothing up.
        now = change.on(todays_start(change.pricer))
        is_wrong = now.day < change.day and now.letters_standing == "wrong"
        wrong_letters = now.day if is_wrong else None
        return TariffStatus(
            path, change, steps_of(change, is_usable), (), wrong_letters, change.site_reminder
        )
    except PreisblattError as problem:
        return TariffStatus(path, None, [], problem.findings)


def steps_of(change: ChangeProgress, is_usable: ListCheck = has_its_columns) -> list[YearlyStep]:
    is_ready, values = change.checked[0] is not None, _values(change)
    # Once the letters are written, the list has done its job.
    is_to_be_read = is_ready and change.needs_letters and change.letters_standing != "current"
    is_list_faulty = bool(
        is_to_be_read and change.customer_list and change.prices_digests and not is_usable(change)
    )
    customers: _Verdict
    letters: _Verdict
    if not change.needs_letters:
        customers = letters = "needless", _why_no_letters(change)
    else:
        customers = _customers(change, is_ready)
        letters = _letters(change, is_ready and not is_list_faulty)
        if change.lacks_approval and letters[0] != "done":
            letters = "waiting", _("After the approval")
    if is_list_faulty:
        customers = "faulty", _("The list cannot be read yet")
    return [
        YearlyStep("values", _("Values"), *values),
        YearlyStep("check", _("Check"), *_check(change, values[0])),
        YearlyStep("customers", _("Customers"), *customers),
        YearlyStep("letters", _("Letters"), *letters),
        YearlyStep("publish", _("Publish"), *_publish(change, is_ready, letters[0])),
    ]


def _why_no_letters(change: ChangeProgress) -> Message:
    if change.day == change.tariff.terms.valid_from:
        return _("Not needed on the tariff's first day")
    return _("Not needed: no price changes")


def _values(change: ChangeProgress) -> _Verdict:
    if change.tariff.has_errors:  # A faulty price asks for no values.
        return "waiting", _("Mend the errors first")
    if change.period.complete:
        return "done", _("All values are there")
    names: list[Message | str] = [*needs_of(change).lacking_names]
    if not names:
        return "open", _("Values are missing")
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [_("{count} more", count=len(names) - _MOST_NAMED + 1)]
    if names[1:]:
        names[-2:] = [_("{one} and {other}", one=names[-2], other=names[-1])]
    return "open", _("Values are missing: {names}", names=joined(names, ", "))


def _check(change: ChangeProgress, values: Status) -> _Verdict:
    document, findings = change.checked
    errors = findings.errors
    if values == "open":  # That step names them.
        errors = [found for found in errors if found.code != "missing-value"]
    if errors:
        return "faulty", _("{count} errors", count=len(errors)) if errors[1:] else _("One error")
    if not document:
        return "waiting", _("After the values")
    if (approval := change.approval) and approval.lacking:
        return _approval(approval, change.day)
    if change.is_built_sheet_outdated:
        return "open", _("The PDF is outdated")
    count = len(list(findings))
    if approval:
        few = {0: _("Approved"), 1: _("Approved, with one warning")}
        return "done", few.get(count, _("Approved, with {count} warnings", count=count))
    few = {0: _("No error, no warning"), 1: _("No error, one warning")}
    return "done", few.get(count, _("No error, {count} warnings", count=count))


def _approval(state: ApprovalState, day: date) -> _Verdict:
    if state.holding and state.lacking == day:
        return "open", _(
            "Approvals: {count} of {needed}", count=len(state.holding), needed=state.needed
        )
    if state.lapsed:
        return "faulty", _("The approval has lapsed")
    return "open", _("Approve the prices")


def _customers(change: ChangeProgress, is_ready: bool) -> _Verdict:
    if change.customer_list or change.letters or change.archived_runs:
        return "done", _("The list is there")
    return (
        ("open", _("Provide the customer list")) if is_ready else ("waiting", _("After the check"))
    )


def _letters(change: ChangeProgress, is_ready: bool) -> _Verdict:
    standing = change.letters_standing
    if change.begun_run and not change.letters:
        return "open", _("Begun, not finished")
    if standing != "lacking" and not change.checked[0]:
        return "waiting", _("Written; to be compared after the check")
    if standing == "wrong" and change.sheet_standing == "wrong":
        return "waiting", _("Outdated: sign the sheet anew first")
    if standing == "wrong":
        return "faulty", _("Outdated: write them anew")
    if change.are_letters_due_again:
        return "open", _("Details have changed: check the letters")
    if standing == "outdated":
        return "done", _("Signed; details have changed since")
    if change.letters and change.letters.has_rejected_rows:
        return "done", _("Written, but not to all")
    if standing == "current":
        return "done", _("The letters are written")
    if is_ready and change.customer_list:
        return "open", _("Write the letters")
    return "waiting", _("After the customer list")


def _publish(change: ChangeProgress, is_ready: bool, letters: Status) -> _Verdict:
    if not is_ready:
        return "waiting", _("At the end")
    site, is_public = change.site_standing, change.tariff.terms.public
    if change.lacks_approval:
        return "waiting", _("After the approval")
    if change.needs_signing_anew:
        return "faulty", _("The sheet has changed: sign it anew")
    if site == "wrong" and not is_public:
        return "faulty", _("The site still shows this tariff")
    if site == "wrong" and change.site_reminder and change.site_reminder.switches:
        return "faulty", _("Build the site anew")
    if site == "wrong":
        return "faulty", _("The site does not show today's prices")
    if letters not in ("done", "needless"):
        return "waiting", _("At the end")
    return _archive_and_site(change)


def _archive_and_site(change: ChangeProgress) -> _Verdict:
    site, is_public = change.site_standing, change.tariff.terms.public
    if not change.is_archived:
        return "open", _("Sign") if site == "current" else _("Sign, and build the site")
    if site == "current" and change.unarchived_day_in_force:
        return "open", _("The archive lacks the sheet in force")
    if site == "current":
        return "done", _("Archived, and the site is built") if is_public else _("Archived")
    return "open", _("Build the site") if site == "lacking" else _("Build the site anew")
