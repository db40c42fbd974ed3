"""Step 5: signing the sheet and the letters, and building the website."""

import os
from datetime import date

from flask import request

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive import adding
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
    uploaded,
)
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.steps import clock
from preisblatt.workflow import publishing
from preisblatt.workflow.project import ARCHIVE, DESK, SITE, tariff_files
from preisblatt.workflow.signing import sign_letters

routes = step_routes("publish", "veroeffentlichen")


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    document, findings = change.checked
    if not document:
        errors = [finding for finding in findings if finding.severity == "error"]
        return step_page("not-yet.html", change, findings=errors)
    return step_page(
        "publish.html",
        change,
        answers=Answers(),
        has_archive=bool(DESK.own_archive),
        lacks_key=DESK.own_archive and adding.lacks_key(ARCHIVE),
        site=SITE if (SITE / "index.html").is_file() else None,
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
    key_file = uploaded("key") if request.files.get("key") else None

    def secret() -> str:
        if not passphrase:
            raise fault(
                "bad-key", Place(""), "Der Schlüssel verlangt sein Passwort oder seine PIN."
            )
        return passphrase

    def work(job: Job) -> str:
        change.checked[1].raise_errors()
        # The writer asks too, but only once there is an archive.
        approvals_of(change.tariff).require(change.day, _("until-approved-no-signing"))
        if not DESK.own_archive:
            if is_mistyped:
                raise fault("bad-key", Place(""), "Die beiden Passwörter stimmen nicht überein.")
            supplier = change.tariff.terms.supplier
            key = adding.NewKey(None, str(supplier and supplier.name), passphrase, secret, None, [])
            job.report(list(adding.init(DESK.checked(ARCHIVE), key).warnings))
        elif key_file:
            adding.restore_key(ARCHIVE, *key_file, secret)
        outcomes = [
            adding.ArchiveWriter(ARCHIVE, None, secret, reason).sheet(change.tariff, change.day)
        ]
        if change.letters:
            # The sheet stays signed even so: after a correction, new letters must wait for it.
            writer = adding.ArchiveWriter(
                ARCHIVE, None, secret, reason if change.archived_runs else None
            )
            with job.findings.collect():
                outcomes.append(sign_letters(writer, change.letters, are_letters_confirmed))
        return _told(outcomes, job)

    return start_job("Signieren und archivieren", step_address("publish.show", change), work)


def _told(outcomes: list[adding.Outcome], job: Job) -> str:
    for outcome in outcomes:
        job.report(list(outcome.warnings))
    if not (added := [outcome.entry for outcome in outcomes if outcome.is_new]):
        if job.findings.has_errors:
            return "Es wurde nichts signiert."
        return "Es gab nichts Neues zu signieren."
    job.say(f"Bewahren Sie diese Prüfsumme getrennt vom Archiv auf: {added[-1].digest}")
    numbers = " und ".join(str(entry.number) for entry in added)
    if job.findings.has_errors:
        return f"Nur das Preisblatt ist signiert und archiviert, als Eintrag {numbers}."
    return f"Signiert und archiviert als Eintrag {numbers}."


@routes.post("/website")
def build_site(name: str, day: date) -> Page:
    def work(job: Job) -> str:
        paths = list(tariff_files().values())
        sheets, _rendered = publishing.build_site(
            DESK, paths, False, SITE, clock.today(), job.report, None, job.progress
        )
        return "Die Website ist erstellt." if sheets else "Die Website hat keine Seiten."

    return start_job(
        "Website erstellen", step_address("publish.show", change_of(name, day)), work, can_stop=True
    )
