"""Notice runs, and PDFs from elsewhere, in the archive."""

import csv
import io
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from hashlib import sha256
from pathlib import Path
from typing import Any

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.entries import EntryDraft, file_of, is_inside
from preisblatt.archive.signing import Seal
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes
from preisblatt.tariff.fields.texts import IDENTIFIER

MANIFEST = "manifest.csv"
_BESIDE_IT = ("run.json", "summary.txt", "rejected.csv", "announcement.pdf", "announcement.txt")
_FILES = {"Datei": "SHA-256", "Versanddatei": "SHA-256 Versanddatei"}
_LARGEST = 2**30


@dataclass(frozen=True)
class FinishedRun:
    folder: Path
    manifest: bytes
    facts: dict[str, Any]

    @classmethod
    def read(cls, folder: Path) -> "FinishedRun":
        message = _("This is not a finished run of 'notices'. Run that command to its end first.")
        try:
            facts = json.loads((folder / "run.json").read_bytes())
            run = cls(folder, (folder / MANIFEST).read_bytes(), facts)
            names = (row[column] for row in _rows(run.manifest) for column in _FILES)
            usable = (
                IDENTIFIER.fullmatch(facts["tariff"])
                and date.fromisoformat(facts["on"])
                and all(map(is_inside, names))
            )
            if usable and not facts["sample"]:
                return run
        except (OSError, ValueError, KeyError, TypeError, AttributeError, csv.Error):
            pass
        raise fault("bad-run", Place(str(folder)), message)

    @property
    def digest(self) -> str:
        return sha256(self.manifest).hexdigest()


def same_content(catalogue: Catalogue, digest: str) -> ArchiveEntry | None:
    newest_first = reversed(catalogue.entries())
    return next((entry for entry in newest_first if entry.record.get("content") == digest), None)


def add_run(catalogue: Catalogue, seal: Seal, run: FinishedRun, reason: str | None) -> ArchiveEntry:
    draft = EntryDraft(catalogue, "notices", f"{run.facts['tariff']}-{run.facts['on']}")
    draft.add(MANIFEST, run.manifest)
    for name in _BESIDE_IT:
        if (run.folder / name).exists():
            draft.add(name, read_bytes(run.folder / name, limit=_LARGEST))
    count = 0
    for row in _rows(run.manifest):
        count += 1
        for name, digest in ((row[file], row.get(digest)) for file, digest in _FILES.items()):
            path = run.folder / name
            if (
                not (draft.path / name).exists()
                and draft.add(name, read_bytes(path, limit=_LARGEST)) != digest
            ):
                raise fault(
                    "bad-run",
                    Place(str(path)),
                    _("The file is not the one that the manifest names."),
                )
    facts = {"tariff": run.facts["tariff"], "from": run.facts["on"], "dated": run.facts.get("date")}
    return draft.commit(seal, facts | {"letters": count, "content": run.digest, "reason": reason})


def add_document(
    catalogue: Catalogue, seal: Seal, path: Path, content: bytes, facts: dict[str, Any]
) -> ArchiveEntry:
    stem = re.sub(r"[^\w-]+", "-", path.stem).strip("-")[:60] or "dokument"
    draft = EntryDraft(catalogue, "document", stem)
    digest = draft.add(f"{stem}.pdf", content)
    earlier = same_content(catalogue, digest)
    return draft.commit(
        seal,
        facts | {"pdf": f"{stem}.pdf", "content": digest, "replaces": earlier and earlier.number},
    )


def letters_to(catalogue: Catalogue, entry: ArchiveEntry, customer: str) -> list[dict[str, str]]:
    # The manifest puts an apostrophe before what Excel would take for a formula.
    rows = _rows(file_of(catalogue, entry, MANIFEST))
    return [row for row in rows if row["Kundennummer"] in (customer, f"'{customer}")]


def _rows(manifest: bytes) -> Iterator[dict[str, str]]:
    return csv.DictReader(
        io.TextIOWrapper(io.BytesIO(manifest), "utf-8-sig", newline=""), delimiter=";", restval=""
    )
