"""One tariff's price change: its period, its sheet, and where its files belong."""

from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Literal

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive.stored_files import hash_of
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.i18n import _
from preisblatt.notices.letter.legal_checks import last_day_to_send
from preisblatt.notices.letter.price_change import PriceChange, price_change
from preisblatt.notices.run.notice_run import usual_folder
from preisblatt.pricing.history.changes import changes_between
from preisblatt.pricing.history.periods import Pricer
from preisblatt.steps import clock
from preisblatt.steps.selection import select_period
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.checking import sheet_to_build
from preisblatt.workflow.project import OUTPUT, Project

# How something that was made compares with what would be made now. What is "outdated" rests on
# other words, files or values; what is "wrong" names other prices or terms, or other customers.
Standing = Literal["lacking", "current", "outdated", "wrong"]


class YearlyChange:
    """A tariff, and the period that holds `day`."""

    def __init__(
        self, project: Project, tariff: LoadedTariff, day: date, like: "YearlyChange | None" = None
    ) -> None:
        """`like` is another change of this very tariff, whose work can be used again."""
        self.project, self.tariff, self.path = project, tariff, tariff.inputs.tariff
        self.files = dict(tariff.inputs.contents)
        self.stamp = tariff.inputs.snapshot().digest  # Later, the logo would count too.
        self.pricer: Pricer = like.pricer if like else Pricer(tariff)
        self.past: ArchivedPast = like.past if like else ArchivedPast(project, tariff)
        self.period = self.pricer.on(day)
        self.day = self.period.start

    @cached_property
    def checked(self) -> tuple[SheetDocument | None, Findings]:
        """The sheet, unless there are errors, and all findings."""
        findings = Findings()
        return sheet_to_build(self.past, self.day, None, findings), findings

    def sheet(self) -> SheetDocument:
        """Raises if there are errors."""
        document, findings = self.checked
        findings.raise_errors()
        assert document
        return document

    @cached_property
    def needs_letters(self) -> bool:
        """False for a tariff's first day, and where it is known that nothing changes."""
        if not (before := self.pricer.before(self.period)):
            return False
        if self.period.failures or before.failures or self.period.amendment:
            return True
        changes = changes_between(self.pricer, before, self.period)
        return any(change.is_worth_a_letter for change in changes)

    @cached_property
    def price_change(self) -> PriceChange:
        return price_change(select_period(self.pricer, self.day).checked())

    @cached_property
    def prices_digests(self) -> list[str]:
        """What a run may note of the old and new prices; nothing if there can be no letters."""
        try:
            return list(self.price_change.digests)
        except PreisblattError:
            return []

    def obstacles_to_letters(self) -> list[Finding]:
        """The errors for which no letter would be written, whatever the list."""
        findings = Findings([*self.checked[1], *self.past.contradictions(self.day, as_errors=True)])
        if not findings.has_errors:
            with findings.collect():
                _change = self.price_change
                approvals_of(self.tariff).require(self.day, _("until-approved-only-proofs"))
        return findings.errors

    @property
    def last_day_for_letters(self) -> date:
        return last_day_to_send(self.tariff.terms, self.day)

    @cached_property
    def customer_list(self) -> Path | None:
        return self.project.stored_list(self.tariff.id, self.day)

    @cached_property
    def list_digest(self) -> str | None:
        return hash_of(self.customer_list) if self.customer_list else None

    @property
    def letters_folder(self) -> Path:
        return self.project.checked(usual_folder(self.tariff.id, self.day))

    @property
    def proofs_folder(self) -> Path:
        return self.project.checked(OUTPUT / self.tariff.id / f"proben-{self.day}")

    @property
    def sheet_name(self) -> str:
        """The PDF's path within the output folder, and within the site."""
        return f"{self.tariff.id}/preisblatt-{self.tariff.id}-{self.day}.pdf"


def todays_start(pricer: Pricer) -> date:
    """The first day of the last period that has begun, or else of the tariff."""
    return pricer.start_on(clock.today())
