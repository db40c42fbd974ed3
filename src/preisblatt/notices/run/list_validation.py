"""Checking the whole list before anything is written.

The rows are only read here, and cut into batches. The workers check them; else they would all wait
while one process did.
"""

import pickle
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple, TypeVar

from preisblatt.findings import Finding
from preisblatt.notices.customers.list_survey import ListSurvey, RowTies
from preisblatt.notices.letter.forms import EnvelopeForm
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.run.batch_validation import (
    AssumedRow,
    BatchNotes,
    BatchValidator,
    Recipient,
    ValidatedBatch,
    packed_up,
    unpacked,
)
from preisblatt.notices.run.collecting import by_letter, collected
from preisblatt.notices.run.earlier_letters import EarlierLetters
from preisblatt.notices.run.list_judgement import ListJudgement
from preisblatt.notices.run.spool import Spool, Spooled
from preisblatt.notices.run.worker_inputs import WorkerInputs
from preisblatt.steps.workers import Task, Workers

T = TypeVar("T")


class _WaitingBatch(NamedTuple):
    """A checked batch that waits to be written."""

    recipients: Spooled
    stems: str  # their files' names, with spaces between


class ListValidation:
    """The checked customer list: its good rows in batches, and the findings on the rest."""

    def __init__(self, spool: Spool, batch_size: int, warnings_listed: int) -> None:
        self.spool = spool
        self._warnings_listed = warnings_listed  # of each kind
        self._batch_size = batch_size
        self.unchecked: list[Spooled] = []
        self.rows = 0
        self._batches: list[_WaitingBatch] = []
        self.count = 0
        self.by_email = 0
        self.networks: set[str | None] = set()  # that have a recipient
        self.rejected: list[tuple[str, Finding]] = []
        self.warnings: list[Finding] = []
        self.warning_counts: Counter[str] = Counter()
        self.assumed: list[AssumedRow] = []
        self.judgement = ListJudgement()

    @property
    def batch_count(self) -> int:
        return len(self._batches)

    def read(self, survey: ListSurvey) -> None:
        """Cut the list into batches."""
        for rows in _in_groups(survey.rows(), self._batch_size):
            packed = pickle.dumps([(row.place.line, row.cells) for row in rows])
            self.unchecked.append(self.spool.put(packed))
            self.rows += len(rows)

    def check(
        self,
        survey: ListSurvey,
        tariff_inputs: WorkerInputs,
        form: EnvelopeForm,
        earlier: EarlierLetters,
        workers: Workers,
    ) -> None:
        """Have the workers check the batches.

        No row is checked while the user has something to decide about the list as a whole.
        """
        if survey.faults():
            return
        checker = BatchValidator(tariff_inputs, survey.customers.file, survey.reader(), form)
        ties = survey.ties()
        tasks = (_task(self.spool.get(rows), checker, ties, earlier) for rows in self.unchecked)
        for checked in workers.in_order(checker.check, tasks):
            self._add(checked)

    def collect(self) -> None:
        """Give one letter to the contracts that share customer number and recipient."""
        self._keep_only(collected(partial(self._recipients_in, self._batches)))

    def keep_proofs(self, count: int) -> None:
        """Keep only `count` letters, for proofs."""
        self._keep_only(_proofs(by_letter(self.recipients()), count))

    def _keep_only(self, letters: Iterable[list[Recipient]]) -> None:
        self._batches = []
        self.count = 0
        self.by_email = 0
        self.networks = set()
        for group in _in_groups(letters, self._batch_size):
            self._add(packed_up([entry for letter in group for entry in letter], BatchNotes()))

    def batch(self, index: int) -> bytes:
        """A batch's packed recipients. Batches count from 1."""
        return self.spool.get(self._batches[index - 1].recipients)

    def stems(self) -> Iterator[str]:
        """Each letter's file name, without its ending."""
        for batch in self._batches:
            yield from batch.stems.split()

    def recipients(self) -> Iterator[Recipient]:
        return self._recipients_in(self._batches)

    def _recipients_in(self, batches: list[_WaitingBatch]) -> Iterator[Recipient]:
        for batch in batches:
            yield from pickle.loads(self.spool.get(batch.recipients))

    def _add(self, checked: ValidatedBatch) -> None:
        if checked.stems:
            self._batches.append(_WaitingBatch(self.spool.put(checked.packed), checked.stems))
            self.count += len(checked.stems.split())
            self.by_email += checked.by_email
            self.networks |= checked.networks
        self.note(checked.notes)

    def note(self, notes: BatchNotes) -> None:
        self.assumed += notes.assumed
        self.judgement.merge(notes.judgement)
        for number, finding in notes.findings:
            if finding.severity == "error":
                self.rejected.append((number, finding))
                continue
            self.warning_counts[finding.code] += 1
            if self.warning_counts[finding.code] <= self._warnings_listed:
                self.warnings.append(finding)

    def warn(self, finding: Finding) -> None:
        """Of the list as a whole. It comes before the rows' warnings, and is never left out."""
        self.warning_counts[finding.code] += 1
        self.warnings.insert(0, finding)


def _task(packed: bytes, checker: BatchValidator, ties: RowTies, earlier: EarlierLetters) -> Task:
    """The task for a batch of rows: the rows, and what ties them to other rows and letters."""
    if not any(ties) and not earlier.by_number:
        return packed, ties, earlier
    rows = {row.place.line or 0: row for row in unpacked(packed, checker.file)}
    numbers = map(checker.reader.number_in, rows.values())
    return packed, ties.within(rows), earlier.of_numbers(numbers)


def _proofs(letters: Iterator[list[Recipient]], count: int) -> list[list[Recipient]]:
    """As many different kinds of letter as `count` allows. Collected ones are one kind."""
    kinds: dict[LetterShape | None, list[Recipient]] = {}
    others: list[list[Recipient]] = []
    for letter in letters:
        kind = None if letter[1:] else letter[0][1]
        if kind not in kinds:
            kinds[kind] = letter
        elif len(others) < count:
            others.append(letter)
    return [*kinds.values(), *others][:count]


def _in_groups(items: Iterable[T], size: int) -> Iterator[list[T]]:
    remaining = iter(items)
    while group := list(islice(remaining, size)):
        yield group
