"""Who pays a price or a row: requirements on a customer's quantities and choices."""

from collections.abc import Hashable
from dataclasses import dataclass
from decimal import Decimal

from preisblatt.reading.numbers import written
from preisblatt.tariff.values.quantities import Choice, CustomerValues, Quantity, value_of


@dataclass(frozen=True)
class InRange:
    """A quantity above one limit, and up to and including another. Either may be open."""

    criterion: Quantity
    above: Decimal | None = None
    up_to: Decimal | None = None

    def accepts(self, value: Decimal | str) -> bool:
        assert isinstance(value, Decimal)
        if self.above is not None and value <= self.above:
            return False
        return self.up_to is None or value <= self.up_to

    def within(self, other: "InRange") -> "InRange":
        """The part that both ranges have."""
        lower = [limit for limit in (self.above, other.above) if limit is not None]
        upper = [limit for limit in (self.up_to, other.up_to) if limit is not None]
        return InRange(self.criterion, max(lower, default=None), min(upper, default=None))

    def overlaps(self, other: "InRange") -> bool:
        shared = self.within(other)
        return shared.above is None or shared.up_to is None or shared.above < shared.up_to


@dataclass(frozen=True)
class OneOf:
    """A choice that is one of some options."""

    criterion: Choice
    options: tuple[str, ...]

    def accepts(self, value: Decimal | str) -> bool:
        return value in self.options


Requirement = InRange | OneOf
Condition = tuple[Requirement, ...]  # All must hold, so an empty one always does.


def is_ruled_out(condition: Condition, values: CustomerValues) -> bool:
    """Whether the values that are known suffice to tell that the condition fails."""
    for requirement in condition:
        value = value_of(requirement.criterion, values)
        if value is not None and not requirement.accepts(value):
            return True
    return False


def can_both_hold(one: Condition, other: Condition) -> bool:
    """Whether any customer can meet both conditions."""
    return all(_can_both_be_met(first, second) for first in one for second in other)


def _can_both_be_met(one: Requirement, other: Requirement) -> bool:
    if one.criterion.id != other.criterion.id:
        return True
    if isinstance(one, OneOf):
        return any(other.accepts(option) for option in one.options)
    assert isinstance(other, InRange)
    return one.overlaps(other)


def both(one: Condition, other: Condition) -> Condition:
    """The condition on customers who meet both of these."""
    merged: dict[str, Requirement] = {}
    for requirement in (*one, *other):
        key = requirement.criterion.id
        merged[key] = _narrowed(merged.get(key, requirement), requirement)
    return tuple(merged.values())


def _narrowed(one: Requirement, other: Requirement) -> Requirement:
    if isinstance(one, OneOf):
        return OneOf(one.criterion, tuple(filter(other.accepts, one.options)))
    assert isinstance(other, InRange)
    return one.within(other)


def in_keys(requirement: Requirement) -> str:
    """A requirement as a tariff file would have it, such as "kW: {above: 100}"."""
    if isinstance(requirement, OneOf):
        return f"{requirement.criterion.id}: [{', '.join(requirement.options)}]"
    limits = {"above": requirement.above, "up_to": requirement.up_to}
    given = [f"{key}: {written(limit)}" for key, limit in limits.items() if limit is not None]
    return f"{requirement.criterion.id}: {{{', '.join(given)}}}"


def limits_of(requirement: Requirement) -> Hashable:
    """What a requirement asks, apart from the name and default of its quantity or choice."""
    if isinstance(requirement, OneOf):
        return requirement.criterion.id, frozenset(requirement.options)
    return requirement.criterion.id, requirement.above, requirement.up_to
