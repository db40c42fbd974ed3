"""Checking a whole archive, or one PDF."""

import os
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from hashlib import sha256
from pathlib import Path

from asn1crypto.x509 import Certificate

from preisblatt.archive import sheets
from preisblatt.archive.catalogue import (
    OWN_NAMES,
    PENDING,
    RECORD,
    SIGNATURE,
    SUMS,
    ArchiveEntry,
    Catalogue,
)
from preisblatt.archive.chain import breaks, has_its_digest
from preisblatt.archive.entries import ArchiveKey, changed_file, hash_of, listed_files, missing_file
from preisblatt.archive.keys import fingerprint, is_among
from preisblatt.archive.signature_checks import Trust, check_pdf, check_record
from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, warning
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes


def verify(catalogue: Catalogue, head: str | None, trusted: list[Certificate]) -> Findings:
    """`trusted` must hold each key that no earlier one vouches for; if empty, but the first."""
    entries = catalogue.entries()
    findings = Findings([*breaks(catalogue, entries), *_strays(catalogue, entries)])
    if head and head.strip().lower() not in {entry.digest for entry in entries}:
        message = _(
            "No entry has the head digest that was given. The archive was cut short or rewritten."
        )
        findings.add(error("cut-short", catalogue.place, message))
    key: ArchiveKey | None = None
    for entry in entries:
        try:
            key = _verify_entry(catalogue, entry, key, trusted, findings)
        except (KeyError, TypeError, ValueError, AttributeError, PreisblattError):
            message = _("The record of entry {number} is damaged.", number=entry.number)
            findings.add(error("broken-chain", catalogue.place, message))
    return _each_expiry_once(findings)


def _strays(catalogue: Catalogue, entries: list[ArchiveEntry]) -> Iterator[Finding]:
    folders = set(map(catalogue.folder_of, entries))
    for path in catalogue.path.iterdir():
        if path not in folders and path.name not in OWN_NAMES:
            yield _added(path)
    for path in (catalogue.path / PENDING).glob("*"):
        if path not in folders:
            message = _(
                "An 'add' is under way or was interrupted. This is no entry; the next 'add' "
                "removes it."
            )
            yield warning("unfinished", Place(str(path)), message)


def _verify_entry(
    catalogue: Catalogue,
    entry: ArchiveEntry,
    key: ArchiveKey | None,
    trusted: list[Certificate],
    findings: Findings,
) -> ArchiveKey:
    """Returns the key that holds after this entry."""
    folder, record = catalogue.folder_of(entry), entry.record
    damage = list(_files(catalogue, entry))
    findings.add(*damage)
    new = ArchiveKey.of(entry) if entry.kind == "key" else key
    if new is None:
        raise ValueError
    trust = new.trust
    if entry.kind == "key" and key and record["vouched"]:
        trust = replace(trust, signers=[key.certificate])
    elif entry.kind == "key" and (key or trusted) and not is_among(new.certificate, trusted):
        message = _(
            "Nothing vouches for the key {name}, SHA-256 {hash}. If it is yours, name your own "
            "copy of its certificate with --trust.",
            name=record["subject"],
            hash=fingerprint(new.certificate),
        )
        findings.add(error("untrusted-signer", Place(str(folder)), message))
    if (signature := folder / SIGNATURE).is_file():
        moment = datetime.fromisoformat(record["created"])
        findings.add(
            *check_record(
                entry.text.encode(), signature.read_bytes(), trust, moment, Place(str(signature))
            )
        )
    if entry.kind == "sheet" and (pdf := folder / Path(record["pdf"]).name).is_file():
        findings.add(*check_pdf(pdf.read_bytes(), trust, Place(str(pdf))))
    if entry.kind == "sheet" and not damage:
        with findings.collect():
            findings.add(*sheets.recomputed(catalogue, entry))
    return new


def _files(catalogue: Catalogue, entry: ArchiveEntry) -> Iterator[Finding]:
    folder = catalogue.folder_of(entry)
    own = [folder / name for name in (RECORD, SIGNATURE, SUMS)]
    if absent := [path for path in own if not path.is_file()]:
        yield from map(missing_file, absent if folder.exists() else [folder])
        return
    if own[0].read_bytes() != entry.text.encode():
        yield error(
            "changed-file", Place(str(own[0])), _("The record differs from the catalogue's.")
        )
    elif not has_its_digest(catalogue, entry):
        yield error(
            "changed-file",
            Place(str(own[1])),
            _("The record and its signature do not give the catalogue's digest."),
        )
    if hash_of(own[2]) != entry.record.get("files"):
        yield changed_file(own[2])
    present = 0
    for digest, name in listed_files(folder):
        found = hash_of(path := f"{folder}/{name}")
        present += found is not None
        if found != digest:
            yield changed_file(path) if found else missing_file(path)
    # Counting needs no memory; names are gathered only where the count is off.
    if sum(1 for _path in _walk(folder)) != present + len(own):
        known = {*own, *(folder / name for _digest, name in listed_files(folder))}
        yield from (_added(path) for path in map(Path, _walk(folder)) if path not in known)


def _walk(folder: Path | str) -> Iterator[str]:
    with os.scandir(folder) as found:
        for each in found:
            yield from _walk(each.path) if each.is_dir(follow_symlinks=False) else [each.path]


def _added(path: Path) -> Finding:
    return error("added-file", Place(str(path)), _("This belongs to no entry."))


def _each_expiry_once(findings: Findings) -> Findings:
    first: dict[object, Finding] = {}
    for finding in findings:
        first.setdefault(
            finding.message if finding.code == "certificate-expired" else finding, finding
        )
    return Findings(first.values())


def verify_pdf(
    path: Path, catalogue: Catalogue | None, trusted: list[Certificate]
) -> tuple[Findings, ArchiveEntry | None]:
    """Also returns the entry that holds this very file; a letter has no other proof."""
    content, place = read_bytes(path), Place(str(path))
    if not catalogue:
        found = check_pdf(content, Trust(trusted, trusted, issuers_too=True), place)
        return Findings(
            f if trusted or f.code != "untrusted-signer" else _unknown_signer(f) for f in found
        ), None
    digest = sha256(content).hexdigest()
    for entry in catalogue.entries():
        if any(listed == digest for listed, _name in listed_files(catalogue.folder_of(entry))):
            return Findings(), entry
    keys = [ArchiveKey.of(entry) for entry in catalogue.entries("key")]
    trust = Trust([key.certificate for key in keys], [root for key in keys for root in key.roots])
    absent = error("no-entry", place, _("No entry of the archive holds this file."))
    return Findings([*check_pdf(content, trust, place), absent]), None


def _unknown_signer(finding: Finding) -> Finding:
    message = _(
        "The signer, {name}, was not checked. Name a certificate with --trust, or use --archive.",
        name=finding.subject,
    )
    return replace(finding, severity="warning", message=message)
