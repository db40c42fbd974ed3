"""The letters of an archived run, and the customers who got none."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.letter_text import addressee_in
from preisblatt.archive.runs_and_documents import (
    MANIFEST,
    RECIPIENTS,
    REJECTED,
    SENT,
    newest_sending,
    unguarded_rows,
)
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.archive.stored_files import changed_file, file_of, listed_files, missing_file
from preisblatt.documents.sheet.correction import Correction
from preisblatt.findings import Place, PreisblattError
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.text import number_key

_NO_NAMES = {"herr", "herrn", "frau", "familie", "eheleute", "und", "firma", "gmbh", "weg"}


class Addressee(NamedTuple):
    """Whom a letter is for. A letter of an earlier version tells only the first three."""

    address: str
    contract: str
    delivery_point: str
    network: str | None = None
    figures: str | None = None  # the customer's own, on which the costs rest

    def is_same_contract(self, other: "Addressee") -> bool:
        """Of two letters with one customer number. Where one names no contract, it may be any."""
        if not self.contract or not other.contract:
            return True
        return number_key(self.contract) == number_key(other.contract)

    def is_same_person(self, other: "Addressee") -> bool:
        """Whether some word of the two names is about the same. A number may be given out anew."""
        own, others = _name_words(self.address), _name_words(other.address)
        return (
            not own or not others or any(get_close_matches(word, others, 1, 0.75) for word in own)
        )


class ArchivedLetter(NamedTuple):
    """Amounts are as the manifest has them, with a decimal comma."""

    number: str
    file: str
    sha256: str
    channel: str
    costs: tuple[str, str]  # old and new
    instalments: tuple[str, str]
    addressee: Addressee | None  # None where the run has no list of recipients
    sent_sha256: str = ""  # of its e-mail or print file


class SkippedCustomer(NamedTuple):
    number: str
    reason: str


@dataclass(frozen=True, eq=False)
class ArchivedRun:
    """An entry of the kind "notices". Each file is checked when it is read."""

    catalogue: Catalogue
    entry: ArchiveEntry

    @cached_property
    def facts(self) -> dict[str, Any]:
        """Its run.json."""
        return dict(json.loads(file_of(self.catalogue, self.entry, "run.json")))

    @property
    def on(self) -> date:
        return date.fromisoformat(self.entry.record["from"])

    @property
    def dated(self) -> date:
        dated = self.entry.record.get("dated")
        return date.fromisoformat(dated) if dated else self.entry.created_on

    def letters(self) -> Iterator[ArchivedLetter]:
        # The list of recipients begins with a row for each letter, in the manifest's order.
        recipients = self._rows(RECIPIENTS)
        for row in self._rows(MANIFEST):
            own = next(recipients, None)
            keys = "Anschrift", "Vertragsnummer", "Lieferstelle", "Netz", "Angaben"
            yield ArchivedLetter(
                number=row["Kundennummer"],
                file=row["Datei"],
                sha256=row["SHA-256"],
                channel=row["Kanal"],
                costs=(row["Jahreskosten bisher"], row["Jahreskosten neu"]),
                instalments=(row["Abschlag bisher"], row["Abschlag neu"]),
                addressee=Addressee(*(own[key] for key in keys)) if own else None,
                sent_sha256=row["SHA-256 Versanddatei"],
            )

    def skipped(self) -> Iterator[SkippedCustomer]:
        """Each reason by itself. Earlier versions noted only the bad rows."""
        for row in (
            *self._rows(REJECTED),
            *(row for row in self._rows(RECIPIENTS) if row["Grund"]),
        ):
            yield SkippedCustomer(row["Kundennummer"], row["Grund"])

    def sending_of(self, letter: ArchivedLetter) -> tuple[str, str] | None:
        """The status of a letter's e-mail, and its time, as far as the archive has a record."""
        return self._sendings.get(letter.sent_sha256)

    @cached_property
    def _sendings(self) -> dict[str, tuple[str, str]]:
        return sendings_in(self.catalogue, newest_sending(self.catalogue, self.entry))

    def addressee_of(self, letter: ArchivedLetter) -> Addressee:
        """From the letter itself where need be, which takes a few milliseconds."""
        if letter.addressee:
            return letter.addressee
        return Addressee(*addressee_in(self.pdf_of(letter), Place(str(self.path_of(letter)))))

    def path_of(self, letter: ArchivedLetter) -> Path:
        return self.catalogue.folder_of(self.entry) / letter.file

    def pdf_of(self, letter: ArchivedLetter) -> bytes:
        """Checked against the manifest, which is much quicker than the entry's list of hashes."""
        path = self.path_of(letter)
        if not path.is_file():
            raise PreisblattError(missing_file(path))
        if sha256(content := path.read_bytes()).hexdigest() != letter.sha256:
            raise PreisblattError(changed_file(path))
        return content

    def _rows(self, name: str) -> Iterator[dict[str, str]]:
        if name == MANIFEST or name in self._reports:
            yield from unguarded_rows(file_of(self.catalogue, self.entry, name))

    @cached_property
    def _reports(self) -> set[str]:
        listed = listed_files(self.catalogue.folder_of(self.entry))
        return {name for _digest, name in listed if "/" not in name}


def sendings_in(catalogue: Catalogue, entry: ArchiveEntry) -> dict[str, tuple[str, str]]:
    """The status and the time of each e-mail, by its hash."""
    rows = unguarded_rows(file_of(catalogue, entry, SENT)) if entry.record.get("sent") else ()
    return {row["SHA-256 Versanddatei"]: (row["Status"], row["Zeit"]) for row in rows}


class PastOfChange(NamedTuple):
    """What the archive has of a price change."""

    runs: Sequence[ArchivedRun] = ()
    correction: Correction | None = None  # of its sheet
    sheets: Sequence[StoredSheet] = ()  # all of the tariff


def _name_words(address: str) -> list[str]:
    """Those above the street and the town."""
    words = map(header_key, re.findall(r"\w{3,}", address.rsplit(", ", 2)[0]))
    return [word for word in words if word not in _NO_NAMES]
