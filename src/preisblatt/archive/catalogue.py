"""The catalogue: a chain of entries in SQLite, each with a folder of plain files."""

import json
import os
import re
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from pathlib import Path
from typing import Any

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.remedies import Remedy

FORMAT = 1
CATALOGUE = "catalogue.sqlite"
PENDING = ".pending"
OWN_NAMES = (CATALOGUE, f"{CATALOGUE}-journal", PENDING)  # all that is no entry
RECORD = "entry.json"
SIGNATURE = "entry.p7s"
SUMS = "SHA256SUMS"

_SCHEMA = """CREATE TABLE entries (
    number INTEGER PRIMARY KEY, folder TEXT NOT NULL, record TEXT NOT NULL, digest TEXT NOT NULL)"""
_LITTER = ("thumbs.db", "ehthumbs.db", "desktop.ini", ".ds_store", ".directory")
_PATIENCE = 600  # seconds to wait for another writer


@dataclass(frozen=True)
class ArchiveEntry:
    """A row of the catalogue. `text` is the signed record, as JSON."""

    number: int
    folder: str
    text: str
    digest: str

    @cached_property
    def record(self) -> dict[str, Any]:
        """The facts that the entry states; none if its text is damaged, which `verify` reports."""
        try:
            record = json.loads(self.text)
        except (ValueError, TypeError):
            return {}
        return record if isinstance(record, dict) else {}

    @property
    def kind(self) -> str:
        return str(self.record.get("kind"))

    @property
    def created_on(self) -> date:
        """The day of signing, in this machine's time zone."""
        return datetime.fromisoformat(self.record["created"]).astimezone().date()


class Catalogue:
    """An open archive: its folder, and the database that lists its entries."""

    def __init__(self, path: Path, database: sqlite3.Connection) -> None:
        self.path = path
        self.database = database

    @property
    def place(self) -> Place:
        return Place(str(self.path / CATALOGUE))

    def entries(self, kind: str | None = None) -> list[ArchiveEntry]:
        """The entries, oldest first: all, or those of one kind."""
        rows = self.database.execute(
            "SELECT number, folder, record, digest FROM entries ORDER BY number"
        )
        entries = [
            ArchiveEntry(number, str(folder), str(record), str(digest))
            for number, folder, record, digest in rows
        ]
        if kind is None:
            return entries
        return [entry for entry in entries if entry.kind == kind]

    def entry(self, number: int) -> ArchiveEntry:
        for entry in self.entries():
            if entry.number == number:
                return entry
        raise fault("no-entry", self.place, _("no-such-entry", number=number))

    def folder_of(self, entry: ArchiveEntry) -> Path:
        """The folder that holds an entry's files.

        A writer that was killed just after its commit has left the folder where it built it.
        """
        name = re.sub(r"[/\\:\0]|^\.", "_", entry.folder)  # It must not lead out of the archive.
        final, pending = self.path / name, self.path / PENDING / name
        return pending if pending.exists() and not final.exists() else final

    @contextmanager
    def writing(self) -> Iterator[None]:
        """A transaction for one writer at a time. An entry exists from its commit on."""
        self.database.execute("BEGIN IMMEDIATE")
        try:
            if not _stored_format(self.database):
                self.database.execute(_SCHEMA)
                self.database.execute(f"PRAGMA user_version = {FORMAT}")
            self._settle()
            before = self.entries()
            try:
                yield
            except BaseException:
                self._drop_pending(before)
                raise
            self.database.execute("COMMIT")
        finally:
            self.database.rollback()
        self._move_into_place(self.entries())

    def insert(self, entry: ArchiveEntry) -> None:
        values = entry.number, entry.folder, entry.text, entry.digest
        self.database.execute("INSERT INTO entries VALUES (?, ?, ?, ?)", values)

    def _settle(self) -> None:
        """Finish or remove what an interrupted writer has left."""
        entries = self.entries()
        self._move_into_place(entries)
        self._drop_pending(entries)

    def _move_into_place(self, entries: list[ArchiveEntry]) -> None:
        for folder in map(self.folder_of, entries):
            if folder.parent != self.path:
                with suppress(OSError):  # The entry is whole where it is; a later writer moves it.
                    folder.rename(self.path / folder.name)
                    sync_folder(self.path)

    def _drop_pending(self, entries: list[ArchiveEntry]) -> None:
        committed = {entry.folder for entry in entries}
        for folder in (self.path / PENDING).glob("*"):
            if folder.name not in committed:
                shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def opened(path: Path, create: bool = False) -> Iterator[Catalogue]:
    """The catalogue of the archive at `path`."""
    file = path / CATALOGUE
    place = Place(str(file))
    with failures_as_findings(file):
        if create:
            path.mkdir(parents=True, exist_ok=True)
        elif not file.is_file():
            raise no_archive(path)
        with closing(sqlite3.connect(file, timeout=_PATIENCE, isolation_level=None)) as database:
            database.text_factory = lambda raw: raw.decode(errors="replace")
            version = _stored_format(database)
            if version > FORMAT:
                message = _("format-too-new", version=version, known=FORMAT)
                raise fault("newer-format", place, message)
            if not version and not create:
                raise no_archive(path)
            yield Catalogue(path, database)


@contextmanager
def failures_as_findings(file: Path) -> Iterator[None]:
    """A failure of the disk or the database becomes a finding."""
    try:
        yield
    except (sqlite3.Error, OSError) as problem:
        cause = getattr(problem, "strerror", None) or problem
        message = _("archive-not-accessible", cause=cause)
        failed_file = getattr(problem, "filename", None) or str(file)
        raise fault("archive-failed", Place(failed_file), message) from None


def _stored_format(database: sqlite3.Connection) -> int:
    """The catalogue's format number; 0 before the first entry."""
    [version] = database.execute("PRAGMA user_version").fetchone()
    return int(version)


def no_archive(path: Path) -> PreisblattError:
    message = _("no-archive-here")
    if entry_folders(path):
        message = _("catalogue-missing") + Remedy.REBUILD_CATALOGUE()
    return fault("no-archive", Place(str(path)), message)


def entry_folders(path: Path) -> dict[Path, int]:
    """The folders in `path` that hold an entry's record, in order, each with its number."""
    records = sorted(path.glob(f"{'[0-9]' * 6}-*/{RECORD}"))
    return {record.parent: int(record.parent.name[:6]) for record in records}


def is_litter(path: Path | str) -> bool:
    """Whether a file is one that Windows or macOS leaves in each folder that it shows."""
    name = os.path.basename(path).casefold()  # noqa: PTH119, as Path would intern each name
    return name in _LITTER or name.startswith("._")


def sync_folder(path: Path) -> None:
    """Flush a folder's list of files to the disk."""
    with suppress(OSError):  # Windows cannot open a folder, and needs no such call.
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
