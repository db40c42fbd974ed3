"""A worker's task: some customers' letters, e-mails and print file."""

import pickle
from dataclasses import dataclass
from datetime import date
from hashlib import sha256
from threading import Lock
from typing import NamedTuple

from preisblatt.notices.customers import Customer
from preisblatt.notices.folder import Folder, file_stem
from preisblatt.notices.impact import Shape
from preisblatt.notices.letter import personal_values
from preisblatt.notices.mail import mail
from preisblatt.notices.press import Letter, Press
from preisblatt.notices.printing import print_file
from preisblatt.notices.source import Source, read_source
from preisblatt.pricing.exact import percent_change


@dataclass(frozen=True)
class Job:
    """All that a worker needs, so that it shares nothing with us but the output folder."""

    digest: str
    source: Source
    dated: date
    sheet: bytes | None
    full_layout: bool
    proofs_only: bool
    folder: Folder


class Record(NamedTuple):
    """One letter. Figures are text, so that it passes through JSON unharmed."""

    number: str
    file: str
    pages: int
    sha256: str
    sent_as: str  # the print file or the e-mail
    by_email: bool
    old_cost: str
    new_cost: str
    percent: str | None
    old_instalment: str | None
    new_instalment: str | None
    basis: str
    laid_out: bool
    sent_sha256: str = ""  # known once the batch is done


_press: dict[str, Press] = {}  # A worker keeps its forms from batch to batch.
_one_at_a_time = Lock()  # A cluster's workers may have threads, which Pango does not bear.


def write_batch(job: Job, index: int, packed: bytes) -> tuple[int, int]:
    """Returns the number of letters, and how many layouts this process has made so far."""
    entries: list[tuple[Customer, Shape]] = pickle.loads(packed)
    with _one_at_a_time:
        if _is_done(job.folder, index):
            return len(entries), 0
        if job.digest not in _press:
            _press.clear()
            _press[job.digest] = Press(*read_source(job.source), job.dated, job.sheet)
        press = _press[job.digest]
        _Batch(job, press, index).write(entries)
        return len(entries), press.layouts


def records(folder: Folder, index: int) -> list[Record]:
    note = folder.note(f"batch-{index}")
    found = (Record(*row) for row in note["records"])
    return [each._replace(sent_sha256=note["files"].get(each.sent_as, "")) for each in found]


def _is_done(folder: Folder, index: int) -> bool:
    """Files are not synced one by one, so after a power cut only their content can tell."""
    note = folder.note(f"batch-{index}")
    try:
        return bool(note) and all(
            sha256((folder.path / name).read_bytes()).hexdigest() == digest
            for name, digest in note["files"].items()
        )
    except OSError:
        return False


class _Batch:
    def __init__(self, job: Job, press: Press, index: int) -> None:
        self.job = job
        self.press = press
        self.index = index
        self.part = f"print/part-{index:04}.pdf"
        self.files: dict[str, str] = {}
        self.by_post: list[Letter] = []

    def write(self, entries: list[tuple[Customer, Shape]]) -> None:
        done = [self._letter(customer, shape) for customer, shape in entries]
        if self.by_post:
            self._write(self.part, [print_file(self.by_post)])
        self.job.folder.keep(f"batch-{self.index}", {"records": done, "files": self.files})

    def _letter(self, customer: Customer, shape: Shape) -> Record:
        impact = self.press.change.impact_on(customer, shape)
        percent = percent_change(impact.new.gross, impact.old.gross)
        values = personal_values(customer, impact, percent)
        filled = None if self.job.full_layout else self.press.filled(shape, values)
        letter = filled or self.press.laid_out(shape, values)
        stem = file_stem(customer.number)
        file, sent_as = f"letters/{stem}.pdf", ""
        self.job.folder.write(file, [letter.form.base.content, letter.ending])
        self.files[file] = letter.sha256
        if customer.email and not self.job.proofs_only:
            sent_as = f"email/{stem}.eml"
            self._write(
                sent_as,
                mail(letter, customer.email, self.press.context(shape), values, self.job.dated),
            )
        elif not self.job.proofs_only:
            sent_as = self.part
            self.by_post.append(letter)
        optional = (percent, customer.instalment, impact.instalment)
        percent_text, old, new = (None if figure is None else str(figure) for figure in optional)
        return Record(
            customer.number,
            file,
            letter.form.pages,
            self.files[file],
            sent_as,
            bool(customer.email),
            str(impact.old.gross),
            str(impact.new.gross),
            percent_text,
            old,
            new,
            shape.basis,
            not filled,
        )

    def _write(self, name: str, parts: list[bytes]) -> None:
        self.job.folder.write(name, parts)
        digest = sha256()
        for part in parts:
            digest.update(part)
        self.files[name] = digest.hexdigest()
