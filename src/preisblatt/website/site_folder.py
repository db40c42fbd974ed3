"""The site's folder, which may hold files that are not ours."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from datetime import UTC, datetime
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from preisblatt.atomic_writing import is_temporary, not_writable, write_files
from preisblatt.file_lock import locked
from preisblatt.findings import Findings, Place, error
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period
from preisblatt.remedies import Remedy

_RECORD = ".preisblatt-site.json"
_LOCK = ".preisblatt-site.lock"
_TEMPORARY = "preisblatt-site-"


class TariffOrigin(NamedTuple):
    """What a tariff's pages were made from."""

    inputs: str  # the digest of its files
    current: str  # `period_digest` of what it shows as today's
    origin: str | None = None  # of its terms, values and wording. Version 0.1.0 noted none.


def period_digest(period: Period, is_sorted: bool = True) -> str:
    """Version 0.1.0 did not sort the figures."""
    figures = [f"{quote.key} {quote.net.figure} {quote.gross}" for quote in period.quotes]
    if is_sorted:
        figures.sort()
    return sha256("\n".join([str(period.start), *figures]).encode()).hexdigest()


class SiteFolder:
    """The folder that a site is written to.

    A record in the folder lists what was written, and what each PDF and tariff was made from.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.hashes: dict[str, str] = {}
        self.recipes: dict[str, str] = {}
        self._replaced: dict[str, str] = {}  # the hashes of what a killed build meant to replace
        self.tariffs: dict[str, TariffOrigin] = {}
        with suppress(OSError, ValueError, KeyError, TypeError):
            record = json.loads((path / _RECORD).read_bytes())
            self.hashes, self.recipes = dict(record["files"]), dict(record["pdfs"])
            self._replaced = dict(record.get("replaced", {}))
            self.tariffs = {
                key: TariffOrigin(*origin) for key, origin in dict(record["tariffs"]).items()
            }

    @classmethod
    @contextmanager
    def claimed(cls, path: Path) -> Iterator["SiteFolder"]:
        """The folder, locked against other builds from before its record is read."""
        with ExitStack() as release:
            try:
                # A build that writes nothing leaves no folder that was made for the lock.
                new = [folder for folder in (path, *path.parents) if not folder.exists()]
                release.callback(_remove_if_empty, new)
                release.enter_context(locked(path / _LOCK, path))
            except OSError as problem:
                raise not_writable(path / _LOCK, problem) from problem
            yield cls(path)

    @property
    def built(self) -> datetime | None:
        """When a site was last written here."""
        with suppress(OSError):
            return datetime.fromtimestamp((self.path / _RECORD).stat().st_mtime, UTC)
        return None

    @property
    def switches_by_date(self) -> bool:
        """Whether its pages follow the visitor's date. Those of version 0.1.0 do not."""
        return any(name.startswith("assets/today-") for name in self.hashes)

    def made_from(self, name: str, recipe: str) -> bytes | None:
        """The PDF of an earlier build, if it was made from the same recipe."""
        is_same = self.recipes.get(name) == recipe and self._hash(name) == self.hashes.get(name)
        return self._read(name) if is_same else None

    def replace(
        self,
        files: Mapping[str, bytes],
        recipes: Mapping[str, str],
        tariffs: Mapping[str, TariffOrigin],
    ) -> None:
        """Writes the files that changed, and removes those that the site no longer has."""
        changed = {name: content for name, content in files.items() if self._read(name) != content}
        message = _("file-not-from-a-build")
        message += Remedy.CHOOSE_OUTPUT()
        strangers = (
            name for name in changed if name not in self.hashes and (self.path / name).exists()
        )
        Findings(
            error("folder-in-use", Place(str(self.path / name)), message) for name in strangers
        ).raise_errors()
        hashes = {name: sha256(content).hexdigest() for name, content in files.items()}
        self._remove_leftovers([*self.hashes, *files])
        # The record goes first and keeps the old files, so a build that is killed disowns nothing.
        own = {name: digest for name in self.hashes if (digest := self._hash_if_ours(name))}
        record = self._record(self.hashes | hashes, recipes, self.tariffs, replaced=own)
        write_files(record | {self.path / name: changed[name] for name in changed}, _TEMPORARY)
        for name in own.keys() - hashes.keys():
            self._remove(self.path / name)
        write_files(self._record(hashes, recipes, tariffs), _TEMPORARY)

    def _record(
        self,
        hashes: Mapping[str, str],
        recipes: Mapping[str, str],
        tariffs: Mapping[str, TariffOrigin],
        **more: object,
    ) -> dict[Path, bytes]:
        record = {"files": hashes, "pdfs": recipes, "tariffs": tariffs, **more}
        return {self.path / _RECORD: json.dumps(record, indent=1, sort_keys=True).encode()}

    def _remove_leftovers(self, names: Iterable[str]) -> None:
        """Removes the temporary files of killed builds.

        Version 0.1.0 gave them no prefix. Such names count only beside the site's own files.
        """
        folders = {(self.path / name).parent for name in names}
        for path in list(self.path.rglob(".*.tmp")):
            if is_temporary(path, _TEMPORARY) or (is_temporary(path) and path.parent in folders):
                self._remove(path)

    def _remove(self, path: Path) -> None:
        if path.resolve().is_relative_to(self.path.resolve()):
            with suppress(OSError):
                path.unlink()
            _remove_if_empty(folder for folder in path.parents if self.path in folder.parents)

    def _hash_if_ours(self, name: str) -> str | None:
        """A file's hash, if it is still what a build wrote."""
        digest = self._hash(name)
        return digest if digest in (self.hashes[name], self._replaced.get(name)) else None

    def _hash(self, name: str) -> str | None:
        content = self._read(name)
        return None if content is None else sha256(content).hexdigest()

    def _read(self, name: str) -> bytes | None:
        try:
            return (self.path / name).read_bytes()
        except OSError:
            return None


def _remove_if_empty(folders: Iterable[Path]) -> None:
    """Each in turn, up to the first that holds something."""
    with suppress(OSError):
        for folder in folders:
            folder.rmdir()
