"""A new base year for an index, step by step."""

from datetime import date

from flask import Blueprint, abort, redirect, request, url_for

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, tariff_page, tariff_path, to_review
from preisblatt.desk.series_downloads import DownloadInForm, download_in, keep_download
from preisblatt.desk.state import PendingChange
from preisblatt.findings import Findings
from preisblatt.pricing.prices.symbol_values import base_year_on
from preisblatt.reading.dates import find_year
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.reading.series.values import Series
from preisblatt.tariff.changes.edits import Keys
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.workflow.editing.rebasing import (
    Rebasing,
    base_on_new_year,
    indices_of,
    needs_a_series,
    rebased,
)
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK
from preisblatt.workflow.values.value_entry import series_of

routes = Blueprint("rebasing", __name__, url_prefix="/tarif/<name>/basisjahr")


def _indices(tariff: LoadedTariff) -> dict[str, tuple[Keys, Symbol]]:
    """By the name that each has in an address."""
    return {".".join(map(str, keys[1::2])): (keys, symbol) for keys, symbol in indices_of(tariff)}


@routes.get("")
def show(name: str) -> Page:
    tariff = DESK.load(tariff_path(name))
    return tariff_page("rebasing.html", tariff, indices=_indices(tariff), symbol=None)


@routes.route("/<index>", methods=["GET", "POST"])
def of_index(name: str, index: str) -> Page:
    tariff, address = DESK.load(tariff_path(name)), url_for(".of_index", name=name, index=index)
    keys, symbol = _indices(tariff).get(index) or abort(404)
    usual = {"old_year": str(base_year_on(tariff, symbol, date.max) or ""), "way": "base"}
    answers = kept_forms.kept_answers(address, f"Neues Basisjahr: {symbol.name or index}", usual)
    keep_download(answers, "download", "file")
    if request.form.get("_do") == "read":
        return redirect(address, 303)
    findings, download, series = Findings(), None, None
    with findings.collect():
        download = download_in(answers, "download", SeriesChoice())
        series = series_of(download.chosen) if download and download.chosen else None
        if request.method == "POST" and (
            step := _step(keys, needs_a_series(tariff, symbol), answers, download, series)
        ):
            path = tariff.inputs.tariff
            draft, following = rebased(Draft(DESK), path, step), url_for("overview.show")
            return to_review(
                PendingChange("Neues Basisjahr ansehen", path, draft, address, following=following)
            )
    return tariff_page(
        "rebasing.html",
        tariff,
        symbol=symbol,
        index=index,
        is_series_needed=needs_a_series(tariff, symbol),
        answers=answers,
        findings=findings.errors,
        download=download,
        series=series,
        new_base=series and base_on_new_year(symbol, series),
    )


def _step(
    keys: Keys,
    is_series_needed: bool,
    answers: Answers,
    download: DownloadInForm | None,
    series: Series | None,
) -> Rebasing | None:
    day = answers.required("since") and answers.day("since")
    old_year, new_year = _year(answers, "old_year"), _year(answers, "new_year")
    way = "factor" if answers["way"] == "factor" else "base"
    figure = answers.number(way) if answers.required(way) else None
    if figure is not None and figure <= 0:
        answers.faults[way] = "Die Zahl muss größer als 0 sein."
    if old_year and old_year == new_year:
        answers.faults["new_year"] = "Das ist das bisherige Basisjahr."
    elif series and series.base_year not in (None, new_year):
        answers.faults["new_year"] = f"Der Download hat die Basis {series.base_year} = 100."
    if download and not series:
        answers.faults["download-column"] = "Wählen Sie die Reihe."
    elif not series and (is_series_needed or way == "factor"):
        answers.faults["file"] = "Legen Sie die Reihe auf der neuen Basis ab."
    if answers.faults or not (day and old_year and new_year):
        return None
    base, factor = (None, figure) if way == "factor" else (figure, None)
    return Rebasing(
        keys, day, old_year, new_year, base, factor, download.chosen if download else None
    )


def _year(answers: Answers, field: str) -> int | None:
    year = find_year(answers.required(field))
    if answers[field] and not year:
        answers.faults[field] = "Nennen Sie ein Jahr, etwa 2021."
    return year
