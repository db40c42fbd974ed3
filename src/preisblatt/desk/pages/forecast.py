"""A preview with assumptions: prices and revenue, the paper, and stating a price that was tried."""

from collections.abc import Iterable
from datetime import date
from functools import partial
from io import BytesIO

from flask import abort, redirect, request, send_file

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import (
    WAIT_FOR_THE_JOB,
    Page,
    change_of,
    draft_for,
    state,
    step_address,
    step_page,
    step_routes,
    to_review,
    told,
)
from preisblatt.desk.pages.list_forms import sent_list, sent_rows
from preisblatt.desk.state import PendingChange
from preisblatt.desk.year.forecast_form import ForecastForm
from preisblatt.desk.year.trial_list import PricedList, TrialList, newest_stored, priced
from preisblatt.findings import Finding, PreisblattError
from preisblatt.forecast.paper import paper_of
from preisblatt.forecast.report import summary_of, tables_of
from preisblatt.i18n import _
from preisblatt.reading.text import short_digest
from preisblatt.tariff.fields.stated_price import CHAIN_FROM
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.editing.stating import state_price
from preisblatt.workflow.project import customer_lists

routes = step_routes("forecast", "prognose")


def _typed() -> dict[str, str]:
    """The address's fields. Other keys might be taken for `url_for`'s own."""
    own = (name for name in request.args if name.startswith(("annahme-", "preis-", "liste")))
    return {name: request.args[name] for name in own if request.args[name]}


def _address(page: str, change: ChangeProgress, **fields: str) -> str:
    """With what is typed, and `fields` in place of some of it. An empty one is left out."""
    filled = {name: text for name, text in (_typed() | fields).items() if text}
    return step_address(f"forecast.{page}", change, **filled)


def _list_of(change: ChangeProgress) -> TrialList | None:
    """A list that was chosen here is gone after a restart. No other takes its place unasked."""
    key = request.args.get("liste")
    return state().trial_lists.get(key) if key else newest_stored(change)


def _priced(form: ForecastForm, chosen: TrialList | None) -> PricedList:
    return priced(form.outlook, chosen) if form.outlook and chosen else PricedList()


def _reasons(change: ChangeProgress) -> Answers:
    return kept_forms.kept_answers(step_address("forecast.show", change), "")


@routes.get("")
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    return _page(change, ForecastForm(change, Answers(_typed())), _reasons(change))


def _page(
    change: ChangeProgress, form: ForecastForm, reasons: Answers, findings: Iterable[Finding] = ()
) -> str:
    chosen, outlook = _list_of(change), form.outlook
    result = _priced(form, chosen)
    menus = result.inspection.menus
    return step_page(
        "forecast.html",
        change,
        form=form,
        reasons=reasons,
        findings=[*findings, *form.findings],
        summary=outlook and summary_of(outlook, result.revenue),
        tables=outlook and tables_of(outlook, result.revenue),
        chosen=chosen,
        result=result,
        columns={m.field: chosen.columns.get(m.header, m.read_as) for m in menus} if chosen else {},
        other_lists=customer_lists(),
        address=partial(_address, change=change),
        digest=short_digest,
    )


@routes.post("/liste")
def choose_list(name: str, day: date) -> Page:
    change = change_of(name, day)
    try:
        return _with_list(change, TrialList(*sent_list()))
    except PreisblattError as problem:
        form = ForecastForm(change, Answers(_typed()))
        return _page(change, form, Answers(), problem.findings)


@routes.post("/<any(zeilen, spalten):part>")
def read_list(name: str, day: date, part: str) -> Page:
    change = change_of(name, day)
    if not (chosen := _list_of(change)):
        return redirect(_address("show", change), 303)
    inspection = _priced(ForecastForm(change, Answers(_typed())), chosen).inspection
    if part == "zeilen":
        return _with_list(change, chosen._replace(rows=sent_rows(inspection.groups)))
    sent = {menu: request.form.get(menu.field, menu.read_as) for menu in inspection.menus}
    columns = {menu.header: own for menu, own in sent.items() if own != menu.read_as}
    return _with_list(change, chosen._replace(columns=columns))


def _with_list(change: ChangeProgress, chosen: TrialList) -> Page:
    address = _address("show", change, liste=state().trial_lists.put(chosen))
    return redirect(f"{address}#kunden", 303)


@routes.get("/pdf")
def paper(name: str, day: date) -> Page:
    change, jobs = change_of(name, day), state().jobs
    form = ForecastForm(change, Answers(_typed()))
    if not form.outlook:
        return redirect(_address("show", change), 303)
    if jobs.running:
        return told(WAIT_FOR_THE_JOB, _address("show", change))
    revenue = _priced(form, _list_of(change)).revenue
    file = BytesIO(jobs.wait_for(partial(paper_of, form.outlook, revenue)))
    own_name = f"prognose-{change.tariff.id}-{change.day}.pdf"
    return send_file(file, as_attachment=True, download_name=own_name)


@routes.post("/festsetzen")
def state_tried_price(name: str, day: date) -> Page:
    change = change_of(name, day)
    form, reasons = ForecastForm(change, Answers(_typed())), _reasons(change)
    if not (outlook := form.outlook):
        return _page(change, form, reasons)
    price_id = request.form["_price"] if request.form["_price"] in form.tried else abort(400)
    field = short_digest(price_id)
    reason, chain_from = reasons.required(f"grund-{field}"), reasons[f"kette-{field}"]
    if outlook.is_chained(price_id) and chain_from not in CHAIN_FROM:
        reasons.faults[f"kette-{field}"] = "Wählen Sie eine der beiden Antworten."
    if reasons.faults:
        return _page(change, form, reasons)
    draft = draft_for(change)
    try:
        state_price(draft, change.path, outlook, price_id, reason, chain_from)
    except PreisblattError as problem:
        return _page(change, form, reasons, problem.findings)
    doubts = [own.message for own in outlook.findings if own.subject == price_id]
    doubts += [_("stated-price-stays")] * bool(outlook.assumptions.figures)
    back, following = (
        _address("show", change),
        _address("show", change, **dict.fromkeys(form.fields_of(price_id), "")),
    )
    pending = PendingChange(
        "Einen Preis festsetzen", change.path, draft, back, None, following, doubts
    )
    return to_review(pending)
