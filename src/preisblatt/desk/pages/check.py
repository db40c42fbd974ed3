"""Step 2: old and new prices, the reasons, the findings, the sheet, and its approval."""

from datetime import date
from functools import partial

from flask import Response, abort, request, send_file

from preisblatt.atomic_writing import write_files
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    done,
    framed,
    start_job,
    step_address,
    step_page,
    step_routes,
)
from preisblatt.documents.sheet.context import sheet_context
from preisblatt.documents.sheet.prices.changes import ChangesView, changes_on_sheet
from preisblatt.findings import Findings
from preisblatt.steps.sheet_build import sheet_files
from preisblatt.workflow import approving
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import DESK, OUTPUT

routes = step_routes("check", "pruefen")


@routes.get("")
def show(name: str, day: date) -> Page:
    return _page(change_of(name, day), Answers())


def _changes(change: ChangeProgress) -> ChangesView | None:
    """Whoever approves the prices sees their change, even if the sheet leaves that out."""
    return changes_on_sheet(sheet_context(change.pricer, change.day, Findings()))


def _page(change: ChangeProgress, answers: Answers) -> str:
    document, findings = change.checked
    return step_page(
        "check.html",
        change,
        answers=answers,
        sheet=document.context if document else None,
        changes=document and (document.context["changes"] or _changes(change)),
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
def sheet(name: str, day: date) -> Page:
    change = change_of(name, day)
    return framed(lambda: change.sheet().html())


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
