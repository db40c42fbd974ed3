"""A tariff's clause as plain facts, which new index values leave untouched."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from preisblatt.pricing.costs.charge_lines import factor_lines
from preisblatt.pricing.exact import in_full
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.conditions import OneOf, Requirement
from preisblatt.tariff.values.quantities import Choice, Criterion
from preisblatt.tariff.values.rounding import Rounding
from preisblatt.tariff.values.units import Unit

_ABSENT = "–"


def clauses_of(tariff: LoadedTariff, day: date) -> dict[str, str]:
    """Each fact of the clause on `day`, by a key such as "AP formula".

    Archives store these, so a tariff that has not changed must go on giving the same facts.
    """
    facts: dict[str, str] = {}
    for network, terms in tariff.edition_on(day).networks.items():
        for name, price in terms.prices.items():
            prefix = owner_of(network, name)
            facts |= {f"{prefix} {key}": value for key, value in _who_pays(price)}
            if price.formula or not price.unit.is_one_off:
                facts |= {f"{prefix} {key}": value for key, value in _of_price(price, day)}
            for symbol_id, symbol in terms.symbols_of(name).items():
                facts |= {
                    f"{prefix} {symbol_id} {key}": value for key, value in _of_symbol(symbol, day)
                }
    return {key: value for key, value in facts.items() if value}


class ChangedFact(NamedTuple):
    """A fact before and after; None where there is none. Archives store its text."""

    key: str
    old: str | None
    new: str | None

    def __str__(self) -> str:
        return f"{self.key}: {self.old or _ABSENT} → {self.new or _ABSENT}"

    @classmethod
    def from_text(cls, text: str) -> "ChangedFact":
        key, _colon, change = text.partition(": ")
        old, _arrow, new = change.partition(" → ")
        return cls(key, None if old == _ABSENT else old, None if new == _ABSENT else new)

    @property
    def kind(self) -> str:
        """Such as "base", for the key "GP base 2"."""
        return [word for word in self.key.split() if not word.isdecimal()][-1]


def changed_facts(old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[ChangedFact]:
    for key in {**old, **new}:
        if old.get(key) != new.get(key):
            yield ChangedFact(key, old.get(key), new.get(key))


def clause_changes(old: Mapping[str, str], new: Mapping[str, str]) -> list[ChangedFact]:
    """How two clauses differ. A figure that has only moved to a dated key changes nothing."""
    changes = [each for each in changed_facts(old, new) if _bare(each.old) != _bare(each.new)]
    is_moved = [each.kind in ("value", "base") and not (each.old and each.new) for each in changes]
    return [] if all(is_moved) else changes


def _bare(fact: str | None) -> str:
    """Without the brackets that many put around G/G_0, where they change nothing."""
    return re.sub(r"(?<![/\w])(?<!/ )[(\[](\w+ ?/ ?\w+)[)\]]", r"\1", fact or "")


def facts_of(facts: Mapping[str, str], network: str | None, price_id: str) -> dict[str, str]:
    prefix = f"{owner_of(network, price_id)} "
    return {key: value for key, value in facts.items() if key.startswith(prefix)}


def owner_of(network: str | None, price_id: str) -> str:
    """The words with which the keys of a price's facts begin."""
    return f"{network} {price_id}" if network else price_id


def _of_price(price: PriceDefinition, day: date) -> Iterator[tuple[str, str]]:
    yield "formula", _formula(price.formula)
    yield "adjusts", " ".join(f"{d:02}.{month:02}." for month, d in price.adjusts)
    yield "round", _rounding(price.round)
    yield "unit", price.unit.text
    limits = [_number(row.up_to) for row in price.rows]
    yield "rows", " ".join(filter(None, [price.by.id if price.by else "", price.tiers, *limits]))
    yield from _counting(price)
    for row in price.row_indices:
        yield "base" if row is None else f"base {row + 1}", _number(price.line(row).base.on(day))


def _who_pays(price: PriceDefinition) -> Iterator[tuple[str, str]]:
    """The condition, the factor, and the tariff's own quantities and choices behind a price."""
    when = sorted(price.when, key=lambda each: each.criterion.id)
    yield "when", "; ".join(map(_requirement, when))
    factors = [f"{_requirement(f.customers)}: {_number(f.value)}" for f in factor_lines(price)]
    yield "factor", "; ".join(factors)
    if price.once:
        yield "once", price.unit.text
        yield "tiers", price.tiers or ""
        yield from _counting(price)
    yield "on_request", " ".join(str(n) for n, row in enumerate(price.rows, 1) if row.on_request)
    for index, row in enumerate(price.rows):
        unit, customers = row.unit, price.customers_of(index)
        if customers and (price.once or not customers.criterion.is_built_in):
            yield f"row {index + 1}", _requirement(customers)
        if unit and (price.once or _is_own(unit) or _is_own(price.unit)):
            yield f"unit {index + 1}", unit.text
    if price.unit.quantity and not price.unit.quantity.is_built_in:
        yield "per", price.unit.quantity.id
    for criterion in price.criteria:
        if not criterion.is_built_in:
            yield f"{criterion.id} definition", _criterion(criterion)


def _counting(price: PriceDefinition) -> Iterator[tuple[str, str]]:
    yield "minimum", _number(price.minimum)
    yield "started", "true" if price.started else ""


def _is_own(unit: Unit) -> bool:
    """Whether it is per block, or per quantity of the tariff's own."""
    return bool(unit.quantity and (unit.block or not unit.quantity.is_built_in))


def _requirement(requirement: Requirement) -> str:
    words = [requirement.criterion.id]
    if isinstance(requirement, OneOf):
        return " ".join([*words, *sorted(requirement.options)])
    for key, limit in (("above", requirement.above), ("up_to", requirement.up_to)):
        if limit is not None:
            words += [key, _number(limit)]
    return " ".join(words)


def _criterion(criterion: Criterion) -> str:
    if isinstance(criterion, Choice):
        options = [f"{option}: {text}" for option, text in sorted(criterion.options)]
        words, default = [criterion.name, *options], criterion.default
    else:
        words, default = [criterion.name, criterion.unit], _number(criterion.default)
    return ", ".join([*words, f"default {default}"] if default else words)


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
