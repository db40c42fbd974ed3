"""Waivers: prices that are charged below what the clause gives, and the period without them."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Literal

from preisblatt.pricing.exact import difference
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.stated_price import StatedPrice

WaiverChange = Literal["waiver", "other_waiver", "waiver_ends"]


def waived(quote: Quote | None) -> Decimal:
    """By how much the net price is below the clause's; else 0."""
    if not quote or quote.net.set_aside is None:
        return Decimal(0)
    return max(difference(quote.net.set_aside, quote.net.figure), Decimal(0))


def without_waivers(pricer: Pricer, period: Period) -> Period:
    """The period as the clause would have it. Prices that build on a waived one follow.

    A price that is stated above the clause goes too, since it takes from what is saved.
    """
    if not any(map(waived, period.quotes)):
        return period
    keys = {quote.key for quote in period.quotes if quote.net.set_aside is not None}
    networks = {}
    for network, terms in period.edition.networks.items():
        prices = {}
        for name, price in terms.prices.items():
            rows = {row for row in price.row_indices if (name, network, row) in keys}
            prices[name] = price.with_stated(partial(_without_reason, price, rows, period.start))
        networks[network] = terms.with_entries(prices)
    editions = tuple(
        replace(edition, networks=networks) if edition is period.edition else edition
        for edition in pricer.tariff.editions
    )
    return Pricer(replace(pricer.tariff, editions=editions)).on(period.start)


def _without_reason(
    price: PriceDefinition, rows: set[int | None], day: date, row: int | None
) -> Dated[StatedPrice]:
    """Only its reason lets a stated price take the place of the computed one."""
    entries = price.line(row).stated
    in_force = entries.latest(day) if row in rows else None
    return Dated(
        replace(entry, value=replace(entry.value, reason=None)) if entry is in_force else entry
        for entry in entries
    )


def change_of_waiver(old: Quote | None, new: Quote | None, amount: Decimal) -> WaiverChange | None:
    """None unless `amount` of a price's change is just what is waived more or less."""
    before, now = waived(old), waived(new)
    if not amount or amount != difference(before, now):
        return None
    if not now:
        return "waiver_ends"
    return "other_waiver" if before else "waiver"
