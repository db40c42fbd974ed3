"""A server on loopback whose pages follow the tariff as it is edited.

It watches the files by their times and sizes. That also works on network drives, where a clerk's
files often are and change notices are not.
"""

import re
import time
from collections.abc import Callable
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from pathlib import Path
from threading import Lock
from typing import NamedTuple
from urllib.parse import urlsplit

from preisblatt.documents.rendering.templates import Templates
from preisblatt.findings import Finding, PreisblattError
from preisblatt.i18n import _, language
from preisblatt.preview.views import View, file_states
from preisblatt.reading.text import decode, read_bytes

PAGES = ("sheet", "letter")
_LOOK_EVERY = 0.03  # seconds
_WAIT_AT_MOST = 20  # seconds


class VersionedView(NamedTuple):
    """A rendered page, and the version by which a browser tells that it has changed."""

    version: str
    view: View


class _HttpAnswer(NamedTuple):
    """The body of a response, and its media type."""

    content: bytes
    media_type: str


class PreviewServer(ThreadingHTTPServer):
    """Serves the sheet and a sample letter, and renders each anew when its files change."""

    def __init__(self, port: int, render: Callable[[str], View]) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.templates = Templates({})
        self._render = render
        self._views: dict[str, VersionedView] = {}
        self._versions = count(time.time_ns())  # A page from before a restart must reload too.
        self._lock = Lock()

    def view(self, page: str) -> VersionedView:
        """The page as the files are now, and its version."""
        with self._lock:
            known = self._views.get(page)
            if not known or file_states(known.view.stamp) != known.view.stamp:
                version = str(next(self._versions))
                self._views[page] = VersionedView(version, self._render(page))
            return self._views[page]


class _Handler(BaseHTTPRequestHandler):
    """Answers one request of the browser."""

    server: PreviewServer

    def do_GET(self) -> None:
        # A foreign page that points its own name at 127.0.0.1 must not read the draft.
        host, _colon, _port = self.headers.get("Host", "").partition(":")
        if host not in ("127.0.0.1", "localhost"):
            self.send_error(403)
            return
        page, _slash, part = urlsplit(self.path).path.strip("/").partition("/")
        page = page or PAGES[0]
        answer = self._answer(page, part) if page in PAGES else None
        if answer is None:
            self._send(404, _HttpAnswer(b"", "text/plain"))
        else:
            self._send(200, answer)

    def _send(self, status: int, answer: _HttpAnswer) -> None:
        with suppress(ConnectionError):
            self.send_response(status)
            self.send_header("Content-Type", answer.media_type)
            self.send_header("Content-Length", str(len(answer.content)))
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            self.wfile.write(answer.content)

    def _answer(self, page: str, part: str) -> _HttpAnswer | None:
        """The page, one of its assets or, for `after-VERSION`, its next version."""
        version, view = self.server.view(page)
        if not part:
            html = self._html(page, version, view)
            return _HttpAnswer(html.encode(), "text/html; charset=utf-8")
        if asset := view.assets.get(f"asset:{part}"):
            return _HttpAnswer(asset.content, asset.media_type)
        if not part.startswith("after-"):
            return None
        deadline = time.monotonic() + _WAIT_AT_MOST
        while part == f"after-{version}" and time.monotonic() < deadline:
            time.sleep(_LOOK_EVERY)
            version = self.server.view(page).version
        return _HttpAnswer(version.encode(), "text/plain")

    def _html(self, page: str, version: str, view: View) -> str:
        """The page with the preview's bar of tabs and findings at the top."""
        context = {
            "page": page,
            "version": version,
            "language": language(),
            "tabs": dict(zip(PAGES, (_("Sheet"), _("Sample letter")), strict=True)),
            "findings": [
                (finding.severity, str(finding), _source_line(finding, view))
                for finding in view.findings
            ],
        }
        bar = self.server.templates.render("preview.html", context)
        empty = '<!DOCTYPE html><meta charset="utf-8"><title>preisblatt</title><body></body>'
        html = (view.html or empty).replace('"asset:', f'"/{page}/')
        return re.sub("<body[^>]*>", lambda body: body[0] + bar, html, count=1)

    def log_message(self, *_arguments: object) -> None:
        pass


def _source_line(finding: Finding, view: View) -> str:
    """The numbered line that a finding points to; empty if there is none to show."""
    path = Path(finding.file)
    if not finding.line or path not in view.stamp or path.suffix in (".xlsx", ".zip"):
        return ""
    with suppress(PreisblattError, IndexError):
        line = decode(read_bytes(path), finding.file).split("\n")[finding.line - 1]
        return f"{finding.line} | {line[:200]}"
    return ""
