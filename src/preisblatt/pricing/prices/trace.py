"""The record of a calculation. Every output is a view of these."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Literal

from preisblatt.findings import Finding
from preisblatt.reading.dates import Span
from preisblatt.reading.series.values import Observation
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Target
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.rounding import Rounding
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Unit


@dataclass(frozen=True, eq=False)
class Mean:
    """An average over a window of a series."""

    window: Span
    observations: tuple[Observation, ...]
    weights: tuple[Decimal, ...] | None  # one for each observation
    base_year: int | None
    raw: Fraction
    chain_factor: Decimal | None

    @property
    def value(self) -> Fraction:
        return self.raw * Fraction(self.chain_factor or 1)


@dataclass(frozen=True, eq=False)
class FormulaInput:
    """What one name in a formula stood for."""

    target: Target
    day: date
    origin: Literal[
        "base",
        "constant",
        "dated",
        "statutory",
        "key_date",
        "monthly",
        "mean",
        "series",
        "formula",
        "price",
    ]
    value: Fraction
    figure: Decimal | None  # the value as it was written or rounded; None where it is neither
    mean: Mean | None = None
    working: "Working | None" = None
    provisional: bool = False
    findings: tuple[Finding, ...] = ()  # errors in the prices that it rests on
    is_set_aside: bool = False  # a previous price by its formula, where another was charged
    departs_from_clause: bool = False  # a price that is stated otherwise, or rests on such a one
    row: int | None = None  # of a price, or of its base
    net: "NetPrice | None" = None  # where a price's figure comes from

    @property
    def symbol(self) -> Symbol | None:
        """The symbol whose value or base this is; None for a price's."""
        definition = self.target.definition
        return definition if isinstance(definition, Symbol) else None

    def has_other_base_year_on(self, day: date) -> bool:
        """Whether its index was rebased between its own day and that one."""
        years = self.symbol.base_year if self.symbol else None
        return bool(years and years.on(day) != years.on(self.day))


@dataclass(frozen=True, eq=False)
class FailedLookup:
    """A symbol's value, or a price without a formula, that was needed and could not be had."""

    target: Target
    row: int | None  # of a price
    day: date
    scale_of: date  # the day whose series and base year count
    findings: tuple[Finding, ...]

    def causes(self, failures: Iterable[Finding]) -> list[Finding]:
        """Not every failed lookup matters: a stated price may stand in for the formula."""
        return [failure for failure in failures if any(map(failure.repeats, self.findings))]


@dataclass(frozen=True, eq=False)
class Working:
    """A formula with its numbers put in."""

    formula: Formula
    inputs: dict[Name, FormulaInput]
    exact: Fraction
    rounding: Rounding
    stages: tuple[Decimal, ...]  # the result after each rounding

    @property
    def value(self) -> Fraction:
        return Fraction(self.stages[-1]) if self.stages else self.exact

    @property
    def values(self) -> dict[Name, Fraction]:
        return {name: given.value for name, given in self.inputs.items()}

    @property
    def provisional(self) -> bool:
        return any(given.provisional for given in self.inputs.values())

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(dict.fromkeys(f for given in self.inputs.values() for f in given.findings))

    def all_inputs(self) -> dict[Name, FormulaInput]:
        """The inputs, then those of the derived symbols among them."""
        found, pending = {}, list(self.inputs.items())
        while pending:
            name, given = pending.pop(0)
            if name not in found:
                found[name] = given
                if given.working and not name.previous:
                    pending += given.working.inputs.items()
        return found


@dataclass(frozen=True, eq=False)
class NetPrice:
    """A net price and where it comes from."""

    figure: Decimal
    since: date
    adjusted: date | None  # the day it was computed for; None before the first adjustment
    origin: Literal["formula", "base", "stated"]  # "stated" only where nothing confirms it
    working: Working | None = None
    stated: StatedPrice | None = None
    set_aside: Decimal | None = None  # what formula or base give, where a reason overrides it
    findings: tuple[Finding, ...] = ()
    unrounded: Fraction | None = None  # of an agreed gross price; costs use it in place of `figure`

    @property
    def charged(self) -> Fraction:
        """What costs are computed with."""
        return Fraction(self.figure) if self.unrounded is None else self.unrounded

    @property
    def by_clause(self) -> Decimal:
        """What the clause gives, even where the supplier charges another price."""
        return self.figure if self.set_aside is None else self.set_aside

    @property
    def takes_a_departing_price(self) -> bool:
        """Whether its formula takes a price that is charged otherwise than the clause gives."""
        inputs = self.working.all_inputs() if self.working else {}
        return any(own.departs_from_clause for name, own in inputs.items() if not name.previous)

    @property
    def provisional(self) -> bool:
        if self.stated and self.stated.provisional:
            return True
        return self.origin == "formula" and self.working is not None and self.working.provisional


@dataclass(frozen=True, eq=False)
class Quote:
    """One figure of the price table on one day: a price, or one of its rows, in one network."""

    id: str
    price: PriceDefinition
    network: str | None
    row: int | None
    net: NetPrice
    vat: Decimal
    gross: Decimal
    gross_basis: Fraction | None  # the net that the gross was computed from; None if it is stated
    findings: tuple[Finding, ...]

    @cached_property
    def unit(self) -> Unit:
        return self.price.unit_of(self.row)

    @property
    def inputs(self) -> dict[Name, FormulaInput]:
        """All inputs of its formula; none where that was not worked out."""
        return self.net.working.all_inputs() if self.net.working else {}

    @property
    def lacks_inputs(self) -> bool:
        """Whether the figure is stated as final, although its formula cannot be worked out."""
        net = self.net
        is_unchecked = net.origin == "stated" and not net.working and not net.provisional
        return is_unchecked and self.price.formula is not None

    @property
    def key(self) -> tuple[str, str | None, int | None]:
        return self.id, self.network, self.row
