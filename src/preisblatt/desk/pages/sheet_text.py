"""The sheet's wording: the standard layout, the supplier's own text, or a new version of it."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import get_args

from flask import request, url_for

from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    done,
    draft_for,
    step_address,
    step_answers,
    step_page,
    step_routes,
)
from preisblatt.findings import Findings
from preisblatt.tariff.model.settings import SheetPart
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.own_wording import WordingDraft

routes = step_routes("sheet_text", "text")


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    return _page(change, _answers(change), Findings())


def _answers(change: ChangeProgress) -> Answers:
    return step_answers("sheet_text.show", change, "Neue Fassung des Texts")


def _page(change: ChangeProgress, answers: Answers, refusals: Findings) -> str:
    return step_page(
        "sheet-text.html",
        change,
        step="check",
        answers=answers,
        refusals=refusals.errors,
        sheet=change.period.terms.sheet,
        first_day=change.tariff.first_day_of_body(change.day),
    )


@routes.post("/beginnen")
def begin(name: str, day: date) -> Page:
    change = change_of(name, day)
    return _saved(change, _answers(change), lambda wording: wording.begin_body(change.day))


@routes.post("/neue-fassung")
def amend(name: str, day: date) -> Page:
    change = change_of(name, day)
    answers = _answers(change)
    since = answers.day("since") if answers.required("since") else None
    if since and since <= change.tariff.terms.valid_from:
        answers.faults["since"] = "Der Tag muss nach dem ersten Tag des Tarifs liegen."
    reason = answers.required("reason")
    if answers.faults or not since:
        return _page(change, answers, Findings())
    return _saved(change, answers, lambda wording: wording.amend_body(since, reason))


@routes.post("/teile")
def omit(name: str, day: date) -> Page:
    change = change_of(name, day)
    parts = [part for part in get_args(SheetPart) if part not in request.form]
    return _saved(change, _answers(change), lambda wording: wording.omit(change.day, parts))


def _saved(
    change: ChangeProgress, answers: Answers, edit: Callable[[WordingDraft], Path | None]
) -> Page:
    """Goes on to the editor where `edit` has made a new text."""
    refusals = Findings()
    with refusals.collect():
        wording = WordingDraft(draft_for(change), change.tariff)
        text = edit(wording)
        wording.save()
        if not text:
            return done("Gespeichert.", step_address("check.show", change))
        return done("Der Text ist angelegt.", url_for("editor.show", file=text.as_posix()))
    return _page(change, answers, refusals)
