"""Changes to files: tried out in memory, and then saved all together or not at all."""

import os
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from threading import Lock

from preisblatt.atomic_writing import write_files
from preisblatt.desk.files.text_file import TextFile
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.reading.text import read_bytes
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.loader import LoadedTariff, read_from

EARLIER_VERSIONS = Path("vorige-fassungen")

_one_at_a_time = Lock()


def inside(path: Path) -> Path:
    """`path`, if it lies in the project once all links are followed."""
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(".")):
        message = "Dieser Pfad führt aus dem Projektordner hinaus und wird deshalb nicht verwendet."
        raise fault("outside-folder", Place(str(path)), message)
    return path


def project_inputs(tariff: Path, unsaved: Mapping[Path, bytes] | None = None) -> InputFiles:
    """A tariff's files, none of which can lie outside the project."""
    inside(tariff.parent)
    return InputFiles(inside(tariff), unsaved=unsaved)


def stamp_of(content: bytes) -> str:
    return sha256(content).hexdigest()


def changed_meanwhile(path: Path) -> PreisblattError:
    message = (
        "Die Datei wurde inzwischen an anderer Stelle geändert. Damit nichts verloren geht, wurde "
        "nicht gespeichert."
    )
    return fault("changed-file", Place(str(path)), message)


class Draft:
    """New contents for some files. `known` has the contents that the changes start from."""

    def __init__(self, known: Mapping[Path, bytes | None] | None = None) -> None:
        self._before: dict[Path, bytes | None] = dict(known or {})
        self.changed: dict[Path, bytes] = {}

    def before(self, path: Path) -> bytes | None:
        """The content before all changes; None for a new file."""
        if path not in self._before:
            self._before[path] = _on_disk(path)
        return self._before[path]

    def content(self, path: Path) -> bytes:
        return self.changed.get(path, self.before(path) or b"")

    def text(self, path: Path) -> str:
        return TextFile(path, self.content(path)).text

    def put(self, path: Path, content: bytes) -> None:
        self.changed[path] = content
        if content == self.before(path):
            del self.changed[path]

    def put_text(self, path: Path, text: str) -> None:
        self.put(path, TextFile(path, self.content(path)).with_text(text))

    def tariff(self, path: Path) -> LoadedTariff:
        """The tariff as it will be."""
        return read_from(project_inputs(path, self.changed))

    def save(self) -> None:
        """Write the changes and keep what they replace, unless another has changed a file."""
        with _one_at_a_time:
            for path, content in self._before.items():
                if _on_disk(path) != content:
                    raise changed_meanwhile(path)
            moment = f"{datetime.now():%Y-%m-%d_%H-%M-%S_%f}"
            copies = {
                path: inside(EARLIER_VERSIONS / moment / path)
                for path in self.changed
                if self._before[path] is not None
            }
            kept = {copy: self._before[path] or b"" for path, copy in copies.items()}
            # A link stays a link, and its target changes.
            targets = {Path(os.path.realpath(p)): p for p in self.changed}
            modes = {path: path.stat().st_mode for path in copies}
            write_files(kept | {target: self.changed[path] for target, path in targets.items()})
            for path, mode in modes.items():
                with suppress(OSError):
                    path.chmod(mode)
                    copies[path].chmod(mode)


def _on_disk(path: Path) -> bytes | None:
    return read_bytes(path) if os.path.lexists(inside(path)) else None
