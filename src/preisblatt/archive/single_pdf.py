"""Checking one PDF, by its signature or against the archive."""

from dataclasses import replace
from hashlib import sha256
from pathlib import Path

from asn1crypto.x509 import Certificate

from preisblatt.archive.catalogue import (
    ArchiveEntry,
    Catalogue,
)
from preisblatt.archive.entries import ArchiveKey
from preisblatt.archive.signature_checks import Trust, check_pdf
from preisblatt.archive.stored_files import listed_files
from preisblatt.findings import Finding, Findings, Place, error
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes


def verify_pdf(
    path: Path, catalogue: Catalogue | None, trusted: list[Certificate]
) -> tuple[Findings, ArchiveEntry | None]:
    """What is wrong with one PDF, and the entry that holds this very file.

    A letter is not signed, so that entry is its only proof.
    """
    content, place = read_bytes(path), Place(str(path))
    if not catalogue:
        found = check_pdf(content, Trust(trusted, trusted, issuers_too=True), place)
        if not trusted:
            found = [_with_signer_unchecked(finding) for finding in found]
        return Findings(found), None
    if entry := _entry_holding(catalogue, content):
        return Findings(), entry
    absent = error("no-entry", place, _("pdf-in-no-entry"))
    return Findings([*check_pdf(content, _trust_in_all_keys(catalogue), place), absent]), None


def _entry_holding(catalogue: Catalogue, content: bytes) -> ArchiveEntry | None:
    digest = sha256(content).hexdigest()
    for entry in catalogue.entries():
        if any(listed == digest for listed, _name in listed_files(catalogue.folder_of(entry))):
            return entry
    return None


def _trust_in_all_keys(catalogue: Catalogue) -> Trust:
    signers, roots = [], []
    for entry in catalogue.entries("key"):
        key = ArchiveKey.of(entry)
        signers.append(key.certificate)
        roots.extend(key.roots)
    return Trust(signers, roots)


def _with_signer_unchecked(finding: Finding) -> Finding:
    """The finding as it reads when no certificate was named: an unknown signer only warns."""
    if finding.code != "untrusted-signer":
        return finding
    message = _("signer-not-checked", name=finding.subject)
    return replace(finding, severity="warning", message=message)
