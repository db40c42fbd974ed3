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
    redirect,
    render_template,
    request,
    send_file,
    send_from_directory,
    url_for,
)

from preisblatt.archive import catalogue, queries, rebuilding, verifying
from preisblatt.archive.chain import unlisted_entries
from preisblatt.archive.entries import GERMAN_KINDS
from preisblatt.archive.sheets.figures import key_of, label_of, net_and_gross
from preisblatt.archive.sheets.stored_sheet import sheets_of
from preisblatt.archive.stored_files import is_inside
from preisblatt.desk.answers import Answers
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import Page, done, download_if_current, start_job, state
from preisblatt.desk.remedy_buttons import has_remedy
from preisblatt.documents.sheet.prices.price_names import quote_name
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Pricer
from preisblatt.remedies import Remedy
from preisblatt.workflow.archive_answers import ArchiveAnswer, Facts, look_up
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import DESK, SITE
from preisblatt.workflow.yearly_change import todays_start

routes = Blueprint("archive", __name__)

_ALL = queries.EntryQuery(None, None, None, None)
_MOST_SHOWN = 50


@routes.post("/archiv")
def search() -> Page:
    """The result gets an address that names nobody, so that Back and reload find it again."""
    return redirect(url_for(".show", suche=state().searches.put(request.form.to_dict())), 303)


@routes.post("/archiv/katalog")
def rebuild_catalogue() -> Page:
    rebuilding.rebuild(DESK.own_archive or abort(404))
    return done("Der Katalog ist aus den Einträgen neu erstellt.", url_for(".show"))


@routes.get("/archiv")
def show() -> Page:
    answers, findings = Answers(state().searches.get(request.args.get("suche", ""))), Findings()
    entries: list[Facts] = []
    skipped: list[Facts] = []
    found = None
    if archive := DESK.own_archive:
        with findings.collect(), catalogue.opened(archive) as opened:
            findings.add(*unlisted_entries(opened))
            entries = queries.find(opened, _ALL, findings)
        with findings.collect():
            if query := _query(answers):
                found, skipped = _looked_up(query, findings)
    return render_template(
        "desk/archive.html",
        has_archive=bool(archive),
        answers=answers,
        findings=list(findings),
        can_rebuild=any(has_remedy(finding, Remedy.REBUILD_CATALOGUE) for finding in findings),
        entries=[_for_the_page(entry | {"prices": []}) for entry in reversed(entries)],
        titles={entry["tariff"]: entry["title"] for entry in entries if entry["kind"] == "sheet"},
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
            "sent_time": facts.get("sent_time") and datetime.fromisoformat(facts["sent_time"]),
            "figures": _figures(facts),
        }
    )


def _figures(facts: Facts) -> list[tuple[str, str]]:
    """Each price by the name that its own sheet gave it."""
    if not facts.get("prices"):
        return []
    names: dict[object, str] = {}
    with Findings().collect(), catalogue.opened(DESK.own_archive or abort(404)) as opened:
        sheet = next(
            own for own in sheets_of(opened, facts["tariff"]) if own.number == facts["number"]
        )
        names = {
            own.key: quote_name(sheet.tariff, own)
            for own in Pricer(sheet.tariff).on(sheet.start).quotes
        }
    return [
        (names.get(key_of(own)) or label_of(own), net_and_gross(own)) for own in facts["prices"]
    ]


@routes.get("/archiv/<int:number>.pdf")
def pdf(number: int) -> Response:
    found = _looked_up(_ALL._replace(number=number), Findings()).entries or abort(404)
    return _sent(found[0], is_first=not found[0]["replaces"])


@routes.get("/archiv/<int:number>.xlsx")
def workbook(number: int) -> Response:
    found = _looked_up(_ALL._replace(number=number), Findings()).entries or abort(404)
    facts = found[0] | {"file": found[0]["workbook"] or abort(404)}
    return _sent(facts, is_first=not facts["replaces"])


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
    version = "" if is_first else f"-berichtigt-eintrag-{facts['number']}"
    name = f"{path.stem}{version}{path.suffix}"
    name = f"ERSETZT-{name}" if facts["replaced_by"] or facts.get("valid") is False else name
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
def website(file: str) -> Page:
    """The built site, to look at before it is uploaded."""
    name = f"{file}index.html" if file.endswith("/") else file
    if not is_inside(name):
        abort(404)
    path = DESK.checked(SITE / name)
    if path.suffix == ".pdf" and path.is_file() and _is_site_outdated(name.partition("/")[0]):
        why_not = "Der Tarif hat sich geändert, seit die Website erstellt wurde."
        return download_if_current(path, path.name, why_not, url_for("overview.show"))
    return send_from_directory(SITE.absolute(), name)


def _is_site_outdated(tariff_id: str) -> bool:
    own = next((tariff for tariff in DESK.tariffs() if tariff.id == tariff_id), None)
    if not own or own.has_errors:
        return True
    change = ChangeProgress(DESK, own, todays_start(Pricer(own)))
    return change.site_standing in ("outdated", "wrong")
