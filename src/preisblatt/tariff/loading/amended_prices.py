"""Which prices an amendment computes anew, and which stated prices end with it."""

from dataclasses import replace
from datetime import date
from functools import partial
from itertools import pairwise

from preisblatt.reading.yaml_tree import List, Map, Node
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.model.amendments import Amendment
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.stated_price import StatedPrice

_OF_ANY_PRICE = ("formula", "base", "stated", "unit", "per", "rows", "by", "first_adjustment")
_OF_A_FORMULA_PRICE = (*_OF_ANY_PRICE, "adjusts", "round")
_DESCRIBING = (
    "name",
    "description",
    "unit",
    "role",
    "source",
    "base_period",
    "table",
    "table_with",
)
_OF_A_SYMBOL = [key for key in Symbol.model_fields if key not in _DESCRIBING]


def with_amendment_days(editions: list[Edition]) -> list[Edition]:
    """The editions with `amended_on` set in each price."""
    marked = editions[:1]
    for edition in editions[1:]:
        networks = {}
        for network, terms in edition.networks.items():
            before = marked[-1].networks[network]
            restated = {name for name in terms.prices if _restates(edition, name)}
            changed = _changed_prices(before, terms, network, restated)
            prices = {
                name: price.as_amended_on(
                    edition.start if name in changed else before.prices[name].amended_on
                )
                for name, price in terms.prices.items()
            }
            networks[network] = terms.model_copy(update={"prices": prices})
        marked.append(replace(edition, networks=networks))
    return marked


def _restates(edition: Edition, price_id: str) -> bool:
    return edition.amendment is not None and edition.amendment.names("prices", price_id, "stated")


def _changed_prices(
    before: TariffTerms, after: TariffTerms, network: str | None, restated: set[str]
) -> set[str]:
    """The prices that are new, are computed in another way, or build on one that is."""
    changed = restated | {
        name
        for name in after.prices
        if name not in before.prices or _rule(before, name, network) != _rule(after, name, network)
    }
    uses = {
        name: {target.id for _name, target in Scope(after, name).uses(price.formula)}
        for name, price in after.prices.items()
    }
    while further := {name for name in uses.keys() - changed if uses[name] & changed}:
        changed |= further
    return changed


def _rule(terms: TariffTerms, price_id: str, network: str | None) -> list[object]:
    """All that the tariff writes about how a price is computed."""
    price = terms.prices[price_id]
    keys = _OF_A_FORMULA_PRICE if price.formula else _OF_ANY_PRICE
    rule: list[object] = [_in_network(price.node.get(key), network) for key in keys]
    for symbol in Scope(terms, price_id).symbols(price.formula).values():
        rule += [_in_network(symbol.node.get(key), network) for key in _OF_A_SYMBOL]
    return rule


def _in_network(node: Node | None, network: str | None) -> object:
    if isinstance(node, Map) and network in node:
        return _in_network(node[str(network)], network)
    if isinstance(node, Map):
        return {key: _in_network(value, network) for key, value in node.items()}
    if isinstance(node, List):
        return [_in_network(item, network) for item in node]
    return node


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
                is_restated = _names_stated(amendments[price.amended_on], name)
                end = _end_of_clause(name, network, following)
                prices[name] = price.with_stated(partial(_own_stated, price, is_restated, end))
            networks[network] = terms.model_copy(update={"prices": prices})
        result.append(replace(edition, networks=networks))
    return result


def _names_stated(amendment: Amendment | None, price_id: str) -> bool:
    if amendment is None:
        return False
    return any(amendment.names("prices", price_id, key) for key in ("stated", "rows"))


def _end_of_clause(price_id: str, network: str | None, following: Edition | None) -> date:
    """The day on which the next amendment replaces the price's clause, if it does."""
    if not following:
        return date.max
    price = following.networks[network].prices.get(price_id)
    return following.start if not price or price.amended_on == following.start else date.max


def _own_stated(
    price: PriceDefinition, is_restated: bool, end: date, row: int | None
) -> Dated[StatedPrice]:
    """What was stated under an earlier clause has lapsed; `is_restated` says that this was not."""
    kept = []
    for entry in price.line(row).stated:
        if is_restated and entry.day == date.min:
            entry = replace(entry, day=price.amended_on)
        is_carried_over = is_restated and not price.formula
        if (entry.day >= price.amended_on or is_carried_over) and entry.day < end:
            kept.append(entry)
    return Dated(kept)
