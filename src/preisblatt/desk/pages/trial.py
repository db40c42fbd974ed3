"""Testing a tariff against prices that were already published. Nothing is saved."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, change_of, step_address, step_page, step_routes
from preisblatt.documents.exports.explanation import explain
from preisblatt.documents.sheet.prices.price_names import quote_name
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.text import short_digest
from preisblatt.workflow.change_progress import ChangeProgress

routes = step_routes("trial", "probe")


class PriceTrial(NamedTuple):
    field: str
    name: str
    quote: Quote
    net: Decimal | None  # as published
    gross: Decimal | None
    working: str


@routes.route("", methods=["GET", "POST"])
def show(name: str, day: date) -> Page:
    change = change_of(name, day)
    answers = kept_forms.kept_answers(step_address("trial.show", change), "")
    if kept_forms.is_from_a_program():  # Version 0.1.0 numbered the computed prices' fields.
        computed = (quote for quote in change.period.quotes if quote.net.working)
        names = {f"p{n}": _field_of(quote) for n, quote in enumerate(computed)}
        answers.fields = {names.get(field, field): text for field, text in answers.fields.items()}
    trials = [_trial(change, quote, answers) for quote in change.period.quotes]
    return step_page("trial.html", change, trials=trials, answers=answers)


def _field_of(quote: Quote) -> str:
    return "p" + short_digest(quote.key)


def _trial(change: ChangeProgress, quote: Quote, answers: Answers) -> PriceTrial:
    field, name = _field_of(quote), quote_name(change.tariff, quote)
    working = explain(change.period.calculators[quote.network], quote).partition("\n")[2]
    published = answers.number(field), answers.number(f"{field}-gross")
    return PriceTrial(field, name, quote, *published, working)
