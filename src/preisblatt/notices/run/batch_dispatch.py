"""Handing the checked batches to the workers, and gathering what they report."""

from collections import deque
from collections.abc import Iterator

from preisblatt.documents.exports.csv_file import csv_lines
from preisblatt.notices.pdf.letter_renderer import LAYOUTS_A_LIFE
from preisblatt.notices.run.batch_writing import BatchSettings, write_batch
from preisblatt.notices.run.list_validation import ListValidation
from preisblatt.notices.run.reports import MANIFEST_HEADER, Tally
from preisblatt.notices.run.spool import Spooled
from preisblatt.steps.progress import Advance
from preisblatt.steps.workers import Task, Workers


class BatchDispatch:
    """The writing of all batches, with their tally and their lines of the manifest."""

    def __init__(self, settings: BatchSettings, validation: ListValidation) -> None:
        self.tally = Tally()
        self._settings = settings
        self._validation = validation
        self._waiting = deque(range(1, validation.batch_count + 1))
        self._manifest: dict[int, Spooled] = {}
        self._workers_worn_out = False

    def run(self, workers: Workers, advance: Advance) -> None:
        """Have every batch written, and tell `advance` the number of letters in each.

        The workers end here, so that none writes once the folder is free for another run.
        """
        while self._waiting:
            self._workers_worn_out = False
            with workers:
                for _position, done in workers.as_done(write_batch, self._tasks()):
                    # A cluster renews its own workers.
                    if done.layouts > LAYOUTS_A_LIFE and not workers.scheduler:
                        self._workers_worn_out = True
                    self._manifest[done.batch] = self._validation.spool.put(done.manifest)
                    self.tally.merge(done.tally)
                    advance(done.tally.letters)

    def manifest(self) -> Iterator[bytes]:
        """The manifest's content, in the order of the list."""
        yield from csv_lines(MANIFEST_HEADER, ())
        for index in sorted(self._manifest):
            yield self._validation.spool.get(self._manifest[index])

    def _tasks(self) -> Iterator[Task]:
        while self._waiting and not self._workers_worn_out:
            index = self._waiting.popleft()
            yield self._settings, index, self._validation.batch(index)
