"""The file's own names in each formula, where it has them as contracts print them."""

from collections.abc import Collection
from typing import TypeVar

from preisblatt.tariff.formula.meant_names import with_known_names
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms

_Definition = TypeVar("_Definition", Symbol, PriceDefinition)


def with_own_names(terms: TariffTerms) -> TariffTerms:
    """`terms` with `L_0` for `L0` or `Lo`, and `L` for `L1` or `Lneu`, unless those are defined."""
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
    formula = definition.formula and with_known_names(definition.formula, known)
    if formula == definition.formula:
        return definition
    return definition.model_copy(update={"formula": formula})
