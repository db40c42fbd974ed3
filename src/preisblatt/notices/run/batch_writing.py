"""A worker's task: some customers' letters, e-mails and print file."""

import json
import pickle
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from hashlib import sha256
from threading import Lock
from typing import Any, NamedTuple

from preisblatt.documents.rendering.pdf import Box, Layout, PdfOrder, lay_out
from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.notices.letter.content import Mailing
from preisblatt.notices.pdf.letter_renderer import LetterRenderer, RenderedLetter
from preisblatt.notices.pdf.print_file import print_files
from preisblatt.notices.run.batch_validation import Recipient
from preisblatt.notices.run.delivery_points_file import delivery_points_file
from preisblatt.notices.run.email_file import mail
from preisblatt.notices.run.kept_layouts import KeptLayouts
from preisblatt.notices.run.letter_making import LetterMaker, MadeLetter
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
    layouts: KeptLayouts


class WrittenBatch(NamedTuple):
    """What a worker reports of a finished batch."""

    batch: int
    tally: Tally
    manifest: bytes  # the batch's lines
    layouts: int  # that this process has made so far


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
        shared = partial(_shared_layout, settings.layouts)
        _renderers[run] = LetterRenderer(
            change, house_style, settings.mailing, settings.enclosures, shared
        )
    return _renderers[run]


def _shared_layout(kept: KeptLayouts, order: PdfOrder) -> Layout:
    """A form is laid out once for the whole run, whichever workers need it."""

    def packed() -> bytes:
        layout = lay_out(order)
        return b"%b\n%b" % (json.dumps(layout.boxes).encode(), layout.pdf)

    boxes, _line_end, pdf = kept.made_once(order, packed).partition(b"\n")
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

    def write(self, entries: list[Recipient]) -> Note:
        settings = self.settings
        maker = LetterMaker(self.renderer, settings.tariff_inputs, settings.full_layout)
        letters = maker.letters(entries)
        by_post = [letter.rendered for letter in letters if not letter.customer.email]
        for rendered in by_post:
            self._require_within_limit(rendered)
        parts = iter([] if settings.proofs_only else self._print(by_post))
        records: list[LetterRecord] = []
        for letter in letters:
            sent_as = self._mail(letter) if letter.customer.email else next(parts, "")
            records += self._records(letter, sent_as)
        note = {"records": records, "files": self.files}
        self.settings.folder.keep(f"batch-{self.index}", note)
        return note

    def _print(self, letters: list[RenderedLetter]) -> list[str]:
        """Write the print files, and return the one that each letter by post is in."""
        limit, names = self.settings.mailing.form.limit, []
        for number, (count, content) in enumerate(print_files(letters, limit), 1):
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

    def _records(self, letter: MadeLetter, sent_as: str) -> Iterator[LetterRecord]:
        """Write the letter's file, and give a record for each of its contracts."""
        rendered, file = letter.rendered, f"letters/{file_stem(letter.customer.file_name)}.pdf"
        self.settings.folder.write(file, [rendered.form.base.content + rendered.ending])
        self.files[file] = digest = rendered.sha256
        for position, (customer, shape, impact, _change) in enumerate(letter.contracts):
            yield LetterRecord(
                number=customer.number,
                file=file,
                pages=rendered.form.pages,
                sheets=rendered.form.sheets,
                sha256=digest,
                sent_as=sent_as,
                by_email=bool(customer.email),
                old_cost=str(impact.old.gross),
                new_cost=str(impact.new.gross),
                percent=_as_text(impact.percent),
                old_instalment=_as_text(customer.instalment),
                new_instalment=_as_text(impact.instalment),
                basis=shape.basis,
                laid_out=not rendered.is_filled,
                is_replacing=bool(shape.replaces),
                is_further=bool(position),
            )

    def _mail(self, letter: MadeLetter) -> str:
        """Write the e-mail, and return its file's name."""
        customer, dated = letter.customer, self.settings.mailing.dated
        if self.settings.proofs_only or not customer.email:
            return ""
        table = delivery_points_file(letter.contracts, dated) if letter.contracts[1:] else None
        name = f"email/{file_stem(customer.file_name)}.eml"
        context, values = letter.context(), letter.values
        self._write(name, mail(letter.rendered, customer.email, context, values, dated, table))
        return name

    def _write(self, name: str, content: bytes) -> None:
        self.settings.folder.write(name, [content])
        self.files[name] = sha256(content).hexdigest()


def _as_text(figure: Decimal | None) -> str | None:
    return None if figure is None else str(figure)
