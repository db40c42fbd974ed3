"""A worker's task: some customers' letters, e-mails and print file."""

import json
import pickle
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from hashlib import sha256
from threading import Lock
from typing import Any, NamedTuple

from preisblatt.documents.rendering.pdf import Box, Layout, PdfOrder, lay_out
from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.content import Mailing
from preisblatt.notices.letter.price_change import CostImpact
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.letter.slots import personal_values
from preisblatt.notices.pdf.letter_renderer import LetterRenderer, RenderedLetter
from preisblatt.notices.pdf.print_file import print_files
from preisblatt.notices.run.batch_validation import Recipient
from preisblatt.notices.run.email_file import mail
from preisblatt.notices.run.output_folder import RunFolder, file_stem
from preisblatt.notices.run.reports import LetterRecord, Tally, manifest_lines
from preisblatt.notices.run.worker_inputs import WorkerInputs, read_worker_inputs
from preisblatt.remedies import Remedy

Note = dict[str, Any]  # what the folder keeps of a finished batch


@dataclass(frozen=True)
class BatchSettings:
    """All that a worker needs, so that it shares nothing with us but the output folder."""

    digest: str
    tariff_inputs: WorkerInputs
    mailing: Mailing
    enclosures: dict[str | None, bytes]  # by network
    full_layout: bool
    proofs_only: bool
    folder: RunFolder


class WrittenBatch(NamedTuple):
    """What a worker reports of a finished batch."""

    batch: int
    tally: Tally
    manifest: bytes  # the batch's lines
    layouts: int  # that this process has made so far


class _Draft(NamedTuple):
    """One letter before it is rendered."""

    customer: Customer
    shape: LetterShape
    impact: CostImpact
    values: dict[str, str]  # of its slots


# A worker keeps its forms from batch to batch.
_renderers: dict[tuple[str, RunFolder], LetterRenderer] = {}
_one_at_a_time = Lock()  # A cluster's workers may have threads, which Pango does not bear.


def write_batch(settings: BatchSettings, index: int, packed: bytes) -> WrittenBatch:
    """Write the files for the recipients in `packed`, unless they are there already."""
    with _one_at_a_time:
        if not (note := _intact_note(settings.folder, index)):
            note = _Batch(settings, _renderer(settings), index).write(pickle.loads(packed))
        layouts = sum(renderer.layouts for renderer in _renderers.values())
    records = [LetterRecord(*row) for row in note["records"]]
    return WrittenBatch(index, Tally.of(records), manifest_lines(records, note["files"]), layouts)


def _renderer(settings: BatchSettings) -> LetterRenderer:
    """This worker's renderer for the run. That of an earlier run is dropped."""
    run = settings.digest, settings.folder
    if run not in _renderers:
        _renderers.clear()
        change, house_style = read_worker_inputs(settings.tariff_inputs)
        shared = partial(_shared_layout, settings.folder)
        _renderers[run] = LetterRenderer(
            change, house_style, settings.mailing, settings.enclosures, shared
        )
    return _renderers[run]


def _shared_layout(folder: RunFolder, order: PdfOrder) -> Layout:
    """A form is laid out once for the whole run, whichever workers need it."""

    def packed() -> bytes:
        layout = lay_out(order)
        return b"%b\n%b" % (json.dumps(layout.boxes).encode(), layout.pdf)

    boxes, _line_end, pdf = folder.made_once(order.digest(), packed).partition(b"\n")
    return Layout(pdf, {name: Box(*edges) for name, edges in json.loads(boxes).items()})


def _intact_note(folder: RunFolder, index: int) -> Note | None:
    """The note of a batch that was written before, if all its files are as it says.

    Files are not synced one by one, so after a power cut only their content can tell.
    """
    note: Note | None = folder.note(f"batch-{index}")
    if not note:
        return None
    try:
        for name, digest in note["files"].items():
            if sha256((folder.path / name).read_bytes()).hexdigest() != digest:
                return None
    except OSError:
        return None
    return note


class _Batch:
    """The writing of one batch, with the digest of each file written so far."""

    def __init__(self, settings: BatchSettings, renderer: LetterRenderer, index: int) -> None:
        self.settings = settings
        self.renderer = renderer
        self.index = index
        self.files: dict[str, str] = {}
        self.by_post: list[RenderedLetter] = []

    def write(self, entries: list[Recipient]) -> Note:
        # Going stage by stage suits the processor's caches, and saves a quarter of the time.
        impacts = [self.renderer.change.impact_on(*entry) for entry in entries]
        drafts = list(map(self._draft, entries, impacts))
        letters = list(map(self._rendered, drafts))
        records = list(map(self._record, drafts, letters))
        for draft, letter, record in zip(drafts, letters, records, strict=True):
            self._deliver(draft, letter, record)
        if self.by_post:
            parts = iter(self._print())
            records = [
                record if record.by_email else record._replace(sent_as=next(parts))
                for record in records
            ]
        note = {"records": records, "files": self.files}
        self.settings.folder.keep(f"batch-{self.index}", note)
        return note

    def _print(self) -> list[str]:
        """Write the print files, and return the one that each letter by post is in."""
        limit, names = self.settings.mailing.form.limit, []
        for number, (count, content) in enumerate(print_files(self.by_post, limit), 1):
            name = f"print/part-{self.index:04}{f'-{number:03}' if limit else ''}.pdf"
            self._write(name, content)
            names += [name] * count
        return names

    def _require_within_limit(self, letter: RenderedLetter) -> None:
        form = self.settings.mailing.form
        if not form.limit:
            return
        size = len(letter.form.base.content) + len(letter.ending)
        size += sum(len(flyer.for_print) for flyer in letter.form.flyers)
        if 2 * letter.form.sheets > form.limit.pages or size > form.limit.size:
            message = _(
                "letter-too-large-for-service",
                pages=letter.form.pages + sum(flyer.pages for flyer in letter.form.flyers),
                size=size // 1000,
                form=form.id,
                most_pages=form.limit.pages,
                most_size=form.limit.size // 1000,
            )
            message += Remedy.LEAVE_SHEET_OUT()
            raise fault("too-large", self.renderer.change.pricer.tariff.place, message)

    def _draft(self, entry: Recipient, impact: CostImpact) -> _Draft:
        customer, shape = entry
        shape = impact.completed(shape, customer)
        values = personal_values(self.renderer.change, customer, shape, impact)
        return _Draft(customer, shape, impact, values)

    def _rendered(self, draft: _Draft) -> RenderedLetter:
        shape, values = draft.shape, draft.values
        filled = None if self.settings.full_layout else self.renderer.filled(shape, values)
        letter = filled or self.renderer.laid_out(shape, values)
        if not draft.customer.email:
            self._require_within_limit(letter)
        return letter

    def _record(self, draft: _Draft, letter: RenderedLetter) -> LetterRecord:
        customer, impact = draft.customer, draft.impact
        stem = file_stem(customer.file_name)
        is_mailed = customer.email and not self.settings.proofs_only
        return LetterRecord(
            number=customer.number,
            file=f"letters/{stem}.pdf",
            pages=letter.form.pages,
            sheets=letter.form.sheets,
            sha256=letter.sha256,
            # A print file's name is known once all letters are.
            sent_as=f"email/{stem}.eml" if is_mailed else "",
            by_email=bool(customer.email),
            old_cost=str(impact.old.gross),
            new_cost=str(impact.new.gross),
            percent=_as_text(impact.percent),
            old_instalment=_as_text(customer.instalment),
            new_instalment=_as_text(impact.instalment),
            basis=draft.shape.basis,
            laid_out=not letter.is_filled,
            is_replacing=bool(draft.shape.replaces),
        )

    def _deliver(self, draft: _Draft, letter: RenderedLetter, record: LetterRecord) -> None:
        """Write a customer's letter, and their e-mail or their place in the print file."""
        self.settings.folder.write(record.file, [letter.form.base.content + letter.ending])
        self.files[record.file] = record.sha256
        if self.settings.proofs_only:
            return
        if to := draft.customer.email:
            context, dated = self.renderer.context(draft.shape), self.settings.mailing.dated
            self._write(record.sent_as, mail(letter, to, context, draft.values, dated))
        else:
            self.by_post.append(letter)

    def _write(self, name: str, content: bytes) -> None:
        self.settings.folder.write(name, [content])
        self.files[name] = sha256(content).hexdigest()


def _as_text(figure: Decimal | None) -> str | None:
    return None if figure is None else str(figure)
