"""Pages that follow the tariff as it is edited.

It watches the files by their times and sizes. That also works on network drives, where a clerk's
files often are and change notices are not.
"""

import re
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from flask import Flask, Response, abort

from preisblatt.documents.rendering.templates import Templates
from preisblatt.findings import Finding
from preisblatt.i18n import language
from preisblatt.i18n import translated as _
from preisblatt.local_server import local_app
from preisblatt.preview.views import View, file_states
from preisblatt.reading.text import line_of

PAGES = ("sheet", "letter")
_LOOK_EVERY = 0.03  # seconds
_WAIT_AT_MOST = 20  # seconds


class VersionedView(NamedTuple):
    """A rendered page, and the version by which a browser tells that it has changed."""

    version: str
    view: View


def preview_app(render: Callable[[str], View]) -> Flask:
    """Serves the sheet and a sample letter, and renders each anew when its files change."""
    app, pages = local_app(__name__), _FollowingPages(render)
    app.url_map.strict_slashes = False
    app.add_url_rule("/", view_func=pages.whole)
    app.add_url_rule("/<any(sheet, letter):page>", view_func=pages.whole)
    app.add_url_rule("/<any(sheet, letter):page>/after-<version>", view_func=pages.next_version)
    app.add_url_rule("/<any(sheet, letter):page>/<name>", view_func=pages.asset)
    return app


class _FollowingPages:
    def __init__(self, render: Callable[[str], View]) -> None:
        self._templates = Templates({})
        self._render = render
        self._views: dict[str, VersionedView] = {}
        self._versions = count(time.time_ns())  # A page from before a restart must reload too.
        self._lock = Lock()

    def _view(self, page: str) -> VersionedView:
        """The page as the files are now, and its version."""
        with self._lock:
            known = self._views.get(page)
            if not known or file_states(known.view.stamp) != known.view.stamp:
                version = str(next(self._versions))
                self._views[page] = VersionedView(version, self._render(page))
            return self._views[page]

    def asset(self, page: str, name: str) -> Response:
        asset = self._view(page).view.assets.get(f"asset:{name}") or abort(404)
        return Response(asset.content, content_type=asset.media_type)

    def next_version(self, page: str, version: str) -> Response:
        """The page's version, once it is another than `version` or after a while."""
        deadline = time.monotonic() + _WAIT_AT_MOST
        while (latest := self._view(page).version) == version and time.monotonic() < deadline:
            time.sleep(_LOOK_EVERY)
        return Response(latest, mimetype="text/plain")

    def whole(self, page: str = PAGES[0]) -> str:
        """The page with the preview's bar of tabs and findings at the top."""
        version, view = self._view(page)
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
        bar = self._templates.render("preview.html", context)
        empty = '<!DOCTYPE html><meta charset="utf-8"><title>preisblatt</title><body></body>'
        html = (view.html or empty).replace('"asset:', f'"/{page}/')
        return re.sub("<body[^>]*>", lambda body: body[0] + bar, html, count=1)


def _source_line(finding: Finding, view: View) -> str:
    """The numbered line that a finding points to; empty if there is none to show."""
    path = Path(finding.file)
    is_shown = path in view.stamp and path.suffix not in (".xlsx", ".zip")
    return f"{finding.line} | {line}" if is_shown and (line := line_of(finding)) else ""
