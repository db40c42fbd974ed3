"""Prices that follow their formula, and still are hardly what the supplier means."""

import re
from collections.abc import Iterator

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, quote_or_none
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.tree import Name

_CREDIT = re.compile(r"(?i)[\w-]*(?:rabatt|bonus|gutschrift|nachlass)")
_WAIVER = re.compile(r"(?i)verzicht|deckel|begrenz|kapp|nachlass|ermäßig")
_HYPHENATED = re.compile(r"(?<![\w,.])([^\W\d]\w*)-([^\W\d]\w*)")


def check(period: Period) -> Iterator[Finding]:
    for quote in period.quotes:
        yield from _negative_price(quote)
        yield from _charged_credit(quote)
        yield from _overtaken_waiver(quote)
        yield from _waivers_in_chain(period.calculators[quote.network], quote)


def _charged_credit(quote: Quote) -> Iterator[Finding]:
    if quote.net.figure > 0 and _CREDIT.fullmatch(quote.price.name) and not quote.unit.is_one_off:
        message = _("credit-is-charged", name=quote.price.name)
        yield warning("likely-credit", quote.price.at("name"), message, subject=quote.id)


def _overtaken_waiver(quote: Quote) -> Iterator[Finding]:
    """A price that was capped on a forecast stays, though the formula gives less in the end."""
    stated, by_clause = quote.net.stated, quote.net.set_aside
    if not stated or by_clause is None or quote.net.figure <= by_clause:
        return
    if _WAIVER.search(stated.reason or ""):
        figures = {"figure": written(quote.net.figure), "clause": written(by_clause)}
        message = _("waiver-is-above-clause", name=quote.id, **figures)
        yield warning("above-clause", stated.place, message, subject=quote.id)


def _negative_price(quote: Quote) -> Iterator[Finding]:
    """A credit says that it is one, by a base or another figure below zero."""
    working = quote.net.working
    if not working or working.value >= 0:
        return
    if any(given.value < 0 for given in quote.inputs.values() if not given.working):
        return
    message = _(
        "formula-below-zero", name=quote.id, figure=written(working.stages[-1]), unit=quote.unit
    )
    derived = [given.target.definition for given in quote.inputs.values() if given.working]
    for definition in (quote.price, *derived):
        if found := _HYPHENATED.search(str(definition.node["formula"])):
            message += _("hyphen-is-a-minus", text=found[0], left=found[1], right=found[2])
            break
    else:
        definition = quote.price
        message += _("credit-has-negative-base")
    yield warning("negative-price", definition.at("formula"), message, subject=quote.id)


def _waivers_in_chain(calculator: PriceCalculator, quote: Quote) -> Iterator[Finding]:
    """What was waived once is missing from every later price of the chain."""
    if Name(quote.id, previous=True) not in quote.inputs or not quote.net.adjusted:
        return
    adjustments = calculator.schedule.adjustments(quote.id)
    first = calculator.schedule.start(quote.price)
    for entry in quote.price.line(quote.row).stated:
        if not entry.value.reason or entry.value.chain_from or entry.day >= quote.net.adjusted:
            continue
        # The chain goes on from the price on the day of an adjustment, or on its first day.
        day = max(entry.day, first)
        then = quote_or_none(calculator, quote.id, quote.row, day)
        is_a_link = day == first or adjustments.latest(day) == day
        if then and is_a_link and (then.net.set_aside is not None or then.lacks_inputs):
            message = _(
                "waiver-stays-in-chain", name=quote.id, day=day, figure=written(then.net.figure)
            )
            yield warning("waiver-in-chain", entry.place, message, subject=quote.id)
