"""A run from the list to the manifest. Killed at any moment, the same run carries on."""

import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import cache, cached_property, partial
from hashlib import sha256
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

from preisblatt.approval.approved_view import without_unapproved
from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive.archived_letters import ArchivedRun, PastOfChange
from preisblatt.archive.runs_and_documents import BILLING, PRICE_LIST, RECIPIENTS, REJECTED
from preisblatt.checks.acceptance import split_accepted
from preisblatt.documents.exports.price_history import period_csv
from preisblatt.documents.rendering.pdf import PdfOrder, render_pdf
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.documents.wording import german, phrases
from preisblatt.findings import Findings, Place, fault, warning
from preisblatt.i18n import Message, _
from preisblatt.notices.customers.customer_list import ListOptions, samples
from preisblatt.notices.customers.list_survey import ListSurvey
from preisblatt.notices.letter import legal_checks
from preisblatt.notices.letter.announcement import announcement
from preisblatt.notices.letter.content import Mailing
from preisblatt.notices.letter.forms import FORMS
from preisblatt.notices.letter.instalment import instalment_terms
from preisblatt.notices.letter.price_change import price_change
from preisblatt.notices.pdf.enclosing import render_enclosure, sheet_for
from preisblatt.notices.pdf.letter_renderer import TEMPLATE
from preisblatt.notices.run.batch_dispatch import BatchDispatch
from preisblatt.notices.run.batch_validation import Recipient
from preisblatt.notices.run.batch_writing import BatchSettings
from preisblatt.notices.run.billing_file import billing_lines
from preisblatt.notices.run.earlier_letters import earlier_letters
from preisblatt.notices.run.kept_layouts import KeptLayouts
from preisblatt.notices.run.letter_parts import checked_letter_parts
from preisblatt.notices.run.list_preview import columns_understood, letter_understood
from preisblatt.notices.run.list_reading import customer_list
from preisblatt.notices.run.list_report import Listener, report_on_list
from preisblatt.notices.run.list_validation import ListValidation
from preisblatt.notices.run.output_folder import MANIFEST, RunFolder
from preisblatt.notices.run.reports import recipient_lines, rejected_lines
from preisblatt.notices.run.run_origin import RunOrigin, keep_origin
from preisblatt.notices.run.spool import Spool
from preisblatt.notices.run.worker_inputs import WorkerInputs
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.yaml_tree import Text
from preisblatt.remedies import Remedy
from preisblatt.steps import clock
from preisblatt.steps.origins import letters_origin
from preisblatt.steps.selection import select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.steps.workers import IN_THIS_PROCESS, Workers, cores
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.version import typesetter_version

PART_SIZE = 500
_LETTERS_SHOWN = 10
# For no more than this, starting workers costs about as much as they save.
_FEW_LETTERS = 1_000
_FEW_SHAPES = 8


@dataclass(frozen=True)
class RunOptions:
    """What the user chose for a run."""

    on: date
    out: Path
    dated: date | None = None
    reading: ListOptions = field(default_factory=ListOptions)
    form: str | None = None
    enclose: bool = True
    skip_bad: bool = False
    sample: int | None = None
    replace: bool = False
    full_layout: bool = False
    part_size: int = PART_SIZE
    jobs: int | None = None  # None leaves it to the run
    scheduler: str | None = None
    stored_list: str | None = None  # for the run's origin
    reason: str = ""  # why archived letters are replaced
    set_aside: Path | None = None  # where replaced letters go. Without it, they are deleted.
    warnings_listed: int = 20  # of each kind
    collect: bool = False
    proofs: Path | None = None  # another folder, whose layouts may serve

    def as_arguments(self) -> Iterator[str]:
        """The options of `notices` that decide who gets which letter, and in which files."""
        reading = self.reading
        values = {
            "--column": [f"{known}={own}" for known, own in reading.mapped],
            "--ignore-column": reading.ignored,
            "--where": [f"{header}={cell}" for header, cell in reading.where],
            "--sheet": [reading.sheet],
            "--hidden-rows": [reading.hidden_rows],
            "--form": [self.form],
            "--reason": [self.reason],
            "--part-size": [] if self.part_size == PART_SIZE else [str(self.part_size)],
        }
        for option, own in values.items():
            for value in filter(None, own):
                yield from (option, value)
        flags = {
            "--no-sheet": not self.enclose,
            "--collect": self.collect,
            "--skip-bad": self.skip_bad,
            "--full-layout": self.full_layout,
        }
        yield from (flag for flag, is_set in flags.items() if is_set)


def usual_folder(tariff_id: str, on: date) -> Path:
    return Path("output", tariff_id, f"notices-{on}")


class NoticeRun:
    """The letters to all customers of a list about one price change."""

    def __init__(
        self,
        tariff: LoadedTariff,
        customers: Path,
        options: RunOptions,
        listener: Listener,
        past: PastOfChange,
    ) -> None:
        self.past = past
        self.tariff = tariff
        self.options = options
        self.listener = listener
        self.folder = RunFolder(options.out.absolute())
        self.layouts = KeptLayouts(self.folder, options.proofs and options.proofs.absolute())
        self._laid_out: list[tuple[PdfOrder, Callable[[], bytes]]] = []  # before the folder is ours
        selection = select_period(Pricer(tariff), options.on)
        sheet, self.warnings = checked_sheet(selection)
        self.sheet = sheet.as_corrected(past.correction)
        reason = Text.at(options.reason, Place("--reason"))
        Findings(sheet.house_style.typeface.missing_glyphs([reason])).raise_errors()
        self.change = price_change(selection)
        self.warnings += checked_letter_parts(selection.pricer, selection.period, sheet.house_style)
        self.customers = customer_list(self.change, customers, options.reading)
        self.list_digest = sha256(self.customers.content).hexdigest()
        self.survey = ListSurvey(self.customers, self.change.criteria_used)
        inputs = tariff.inputs.snapshot()
        self.tariff_inputs = WorkerInputs(inputs.digest, inputs, options.on)
        self.form = FORMS[options.form or tariff.terms.notices.form]
        self.enclose = options.enclose and tariff.terms.notices.enclose_sheet

    def write(self) -> str:
        """Check the list, write all files of the run, and return its summary."""
        if not self.options.sample:
            approvals_of(self.tariff).require(self.options.on, _("until-approved-only-proofs"))
        place = Place(str(self.folder.path))
        with self.folder.failures(), self._read_list(place) as (validation, local):
            # Of several networks, only the list tells which ones need a sheet.
            networks = self.tariff.networks
            enclosures = self._begin_enclosures(networks if len(networks) == 1 else (), local)
            dated = self.options.dated or self._earlier_date() or clock.today()
            self._check(validation, dated, local)
            if self.options.sample:
                validation.keep_proofs(self.options.sample)
            report_on_list(
                self.survey, validation, self.change, self.options.skip_bad, self.listener
            )
            self._check_date(dated)
            enclosures = enclosures or self._begin_enclosures(validation.networks, local)
            is_announced = self.tariff.terms.public and not self.options.sample
            public = self._announcement(dated, local) if is_announced else {}
            settings = self._settings(dated, {key: pdf() for key, pdf in enclosures.items()})
            workers = self._writers(validation, local, place)
            with self.folder.claimed():
                self._begin(settings, validation)
                began, dispatch = self.layouts.now(), BatchDispatch(settings, validation)
                for order, pdf in self._laid_out:
                    self.layouts.keep(order, pdf())
                with self.listener.progress(validation.count) as advance:
                    dispatch.run(workers, advance)
                self.layouts.drop_older(began)
                return self._finish(settings, validation, dispatch, public)

    def look_over(self) -> tuple[ListValidation, list[Recipient]]:
        """The list with each row checked, and its first recipients. Nothing is written."""
        with self._read_list(Place(self.customers.file)) as (validation, workers):
            self._check(validation, self.options.dated or clock.today(), workers)
            return validation, list(islice(validation.recipients(), _LETTERS_SHOWN))

    def _check(self, validation: ListValidation, dated: date, workers: Workers) -> None:
        runs = self._replaced_runs(dated)
        earlier = earlier_letters(runs, self.past, self.change, self.options.reason)
        validation.check(self.survey, self.tariff_inputs, self.form, earlier, workers)
        if self.options.collect or self.tariff.terms.notices.collect:
            validation.collect()
        if not runs or not validation.count:
            return
        place = Place(self.customers.file)
        numbers = (customer.number for customer, _shape in validation.recipients())
        if left := earlier.left_with_other_prices(numbers):
            message = _("customers-lack-correction", count=len(left), numbers=samples(left))
            validation.warn(warning("correction", place, message))
        if dated < (last := max(run.dated for run in runs)):
            message = _("letters-dated-before-earlier", dated=dated, earlier=last)
            validation.warn(warning("correction", place, message + Remedy.SET_DATE()))

    def _replaced_runs(self, dated: date) -> list[ArchivedRun]:
        """The archived runs. If the last is this very one, it is only being written again."""
        runs = list(self.past.runs)
        if runs and self._is_this_run(runs[-1].facts, dated):
            runs.pop()
        return runs

    def _is_this_run(self, facts: dict[str, Any], dated: date) -> bool:
        own = self._facts(dated)
        keys = [key for key in ("date", "list", "prices", "letters") if key in facts]
        return "prices" in keys and all(facts[key] == own[key] for key in keys)

    def _facts(self, dated: date) -> dict[str, Any]:
        """What run.json says. `letters` tells this run's wording and rows from another's."""
        customers, correction = self.customers, self.sheet.context["correction"]
        chosen = [customers.read_as(), customers.header.cells, *self.options.as_arguments()]
        return {
            "format": 1,
            "tariff": self.tariff.id,
            "on": str(self.options.on),
            "date": str(dated),
            "sample": bool(self.options.sample),
            "prices": self.change.digests[0],
            "list": self.list_digest,
            "letters": sha256(json.dumps([self._origin, chosen, correction]).encode()).hexdigest(),
        }

    @cached_property
    def _origin(self) -> str:
        return letters_origin(self.tariff, self.options.on)

    def check(self) -> Iterator[Message | str]:
        """Lines on how the list is understood. Raises at the end where `write` would."""
        validation, first = self.look_over()
        yield from columns_understood(self.survey)
        for customer, shape in first:
            yield from letter_understood(customer, shape, self.customers.known.criteria.values())
        yield ""
        self.listener.report(self.warnings)
        for line, number, figures in validation.assumed:
            place = Place(self.customers.file, line)
            self.listener.say(_("row-is-assumed", place=place, number=number, figures=figures))
        report_on_list(self.survey, validation, self.change, self.options.skip_bad, self.listener)
        yield _("list-checked", count=validation.count, by_email=validation.by_email)

    @contextmanager
    def _read_list(self, place: Place) -> Iterator[tuple[ListValidation, Workers]]:
        """The list in batches, and as many workers as it is worth."""
        with TemporaryFile() as spool:
            validation = ListValidation(
                Spool(spool), self.options.part_size, self.options.warnings_listed
            )
            validation.read(self.survey)
            with Workers(self._worker_count(validation), place) as workers:
                yield validation, workers

    def _worker_count(self, validation: ListValidation) -> int:
        # A project's own template may need a layout for each letter.
        is_filled = (
            not self.options.full_layout and TEMPLATE not in self.sheet.house_style.templates.own
        )
        if validation.rows <= _FEW_LETTERS and is_filled and not self.options.jobs:
            return IN_THIS_PROCESS
        return min(self.options.jobs or cores(), len(validation.unchecked) + 1)

    def _writers(self, validation: ListValidation, local: Workers, place: Place) -> Workers:
        """The workers that write the letters, which are as a rule those that checked the list."""
        if self.options.scheduler:
            local.close()
            return Workers(cores(), place, self.options.scheduler)
        if local.jobs == IN_THIS_PROCESS and validation.batch_count > 1:
            shapes = {shape for _customer, shape in validation.recipients()}
            if len(shapes) > _FEW_SHAPES:
                return Workers(min(cores(), validation.batch_count), place)
        return local

    def _check_date(self, dated: date) -> None:
        """The warnings on the letters' date and on the sheet are reported here."""
        instalment_terms(self.tariff.terms.notices, self.options.on, dated)  # It may raise.
        late = legal_checks.check(self.tariff.terms, dated, self.options.on)
        standing, _accepted = split_accepted(self.tariff.terms, late)
        self.listener.report([*self.warnings, *standing])

    def _begin_enclosures(
        self, networks: Iterable[str | None], workers: Workers
    ) -> dict[str | None, Callable[[], bytes]]:
        return {
            network: self._begin_pdf(
                render_enclosure, self._sheet_of(network).enclosure_order(), workers
            )
            for network in (networks if self.enclose else ())
        }

    def _begin_pdf(
        self, render: Callable[[PdfOrder], bytes], order: PdfOrder, workers: Workers
    ) -> Callable[[], bytes]:
        kept = self.layouts.find(order)
        pdf = partial(bytes, kept) if kept else cache(workers.begin(render, order))
        self._laid_out.append((order, pdf))
        return pdf

    def _sheet_of(self, network: str | None) -> SheetDocument:
        """The sheet that a network's customers get. It holds nothing of the other networks."""
        if len(self.tariff.networks) == 1:
            return self.sheet
        return sheet_for(self.tariff, network, self.options.on).as_corrected(self.past.correction)

    def _announcement(self, dated: date, workers: Workers) -> dict[str, bytes]:
        note = self.sheet.context["correction"]
        order, text = announcement(self.change, self.sheet.house_style, dated, note)
        pdf = self._begin_pdf(render_pdf, order, workers)
        return {"announcement.pdf": pdf(), "announcement.txt": text.encode()}

    def _settings(self, dated: date, enclosures: dict[str | None, bytes]) -> BatchSettings:
        return BatchSettings(
            digest=self._digest(dated),
            tariff_inputs=self.tariff_inputs,
            mailing=Mailing(dated, self.form, self.enclose),
            enclosures=enclosures,
            full_layout=self.options.full_layout,
            proofs_only=bool(self.options.sample),
            folder=self.folder,
            layouts=self.layouts,
        )

    def _digest(self, dated: date) -> str:
        """A digest of all that the files depend on."""
        described = [
            typesetter_version(),
            self.tariff_inputs.digest,
            self.list_digest,
            str(self.options.on),
            str(dated),
            self.customers.read_as(),
            self.customers.header.cells,
            self.customers.sheet,
            self.options.reading.where,
            self.options.reading.hidden_rows,
            self.form.id,
            self.enclose,
            self.options.sample,
            self.options.full_layout,
            self.options.part_size,
            self.options.reason,
            *["collect"] * self.options.collect,
            [run.entry.digest for run in self._replaced_runs(dated)],
            self.sheet.context["correction"],
        ]
        return sha256(json.dumps(described, sort_keys=True).encode()).hexdigest()

    def _earlier_date(self) -> date | None:
        """The date of the run in the folder, if this one carries it on."""
        state = self.folder.note("state")
        if not state:
            return None
        dated = date.fromisoformat(state["date"])
        if self.options.replace or state["digest"] != self._digest(dated):
            return None
        self.listener.say(_("carrying-on-with-run", day=dated))
        return dated

    def _begin(self, settings: BatchSettings, validation: ListValidation) -> None:
        """Make the folder ready, for a new run or to carry on the same one."""
        earlier = self.folder.note("state")
        if not earlier:
            self._require_no_strangers()
        elif earlier["digest"] != settings.digest:
            self._clear(only_proofs=earlier["sample"])
        if not earlier or earlier["digest"] != settings.digest:
            state = {
                "digest": settings.digest,
                "date": str(settings.mailing.dated),
                "sample": settings.proofs_only,
            }
            self.folder.begin(state, validation.stems())
        origin = RunOrigin(
            self.tariff_inputs.digest,
            self.list_digest,
            self.options.reading,
            self._origin,
            None if self.list_digest == self.options.stored_list else self.customers.file,
            self.options.stored_list,
            list(self.options.as_arguments()),
            str(self.tariff.inputs.tariff),
        )
        keep_origin(self.folder, origin)
        folders = ["letters"]
        if not settings.proofs_only:
            if validation.by_email:
                folders.append("email")
            if validation.count > validation.by_email:
                folders.append("print")
        self.folder.make_folders(folders)

    def _require_no_strangers(self) -> None:
        if strangers := self.folder.strangers():
            message = _("file-not-from-a-run", name=strangers[0].name)
            message += Remedy.CHOOSE_OUTPUT()
            raise fault("folder-in-use", Place(str(self.options.out)), message)

    def _clear(self, only_proofs: bool) -> None:
        if not self.options.replace and not only_proofs:
            message = _("folder-holds-other-run")
            message += Remedy.REPLACE_LETTERS()
            raise fault("folder-in-use", Place(str(self.options.out)), message)
        self.folder.clear(None if only_proofs else self.options.set_aside)

    def _finish(
        self,
        settings: BatchSettings,
        validation: ListValidation,
        dispatch: BatchDispatch,
        public: dict[str, bytes],
    ) -> str:
        """Write the announcement and the reports, and return the summary."""
        for name, content in public.items():
            self.folder.write(name, [content])
        if validation.rejected:
            self.folder.write(REJECTED, rejected_lines(validation.rejected))
        rejected = len({finding.line for _number, finding in validation.rejected})
        summary = "\n".join(
            [
                *self._heading(settings),
                *dispatch.tally.lines(rejected, self.survey.selection.omitted),
                "",
            ]
        )
        self.folder.write("summary.txt", [summary.encode()])
        left_out = self.survey.selection.left_out
        self.folder.write(RECIPIENTS, recipient_lines(validation.recipients(), left_out))
        if not settings.proofs_only:
            self._write_for_billing(validation, dispatch, settings.mailing.dated)
        facts = self._facts(settings.mailing.dated) | self._contracts_in(validation)
        self.folder.write("run.json", [json.dumps(facts).encode()])
        # The manifest comes last: where it is, the run is complete.
        self.folder.write(MANIFEST, dispatch.manifest())
        return summary

    def _contracts_in(self, validation: ListValidation) -> dict[str, Any]:
        """The terms on which special contracts got a letter, so that a later edit is noticed."""
        if not (contracts := self.tariff.contracts_by(self.options.on)):
            return {}
        served = {shape.contract for _customer, shape in validation.recipients()}
        own = (contract for contract in contracts if contract.number in served)
        return {"contracts": {one.number: one.terms(self.options.on) for one in own}}

    def _write_for_billing(
        self, validation: ListValidation, dispatch: BatchDispatch, dated: date
    ) -> None:
        settings, on = self.tariff.terms.notices, self.options.on
        lines = billing_lines(validation.recipients(), dispatch.manifest(), settings, on, dated)
        self.folder.write(BILLING, lines)
        pricer = without_unapproved(self.change.pricer, on)  # A draft must not show as an end.
        self.folder.write(PRICE_LIST, [period_csv(pricer, pricer.on(on))])

    def _heading(self, settings: BatchSettings) -> Iterator[str]:
        yield f"{self.tariff.terms.title}: Preisänderung zum {german.day(self.options.on)}"
        yield f"Briefdatum: {german.day(settings.mailing.dated)}"
        yield f"{phrases.ONLY_PROOFS}\n" if settings.proofs_only else ""
