"""Changes to files: tried out in memory, and then saved all together or not at all."""

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from threading import Lock

from preisblatt.atomic_writing import write_files
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes
from preisblatt.tariff.changes.edits import Edit
from preisblatt.tariff.changes.writing import with_edit
from preisblatt.tariff.loading.loader import LoadedTariff, read_from
from preisblatt.workflow.files.text_file import TextFile
from preisblatt.workflow.project import Project

EARLIER_VERSIONS = Path("vorige-fassungen")
MOMENT = "%Y-%m-%d_%H-%M-%S_%f"  # the names of its folders

_one_at_a_time = Lock()


def folder_for_now() -> Path:
    """Where to keep what is being replaced, under the paths that it had in the project."""
    return EARLIER_VERSIONS / f"{datetime.now():{MOMENT}}"


def stamp_of(content: bytes) -> str:
    return sha256(content).hexdigest()


def changed_meanwhile(path: Path) -> PreisblattError:
    return fault("changed-file", Place(str(path)), _("changed-meanwhile"))


class Draft:
    """New contents for some files. `known` has the contents that the changes start from."""

    def __init__(self, project: Project, known: Mapping[Path, bytes | None] | None = None) -> None:
        self.project = project
        self._before: dict[Path, bytes | None] = dict(known or {})
        self.changed: dict[Path, bytes] = {}
        self.removed: set[Path] = set()

    def copy(self) -> "Draft":
        """A draft that goes on from here, and leaves this one as it is."""
        other = Draft(self.project, self._before)
        other.changed, other.removed = dict(self.changed), set(self.removed)
        return other

    def before(self, path: Path) -> bytes | None:
        """The content before all changes; None for a new file."""
        if path not in self._before:
            self._before[path] = self._on_disk(path)
        return self._before[path]

    def content(self, path: Path) -> bytes:
        return self.changed.get(path, self.before(path) or b"")

    def text(self, path: Path) -> str:
        return TextFile(path, self.content(path)).text

    def put(self, path: Path, content: bytes) -> None:
        self.changed[path] = content
        if content == self.before(path):
            del self.changed[path]

    def remove(self, path: Path) -> None:
        if self.before(path) is not None:
            self.removed.add(path)

    def put_text(self, path: Path, text: str) -> None:
        self.put(path, TextFile(path, self.content(path)).with_text(text))

    def write(self, change: Iterable[Edit]) -> None:
        """Make each edit in the file of its place."""
        for edit in change:
            path = Path(edit.place.file)
            self.put_text(path, with_edit(self.text(path), edit))

    def tariff(self, path: Path) -> LoadedTariff:
        """The tariff as it will be."""
        return read_from(self.project.inputs(path, self.changed))

    def save(self) -> None:
        """Write the changes, unless a file has changed meanwhile. The desk keeps the old ones."""
        with _one_at_a_time:
            for path, content in self._before.items():
                if self._on_disk(path) != content:
                    raise changed_meanwhile(path)
            folder = folder_for_now()
            copies = {
                path: self.project.checked(folder / path)
                for path in (*self.changed, *self.removed)
                if self._before[path] is not None and self.project.is_confined
            }
            kept = {copy: self._before[path] or b"" for path, copy in copies.items()}
            # A link stays a link, and its target changes.
            targets = {Path(os.path.realpath(p)): p for p in self.changed}
            modes = {path: path.stat().st_mode for path in self.changed if path.exists()}
            write_files(kept | {target: self.changed[path] for target, path in targets.items()})
            for path, mode in modes.items():
                with suppress(OSError):
                    path.chmod(mode)
                    copies.get(path, path).chmod(mode)
            for path in self.removed:
                path.unlink()

    def _on_disk(self, path: Path) -> bytes | None:
        return read_bytes(path) if os.path.lexists(self.project.checked(path)) else None
