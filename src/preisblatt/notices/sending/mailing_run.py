"""The sending of one run's e-mails, from what is still open to the print file for the rest."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote

from preisblatt.archive.archived_letters import number_key
from preisblatt.archive.runs_and_documents import FinishedRun
from preisblatt.atomic_writing import write_files
from preisblatt.findings import Findings, Place, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.customers.customer_list import samples
from preisblatt.notices.run.list_report import Listener
from preisblatt.notices.run.output_folder import POST_FILE, RunFolder
from preisblatt.notices.sending.delivery import PER_MINUTE, Delivery
from preisblatt.notices.sending.mail_server import MailServer, SmtpSession
from preisblatt.notices.sending.outgoing import OutgoingMail, mails_of
from preisblatt.notices.sending.post_file import post_file
from preisblatt.notices.sending.sent_record import MailStatus, SentRecord
from preisblatt.remedies import Remedy

_TEST_MAILS = 3
_FOR_THE_POST = (MailStatus.REFUSED, MailStatus.UNCERTAIN, MailStatus.UNDELIVERED)


class MailingRun:
    """Raises unless the folder holds a finished run."""

    def __init__(self, path: Path) -> None:
        self.folder = RunFolder(path)
        self.run = FinishedRun.read(path)
        self.mails = mails_of(self.run)
        self.record = SentRecord(self.folder)
        self._place = Place(str(path))

    @property
    def counts(self) -> Counter[MailStatus]:
        return Counter(
            row.status if (row := self.record.of(mail)) else MailStatus.OPEN for mail in self.mails
        )

    @property
    def rewritten(self) -> list[OutgoingMail]:
        """The open ones whose customers have got an earlier run's e-mail, or may have."""
        own = {mail.sha256 for mail in self.mails}
        served = {
            number_key(row.number)
            for row in self.record.rows
            if row.sha256 not in own and row.status in (MailStatus.SENT, MailStatus.UNCERTAIN)
        }
        return [mail for mail in self.open_mails(True) if number_key(mail.number) in served]

    def open_mails(self, also_rewritten: bool | None) -> list[OutgoingMail]:
        left_out = set(self.rewritten) if also_rewritten is False else set()
        return [mail for mail in self.mails if not self.record.of(mail) and mail not in left_out]

    @property
    def post_files(self) -> list[str]:
        """Those for this run's e-mails, oldest first."""
        names = {
            row.print_file for row in map(self.record.of, self.mails) if row and row.print_file
        }
        return sorted(names, key=lambda name: (len(name), name))

    def send_test(
        self, server: MailServer, address: str, listener: Listener, per_minute: int = PER_MINUTE
    ) -> int:
        """Returns how many were sent."""
        if not (mails := self.mails[:_TEST_MAILS]):
            raise fault("bad-run", self._place, _("run-has-no-mails"))
        with self._delivery(server, len(mails), per_minute, listener) as delivery:
            delivery.test(mails, address)
        return len(mails)

    @contextmanager
    def claimed(self, listener: Listener) -> Iterator[None]:
        """No other run works here meanwhile. However it ends, the files tell how far it came."""
        with self.folder.claimed():
            if FinishedRun.read(self.folder.path).digest != self.run.digest:
                raise fault("bad-run", self._place, _("changed-meanwhile"))
            self.record = SentRecord(self.folder)
            try:
                yield
            finally:
                try:
                    self._print(listener)
                finally:
                    self.record.write_csv()

    def send(
        self, server: MailServer, also_rewritten: bool | None, per_minute: int, listener: Listener
    ) -> None:
        """Raises if any is still open afterwards, or if the user must decide on `rewritten`."""
        if (served := self.rewritten) and also_rewritten is None:
            message = _(
                "mails-rewritten", count=len(served), numbers=samples(m.number for m in served)
            )
            raise fault("already-sent", self._place, message + Remedy.DECIDE_ON_REWRITTEN())
        mails = self.open_mails(also_rewritten)
        for mail in mails:  # A damaged file stops it before the first e-mail, and not half-way.
            mail.content(self.folder.path)
        with self._delivery(server, len(mails), per_minute, listener) as delivery:
            delivery.send(mails, self.record)
        if left := self.open_mails(also_rewritten):
            message = _("mails-still-open", count=len(left), reply=delivery.last_failure)
            raise fault("send-failed", server.place, message + Remedy.SEND_BY_POST())

    @contextmanager
    def _delivery(
        self, server: MailServer, count: int, per_minute: int, listener: Listener
    ) -> Iterator[Delivery]:
        session = SmtpSession(server)
        try:
            with listener.progress(count) as advance:
                yield Delivery(session, self.folder.path, per_minute, advance)
        finally:
            session.close()

    def mark(self, undelivered: Sequence[str], again: Sequence[str] = ()) -> None:
        """Note e-mails that have come back, and open those again that the user asks for."""
        findings, changes = Findings(), []
        for texts, status in ((undelivered, MailStatus.UNDELIVERED), (again, MailStatus.OPEN)):
            for text in texts:
                with findings.collect():
                    changes += [(mail, status) for mail in self._mails_to(text)]
        findings.raise_errors()
        for mail, status in changes:
            row = self.record.of(mail)
            if status != (row.status if row else MailStatus.OPEN):
                sent = f"{row.status} {row.time}: {row.reply}" if row else ""
                self.record.note(mail, mail.envelope(self.folder.path).recipient, status, sent)

    def _mails_to(self, text: str) -> list[OutgoingMail]:
        """By customer number, or as in the file's name with the contract. Excel drops zeros."""
        exact = [
            own
            for own in self.mails
            if text in (own.number, own.file, unquote(Path(own.file).stem))
        ]
        found = exact or [own for own in self.mails if number_key(own.number) == number_key(text)]
        if len({mail.number for mail in found}) != 1:
            raise fault("unknown-reference", self._place, _("customer-has-no-mail", text=text[:60]))
        return found

    def _print(self, listener: Listener) -> None:
        """Each new file has only those who are in no earlier one, so nobody gets two letters."""
        rows = ((mail, self.record.of(mail)) for mail in self.mails)
        due = {
            mail: row
            for mail, row in rows
            if row and row.status in _FOR_THE_POST and not row.print_file
        }
        if not due:
            return
        number = len(self.record.print_files) + 1
        name = f"print/{POST_FILE}-{number}.pdf"
        write_files(
            {self.folder.path / name: post_file(mail.content(self.folder.path) for mail in due)}
        )
        for row in due.values():
            self.record.keep(row._replace(print_file=name))
        numbers = samples(mail.number for mail in due)
        message = _("letters-for-the-post", count=len(due), numbers=numbers)
        listener.report([warning("not-delivered", Place(str(self.folder.path / name)), message)])
