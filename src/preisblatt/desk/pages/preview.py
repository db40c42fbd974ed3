"""The sheet and a sample letter, which follow the tariff as it is edited.

It watches the files by their times and sizes. That also works on network drives, where a clerk's
files often are and change notices are not. `preisblatt preview` serves these pages alone.
"""

import re
import secrets
import time
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, abort, current_app, url_for

from preisblatt.desk.desk_words import in_desk_words
from preisblatt.desk.local_server import local_app
from preisblatt.desk.pages.common import tariff_path
from preisblatt.desk.preview_views import View, current_view
from preisblatt.documents.rendering.templates import compiled
from preisblatt.findings import Finding
from preisblatt.i18n import language
from preisblatt.i18n import translated as _
from preisblatt.reading.text import line_of
from preisblatt.workflow.project import DESK, Project

routes = Blueprint("preview", __name__)

_PAGE = "/<any(sheet, letter):page>"
_LOOK_EVERY = 0.03  # seconds
_WAIT_AT_MOST = 20  # seconds
# A project's own template may hold anything, so no script runs but ours.
_POLICY = (
    "default-src 'self'; style-src 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; "
    "form-action 'none'; script-src 'nonce-{nonce}'"
)


def preview_app(project: Project, tariff: Path, on: date | None) -> Flask:
    app = local_app(__name__)
    app.config["PREVIEW"] = project, tariff, on
    app.register_blueprint(routes)
    return app


def _view(page: str, name: str = "", day: date | None = None) -> View:
    """The page as the files are now. In the desk, the address has the tariff's name and the day."""
    project, tariff, on = current_app.config.get("PREVIEW") or (DESK, tariff_path(name), day)
    return current_view(project, page, tariff, on)


@routes.get("/")
@routes.get(_PAGE, strict_slashes=False)
def show(page: str = "sheet", **here: Any) -> Response:
    """The page with a bar of tabs and findings at the top."""
    view, nonce = _view(page, **here), secrets.token_urlsafe()
    labels = {"sheet": _("Sheet"), "letter": _("Sample letter")}
    address = url_for(".show", page=page, **here)
    context = {
        "address": address,
        "version": view.version,
        "nonce": nonce,
        "language": language(),
        "tabs": {url_for(".show", page=key, **here): label for key, label in labels.items()},
        "findings": [
            (finding.severity, _text(finding, bool(here)), _source_line(finding, view))
            for finding in view.findings
        ],
    }
    bar = compiled(()).render("desk/preview.html", context)
    empty = '<!DOCTYPE html><meta charset="utf-8"><title>preisblatt</title><body></body>'
    html = (view.html or empty).replace('"asset:', f'"{address}/')
    html = re.sub("<body[^>]*>", lambda body: body[0] + bar, html, count=1)
    return Response(html, headers={"Content-Security-Policy": _POLICY.format(nonce=nonce)})


@routes.get(f"{_PAGE}/after-<version>")
def next_version(page: str, version: str, **here: Any) -> Response:
    """The page's version, once it is another than `version` or after a while."""
    deadline = time.monotonic() + _WAIT_AT_MOST
    while (latest := _view(page, **here).version) == version and time.monotonic() < deadline:
        time.sleep(_LOOK_EVERY)
    return Response(latest, mimetype="text/plain")


@routes.get(f"{_PAGE}/<file>")
def asset(page: str, file: str, **here: Any) -> Response:
    found = _view(page, **here).assets.get(f"asset:{file}") or abort(404)
    return Response(found.content, content_type=found.media_type)


def _text(finding: Finding, is_in_the_desk: bool) -> str:
    message = str(in_desk_words(finding.message)) if is_in_the_desk else finding.message
    return str(replace(finding, message=message))


def _source_line(finding: Finding, view: View) -> str:
    """The numbered line that a finding points to; empty if there is none to show."""
    path = Path(finding.file)
    is_shown = path in view.stamp and path.suffix not in (".xlsx", ".zip")
    return f"{finding.line} | {line}" if is_shown and (line := line_of(finding)) else ""
