"""One tariff's price change, and how far the work on it has come, as the files tell."""

from collections.abc import Callable
from datetime import date
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

from preisblatt.archive.project_archive import history_changes
from preisblatt.archive.runs_and_documents import MANIFEST
from preisblatt.desk.files.draft import inside, stamp_of
from preisblatt.desk.year import project
from preisblatt.desk.year.published_parts import (
    ArchivedParts,
    SiteStanding,
    archived_parts,
    days_to_sign,
    is_built_sheet_outdated,
    site_standing,
)
from preisblatt.desk.year.written_letters import WrittenLetters, newest_run
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.findings import Finding, Findings
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.notices.letter.legal_checks import last_day_to_send
from preisblatt.notices.letter.price_change import PriceChange, price_change
from preisblatt.notices.run.notice_run import usual_folder
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.notices.run.run_origin import origin_of
from preisblatt.pricing.history.changes import changes_between
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading import limits
from preisblatt.reading.text import read_bytes
from preisblatt.steps import clock
from preisblatt.steps.selection import Selection, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.loader import LoadedTariff

_DAYS_AHEAD = 2  # price changes beyond the known inputs that can be chosen

ChosenRows = Callable[[str], ListOptions | None]  # what the user has said, by `list_key`


class YearlyChange:
    """A tariff, and the period that begins on `day`."""

    def __init__(
        self,
        tariff: LoadedTariff,
        day: date,
        pricer: Pricer | None = None,
        chosen_rows: ChosenRows = lambda _list_key: None,
    ) -> None:
        self._chosen_rows = chosen_rows
        self.tariff = tariff
        self.path = tariff.inputs.tariff
        self.files = dict(tariff.inputs.contents)
        self.stamp = tariff.inputs.snapshot().digest  # Later, the logo would count too.
        self.pricer = pricer or Pricer(tariff)
        self.period = self.pricer.on(day)
        self.day = self.period.start

    @property
    def selection(self) -> Selection:
        return select_period(self.pricer, self.day)

    @cached_property
    def checked(self) -> tuple[SheetDocument | None, Findings]:
        """The sheet, unless there are errors, and all findings."""
        findings, document = Findings(), None
        with findings.collect():
            findings.add(*self.history(as_errors=False))
            document, warnings = checked_sheet(self.selection)
            findings.add(*warnings)
        return document, findings

    @cached_property
    def inputs_digest(self) -> str | None:
        """The digest of all the tariff's files, with logo and templates. None if it has errors."""
        return self.tariff.inputs.snapshot().digest if self.checked[0] else None

    def sheet(self) -> SheetDocument:
        """Raises if there are errors."""
        document, findings = self.checked
        findings.raise_errors()
        assert document
        return document

    def history(self, as_errors: bool) -> Findings:
        """Where the tariff contradicts the archive."""
        archive = project.archive_folder()
        return Findings(
            history_changes(self.tariff, archive, self.day, as_errors) if archive else ()
        )

    @cached_property
    def needs_letters(self) -> bool:
        """False for a tariff's first day, and where it is known that nothing changes."""
        if not (before := self.pricer.before(self.period)):
            return False
        if self.period.failures or before.failures or self.period.amendment:
            return True
        return any(each.moved for each in changes_between(self.pricer, before, self.period))

    @cached_property
    def price_change(self) -> PriceChange:
        return price_change(self.selection.checked())

    def obstacles_to_letters(self) -> list[Finding]:
        """The errors for which `notices` would write no letter, whatever the list."""
        findings = Findings([*self.checked[1], *self.history(as_errors=True)])
        if not findings.has_errors:
            with findings.collect():
                _ = self.price_change
        return [each for each in findings if each.severity == "error"]

    @property
    def last_day_for_letters(self) -> date:
        return last_day_to_send(self.tariff.terms, self.day)

    @property
    def list_stem(self) -> Path:
        """Where this change's customer list is stored, but for the suffix."""
        return project.CUSTOMER_LISTS / f"{self.tariff.id}-{self.day}"

    @cached_property
    def customer_list(self) -> Path | None:
        paths = (Path(f"{self.list_stem}{suffix}") for suffix in project.TABLE_SUFFIXES)
        found = [inside(path) for path in paths if path.is_file()]
        return max(found, key=lambda path: path.stat().st_mtime_ns, default=None)

    @cached_property
    def list_digest(self) -> str | None:
        return stamp_of(read_bytes(self.customer_list)) if self.customer_list else None

    @property
    def list_key(self) -> str:
        """Tells this change's very list from all others. One export may serve several tariffs."""
        return f"{self.customer_list} {self.list_digest}"

    @property
    def rows_chosen(self) -> ListOptions | None:
        return self._chosen_rows(self.list_key)

    @property
    def row_choices(self) -> ListOptions:
        """Which rows of the list count: as the user says, or as for its letters or proofs."""
        origins = (origin_of(RunFolder(each)) for each in (self.letters_folder, self.proofs_folder))
        earlier = (each.rows for each in origins if each and each.customers == self.list_digest)
        return self.rows_chosen or next(earlier, ListOptions())

    @property
    def letters_folder(self) -> Path:
        return inside(usual_folder(self.tariff.id, self.day))

    @property
    def proofs_folder(self) -> Path:
        return inside(project.OUTPUT / self.tariff.id / f"proben-{self.day}")

    @property
    def begun_run(self) -> dict[str, Any] | None:
        """The state of the run in the usual folder, finished or not. Proofs do not count."""
        state: dict[str, Any] | None = RunFolder(self.letters_folder).note("state")
        return state if state and not state.get("sample") else None

    @cached_property
    def letters(self) -> WrittenLetters | None:
        return newest_run(self)

    @property
    def are_letters_outdated(self) -> bool:
        if self.letters:
            return self.letters.is_outdated
        return bool(self.archived.runs) and not self.archived.has_fitting_run

    @property
    def are_letters_in_doubt(self) -> bool:
        """Whether only the user can tell if they are still right. Signing settles all but rows."""
        letters = self.letters
        if not letters or letters.is_outdated or not letters.has_other_inputs:
            return False
        return letters.has_other_rows or not self.are_letters_archived

    @cached_property
    def archived(self) -> ArchivedParts:
        return archived_parts(self)

    @cached_property
    def are_letters_archived(self) -> bool:
        if not self.letters:
            return bool(self.archived.runs) and not self.begun_run
        return stamp_of((self.letters.folder / MANIFEST).read_bytes()) in self.archived.runs

    @property
    def is_archived(self) -> bool:
        return bool(self.archived.sheet) and (self.are_letters_archived or not self.needs_letters)

    @property
    def sheet_name(self) -> str:
        return f"{self.tariff.id}/preisblatt-{self.tariff.id}-{self.day}.pdf"

    @property
    def needs_signing_anew(self) -> bool:
        """A sheet in force stays as it was published, unless its figures or terms are wrong."""
        archived = self.archived
        return archived.is_contradicted or (archived.has_other_sheet and self.day > clock.today())

    @cached_property
    def site(self) -> SiteStanding:
        return site_standing(self)

    @cached_property
    def is_built_sheet_outdated(self) -> bool:
        return is_built_sheet_outdated(self)

    @property
    def is_finished(self) -> bool:
        is_outdated = (
            self.are_letters_outdated or self.are_letters_in_doubt or self.needs_signing_anew
        )
        return self.is_archived and not is_outdated and self.site == "current"


def change_days(pricer: Pricer) -> list[date]:
    """The first day of each period so far, and of the next few."""
    days = pricer.starts(clock.today())
    return [
        *days,
        *islice(pricer.calendar.between(days[-1], date(limits.LAST_YEAR, 1, 1)), _DAYS_AHEAD),
    ]


def next_change(tariff: LoadedTariff, chosen_rows: ChosenRows) -> YearlyChange:
    """The change to work on: the first to come that is not finished.

    An earlier one comes before it if its sheet must be signed. So does today's period if it lacks
    values, if its letters were left half-way, or if the site has other prices.
    """
    pricer, today = Pricer(tariff), clock.today()
    if unsigned := days_to_sign(pricer):
        return YearlyChange(tariff, unsigned[0], pricer, chosen_rows)
    days = change_days(pricer)
    begun = [day for day in days if day <= today]
    change = YearlyChange(tariff, begun[-1] if begun else days[0], pricer, chosen_rows)
    is_half_way = (change.customer_list or change.begun_run) and not change.is_archived
    is_wrong = change.needs_signing_anew or change.site == "wrong"
    if begun and (not change.period.complete or is_half_way or is_wrong):
        return change
    for day in days[len(begun) :]:
        change = YearlyChange(tariff, day, pricer, chosen_rows)
        if not change.is_finished:
            break
    return change
