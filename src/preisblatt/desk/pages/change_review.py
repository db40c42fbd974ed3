"""What a change would do, before it is saved; and whether it is a correction or an amendment."""

from flask import Blueprint, render_template, url_for

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, done, state, told
from preisblatt.desk.state import PendingChange
from preisblatt.documents.wording import german
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.workflow.editing.consequences import consequences_of
from preisblatt.workflow.editing.terms_edit import TermsEdit
from preisblatt.workflow.editing.versions import changes_between
from preisblatt.workflow.project import DESK

routes = Blueprint("change_review", __name__, url_prefix="/tarif/<name>/aenderung/<key>")


def _answers(pending: PendingChange) -> Answers:
    """They are kept with the form, so that they are there again when that is sent anew."""
    usual = {} if pending.edit and pending.edit.has_applied else {"how": "correction"}
    return kept_forms.kept_answers(f"{pending.back}#wann", "", usual)


def _gone(name: str) -> Page:
    message = "Diese Durchsicht ist erledigt oder abgelaufen. Hier sehen Sie den jetzigen Stand."
    return told(message, url_for("tariff.open_at", name=name))


@routes.get("")
def show(name: str, key: str) -> Page:
    pending = state().changes.get(key)
    return _page(pending, _answers(pending), []) if pending else _gone(name)


def _page(pending: PendingChange, answers: Answers, refusals: list[Finding]) -> str:
    tariff = DESK.load_or_none(pending.tariff)
    return render_template(
        "desk/change-review.html",
        pending=pending,
        title=tariff.terms.title if tariff else pending.tariff.name,
        answers=answers,
        refusals=refusals,
        changes=changes_between(DESK, pending.tariff, {}, pending.draft.changed),
        consequences=consequences_of(pending.draft, pending.tariff),
    )


@routes.post("")
def save(name: str, key: str) -> Page:
    if not (pending := state().changes.get(key)):
        return _gone(name)
    answers = _answers(pending)
    try:
        if pending.edit and answers["how"] == "amendment":
            following = _save_amendment(pending, pending.edit, answers)
        elif answers["how"] == "correction":
            following = _save_correction(pending)
        else:
            following, answers.faults["how"] = None, "Wählen Sie eine der beiden Antworten."
    except PreisblattError as problem:
        if problem.findings[0].code == "changed-file":
            message = "Inzwischen wurde woanders gespeichert. Ihre Eingaben sind noch da."
            return told(f"{message} Speichern Sie noch einmal.", pending.back)
        return _page(pending, answers, list(problem.findings))
    if not following:
        return _page(pending, answers, [])
    state().changes.take(key)
    kept_forms.forget(pending.form)
    return done(*following)


def _save_correction(pending: PendingChange) -> tuple[str, str]:
    """Returns what to say, and on which page."""
    consequences = consequences_of(pending.draft, pending.tariff)
    if not pending.may_have_errors:
        Findings(consequences.errors).raise_errors()
    pending.draft.save()
    if any(move.is_signed for move in consequences.moved):
        message = (
            "Gespeichert. Ein signiertes Preisblatt stimmt nun nicht mehr; signieren Sie es neu."
        )
        return message, url_for("overview.show")
    return "Gespeichert.", pending.following or pending.back


def _save_amendment(
    pending: PendingChange, edit: TermsEdit, answers: Answers
) -> tuple[str, str] | None:
    day, reason = answers.required("since") and answers.day("since"), answers.required("reason")
    if not day or not reason:
        return None
    if not (draft := answers.read("since", lambda _text: edit.as_amendment(day, reason))):
        return None
    Findings(consequences_of(draft, pending.tariff).errors).raise_errors()
    draft.save()
    address = url_for("overview.on_another_day", name=pending.tariff.stem, tag=day)
    return f"Die Änderung zum {german.day(day)} ist gespeichert.", address
