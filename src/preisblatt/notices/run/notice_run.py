"""A run from the list to the manifest. Killed at any moment, the same run carries on."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import date
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryFile
from typing import Protocol

from preisblatt import workflow
from preisblatt.checks import all_checks
from preisblatt.documents.exports.csv_file import csv_lines
from preisblatt.documents.wording import german
from preisblatt.findings import Finding, Findings, Place, error, fault
from preisblatt.i18n import _
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.letter import legal_checks
from preisblatt.notices.letter.announcement import announcement
from preisblatt.notices.letter.price_change import price_change
from preisblatt.notices.run.batch_dispatch import Dispatch
from preisblatt.notices.run.batch_writing import Job
from preisblatt.notices.run.list_validation import Screening
from preisblatt.notices.run.output_folder import MANIFEST, Folder
from preisblatt.notices.run.spool import Spool
from preisblatt.notices.run.worker_inputs import Source
from preisblatt.notices.run.workers import Workers
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.loading.loader import Tariff


@dataclass(frozen=True)
class Options:
    on: date
    out: Path
    dated: date | None
    columns: Mapping[Text, str]
    enclose: bool
    skip_bad: bool
    sample: int | None
    replace: bool
    full_layout: bool
    part_size: int
    jobs: int
    scheduler: str | None


class Listener(Protocol):
    def say(self, message: str) -> None: ...
    def report(self, findings: list[Finding]) -> None: ...
    def progress(self, total: int) -> AbstractContextManager[Callable[[int], None]]: ...


class Run:
    def __init__(
        self, tariff: Tariff, customers: Path, options: Options, listener: Listener
    ) -> None:
        self.tariff = tariff
        self.options = options
        self.listener = listener
        self.folder = Folder(options.out.absolute())
        selection = workflow.select(Pricer(tariff), options.on)
        self.sheet, self.warnings = workflow.sheet(selection)
        self.change = price_change(selection)
        mapped = {**tariff.terms.notices.columns, **options.columns}
        self.customers = CustomerList(customers, mapped, self.change.needed_columns)
        inputs = tariff.inputs.snapshot()
        self.source = Source(inputs.digest, inputs, options.on)
        self.enclose = options.enclose and tariff.terms.notices.enclose_sheet

    def write(self) -> str:
        """Returns the summary."""
        place, scheduler = Place(str(self.folder.path)), self.options.scheduler
        local = Workers(self.options.jobs, place)
        workers = Workers(self.options.jobs, place, scheduler) if scheduler else local
        with self.folder.failures(), TemporaryFile() as spool, local:
            screening = self._screen(Screening(Spool(spool), self.options.part_size), local)
            if scheduler:
                local.close()
            job = self._job()
            public = (
                {} if job.proofs_only else announcement(self.change, self.sheet.look, job.dated)
            )
            with self.folder.claimed():
                self._begin(job, screening)
                dispatch = Dispatch(job, screening)
                with self.listener.progress(screening.count) as advance:
                    dispatch.run(workers, advance)
                return self._finish(job, screening, dispatch, public)

    def _job(self) -> Job:
        dated = self.options.dated or self._earlier_date() or workflow.today()
        late = legal_checks.check(self.tariff.terms, dated, self.options.on)
        self.listener.report(
            [*self.warnings, *all_checks.split_accepted(self.tariff.terms, late)[0]]
        )
        return Job(
            self._digest(dated),
            self.source,
            dated,
            self.sheet.pdf() if self.enclose else None,
            self.options.full_layout,
            bool(self.options.sample),
            self.folder,
        )

    def _screen(self, screening: Screening, workers: Workers) -> Screening:
        if unread := self.customers.unread():
            self.listener.say(
                _(
                    "These columns or sheets are not read: {names}. --column maps a column.",
                    names=", ".join(unread),
                )
            )
        screening.check(self.customers, self.source, workers)
        if self.options.sample:
            screening.keep_proofs(self.options.sample)
        self.listener.report(screening.warnings)
        if unlisted := screening.warning_counts.total() - len(screening.warnings):
            self.listener.say(
                _("{count} more warnings of these kinds are not listed.", count=unlisted)
            )
        faults = Findings(finding for _number, finding in screening.rejected)
        if self.options.skip_bad and screening.count:
            self.listener.report(list(faults))
            faults = Findings()
        elif not screening.count and not faults.has_errors:
            faults.add(
                error("bad-table", self.customers.header.place, _("The list has no customers."))
            )
        supplier = self.tariff.terms.supplier
        if screening.by_email and supplier and not supplier.email:
            message = _("E-mails need a sender. Add the supplier's 'email'.")
            faults.add(error("missing-key", supplier.place, message))
        faults.raise_errors()
        return screening

    def _digest(self, dated: date) -> str:
        """Of all that the files depend on."""
        options = self.options
        inputs = [self.source.digest, sha256(self.customers.content).hexdigest()]
        choices = [
            self.customers.columns,
            self.enclose,
            options.sample,
            options.full_layout,
            options.part_size,
        ]
        described = [workflow.program_digest(), *inputs, str(options.on), str(dated), *choices]
        return sha256(json.dumps(described, sort_keys=True).encode()).hexdigest()

    def _earlier_date(self) -> date | None:
        """A run that is taken up on another day keeps its date."""
        state = self.folder.note("state")
        dated = state and date.fromisoformat(state["date"])
        if not dated or self.options.replace or state["digest"] != self._digest(dated):
            return None
        self.listener.say(_("Carrying on with the run dated {day}.", day=dated))
        return date.fromisoformat(state["date"])

    def _begin(self, job: Job, screening: Screening) -> None:
        earlier = self.folder.note("state")
        if not earlier:
            self._require_no_strangers()
        elif earlier["digest"] != job.digest:
            self._clear(only_proofs=earlier["sample"])
        if not earlier or earlier["digest"] != job.digest:
            state = {"digest": job.digest, "date": str(job.dated), "sample": job.proofs_only}
            self.folder.begin(state, screening.stems())
        used = {"email": screening.by_email, "print": screening.count - screening.by_email}
        self.folder.make_folders(
            ["letters", *(name for name, n in used.items() if n and not job.proofs_only)]
        )

    def _require_no_strangers(self) -> None:
        if strangers := self.folder.strangers():
            message = _(
                "{name} in this folder is not from a run that can be continued. Choose another "
                "--out.",
                name=strangers[0].name,
            )
            raise fault("folder-in-use", Place(str(self.options.out)), message)

    def _clear(self, only_proofs: bool) -> None:
        if not self.options.replace and not only_proofs:
            message = _(
                "This folder holds a run with other inputs or options, and the two must not "
                "mix. Choose another --out, or remove that run with --replace."
            )
            raise fault("folder-in-use", Place(str(self.options.out)), message)
        self.folder.clear()

    def _finish(
        self, job: Job, screening: Screening, dispatch: Dispatch, public: dict[str, bytes]
    ) -> str:
        for name, content in public.items():
            self.folder.write(name, [content])
        if screening.rejected:
            rows = [
                (finding.line, number, finding.message) for number, finding in screening.rejected
            ]
            self.folder.write("rejected.csv", csv_lines(("Zeile", "Kundennummer", "Grund"), rows))
        rejected = len({finding.line for _number, finding in screening.rejected})
        summary = "\n".join([*self._heading(job), *dispatch.tally.lines(rejected), ""])
        self.folder.write("summary.txt", [summary.encode()])
        facts = {
            "format": 1,
            "tariff": self.tariff.id,
            "on": str(self.options.on),
            "date": str(job.dated),
        }
        self.folder.write("run.json", [json.dumps(facts | {"sample": job.proofs_only}).encode()])
        # The manifest comes last: where it is, the run is complete.
        self.folder.write(MANIFEST, dispatch.manifest())
        return summary

    def _heading(self, job: Job) -> Iterator[str]:
        yield f"{self.tariff.terms.title}: Preisänderung zum {german.day(self.options.on)}"
        yield f"Briefdatum: {german.day(job.dated)}"
        yield "Nur Probeabzüge, nicht zum Versand.\n" if job.proofs_only else ""
