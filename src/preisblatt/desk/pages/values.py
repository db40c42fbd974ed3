"""Step 1: the values that a price change lacks, typed, from a download, or fetched."""

import os
import secrets
from collections.abc import Iterable
from datetime import date

from flask import abort, redirect, request
from werkzeug.wrappers import Response

from preisblatt.desk.answers import Answers
from preisblatt.desk.files.draft import changed_meanwhile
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
from preisblatt.desk.year import entering
from preisblatt.desk.year.needs import needs_of
from preisblatt.desk.year.proposal import Proposal, proposal
from preisblatt.desk.year.series_chart import series_chart
from preisblatt.desk.year.values_form import ValuesForm
from preisblatt.desk.year.yearly_change import YearlyChange
from preisblatt.fetching import genesis, series_update
from preisblatt.findings import Finding, PreisblattError
from preisblatt.pricing.prices.index_means import shown_figure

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


def _form_page(change: YearlyChange, answers: Answers, findings: Iterable[Finding] = ()) -> str:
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


def _names_a_table(change: YearlyChange) -> bool:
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
        proposed = proposal(draft, change)
    except PreisblattError as problem:
        return _form_page(change, answers, problem.findings)
    if not draft.changed:
        return done("Es wurde kein Wert eingegeben.", step_address("values.show", change))
    return _to_review(change, proposed, form, answers)


def _to_review(
    change: YearlyChange, proposed: Proposal, form: ValuesForm, answers: Answers
) -> Response:
    proposed.entries, proposed.typed = form.entries, answers.fields
    proposed.doubts += form.doubts
    key = state().proposals.put(proposed)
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


def _take_download(change: YearlyChange, number: int, answers: Answers) -> Page:
    draft, form = draft_for(change), ValuesForm(change, answers)
    fields = form.series[number] if number < len(form.series) else abort(404)
    need, waiting = fields.need, state().downloads.get(request.form.get("download", ""))
    file, content = waiting or uploaded(f"file-{number}")
    origin = file
    if not entering.takes_typed_values(draft, need):
        entering.replace_series_file(draft, need, file, content)
    else:
        columns = entering.series_in_download(need, file, content)
        chosen = request.form.get("column", type=int) if len(columns) > 1 else 0
        if chosen is None or chosen not in range(len(columns)):
            return step_page(
                "series-choice.html",
                change,
                need=need,
                number=number,
                file=file,
                names=list(map(entering.name_of, columns)),
                key=state().downloads.put((file, content)),
                typed=answers.fields,
            )
        entering.take_from_download(draft, need, columns[chosen], file)
        origin += f", Reihe „{entering.name_of(columns[chosen])}“"
    form.enter_into(draft, but=fields)
    if answers.faults:
        return _form_page(change, answers)
    proposed = proposal(draft, change)
    if not proposed.series:
        state().messages.append(f"{file} enthält für {need.name} nichts Neues.")
        return _form_page(change, answers)
    proposed.origin = origin
    return _to_review(change, proposed, form, answers)


@routes.post("/abrufen")
def fetch(name: str, day: date) -> Page:
    change, desk = change_of(name, day), state()
    draft, key = draft_for(change), secrets.token_hex(8)
    token = request.form.get("token")
    review_address = step_address("values.review", change, key=key)

    def work(job: Job) -> str:
        service = genesis.GenesisService.from_environment(_TIMEOUT, token)
        files = series_update.wanted_files(change.path, ())
        with job.progress(len(files)) as advance:
            for path, wanted in files.items():
                draft.before(path)
                content, _updates = series_update.downloaded_file(service, path, wanted)
                draft.put(path, content)
                advance(1)
        if not (proposed := proposal(draft, change)).series:
            return "Destatis hat noch keine neuen Werte."
        desk.proposals.put(proposed, key)
        job.next_page, job.next_label = review_address, "Neue Werte ansehen"
        return "Die Werte sind abgerufen, aber noch nicht gespeichert."

    return start_job("Abruf bei Destatis", step_address("values.show", change), work, can_stop=True)


@routes.get("/durchsicht/<key>")
def review(name: str, day: date, key: str) -> Page:
    change = change_of(name, day)
    if not (proposed := state().proposals.get(key)):
        return _no_longer_there(change)
    after = proposed.after
    return step_page(
        "review.html",
        change,
        proposed=proposed,
        key=key,
        chart=series_chart,
        figure=shown_figure,
        still_lacking=needs_of(after).lacking_names,
        findings=[each for each in after.checked[1] if _is_new(each, change)],
    )


def _is_new(finding: Finding, before: YearlyChange) -> bool:
    known = {each.message for each in before.checked[1]}
    return finding.code != "missing-value" and finding.message not in known


def _no_longer_there(change: YearlyChange) -> Response:
    message = "Diese Eingaben liegen nicht mehr vor. Hier sehen Sie, was noch fehlt."
    return done(message, step_address("values.show", change))


@routes.post("/durchsicht/<key>")
def accept(name: str, day: date, key: str) -> Page:
    change = change_of(name, day)
    if not (proposed := state().proposals.take(key)):
        return _no_longer_there(change)
    try:
        proposed.draft.save()
    except PreisblattError as problem:
        return _form_page(change, Answers(proposed.typed), problem.findings)
    page = "check.show" if proposed.after.period.complete else "values.show"
    return done("Die Werte sind gespeichert.", step_address(page, change))
