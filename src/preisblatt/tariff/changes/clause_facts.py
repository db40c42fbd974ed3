"""A price's clause on one day as plain facts, which new values and other spellings leave alone.

Each key that is declared as part of the clause gives a fact, such as "round": "0,01 half_up".
Archives store these, so a tariff that has not changed must go on giving the same texts.
"""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.effects import OF_THE_CLAUSE, Effect
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import Factor
from preisblatt.tariff.model.symbols import Window
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import InRange, OneOf, Requirement
from preisblatt.tariff.values.quantities import Choice, Criterion
from preisblatt.tariff.values.rounding import RoundingStage
from preisblatt.tariff.values.units import Unit

Facts = dict[str, str]

ABSENT = "–"
# Version 0.1.0 stored neither of these. So they are given even where they are not set, and are
# compared only where both sides have them.
NOT_IN_EVERY_ARCHIVE = ("vat", "first_adjustment")

# The facts of these keys are not simply their values; `_table_facts` gives them.
_OF_THE_TABLE = ("base", "rows", "by", "tiers", "per", "once")
# The facts that say who pays which figure, and on what. They change a bill, but no price.
KINDS_OF_BILLING = {
    "rows",
    "row",
    "per",
    "on_request",
    "minimum",
    "started",
    "when",
    "factor",
    "once",
}


def clause_of(terms: TariffTerms, price_id: str, day: date) -> Facts:
    """By keys such as "formula", "base 2" for a row, and "G window" for a symbol."""
    price = terms.prices[price_id]
    # The amount of a fee may change without any clause changing.
    is_computed = bool(price.formula or not price.unit.is_one_off)
    keys = price.keys_with(*OF_THE_CLAUSE) if is_computed else price.keys_with(Effect.BILLING)
    facts = {key: spelled(getattr(price, key)) for key in keys if key not in _OF_THE_TABLE}
    if is_computed and not price.first_adjustment:
        facts["first_adjustment"] = ABSENT
    facts.update(_table_facts(price))
    if is_computed:
        facts.update(_base_prices(price, day))
    for name, symbol in terms.symbols_of(price_id).items():
        values = {key: getattr(symbol, key) for key in symbol.keys_with(*OF_THE_CLAUSE)}
        values |= {"base": symbol.base.on(day), "weights": symbol.month_weights}
        facts |= {f"{name} {key}": spelled(value) for key, value in values.items()}
    return {key: text for key, text in facts.items() if text}


def clauses_of(tariff: LoadedTariff, day: date) -> Facts:
    """The facts of all prices in all networks, by keys such as "nord AP formula"."""
    return {
        f"{owner_of(network, price_id)} {key}": text
        for network, terms in tariff.edition_on(day).networks.items()
        for price_id in terms.prices
        for key, text in clause_of(terms, price_id, day).items()
    }


def owner_of(network: str | None, price_id: str) -> str:
    """The words with which the keys of a price's facts begin, among those of all prices."""
    return f"{network} {price_id}" if network else price_id


def _base_prices(price: PriceDefinition, day: date) -> Iterator[tuple[str, str]]:
    yield (
        "rows",
        spelled((price.by and price.by.id, price.tiers, *(row.up_to for row in price.rows))),
    )
    for row in price.row_indices:
        yield "base" if row is None else f"base {row + 1}", spelled(price.line(row).base.on(day))


def _table_facts(price: PriceDefinition) -> Iterator[tuple[str, str]]:
    """The rows' conditions and units, and the tariff's own quantities and choices behind them."""
    if price.once:
        yield "once", price.unit.text
        yield "tiers", spelled(price.tiers)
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


def _is_own(unit: Unit) -> bool:
    """Whether it is per block, or per quantity of the tariff's own."""
    return bool(unit.quantity and (unit.block or not unit.quantity.is_built_in))


def spelled(value: object) -> str:
    """A key's value in the one spelling that facts have. It is empty for a key that is not set."""
    match value:
        case None | bool():
            return "true" if value else ""
        case Decimal():
            text = written(value)
            return text.rstrip("0").rstrip(",") if "," in text else text
        case Formula():
            return re.sub(r"\b\d+,\d+\b", lambda n: n[0].rstrip("0").rstrip(","), str(value))
        case Window():
            by_day = zip(value.days, value.gaps, strict=False)
            gaps = [f"{spelled((day,))} {gap}" for day, gap in by_day]
            return f"{value.months}/{', '.join(gaps) or value.gap}"
        case Factor():
            rows = enumerate(value.rows)
            return "; ".join(
                f"{_requirement(value.customers_of(n))}: {spelled(row.value)}" for n, row in rows
            )
        case tuple():
            return _spelled_list(value)
    return str(value)


def _spelled_list(items: tuple[Any, ...]) -> str:
    match items:
        case (RoundingStage(), *_):
            return ", ".join(f"{written(stage.step)} {stage.mode}" for stage in items)
        case (InRange() | OneOf(), *_):
            return "; ".join(map(_requirement, sorted(items, key=lambda part: part.criterion.id)))
        case ((int(), int()), *_):
            return " ".join(f"{day:02}.{month:02}." for month, day in items)
    return " ".join(filter(None, map(spelled, items)))


def _requirement(requirement: Requirement) -> str:
    words = [requirement.criterion.id]
    if isinstance(requirement, OneOf):
        return " ".join([*words, *sorted(requirement.options)])
    for key, limit in (("above", requirement.above), ("up_to", requirement.up_to)):
        if limit is not None:
            words += [key, spelled(limit)]
    return " ".join(words)


def _criterion(criterion: Criterion) -> str:
    words = [criterion.name]
    if isinstance(criterion, Choice):
        words += [f"{option}: {text}" for option, text in sorted(criterion.options)]
    else:
        words.append(criterion.unit)
    default = spelled(criterion.default)
    return ", ".join([*words, f"default {default}"] if default else words)
