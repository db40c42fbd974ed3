"""All possible customers, split into groups only as far as some prices tell them apart."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from preisblatt.pricing.costs.charge_lines import PriceCharges
from preisblatt.pricing.exact import total
from preisblatt.tariff.values.conditions import Condition, InRange, OneOf, Requirement, is_ruled_out
from preisblatt.tariff.values.quantities import Choice, Criterion, Quantity

MOST_GROUPS_SEARCHED = 2_000

Segment = tuple[Requirement, Decimal | str]  # a range or some options, with one value from it


class CustomerGroup(NamedTuple):
    """Customers who pay the same rows and factors of the same prices."""

    customers: Condition
    values: dict[str, Decimal | str]  # of one of them
    prices: Sequence[PriceCharges]  # those that apply to them


def customer_groups(prices: Sequence[PriceCharges]) -> Iterator[CustomerGroup]:
    """The groups one by one, since there can be too many to go through."""
    return _split(CustomerGroup((), {}, prices))


def _split(group: CustomerGroup) -> Iterator[CustomerGroup]:
    undecided = _first_undecided(group)
    if not undecided:
        yield group
        return
    segments = _segments(undecided, group.prices)
    for segment, value in segments:
        customers = (*group.customers, segment) if len(segments) > 1 else group.customers
        values = group.values | {undecided.id: value}
        possible = [price for price in group.prices if not _is_excluded(price, values)]
        yield from _split(CustomerGroup(customers, values, possible))


def _is_excluded(price: PriceCharges, values: dict[str, Decimal | str]) -> bool:
    """Defaults play no part here: every customer counts."""
    decided = tuple(asked for asked in price.price.when if asked.criterion.id in values)
    return is_ruled_out(decided, values)


def _first_undecided(group: CustomerGroup) -> Criterion | None:
    for price in group.prices:
        for requirement in requirements_of(price):
            if requirement.criterion.id not in group.values:
                return requirement.criterion
    return None


def requirements_of(price: PriceCharges) -> list[Requirement]:
    """All that tells this price's customers apart."""
    rows = [line.zone or line.customers for line in price.lines]
    gaps = [gap.customers for gap in price.gaps]
    factors = [line.customers for line in price.factors]
    return [*price.price.when, *filter(None, rows), *gaps, *factors]


def _segments(criterion: Criterion, prices: Sequence[PriceCharges]) -> list[Segment]:
    """The ranges or options that the prices treat alike."""
    own = [r for price in prices for r in requirements_of(price) if r.criterion.id == criterion.id]
    if isinstance(criterion, Choice):
        return _option_groups(criterion, own)
    return _ranges(criterion, [asked for asked in own if isinstance(asked, InRange)])


def _option_groups(choice: Choice, own: list[Requirement]) -> list[Segment]:
    alike: dict[tuple[bool, ...], list[str]] = {}
    for option in choice.option_ids:
        alike.setdefault(tuple(asked.accepts(option) for asked in own), []).append(option)
    return [(OneOf(choice, tuple(options)), options[0]) for options in alike.values()]


def _ranges(quantity: Quantity, own: list[InRange]) -> list[Segment]:
    limits = sorted({n for asked in own for n in (asked.above, asked.up_to) if n is not None})
    ranges: list[Segment] = []
    for above, up_to in pairwise([None, *limits, None]):
        value = total([above or Decimal(0), Decimal(1)]) if up_to is None else up_to
        ranges.append((InRange(quantity, above, up_to), value))
    return ranges
