"""Which prices an amendment computes anew, and which stated prices end with it."""

from dataclasses import replace
from datetime import date
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import List, Map, Node
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.model.amendments import Amendment
from preisblatt.tariff.model.effects import Effect
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.stated_price import StatedPrice


class NetworkView(NamedTuple):
    """The part of the YAML that counts: one network's, up to a day."""

    network: str | None
    day: date
    without: str = ""  # a key that does not count

    def of(self, node: Node | None) -> object:
        if isinstance(node, Map) and self.network in node:
            return self.of(node[str(self.network)])
        if isinstance(node, Map):
            begun = [key for key in node if (find_date(key) or date.min) <= self.day]
            return {
                find_date(key) or key: self.of(node[key]) for key in begun if key != self.without
            }
        if isinstance(node, List):
            return list(map(self.of, node))
        return node


def with_amendment_days(editions: list[Edition]) -> list[Edition]:
    """The editions with `amended_on` set in each price."""
    marked = editions[:1]
    for edition in editions[1:]:
        networks = {}
        for network, terms in edition.networks.items():
            before = marked[-1].networks[network]
            restated = {name for name in terms.prices if _names(edition.amendment, name, "stated")}
            changed = _changed_prices(before, terms, NetworkView(network, edition.start), restated)
            prices = {
                name: price.as_amended_on(
                    edition.start if name in changed else before.prices[name].amended_on
                )
                for name, price in terms.prices.items()
            }
            networks[network] = terms.with_entries(prices)
        marked.append(replace(edition, networks=networks))
    return marked


def _changed_prices(
    before: TariffTerms, after: TariffTerms, view: NetworkView, restated: set[str]
) -> set[str]:
    """The prices that are new, are computed in another way, or build on one that is."""
    changed = restated | {
        name
        for name in after.prices
        if name not in before.prices or _rule(before, name, view) != _rule(after, name, view)
    }
    uses = {
        name: {target.id for _name, target in after.uses(name)}
        for name, price in after.prices.items()
    }
    while further := {name for name in uses.keys() - changed if uses[name] & changed}:
        changed |= further
    return changed


def _rule(terms: TariffTerms, price_id: str, view: NetworkView) -> list[object]:
    """All that the tariff writes about how a price is computed."""
    price = terms.prices[price_id]
    idle = () if price.formula else ("adjusts", "round")
    return [
        view.of(definition.node.get(key))
        for definition in (price, *terms.symbols_of(price_id).values())
        for key in definition.keys_with(Effect.PRICE, Effect.VALUES)
        if key not in idle
    ]


def with_own_stated_prices(editions: list[Edition]) -> list[Edition]:
    """The editions, each with only those stated prices that belong to its clause."""
    amendments = {edition.start: edition.amendment for edition in editions}
    result = []
    for edition, following in pairwise([*editions, None]):
        assert edition
        networks = {}
        for network, terms in edition.networks.items():
            prices = {}
            for name, price in terms.prices.items():
                is_restated = _names(amendments[price.amended_on], name, "stated", "rows")
                end = _end_of_clause(name, network, following)
                prices[name] = price.with_stated(partial(_own_stated, price, is_restated, end))
            networks[network] = terms.with_entries(prices)
        result.append(replace(edition, networks=networks))
    return result


def _names(amendment: Amendment | None, price_id: str, *keys: str) -> bool:
    return amendment is not None and any(amendment.names("prices", price_id, key) for key in keys)


def _end_of_clause(price_id: str, network: str | None, following: Edition | None) -> date:
    """The day on which the next amendment replaces the price's clause, if it does."""
    if not following:
        return date.max
    price = following.networks[network].prices.get(price_id)
    return following.start if not price or price.amended_on == following.start else date.max


def _own_stated(
    price: PriceDefinition, is_restated: bool, end: date, row: int | None
) -> Dated[StatedPrice]:
    """The stated prices of a row between the start of its clause and `end`.

    `is_restated` says that they stand in the amendment itself, so that an undated one is new.
    """
    kept = []
    for entry in price.line(row).stated:
        if is_restated and entry.day == date.min:
            entry = replace(entry, day=price.amended_on)
        is_carried_over = is_restated and not price.formula
        if (entry.day >= price.amended_on or is_carried_over) and entry.day < end:
            kept.append(entry)
    return Dated(kept)
