"""Whether the tariff's conditions and example customers give what the supplier means."""

import re
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from itertools import combinations

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.standard_cases import case_costs
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period
from preisblatt.reading.text import folded
from preisblatt.tariff.formula.tree import Call, Expression, Group, Name, Number, Product, Sum
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import Factor, options_without_row
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import Condition, OneOf, can_both_hold
from preisblatt.tariff.values.quantities import Choice

_ONE_OFF_NAME = re.compile("(?i)baukosten|hausanschluss|anschluss(beitrag|kosten|geb)|einmal")


def charged_twice(terms: TariffTerms) -> Iterator[Finding]:
    """Prices of one name that one customer would both pay. They are likely alternatives."""
    for same_name in _sharing_a_name(terms):
        for first, second in combinations(same_name, 2):
            price = terms.prices[second]
            if _can_meet(terms.prices[first], price):
                message = _("charged-twice", first=first, second=second, name=price.name)
                yield warning("same-name", price.at("name"), message, subject=second)


def totals_charged(terms: TariffTerms) -> Iterator[Finding]:
    """A price that holds the whole of others, which the same customers pay beside it."""
    for price_id, price in terms.prices.items():
        if not price.formula or price.unit.is_one_off:
            continue
        used = terms.prices.keys() & set(terms.prices_used_by(price_id))
        parts = [
            name
            for name, factor in _summands(price.formula.root, Fraction(1))
            if name in used and _is_the_same_charge(price, factor, terms.prices[name])
        ]
        if parts:
            message = _("total-is-charged-too", name=price_id, parts=", ".join(parts))
            yield warning("charged-twice", price.at("formula"), message, subject=price_id)


def _is_the_same_charge(price: PriceDefinition, factor: Fraction, part: PriceDefinition) -> bool:
    """The factor may convert the unit, as 1/12 does from a year to a month."""
    has_the_amount = factor * price.unit.euros == part.unit.euros
    return has_the_amount and price.unit.quantity == part.unit.quantity and _can_meet(price, part)


def _summands(node: Expression, factor: Fraction) -> Iterator[tuple[str, Fraction]]:
    """The names that a formula adds, each with the number by which it is multiplied."""
    match node:
        case Name(name, previous=False):
            yield name, factor
        case Group(inner) | Call("round", (inner, _)):
            yield from _summands(inner, factor)
        case Sum(parts):
            for sign, part in parts:
                yield from _summands(part, factor if sign == "+" else -factor)
        case Product(parts):
            others = [(sign, part) for sign, part in parts if not isinstance(part, Number)]
            for sign, part in parts:
                if isinstance(part, Number) and part.value:
                    factor *= Fraction(part.value) ** (1 if sign == "*" else -1)
            if len(others) == 1 and others[0][0] == "*":
                yield from _summands(others[0][1], factor)


def _sharing_a_name(terms: TariffTerms) -> list[list[str]]:
    """For each name that several prices have, their ids."""
    by_name = grouped((folded(price.name), price_id) for price_id, price in terms.prices.items())
    return [price_ids for price_ids in by_name.values() if len(price_ids) > 1]


def _can_meet(one: PriceDefinition, other: PriceDefinition) -> bool:
    first_day = max(one.valid_from or date.min, other.valid_from or date.min)
    return (
        one.applies(first_day) and other.applies(first_day) and can_both_hold(one.when, other.when)
    )


def standard_cases(period: Period) -> Iterator[Finding]:
    """A warning if the standard cases lack a value, so that the sheet cannot print them."""
    if period.terms.sheet.cases or period.failures:
        return
    lacking = []
    for network, calculator in period.calculators.items():
        prices = compile_charges(period.in_network(network))
        for case in case_costs(calculator.terms, prices):
            lacking += [f.subject for f in case.faults if f.code == "missing-value" and f.subject]
    if lacking:
        message = _("cases-lack-values", names=", ".join(dict.fromkeys(lacking)))
        place = period.terms.at("sheet" if "sheet" in period.terms.node else "prices")
        yield warning("missing-cases", place, message)


def missing_rows(terms: TariffTerms) -> Iterator[Finding]:
    """Options of an own choice for which a price's rows, or its factor's, have no figure."""
    for price_id, price in terms.prices.items():
        for table in (price, price.factor):
            if not table or price.unit.is_one_off:
                continue
            if lacking := _lacking_options(table, price.when):
                message = _("option-has-no-row", options=", ".join(lacking))
                yield warning("left-out", table.at("rows"), message, subject=price_id)


def _lacking_options(table: PriceDefinition | Factor, when: Condition) -> list[str]:
    choice = table.by
    if not isinstance(choice, Choice) or choice.is_built_in:
        return []
    lacking = options_without_row(choice, table.rows)
    return [option for option in lacking if can_both_hold(when, (OneOf(choice, (option,)),))]


def charged_every_year(terms: TariffTerms) -> Iterator[Finding]:
    """A connection charge per dwelling or metre, which without 'once' counts as consumption."""
    for price_id, price in terms.prices.items():
        unit = price.unit
        is_per_own = unit.quantity and not unit.quantity.is_built_in and not unit.time
        if is_per_own and not price.once and _ONE_OFF_NAME.search(price.name):
            message = _("charged-every-year", name=price.name, unit=unit)
            yield warning("likely-once", price.at("unit"), message, subject=price_id)
