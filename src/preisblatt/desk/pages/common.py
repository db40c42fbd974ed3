"""What the pages share: finding their tariff, reading forms, and starting long work."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, current_app, redirect, render_template, request, url_for
from werkzeug.routing import BaseConverter, ValidationError
from werkzeug.wrappers import Response

from preisblatt.desk.jobs import Job
from preisblatt.desk.state import DeskState
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.reading import limits
from preisblatt.reading.dates import find_date
from preisblatt.workflow.change_progress import ChangeProgress, change_days
from preisblatt.workflow.files.draft import Draft, changed_meanwhile
from preisblatt.workflow.project import DESK, tariff_files
from preisblatt.workflow.status import steps_of

Page = str | Response

# A project's own template may hold anything, so a document gets no script and no connection.
_DOCUMENT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
)


class DayConverter(BaseConverter):
    """A date in an address."""

    def to_python(self, value: str) -> date:
        if not (day := find_date(value)):
            raise ValidationError
        return day


def step_routes(name: str, address: str) -> Blueprint:
    """The routes of one step. Each takes the tariff's `name` and the `day` of the change."""
    return Blueprint(name, __name__, url_prefix=f"/tarif/<name>/<day:day>/{address}")


def state() -> DeskState:
    desk: DeskState = current_app.extensions["desk"]
    return desk


def tariff_path(name: str) -> Path:
    return tariff_files().get(name) or abort(404)


def change_of(name: str, day: date) -> ChangeProgress:
    return ChangeProgress(DESK, DESK.load(tariff_path(name)), day, state().row_choices.get)


def step_address(page: str, change: ChangeProgress, **more: str | None) -> str:
    return url_for(page, name=change.path.stem, day=change.day, **more)  # type: ignore[arg-type]


def step_page(
    template: str, change: ChangeProgress, *, is_list_faulty: bool = False, **context: Any
) -> str:
    """A step's page, below the bar of all steps."""
    return render_template(
        f"desk/{template}",
        change=change,
        here={"name": change.path.stem, "day": change.day},
        steps=steps_of(change, is_list_faulty),
        days=change_days(change.pricer),
        **context,
    )


def framed(document: Callable[[], str]) -> Page:
    """A document for a frame within a page, or else what keeps it from being made."""
    try:
        policy = {"Content-Security-Policy": _DOCUMENT_POLICY}
        return Response(document(), headers=policy, mimetype="text/html")
    except PreisblattError as problem:
        return render_template("desk/no-sheet.html", findings=problem.findings)


def done(message: str, address: str) -> Response:
    """Go to `address`, and say there what was done."""
    state().messages.append(message)
    state().jobs.forget()
    return redirect(address, 303)


def draft_for(change: ChangeProgress) -> Draft:
    """A draft of the tariff's files, if they are still those that the form was made from."""
    if request.form.get("stamp") != change.stamp:
        raise changed_meanwhile(change.path)
    return Draft(DESK, change.files)


def start_job(
    title: str, page: str, work: Callable[[Job], str], can_stop: bool = False
) -> Response:
    if not state().jobs.start(Job(title, page, can_stop), work):
        state().messages.append("Bitte warten Sie, bis die laufende Arbeit fertig ist.")
    return redirect(page, 303)


def uploaded(field: str) -> tuple[str, bytes]:
    """The name and the content of a file that was sent. The name is only ever shown."""
    file = request.files.get(field)
    if not file or not file.filename:
        raise fault("missing-file", Place(""), "Wählen Sie zuerst eine Datei.")
    content = file.read(limits.FILE_BYTES + 1)
    if len(content) > limits.FILE_BYTES:
        abort(413)
    return file.filename.replace("\\", "/").rpartition("/")[2][-100:], content


def uploaded_if_any(field: str) -> tuple[str, bytes] | None:
    return uploaded(field) if request.files.get(field) else None
