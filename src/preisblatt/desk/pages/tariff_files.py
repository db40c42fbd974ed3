"""A tariff as a whole: its earlier versions, its amendments' days, copying and removing it."""

from datetime import date
from itertools import islice

from flask import Blueprint, abort, redirect, render_template, request, url_for

from preisblatt.checks.acceptance import WARNINGS
from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, done, tariff_path, to_review, told
from preisblatt.desk.pages.tariff import terms_address
from preisblatt.desk.state import PendingChange
from preisblatt.documents.wording import german
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.terms_in_force import TermsInForce
from preisblatt.tariff.forms.labels import kind_titles
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.checking import check_tariff
from preisblatt.workflow.editing import tariff_files, terms_edit, versions
from preisblatt.workflow.editing.consequences import consequences_of
from preisblatt.workflow.editing.tariff_draft import tree_in, with_tree
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK

routes = Blueprint("tariff_files", __name__, url_prefix="/tarif/<name>")

_VERSIONS_A_PAGE = 10


def _page(template: str, name: str, **context: object) -> str:
    tariff = DESK.load_or_none(tariff_path(name))
    title = tariff.terms.title if tariff else name
    here = {"name": name, "day": None}
    return render_template(f"desk/{template}", title=title, here=here, tariff=tariff, **context)


@routes.get("/verlauf")
def earlier_versions(name: str) -> Page:
    path, first = tariff_path(name), max(request.args.get("ab", 0, int), 0)
    found = list(islice(versions.earlier_versions(DESK, path), first, first + _VERSIONS_A_PAGE + 1))
    listed = [
        (version, versions.changes_between(DESK, path, version.contents, version.following))
        for version in found[:_VERSIONS_A_PAGE]
    ]
    older = first + _VERSIONS_A_PAGE if found[_VERSIONS_A_PAGE:] else None
    return _page("versions.html", name, versions=listed, older=older)


@routes.post("/verlauf/<version>")
def restore(name: str, version: str) -> Page:
    path, back = tariff_path(name), url_for(".earlier_versions", name=name)
    earlier = versions.earlier_versions(DESK, path)
    draft = versions.restoring(
        DESK, next((own for own in earlier if own.name == version), None) or abort(404)
    )
    if not draft.changed:
        return told("So ist der Tarif schon.", back)
    title = "Früheren Stand wiederherstellen"
    return to_review(PendingChange(title, path, draft, back, may_have_errors=True))


@routes.post("/zurueckholen")
def bring_back(name: str) -> Page:
    removed = next((own for own in versions.removed_tariffs(DESK) if own.path.stem == name), None)
    if not removed:
        return redirect(url_for("overview.show"), 303)
    versions.restoring(DESK, removed.version).save()
    return done(f"„{removed.title}“ ist wieder da.", url_for("overview.show"))


@routes.route("/kopieren", methods=["GET", "POST"])
def copy(name: str) -> Page:
    path = tariff_path(name)
    answers = kept_forms.kept_answers(url_for(".copy", name=name), "Kopie eines Tarifs")
    if request.method == "POST" and answers.required("title"):
        new = answers.read("title", lambda title: tariff_files.copy_tariff(DESK, path, title))
        if new:
            return done("Die Kopie ist angelegt.", url_for("tariff.open_at", name=new.stem))
    tariff = DESK.load_or_none(path)
    is_archived = bool(tariff and ArchivedPast(DESK, tariff).sheets)
    return _page("copy-or-remove.html", name, answers=answers, is_archived=is_archived)


@routes.post("/entfernen")
def remove(name: str) -> Page:
    tariff_files.remove_tariff(DESK, tariff_path(name))
    message = "Der Tarif ist entfernt. Stand er auf der Website, erstellen Sie diese neu."
    return done(message, url_for("overview.show"))


@routes.route("/aenderung-zum/<day:day>", methods=["GET", "POST"])
def amendment(name: str, day: date) -> Page:
    """An amendment's day and reason, or its withdrawal."""
    path, draft, address = tariff_path(name), Draft(DESK), url_for(".amendment", name=name, day=day)
    terms = TermsInForce(tree_in(draft, path), day)
    if terms.start != day:
        return told("Diese Änderung gibt es nicht mehr.", url_for("tariff.open_at", name=name))
    usual = {"since": german.short_day(day), "reason": terms.reason_on(day)}
    answers = kept_forms.kept_answers(address, f"Änderung zum {german.day(day)}", usual)
    if request.method == "POST" and not answers.conflicts and (whole := _amended(terms, answers)):
        changed, following = with_tree(draft, path, whole), url_for("tariff.open_at", name=name)
        return to_review(
            PendingChange("Änderung ansehen", path, changed, address, following=following)
        )
    return _page(
        "amendment-head.html", name, answers=answers, day=day, terms=terms_address(name, day)
    )


def _amended(terms: TermsInForce, answers: Answers) -> Map | None:
    if request.form.get("_do") == "withdraw":
        return terms_edit.without_amendment(terms)
    day, reason = answers.required("since") and answers.day("since"), answers.required("reason")
    if not day or not reason:
        return None
    return answers.read("since", lambda _text: terms_edit.with_amendment_head(terms, day, reason))


@routes.route("/warnung", methods=["GET", "POST"])
def accept(name: str) -> Page:
    """The address names the warning, and the page to go back to."""
    code, subject = request.args["art"], request.args.get("betrifft", "")
    if code not in WARNINGS:
        abort(404)
    back = request.script_root + "/" + request.args.get("von", "").lstrip("/")
    address = url_for(".accept", name=name, art=code, betrifft=subject, von=request.args.get("von"))
    answers = kept_forms.kept_answers(address, "Grund für eine Warnung")
    if request.method == "POST" and answers.required("reason"):
        path = tariff_path(name)
        draft = tariff_files.with_accepted_warning(
            Draft(DESK), path, code, subject, answers["reason"]
        )
        if consequences_of(draft, path).are_notable:
            return to_review(
                PendingChange("Warnung akzeptieren", path, draft, address, following=back)
            )
        draft.save()
        return done("Die Warnung ist akzeptiert.", back)
    found = check_tariff(DESK, tariff_path(name), None).findings
    covered = [own for own in found if own.code == code and subject in ("", own.subject)]
    return _page(
        "accept.html",
        name,
        answers=answers,
        kind=kind_titles()[code],
        findings=covered,
        back=back,
        subject=german.day(day) if (day := find_date(subject)) else subject,
    )
