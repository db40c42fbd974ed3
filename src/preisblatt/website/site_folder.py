"""The site's folder, which may hold files that are not ours."""

import json
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from preisblatt.atomic_writing import write_files
from preisblatt.findings import Findings, Place, error
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period
from preisblatt.remedies import Remedy

_RECORD = ".preisblatt-site.json"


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
        self.tariffs: dict[str, TariffOrigin] = {}
        with suppress(OSError, ValueError, KeyError, TypeError):
            record = json.loads((path / _RECORD).read_bytes())
            self.hashes, self.recipes = dict(record["files"]), dict(record["pdfs"])
            self.tariffs = {
                key: TariffOrigin(*origin) for key, origin in dict(record["tariffs"]).items()
            }

    @property
    def built(self) -> datetime | None:
        """When a site was last written here."""
        with suppress(OSError):
            return datetime.fromtimestamp((self.path / _RECORD).stat().st_mtime, UTC)
        return None

    def made_from(self, name: str, recipe: str) -> bytes | None:
        """The PDF of an earlier build, if it was made from the same recipe."""
        return self._untouched(name) if self.recipes.get(name) == recipe else None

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
        # The record goes first and keeps the old names, so a build that is killed disowns nothing.
        record = self._record(self.hashes | hashes, recipes, self.tariffs)
        write_files(record | {self.path / name: content for name, content in changed.items()})
        for name in self.hashes.keys() - hashes.keys():
            self._remove(name)
        write_files(self._record(hashes, recipes, tariffs))

    def _record(
        self,
        hashes: Mapping[str, str],
        recipes: Mapping[str, str],
        tariffs: Mapping[str, TariffOrigin],
    ) -> dict[Path, bytes]:
        record = {"files": hashes, "pdfs": recipes, "tariffs": tariffs}
        return {self.path / _RECORD: json.dumps(record, indent=1, sort_keys=True).encode()}

    def _remove(self, name: str) -> None:
        path = self.path / name
        if path.resolve().is_relative_to(self.path.resolve()) and self._untouched(name) is not None:
            with suppress(OSError):
                path.unlink()
                for parent in Path(name).parents[:-1]:
                    (self.path / parent).rmdir()

    def _untouched(self, name: str) -> bytes | None:
        """A file's content, if it is still what the last build wrote."""
        content = self._read(name)
        if content is None or sha256(content).hexdigest() != self.hashes.get(name):
            return None
        return content

    def _read(self, name: str) -> bytes | None:
        try:
            return (self.path / name).read_bytes()
        except OSError:
            return None
