"""Step 1: the values that a price change lacks, typed, from a download, or fetched."""

import os
import secrets
from collections.abc import Iterable
from datetime import date

from flask import abort, redirect, request
from werkzeug.wrappers import Response

from preisblatt.desk.answers import Answers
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
    uploaded,
)
from preisblatt.desk.state import ValuesReview
from preisblatt.desk.year.series_chart import series_chart
from preisblatt.desk.year.values_form import ValuesForm
from preisblatt.findings import Finding, PreisblattError
from preisblatt.pricing.prices.index_means import shown_figure
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.files.draft import changed_meanwhile
from preisblatt.workflow.project import DESK
from preisblatt.workflow.values import value_entry
from preisblatt.workflow.values.missing_values import needs_of
from preisblatt.workflow.values.value_fetching import fetch_into
from preisblatt.workflow.values.value_review import new_findings, proposal
from preisblatt.workflow.yearly_change import YearlyChange

routes = step_routes("values", "werte")

_TIMEOUT = 300  # seconds, as for `index fetch`


@routes.route("", methods=["GET", "POST"])
def show(name: str, day: date) -> Page:
    """Posted to, it has what was typed before."""
    change, typed = change_of(name, day), dict(request.form.items(multi=True))
    is_stale = typed and typed.get("stamp") != change.stamp
    return _form_page(
        change, Answers(typed), changed_meanwhile(change.path).findings if is_stale else ()
    )


def _form_page(change: ChangeProgress, answers: Answers, findings: Iterable[Finding] = ()) -> str:
    if answers["stamp"] != change.stamp:
        answers = Answers()  # After a change elsewhere, the fields may mean other values.
    form = ValuesForm(change, answers)
    return step_page(
        "values.html",
        change,
        form=form,
        answers=answers,
        findings=list(findings),
        chart=series_chart,
        can_fetch=_names_a_table(change),
        has_token=bool(os.environ.get("GENESIS_TOKEN")),
    )


def _names_a_table(change: ChangeProgress) -> bool:
    symbols = change.period.edition.as_written.all_symbols()
    return any(entry.value.table for _name, symbol in symbols for entry in symbol.series)


@routes.post("/eingeben")
def enter(name: str, day: date) -> Page:
    change, answers = change_of(name, day), Answers(request.form.to_dict())
    try:
        draft, form = draft_for(change), ValuesForm(change, answers)
        form.enter_into(draft)
        if answers.faults:
            return _form_page(change, answers)
        proposed = proposal(draft, change.path, change.day)
    except PreisblattError as problem:
        return _form_page(change, answers, problem.findings)
    if not draft.changed:
        return done("Es wurde kein Wert eingegeben.", step_address("values.show", change))
    return _to_review(change, ValuesReview(proposed, form=form))


def _to_review(change: ChangeProgress, review: ValuesReview) -> Response:
    key = state().proposals.put(review)
    return redirect(step_address("values.review", change, key=key), 303)


@routes.post("/datei/<int:number>")
def upload(name: str, day: date, number: int) -> Page:
    """What was typed for the other series comes along, so that it is not lost."""
    typed = {key: text for key, text in request.form.items() if key not in ("download", "column")}
    change, answers = change_of(name, day), Answers(typed)
    try:
        return _take_download(change, number, answers)
    except PreisblattError as problem:
        return _form_page(change, answers, problem.findings)


def _take_download(change: ChangeProgress, number: int, answers: Answers) -> Page:
    draft, form = draft_for(change), ValuesForm(change, answers)
    fields = form.series[number] if number < len(form.series) else abort(404)
    need, waiting = fields.need, state().downloads.get(request.form.get("download", ""))
    file, content = waiting or uploaded(f"file-{number}")
    origin = file
    if not value_entry.takes_typed_values(draft, need):
        value_entry.replace_series_file(draft, need, file, content)
    else:
        columns = value_entry.series_in_download(need, file, content)
        chosen = request.form.get("column", type=int) if len(columns) > 1 else 0
        if chosen is None or chosen not in range(len(columns)):
            return step_page(
                "series-choice.html",
                change,
                need=need,
                number=number,
                file=file,
                names=list(map(value_entry.name_of, columns)),
                key=state().downloads.put((file, content)),
                typed=answers.fields,
            )
        value_entry.take_from_download(draft, need, columns[chosen], file)
        origin += f", Reihe „{value_entry.name_of(columns[chosen])}“"
    form.enter_into(draft, but=fields)
    if answers.faults:
        return _form_page(change, answers)
    proposed = proposal(draft, change.path, change.day)
    if not proposed.series:
        state().messages.append(f"{file} enthält für {need.name} nichts Neues.")
        return _form_page(change, answers)
    return _to_review(change, ValuesReview(proposed, origin, form))


@routes.post("/abrufen")
def fetch(name: str, day: date) -> Page:
    change, desk = change_of(name, day), state()
    draft, key = draft_for(change), secrets.token_hex(8)
    token = request.form.get("token")
    review_address = step_address("values.review", change, key=key)

    def work(job: Job) -> str:
        _updates, failures = fetch_into(draft, change.path, token, _TIMEOUT, job.progress)
        if not draft.changed:
            failures.raise_errors()
        job.report(list(failures))
        if not (proposed := proposal(draft, change.path, change.day)).series:
            return "Destatis hat noch keine neuen Werte."
        desk.proposals.put(ValuesReview(proposed), key)
        job.next_page, job.next_label = review_address, "Neue Werte ansehen"
        return "Die Werte sind abgerufen, aber noch nicht gespeichert."

    return start_job("Abruf bei Destatis", step_address("values.show", change), work, can_stop=True)


@routes.get("/durchsicht/<key>")
def review(name: str, day: date, key: str) -> Page:
    change = change_of(name, day)
    if not (waiting := state().proposals.get(key)):
        return _no_longer_there(change)
    proposed, form = waiting.proposal, waiting.form
    after = YearlyChange(DESK, proposed.draft.tariff(change.path), change.day)
    found = new_findings(change.checked[1], after.checked[1])
    return step_page(
        "review.html",
        change,
        proposed=proposed,
        origin=waiting.origin,
        entries=form.entries if form else [],
        doubts=[*proposed.doubts, *(form.doubts if form else ())],
        typed=form.answers.fields if form else {},
        key=key,
        chart=series_chart,
        figure=shown_figure,
        still_lacking=needs_of(after).lacking_names,
        findings=[finding for finding in found if finding.code != "missing-value"],
    )


def _no_longer_there(change: ChangeProgress) -> Response:
    message = "Diese Eingaben liegen nicht mehr vor. Hier sehen Sie, was noch fehlt."
    return done(message, step_address("values.show", change))


@routes.post("/durchsicht/<key>")
def accept(name: str, day: date, key: str) -> Page:
    change = change_of(name, day)
    if not (waiting := state().proposals.take(key)):
        return _no_longer_there(change)
    try:
        waiting.proposal.draft.save()
    except PreisblattError as problem:
        typed = waiting.form.answers.fields if waiting.form else {}
        return _form_page(change, Answers(typed), problem.findings)
    page = "check.show" if change_of(name, day).period.complete else "values.show"
    return done("Die Werte sind gespeichert.", step_address(page, change))
