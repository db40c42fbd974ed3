"""Whether each entry follows from the one before."""

from collections.abc import Iterator
from hashlib import sha256

from preisblatt.archive.catalogue import SIGNATURE, ArchiveEntry, Catalogue
from preisblatt.findings import Finding, error, fault
from preisblatt.i18n import _


def require_sound(catalogue: Catalogue) -> None:
    """A quick look before records are believed or built on; `verify` also checks signatures."""
    entries = catalogue.entries()
    if any(breaks(catalogue, entries)) or not all(has_its_digest(catalogue, e) for e in entries):
        message = _("The archive is damaged. 'archive verify' tells more.")
        raise fault("broken-chain", catalogue.place, message)


def has_its_digest(catalogue: Catalogue, entry: ArchiveEntry) -> bool:
    signature = catalogue.folder_of(entry) / SIGNATURE
    content = entry.text.encode() + (signature.read_bytes() if signature.is_file() else b"")
    return sha256(content).hexdigest() == entry.digest


def breaks(catalogue: Catalogue, entries: list[ArchiveEntry]) -> Iterator[Finding]:
    def broken(message: str) -> Finding:
        return error("broken-chain", catalogue.place, message)

    if not entries or catalogue.database.execute("PRAGMA integrity_check").fetchone()[0] != "ok":
        yield broken(_("The catalogue is empty or damaged."))
    for before, entry in zip([None, *entries], entries, strict=False):
        expected, record = before.number + 1 if before else 1, entry.record
        if entry.number != expected:
            yield broken(_("Entry {number} has been removed.", number=expected))
        elif record and (record.get("number"), record.get("folder")) != (
            entry.number,
            entry.folder,
        ):
            yield broken(
                _(
                    "Entry {own} stands in the place of entry {number}: entries were removed or "
                    "reordered.",
                    own=record.get("number"),
                    number=entry.number,
                )
            )
        elif record.get("previous") != (before and before.digest):
            yield broken(
                _("Entry {number} does not follow from the one before it.", number=entry.number)
            )
