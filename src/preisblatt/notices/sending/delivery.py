"""Handing e-mails to the server one by one, at a limited rate."""

import ssl
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from preisblatt.findings import PreisblattError, fault
from preisblatt.i18n import Message, _
from preisblatt.notices.sending.mail_server import SmtpSession
from preisblatt.notices.sending.outgoing import Envelope, OutgoingMail
from preisblatt.notices.sending.replies import Refusal
from preisblatt.notices.sending.sent_record import MailStatus, SentRecord
from preisblatt.remedies import Remedy
from preisblatt.steps.progress import Advance

PER_MINUTE = 30  # what Microsoft 365 takes from one mailbox
PAUSES = (2, 10, 30)  # seconds before each further try
_MOST_FAILURES = 5  # in a row. Beyond that, the cause is hardly the customers'.
_LOOK_EVERY = 0.2  # seconds, whether the user has stopped it

Note = Callable[..., None]  # takes a status, and the server's reply


class Delivery:
    def __init__(
        self, session: SmtpSession, folder: Path, per_minute: int, advance: Advance
    ) -> None:
        self._session, self._folder, self._advance = session, folder, advance
        self._interval, self._next_at = 60 / per_minute, 0.0
        self._failures = 0
        self._doubtful: list[Callable[[], None]] = []  # refusals that may be about the sender
        self.last_failure = ""

    def test(self, mails: Sequence[OutgoingMail], address: str) -> None:
        """All go to `address`, and nothing is noted."""
        for mail in mails:
            try:
                self._hand_over(mail.envelope(self._folder, address), lambda *_noted: None)
            except Refusal as refusal:
                raise self._stop(_("test-mail-refused", reply=str(refusal))) from None
            except OSError as problem:
                raise self._not_reached(problem) from None
            self._advance(1)

    def send(self, mails: Sequence[OutgoingMail], record: SentRecord) -> None:
        """What is neither accepted nor refused for good stays open."""
        for mail in mails:
            envelope = mail.envelope(self._folder)
            self._deliver(envelope, partial(record.note, mail, envelope.recipient))
            record.write_csv_now_and_then()
            if self._failures >= _MOST_FAILURES:
                message = _("many-mails-failed", count=self._failures, reply=self.last_failure)
                raise self._stop(message + Remedy.SEND_BY_POST())
            self._advance(1)
        if self._doubtful and not any(row.status == MailStatus.SENT for row in record.rows):
            message = _("no-mail-accepted", reply=self.last_failure)
            raise self._stop(message + Remedy.SEND_BY_POST())
        self._settle_doubts()

    def _deliver(self, envelope: Envelope, note: Note) -> None:
        try:
            note(MailStatus.SENT, self._hand_over(envelope, note))
        except Refusal as refusal:
            self._refused(refusal, note)
        except _CutOffAtTheEnd as problem:
            note(MailStatus.UNCERTAIN, str(problem))
            self._failed(problem)
        except OSError as problem:
            raise self._not_reached(problem) from None
        else:
            self._failures = 0
            self._settle_doubts()

    def _refused(self, refusal: Refusal, note: Note) -> None:
        if refusal.holds_for_all:
            raise self._stop(_("server-takes-no-mail", reply=str(refusal)))
        if refusal.is_temporary:
            self._failed(refusal)
        elif refusal.is_the_recipients:
            note(MailStatus.REFUSED, str(refusal))
        else:
            self._doubtful.append(partial(note, MailStatus.REFUSED, str(refusal)))
            self._failed(refusal)

    def _failed(self, problem: Exception) -> None:
        self._failures += 1
        self.last_failure = str(problem)

    def _settle_doubts(self) -> None:
        """The server has taken another e-mail, so those refusals were about their recipients."""
        while self._doubtful:
            self._doubtful.pop(0)()

    def _hand_over(self, envelope: Envelope, note: Note) -> str:
        """The reply that accepts it. It is tried again only while it is certain not to be taken."""
        for pause in PAUSES:
            try:
                return self._try(envelope, note)
            except Refusal as refusal:
                if not refusal.is_temporary:
                    raise
            except (_CutOffAtTheEnd, ssl.SSLCertVerificationError):
                raise
            except OSError:
                if not self._session.has_connected:
                    raise
            self._next_at = max(self._next_at, time.monotonic() + pause)
        return self._try(envelope, note)

    def _try(self, envelope: Envelope, note: Note) -> str:
        while (wait := self._next_at - time.monotonic()) > 0:
            time.sleep(min(wait, _LOOK_EVERY))
            self._advance(0)
        self._next_at, is_complete = time.monotonic() + self._interval, False

        def before_the_end() -> None:
            nonlocal is_complete
            note(MailStatus.UNCERTAIN)  # That is what a kill leaves behind.
            is_complete = True

        try:
            return self._session.send(envelope, before_the_end)
        except Refusal:
            if is_complete:
                note(MailStatus.OPEN)
            raise
        except OSError as problem:
            raise _CutOffAtTheEnd(_cause(problem)) if is_complete else problem from None

    def _not_reached(self, problem: OSError) -> PreisblattError:
        if isinstance(problem, ssl.SSLCertVerificationError):
            return self._stop(_("mail-server-not-trusted", cause=_cause(problem)))
        return self._stop(_("mail-server-not-reached", cause=_cause(problem)))

    def _stop(self, message: Message) -> PreisblattError:
        return fault("send-failed", self._session.server.place, message)


class _CutOffAtTheEnd(OSError):
    """The whole message has gone out, but no reply has come."""


def _cause(problem: Exception) -> str:
    known = getattr(problem, "verify_message", None) or getattr(problem, "strerror", None)
    return str(known or problem) or type(problem).__name__
