"""The folder of a run. Every file in it appears whole or not at all."""

import json
import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from threading import get_native_id
from typing import Any

from preisblatt.archive.runs_and_documents import REPORTS
from preisblatt.file_lock import locked
from preisblatt.file_names import is_a_device
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.remedies import Remedy

MANIFEST = "manifest.csv"
RESULTS = (MANIFEST, *REPORTS)
POST_FILE = "nachversand"  # in `print`, for those whom their e-mail has not reached
FOLDERS = ("letters", "email", "print")
_UNSAFE = re.compile("^[^A-Za-z0-9]|[^A-Za-z0-9._-]")


def file_stem(number: str) -> str:
    """A customer number as a file name on any system. No two numbers share one."""
    escaped = _UNSAFE.sub(_escape, number)
    return re.sub("^.", _escape, escaped) if is_a_device(escaped) else escaped


def _escape(character: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in character[0].encode())


@dataclass(frozen=True)
class RunFolder:
    """A run's output folder. Its own notes, lock and drafts lie in `.run`."""

    path: Path

    @property
    def _own(self) -> Path:
        return self.path / ".run"

    def write(self, name: str, parts: Iterable[bytes]) -> None:
        """Write a file as a draft, and then move it into place."""
        draft = f"{self.path}/.run/drafts/{os.getpid()}-{get_native_id()}-{name.replace('/', '-')}"
        try:
            with open(draft, "wb") as file:  # noqa: PTH123, as Path costs a tenth of a letter
                file.writelines(parts)
            os.replace(draft, f"{self.path}/{name}")  # noqa: PTH105
        except BaseException:
            with self.failures(name):
                Path(draft).unlink(missing_ok=True)
                raise

    @contextmanager
    def failures(self, name: str = "") -> Iterator[None]:
        """Turn a failure to write into an error that names the file."""
        try:
            yield
        except OSError as problem:
            message = _("writing-failed", cause=problem.strerror or problem)
            message += Remedy.CARRY_ON()
            raise fault("write-failed", Place(str(self.path / name)), message) from None

    def note(self, name: str) -> Any:
        """What `keep` stored, or None."""
        try:
            return json.loads((self._own / f"{name}.json").read_bytes())
        except (OSError, ValueError):
            return None

    def keep(self, name: str, data: object) -> None:
        """Store `data` as one of the run's own notes."""
        self.write(f".run/{name}.json", [json.dumps(data).encode()])

    @contextmanager
    def claimed(self) -> Iterator[None]:
        """Lock the folder against other runs."""
        with ExitStack() as lock:
            with self.failures():
                lock.enter_context(locked(self._own / "lock", self.path))
                shutil.rmtree(self._own / "drafts", ignore_errors=True)
                (self._own / "drafts").mkdir(exist_ok=True)
            try:
                yield
            finally:
                shutil.rmtree(self._own / "drafts", ignore_errors=True)

    def strangers(self) -> list[Path]:
        """What a run would mix with or overwrite."""
        files = (self.path / name for name in RESULTS)
        folders = (self.path / name for name in FOLDERS)
        existing = [file for file in files if file.exists()]
        in_use = [folder for folder in folders if folder.is_dir() and any(folder.iterdir())]
        return existing + in_use

    def begin(self, state: object, stems: Iterable[str]) -> None:
        """Note a new run's state and its letters' names, by which `clear` finds them."""
        self.write(".run/stems", (f"{stem}\n".encode() for stem in stems))
        self.keep("state", state)

    def make_folders(self, names: Iterable[str]) -> None:
        with self.failures():
            for name in names:
                (self.path / name).mkdir(exist_ok=True)

    def clear(self, set_aside: Path | None = None) -> None:
        """Remove what the earlier run wrote, and nothing else. The manifest goes first.

        The record of what was sent stays, so that nobody gets a second e-mail unasked.

        Of a finished run, the files are moved to `set_aside`, if that is given.
        """
        set_aside = set_aside if (self.path / MANIFEST).is_file() else None
        with self.failures():
            for path in self._written():
                if set_aside and path.is_file() and path.parent != self._own:
                    target = set_aside / path.relative_to(self.path)
                    target.parent.mkdir(parents=True, exist_ok=True)
                    shutil.move(path, target)
                path.unlink(missing_ok=True)

    def _written(self) -> Iterator[Path]:
        yield from (self.path / name for name in RESULTS)
        yield from self._own.glob("batch-*.json")
        yield from self.path.glob("print/part-[0-9][0-9][0-9][0-9]*.pdf")
        yield from self.path.glob(f"print/{POST_FILE}-*.pdf")
        with (self._own / "stems").open(encoding="ascii") as stems:
            for line in stems:
                stem = Path(line.strip()).name
                yield self.path / "letters" / f"{stem}.pdf"
                yield self.path / "email" / f"{stem}.eml"
