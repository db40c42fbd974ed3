"""A run's e-mails, as its manifest lists them and as they go out."""

import re
from email import message_from_bytes
from email.utils import formatdate, make_msgid
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from preisblatt.archive.runs_and_documents import RECIPIENTS, FinishedRun, unguarded_rows
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.notices.customers.channel import ascii_address, can_be_a_sender
from preisblatt.reading.text import read_bytes

_TEST_MARK = b"[TEST] "


class Envelope(NamedTuple):
    sender: str
    recipient: str
    message: bytes


class OutgoingMail(NamedTuple):
    number: str  # the customer's
    file: str
    sha256: str
    contracts: tuple[str, ...]  # one empty, where the list names none

    def content(self, folder: Path) -> bytes:
        """Raises unless the file is as it was written."""
        path = folder / self.file
        content = read_bytes(path, limit=2**30)
        if sha256(content).hexdigest() != self.sha256:
            raise fault("bad-run", Place(str(path)), _("file-not-as-in-manifest"))
        return content

    def envelope(self, folder: Path, test_address: str | None = None) -> Envelope:
        """The file is a draft with the letter's date. What goes out has the time of sending."""
        head, _gap, body = self.content(folder).partition(b"\r\n\r\n")
        headers = message_from_bytes(head)
        sender = re.findall("<([^<>]*)>", headers["From"])[-1]
        new = {b"Date": formatdate(localtime=True), b"X-Unsent": ""}
        if test_address:
            new |= {b"To": test_address, b"Message-ID": make_msgid(domain=sender.split("@")[-1])}
        lines = [
            line for line in re.split(rb"\r\n(?![ \t])", head) if line.split(b":")[0] not in new
        ]
        lines += [b"%b: %b" % (name, text.encode()) for name, text in new.items() if text]
        if test_address:
            lines = [re.sub(rb"^Subject:\s*", b"Subject: " + _TEST_MARK, line) for line in lines]
        return Envelope(sender, test_address or headers["To"], b"\r\n".join([*lines, b"", body]))


def mails_of(run: FinishedRun) -> list[OutgoingMail]:
    """Each file once, in the order of the list."""
    path = run.folder / RECIPIENTS  # It begins with a row for each of the manifest's.
    recipients = unguarded_rows(read_bytes(path, limit=2**30) if path.exists() else b"")
    mails: dict[str, OutgoingMail] = {}
    for row in unguarded_rows(run.manifest):
        file, contract = row["Versanddatei"], next(recipients, {}).get("Vertragsnummer", "")
        if row["Kanal"] == "E-Mail":
            contracts = (*(mails[file].contracts if file in mails else ()), contract)
            digest = row["SHA-256 Versanddatei"]
            mails[file] = OutgoingMail(row["Kundennummer"], file, digest, contracts)
    return list(mails.values())


def read_test_address(text: str, place: Place) -> str:
    if not can_be_a_sender(text := text.strip()):
        raise fault("bad-value", place, _("test-address-unusable", text=text[:80]))
    return ascii_address(text)
