"""Reading in an existing price sheet: its questions, its audit, and the new sheet beside it."""

from dataclasses import replace
from typing import Any

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for

from preisblatt.desk.answers import Answers
from preisblatt.desk.forms.form_view import FormView
from preisblatt.desk.importing.marked_document import marked_document
from preisblatt.desk.importing.pending_import import PendingImport
from preisblatt.desk.importing.question_form import QuestionForm
from preisblatt.desk.pages.common import Page, told, uploaded
from preisblatt.desk.pages.tariff import imported_form
from preisblatt.findings import Finding, PreisblattError
from preisblatt.reading.documents import pdf_pictures
from preisblatt.tariff.forms.labels import kind_titles

routes = Blueprint("importing", __name__, url_prefix="/einlesen")


def _pending() -> PendingImport:
    return PendingImport.kept() or abort(redirect(url_for(".show"), 303))


def _page(template: str, pending: PendingImport, **context: Any) -> str:
    return render_template(f"desk/{template}", pending=pending, **context)


@routes.get("")
def show() -> Page:
    """The next question; or the audit, once there is none."""
    if not (pending := PendingImport.kept()):
        return choose()
    if not pending.sheet.questions:
        return redirect(url_for(".audit"))
    return _question_page(
        pending, QuestionForm(pending, pending.sheet.questions[0], url_for(".show"), {})
    )


@routes.get("/datei")
def choose(answers: Answers | None = None) -> str:
    return render_template(
        "desk/import-file.html", answers=answers or Answers(), pending=PendingImport.kept()
    )


@routes.post("/datei")
def upload() -> Page:
    try:
        PendingImport.begin(*uploaded("document"))
    except PreisblattError as problem:
        answers = Answers()
        answers.faults["document"] = problem.findings[0].message
        return choose(answers)
    return redirect(url_for(".show"), 303)


def _question_page(
    pending: PendingImport, asked: QuestionForm, errors: dict[str, list[Finding]] | None = None
) -> str:
    marks = (("frage", at) for at in asked.question.excerpts)
    return _page(
        "import-question.html",
        pending,
        asked=asked,
        answers=asked.form.answers,
        view=FormView(asked.form, errors or {}, asked.field),
        form=asked.form,
        choice=request.form.get("_choice", ""),
        document=marked_document(pending.sheet.survey.blocks, marks),
    )


@routes.post("")
def answer() -> Page:
    pending = _pending()
    question = next(
        (own for own in pending.sheet.questions if own.key == request.form.get("_question")), None
    )
    if not question:
        return told("Diese Frage ist schon beantwortet.", url_for(".show"))
    asked = QuestionForm(pending, question, url_for(".show"), request.form.to_dict())
    if (button := request.form.get("_do", "save")) != "save":
        asked.form.press(button)
        return _question_page(pending, asked)
    value, errors = asked.answer(request.form.get("_choice", ""))
    if value is None:
        return _question_page(pending, asked, errors)
    pending.answers[question.key] = value
    if not replace(pending).sheet.tariff.prices:
        return told(
            "Ohne diesen Preis hätte der Tarif keinen. Wählen Sie eine andere Antwort oder Datei.",
            url_for(".show"),
        )
    pending.keep()
    return redirect(url_for(".show"), 303)


@routes.post("/zurueck")
def take_back() -> Page:
    """The last answer."""
    pending = _pending()
    if request.form.get("_question") in pending.answers:
        del pending.answers[request.form["_question"]]
        pending.keep()
    return redirect(url_for(".show"), 303)


@routes.get("/pruefbericht")
def audit() -> Page:
    pending = _pending()
    differences = pending.sheet.differences
    marks = ((f"fund-{n}", own.excerpt) for n, own in enumerate(differences))
    document = marked_document(pending.sheet.survey.blocks, marks)
    return _page(
        "import-audit.html",
        pending,
        differences=list(enumerate(differences)),
        titles=kind_titles(),
        document=document,
    )


@routes.get("/vergleich")
def comparison() -> Page:
    pending = _pending()
    return _page(
        "import-comparison.html",
        pending,
        form=imported_form(pending),
        supplier=pending.sheet.tree["supplier"],
        pages=pdf_pictures.page_count(pending.content) if pending.is_a_pdf else 0,
        document=marked_document(pending.sheet.survey.blocks, ()),
    )


@routes.get("/seite-<int:number>.png")
def picture(number: int) -> Response:
    pending = _pending()
    if not pending.is_a_pdf or not 0 < number <= pdf_pictures.page_count(pending.content):
        abort(404)
    return Response(pdf_pictures.page_picture(pending.content, number), mimetype="image/png")
