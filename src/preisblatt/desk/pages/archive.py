"""The archive: what applied on a day, what a customer got, and whether all is intact.

What names a customer is always posted, so that it appears in no address and no browser's history.
"""

from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

from flask import (
    Blueprint,
    Response,
    abort,
    render_template,
    request,
    send_file,
    send_from_directory,
    url_for,
)

from preisblatt.archive import catalogue, queries, verifying
from preisblatt.archive.entries import GERMAN_KINDS
from preisblatt.archive.sheets.figures import by_label
from preisblatt.archive.stored_files import is_inside
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import Page, start_job
from preisblatt.findings import Findings
from preisblatt.workflow.archive_answers import ArchiveAnswer, Facts, look_up
from preisblatt.workflow.project import DESK, SITE

routes = Blueprint("archive", __name__)

_ALL = queries.EntryQuery(None, None, None, None)
_MOST_SHOWN = 50


@routes.route("/archiv", methods=["GET", "POST"])
def show() -> Page:
    answers, findings = Answers(request.form.to_dict()), Findings()
    entries: list[Facts] = []
    skipped: list[Facts] = []
    found = None
    if archive := DESK.own_archive:
        with findings.collect(), catalogue.opened(archive) as opened:
            entries = queries.find(opened, _ALL, findings)
        with findings.collect():
            if query := _query(answers):
                found, skipped = _looked_up(query, findings)
    return render_template(
        "desk/archive.html",
        has_archive=bool(archive),
        answers=answers,
        findings=list(findings),
        entries=[_for_the_page(entry) for entry in reversed(entries)],
        found=found and [_for_the_page(entry) for entry in found[:_MOST_SHOWN]],
        more=len((found or [])[_MOST_SHOWN:]),
        skipped=list(map(_for_the_page, skipped)),
    )


def _query(answers: Answers) -> queries.EntryQuery | None:
    if "customer" in answers.fields and answers.required("customer"):
        return _ALL._replace(customer=answers["customer"])
    if "on" in answers.fields and answers.required("on") and (day := answers.day("on")):
        return _ALL._replace(on=day)
    return None


def _looked_up(query: queries.EntryQuery, gaps: Findings) -> ArchiveAnswer:
    """The matching entries, once their files and signatures have been checked."""
    with catalogue.opened(DESK.own_archive or abort(404)) as opened:
        return look_up(opened, query, gaps, is_checked=True)


def _for_the_page(facts: Facts) -> Facts:
    keys = "from", "until", "dated", "prices_replaced_on"
    days = {key: facts.get(key) and date.fromisoformat(facts[key]) for key in keys}
    if then := facts.get("published_on_day"):
        facts = facts | {"published_on_day": _for_the_page(then)}
    costs = {key: Decimal(facts[key]) for key in ("old_cost", "new_cost") if key in facts}
    return (
        facts
        | days
        | costs
        | {
            "kind_name": GERMAN_KINDS.get(facts["kind"], facts["kind"]),
            "created": datetime.fromisoformat(facts["created"]).date(),
            "approvals": [
                (given["name"], datetime.fromisoformat(given["time"]).date())
                for given in facts["approvals"] or ()
            ],
            "figures": by_label(facts.get("prices", [])),
        }
    )


@routes.get("/archiv/<int:number>.pdf")
def pdf(number: int) -> Response:
    found = _looked_up(_ALL._replace(number=number), Findings()).entries or abort(404)
    return _sent(found[0], is_first=not found[0]["replaces"])


@routes.post("/archiv/brief")
def letter() -> Response:
    found = _looked_up(_ALL._replace(customer=request.form["customer"]), Findings()).entries
    own = [entry for entry in found if entry["file"] == request.form["file"]] or abort(404)
    return _sent(own[0], is_first=own[0]["version"] == 1)


def _sent(facts: Facts, is_first: bool) -> Response:
    """A later version has a name of its own, so that two in one folder can be told apart."""
    path = DESK.checked(Path(facts["file"]))
    if not path.is_file():
        abort(404)
    name = path.name if is_first else f"{path.stem}-berichtigt-eintrag-{facts['number']}.pdf"
    return send_file(path.absolute(), as_attachment=True, download_name=name)


@routes.post("/archiv/pruefen")
def verify() -> Page:
    archive = DESK.own_archive or abort(404)

    def work(job: Job) -> str:
        with catalogue.opened(archive) as opened:
            job.report(list(verifying.verify(opened, None, [], job.progress)))
            if job.findings.has_errors:
                return ""
            head = opened.entries()[-1].digest
        job.say(f"Vergleichen Sie die Prüfsumme mit Ihrer aufbewahrten: {head}")
        return "Das Archiv ist unverändert: Alle Dateien, Signaturen und Preise stimmen."

    return start_job("Archiv prüfen", url_for("archive.show"), work, can_stop=True)


@routes.get("/website/<path:file>")
def website(file: str) -> Response:
    """The built site, to look at before it is uploaded."""
    name = f"{file}index.html" if file.endswith("/") else file
    if not is_inside(name):
        abort(404)
    DESK.checked(SITE / name)
    return send_from_directory(SITE.absolute(), name)
