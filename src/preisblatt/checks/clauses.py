"""The clauses themselves, whatever the day."""

from collections.abc import Iterator
from datetime import date

from preisblatt.findings import Finding, PreisblattError, warning
from preisblatt.i18n import _
from preisblatt.pricing.exact import round_in_stages, round_to, terminating
from preisblatt.pricing.prices.formula_weights import FormulaWeights
from preisblatt.pricing.prices.index_means import mean_of
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.parser import plain_name
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.placeholders import PLACEHOLDER, clause_texts
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.rounding import places_of

_ELEMENTS = "AVBFernwärmeV § 24 (4) 1"


def check(tariff: LoadedTariff, terms: TariffTerms) -> Iterator[Finding]:
    for name, price in terms.prices.items():
        yield from _weights_sum(terms, name, price)
        yield from _elements(terms, name, price)
        for symbol_id, symbol in Scope(terms, name).symbols(price.formula).items():
            yield from _source_link(symbol_id, symbol)
            yield from _base_mismatch(tariff, symbol_id, symbol)


def _weights_sum(terms: TariffTerms, name: str, price: PriceDefinition) -> Iterator[Finding]:
    for row in price.row_indices:
        at_base = FormulaWeights(terms, name, row, date.max)
        factor = at_base.factor()
        if factor is not None and factor != 1:
            message = _(
                "With every index at its base value, the formula of {name} gives {factor} times "
                "its base price. Check that the weights add up to 1.",
                name=name,
                factor=written(terminating(factor, most=8) or round_to(factor, 8)),
            )
            yield warning(
                "weights-sum", price.at("formula"), message, expected=at_base.base, subject=name
            )
            return


def _elements(terms: TariffTerms, name: str, price: PriceDefinition) -> Iterator[Finding]:
    symbols = _symbols_behind(terms, name)
    if not price.unit.is_energy or not _is_arbeitspreis(terms, name, symbols):
        return
    roles = {symbol.role for symbol in symbols}
    place = price.at("formula")
    if "market" not in roles:
        message = _(
            "The clause of {name} has no symbol with 'role: market' for the heat market.", name=name
        )
        yield warning("no-market-element", place, message, rule=_ELEMENTS, subject=name)
    if not roles & {"fuel", "cost"}:
        message = _(
            "The clause of {name} has no symbol with 'role: fuel' or 'role: cost'.", name=name
        )
        yield warning("no-cost-element", place, message, rule=_ELEMENTS, subject=name)


def _symbols_behind(terms: TariffTerms, price_id: str) -> list[Symbol]:
    """The symbols of a price and of the prices that it uses."""
    found: list[Symbol] = []
    names = [price_id]
    for name in names:
        for _name, target in Scope(terms, name).uses(terms.prices[name].formula):
            if isinstance(target.definition, Symbol):
                found.append(target.definition)
            elif target.id not in names:
                names.append(target.id)
    return found


def _is_arbeitspreis(terms: TariffTerms, name: str, symbols: list[Symbol]) -> bool:
    """Emission prices and levies go by the kWh too, but only pass one cost on."""

    def named(key: str) -> bool:
        return key == "AP" or "arbeitspreis" in terms.prices[key].name.casefold()

    if not terms.prices[name].formula or any(map(named, terms.prices)):
        return bool(symbols) and named(name)
    return any(not s.statutory and (s.window or s.means or s.base) for s in symbols)


def _source_link(name: str, symbol: Symbol) -> Iterator[Finding]:
    is_index = symbol.window or symbol.means or (symbol.values and (symbol.base or symbol.role))
    if is_index and not symbol.statutory and not (symbol.source and symbol.source.url):
        message = _(
            "{name} has no link to its source. Add 'source' with 'name' and 'url'.", name=name
        )
        rule = "AVBFernwärmeV § 1a (1)"
        yield warning("no-source-link", symbol.at("source"), message, rule=rule, subject=name)


def _base_mismatch(tariff: LoadedTariff, name: str, symbol: Symbol) -> Iterator[Finding]:
    for base in symbol.base:
        # An undated base belongs to whatever is dated first.
        day = max(
            [
                base.day,
                *(
                    d.entries[0].day
                    for d in (symbol.base_period, symbol.series, symbol.base_year)
                    if d
                ),
            ]
        )
        period, file = symbol.base_period.on(day), symbol.series.on(day)
        if not period or not file:
            continue
        try:
            mean = mean_of(name, symbol, tariff.series_of(file), period, symbol.base_year.on(day))
        except PreisblattError:  # The series need not reach back to the base period.
            continue
        as_written = round_to(mean.value, max(1, places_of(base.value)))
        expected = (as_written, *round_in_stages(mean.value, symbol.round))[-1]
        if base.value not in (as_written, expected):
            message = _(
                "The base value of {name} is {base}, but the series' mean over {period} is {mean}.",
                name=name,
                base=written(base.value),
                period=period,
                mean=written(expected),
            )
            yield warning("base-mismatch", base.place, message, expected=expected, subject=name)


def unused_symbols(terms: TariffTerms) -> Iterator[Finding]:
    used: list[Symbol | PriceDefinition] = []
    for name, price in terms.prices.items():
        scope = Scope(terms, name)
        symbols = list(scope.symbols(price.formula).values())
        columns = [
            scope.definitions[c] for s in symbols for c in s.table_with if c in scope.definitions
        ]
        used += [
            *symbols,
            *columns,
            *(s for c in columns for s in scope.symbols(c.formula).values()),
        ]
    for text, price_id in clause_texts(terms):
        scope = Scope(terms, price_id)
        names = [plain_name(inner).partition(".")[0] for inner in PLACEHOLDER.findall(text)]
        definitions = [scope.definitions[name] for name in names if name in scope.definitions]
        used += [
            *definitions,
            *(s for definition in definitions for s in scope.symbols(definition.formula).values()),
        ]
    for name, symbol in terms.all_symbols():
        if not any(symbol is each for each in used):
            message = _("No formula or text uses {name}. Use it, or remove it.", name=name)
            yield warning("unused-symbol", symbol.place, message, subject=name)
