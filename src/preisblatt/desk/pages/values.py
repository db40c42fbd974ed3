"""Step 1: the values that a price change lacks, typed, from a download, or fetched."""

import os
import secrets
from collections.abc import Iterable
from datetime import date

from flask import redirect, request
from werkzeug.wrappers import Response

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.desk_words import in_desk_words
from preisblatt.desk.jobs import Job
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    done,
    draft_for,
    start_job,
    state,
    step_address,
    step_page,
    step_routes,
    told,
)
from preisblatt.desk.series_downloads import keep_download
from preisblatt.desk.state import ValuesReview
from preisblatt.desk.year.series_chart import series_chart
from preisblatt.desk.year.values_form import ValuesForm
from preisblatt.documents.wording import german
from preisblatt.findings import Finding, PreisblattError
from preisblatt.pricing.prices.index_means import shown_figure
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.project import DESK
from preisblatt.workflow.values.listed_series import key_of
from preisblatt.workflow.values.missing_values import needs_of
from preisblatt.workflow.values.value_fetching import fetch_into
from preisblatt.workflow.values.value_review import new_findings, proposal
from preisblatt.workflow.yearly_change import YearlyChange

routes = step_routes("values", "werte")

_TIMEOUT = 300  # seconds, as for `index fetch`


@routes.route("", methods=["GET", "POST"])
def show(name: str, day: date) -> Page:
    """Posted to, it changes between months and quarters."""
    change = change_of(name, day)
    form = ValuesForm(change)
    if request.method == "GET":
        return _form_page(change, form)
    kept_forms.keep(form.answers)
    return redirect(step_address("values.show", change), 303)


def _form_page(change: ChangeProgress, form: ValuesForm, findings: Iterable[Finding] = ()) -> str:
    return step_page(
        "values.html",
        change,
        form=form,
        answers=form.answers,
        findings=list(findings),
        chart=series_chart,
        series_key=key_of,
        can_fetch=_names_a_table(change),
        has_token=bool(os.environ.get("GENESIS_TOKEN")),
    )


def _names_a_table(change: ChangeProgress) -> bool:
    symbols = change.period.edition.as_written.all_symbols()
    return any(entry.value.table for _name, symbol in symbols for entry in symbol.series)


@routes.post("/eingeben")
@routes.post("/datei/<int:number>")
def enter(name: str, day: date, number: int | None = None) -> Page:
    change = change_of(name, day)
    form, draft = ValuesForm(change), draft_for(change)
    for position, fields in enumerate(form.series):
        keep_download(form.answers, fields.download_field, f"{fields.prefix}-file")
        if position == number:
            _download_as_released(form.answers, fields.download_field, f"file-{number}")
    try:
        form.enter_into(draft)
        if form.answers.faults:
            return _form_page(change, form)
        proposed = proposal(draft, change.path, change.day)
    except PreisblattError as problem:
        return _form_page(change, form, problem.findings)
    if not proposed.series and not form.entries:
        nothing = (
            f"{form.origins[0]} enthält nichts Neues."
            if form.origins
            else "Es wurde kein Wert eingegeben."
        )
        return done(nothing, step_address("values.show", change), form.answers.origin)
    review = ValuesReview(
        proposed,
        "; ".join(form.origins),
        form.entries,
        form.doubts,
        kept_forms.as_of_now(form.answers.origin),
    )
    return redirect(step_address("values.review", change, key=state().proposals.put(review)), 303)


def _download_as_released(answers: Answers, field: str, sent_as: str) -> None:
    """Version 0.1.0 took `column` with the file, or later with the page's `download`."""
    answers.fields.setdefault(field, answers["download"])
    keep_download(answers, field, sent_as)
    answers.fields |= {"download": answers[field], f"{field}-column": answers["column"]}


@routes.post("/abrufen")
def fetch(name: str, day: date) -> Page:
    change, desk = change_of(name, day), state()
    draft, key = draft_for(change), secrets.token_hex(8)
    token = request.form.get("token")
    review_address = step_address("values.review", change, key=key)

    def work(job: Job) -> str:
        updates, failures = fetch_into(draft, change.path, token, _TIMEOUT, job.progress)
        if not draft.changed:
            failures.raise_errors()
        job.report(list(failures))
        if not (proposed := proposal(draft, change.path, change.day)).series:
            failures.raise_errors()
            return "Destatis hat noch keine neuen Werte."
        desk.proposals.put(ValuesReview(proposed), key)
        job.next_page, job.next_label = review_address, "Neue Werte ansehen"
        if failures.has_errors:
            names = german.listing(dict.fromkeys(update.name for update in updates))
            return f"Abgerufen ist nur: {names}. Gespeichert ist noch nichts."
        return "Die Werte sind abgerufen, aber noch nicht gespeichert."

    return start_job("Abruf bei Destatis", step_address("values.show", change), work, can_stop=True)


@routes.get("/durchsicht/<key>")
def review(name: str, day: date, key: str) -> Page:
    change = change_of(name, day)
    if not (waiting := state().proposals.get(key)):
        return _no_longer_there(change)
    proposed = waiting.proposal
    after = YearlyChange(DESK, proposed.draft.tariff(change.path), change.day)
    found = new_findings(change.checked[1], after.checked[1])
    told_otherwise = ["missing-value", *(["large-change"] if proposed.doubts else ())]
    return step_page(
        "review.html",
        change,
        proposed=proposed,
        origin=waiting.origin,
        entries=waiting.entries,
        doubts=[*proposed.doubts, *waiting.doubts],
        key=key,
        chart=series_chart,
        figure=shown_figure,
        still_lacking=needs_of(after).lacking_names,
        findings=[finding for finding in found if finding.code not in told_otherwise],
    )


def _no_longer_there(change: ChangeProgress) -> Response:
    message = "Diese Durchsicht ist erledigt oder abgelaufen. Hier sehen Sie, was noch fehlt."
    return told(message, step_address("values.show", change))


@routes.post("/durchsicht/<key>")
def accept(name: str, day: date, key: str) -> Page:
    change = change_of(name, day)
    if not (waiting := state().proposals.take(key)):
        return _no_longer_there(change)
    try:
        waiting.proposal.draft.save()
    except PreisblattError as problem:
        message = in_desk_words(problem.findings[0].message)
        return told(f"{message} Ihre Eingaben sind noch da.", step_address("values.show", change))
    page = "check.show" if change_of(name, day).period.complete else "values.show"
    return done("Die Werte sind gespeichert.", step_address(page, change), waiting.form)
