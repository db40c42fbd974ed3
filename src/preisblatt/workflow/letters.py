"""Writing a price change's letters, finding them again, and telling whether they still fit."""

import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from preisblatt.archive.runs_and_documents import MANIFEST, REJECTED, SENT, FinishedRun
from preisblatt.archive.stored_files import hash_of
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.notices.run.list_report import Listener
from preisblatt.notices.run.notice_run import NoticeRun, RunOptions
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.notices.run.run_origin import RunOrigin, origin_of
from preisblatt.steps.origins import letters_origin
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.project import Project, is_archive
from preisblatt.workflow.yearly_change import Standing, YearlyChange


def letter_run(
    project: Project, tariff: LoadedTariff, customers: Path, options: RunOptions, listener: Listener
) -> NoticeRun:
    """A run that is ready to be checked or written, unless the tariff contradicts the archive."""
    past = ArchivedPast(project, tariff)
    history = past.contradictions(options.on, as_errors=True)
    history.raise_errors()
    listener.report(list(history))
    if stored := project.stored_list(tariff.id, options.on):
        options = replace(options, stored_list=hash_of(stored))
    return NoticeRun(tariff, customers, options, listener, past.of_change(options.on))


@dataclass(frozen=True)
class WrittenLetters:
    """A finished run of letters or proofs, beside the change as it is now."""

    change: YearlyChange
    folder: Path
    facts: dict[str, Any]  # its run.json
    rows_chosen: ListOptions | None = None  # what the user has since said of the list's rows

    @cached_property
    def _origin(self) -> RunOrigin | None:
        return origin_of(RunFolder(self.folder))

    @cached_property
    def standing(self) -> Standing:
        change, origin = self.change, self._origin
        if not has_the_prices(self.facts, change) or self._has_a_later_list():
            return "wrong"
        if not origin or not change.checked[0]:
            return "current"
        has_other_texts = origin.letters not in (None, letters_origin(change.tariff, change.day))
        has_other_list = self.list_file and hash_of(self.list_file) != origin.customers
        return "outdated" if has_other_texts or has_other_list or self.has_other_rows else "current"

    @property
    def list_file(self) -> Path | None:
        """The list that it was written from, if that is still there."""
        path = Path(self._origin.list_file or "") if self._origin else Path()
        return path if path.is_file() and self.change.project.may_use(path) else None

    @property
    def options(self) -> Sequence[str]:
        """Those of `notices` that write them again. Version 0.1.0 noted only the choice of rows."""
        if not (origin := self._origin):
            return ()
        rows = RunOptions(self.change.day, self.folder, reading=origin.rows)
        return origin.options or list(rows.as_arguments())

    @property
    def has_other_rows(self) -> bool:
        return bool(self._origin and self.rows_chosen not in (None, self._origin.rows))

    @property
    def is_uncertain(self) -> bool:
        """Version 0.1.0 noted only the tariff's files as a whole. Have these changed?"""
        origin = self._origin
        if not origin or origin.letters or not self.change.checked[0]:
            return False
        return origin.tariff != self.change.tariff.inputs.snapshot().digest

    def _has_a_later_list(self) -> bool:
        """Whether another list than the run's has been stored for the change since."""
        stored, origin = self.change.customer_list, self._origin
        if not stored or self.change.list_digest == self.facts.get("list"):
            return False
        if origin and origin.letters:
            return self.change.list_digest != origin.stored_list
        return stored.stat().st_mtime_ns > self.finished  # Version 0.1.0 did not note it.

    @property
    def finished(self) -> int:
        return (self.folder / MANIFEST).stat().st_mtime_ns

    @cached_property
    def number_among_runs(self) -> int:
        """Its place among the change's archived runs, from 1 on; or the next that is free."""
        own, runs = hash_of(self.folder / MANIFEST), self.change.past.runs_on(self.change.day)
        digests = [run.entry.record["content"] for run in runs]
        return digests.index(own) + 1 if own in digests else len(digests) + 1

    @property
    def is_archived(self) -> bool:
        return self.number_among_runs <= len(self.change.past.runs_on(self.change.day))

    @property
    def is_sending_unsigned(self) -> bool:
        """Whether the run is archived, but not what has become of its e-mails since."""
        record = hash_of(self.folder / SENT)
        if not record or not self.is_archived:
            return False
        run = self.change.past.runs_on(self.change.day)[self.number_among_runs - 1]
        return record != self.change.past.sendings[run.entry.number].record.get("sent")

    @property
    def has_rejected_rows(self) -> bool:
        return (self.folder / REJECTED).is_file()


def has_the_prices(run_facts: Mapping[str, Any], change: YearlyChange) -> bool:
    """The first runs do not say which prices they have."""
    if change.tariff.has_errors:
        return True  # Nothing can be compared, and the check says why.
    return bool(change.prices_digests) and run_facts.get("prices") in (None, *change.prices_digests)


def newest_run(change: YearlyChange, rows_chosen: ListOptions | None) -> WrittenLetters | None:
    """The newest finished run, in the usual folder or wherever `notices --out` has put it."""
    folders = {change.letters_folder}
    for pattern in ("*/run.json", "*/*/run.json", "output/*/*/run.json"):
        folders.update(path.parent for path in Path().glob(pattern))
    own = (folder for folder in folders if not is_archive(folder.parent))
    runs = filter(None, (run_in(folder, change, rows_chosen) for folder in own))
    return max(
        (run for run in runs if not run.facts["sample"]), key=lambda run: run.finished, default=None
    )


def run_in(
    folder: Path, change: YearlyChange, rows_chosen: ListOptions | None = None
) -> WrittenLetters | None:
    """The finished run or proofs for the change in `folder`."""
    files = [folder / "run.json", folder / MANIFEST]  # The manifest is written last.
    if not all(map(change.project.may_use, files)):
        return None
    with suppress(OSError, ValueError, KeyError, TypeError):
        facts = json.loads(files[0].read_bytes())
        is_ours = (facts["tariff"], facts["on"]) == (change.tariff.id, str(change.day))
        if is_ours and "sample" in facts and files[1].is_file():
            return WrittenLetters(change, folder, facts, rows_chosen)
    return None


def beside_its_tariff(
    project: Project, folder: Path, paths: Iterable[Path]
) -> tuple[WrittenLetters | None, list[Path]]:
    """The run in `folder` beside the tariff that fits it best, and the unreadable files."""
    facts = FinishedRun.read(folder).facts
    day = date.fromisoformat(facts["on"])
    compared, unreadable = [], []
    for path in paths:
        tariff = project.load_or_none(path)
        if tariff and tariff.id != facts["tariff"]:
            continue
        if not tariff or tariff.has_errors:
            unreadable.append(path)
        elif tariff.covers(day):
            compared.append(WrittenLetters(YearlyChange(project, tariff, day), folder, facts))
    best_first = ("current", "outdated", "wrong")  # A draft may have the same id as the tariff.
    best = min(compared, key=lambda letters: best_first.index(letters.standing), default=None)
    return best, unreadable
