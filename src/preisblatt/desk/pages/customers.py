"""Step 3: the customer list, how its columns are read, its bad rows, and proofs."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path

from flask import Response, abort, send_file

from preisblatt.desk import draft_folder
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    done,
    draft_for,
    inspection_of,
    start_job,
    step_address,
    step_answers,
    step_page,
    step_routes,
)
from preisblatt.desk.pages.list_forms import sent_list, sent_rows
from preisblatt.desk.year import letter_files
from preisblatt.desk.year.column_menus import lacking_mappings, mapping_change, menu_groups
from preisblatt.desk.year.list_inspection import ListInspection
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.notices.run.list_reading import list_columns
from preisblatt.notices.run.notice_run import RunOptions
from preisblatt.notices.run.reports import rejected_lines
from preisblatt.reading.tables.rows import TableFile
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.old_lists import delete_replaced_lists
from preisblatt.workflow.project import DESK, TABLE_SUFFIXES, customer_lists, list_path

routes = step_routes("customers", "kunden")

_PROOFS = 8


@routes.get("")
def show(name: str, day: date) -> Page:
    return _page(change_of(name, day))


def _page(change: ChangeProgress, findings: Iterable[Finding] = ()) -> str:
    if obstacles := change.obstacles_to_letters():
        return step_page("not-yet.html", change, findings=obstacles)
    path = change.customer_list
    inspection = inspection_of(change) if path else None
    return step_page(
        "customers.html",
        change,
        answers=_column_answers(change, inspection),
        findings=list(findings),
        path=path,
        other_lists=[table for table in customer_lists() if table != path],
        inspection=inspection,
        lacking=lacking_mappings(
            change.tariff.terms.notices, inspection.menus if inspection else []
        ),
        reading=change.row_choices,
        menu_groups=menu_groups(list_columns(change.price_change)),
    )


def _column_answers(change: ChangeProgress, inspection: ListInspection | None) -> Answers:
    usual = {menu.field: menu.read_as for menu in inspection.menus} if inspection else {}
    return step_answers("customers.show", change, "Spalten der Kundenliste", usual)


@routes.post("/liste")
def store(name: str, day: date) -> Page:
    change = change_of(name, day)
    try:
        file, content = sent_list()
        TableFile(content, file)  # What is no table is not stored.
        suffix = Path(file).suffix.lower()
        path = list_path(
            change.tariff.id, change.day, suffix if suffix in TABLE_SUFFIXES else ".csv"
        )
        draft = Draft(DESK)
        draft.put(path, content)
        draft.save()
        delete_replaced_lists(DESK)
        path.touch()  # Of lists with different suffixes, the newest counts.
    except PreisblattError as problem:
        return _page(change, problem.findings)
    return done(f"Die Liste ist als {path} abgelegt.", step_address("customers.show", change))


@routes.post("/spalten")
def map_columns(name: str, day: date) -> Page:
    change = change_of(name, day)
    draft, inspection = draft_for(change), inspection_of(change)
    menus, answers = inspection.menus, _column_answers(change, inspection)
    chosen = {menu.number: answers.fields.get(menu.field, menu.read_as) for menu in menus}
    given_up = [name for name in change.tariff.terms.notices.columns if answers[f"ohne-{name}"]]
    if answers.conflicts:
        return _page(change)
    try:
        draft.write(
            mapping_change(
                change.tariff, list_columns(change.price_change), menus, chosen, given_up
            )
        )
        Findings(draft.tariff(change.path).findings).raise_errors()
        draft.save()
    except PreisblattError as problem:
        return _page(change, problem.findings)
    message = "Die Zuordnung ist im Tarif gespeichert und gilt auch im nächsten Jahr."
    return done(
        message if draft.changed else "An der Zuordnung hat sich nichts geändert.",
        step_address("customers.show", change),
    )


@routes.post("/zeilen")
def choose_rows(name: str, day: date) -> Page:
    change = change_of(name, day)
    reading = sent_rows(inspection_of(change).groups)
    draft_folder.remember(change.list_key, [reading.where, reading.sheet, reading.hidden_rows])
    return done("Die Auswahl gilt für diese Liste.", step_address("customers.show", change))


@routes.get("/fehler.csv")
def bad_rows(name: str, day: date) -> Response:
    lines = rejected_lines(inspection_of(change_of(name, day)).bad_rows)
    headers = {"Content-Disposition": "attachment; filename=fehlerhafte-zeilen.csv"}
    return Response(b"".join(lines), mimetype="text/csv", headers=headers)


@routes.post("/proben")
def make_proofs(name: str, day: date) -> Page:
    change = change_of(name, day)
    path = change.customer_list or abort(404)
    options = RunOptions(
        change.day,
        change.proofs_folder,
        reading=change.row_choices,
        skip_bad=True,
        sample=_PROOFS,
        replace=True,
    )
    first = step_address("customers.proof", change, number="1")

    def work(job: Job) -> str:
        letter_files.write(change, path, options, job)
        job.next_page, job.next_label = first, "Probeabzüge ansehen"
        return "Die Probeabzüge sind fertig."

    return start_job(
        "Probeabzüge erstellen", step_address("customers.show", change), work, can_stop=True
    )


@routes.get("/proben/<int:number>")
def proof(name: str, day: date, number: int) -> Page:
    change = change_of(name, day)
    proofs = letter_files.proofs(change)
    shown = _numbered(proofs, number)
    previous, following = (
        step_address("customers.proof", change, number=str(n)) if 0 < n <= len(proofs) else None
        for n in (number - 1, number + 1)
    )
    return step_page(
        "proof.html",
        change,
        number=number,
        count=len(proofs),
        proof=shown,
        previous=previous,
        following=following,
    )


@routes.get("/proben/<int:number>/<int:page>.png")
def proof_page(name: str, day: date, number: int, page: int) -> Response:
    shown = _proof(name, day, number)
    picture = (
        letter_files.page_picture(shown.path, page) if page in shown.page_numbers else abort(404)
    )
    return Response(picture, mimetype="image/png")


@routes.get("/proben/<int:number>/probeabzug.pdf")
def proof_pdf(name: str, day: date, number: int) -> Response:
    return send_file(
        _proof(name, day, number).path.absolute(),
        as_attachment=True,
        download_name="probeabzug.pdf",
    )


def _proof(name: str, day: date, number: int) -> letter_files.Proof:
    return _numbered(letter_files.proofs(change_of(name, day)), number)


def _numbered(proofs: list[letter_files.Proof], number: int) -> letter_files.Proof:
    return proofs[number - 1] if 0 < number <= len(proofs) else abort(404)
