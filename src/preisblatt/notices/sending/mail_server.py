"""One connection to the supplier's mail server. Nothing leaves this machine unencrypted."""

import re
import smtplib
import ssl
import time
from base64 import b64encode
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from ipaddress import ip_address

from preisblatt.fetching.connections import tls_context
from preisblatt.fetching.microsoft_token import MicrosoftApp
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.notices.sending.outgoing import Envelope
from preisblatt.notices.sending.replies import Refusal, Stage

PASSWORD, CLIENT_SECRET = "PREISBLATT_SMTP_PASSWORD", "PREISBLATT_OAUTH_SECRET"  # variables
TENANT, CLIENT_ID = "PREISBLATT_OAUTH_TENANT", "PREISBLATT_OAUTH_CLIENT_ID"
_TLS_PORT = 465
_TIMEOUT = 120  # seconds
_TIMEOUT_AFTER_MESSAGE = 600  # as RFC 5321 asks, since giving up here leaves a doubt
_GREETING = 5  # A server that says nothing for so long may be waiting for TLS.
_LONGEST_SESSION = 300  # An access token lasts about an hour, and each session gets a new one.
_ADDRESS = re.compile(
    r"(?:\[(?P<ipv6>[0-9A-Fa-f:.]+)\]|(?P<name>[\w.-]+)):(?P<port>\d{1,5})", re.ASCII
)


@dataclass(frozen=True)
class MailServer:
    """Without a user, it is a relay that asks for no login."""

    host: str
    port: int
    user: str = ""
    login: str | MicrosoftApp = field(default="", repr=False)  # a password, or OAuth

    @property
    def place(self) -> Place:
        return Place(f"{self.host}:{self.port}")


def read_server_address(text: str, place: Place) -> tuple[str, int]:
    found = _ADDRESS.fullmatch(text.strip())
    if not found or not 0 < int(found["port"]) < 2**16:
        raise fault("bad-value", place, _("server-needs-port"))
    return found["ipv6"] or found["name"], int(found["port"])


class SmtpSession:
    """Connects when it is first needed, and anew after a failure.

    Its methods raise a Refusal for a reply, and an OSError where the connection fails.
    """

    def __init__(self, server: MailServer) -> None:
        self.server = server
        self.has_connected = False
        self._smtp: smtplib.SMTP | None = None
        self._opened = 0.0
        self._secrets: list[str] = []  # A server might quote one in its reply.

    def send(self, envelope: Envelope, before_the_end: Callable[[], None]) -> str:
        """Returns the server's reply. Until `before_the_end`, it cannot have taken the message."""
        try:
            smtp = self._connection(envelope.sender.rpartition("@")[2])
            size = [f"SIZE={len(envelope.message)}"] * smtp.has_extn("size")
            self._expect("sender", smtp.mail(envelope.sender, size), 250)
            self._expect("recipient", smtp.rcpt(envelope.recipient), 250, 251)
            self._expect("message", smtp.docmd("DATA"), 354)
            smtp.send(re.sub(rb"(?m)^\.", b"..", envelope.message.removesuffix(b"\r\n")))
            before_the_end()
            smtp.send(b"\r\n.\r\n")
            assert smtp.sock
            smtp.sock.settimeout(_TIMEOUT_AFTER_MESSAGE)
            reply = self._expect("message", smtp.getreply(), 250)
            smtp.sock.settimeout(_TIMEOUT)
        except BaseException:
            self._drop()
            raise
        return reply

    def close(self) -> None:
        if self._smtp:
            with suppress(OSError):
                self._smtp.quit()
        self._drop()

    def _drop(self) -> None:
        if self._smtp:
            self._smtp.close()
        self._smtp = None

    def _expect(self, stage: Stage, reply: tuple[int, bytes], *codes: int) -> str:
        code, text = reply[0], " ".join(reply[1].decode(errors="replace").split())
        for secret in self._secrets:
            text = text.replace(secret, "…")
        text = "".join(filter(str.isprintable, text))[:300]
        if code in codes:
            return f"{code} {text}"
        if not 400 <= code < 600:  # It is no SMTP, and so says nothing of the message.
            raise smtplib.SMTPServerDisconnected(text)
        raise Refusal(stage, code, text)

    def _connection(self, own_name: str) -> smtplib.SMTP:
        if time.monotonic() > self._opened + _LONGEST_SESSION:
            self.close()
        if not self._smtp:
            try:
                self._smtp = self._connected(own_name)
            except smtplib.SMTPConnectError as problem:
                raise Refusal("session", problem.smtp_code, "") from None
            self._secure(self._smtp)
            self.has_connected = True
            if self.server.user:
                self._log_in(self._smtp)
            self._opened = time.monotonic()
        return self._smtp

    def _connected(self, own_name: str) -> smtplib.SMTP:
        host, port = self.server.host, self.server.port

        def encrypted() -> smtplib.SMTP:
            return smtplib.SMTP_SSL(host, port, own_name, timeout=_TIMEOUT, context=tls_context())

        if port == _TLS_PORT:
            return encrypted()
        with suppress(smtplib.SMTPServerDisconnected):
            return smtplib.SMTP(host, port, own_name, timeout=_GREETING)
        try:
            return encrypted()
        except ssl.SSLCertVerificationError:
            raise
        except OSError:  # It was only slow.
            return smtplib.SMTP(host, port, own_name, timeout=_TIMEOUT)

    def _secure(self, smtp: smtplib.SMTP) -> None:
        assert smtp.sock
        smtp.sock.settimeout(_TIMEOUT)
        self._expect("session", smtp.ehlo(), 250)
        if isinstance(smtp, smtplib.SMTP_SSL):
            return
        if smtp.has_extn("starttls"):
            smtp.starttls(context=tls_context())
            self._expect("session", smtp.ehlo(), 250)
        elif not ip_address(smtp.sock.getpeername()[0]).is_loopback:
            raise fault("send-failed", self.server.place, _("server-offers-no-tls"))

    def _log_in(self, smtp: smtplib.SMTP) -> None:
        """smtplib's own login takes no umlaut in a password."""
        user, login = self.server.user, self.server.login
        offered = smtp.esmtp_features.get("auth", "").upper().split()
        secret = login.token() if isinstance(login, MicrosoftApp) else login
        if isinstance(login, MicrosoftApp):
            method, answers = "XOAUTH2", [f"user={user}\1auth=Bearer {secret}\1\1", ""]
        elif "PLAIN" in offered:
            method, answers = "PLAIN", [f"\0{user}\0{secret}"]
        else:
            method, answers = "LOGIN", [user, secret]
        if method not in offered:
            message = _("server-lacks-login", method=method, offered=", ".join(offered) or "–")
            raise fault("send-failed", self.server.place, message)
        encoded = [b64encode(answer.encode()).decode() for answer in answers]
        self._secrets = [*filter(None, (secret, *encoded))]
        reply = smtp.docmd("AUTH", method)
        for answer in encoded:
            reply = smtp.docmd(answer) if reply[0] == 334 else reply
        try:
            self._expect("session", reply, 235)
        except Refusal as refusal:
            if refusal.is_temporary:
                raise
            message = _("login-refused", user=user, reply=str(refusal))
            raise fault("send-failed", self.server.place, message) from None
