"""The desk as a web application: its pages, and what guards them."""

from collections.abc import Iterable
from hmac import compare_digest
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask, Response, g, render_template, request
from jinja2 import FileSystemLoader, StrictUndefined
from werkzeug.exceptions import HTTPException

from preisblatt.desk import kept_forms
from preisblatt.desk.desk_words import in_desk_words
from preisblatt.desk.double_clicks import DoubleClicks
from preisblatt.desk.failures import unexpected
from preisblatt.desk.finding_groups import can_be_accepted, finding_groups
from preisblatt.desk.finding_links import finding_link
from preisblatt.desk.local_server import local_app
from preisblatt.desk.pages import (
    archive,
    assets,
    change_review,
    check,
    common,
    contracts,
    customers,
    editor,
    forecast,
    importing,
    letter_texts,
    letters,
    overview,
    preview,
    publish,
    rebasing,
    released_assistant,
    sending,
    series,
    sheet_text,
    tariff,
    tariff_files,
    trial,
    values,
)
from preisblatt.desk.remedy_buttons import button_for
from preisblatt.desk.state import DeskState
from preisblatt.documents.rendering import templates
from preisblatt.documents.wording import german, phrases
from preisblatt.findings import PreisblattError
from preisblatt.reading import limits
from preisblatt.reading.text import line_of

_STEPS = (values, check, customers, letters, publish)
_PAGES = (
    overview,
    *_STEPS,
    archive,
    sheet_text,
    letter_texts,
    trial,
    forecast,
    sending,
    series,
    importing,
)
_FOR_A_TARIFF = (
    tariff,
    change_review,
    tariff_files,
    rebasing,
    contracts,
    editor,
    released_assistant,
)
_POLICY = (
    "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'self'"
)
_HTTP_FAULTS = {
    403: "Diese Anfrage kam nicht von einer Seite des Schreibtischs.",
    404: "Diese Seite gibt es nicht, oder nicht mehr.",
    413: f"Die Datei ist größer als {limits.FILE_BYTES // limits.MEGABYTE} MB.",
}


def desk_app(state: DeskState, token: str) -> Flask:
    """The pages for the project in the working folder, all below `/token/`."""
    app = local_app(__name__)
    app.extensions["desk"] = state
    app.config["MAX_CONTENT_LENGTH"] = limits.FILE_BYTES + limits.MEGABYTE
    app.config["MAX_FORM_MEMORY_SIZE"] = 10 * limits.YAML_BYTES  # as a form encodes it
    app.config["MAX_FORM_PARTS"] = limits.YAML_NODES
    DoubleClicks(app, state)
    app.before_request(_keep_form)
    # A job may end while a page is being made from what it had left so far. That page reloads.
    app.before_request(lambda: setattr(g, "job_at_start", state.jobs.running))
    _set_up_templates(app)
    app.url_map.converters["day"] = common.DayConverter
    for module in (assets, *_PAGES, *_FOR_A_TARIFF):
        app.register_blueprint(module.routes)
    app.register_blueprint(preview.routes, url_prefix="/tarif/<name>/<day:day>/vorschau")
    app.after_request(_with_policy)
    app.register_error_handler(Exception, _failure_page)
    app.wsgi_app = _behind(token, app.wsgi_app)  # type: ignore[method-assign,assignment]
    return app


def _keep_form() -> None:
    """A question about what is typed may arrive late, after the form has been saved."""
    if request.headers.get("X-Typing") != "ask":
        g.is_form_kept = kept_forms.keep_sent()


def _set_up_templates(app: Flask) -> None:
    app.jinja_options = {
        "loader": FileSystemLoader(templates.FOLDER),
        "undefined": StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "finalize": in_desk_words,
    }
    app.jinja_env.globals.update(
        phrases=phrases,
        desk=app.extensions["desk"],
        finding_groups=finding_groups,
        finding_link=finding_link,
        can_be_accepted=can_be_accepted,
        source_line=line_of,
        button_for=button_for,
    )
    app.jinja_env.filters.update(
        day=german.day,
        short_day=german.short_day,
        number=german.number,
        months=german.span,
        period=german.period_name,
    )


def _behind(token: str, app: WSGIApplication) -> WSGIApplication:
    """The token is part of each address. A cookie would go to other servers on this machine too."""
    prefix = f"/{token}"

    def guarded(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path: str = environ["PATH_INFO"]
        if not compare_digest(path[: len(prefix)].encode(), prefix.encode()):
            text = "Öffnen Sie die Adresse, die das Programm beim Start ausgegeben hat."
            return Response(text, 403, mimetype="text/plain")(environ, start_response)
        environ |= {"SCRIPT_NAME": prefix, "PATH_INFO": path[len(prefix) :]}
        return app(environ, start_response)

    return guarded


def _with_policy(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", _POLICY)
    return response


def _failure_page(problem: Exception) -> tuple[str, int]:
    """Flask would log the exception, whose text may name a customer."""
    text, findings, status = "", [], 422
    if isinstance(problem, HTTPException):
        status = problem.code or 400
        text = _HTTP_FAULTS.get(status, "Mit dieser Anfrage lässt sich nichts anfangen.")
    elif isinstance(problem, PreisblattError):
        findings = list(problem.findings)
    else:
        findings, status = [unexpected(problem)], 500
    if status == 403:
        return text, status  # The page's links would give the token away.
    return render_template("desk/failure.html", text=text, findings=findings), status
