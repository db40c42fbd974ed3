"""Layouts that the proofs or an earlier run have made. None has anything of a customer."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from preisblatt.documents.rendering.pdf import PdfOrder
from preisblatt.file_lock import locked
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.version import typesetter_version

_FOLDER = ".run/layouts"
_HASH = 32  # bytes before each file's content. After a power cut, only they tell that it is whole.


@dataclass(frozen=True)
class KeptLayouts:
    """Those in a run's folder, and in that of its `proofs` if they have their own."""

    folder: RunFolder
    proofs: Path | None = None

    def find(self, order: PdfOrder) -> bytes | None:
        for folder in filter(None, (self.folder.path, self.proofs)):
            with suppress(OSError):
                stored = (folder / _name_of(order)).read_bytes()
                if sha256(stored[_HASH:]).digest() == stored[:_HASH]:
                    return stored[_HASH:]
        return None

    def keep(self, order: PdfOrder, content: bytes) -> None:
        """Only while the folder is claimed."""
        self.folder.make_folders([_FOLDER])
        self.folder.write(_name_of(order), [sha256(content).digest(), content])

    def made_once(self, order: PdfOrder, make: Callable[[], bytes]) -> bytes:
        """Only the first of a run's workers calls `make`; the others wait."""
        lock = f".run/drafts/{order.digest()}.lock"
        with (
            self.folder.failures(lock),
            locked(self.folder.path / lock, self.folder.path, wait=True),
        ):
            content = self.find(order) or make()
            self.keep(order, content)
            return content

    def now(self) -> int:
        """By the clock of the disk that has the folder."""
        self.folder.write(".run/drafts/clock", [])
        return (self.folder.path / ".run/drafts/clock").stat().st_mtime_ns

    def drop_older(self, moment: int) -> None:
        """Those that this run has not used."""
        for path in self.folder.path.glob(f"{_FOLDER}/*"):
            with suppress(OSError):
                if path.stat().st_mtime_ns < moment:
                    path.unlink()


def _name_of(order: PdfOrder) -> str:
    return f"{_FOLDER}/{sha256(f'{typesetter_version()} {order.digest()}'.encode()).hexdigest()}"
