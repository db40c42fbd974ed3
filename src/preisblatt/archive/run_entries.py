"""Entries for notice runs, their e-mails and PDFs from elsewhere. Signing is slow to import."""

import re
from pathlib import Path
from typing import Any

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.entries import EntryDraft
from preisblatt.archive.runs_and_documents import (
    FILE_COLUMNS,
    MANIFEST,
    REPORTS,
    SENT,
    FinishedRun,
    manifest_rows,
    same_content,
)
from preisblatt.archive.signing import Seal
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes

_LARGEST = 2**30


def add_run(catalogue: Catalogue, seal: Seal, run: FinishedRun, reason: str | None) -> ArchiveEntry:
    """Add an entry with a run's manifest, its reports and every file that the manifest names."""
    draft = EntryDraft(catalogue, "notices", f"{run.facts['tariff']}-{run.facts['on']}")
    draft.add(MANIFEST, run.manifest)
    for name in REPORTS:
        if (run.folder / name).exists():
            draft.add(name, read_bytes(run.folder / name, limit=_LARGEST))
    letters = set()
    for row in manifest_rows(run.manifest):
        letters.add(row["Datei"])
        for file_column, hash_column in FILE_COLUMNS.items():
            _add_listed_file(draft, run.folder, row[file_column], row.get(hash_column))
    facts = {
        "tariff": run.facts["tariff"],
        "from": run.facts["on"],
        "dated": run.facts.get("date"),
        "letters": len(letters),
        "content": run.digest,
        "sent": draft.add(SENT, run.sent) if run.sent else None,
        "reason": reason,
    }
    return draft.commit(seal, facts)


def add_sending(catalogue: Catalogue, seal: Seal, run: ArchiveEntry, sent: bytes) -> ArchiveEntry:
    """Add an entry with what has become of an archived run's e-mails."""
    tariff, day = run.record["tariff"], run.record["from"]
    draft = EntryDraft(catalogue, "sending", f"{tariff}-{day}")
    facts = {"tariff": tariff, "from": day, "run": run.number, "sent": draft.add(SENT, sent)}
    return draft.commit(seal, facts | {"reason": None})


def _add_listed_file(draft: EntryDraft, folder: Path, name: str, listed_hash: str | None) -> None:
    if (draft.path / name).exists():
        return  # Many letters share one print file.
    path = folder / name
    stored_hash = draft.add(name, read_bytes(path, limit=_LARGEST))
    if stored_hash != listed_hash:
        raise fault("bad-run", Place(str(path)), _("file-not-as-in-manifest"))


def add_document(
    catalogue: Catalogue, seal: Seal, path: Path, content: bytes, facts: dict[str, Any]
) -> ArchiveEntry:
    """Add an entry for a PDF from elsewhere. It replaces an entry for the same file."""
    stem = re.sub(r"[^\w-]+", "-", path.stem).strip("-")[:60] or "dokument"
    draft = EntryDraft(catalogue, "document", stem)
    digest = draft.add(f"{stem}.pdf", content)
    earlier = same_content(catalogue, digest)
    replaces = earlier.number if earlier else None
    file_facts = {"pdf": f"{stem}.pdf", "content": digest, "replaces": replaces}
    return draft.commit(seal, facts | file_facts)
