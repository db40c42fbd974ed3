"""What a change would do, before it is saved; and whether it is a correction or an amendment."""

from flask import Blueprint, render_template, request, url_for

from preisblatt.desk import draft_folder, kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, done, state, to_review, told
from preisblatt.desk.state import PendingChange
from preisblatt.documents.wording import german
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.workflow.editing.consequences import consequences_of
from preisblatt.workflow.editing.terms_edit import TermsEdit
from preisblatt.workflow.editing.versions import changes_between
from preisblatt.workflow.project import DESK

routes = Blueprint("change_review", __name__, url_prefix="/tarif/<name>/aenderung/<key>")


def _question_of(pending: PendingChange) -> str:
    return f"{pending.back.removeprefix(request.script_root)}#wann"


def _answers(pending: PendingChange) -> Answers:
    """They are kept with the form, so that they are there again when that is sent anew."""
    answers = kept_forms.kept_answers(_question_of(pending), "")
    if not pending.edit or (not pending.edit.has_applied and not answers.has("how")):
        answers.fields["how"] = "correction"
    return answers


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
        if answers["how"] == "correction":
            return _save(pending, key)
        if not pending.edit or answers["how"] != "amendment":
            answers.faults["how"] = "Wählen Sie eine der beiden Antworten."
        elif amendment := _as_amendment(pending, pending.edit, answers):
            return to_review(amendment)
    except PreisblattError as problem:
        if problem.findings[0].code == "changed-file":
            message = "Inzwischen wurde woanders gespeichert. Ihre Eingaben sind noch da."
            return told(f"{message} Speichern Sie noch einmal.", pending.back)
        return _page(pending, answers, list(problem.findings))
    return _page(pending, answers, [])


def _save(pending: PendingChange, key: str) -> Page:
    consequences = consequences_of(pending.draft, pending.tariff)
    if not pending.may_have_errors:
        Findings(consequences.errors).raise_errors()
    pending.draft.save()
    state().changes.take(key)
    draft_folder.drop(_question_of(pending))
    if any(move.is_signed for move in consequences.moved):
        message = "Ein signiertes Preisblatt stimmt nun nicht mehr; signieren Sie es neu."
        return done(f"Gespeichert. {message}", url_for("overview.show"), pending.form)
    return done("Gespeichert.", pending.following or pending.back, pending.form)


def _as_amendment(
    pending: PendingChange, edit: TermsEdit, answers: Answers
) -> PendingChange | None:
    """It moves other prices than a correction would, so it has a review of its own."""
    day, reason = answers.required("since") and answers.day("since"), answers.required("reason")
    if not day or not reason:
        return None
    if not (draft := answers.read("since", lambda _text: edit.as_amendment(day, reason))):
        return None
    return pending._replace(
        title=f"Die Änderung zum {german.day(day)}",
        draft=draft,
        edit=None,
        following=url_for("overview.on_another_day", name=pending.tariff.stem, tag=day),
    )
