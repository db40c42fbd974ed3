"""Making an entry: its files, their list of hashes, and its signed record."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from hashlib import file_digest, sha256
from typing import Any

from asn1crypto.x509 import Certificate

from preisblatt.archive import keys, signing
from preisblatt.archive.catalogue import (
    FORMAT,
    PENDING,
    RECORD,
    SIGNATURE,
    SUMS,
    ArchiveEntry,
    Catalogue,
    sync_folder,
)
from preisblatt.archive.chain import require_sound
from preisblatt.archive.expiry import require_valid
from preisblatt.archive.signature_checks import Trust, check_record
from preisblatt.archive.signing import Seal
from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.remedies import Remedy
from preisblatt.version import program_version

CERTIFICATE = "certificate.pem"
GERMAN_KINDS = {
    "key": "Schlüssel",
    "sheet": "Preisblatt",
    "notices": "Kundenbriefe",
    "sending": "Versandprotokoll",
    "document": "Dokument",
}


@dataclass(frozen=True)
class ArchiveKey:
    """What an entry of the kind "key" says."""

    certificate: Certificate
    timestamp_url: str | None
    roots: list[Certificate]

    @classmethod
    def of(cls, entry: ArchiveEntry) -> "ArchiveKey":
        record, place = entry.record, Place(entry.folder)
        [certificate] = keys.certificates_in(record["certificate"].encode(), place)
        roots = keys.certificates_in(record["roots"].encode(), place) if record["roots"] else []
        return cls(certificate, record["timestamp_url"], roots)

    @property
    def trust(self) -> Trust:
        return Trust([self.certificate], self.roots, stamped=bool(self.timestamp_url))


def trust_in(seal: Seal) -> Trust:
    """What `verify` will later ask of this seal's signatures."""
    return ArchiveKey(seal.certificate, seal.timestamp_url, seal.roots).trust


def current_key(catalogue: Catalogue) -> ArchiveKey:
    """The key that signs new entries."""
    require_sound(catalogue)
    return ArchiveKey.of(catalogue.entries("key")[-1])


@contextmanager
def seal_of(
    key: ArchiveKey, location: keys.KeyLocation | None, secret: keys.Secret, to_vouch: bool = False
) -> Iterator[Seal]:
    """The opened private key for `key`, from `location` or from where it was last used.

    An expired key signs nothing but the entry in which it vouches for the next.
    """
    if not to_vouch:
        require_valid(key.certificate)
    location = location or keys.recall(key.certificate)
    with keys.open_signer(location, secret, key.certificate) as signer:
        seal = Seal(signer, key.timestamp_url, key.roots)
        if seal.certificate.sha256 != key.certificate.sha256:
            raise fault("bad-key", Place(location.file), _("not-the-archives-key"))
        yield seal


class EntryDraft:
    """An entry in the making, whose files wait in the pending folder.

    Use within `Catalogue.writing`, which removes a draft that is not committed.
    """

    def __init__(self, catalogue: Catalogue, kind: str, name: str) -> None:
        entries = catalogue.entries()
        self.catalogue = catalogue
        self.kind = kind
        self.number = entries[-1].number + 1 if entries else 1
        self.previous = entries[-1].digest if entries else None
        self.folder = f"{self.number:06}-{kind}-{name}".rstrip("-")
        if (catalogue.path / self.folder).exists():
            message = _("folder-in-the-way")
            message += Remedy.VERIFY_ARCHIVE()
            raise fault("added-file", Place(str(catalogue.path / self.folder)), message)
        self.path = catalogue.path / PENDING / self.folder
        self.path.mkdir(parents=True)
        self._folders = {self.path, self.path.parent}

    def add(self, name: str, content: bytes) -> str:
        """Store a file and list its hash. Returns the hash."""
        digest = sha256(content).hexdigest()
        self._write(name, content)
        with (self.path / SUMS).open("ab") as sums:
            sums.write(f"{digest}  {name}\n".encode())
        return digest

    def commit(self, seal: Seal, facts: Mapping[str, Any]) -> ArchiveEntry:
        """Sign a record of the files and `facts`, and insert the entry into the catalogue."""
        with (self.path / SUMS).open("rb+") as sums:
            os.fsync(sums.fileno())
            files = file_digest(sums, "sha256").hexdigest()
        moment = signing.now()
        record = {
            "format": FORMAT,
            "number": self.number,
            "folder": self.folder,
            "kind": self.kind,
            "previous": self.previous,
            "files": files,
            "created": moment.isoformat(),
            "program": program_version(),
            **facts,
        }
        text = json.dumps(record, ensure_ascii=False, indent=1) + "\n"
        content = text.encode()
        signature = seal.sign_record(content)
        # What would not verify later must not go in now.
        place = Place(seal.timestamp_url or self.folder)
        Findings(check_record(content, signature, trust_in(seal), moment, place)).raise_errors()
        self._write(RECORD, content)
        self._write(SIGNATURE, signature)
        for folder in self._folders:
            sync_folder(folder)
        digest = sha256(content + signature).hexdigest()
        entry = ArchiveEntry(self.number, self.folder, text, digest)
        self.catalogue.insert(entry)
        return entry

    def _write(self, name: str, content: bytes) -> None:
        path = self.path / name
        if path.parent not in self._folders:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._folders.add(path.parent)
        with path.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())


def add_key(
    catalogue: Catalogue, new: Seal, vouching: Seal | None, reason: str | None
) -> ArchiveEntry:
    """Add the entry that introduces a key.

    The key before vouches for the new one by signing its entry, under the new settings.
    """
    draft = EntryDraft(catalogue, "key", "")
    certificate = keys.as_pem([new.certificate])
    draft.add(CERTIFICATE, certificate)
    facts = {
        "certificate": certificate.decode(),
        "subject": new.certificate.subject.human_friendly,
        "timestamp_url": new.timestamp_url,
        "roots": keys.as_pem(new.roots).decode(),
        "vouched": vouching is not None,
        "reason": reason,
    }
    signer = vouching.signer if vouching else new.signer
    return draft.commit(Seal(signer, new.timestamp_url, new.roots), facts)
