"""Step 4: writing the letters, and then their summary and files."""

from datetime import date
from itertools import pairwise

import typer
from flask import abort, redirect

from preisblatt.archive.runs_and_documents import REJECTED
from preisblatt.checks.acceptance import split_accepted
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    download_if_current,
    start_job,
    state,
    step_address,
    step_answers,
    step_page,
    step_routes,
)
from preisblatt.desk.year import letter_files
from preisblatt.documents.wording import german
from preisblatt.findings import Finding
from preisblatt.notices.letter import legal_checks
from preisblatt.notices.run.notice_run import RunOptions
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.notices.run.run_origin import origin_of
from preisblatt.steps import clock
from preisblatt.tariff.forms.controls import TICKED
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.files.draft import folder_for_now
from preisblatt.workflow.project import DESK

routes = step_routes("letters", "briefe")


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    return _page(change, _answers(change))


def _answers(change: ChangeProgress) -> Answers:
    """A run is carried on, or written anew, with what was chosen for it."""
    begun, origin = change.begun_run, origin_of(RunFolder(change.letters_folder))
    options = list(origin.options) if begun and origin else []
    is_under_way = begun and not change.letters
    dated = date.fromisoformat(begun["date"]) if begun and is_under_way else clock.today()
    usual = {
        "dated": german.short_day(dated),
        "skip_bad": TICKED if "--skip-bad" in options else "",
        "replace": TICKED if change.letters and change.are_letters_due_again else "",
        "reason": dict(pairwise(options)).get("--reason", "") if is_under_way else "",
    }
    return step_answers("letters.show", change, "Briefe", usual)


def _page(change: ChangeProgress, answers: Answers) -> str:
    if not change.letters and (obstacles := change.obstacles_to_letters()):
        return step_page("not-yet.html", change, findings=obstacles)
    folder = change.letters.folder if change.letters else None
    return step_page(
        "letters.html",
        change,
        answers=answers,
        is_due_again=change.letters and change.are_letters_due_again,
        findings=_standing_warnings(change),
        summary=letter_files.summary_in(folder) if folder else "",
        reports=letter_files.reports_in(folder) if folder else {},
        print_files=letter_files.print_files_in(folder) if folder else [],
        has_emails=bool(folder and any(folder.glob("email/*.eml"))),
    )


def _standing_warnings(change: ChangeProgress) -> list[Finding]:
    """Those on the written letters' date and footer, unless the run's own result shows them."""
    job = state().jobs.latest
    if not change.letters or (job and job.page == step_address("letters.show", change)):
        return []
    terms, dated = change.tariff.terms, date.fromisoformat(change.letters.facts["date"])
    return split_accepted(terms, legal_checks.check(terms, dated, change.day))[0]


@routes.post("")
def write(name: str, day: date) -> Page:
    change = change_of(name, day)
    customers, answers = change.customer_list or abort(404), _answers(change)
    dated = answers.day("dated") if answers.required("dated") else None
    if answers.faults:
        return _page(change, answers)
    options = RunOptions(
        on=change.day,
        out=change.letters_folder,
        dated=dated,
        reading=change.row_choices,
        skip_bad=bool(answers["skip_bad"]),
        replace=bool(answers["replace"]),
        reason=answers["reason"],
        proofs=change.proofs_folder,
        set_aside=DESK.checked(folder_for_now() / change.letters_folder),
    )

    def work(job: Job) -> str:
        letter_files.write(change, customers, options, job)
        if options.set_aside and options.set_aside.exists():
            job.say(f"Die ersetzten Briefe liegen im Ordner {options.set_aside}.")
        if (change.letters_folder / REJECTED).is_file():
            return "Die Briefe sind geschrieben, aber nicht für die fehlerhaften Zeilen."
        return "Die Briefe sind geschrieben."

    return start_job("Briefe schreiben", step_address("letters.show", change), work, can_stop=True)


@routes.get("/datei/<path:file>")
def download(name: str, day: date, file: str) -> Page:
    change = change_of(name, day)
    letters = change.letters or abort(404)
    folder = letters.folder
    if file not in (*letter_files.reports_in(folder), *letter_files.print_files_in(folder)):
        abort(404)
    path = DESK.checked(folder / file)
    number = letters.number_among_runs
    own_name = f"{path.stem}-fassung-{number}{path.suffix}" if number > 1 else path.name
    return download_if_current(
        path, own_name, letter_files.why_outdated(change), step_address("letters.show", change)
    )


@routes.post("/ordner")
def open_folder(name: str, day: date) -> Page:
    change = change_of(name, day)
    typer.launch(str((change.letters or abort(404)).folder.absolute()))
    return redirect(step_address("letters.show", change), 303)
