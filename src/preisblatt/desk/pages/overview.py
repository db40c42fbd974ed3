"""The first page: each tariff, its next price change, and what is still to do."""

from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request

from preisblatt.desk.pages.common import Page, change_of, state, step_address
from preisblatt.reading.dates import find_date
from preisblatt.steps import clock
from preisblatt.workflow.project import DESK, tariff_files
from preisblatt.workflow.status import status_of

routes = Blueprint("overview", __name__)


@routes.get("/")
def show() -> Page:
    cards = [
        status_of(DESK, path, None, state().row_choices.get) for path in tariff_files().values()
    ]
    return render_template(
        "desk/overview.html", cards=cards, today=clock.today(), folder=Path.cwd()
    )


@routes.get("/tarif/<name>")
def on_another_day(name: str) -> Page:
    change = change_of(name, find_date(request.args.get("tag", "")) or abort(404))
    return redirect(step_address("check.show" if change.period.complete else "values.show", change))
