"""Checks of the clauses themselves, whatever the day."""

import re
from collections.abc import Iterable, Iterator
from datetime import date

from preisblatt.findings import Finding, Place, warning
from preisblatt.i18n import _
from preisblatt.pricing.exact import round_in_stages, round_to, terminating
from preisblatt.pricing.grouping import reachable
from preisblatt.pricing.prices.formula_weights import FormulaWeights
from preisblatt.pricing.prices.index_means import series_mean_or_none
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Formula, divided_by_itself
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.placeholders import names_in_texts
from preisblatt.tariff.model.prices import PriceDefinition, is_working_price
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.rounding import places_of

_ELEMENTS = "AVBFernwärmeV § 24 (4) 1"
_FUEL_SHARE = "AVBFernwärmeV § 24 (4) 3"
_FUEL = re.compile(r"(?i)erdgas|biogas|biomethan|\bgas(preis|index|\b)|heizöl|hackschnitzel|pellet")


def check(tariff: LoadedTariff, terms: TariffTerms) -> Iterator[Finding]:
    """The warnings on each price's weights, elements, sources and base values."""
    for name, price in terms.prices.items():
        yield from _weights_sum(terms, name, price)
        yield from _elements(terms, name, price)
        yield from _constant_ratios(name, price.formula)
        for symbol_id, symbol in terms.symbols_of(name).items():
            yield from _constant_ratios(symbol_id, symbol.formula)
            yield from _source_link(symbol_id, symbol)
            yield from _base_mismatch(tariff, symbol_id, symbol)


def _weights_sum(terms: TariffTerms, name: str, price: PriceDefinition) -> Iterator[Finding]:
    for row in price.row_indices:
        at_base = FormulaWeights(terms, name, row, date.max)
        factor = at_base.factor()
        if factor is not None and factor != 1:
            message = _(
                "weights-do-not-sum-to-one",
                name=name,
                factor=written(terminating(factor, most=8) or round_to(factor, 8)),
            )
            yield warning(
                "weights-sum", price.at("formula"), message, expected=at_base.base, subject=name
            )
            return


def _constant_ratios(owner: str, formula: Formula | None) -> Iterator[Finding]:
    if not formula:
        return
    for name in divided_by_itself(formula.root):
        message = _("divided-by-itself", name=name, stem=name.name.removesuffix(BASE))
        yield warning("constant-ratio", formula.place, message, subject=owner)


def _elements(terms: TariffTerms, name: str, price: PriceDefinition) -> Iterator[Finding]:
    symbols = _symbols_behind(terms, name)
    if not price.unit.is_energy or not _is_arbeitspreis(terms, name, symbols):
        return
    roles = {symbol.role for symbol in symbols}
    place = price.at("formula")
    if "market" not in roles:
        message = _("clause-lacks-market", name=name)
        yield warning("no-market-element", place, message, rule=_ELEMENTS, subject=name)
    if not roles & {"fuel", "cost"}:
        message = _("clause-lacks-cost", name=name)
        yield warning("no-cost-element", place, message, rule=_ELEMENTS, subject=name)
    if "fuel" not in roles:
        yield from _likely_fuels(symbols)


def _likely_fuels(symbols: Iterable[Symbol]) -> Iterator[Finding]:
    for symbol in dict.fromkeys(symbols):
        if symbol.role == "cost" and _FUEL.search(symbol.name or ""):
            message = _("sounds-like-a-fuel", name=symbol.name)
            yield warning("likely-fuel", symbol.at("role"), message, rule=_FUEL_SHARE)


def _symbols_behind(terms: TariffTerms, price_id: str) -> list[Symbol]:
    """The symbols of a price and of the prices that it uses."""
    names = reachable([price_id], terms.prices_used_by)
    return [symbol for name in names for symbol in terms.symbols_of(name).values()]


def _is_arbeitspreis(terms: TariffTerms, name: str, symbols: list[Symbol]) -> bool:
    """Whether a price per kWh is the Arbeitspreis: by its name, or else by following an index.

    Emission prices and levies go by the kWh too, but only pass one cost on.
    """
    named = [key for key, price in terms.prices.items() if is_working_price(key, price)]
    if named:
        return name in named and bool(symbols)
    return any(not s.statutory and (s.window or s.means or s.base) for s in symbols)


def _source_link(name: str, symbol: Symbol) -> Iterator[Finding]:
    is_index = symbol.window or symbol.means or (symbol.values and (symbol.base or symbol.role))
    if is_index and not symbol.statutory and not (symbol.source and symbol.source.url):
        message = _("source-lacks-link", name=name)
        rule = "AVBFernwärmeV § 1a (1)"
        yield warning("no-source-link", symbol.at("source"), message, rule=rule, subject=name)


def _base_mismatch(tariff: LoadedTariff, name: str, symbol: Symbol) -> Iterator[Finding]:
    # An undated base belongs to whatever is dated first.
    dated = (symbol.base_period, symbol.series, symbol.base_year)
    first_days = [values.entries[0].day for values in dated if values]
    for base in symbol.base:
        day = max([base.day, *first_days])
        period = symbol.base_period.on(day)
        mean = series_mean_or_none(tariff, name, symbol, period, day) if period else None
        if mean is None:  # The series need not reach back to the base period.
            continue
        as_written = round_to(mean, max(1, places_of(base.value)))
        stages = round_in_stages(mean, symbol.round)
        expected = stages[-1] if stages else as_written
        if base.value not in (as_written, expected):
            message = _(
                "base-is-not-series-mean",
                name=name,
                base=written(base.value),
                period=period,
                mean=written(expected),
            )
            yield warning("base-mismatch", base.place, message, expected=expected, subject=name)


def unused_symbols(editions: Iterable[Edition]) -> Iterator[Finding]:
    """A warning for each symbol that no formula, table or text of any edition uses."""
    defined: dict[tuple[str, Place], bool] = {}
    for edition in editions:
        used = {*_used_by_prices(edition.terms), *_used_by_texts(edition.terms)}
        for name, symbol in edition.terms.all_symbols():
            defined[name, symbol.place] = defined.get((name, symbol.place)) or symbol in used
    for (name, place), is_used in defined.items():
        if not is_used:
            yield warning("unused-symbol", place, _("symbol-not-used", name=name), subject=name)


def _used_by_prices(terms: TariffTerms) -> Iterator[Symbol | PriceDefinition]:
    for name, price in terms.prices.items():
        scope = terms.scope(name)
        for symbol in scope.symbols(price.formula).values():
            yield symbol
            for column in symbol.table_with:
                yield from _with_its_symbols(scope, column)


def _used_by_texts(terms: TariffTerms) -> Iterator[Symbol | PriceDefinition]:
    for name, price_id in names_in_texts(terms):
        yield from _with_its_symbols(terms.scope(price_id), name)


def _with_its_symbols(scope: Scope, name: str) -> Iterator[Symbol | PriceDefinition]:
    """What a name stands for, if anything, and the symbols in its formula."""
    if name in scope.definitions:
        definition = scope.definitions[name]
        yield definition
        yield from scope.symbols(definition.formula).values()
