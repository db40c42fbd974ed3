"""Whether the tariff's conditions and example customers give what the supplier means."""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import chain, combinations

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

_UNIT_FACTORS = [Number(Decimal(factor)) for factor in (10, 12, 100, 1000)]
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
    """A price that only adds up others, which the same customers pay beside it."""
    for price_id, price in terms.prices.items():
        parts = _summands(price.formula.root) if price.formula else []
        are_prices = set(parts) <= set(terms.prices_used_by(price_id)) & terms.prices.keys()
        if len(parts) < 2 or not are_prices or price.unit.is_one_off:
            continue
        if all(_can_meet(price, terms.prices[part]) for part in parts):
            message = _("total-is-charged-too", name=price_id, parts=", ".join(parts))
            yield warning("charged-twice", price.at("formula"), message, subject=price_id)


def _summands(node: Expression) -> list[str]:
    """The names that a formula adds up, in whichever unit; none if it does anything else."""
    match node:
        case Name(name, previous=False):
            return [name]
        case Group(inner) | Call("round", (inner, _)):
            return _summands(inner)
        case Sum(parts):
            names = [_summands(part) for _sign, part in parts]
            return list(chain(*names)) if all(names) else []
        case Product(parts):
            others = [part for _sign, part in parts if part not in _UNIT_FACTORS]
            return _summands(others[0]) if len(others) == 1 else []
    return []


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
