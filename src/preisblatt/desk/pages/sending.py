"""A part of step 4: a test mail, a question, and then the customers' e-mails."""

import re
from datetime import date
from functools import partial

from flask import abort, request

from preisblatt.archive.runs_and_documents import SENT
from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    download_if_current,
    start_job,
    step_address,
    step_page,
    step_routes,
    told,
)
from preisblatt.desk.year import letter_files
from preisblatt.desk.year.server_form import keep_tested, needs_secret, proven_fields, server_of
from preisblatt.findings import Findings, Place
from preisblatt.notices.sending.delivery import PER_MINUTE
from preisblatt.notices.sending.mailing_run import MailingRun
from preisblatt.notices.sending.outgoing import read_test_address
from preisblatt.notices.sending.sent_record import MailStatus
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import DESK
from preisblatt.workflow.sending import require_current

routes = step_routes("sending", "versand")


def _mailing(change: ChangeProgress) -> MailingRun:
    return MailingRun((change.letters or abort(404)).folder)


def _here(change: ChangeProgress) -> str:
    return step_address("sending.show", change)


def _answers(change: ChangeProgress) -> Answers:
    return kept_forms.kept_answers(_here(change), "", {"login": "password"} | proven_fields())


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    return _page("sending.html", change, _answers(change))


def _page(template: str, change: ChangeProgress, answers: Answers) -> str:
    mailing, findings = _mailing(change), Findings()
    with findings.collect():
        findings.add(*require_current(change.letters or abort(404), mailing))
    counts, rows = mailing.counts, filter(None, map(mailing.record.of, mailing.mails))
    return step_page(
        template,
        change,
        step="letters",
        answers=answers,
        mailing=mailing,
        counts=counts,
        open_count=counts[MailStatus.OPEN],
        minutes=-(-counts[MailStatus.OPEN] // PER_MINUTE),
        failed=[row for row in rows if row.status not in (MailStatus.SENT, MailStatus.SKIPPED)],
        findings=list(findings),
        can_send=not findings.has_errors and counts[MailStatus.OPEN],
        is_tested=bool(proven_fields(mailing.run.digest)),
        needs_secret=needs_secret(answers),
    )


@routes.post("/test")
def test(name: str, day: date) -> Page:
    change = change_of(name, day)
    mailing, answers = _mailing(change), _answers(change)
    server = server_of(answers)
    answers.required("address")
    address = answers.read("address", partial(read_test_address, place=Place("")))
    if not server or not address:
        return _page("sending.html", change, answers)

    def work(job: Job) -> str:
        mailing.send_test(server, address, job)
        keep_tested(answers, mailing.run.digest)
        return f"Die Probe ist an {address} gegangen. Sehen Sie im Postfach nach, ob alles stimmt."

    return start_job("Testmail senden", _here(change), work, can_stop=True)


@routes.route("/senden", methods=["GET", "POST"])
def send(name: str, day: date) -> Page:
    """The question, and its answer. Only a server that has passed the test is used."""
    change = change_of(name, day)
    mailing = _mailing(change)
    if not (answers := Answers(proven_fields(mailing.run.digest))).fields:
        return told("Senden Sie zuerst eine Testmail.", _here(change))
    if request.method == "GET" or request.form.get("run") != mailing.run.digest:
        return _page("sending-question.html", change, answers)
    server, choice = (
        server_of(answers),
        {"ja": True, "nein": False}.get(request.form.get("also", "")),
    )
    if mailing.rewritten and choice is None:
        answers.faults["also"] = "Wählen Sie eine der beiden Antworten."
    if not server or answers.faults:
        return _page("sending-question.html", change, answers)
    letters = change.letters or abort(404)

    def work(job: Job) -> str:
        with mailing.claimed(job):
            require_current(letters, mailing)
            mailing.decide_on_rewritten(choice)
            mailing.send(server, PER_MINUTE, job)
        return "Der Versand ist beendet."

    return start_job("E-Mails senden", _here(change), work, can_stop=True)


@routes.post("/melden")
def mark(name: str, day: date) -> Page:
    change = change_of(name, day)
    mailing = _mailing(change)
    numbers = [
        own.strip() for own in re.split(r"[,;\n]", request.form.get("numbers", "")) if own.strip()
    ]
    again = request.form.getlist("open")
    if not numbers and not again:
        return told("Tragen Sie mindestens eine Kundennummer ein.", _here(change))

    def work(job: Job) -> str:
        with mailing.claimed(job):
            mailing.mark(numbers, again)
        return "Die E-Mail geht mit dem nächsten Versand hinaus." if again else "Das ist vermerkt."

    return start_job("Vermerken", _here(change), work)


@routes.get("/datei/<path:file>")
def download(name: str, day: date, file: str) -> Page:
    change = change_of(name, day)
    mailing = _mailing(change)
    path = DESK.checked(mailing.folder.path / file)
    if file not in (SENT, *mailing.post_files) or not path.is_file():
        abort(404)
    why_not = "" if file == SENT else letter_files.why_outdated(change)
    return download_if_current(path, path.name, why_not, _here(change))
