"""Step 2: old and new prices, the reasons, the findings, and the sheet as it will look."""

from datetime import date

from flask import Response, abort, render_template, send_file

from preisblatt.atomic_writing import write_files
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    start_job,
    step_address,
    step_page,
    step_routes,
)
from preisblatt.findings import PreisblattError
from preisblatt.steps.sheet_build import sheet_files
from preisblatt.workflow.project import DESK, OUTPUT

routes = step_routes("check", "pruefen")

# A project's own template may hold anything, so the sheet gets no script and no connection.
_SHEET_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
)


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    document, findings = change.checked
    return step_page(
        "check.html",
        change,
        sheet=document.context if document else None,
        findings=list(findings),
    )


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
