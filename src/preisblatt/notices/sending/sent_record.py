"""What became of each e-mail. `sent.csv` shows it, and a journal keeps it through a power cut."""

import json
import os
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from preisblatt.archive.runs_and_documents import SENT, unguarded_rows
from preisblatt.atomic_writing import write_files
from preisblatt.documents.exports.csv_file import csv_lines
from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.notices.sending.outgoing import OutgoingMail
from preisblatt.reading.text import decode, number_key, read_bytes

_CSV_EVERY = 1  # seconds
_BETWEEN = " | "  # contracts
_HEADER = (
    "Kundennummer",
    "E-Mail",
    "Status",
    "Zeit",
    "Antwort des Servers",
    "Versanddatei",
    "SHA-256 Versanddatei",
    "Druckdatei",
    "Verträge",
)


class MailStatus(StrEnum):
    SENT = "gesendet"
    REFUSED = "abgewiesen"
    UNCERTAIN = "ungewiss"
    UNDELIVERED = "unzustellbar"
    SKIPPED = "ausgelassen"  # An earlier version has gone out.
    OPEN = ""  # In the journal, it takes an earlier line back.


class SentRow(NamedTuple):
    number: str
    address: str
    status: MailStatus
    time: str
    reply: str
    file: str
    sha256: str
    print_file: str = ""
    contracts: str = ""

    def covers(self, contract: str, address: str) -> bool:
        """Of the same customer. Where either names no contract, only the address can tell."""
        if not contract or not self.contracts:
            return address == self.address or contract == self.contracts
        return number_key(contract) in map(number_key, self.contracts.split(_BETWEEN))


class SentRecord:
    """It also has the e-mails of runs that were in this folder before."""

    def __init__(self, folder: RunFolder) -> None:
        self._folder, self._journal = folder, folder.path / ".run" / "sending.jsonl"
        self._written = 0.0
        self._rows = {row.sha256: row for row in (*self._shown(), *self._noted())}

    def _shown(self) -> Iterator[SentRow]:
        """The journal lies in a hidden folder, and may not have been copied with the rest."""
        path = self._folder.path / SENT
        if not path.exists():
            return
        text = decode(read_bytes(path), str(path))  # Excel may have saved it anew.
        for line, cells in enumerate(unguarded_rows(text.encode()), 2):
            try:
                yield _row([cells[name] for name in _HEADER])
            except (KeyError, ValueError):
                raise fault("bad-run", Place(str(path), line), _("sent-record-damaged")) from None

    def _noted(self) -> Iterator[SentRow]:
        for line in read_bytes(self._journal).splitlines() if self._journal.exists() else ():
            with suppress(ValueError, TypeError):  # A power cut may have torn a line.
                yield _row(json.loads(line))

    @property
    def rows(self) -> list[SentRow]:
        return [row for row in self._rows.values() if row.status]

    @property
    def print_files(self) -> set[str]:
        return {row.print_file for row in self._rows.values() if row.print_file}

    def knows(self, mail: OutgoingMail) -> bool:
        """Also one that was opened again."""
        return mail.sha256 in self._rows

    def of(self, mail: OutgoingMail) -> SentRow | None:
        row = self._rows.get(mail.sha256)
        return row if row and row.status else None

    def note(self, mail: OutgoingMail, address: str, status: MailStatus, reply: str = "") -> None:
        now = datetime.now().astimezone().isoformat(" ", "seconds")
        earlier = self._rows.get(mail.sha256)
        printed = earlier.print_file if earlier else ""
        row = SentRow(mail.number, address, status, now, reply, mail.file, mail.sha256, printed)
        self.keep(row._replace(contracts=_BETWEEN.join(mail.contracts)))

    def keep(self, row: SentRow) -> None:
        """The line is on the disk when this returns."""
        with self._folder.failures(".run"), self._journal.open("ab") as journal:
            journal.write(b"\n" + json.dumps(row).encode())
            journal.flush()
            os.fsync(journal.fileno())
        self._rows[row.sha256] = row

    def write_csv_now_and_then(self) -> None:
        """It may be open in Excel. That stops nothing, since the journal has it all."""
        if time.monotonic() > self._written + _CSV_EVERY:
            with Findings().collect():
                self.write_csv()

    def write_csv(self) -> None:
        path, self._written = self._folder.path / SENT, time.monotonic()
        if self._journal.exists():
            write_files({path: b"".join(csv_lines(_HEADER, self.rows))})


def _row(cells: list[str]) -> SentRow:
    number, address, status, *rest = cells
    return SentRow(number, address, MailStatus(status), *rest)
