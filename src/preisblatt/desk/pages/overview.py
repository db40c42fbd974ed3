"""The first page: each tariff, its next price change, and what is still to do."""

from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request, url_for

from preisblatt.desk import kept_forms
from preisblatt.desk.pages.common import (
    Page,
    change_of,
    chosen_rows,
    done,
    is_list_usable,
    step_address,
)
from preisblatt.reading.dates import find_date
from preisblatt.steps import clock
from preisblatt.workflow.editing.versions import removed_tariffs
from preisblatt.workflow.old_lists import delete_replaced_lists, old_lists
from preisblatt.workflow.project import DESK, tariff_files
from preisblatt.workflow.status import status_of

routes = Blueprint("overview", __name__)


@routes.get("/")
def show() -> Page:
    delete_replaced_lists(DESK)
    paths = tariff_files().values()
    return render_template(
        "desk/overview.html",
        cards=[status_of(DESK, path, None, chosen_rows, is_list_usable) for path in paths],
        today=clock.today(),
        folder=Path.cwd(),
        unsaved=list(kept_forms.unsaved_forms()),
        old_lists=old_lists(DESK),
        removed=list(removed_tariffs(DESK)),
    )


@routes.post("/alte-listen-loeschen")
def delete_old_lists() -> Page:
    shown = request.form.getlist("list")
    for path in old_lists(DESK):
        if path.name in shown:
            path.unlink()
    return done("Die alten Kundenlisten sind gelöscht.", url_for(".show"))


@routes.get("/tarif/<name>")
def on_another_day(name: str) -> Page:
    change = change_of(name, find_date(request.args.get("tag", "")) or abort(404))
    return redirect(step_address("check.show" if change.period.complete else "values.show", change))
