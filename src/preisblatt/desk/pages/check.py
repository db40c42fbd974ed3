"""Step 2: old and new prices, the reasons, the findings, the sheet, and its approval."""

from datetime import date
from functools import partial

from flask import Response, abort, render_template, request, send_file

from preisblatt.atomic_writing import write_files
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    done,
    start_job,
    step_address,
    step_page,
    step_routes,
)
from preisblatt.findings import PreisblattError
from preisblatt.steps.sheet_build import sheet_files
from preisblatt.workflow import approving
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import DESK, OUTPUT

routes = step_routes("check", "pruefen")

# A project's own template may hold anything, so the sheet gets no script and no connection.
_SHEET_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
)


@routes.get("")
def show(name: str, day: date) -> Page:
    return _page(change_of(name, day), Answers())


def _page(change: ChangeProgress, answers: Answers) -> str:
    document, findings = change.checked
    return step_page(
        "check.html",
        change,
        answers=answers,
        sheet=document.context if document else None,
        findings=list(findings),
    )


@routes.post("/freigeben")
def approve(name: str, day: date) -> Page:
    change, answers = change_of(name, day), Answers(request.form.to_dict())
    here = step_address("check.show", change)
    if request.form.get("stamp") != change.stamp:
        return done("Der Tarif wurde inzwischen geändert. Prüfen Sie ihn noch einmal.", here)
    answers.required("by")
    outcome = answers.read("by", partial(approving.approve, change))
    if not outcome:
        return _page(change, answers)
    is_new, _warnings = outcome
    if not is_new:
        return done(f"{answers['by']} hat diese Preise schon freigegeben.", here)
    return done(f"Die Freigabe von {answers['by']} ist festgehalten.", here)


@routes.get("/preisblatt")
def sheet(name: str, day: date) -> Response:
    change = change_of(name, day)
    try:
        return Response(change.sheet().html(), headers={"Content-Security-Policy": _SHEET_POLICY})
    except PreisblattError as problem:
        return Response(render_template("desk/no-sheet.html", findings=problem.findings))


@routes.post("/pdf")
def build(name: str, day: date) -> Page:
    change = change_of(name, day)
    download = step_address("check.pdf", change)

    def work(job: Job) -> str:
        files = sheet_files([change.sheet()], OUTPUT)
        write_files({DESK.checked(path): content for path, content in files.items()})
        job.next_page, job.next_label = download, "PDF herunterladen"
        return f"Das Preisblatt liegt in {OUTPUT / change.sheet_name}."

    return start_job("Preisblatt erstellen", step_address("check.show", change), work)


@routes.get("/pdf")
def pdf(name: str, day: date) -> Response:
    path = DESK.checked(OUTPUT / change_of(name, day).sheet_name)
    return send_file(path.absolute(), as_attachment=True) if path.is_file() else abort(404)
