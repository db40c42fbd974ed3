"""Whether each entry follows from the one before."""

from collections.abc import Iterator
from hashlib import sha256

from preisblatt.archive.catalogue import SIGNATURE, ArchiveEntry, Catalogue, entry_folders
from preisblatt.findings import Finding, Findings, error, fault
from preisblatt.i18n import Message, _
from preisblatt.remedies import Remedy


def require_sound(catalogue: Catalogue) -> None:
    """Refuse an archive whose chain is broken.

    This is a quick look before records are believed or built on; `verify` also checks signatures.
    """
    Findings(unlisted_entries(catalogue)).raise_errors()
    entries = catalogue.entries()
    if any(breaks(catalogue, entries)) or not all(has_its_digest(catalogue, e) for e in entries):
        raise fault("broken-chain", catalogue.place, _("archive-damaged") + Remedy.VERIFY_ARCHIVE())


def unlisted_entries(catalogue: Catalogue) -> Iterator[Finding]:
    """An error if there are entries beyond the catalogue's last, as after restoring a backup."""
    # In this order, since a writer commits an entry before it moves the folder up.
    newest = max(entry_folders(catalogue.path).values(), default=0)
    last = max((entry.number for entry in catalogue.entries()), default=0)
    if newest > last:
        message = (
            _("catalogue-is-older-copy", last=last, newest=newest) + Remedy.REBUILD_CATALOGUE()
        )
        yield error("cut-short", catalogue.place, message)


def has_its_digest(catalogue: Catalogue, entry: ArchiveEntry) -> bool:
    """Whether an entry's record and signature give the digest that the catalogue has."""
    content = entry.text.encode()
    signature = catalogue.folder_of(entry) / SIGNATURE
    if signature.is_file():
        content += signature.read_bytes()
    return sha256(content).hexdigest() == entry.digest


def breaks(catalogue: Catalogue, entries: list[ArchiveEntry]) -> Iterator[Finding]:
    """An error for each place where the chain of entries is broken."""
    if not entries or not _is_intact(catalogue):
        yield error("broken-chain", catalogue.place, _("catalogue-damaged"))
    before = None
    for entry in entries:
        if message := _break_between(before, entry):
            yield error("broken-chain", catalogue.place, message)
        before = entry


def _is_intact(catalogue: Catalogue) -> bool:
    [verdict] = catalogue.database.execute("PRAGMA integrity_check").fetchone()
    return bool(verdict == "ok")


def _break_between(before: ArchiveEntry | None, entry: ArchiveEntry) -> Message | None:
    """Why `entry` does not follow from the one before it; None if it does."""
    expected_number = before.number + 1 if before else 1
    expected_digest = before.digest if before else None
    record = entry.record
    if entry.number != expected_number:
        return _("entry-removed", number=expected_number)
    if record and (record.get("number") != entry.number or record.get("folder") != entry.folder):
        return _("entry-out-of-place", own=record.get("number"), number=entry.number)
    if record.get("previous") != expected_digest:
        return _("entry-does-not-follow", number=entry.number)
    return None
