"""Each index series as a table to read and correct, beside its chart."""

from pathlib import Path

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, done, tariff_path, to_review
from preisblatt.desk.state import PendingChange
from preisblatt.desk.year.series_chart import series_chart
from preisblatt.findings import Finding, Findings, Place
from preisblatt.reading.dates import Span, find_span
from preisblatt.reading.numbers import written
from preisblatt.steps import clock
from preisblatt.tariff.fields.observations import PROVISIONAL_SUFFIX
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK
from preisblatt.workflow.values.listed_series import ListedSeries, listed_series
from preisblatt.workflow.values.pasted_values import pasted_series
from preisblatt.workflow.values.series_edits import is_own_table, put_values
from preisblatt.workflow.values.value_entry import cells_of
from preisblatt.workflow.values.value_review import proposal, slips_in

routes = Blueprint("series", __name__)


@routes.route("/tarif/<name>/reihen", methods=["GET"])
@routes.route("/tarif/<name>/reihen/<key>", methods=["GET", "POST"])
def show(name: str, key: str = "") -> Page:
    tariff, findings = DESK.load(tariff_path(name)), Findings()
    listed = listed_series(tariff)
    key = key or next(iter(listed), "")
    own = listed.get(key) or (abort(404) if key else None)
    usual = {str(span): cell for span, cell in cells_of(own.series).items()} if own else {}
    unreadable = {str(span): cell.text for span, cell in own.unreadable.items()} if own else {}
    usual |= unreadable | {"why": "correction"}
    address = url_for(".show", name=name, key=key or None)
    answers = kept_forms.kept_answers(address, f"Indexreihe: {own and own.name}", usual)
    for field in (field for field in unreadable if answers[field] == unreadable[field].strip()):
        answers.faults[field] = "Das ist keine Zahl. Tippen Sie den Wert neu."
    is_in_own_table = bool(own and is_own_table(Draft(DESK), own.file, own.series))
    with findings.collect():
        if own and request.method == "POST" and not answers.conflicts:
            values = _changed(own, answers, usual, is_in_own_table)
            if not answers.faults:
                return _review(
                    tariff.inputs.tariff, own, values, address, answers["why"] == "revision"
                )
    return render_template(
        "desk/series.html",
        title=tariff.terms.title,
        here={"name": name, "day": None},
        listed=listed,
        has_unlisted=not listed and bool(tariff.unreadable),
        own=own,
        answers=answers,
        findings=findings.errors or _overridden(tariff, own),
        chart=own and series_chart(own.name, own.series, [], months_before=10**4),
        is_own_table=is_in_own_table,
    )


def _overridden(tariff: LoadedTariff, own: ListedSeries | None) -> list[Finding]:
    places = {observation.place for observation in own.file.corrections.values()} if own else ()
    return [found for found in tariff.findings if Place(found.file, found.line) in places]


def _changed(
    own: ListedSeries, answers: Answers, usual: dict[str, str], is_in_own_table: bool
) -> dict[Span, str]:
    values = {}
    for span in (span for spans in own.years.values() for span in spans):
        field = str(span)
        if answers[field] == usual.get(field, ""):
            continue
        if not answers[field]:
            values[span] = ""
            is_own = span in own.file.corrections or is_in_own_table
            is_the_last = not any(answers[str(known)] for known in own.series.values)
            if not is_own or is_the_last or answers["why"] == "revision":
                answers.faults[field] = f"Dieser Wert ({usual[field]}) lässt sich nur ersetzen."
            continue
        typed = Answers({field: answers[field].removesuffix("p")})
        if typed.required(field) and (number := typed.number(field)) is not None:
            values[span] = written(number) + PROVISIONAL_SUFFIX * answers[field].endswith("p")
        answers.faults |= typed.faults
    return values


def _review(
    tariff: Path, own: ListedSeries, values: dict[Span, str], address: str, is_revision: bool
) -> Page:
    """As a correction, earlier prices follow the new values. As a revision, they stay."""
    if not values:
        return done("Es gab nichts zu speichern.", address)
    draft = Draft(DESK)
    put_values(draft, tariff, own.file, own.series, values)
    doubts = (
        proposal(draft, tariff, clock.today()).doubts if is_revision else slips_in(draft, tariff)
    )
    return to_review(
        PendingChange("Geänderte Werte ansehen", tariff, draft, address, doubts=doubts)
    )


@routes.post("/einfuegen")
def paste() -> Response:
    """For the script: which field gets which of the cells that were pasted."""
    fields = list(filter(None, map(find_span, request.form.getlist("span"))))
    start = find_span(request.form["start"]) or abort(400)
    return jsonify(
        [
            {
                "name": own.name,
                "surplus": own.surplus,
                "values": [[str(span), cell] for span, cell in own.values.items()],
            }
            for own in pasted_series(request.form["text"], fields, start)
        ]
    )
