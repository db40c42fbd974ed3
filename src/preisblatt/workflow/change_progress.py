"""How far the work on a price change has come, as the files tell, and which change is next."""

from collections.abc import Callable
from datetime import date
from functools import cached_property
from itertools import islice
from typing import Any

from preisblatt.archive.archived_letters import ArchivedRun
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.notices.run.run_origin import origin_of
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading import limits
from preisblatt.steps import clock
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.approving import ApprovalState, approval_state
from preisblatt.workflow.letters import WrittenLetters, has_the_prices, newest_run
from preisblatt.workflow.project import Project
from preisblatt.workflow.publishing import (
    SiteReminder,
    is_built_sheet_outdated,
    site_reminder,
    site_standing,
)
from preisblatt.workflow.signing import days_to_sign, sheet_standing
from preisblatt.workflow.yearly_change import Standing, YearlyChange, todays_start

_DAYS_AHEAD = 2  # price changes beyond the known inputs that can be chosen
ChosenRows = Callable[[str], ListOptions | None]  # what the user has said, by `list_key`


class ChangeProgress(YearlyChange):
    """A price change with its letters, its signed sheet and its site."""

    def __init__(
        self,
        project: Project,
        tariff: LoadedTariff,
        day: date,
        chosen_rows: ChosenRows | None = None,
        like: YearlyChange | None = None,
    ) -> None:
        super().__init__(project, tariff, day, like)
        self.chosen_rows = chosen_rows

    def on(self, day: date) -> "ChangeProgress":
        """Another change of the same tariff."""
        return ChangeProgress(self.project, self.tariff, day, self.chosen_rows, like=self)

    @property
    def list_key(self) -> str:
        """Tells this change's very list from all others. One export may serve several tariffs."""
        return f"{self.customer_list} {self.list_digest}"

    @property
    def rows_chosen(self) -> ListOptions | None:
        return self.chosen_rows(self.list_key) if self.chosen_rows else None

    @property
    def row_choices(self) -> ListOptions:
        """Which rows of the list count: as the user says, or as for its letters or proofs."""
        origins = (origin_of(RunFolder(path)) for path in (self.letters_folder, self.proofs_folder))
        earlier = (run.rows for run in origins if run and run.customers == self.list_digest)
        return self.rows_chosen or next(earlier, ListOptions())

    @property
    def begun_run(self) -> dict[str, Any] | None:
        """The state of the run in the usual folder, finished or not. Proofs do not count."""
        state: dict[str, Any] | None = RunFolder(self.letters_folder).note("state")
        return state if state and not state.get("sample") else None

    @cached_property
    def letters(self) -> WrittenLetters | None:
        return newest_run(self, self.rows_chosen)

    @property
    def archived_runs(self) -> list[ArchivedRun]:
        return self.past.runs_on(self.day)

    @cached_property
    def letters_standing(self) -> Standing:
        """Of the finished run; where its folder is gone, of those in the archive."""
        if self.letters:
            return self.letters.standing
        if self.begun_run or not self.archived_runs:
            return "lacking"
        runs = self.archived_runs
        return "current" if any(has_the_prices(run.facts, self) for run in runs) else "wrong"

    @property
    def are_letters_archived(self) -> bool:
        return self.letters.is_archived if self.letters else self.letters_standing != "lacking"

    @property
    def are_letters_due_again(self) -> bool:
        """Signed letters have gone out, so other words alone are no reason to write them anew."""
        if self.letters and self.letters.standing == "outdated":
            return self.letters.has_other_rows or not self.letters.is_archived
        return self.letters_standing == "wrong"

    @cached_property
    def approval(self) -> ApprovalState | None:
        """None if the tariff asks for none, or while errors keep it from being given."""
        return approval_state(self) if self.tariff.terms.approvals and self.checked[0] else None

    @property
    def lacks_approval(self) -> bool:
        return bool(self.approval and self.approval.lacking)

    @cached_property
    def sheet_standing(self) -> Standing:
        return sheet_standing(self)

    @property
    def is_archived(self) -> bool:
        is_signed = self.sheet_standing != "lacking"
        if self.letters and self.letters.is_sending_unsigned:
            return False
        return is_signed and (self.are_letters_archived or not self.needs_letters)

    @cached_property
    def unarchived_day_in_force(self) -> date | None:
        """The first day of today's prices, if they precede these and the archive lacks them."""
        now = self.pricer.on(todays_start(self.pricer))
        is_archived = self.past.sheet_from(now.start) or now.start in self.past.originals
        is_in_force = now.start <= clock.today() and now.start < self.day and now.complete
        return now.start if is_in_force and not is_archived else None

    @property
    def needs_signing_anew(self) -> bool:
        """A sheet in force stays as it was published, unless its figures or terms are wrong."""
        is_to_come = self.day > clock.today()
        return self.sheet_standing == "wrong" or (self.sheet_standing == "outdated" and is_to_come)

    @cached_property
    def site_standing(self) -> Standing:
        return site_standing(self)

    @cached_property
    def site_reminder(self) -> SiteReminder | None:
        return site_reminder(self)

    @cached_property
    def is_built_sheet_outdated(self) -> bool:
        return is_built_sheet_outdated(self)

    @property
    def is_finished(self) -> bool:
        is_due = self.are_letters_due_again or self.needs_signing_anew or self.lacks_approval
        return self.is_archived and not is_due and self.site_standing == "current"


def change_days(pricer: Pricer) -> list[date]:
    """The first day of each period so far, and of the next few."""
    days = pricer.starts(clock.today())
    later = pricer.calendar.between(days[-1], date(limits.LAST_YEAR, 1, 1))
    return [*days, *islice(later, _DAYS_AHEAD)]


def next_change(
    project: Project, tariff: LoadedTariff, chosen_rows: ChosenRows | None = None
) -> ChangeProgress:
    """The change to work on: the first to come that is not finished.

    An earlier one comes before it if its sheet must be signed. So does today's period if it lacks
    values, if its letters were left half-way, if the site has other prices, or if it has lost
    its approval.
    """
    change = ChangeProgress(project, tariff, tariff.terms.valid_from, chosen_rows)
    if unsigned := days_to_sign(change):
        return change.on(unsigned[0])
    change, today = change.on(todays_start(change.pricer)), clock.today()
    if change.day <= today:
        is_half_way = (change.customer_list or change.begun_run) and not change.is_archived
        is_wrong = change.needs_signing_anew or change.site_standing == "wrong"
        if not change.period.complete or is_half_way or is_wrong:
            return change
    current = change
    for day in change_days(change.pricer):
        if day > today and not (change := change.on(day)).is_finished:
            break
    # An approval of the next change would cover today's prices too, but may be months away.
    if change.checked[0] or not (approval := current.approval) or not approval.lacking:
        return change
    return current if approval.lapsed or current.site_standing != "lacking" else change
