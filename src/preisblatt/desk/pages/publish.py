"""Step 5: signing the sheet and the letters, and building the website."""

import os
from datetime import date

from flask import request

from preisblatt.archive import adding
from preisblatt.archive.project_archive import FOLDER
from preisblatt.desk.answers import Answers
from preisblatt.desk.files.draft import inside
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
from preisblatt.desk.year import project
from preisblatt.desk.year.yearly_change import YearlyChange
from preisblatt.findings import Finding, Place, fault, warning
from preisblatt.steps import clock
from preisblatt.website.build import read_site, write_site

routes = step_routes("publish", "veroeffentlichen")


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    document, findings = change.checked
    if not document:
        errors = [each for each in findings if each.severity == "error"]
        return step_page("not-yet.html", change, step="publish.show", findings=errors)
    return step_page(
        "publish.html",
        change,
        answers=Answers(),
        has_archive=bool(project.archive_folder()),
        site=project.SITE if (project.SITE / "index.html").is_file() else None,
    )


@routes.post("/signieren")
def sign(name: str, day: date) -> Page:
    change = change_of(name, day)
    if request.form.get("stamp") != change.stamp:
        message = "Der Tarif wurde inzwischen geändert. Prüfen Sie ihn, bevor Sie signieren."
        return done(message, step_address("check.show", change))
    passphrase = request.form.get("passphrase") or os.environ.get("PREISBLATT_PASSPHRASE")
    reason = " ".join(request.form.get("reason", "").split()) or None
    is_mistyped = request.form.get("again") not in (None, request.form.get("passphrase"))
    are_letters_confirmed = "letters_stand" in request.form

    def secret() -> str:
        if not passphrase:
            raise fault(
                "bad-key", Place(""), "Der Schlüssel verlangt sein Passwort oder seine PIN."
            )
        return passphrase

    def work(job: Job) -> str:
        change.checked[1].raise_errors()
        held_back = _why_not_the_letters(change, are_letters_confirmed)
        if not project.archive_folder():
            if is_mistyped:
                raise fault("bad-key", Place(""), "Die beiden Passwörter stimmen nicht überein.")
            supplier = change.tariff.terms.supplier
            key = adding.NewKey(None, str(supplier and supplier.name), passphrase, secret, None, [])
            job.report(list(adding.init(inside(FOLDER), key).warnings))
        outcomes = [
            adding.ArchiveWriter(FOLDER, None, secret, reason).sheet(change.tariff, change.day)
        ]
        if held_back:
            job.report([held_back])
        elif change.letters:
            why = reason if change.archived.runs else None
            outcomes.append(
                adding.ArchiveWriter(FOLDER, None, secret, why).run(change.letters.folder)
            )
        return _told(outcomes, job)

    return start_job("Signieren und archivieren", step_address("publish.show", change), work)


def _why_not_the_letters(change: YearlyChange, is_confirmed: bool) -> Finding | None:
    """The sheet is signed even so: after a correction, new letters must wait for it."""
    if not change.letters:
        return None
    place = Place(str(change.letters.folder))
    if change.letters.is_outdated:
        message = (
            "Die Briefe beruhen auf anderen Preisen oder Kunden und wurden nicht signiert. "
            "Schreiben Sie sie neu, und signieren Sie dann noch einmal."
        )
        return warning("prices-differ", place, message)
    if change.are_letters_in_doubt and not is_confirmed:
        message = (
            "Die Briefe wurden nicht signiert. Bestätigen Sie, dass sie so gelten, oder schreiben "
            "Sie sie neu."
        )
        return warning("changed-file", place, message)
    return None


def _told(outcomes: list[adding.Outcome], job: Job) -> str:
    for outcome in outcomes:
        job.report(list(outcome.warnings))
    if not (added := [each.entry for each in outcomes if each.is_new]):
        return "Es gab nichts Neues zu signieren."
    job.say(f"Bewahren Sie diese Prüfsumme getrennt vom Archiv auf: {added[-1].digest}")
    numbers = " und ".join(str(entry.number) for entry in added)
    return f"Signiert und archiviert als Eintrag {numbers}."


@routes.post("/website")
def build_site(name: str, day: date) -> Page:
    def work(job: Job) -> str:
        today, paths = clock.today(), list(project.tariff_files().values())
        for path in paths:
            inside(path)
        site_tariffs, signed, findings = read_site(paths, today, project.archive_folder(), ())
        job.report(list(findings))
        write_site(site_tariffs, inside(project.SITE), today, signed, None, job.progress)
        return "Die Website ist erstellt."

    return start_job(
        "Website erstellen", step_address("publish.show", change_of(name, day)), work, can_stop=True
    )
