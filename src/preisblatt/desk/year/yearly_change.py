"""One tariff's price change, and how far the work on it has come, as the files tell."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date, datetime
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from preisblatt.archive import catalogue
from preisblatt.archive.project_archive import history_changes
from preisblatt.archive.runs_and_documents import MANIFEST
from preisblatt.archive.sheets.days_in_force import standing
from preisblatt.archive.sheets.figures import all_agree
from preisblatt.archive.sheets.stored_sheet import sheets_of
from preisblatt.desk.files.draft import inside, stamp_of
from preisblatt.desk.year import project
from preisblatt.desk.year.written_letters import WrittenLetters, newest_run
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.findings import Finding, Findings, PreisblattError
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
from preisblatt.website.site_folder import SiteFolder

_DAYS_AHEAD = 2  # price changes beyond the known inputs that can be chosen

ChosenRows = Callable[[str], ListOptions | None]  # what the user has said, by `list_key`


class ArchivedParts(NamedTuple):
    """What the archive holds of a price change."""

    sheet: datetime | None = None  # when one with today's prices was added
    runs: tuple[str, ...] = ()  # the digests of their manifests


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
    def are_letters_in_doubt(self) -> bool:
        """Whether only the user can tell if they are still right. Signing them settles that."""
        letters = self.letters
        if not letters or letters.is_outdated or not letters.has_other_inputs:
            return False
        return not self.are_letters_archived

    @cached_property
    def archived(self) -> ArchivedParts:
        with suppress(PreisblattError):  # The check says what is wrong with the archive.
            if archive := project.archive_folder():
                with catalogue.opened(archive) as opened:
                    return self._parts_in(opened)
        return ArchivedParts()

    def _parts_in(self, opened: catalogue.Catalogue) -> ArchivedParts:
        sheets = [s for s in standing(sheets_of(opened, self.tariff.id)) if s.start == self.day]
        runs = (
            entry.record["content"]
            for entry in opened.entries("notices")
            if (entry.record["tariff"], entry.record["from"]) == (self.tariff.id, str(self.day))
        )
        agreeing = [each for each in sheets if all_agree(each.prices, self.period.quotes)]
        added = [datetime.fromisoformat(each.entry.record["created"]) for each in agreeing]
        return ArchivedParts(max(added, default=None), tuple(runs))

    @property
    def are_letters_archived(self) -> bool:
        if not self.letters:
            return bool(self.archived.runs)
        return stamp_of((self.letters.folder / MANIFEST).read_bytes()) in self.archived.runs

    @property
    def is_archived(self) -> bool:
        return bool(self.archived.sheet) and (self.are_letters_archived or not self.needs_letters)

    @property
    def sheet_name(self) -> str:
        return f"{self.tariff.id}/preisblatt-{self.tariff.id}-{self.day}.pdf"

    @property
    def is_on_the_site(self) -> bool:
        """Whether the site has the sheet, and was built after that or its correction was signed."""
        built = SiteFolder(project.SITE).built
        if not built or not (project.SITE / self.sheet_name).is_file():
            return False
        return not self.archived.sheet or self.archived.sheet <= built


def change_days(pricer: Pricer) -> list[date]:
    """The first day of each period so far, and of the next few."""
    days = pricer.starts(clock.today())
    return [
        *days,
        *islice(pricer.calendar.between(days[-1], date(limits.LAST_YEAR, 1, 1)), _DAYS_AHEAD),
    ]


def next_change(tariff: LoadedTariff, chosen_rows: ChosenRows) -> YearlyChange:
    """The change to work on: the first to come that is not yet both archived and published.

    Today's period comes before it if it lacks values, or if its letters were left half-way.
    """
    pricer, today = Pricer(tariff), clock.today()
    days = change_days(pricer)
    begun = [day for day in days if day <= today]
    change = YearlyChange(tariff, begun[-1] if begun else days[0], pricer, chosen_rows)
    is_half_way = (change.customer_list or change.begun_run) and not change.is_archived
    if begun and (not change.period.complete or is_half_way):
        return change
    for day in days[len(begun) :]:
        change = YearlyChange(tariff, day, pricer, chosen_rows)
        if not (change.is_archived and change.is_on_the_site):
            break
    return change
