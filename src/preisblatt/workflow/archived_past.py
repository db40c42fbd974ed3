"""What the project's archive has of a tariff, and whether the tariff still agrees with it."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import cached_property
from pathlib import Path

from preisblatt.archive.archived_letters import ArchivedRun, PastOfChange
from preisblatt.archive.catalogue import ArchiveEntry, Catalogue, opened
from preisblatt.archive.chain import require_sound
from preisblatt.archive.runs_and_documents import newest_sending
from preisblatt.archive.sheets.corrections import correction_in_force
from preisblatt.archive.sheets.days_in_force import standing
from preisblatt.archive.sheets.history import history_findings
from preisblatt.archive.sheets.originals import Original, originals_of
from preisblatt.archive.sheets.stored_sheet import StoredSheet, sheets_of
from preisblatt.documents.sheet.correction import Correction
from preisblatt.findings import Finding, Findings, PreisblattError, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.text import number_key
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.project import Project


class ArchivedPast:
    """A tariff's entries. They are read once; their files stay readable after that."""

    def __init__(self, project: Project, tariff: LoadedTariff) -> None:
        self.tariff = tariff
        self.catalogue: Catalogue | None = None  # closed; None without an archive
        self.sheets: list[StoredSheet] = []  # all, in the order of adding
        self.runs: list[ArchiveEntry] = []
        self.sendings: dict[int, ArchiveEntry] = {}  # the last word on each run's e-mails
        self.originals: dict[date, Original] = {}
        self._is_required = bool(project.own_archive)
        self._findings: list[Finding] = []
        for path in project.archives_for(tariff):
            try:
                self._read(path)
            except PreisblattError as problem:
                self._findings += self._not_compared(problem)
            if self.sheets:
                break

    def _read(self, path: Path) -> None:
        with opened(path) as catalogue:
            require_sound(catalogue)
            self.catalogue, self.sheets = catalogue, sheets_of(catalogue, self.tariff.id)
            runs = catalogue.entries("notices")
            self.runs = [entry for entry in runs if entry.record["tariff"] == self.tariff.id]
            self.sendings = {run.number: newest_sending(catalogue, run) for run in self.runs}
            self.originals = originals_of(catalogue, self.tariff.id)
            if not self.sheets:
                self._findings += _under_another_id(catalogue, self.tariff)

    @cached_property
    def standing(self) -> list[StoredSheet]:
        """The sheets that still apply on their first day, in the order of those days."""
        return standing(self.sheets)

    def sheet_from(self, day: date) -> StoredSheet | None:
        return next((sheet for sheet in self.standing if sheet.start == day), None)

    def correction(self, period: Period) -> Correction | None:
        """What the period's sheet says of an earlier version, if it replaces a signed one."""
        try:
            return correction_in_force(self.sheets, period)
        except PreisblattError:  # The comparison with the archive reports the damage.
            return None

    def runs_on(self, day: date) -> list[ArchivedRun]:
        """The letters about the change on `day`, in the order of adding."""
        own = (entry for entry in self.runs if entry.record["from"] == str(day))
        return [ArchivedRun(self.catalogue, entry) for entry in own] if self.catalogue else []

    def of_change(self, day: date) -> PastOfChange:
        is_signed = not self.tariff.has_errors and self.sheet_from(day)
        correction = self.correction(Pricer(self.tariff).on(day)) if is_signed else None
        return PastOfChange(self.runs_on(day), correction, self.sheets)

    def contradictions(
        self, asked: date | None, as_errors: bool = False, only: StoredSheet | None = None
    ) -> Findings:
        """Where the tariff differs from its sheets. `asked` is the day that the user works on."""
        if self.tariff.has_errors:
            return Findings()  # A price that could not be read would seem to be gone.
        sheets = [only] if only else self.standing
        try:
            found = history_findings(sheets, self.tariff, asked, as_errors=as_errors)
            found += self._contracts_changed()
        except PreisblattError as problem:
            found = self._not_compared(problem)
        return Findings([*self._findings, *found])

    def _contracts_changed(self) -> Iterator[Finding]:
        """Rows that differ from their last archived letter, or are gone since the last run."""
        runs = sorted(self.runs, key=lambda own: own.record["from"])
        told: dict[str, tuple[ArchivedRun, str, str]] = {}
        for entry in runs if self.tariff.contracts else runs[-1:]:
            assert self.catalogue
            run = ArchivedRun(self.catalogue, entry)
            for number, terms in run.facts.get("contracts", {}).items():
                told[number_key(number)] = run, number, terms
        for key, (run, number, terms) in told.items():
            contract, facts = self.tariff.contracts.get(key), {"number": number, "day": run.on}
            if contract and contract.terms(run.on) != terms:
                message = _("contract-differs-from-letter", terms=terms, **facts)
                yield warning("history-changed", contract.place, message)
            elif not contract and run.entry is runs[-1]:
                message = _("contract-is-gone", **facts)
                yield warning("history-changed", self.tariff.terms.at("contracts"), message)

    def _not_compared(self, problem: PreisblattError) -> list[Finding]:
        """An archive that nobody has asked for holds nothing up."""
        if self._is_required:
            return list(problem.findings)
        message = _("past-not-compared")
        return [replace(found.extended(message), severity="warning") for found in problem.findings]


def _under_another_id(catalogue: Catalogue, tariff: LoadedTariff) -> list[Finding]:
    """A file that was saved under a new name has another id, unless it sets one."""
    for entry in catalogue.entries("sheet"):
        if entry.record["title"] == tariff.terms.title:
            message = _("archived-under-other-id", id=tariff.id, other=entry.record["tariff"])
            return [warning("not-archived", tariff.terms.at("id"), message)]
    return []
