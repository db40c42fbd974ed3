"""Step 5: signing the sheet and the letters, and building the website."""

import os
from contextlib import nullcontext
from datetime import date

from flask import request

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive import adding
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    start_job,
    step_address,
    step_answers,
    step_page,
    step_routes,
    told,
    uploaded,
)
from preisblatt.documents.wording import german
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.steps import clock
from preisblatt.tariff.forms.controls import TICKED
from preisblatt.workflow import publishing
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import ARCHIVE, DESK, SITE, tariff_files
from preisblatt.workflow.signing import sign_letters

routes = step_routes("publish", "veroeffentlichen")

_SHEET, _LETTERS = "das Preisblatt", "die Briefe"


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
        answers=_answers(change),
        has_archive=bool(DESK.own_archive),
        lacks_key=DESK.own_archive and adding.lacks_key(ARCHIVE),
        site=SITE if (SITE / "index.html").is_file() else None,
    )


def _answers(change: ChangeProgress) -> Answers:
    usual = {"in_force": TICKED if change.unarchived_day_in_force else ""}
    return step_answers("publish.show", change, "Angaben zum Signieren", usual)


@routes.post("/signieren")
def sign(name: str, day: date) -> Page:
    change = change_of(name, day)
    if request.form.get("stamp") != change.stamp:
        message = "Der Tarif wurde inzwischen geändert. Prüfen Sie ihn, bevor Sie signieren."
        return told(message, step_address("check.show", change))
    passphrase = request.form.get("passphrase") or os.environ.get("PREISBLATT_PASSPHRASE")
    reason = " ".join(request.form.get("reason", "").split()) or None
    is_mistyped = request.form.get("again") not in (None, request.form.get("passphrase"))
    are_letters_confirmed = "letters_stand" in request.form
    in_force = change.unarchived_day_in_force if "in_force" in request.form else None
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
        outcomes = {}
        writer = adding.ArchiveWriter(ARCHIVE, None, secret, reason)
        if in_force:
            outcomes[f"das geltende Preisblatt ab {german.day(in_force)}"] = adding.ArchiveWriter(
                ARCHIVE, None, secret, None if change.needs_signing_anew else reason
            ).sheet(change.tariff, in_force)
        with job.findings.collect() if outcomes else nullcontext():
            outcomes[_SHEET] = writer.sheet(change.tariff, change.day)
        if change.letters and _SHEET in outcomes:
            # The sheet stays signed even so: after a correction, new letters must wait for it.
            writer = adding.ArchiveWriter(
                ARCHIVE, None, secret, reason if change.archived_runs else None
            )
            with job.findings.collect():
                outcomes[_LETTERS] = sign_letters(writer, change.letters, are_letters_confirmed)
        return _told(outcomes, job)

    return start_job("Signieren und archivieren", step_address("publish.show", change), work)


def _told(outcomes: dict[str, adding.Outcome], job: Job) -> str:
    """`outcomes` has what is in the archive by now, by its name."""
    for outcome in outcomes.values():
        job.report(list(outcome.warnings))
    added = [outcome.entry for outcome in outcomes.values() if outcome.is_new]
    if added:
        job.say(f"Bewahren Sie diese Prüfsumme getrennt vom Archiv auf: {added[-1].digest}")
    if job.findings.has_errors:
        lacking = _LETTERS if _SHEET in outcomes else _SHEET
        return f"Im Archiv ist nur {german.listing(outcomes)}. Nicht signiert: {lacking}."
    numbers = german.listing(str(entry.number) for entry in added)
    return (
        f"Signiert und archiviert als Eintrag {numbers}."
        if added
        else "Es gab nichts Neues zu signieren."
    )


@routes.post("/website")
def build_site(name: str, day: date) -> Page:
    def work(job: Job) -> str:
        paths = list(tariff_files().values())
        sheets, _rendered = publishing.build_site(
            DESK, paths, False, SITE, clock.today(), job.report, None, job.progress
        )
        if sheets and any(finding.code == "left-off-site" for finding in job.findings):
            return "Die Website ist erstellt, aber nicht mit allen Preisen. Was fehlt, steht hier."
        return "Die Website ist erstellt." if sheets else "Die Website hat keine Seiten."

    return start_job(
        "Website erstellen", step_address("publish.show", change_of(name, day)), work, can_stop=True
    )
