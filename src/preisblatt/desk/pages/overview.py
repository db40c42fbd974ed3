"""The first page: each tariff, its next price change, and what is still to do."""

from datetime import date
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint, abort, redirect, render_template, request

from preisblatt.desk.pages.common import Page, change_of, state, step_address
from preisblatt.desk.year import project
from preisblatt.desk.year.published_parts import todays_start
from preisblatt.desk.year.steps import YearlyStep, steps_of
from preisblatt.desk.year.yearly_change import YearlyChange, next_change
from preisblatt.findings import Finding, PreisblattError
from preisblatt.reading.dates import find_date
from preisblatt.steps import clock

routes = Blueprint("overview", __name__)


class TariffCard(NamedTuple):
    path: Path
    change: YearlyChange | None  # None if the tariff cannot be read
    steps: list[YearlyStep]
    findings: tuple[Finding, ...] = ()
    outdated_letters: date | None = None  # the day of those about today's prices

    @property
    def next_step(self) -> YearlyStep | None:
        faulty = [step for step in self.steps if step.status == "faulty"]
        return next(iter(faulty or [step for step in self.steps if step.status == "open"]), None)


@routes.get("/")
def show() -> Page:
    cards = [_card(path) for path in project.tariff_files().values()]
    return render_template(
        "desk/overview.html", cards=cards, today=clock.today(), folder=Path.cwd()
    )


def _card(path: Path) -> TariffCard:
    try:
        change = next_change(project.load(path), state().row_choices.get)
        return TariffCard(
            path, change, steps_of(change), outdated_letters=_outdated_letters(change)
        )
    except PreisblattError as problem:
        return TariffCard(path, None, [], problem.findings)


def _outdated_letters(shown: YearlyChange) -> date | None:
    """Whether customers get a correction is for the supplier to decide, so it holds nothing up."""
    now = YearlyChange(shown.tariff, todays_start(shown.pricer), shown.pricer)
    return now.day if now.day < shown.day and now.are_letters_outdated else None


@routes.get("/tarif/<name>")
def on_another_day(name: str) -> Page:
    change = change_of(name, find_date(request.args.get("tag", "")) or abort(404))
    return redirect(step_address("check.show" if change.period.complete else "values.show", change))
