"""The sending of one run's e-mails, from what is still open to the print file for the rest."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote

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
from preisblatt.notices.sending.sent_record import MailStatus, SentRecord, SentRow
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.text import number_key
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
    def open_mails(self) -> list[OutgoingMail]:
        return [mail for mail in self.mails if not self.record.of(mail)]

    @property
    def rewritten(self) -> dict[OutgoingMail, SentRow]:
        """The new ones whose earlier version has gone out, or may have."""
        return self._with_earlier(MailStatus.SENT, MailStatus.UNCERTAIN)

    def _with_earlier(self, *statuses: MailStatus) -> dict[OutgoingMail, SentRow]:
        """The new ones of which each contract was last in an e-mail with such a status."""
        digests = {mail.sha256 for mail in self.mails}
        rows = (row for row in self.record.rows if row.sha256 not in digests)
        earlier = grouped((number_key(r.number), r) for r in rows if r.status != MailStatus.SKIPPED)
        found = {}
        for mail in (own for own in self.mails if not self.record.knows(own)):
            if own := earlier.get(number_key(mail.number)):
                address = mail.envelope(self.folder.path).recipient
                covering = ([row for row in own if row.covers(c, address)] for c in mail.contracts)
                last = [rows[-1] for rows in covering if rows and rows[-1].status in statuses]
                if len(last) == len(mail.contracts):
                    found[mail] = min(last, key=lambda row: row.status == MailStatus.SENT)
        return found

    def decide_on_rewritten(self, is_sent_too: bool | None) -> None:
        """Raises if the user has yet to say. An address that has bounced is not tried again."""
        if (served := self.rewritten) and is_sent_too is None:
            numbers = samples(mail.number for mail in served)
            message = _("mails-rewritten", count=len(served), numbers=numbers)
            raise fault("already-sent", self._place, message + Remedy.DECIDE_ON_REWRITTEN())
        for mail, row in self._with_earlier(MailStatus.UNDELIVERED).items():
            if row.address == mail.envelope(self.folder.path).recipient:
                self._set(mail, row.status, row)
        for mail, row in served.items():
            status = MailStatus.SKIPPED if row.status == MailStatus.SENT else row.status
            self._set(mail, MailStatus.OPEN if is_sent_too else status, row)
        for mail in self.mails if is_sent_too else ():
            if (skipped := self.record.of(mail)) and skipped.status == MailStatus.SKIPPED:
                self._set(mail, MailStatus.OPEN, None)

    def _set(self, mail: OutgoingMail, status: MailStatus, before: SentRow | None) -> None:
        earlier = f"zuvor {before.status} {before.time}: {before.reply}" if before else ""
        self.record.note(mail, mail.envelope(self.folder.path).recipient, status, earlier)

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

    def send(self, server: MailServer, per_minute: int, listener: Listener) -> None:
        """Raises if any is still open afterwards."""
        mails = self.open_mails
        for mail in mails:  # A damaged file stops it before the first e-mail, and not half-way.
            mail.content(self.folder.path)
        with self._delivery(server, len(mails), per_minute, listener) as delivery:
            delivery.send(mails, self.record)
        if left := self.open_mails:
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
        repeated = [mail for mail, status in changes if not status and self._is_sent(mail)]
        if repeated and self.open_mails:  # This may be the same command, to carry on.
            numbers = samples(mail.number for mail in repeated)
            raise fault("already-sent", self._place, _("again-while-open", numbers=numbers))
        for mail, status in changes:
            row = self.record.of(mail)
            if not row or status != row.status:
                self._set(mail, status, row)

    def _is_sent(self, mail: OutgoingMail) -> bool:
        return bool((row := self.record.of(mail)) and row.status == MailStatus.SENT)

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
        rows = {mail: row for mail in self.mails if (row := self.record.of(mail))}
        by_post = (mail for mail, row in rows.items() if row.status in _FOR_THE_POST)
        new = f"print/{POST_FILE}-{len(self.record.print_files) + 1}.pdf"
        for name, mails in grouped((rows[own].print_file or new, own) for own in by_post).items():
            path = self.folder.path / name
            if name == new or not path.exists():
                write_files({path: post_file(mail.content(self.folder.path) for mail in mails)})
            if name == new:
                for mail in mails:
                    self.record.keep(rows[mail]._replace(print_file=name))
                numbers = samples(mail.number for mail in mails)
                message = _("letters-for-the-post", count=len(mails), numbers=numbers)
                listener.report([warning("not-delivered", Place(str(path)), message)])
