"""A real SMTP server on loopback, which can refuse, stall, and cut the connection."""

import asyncio
import ssl
import threading
from base64 import b64decode
from email import message_from_bytes, policy

from aiosmtpd.smtp import SMTP, AuthResult
from cryptography import x509
from office_network import key_file

USER, PASSWORD, TOKEN = "waerme", "sträng geheim", "ein-token"


class Mailbox:
    """`script` has, by stage and recipient, what happens at each try. After that it accepts."""

    def __init__(self):
        self.script, self.messages, self.recipients = {}, [], []

    def _next(self, stage, address):
        planned = self.script.get((stage, address)) or self.script.get((stage, "*"))
        return planned.pop(0) if planned else None

    async def handle_RCPT(self, server, _session, envelope, address, _options):
        if (reply := self._next("RCPT", address)) == "cut":
            server.transport.abort()
        if not reply:
            envelope.rcpt_tos.append(address)
        return reply or "250 OK"

    async def handle_DATA(self, server, _session, envelope):
        reply = self._next("DATA", envelope.rcpt_tos[0])
        if reply not in (None, "cut", "stall"):
            return reply
        self.messages.append(message_from_bytes(envelope.content, policy=policy.default))
        self.recipients += envelope.rcpt_tos
        if reply == "cut":
            server.transport.abort()
        if reply == "stall":
            await asyncio.sleep(600)
        return "250 2.0.0 queued"

    async def auth_XOAUTH2(self, server, _arguments):
        await server.push("334 ")
        answer = b64decode(await server._reader.readline()).decode()
        return AuthResult(success=answer == f"user={USER}\1auth=Bearer {TOKEN}\1\1", handled=False)


def _authenticate(_server, _session, _envelope, _mechanism, login):
    return AuthResult(success=login == (USER.encode(), PASSWORD.encode()), handled=False)


class SmtpServer:
    """`tls` is None, "starttls" or "implicit". With TLS it asks for a login."""

    def __init__(self, tls=None, host="localhost", **options):
        self.mailbox, self.certificate, context = Mailbox(), None, None
        if tls:
            names = x509.SubjectAlternativeName([x509.DNSName(host)])
            self.certificate = key_file("smtp.pem", host, extensions=[names])
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(self.certificate)
            options |= {"authenticator": _authenticate, "auth_required": tls == "starttls"}
            options |= (
                {"auth_require_tls": False} if tls == "implicit" else {"tls_context": context}
            )
        self._loop = loop = asyncio.new_event_loop()
        listening = loop.create_server(
            lambda: SMTP(self.mailbox, hostname="mail.example", loop=loop, **options),
            "127.0.0.1",
            0,
            ssl=context if tls == "implicit" else None,
        )
        threading.Thread(target=loop.run_forever, daemon=True).start()
        self._server = asyncio.run_coroutine_threadsafe(listening, loop).result()
        self.address = f"localhost:{self._server.sockets[0].getsockname()[1]}"

    def close(self):
        self._loop.call_soon_threadsafe(self._server.close)
