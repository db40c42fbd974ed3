"""Each index series as a table to read and correct, beside its chart."""

from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, done, tariff_path, to_review
from preisblatt.desk.state import PendingChange
from preisblatt.desk.year.series_chart import series_chart
from preisblatt.findings import Finding, Findings, Place
from preisblatt.reading.dates import Span, find_span
from preisblatt.reading.numbers import written
from preisblatt.reading.series.values import Series
from preisblatt.steps import clock
from preisblatt.tariff.fields.observations import PROVISIONAL_SUFFIX
from preisblatt.tariff.loading.editions import every_terms
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import SeriesFile
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK
from preisblatt.workflow.values.pasted_values import pasted_series
from preisblatt.workflow.values.series_edits import is_own_table, put_values
from preisblatt.workflow.values.value_entry import cells_of
from preisblatt.workflow.values.value_review import proposal, slips_in

routes = Blueprint("series", __name__)


class ListedSeries(NamedTuple):
    name: str
    file: SeriesFile
    series: Series

    @property
    def years(self) -> dict[int, list[Span]]:
        """Each period of each year, with room for the coming ones."""
        spans, step = list(self.series.values), self.series.step
        years = range(spans[0].start.year, spans[-1].end.year + 1 + (spans[-1].end.month > 6))
        return {year: Span.of(year, 1, 12).split(step) for year in years}


def key_of(file: SeriesFile, series: Series) -> str:
    """It stays the same while other series come and go."""
    return sha256(repr((series.file, file.identity)).encode()).hexdigest()[:8]


def _listed(tariff: LoadedTariff) -> dict[str, ListedSeries]:
    found = {}
    for terms in every_terms(tariff.editions):
        for name, symbol in terms.all_symbols():
            for file in (entry.value for entry in symbol.series):
                series = tariff.series_of(file)
                found[key_of(file, series)] = ListedSeries(symbol.name or name, file, series)
    return found


@routes.route("/tarif/<name>/reihen", methods=["GET"])
@routes.route("/tarif/<name>/reihen/<key>", methods=["GET", "POST"])
def show(name: str, key: str = "") -> Page:
    tariff, findings = DESK.load(tariff_path(name)), Findings()
    listed = _listed(tariff)
    key = key or next(iter(listed), "")
    own = listed.get(key) or (abort(404) if key else None)
    usual = {str(span): cell for span, cell in cells_of(own.series).items()} if own else {}
    usual["why"] = "correction"
    address = url_for(".show", name=name, key=key or None)
    answers = kept_forms.kept_answers(address, f"Indexreihe: {own and own.name}", usual)
    with findings.collect():
        if own and request.method == "POST" and not answers.conflicts:
            values = _changed(own, answers, usual)
            if not answers.faults:
                return _review(
                    tariff.inputs.tariff, own, values, address, answers["why"] == "revision"
                )
    return render_template(
        "desk/series.html",
        title=tariff.terms.title,
        here={"name": name, "day": None},
        listed=listed,
        own=own,
        answers=answers,
        findings=findings.errors or _overridden(tariff, own),
        chart=own and series_chart(own.name, own.series, [], months_before=10**4),
        is_own_table=own and is_own_table(Draft(DESK), own.file, own.series),
    )


def _overridden(tariff: LoadedTariff, own: ListedSeries | None) -> list[Finding]:
    places = {observation.place for observation in own.file.corrections.values()} if own else ()
    return [found for found in tariff.findings if Place(found.file, found.line) in places]


def _changed(own: ListedSeries, answers: Answers, usual: dict[str, str]) -> dict[Span, str]:
    values = {}
    for span in (span for spans in own.years.values() for span in spans):
        field = str(span)
        if answers[field] == usual.get(field, ""):
            continue
        if not answers[field]:
            values[span] = ""
            is_own = span in own.file.corrections or is_own_table(Draft(DESK), own.file, own.series)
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
