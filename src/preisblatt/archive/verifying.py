"""Checking a whole archive, or the entries that are about to be shown."""

import os
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from asn1crypto.x509 import Certificate

from preisblatt.archive.catalogue import (
    OWN_NAMES,
    PENDING,
    RECORD,
    SIGNATURE,
    SUMS,
    ArchiveEntry,
    Catalogue,
    is_litter,
)
from preisblatt.archive.chain import breaks, has_its_digest, unlisted_entries
from preisblatt.archive.entries import ArchiveKey
from preisblatt.archive.expiry import expiry_warnings
from preisblatt.archive.keys import fingerprint, is_among
from preisblatt.archive.sheets.recomputing import recomputed
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.archive.signature_checks import Trust, check_pdf, check_record
from preisblatt.archive.stored_files import changed_file, hash_of, listed_files, missing_file
from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, warning
from preisblatt.i18n import _
from preisblatt.steps.progress import Advance, Progress, unseen, unwatched


def verify(
    catalogue: Catalogue,
    head: str | None,
    trusted: list[Certificate],
    progress: Progress = unwatched,
) -> Findings:
    """All that is wrong with an archive: its chain, files, signatures and prices.

    `trusted` must hold each key that no earlier one vouches for. If it is empty, the first key
    is taken on trust. `head` is the digest of an entry that the archive must still have.
    """
    entries = catalogue.entries()
    findings = Findings([*breaks(catalogue, entries), *_strays(catalogue, entries)])
    findings.add(*unlisted_entries(catalogue))
    if head and head.strip().lower() not in {entry.digest for entry in entries}:
        findings.add(error("cut-short", catalogue.place, _("head-digest-not-found")))
    key: ArchiveKey | None = None
    with progress(sum(_file_count(catalogue, entry) for entry in entries)) as advance:
        for entry in entries:
            try:
                key = _verify_entry(catalogue, entry, key, trusted, findings, advance)
            except (KeyError, TypeError, ValueError, AttributeError, PreisblattError):
                message = _("record-damaged", number=entry.number)
                findings.add(error("broken-chain", catalogue.place, message))
    if key:
        findings.add(*expiry_warnings(key.certificate))
    return _each_expiry_once(findings)


def require_genuine(catalogue: Catalogue, shown: list[ArchiveEntry]) -> None:
    """Refuse to show entries whose files or signatures are not those that were archived.

    The last entry's signature vouches, through the chain, for every record before it.
    """
    findings, key = Findings(), None
    entries = catalogue.entries()
    for entry in entries:
        if entry.kind != "key" and entry not in (*shown, entries[-1]):
            continue
        key, trust = _key_and_trust(entry, key)
        findings.add(*_record_signature_faults(entry, catalogue.folder_of(entry), trust))
        if entry in shown and entry.kind != "notices":  # Of a run, only what is shown is read.
            findings.add(
                *(problem for problem in _files(catalogue, entry) if problem.code != "added-file")
            )
    Findings(finding for finding in findings if finding.severity == "error").raise_errors()


def _file_count(catalogue: Catalogue, entry: ArchiveEntry) -> int:
    return sum(1 for _file in listed_files(catalogue.folder_of(entry)))


def _key_and_trust(entry: ArchiveEntry, key: ArchiveKey | None) -> tuple[ArchiveKey, Trust]:
    """The key that holds after an entry, and who must have signed the entry."""
    new = ArchiveKey.of(entry) if entry.kind == "key" else key
    if new is None:
        raise ValueError("an entry comes before the first key")
    if entry.kind == "key" and key and entry.record["vouched"]:
        return new, replace(new.trust, signers=[key.certificate])
    return new, new.trust


def _strays(catalogue: Catalogue, entries: list[ArchiveEntry]) -> Iterator[Finding]:
    """A finding for each thing in the archive's folder that belongs to no entry."""
    folders = set(map(catalogue.folder_of, entries))
    for path in catalogue.path.iterdir():
        if path not in folders and path.name not in OWN_NAMES and not is_litter(path):
            yield _added(path)
    for path in (catalogue.path / PENDING).glob("*"):
        if path not in folders and not is_litter(path):
            yield warning("unfinished", Place(str(path)), _("add-was-interrupted"))


def _verify_entry(
    catalogue: Catalogue,
    entry: ArchiveEntry,
    key: ArchiveKey | None,
    trusted: list[Certificate],
    findings: Findings,
    advance: Advance,
) -> ArchiveKey:
    """Add an entry's faults to `findings`. Returns the key that holds after this entry."""
    folder = catalogue.folder_of(entry)
    damage = list(_files(catalogue, entry, advance))
    findings.add(*damage)
    new, trust = _key_and_trust(entry, key)
    if entry.kind == "key" and not (key and entry.record["vouched"]):
        taken_on_trust = key is None and not trusted
        if not taken_on_trust and not is_among(new.certificate, trusted):
            findings.add(_unvouched_key(entry, new, folder))
    findings.add(*_record_signature_faults(entry, folder, trust))
    if entry.kind == "sheet":
        pdf = folder / Path(entry.record["pdf"]).name
        if pdf.is_file():
            findings.add(*check_pdf(pdf.read_bytes(), trust, Place(str(pdf))))
        if not damage:
            with findings.collect():
                findings.add(*recomputed(StoredSheet(catalogue, entry)))
    return new


def _unvouched_key(entry: ArchiveEntry, key: ArchiveKey, folder: Path) -> Finding:
    message = _(
        "key-not-vouched-for", name=entry.record["subject"], hash=fingerprint(key.certificate)
    )
    return error("untrusted-signer", Place(str(folder)), message)


def _record_signature_faults(entry: ArchiveEntry, folder: Path, trust: Trust) -> list[Finding]:
    path = folder / SIGNATURE
    if not path.is_file():
        return []  # It is reported as a missing file.
    moment = datetime.fromisoformat(entry.record["created"])
    return check_record(entry.text.encode(), path.read_bytes(), trust, moment, Place(str(path)))


def _files(
    catalogue: Catalogue, entry: ArchiveEntry, advance: Advance = unseen
) -> Iterator[Finding]:
    """An error for each of an entry's files that is missing, changed or added."""
    folder = catalogue.folder_of(entry)
    if not folder.exists():
        yield missing_file(folder)
        return
    record, signature, sums = folder / RECORD, folder / SIGNATURE, folder / SUMS
    own = [record, signature, sums]
    if absent := [path for path in own if not path.is_file()]:
        yield from map(missing_file, absent)
        return
    if record.read_bytes() != entry.text.encode():
        yield error("changed-file", Place(str(record)), _("record-differs-from-catalogue"))
    elif not has_its_digest(catalogue, entry):
        yield error("changed-file", Place(str(signature)), _("record-gives-other-digest"))
    if hash_of(sums) != entry.record.get("files"):
        yield changed_file(sums)
    yield from _differences_from_list(folder, own, advance)


def _differences_from_list(folder: Path, own: list[Path], advance: Advance) -> Iterator[Finding]:
    """How a folder differs from its list of hashes, which leaves out the files in `own`."""
    present = 0
    for digest, name in listed_files(folder):
        path = f"{folder}/{name}"
        found = hash_of(path)
        advance(1)
        if found is None:
            yield missing_file(path)
            continue
        present += 1
        if found != digest:
            yield changed_file(path)
    # Counting needs no memory; names are gathered only where the count is off.
    if sum(1 for _path in _walk(folder)) != present + len(own):
        known = {folder / name for _digest, name in listed_files(folder)}
        known.update(own)
        for file in map(Path, _walk(folder)):
            if file not in known and not is_litter(file):
                yield _added(file)


def _walk(folder: Path | str) -> Iterator[str]:
    with os.scandir(folder) as found:
        for child in found:
            if child.is_dir(follow_symlinks=False):
                yield from _walk(child.path)
            else:
                yield child.path


def _added(path: Path) -> Finding:
    return error("added-file", Place(str(path)), _("file-belongs-to-no-entry"))


def _each_expiry_once(findings: Findings) -> Findings:
    """The findings with one warning for each expired certificate, not one for each signature."""
    kept = Findings()
    expiries = set()
    for finding in findings:
        if finding.code == "certificate-expired":
            if finding.message in expiries:
                continue
            expiries.add(finding.message)
        kept.add(finding)
    return kept
