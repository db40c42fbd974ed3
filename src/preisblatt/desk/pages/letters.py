"""Step 4: writing the letters, and then their summary and files."""

from datetime import date

import typer
from flask import Response, abort, redirect, request, send_file

from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    start_job,
    state,
    step_address,
    step_page,
    step_routes,
)
from preisblatt.desk.year import letter_files
from preisblatt.documents.wording import german
from preisblatt.notices.run.notice_run import RunOptions
from preisblatt.steps import clock
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import DESK

routes = step_routes("letters", "briefe")


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    begun = change.begun_run
    dated = date.fromisoformat(begun["date"]) if begun and not change.letters else clock.today()
    last_time = state().letter_forms.get(str(change.letters_folder)) or {}
    return _page(change, Answers({"dated": german.short_day(dated)} | last_time))


def _page(change: ChangeProgress, answers: Answers) -> str:
    if not change.letters and (obstacles := change.obstacles_to_letters()):
        return step_page("not-yet.html", change, findings=obstacles)
    folder = change.letters.folder if change.letters else None
    return step_page(
        "letters.html",
        change,
        answers=answers,
        is_due_again=change.letters and change.are_letters_due_again,
        summary=letter_files.summary_in(folder) if folder else "",
        reports=letter_files.reports_in(folder) if folder else {},
        print_files=letter_files.print_files_in(folder) if folder else [],
        has_emails=bool(folder and (folder / "email").is_dir()),
    )


@routes.post("")
def write(name: str, day: date) -> Page:
    change, answers = change_of(name, day), Answers(request.form.to_dict())
    customers = change.customer_list or abort(404)
    dated = answers.day("dated") if answers.required("dated") else None
    if answers.faults:
        return _page(change, answers)
    state().letter_forms.put(answers.fields, str(change.letters_folder))
    options = RunOptions(
        on=change.day,
        out=change.letters_folder,
        dated=dated,
        reading=change.row_choices,
        skip_bad=bool(answers["skip_bad"]),
        replace=bool(answers["replace"]),
        reason=answers["reason"],
    )

    def work(job: Job) -> str:
        letter_files.write(change, customers, options, job)
        return "Die Briefe sind geschrieben."

    return start_job("Briefe schreiben", step_address("letters.show", change), work, can_stop=True)


@routes.get("/datei/<path:file>")
def download(name: str, day: date, file: str) -> Response:
    letters = change_of(name, day).letters or abort(404)
    folder = letters.folder
    if file not in (*letter_files.reports_in(folder), *letter_files.print_files_in(folder)):
        abort(404)
    path = DESK.checked(folder / file)
    number = letters.number_among_runs
    own_name = f"{path.stem}-fassung-{number}{path.suffix}" if number > 1 else path.name
    return send_file(path.absolute(), as_attachment=True, download_name=own_name)


@routes.post("/ordner")
def open_folder(name: str, day: date) -> Page:
    change = change_of(name, day)
    typer.launch(str((change.letters or abort(404)).folder.absolute()))
    return redirect(step_address("letters.show", change), 303)
