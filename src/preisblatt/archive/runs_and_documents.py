"""Notice runs, and PDFs from elsewhere, in the archive."""

import csv
import io
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Any

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.stored_files import is_inside
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes
from preisblatt.tariff.fields.texts import IDENTIFIER

MANIFEST = "manifest.csv"
RECIPIENTS, REJECTED = "recipients.csv", "rejected.csv"
BILLING, PRICE_LIST, SENT = "abrechnung.csv", "preise.csv", "sent.csv"
REPORTS = (
    "run.json",
    "summary.txt",
    RECIPIENTS,
    REJECTED,
    BILLING,
    PRICE_LIST,
    "announcement.pdf",
    "announcement.txt",
)
# The manifest's columns that name a file, each with the column that has the file's hash.
FILE_COLUMNS = {"Datei": "SHA-256", "Versanddatei": "SHA-256 Versanddatei"}


@dataclass(frozen=True)
class FinishedRun:
    """The output of `notices`: its folder, its manifest and the facts in run.json."""

    folder: Path
    manifest: bytes
    facts: dict[str, Any]

    @classmethod
    def read(cls, folder: Path) -> "FinishedRun":
        """The run in `folder`. A sample, or a run that is unfinished or damaged, is refused."""
        with suppress(OSError, ValueError, KeyError, TypeError, AttributeError, csv.Error):
            facts = json.loads((folder / "run.json").read_bytes())
            run = cls(folder, (folder / MANIFEST).read_bytes(), facts)
            if run._is_usable():
                return run
        raise fault("bad-run", Place(str(folder)), _("run-not-finished"))

    def _is_usable(self) -> bool:
        date.fromisoformat(self.facts["on"])  # Raises if it is no day.
        if self.facts["sample"] or not IDENTIFIER.fullmatch(self.facts["tariff"]):
            return False
        for row in manifest_rows(self.manifest):
            if not all(is_inside(row[column]) for column in FILE_COLUMNS):
                return False
        return True

    @property
    def digest(self) -> str:
        return sha256(self.manifest).hexdigest()

    @cached_property
    def sent(self) -> bytes | None:
        """The record of its e-mails, once any has gone out."""
        return read_bytes(self.folder / SENT) if (self.folder / SENT).exists() else None


def same_content(catalogue: Catalogue, digest: str) -> ArchiveEntry | None:
    """The newest entry for the document, or the run's manifest, that has this hash."""
    for entry in reversed(catalogue.entries()):
        if entry.record.get("content") == digest:
            return entry
    return None


def is_followed(catalogue: Catalogue, run: ArchiveEntry) -> bool:
    """Whether a later run is about the same change."""
    later = (entry.record for entry in catalogue.entries("notices") if entry.number > run.number)
    return any(
        all(record[key] == run.record[key] for key in ("tariff", "from")) for record in later
    )


def newest_sending(catalogue: Catalogue, run: ArchiveEntry) -> ArchiveEntry:
    """The entry with the last word on a run's e-mails: a later record, or else the run's own."""
    later = [entry for entry in catalogue.entries("sending") if entry.record["run"] == run.number]
    return later[-1] if later else run


def has_other_record(catalogue: Catalogue, entry: ArchiveEntry, run: FinishedRun) -> bool:
    """Whether the folder says more of an archived run's e-mails than the archive does."""
    known = newest_sending(catalogue, entry).record.get("sent")
    return bool(run.sent and sha256(run.sent).hexdigest() != known)


def manifest_rows(manifest: bytes) -> Iterator[dict[str, str]]:
    text = io.TextIOWrapper(io.BytesIO(manifest), "utf-8-sig", newline="")
    return csv.DictReader(text, delimiter=";", restval="")


def unguarded_rows(content: bytes) -> Iterator[dict[str, str]]:
    """The rows of a run's CSV file, with each text as it was before it was written."""
    for row in manifest_rows(content):
        yield {key: _without_guard(cell) for key, cell in row.items() if key is not None}


def _without_guard(cell: str) -> str:
    """An apostrophe stands before what Excel would take for a formula."""
    is_guarded = cell.startswith("'") and cell[1:].lstrip().startswith(("=", "+", "-", "@"))
    return cell[1:] if is_guarded else cell
