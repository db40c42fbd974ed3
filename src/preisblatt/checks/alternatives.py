"""Prices of which each customer should pay one, and customers who would pay none."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from preisblatt.checks.acceptance import acceptance_of
from preisblatt.findings import Finding, fault, warning
from preisblatt.i18n import _
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges
from preisblatt.pricing.costs.customer_charges import applies
from preisblatt.pricing.costs.customer_groups import MOST_GROUPS_SEARCHED, customer_groups
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period
from preisblatt.reading.text import folded
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import (
    Condition,
    InRange,
    can_both_hold,
    in_keys,
    is_ruled_out,
)
from preisblatt.tariff.values.quantities import CustomerValues


class _Alternatives(NamedTuple):
    ids: list[str]
    shared: Condition  # what all of them require. Only who meets it should pay one of them.

    def among(self, prices: Sequence[PriceCharges]) -> list[PriceCharges]:
        return [charges for charges in prices if charges.id in self.ids]


@lru_cache(64)
def _alternatives(terms: TariffTerms) -> list[_Alternatives]:
    """Prices of one name; or "Grundpreis klein" and "Grundpreis groß" for different sizes."""
    prices = terms.prices
    sets: list[list[str]] = []
    for kin in grouped((_kind_of(price), key) for key, price in prices.items()).values():
        pairs = combinations((prices[key].when for key in kin), 2)
        if any(can_both_hold(*pair) for pair in pairs):
            sets += grouped((folded(prices[key].name), key) for key in kin).values()
        else:
            sets.append(kin)
    return [
        _Alternatives(ids, _shared([prices[key].when for key in ids])) for ids in sets if ids[1:]
    ]


def _kind_of(price: PriceDefinition) -> str:
    first_word = folded(price.name.split()[0]).rstrip(",:")
    goes_by_size = all(isinstance(asked, InRange) for asked in price.when)
    return first_word if first_word.endswith("preis") and goes_by_size else folded(price.name)


def _shared(conditions: list[Condition]) -> Condition:
    return tuple(asked for asked in conditions[0] if all(asked in own for own in conditions))


def between_alternatives(period: Period) -> Iterator[Finding]:
    """A warning on the first customers who fall between a price's alternatives."""
    for network, calculator in period.calculators.items():
        sets = _alternatives(calculator.terms)
        if period.failures or not sets:
            continue
        in_force = compile_charges(period.in_network(network))
        for alternatives in sets:
            if prices := alternatives.among(in_force):
                yield from _first_gap(prices, alternatives.shared)


def _first_gap(prices: list[PriceCharges], shared: Condition) -> Iterator[Finding]:
    for group in islice(customer_groups(prices), MOST_GROUPS_SEARCHED):
        if not group.prices and can_both_hold(group.customers, shared):
            customers, first = "; ".join(map(in_keys, group.customers)), prices[0]
            message = _("no-alternative-applies", name=first.price.name, customers=customers)
            yield warning("left-out", first.price.at("when"), message, subject=first.id)
            return


def require_an_alternative(
    prices: Sequence[PriceCharges], values: CustomerValues, terms: TariffTerms
) -> None:
    """Raises for a customer who would pay none, unless the tariff accepts the warning above."""
    for alternatives in _alternatives(terms):
        own = alternatives.among(prices)
        if not own or is_ruled_out(alternatives.shared, values):
            continue
        if any(applies(price, values) for price in own):
            continue
        if not acceptance_of(terms, "left-out", own[0].id):
            ids, first = ", ".join(price.id for price in own), own[0]
            message = _("none-of-the-alternatives", ids=ids, name=first.price.name, first=first.id)
            raise fault("out-of-range", first.price.at("when"), message)
