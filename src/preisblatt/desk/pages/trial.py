"""Testing a tariff against prices that were already published. Nothing is saved."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from flask import request

from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, change_of, step_page, step_routes
from preisblatt.documents.exports.explanation import explain
from preisblatt.documents.wording import german, who_pays
from preisblatt.pricing.prices.trace import Quote
from preisblatt.workflow.change_progress import ChangeProgress

routes = step_routes("trial", "probe")


class PriceTrial(NamedTuple):
    field: str
    name: str
    quote: Quote
    published: Decimal | None
    working: str


@routes.route("", methods=["GET", "POST"])
def show(name: str, day: date) -> Page:
    change, answers = change_of(name, day), Answers(request.form.to_dict())
    computed = [quote for quote in change.period.quotes if quote.net.working]
    trials = [_trial(change, quote, f"p{n}", answers) for n, quote in enumerate(computed)]
    return step_page("trial.html", change, trials=trials, answers=answers)


def _trial(change: ChangeProgress, quote: Quote, field: str, answers: Answers) -> PriceTrial:
    network = change.tariff.terms.networks[quote.network].name if quote.network else None
    name = german.with_commas(who_pays.figure_name(quote.price, quote.row), network)
    working = explain(change.period.calculators[quote.network], quote)
    return PriceTrial(field, name, quote, answers.number(field), working)
