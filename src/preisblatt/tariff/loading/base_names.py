"""Base values as contracts print them: `L0` or `Lo` for `L_0`."""

from collections.abc import Collection
from typing import TypeVar

from preisblatt.tariff.formula.tree import Name, renamed
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import BASE
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms

_Definition = TypeVar("_Definition", Symbol, PriceDefinition)
_PRINTED = ("0", "o", "_o")


def with_base_names(terms: TariffTerms) -> TariffTerms:
    """`terms` with `L_0` in each formula that has `L0` or `Lo`, unless those are defined."""
    shared = {*terms.prices, *terms.symbols}
    prices = {}
    for price_id, price in terms.prices.items():
        known = {*shared, *price.symbols}
        own = {name: _rewritten(symbol, known) for name, symbol in price.symbols.items()}
        prices[price_id] = _rewritten(price, known).model_copy(update={"symbols": own})
    # A shared symbol's formula may use any price's own symbols.
    known = {name for name, _symbol in terms.all_symbols()} | shared
    symbols = {name: _rewritten(symbol, known) for name, symbol in terms.symbols.items()}
    return terms.with_entries(prices, symbols)


def _rewritten(definition: _Definition, known: Collection[str]) -> _Definition:
    formula = definition.formula
    if not formula:
        return definition
    names = {name: _meant(name, known) for name in formula.names}
    if all(name == meant for name, meant in names.items()):
        return definition
    return definition.model_copy(update={"formula": renamed(formula, names)})


def _meant(name: Name, known: Collection[str]) -> Name:
    if name.name in known or name.name.removesuffix(BASE) in known:
        return name
    for suffix in _PRINTED:
        if (stem := name.name.removesuffix(suffix)) in known:
            return Name(stem + BASE, name.previous)
    return name
