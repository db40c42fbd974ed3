"""Making the catalogue anew from the entries' folders."""

from hashlib import sha256
from pathlib import Path

from preisblatt.archive.catalogue import (
    CATALOGUE,
    PENDING,
    RECORD,
    SIGNATURE,
    ArchiveEntry,
    entry_folders,
    no_archive,
    opened,
)
from preisblatt.archive.chain import breaks
from preisblatt.archive.stored_files import missing_file
from preisblatt.findings import Findings, PreisblattError
from preisblatt.reading.text import read_bytes


def rebuild(path: Path) -> int:
    """List each entry that the catalogue lacks at its end. Returns how many there were.

    No row is changed or removed, and nothing is listed unless the whole chain holds.
    """
    if not entry_folders(path) and not (path / CATALOGUE).is_file():
        raise no_archive(path)
    is_lost = not (path / CATALOGUE).is_file()
    with opened(path, create=True) as catalogue:
        if is_lost:
            _move_up_signed_drafts(path)
        with catalogue.writing():
            listed = catalogue.entries()
            last = listed[-1].number if listed else 0
            folders = entry_folders(path).items()
            lacking = [_entry_in(folder, number) for folder, number in folders if number > last]
            Findings(breaks(catalogue, [*listed, *lacking])).raise_errors()
            for entry in lacking:
                catalogue.insert(entry)
    return len(lacking)


def _move_up_signed_drafts(path: Path) -> None:
    """A writer that was killed just after its commit has left a whole entry among the drafts."""
    for folder in entry_folders(path / PENDING):
        if (folder / SIGNATURE).is_file():
            folder.rename(path / folder.name)


def _entry_in(folder: Path, number: int) -> ArchiveEntry:
    if not (folder / SIGNATURE).is_file():
        raise PreisblattError(missing_file(folder / SIGNATURE))
    record, signature = read_bytes(folder / RECORD), read_bytes(folder / SIGNATURE)
    digest = sha256(record + signature).hexdigest()
    return ArchiveEntry(number, folder.name, record.decode(errors="replace"), digest)
