"""Step 2: old and new prices, the reasons, the findings, the sheet, and its approval."""

from datetime import date
from functools import partial
from io import BytesIO

from flask import abort, request, send_file

from preisblatt.atomic_writing import write_files
from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    done,
    download_if_current,
    framed,
    start_job,
    step_address,
    step_page,
    step_routes,
    told,
)
from preisblatt.documents.sheet.context import sheet_context
from preisblatt.documents.sheet.prices.changes import ChangesView, changes_on_sheet
from preisblatt.documents.workbook.xlsx_file import workbook_name, workbook_of
from preisblatt.findings import Findings
from preisblatt.steps.sheet_build import sheet_files
from preisblatt.workflow import approving
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import DESK, OUTPUT

routes = step_routes("check", "pruefen")


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    return _page(change, _answers(change))


def _answers(change: ChangeProgress) -> Answers:
    return kept_forms.kept_answers(step_address("check.show", change), "")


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
    change = change_of(name, day)
    answers, here = _answers(change), step_address("check.show", change)
    if request.form.get("stamp") != change.stamp:
        return told("Der Tarif wurde inzwischen geändert. Prüfen Sie ihn noch einmal.", here)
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


@routes.get("/rechenmappe")
def workbook(name: str, day: date) -> Page:
    change = change_of(name, day)
    change.sheet()  # It raises if there are errors.
    file, own_name = (
        BytesIO(workbook_of(change.period)),
        workbook_name(change.tariff.id, change.period),
    )
    return send_file(file, as_attachment=True, download_name=own_name)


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
def pdf(name: str, day: date) -> Page:
    change = change_of(name, day)
    path = DESK.checked(OUTPUT / change.sheet_name)
    if not path.is_file():
        abort(404)
    why_not = ""
    if not change.checked[0]:
        why_not = "Der Tarif hat inzwischen Fehler oder Lücken. Ob das PDF noch stimmt, ist offen."
    elif change.is_built_sheet_outdated or not path.with_suffix(".html").is_file():
        why_not = "Das Preisblatt hat sich geändert, seit dieses PDF erstellt wurde."
    return download_if_current(path, path.name, why_not, step_address("check.show", change))
