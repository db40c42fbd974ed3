"""What sets one kind of letter apart from another, and which prices it shows."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from preisblatt.notices.letter.replacement import Replacement
from preisblatt.pricing.costs.charge_lines import PriceCharges
from preisblatt.pricing.costs.cost_causes import CostCause
from preisblatt.pricing.costs.customer_charges import applies, charges, factor_of
from preisblatt.pricing.costs.standard_cases import STANDARD_CASES
from preisblatt.pricing.exact import in_full, product, quotient
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.conditions import OneOf, is_ruled_out
from preisblatt.tariff.values.quantities import (
    CONSUMPTION,
    LOAD,
    Choice,
    Criterion,
    CustomerValues,
    value_of,
)

Basis = Literal["own", "own_load", "standard"]  # whose figures the yearly cost rests on
RowKey = tuple[str, int | None]  # a price's id, and its row

_STANDARD = STANDARD_CASES[0].values
_ASSUMED: dict[Basis, tuple[str, ...]] = {
    "own": (),
    "own_load": (CONSUMPTION.id,),
    "standard": (LOAD.id, CONSUMPTION.id),
}


class NamedValue(NamedTuple):
    """One of the tariff's own quantities or choices that a letter's cost rests on."""

    id: str
    option: str | None  # None for a quantity, whose amount is personal
    is_default_option: bool


class ShownPrices(NamedTuple):
    """The prices in one customer's letter."""

    rows: tuple[RowKey, ...]
    factors: tuple[RowKey, ...]  # the customer's row of each factor, where that is known
    uncertain: tuple[str, ...]  # prices that apply or not, by a figure that we lack
    values: tuple[NamedValue, ...]
    earlier_rows: tuple[RowKey, ...] | None = None  # under the old terms, after an amendment


class LetterShape(NamedTuple):
    """All that decides a letter's wording and layout. Only `contract` is personal."""

    network: str | None
    shown: ShownPrices
    fees: tuple[RowKey, ...]  # the one-off prices that change, and may be for this customer
    basis: Basis
    has_instalment: bool
    names_contract: bool
    address_lines: int
    preprinted: bool
    instalments_a_year: int | None = None  # where the list says it
    replaces: Replacement | None = None
    contract: str | None = None  # a special one, as its table names it
    # Known only once the customer's costs are:
    causes: tuple[CostCause, ...] = ()
    instalment_changes: bool = False
    saves_otherwise: bool = False  # The waivers among the causes do not add up to the saving.


def with_assumptions(own: CustomerValues, basis: Basis) -> CustomerValues:
    """The customer's values, with those of the standard case that `basis` takes."""
    if basis == "own":
        return own
    if basis == "standard":
        return {**own, **_STANDARD}
    kw, kwh = Decimal(_STANDARD[LOAD.id]), Decimal(_STANDARD[CONSUMPTION.id])
    return {**own, CONSUMPTION.id: in_full(quotient(product(Decimal(own[LOAD.id]), kwh), kw))}


def _may_apply(price: PriceDefinition, own: CustomerValues, basis: Basis) -> bool:
    """Whether the customer's own values, as far as the letter uses them, allow this price."""
    known = tuple(part for part in price.when if part.criterion.id not in _ASSUMED[basis])
    return not is_ruled_out(known, own)


def is_own_fee(fee: Quote, own: CustomerValues, basis: Basis) -> bool:
    """Whether a one-off price can be for this customer.

    Rows by a quantity or the meter all can, as such a fee falls due when these change.
    """
    row = fee.price.customers_of(fee.row)
    if isinstance(row, OneOf) and not row.criterion.is_built_in and is_ruled_out((row,), own):
        return False
    return _may_apply(fee.price, own, basis)


def shown_prices(prices: Sequence[PriceCharges], own: CustomerValues, basis: Basis) -> ShownPrices:
    """The customer's own prices and rows. Raises where `year_cost` would.

    Where a row or a condition rests on a figure that we lack, the customer must see them all.
    """
    values, assumed = with_assumptions(own, basis), _ASSUMED[basis]
    rows: list[RowKey] = []
    factors: list[RowKey] = []
    uncertain = []
    used: list[Criterion] = []
    for compiled in prices:
        price = compiled.price
        used += [requirement.criterion for requirement in price.when]
        if not _may_apply(price, own, basis):
            continue
        if any(requirement.criterion.id in assumed for requirement in price.when):
            uncertain.append(compiled.id)
        lines = list(compiled.lines)
        if applies(compiled, values):
            used += price.criteria
            paid, factor = charges(compiled, values), factor_of(compiled, values)
            if not price.by or price.by.id not in assumed:
                lines = [charge.line for charge in paid]
            if factor and factor.customers.criterion.id not in assumed:
                factors.append((compiled.id, factor.row))
        rows += [(compiled.id, line.quote.row) for line in lines]
    return ShownPrices(tuple(rows), tuple(factors), tuple(uncertain), _named_values(used, own))


def _named_values(used: list[Criterion], own: CustomerValues) -> tuple[NamedValue, ...]:
    named = []
    for criterion in dict.fromkeys(entry for entry in used if not entry.is_built_in):
        value = value_of(criterion, own)
        if value is not None:
            option = str(value) if isinstance(criterion, Choice) else None
            is_default = option is not None and criterion.id not in own
            named.append(NamedValue(criterion.id, option, is_default))
    return tuple(named)
