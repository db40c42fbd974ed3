"""Reading an entry's files, each against its listed hash."""

import os
from collections.abc import Iterator
from hashlib import file_digest, sha256
from pathlib import Path

from preisblatt.archive.catalogue import SUMS, ArchiveEntry, Catalogue, failures_as_findings
from preisblatt.findings import Finding, Place, PreisblattError, error
from preisblatt.i18n import _

_UNSAFE_CHARACTERS = frozenset("\\:\0\n")
_UNSAFE_PATH_PARTS = frozenset({"", ".", ".."})


def file_of(catalogue: Catalogue, entry: ArchiveEntry, name: str) -> bytes:
    """A stored file, checked against the entry's list of hashes."""
    folder = catalogue.folder_of(entry)
    if not (folder / name).is_file() or not (folder / SUMS).is_file():
        raise PreisblattError(missing_file(folder / name))
    with failures_as_findings(folder):
        content = (folder / name).read_bytes()
        is_listed = (sha256(content).hexdigest(), name) in listed_files(folder)
        if is_listed and hash_of(folder / SUMS) == entry.record.get("files"):
            return content
    raise PreisblattError(changed_file(folder / name))


def hash_of(path: Path | str) -> str | None:
    """A file's SHA-256 hash; None if there is no such file."""
    if not os.path.isfile(path):  # noqa: PTH113, as Path would intern every letter's name
        return None
    with open(path, "rb") as file:  # noqa: PTH123
        return file_digest(file, "sha256").hexdigest()


def changed_file(path: Path | str) -> Finding:
    """The error for an archived file whose content has changed."""
    return error("changed-file", Place(str(path)), _("file-not-as-archived"))


def missing_file(path: Path | str) -> Finding:
    """The error for an archived file that is gone."""
    return error("missing-file", Place(str(path)), _("archived-file-gone"))


def listed_files(folder: Path) -> Iterator[tuple[str, str]]:
    """Each hash with its file's name. A name that leads out of the folder is passed over."""
    if not (folder / SUMS).is_file():
        return
    with (folder / SUMS).open(encoding="utf-8", errors="replace", newline="\n") as sums:
        for line in sums:
            digest, _gap, name = line.rstrip("\n").partition("  ")
            if is_inside(name):
                yield digest, name


def is_inside(name: str) -> bool:
    """Whether a file name stays within its folder on every system, and fits on one line."""
    if not _UNSAFE_CHARACTERS.isdisjoint(name):
        return False
    return _UNSAFE_PATH_PARTS.isdisjoint(name.split("/"))
