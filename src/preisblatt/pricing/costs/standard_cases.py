"""The customers in a sheet's table of yearly costs."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from preisblatt.findings import Finding, PreisblattError
from preisblatt.pricing.costs.charge_lines import PriceCharges
from preisblatt.pricing.costs.quantity_parts import with_parts
from preisblatt.pricing.costs.yearly_cost import YearCost, require_a_price, year_cost
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import OneOf
from preisblatt.tariff.values.quantities import CONSUMPTION, LOAD, METER, Choice, CustomerValues


class ExampleCustomer(NamedTuple):
    """A named case, with the values that are given of it."""

    name: str
    values: CustomerValues


def _standard(name: str, kw: int, kwh: int) -> ExampleCustomer:
    return ExampleCustomer(name, {LOAD.id: Decimal(kw), CONSUMPTION.id: Decimal(kwh)})


# The cases of the industry's price platform, waermepreise.info.
STANDARD_CASES = (
    _standard("Einfamilienhaus", 15, 27_000),
    _standard("Mehrfamilienhaus", 160, 288_000),
    _standard("Gewerbe", 600, 1_080_000),
)


class CaseCost(NamedTuple):
    """A case in one network: its cost, or else why it has none."""

    customer: ExampleCustomer
    values: CustomerValues  # with the options that are assumed
    cost: YearCost | None
    faults: tuple[Finding, ...] = ()


def example_customers(terms: TariffTerms) -> Sequence[ExampleCustomer]:
    """The tariff's own cases, or else the standard ones."""
    own = [ExampleCustomer(case.name, case.values) for case in terms.sheet.cases if not case.faulty]
    return own if terms.sheet.cases else STANDARD_CASES


def left_out(terms: TariffTerms, prices: Sequence[PriceCharges]) -> list[PriceCharges]:
    """The flat prices by meter size, which the standard cases go without.

    No one meter fits them all, and such a price is a small part of the cost.
    """
    if terms.sheet.cases:
        return []
    return [
        charges
        for charges in prices
        if METER.id in [criterion.id for criterion in charges.price.criteria]
        and not any(line.quantity for line in charges.lines)
    ]


def case_costs(terms: TariffTerms, prices: Sequence[PriceCharges]) -> list[CaseCost]:
    """What each example customer pays in one network."""
    without = left_out(terms, prices)
    prices = [price for price in prices if price not in without]
    if not prices:
        return []
    found = []
    for customer in example_customers(terms):
        values = {**_assumed_options(terms), **customer.values}
        try:
            values = dict(with_parts(terms.criteria, values, terms.at("quantities")))
            cost = year_cost(prices, values)
            require_a_price(prices, cost)
        except PreisblattError as problem:
            found.append(CaseCost(customer, values, None, problem.findings))
        else:
            found.append(CaseCost(customer, values, cost))
    return found


def _assumed_options(terms: TariffTerms) -> dict[str, str]:
    """For the standard cases, the first option of each own choice that has no default."""
    if terms.sheet.cases:
        return {}
    own = [entry for entry in terms.criteria if isinstance(entry, Choice) and not entry.is_built_in]
    return {choice.id: choice.option_ids[0] for choice in own if choice.default is None}


def options_in_use(choice: Choice, prices: Sequence[PriceCharges]) -> list[str]:
    """All of a choice's options; of the meter, only the sizes that these prices name."""
    if not choice.is_built_in:
        return choice.option_ids
    named: list[str] = []
    for charges in prices:
        rows = [charges.price.customers_of(row) for row in range(len(charges.price.rows))]
        for requirement in (*rows, *(line.customers for line in charges.factors)):
            if isinstance(requirement, OneOf) and requirement.criterion.id == choice.id:
                named += requirement.options
    return list(dict.fromkeys(named)) or choice.option_ids


def sample_values(terms: TariffTerms, prices: Sequence[PriceCharges]) -> dict[str, Decimal | str]:
    """Values to start a form or a sample letter with. An own quantity may have none."""
    case = terms.sheet.cases[0].values if terms.sheet.cases else {}
    with suppress(PreisblattError):  # The sheet reports a case whose parts do not add up.
        case = dict(with_parts(terms.criteria, case, terms.place))
    values: dict[str, Decimal | str] = {}
    for criterion in terms.criteria:
        candidates = [case.get(criterion.id), criterion.default]
        if isinstance(criterion, Choice):
            options = options_in_use(criterion, prices)
            candidates = [option for option in candidates if option in options]
            candidates += options
        else:
            candidates.append(criterion.sample)
        if known := [value for value in candidates if value is not None]:
            values[criterion.id] = known[0]
    return values
