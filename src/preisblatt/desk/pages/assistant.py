"""The assistant for a first tariff. Each page carries the answers so far in its form."""

import os
from collections.abc import Iterable

from flask import Blueprint, Response, redirect, render_template, request, url_for

from preisblatt.desk.answers import Answers
from preisblatt.desk.assistant import new_files, questions
from preisblatt.desk.assistant.new_files import SUPPLIER_FILE
from preisblatt.desk.assistant.pasted_formula import pasted_formula
from preisblatt.desk.pages.common import Page, done, step_address, uploaded
from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.documents.rendering.logo import read_logo
from preisblatt.documents.wording import formula_html
from preisblatt.findings import Finding, Findings, Place, PreisblattError
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_year
from preisblatt.tariff.fields.numbers import whole_number
from preisblatt.tariff.fields.readers import Reader
from preisblatt.tariff.fields.texts import read_color, read_email, read_url
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK

routes = Blueprint("assistant", __name__, url_prefix="/neu")

_USUAL_PRICES = {
    "p0-name": "Arbeitspreis", "p0-unit": "ct/kWh", "p0-adjusts": "1", "p0-places": "2",
    "p1-name": "Grundpreis", "p1-unit": "€/kW/a", "p1-adjusts": "1", "p1-places": "2",
}  # fmt: skip


@routes.after_request
def _kept_for_the_back_button(response: Response) -> Response:
    response.cache_control.private = True
    response.cache_control.no_cache = True
    return response


def _page(template: str, answers: Answers, findings: Iterable[Finding] = (), **more: object) -> str:
    return render_template(
        f"desk/assistant-{template}.html",
        answers=answers,
        findings=list(findings),
        questions=questions,
        typeset=formula_html,
        **more,
    )


def _check(answers: Answers, field: str, reader: Reader[object], text: str | None = None) -> None:
    """Note at the field what the tariff's own reader would refuse."""
    context = ReadingContext(Findings(), None, ())
    answers.read(field, lambda typed: reader(Text.at(text or typed, Place("")), context))


def _check_glyphs(answers: Answers, fields: Iterable[str]) -> None:
    for field in fields:
        for finding in Typeface().missing_glyphs([Text.at(answers[field], Place(""))]):
            answers.faults[field] = finding.message


@routes.get("")
def start() -> Page:
    if SUPPLIER_FILE.exists():
        return _page("prices", Answers(_USUAL_PRICES))
    return _page("supplier", Answers({"color": "#17527a"}))


@routes.post("/versorger")
def supplier() -> Page:
    answers, draft = Answers(request.form.to_dict()), Draft(DESK, {SUPPLIER_FILE: None})
    answers.required("name")
    _check_glyphs(answers, questions.SUPPLIER)
    _check(answers, "email", read_email)
    _check(answers, "website", read_url, new_files.link_in(answers, "website"))
    _check(answers, "color", read_color)
    logo = _add_logo(draft, answers) if request.files.get("logo") else None
    if answers.faults:
        if logo:
            answers.faults["logo"] = "Bitte wählen Sie das Logo noch einmal."
        return _page("supplier", answers)
    draft.put(SUPPLIER_FILE, new_files.supplier_text(answers, logo).encode())
    draft.save()
    return redirect(url_for(".start"), 303)


def _add_logo(draft: Draft, answers: Answers) -> str | None:
    file, content = uploaded("logo")
    try:
        media_type = read_logo(content, Place(file)).on_screen.media_type
    except PreisblattError as problem:
        answers.faults["logo"] = problem.findings[0].message
        return None
    name = "logo" + {"image/png": ".png", "image/jpeg": ".jpg"}.get(media_type, ".svg")
    draft.put(SUPPLIER_FILE.with_name(name), content)
    return name


@routes.post("/formel")
def typeset() -> str:
    """A formula as the sheet will set it, for the script to show while it is typed."""
    answers = Answers(request.form.to_dict())
    pasted = answers.read("formula", pasted_formula)
    return render_template(
        "desk/formula.html", pasted=pasted, answers=answers, typeset=formula_html
    )


@routes.post("/preise")
def prices() -> Page:
    """Back to the prices, perhaps with a row more."""
    answers = Answers(request.form.to_dict())
    if answers.fields.pop("more", None):
        row = f"p{questions.price_rows(answers)}"
        answers.fields |= {f"{row}-name": "", f"{row}-adjusts": "1", f"{row}-places": "2"}
    return _page("prices", answers)


def _checked_prices(answers: Answers) -> list[questions.AskedPrice]:
    if answers.required("title") and os.path.lexists(new_files.tariff_path(answers["title"])):
        answers.faults["title"] = "Einen Tarif mit diesem Namen gibt es schon."
    first_day = answers.day("valid_from") if answers.required("valid_from") else None
    first_adjustment = answers.day("first_adjustment")
    if first_day and first_adjustment and first_adjustment <= first_day:
        answers.faults["first_adjustment"] = "Die erste Anpassung muss nach dem ersten Tag liegen."
    _check(answers, "notice_weeks", whole_number(0, 52))
    _check_glyphs(answers, [field for field in answers.fields if field.endswith(("title", "name"))])
    return questions.asked_prices(answers)


@routes.post("/zeichen")
def symbols() -> Page:
    answers = Answers(request.form.to_dict())
    asked = _checked_prices(answers)
    if answers.faults:
        return _page("prices", answers)
    return _page("symbols", answers, prices=asked, symbols=questions.asked_symbols(asked))


@routes.post("/anlegen")
def finish() -> Page:
    answers, findings = Answers(request.form.to_dict()), Findings()
    asked = _checked_prices(answers)
    used = questions.asked_symbols(asked)
    for symbol in used:
        _check(
            answers,
            f"{symbol.field}-url",
            read_url,
            new_files.link_in(answers, f"{symbol.field}-url"),
        )
        _check(answers, f"{symbol.field}-base-year", read_year)
    path, text = (
        new_files.tariff_path(answers["title"]),
        new_files.tariff_text(answers, asked, used),
    )
    if not answers.faults:
        with findings.collect():
            draft = Draft(DESK, {path: None})
            draft.put(path, text.encode())
            tariff = draft.tariff(path)
            Findings(tariff.findings).raise_errors()
            draft.save()
            change = ChangeProgress(DESK, tariff, tariff.terms.valid_from)
            page = "trial.show" if change.period.complete else "values.show"
            return done(f"Der Tarif ist als {path} angelegt.", step_address(page, change))
    return _page("symbols", answers, findings, prices=asked, symbols=used)
