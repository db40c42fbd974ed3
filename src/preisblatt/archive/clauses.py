"""A tariff's clause as plain facts, which new index values leave untouched."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from preisblatt.pricing.exact import in_full
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.rounding import Rounding


def clauses_of(tariff: LoadedTariff, day: date) -> dict[str, str]:
    facts: dict[str, str] = {}
    for network, terms in tariff.networks.items():
        for name, price in terms.prices.items():
            prefix = f"{network} {name}" if network else name
            if price.formula or not price.unit.is_fee:
                facts |= {f"{prefix} {key}": value for key, value in _of_price(price, day)}
            for symbol_id, symbol in Scope(terms, name).symbols(price.formula).items():
                facts |= {
                    f"{prefix} {symbol_id} {key}": value for key, value in _of_symbol(symbol, day)
                }
    return {key: value for key, value in facts.items() if value}


def changed_facts(old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[str]:
    for key in {**old, **new}:
        if old.get(key) != new.get(key):
            yield f"{key}: {old.get(key, '–')} → {new.get(key, '–')}"


def _of_price(price: PriceDefinition, day: date) -> Iterator[tuple[str, str]]:
    yield "formula", _formula(price.formula)
    yield "adjusts", " ".join(f"{d:02}.{month:02}." for month, d in price.adjusts)
    yield "round", _rounding(price.round)
    yield "unit", price.unit.text
    yield (
        "rows",
        " ".join(filter(None, (price.by, price.tiers, *(_number(r.up_to) for r in price.rows)))),
    )
    yield "minimum", _number(price.minimum)
    yield "started", "true" * price.started
    for row in price.row_indices:
        yield "base" if row is None else f"base {row + 1}", _number(price.line(row).base.on(day))


def _of_symbol(symbol: Symbol, day: date) -> Iterator[tuple[str, str]]:
    yield "formula", _formula(symbol.formula)
    yield "base", _number(symbol.base.on(day))
    yield "value", _number(symbol.value)
    yield "window", f"{symbol.window.months}/{symbol.window.gap}" if symbol.window else ""
    yield "weights", " ".join(map(_number, symbol.month_weights or ()))
    yield "round", _rounding(symbol.round)


def _formula(formula: Formula | None) -> str:
    """Without spacing or trailing zeros that would make the same formula look changed."""
    return re.sub(r"\b\d+,\d+\b", lambda n: n[0].rstrip("0").rstrip(","), str(formula or ""))


def _rounding(stages: Rounding) -> str:
    return ", ".join(f"{written(stage.step)} {stage.mode}" for stage in stages)


def _number(figure: Decimal | None) -> str:
    return "" if figure is None else written(in_full(figure))
