"""Why one customer's yearly cost changes: each cause in gross euros, adding up to the change.

A cause of a price's change counts with the customer's quantities and the old VAT rate. A new rate
is a cause of its own, on the new net amounts. What is left over is rounding.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from preisblatt.pricing.costs.yearly_cost import BillLine, YearCost
from preisblatt.pricing.exact import (
    Exact,
    difference,
    product,
    quotient,
    round_to,
    sum_of_products,
    total,
    vat_factor,
    with_vat,
)
from preisblatt.pricing.history.causes import Causes, Contribution
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.history.waivers import change_of_waiver
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.prices import PriceDefinition

_FEW_CENTS = Decimal("0.05")  # of rounding, which are not worth a line beside a single cause

_Factors = tuple[Exact, Exact]  # of an amount in euros, for `sum_of_products`

CauseKind = Literal[
    "input",  # an index, a levy or another price in a formula
    "price",  # a price moved, and nothing tells why
    "credit",  # the same for a price below zero
    "set_anew",  # a stated price beside what the inputs did, or a price that replaces its namesake
    "waiver",  # less is charged than the clause gives
    "other_waiver",  # as before, but by another amount
    "waiver_ends",
    "new_base",
    "first_formula",  # the first adjustment, where the base values do not give the base price
    "formula_again",  # a stated price has ended
    "started",
    "ended",
    "clause",  # what a new clause adds to the old one
    "clause_and_inputs",  # the same, where the old clause's inputs are unknown
    "terms",  # an amendment charges a price in another way
    "limits",  # an amendment moves the limits of its steps or zones
    "interplay",
    "vat",
    "rounding",
]


@dataclass(frozen=True, eq=False)
class CostCause:
    """One reason. An index that moves several prices is one reason for them all."""

    kind: CauseKind
    price: PriceDefinition | None = None
    contributions: list[Contribution] = field(default_factory=list)  # of an input
    moved_prices: list[PriceDefinition] = field(default_factory=list)  # by an input
    reason: str = ""  # the supplier's, for a stated price
    rates: tuple[Decimal, Decimal] | None = None  # the old and the new VAT


class CostChange(NamedTuple):
    """The difference between two yearly costs, and its parts."""

    yearly: Decimal
    causes: dict[CostCause, Decimal]

    @property
    def monthly(self) -> Decimal:
        return round_to(quotient(self.yearly, Decimal(12)), 2)

    @property
    def by_waivers(self) -> Decimal:
        return total(euros for cause, euros in self.causes.items() if "waiver" in cause.kind)


class _RowChange(NamedTuple):
    """How one row of a price moves, in net euros a year for 1 of its quantity."""

    whole: Fraction
    parts: list[tuple[CostCause, Fraction]]


class CostCauses:
    """Splits the change of any customer's cost in one network."""

    def __init__(self, changes: Sequence[Change]) -> None:
        self._causes: dict[Hashable, CostCause] = {}
        self._rows = {
            (change.quote.id, change.quote.row): self._row_change(change)
            for change in changes
            if change.old and change.new and not change.is_further
        }
        self._with_other_limits = {c.quote.id for c in changes if c.has_other_limits}

    def between(self, old: YearCost, new: YearCost, saving: Decimal = Decimal(0)) -> CostChange:
        """Fuel comes first among the causes, VAT and rounding last.

        `saving` is what waivers save, rounded as on a bill. A letter must not give two figures.
        """
        before = {line.price.id: line for line in old.lines}
        parts: dict[CostCause, list[_Factors]] = defaultdict(list)
        for line in new.lines:
            for cause, factors in self._line_parts(before.pop(line.price.id, None), line):
                parts[cause].append(factors)
        exact = defaultdict(Fraction, {cause: sum_of_products(parts[cause]) for cause in parts})
        for line in before.values():
            self._add_ended(line, exact)
        rounded = ((cause, round_to(exact[cause], 2)) for cause in sorted(exact, key=_rank))
        causes = {cause: euros for cause, euros in rounded if euros}
        waivers = [cause for cause in causes if cause.kind == "waiver"]
        is_near = (
            len(waivers) == 1 and abs(causes[waivers[0]] + saving) <= _FEW_CENTS + saving / 100
        )
        if saving and is_near:
            causes[waivers[0]] = saving.copy_negate()
        yearly = difference(new.gross, old.gross)
        rest = difference(yearly, total(causes.values()))
        if len(causes) == 1 and abs(rest) <= min(_FEW_CENTS, abs(yearly)):
            causes = dict.fromkeys(causes, yearly)
        elif rest:
            causes[self._cause("rounding")] = rest
        return CostChange(yearly, causes)

    def _add_ended(self, line: BillLine, exact: dict[CostCause, Fraction]) -> None:
        """To a reader, a price that ends where another of its name starts is one price."""
        name = line.price.price.name
        started = [c for c in exact if c.kind == "started" and c.price and c.price.name == name]
        euros = -with_vat(line.net, line.price.vat)
        if started:
            kind: CauseKind = "limits" if line.price.id in self._with_other_limits else "set_anew"
            exact[self._cause(kind, name, started[0].price)] += exact.pop(started[0]) + euros
        else:
            exact[self._of_price("ended", line)] += euros

    def _line_parts(
        self, old: BillLine | None, new: BillLine
    ) -> Iterator[tuple[CostCause, _Factors]]:
        """What one price adds to each cause, in gross euros."""
        if not old:
            yield self._of_price("started", new), (new.net, vat_factor(new.price.vat))
            return
        rates = old.price.vat, new.price.vat
        if rates[0] != rates[1] and self._keeps_agreed_gross(old, new):
            return
        gross = vat_factor(old.price.vat)
        expected: list[_Factors] = [(old.exact, 1)]
        for charge in new.charges:
            if row := self._rows.get((new.price.id, charge.line.quote.row)):
                amount = product(charge.times, new.factor.value) if new.factor else charge.times
                expected.append((row.whole, amount))
                weight = product(amount, gross)
                for cause, euros in row.parts:
                    yield cause, (euros, weight)
        if (explained := sum_of_products(expected)) != new.exact:
            kind: CauseKind = "limits" if new.price.id in self._with_other_limits else "terms"
            yield self._of_price(kind, new), (new.exact - explained, gross)
        if rates[0] != rates[1]:
            cause = self._cause("vat", rates, rates=rates)
            yield cause, (new.net, difference(vat_factor(rates[1]), gross))

    @staticmethod
    def _keeps_agreed_gross(old: BillLine, new: BillLine) -> bool:
        """Whether a new VAT rate moves only the net, which a household does not notice."""
        return with_vat(old.exact, old.price.vat) == with_vat(new.exact, new.price.vat)

    def _row_change(self, change: Change) -> _RowChange:
        assert change.old
        new = change.quote
        whole = (new.net.charged - change.old.net.charged) * new.unit.euros
        # Inputs explain nothing of a price that stays, unless a new clause offsets them.
        if change.causes and (change.difference or change.causes.amendment is not None):
            parts = self._explained(change.old, new, change.causes)
            scaled = [(cause, Fraction(part) * new.unit.euros) for cause, part in parts]
            return _RowChange(whole, scaled)
        if waiver := self._of_waiver(change.old, new, change.difference):  # between adjustments
            return _RowChange(whole, [(waiver, whole)])
        kind: CauseKind = "credit" if max(new.net.figure, change.old.net.figure) <= 0 else "price"
        cause = self._cause(kind, new.id, new.price, reason=_reason_for(new))
        return _RowChange(whole, [(cause, whole)] if whole else [])

    def _explained(
        self, old: Quote, new: Quote, causes: Causes
    ) -> Iterator[tuple[CostCause, Decimal]]:
        """The parts as the sheet prints them, so that a reader can multiply them out."""
        for contribution in causes.contributions:
            if contribution.amount:
                cause = self._cause("input", _input_key(contribution))
                cause.contributions.append(contribution)
                cause.moved_prices.append(new.price)
                yield cause, contribution.amount
        if causes.interplay:
            yield self._cause("interplay"), causes.interplay
        if causes.other:
            yield self._beside_the_formula(old, new, causes.other), causes.other
        if causes.amendment:
            kind: CauseKind = "clause" if causes.is_split else "clause_and_inputs"
            yield self._cause(kind), causes.amendment

    def _beside_the_formula(self, old: Quote, new: Quote, amount: Decimal) -> CostCause:
        """Why a price moved otherwise than its inputs did."""
        if waiver := self._of_waiver(old, new, amount):
            return waiver
        if _is_stated(new):
            return self._cause("set_anew", new.id, new.price, reason=_reason_for(new))
        if _is_stated(old):
            return self._cause("formula_again", new.id, new.price, reason=_reason_for(old))
        base = new.inputs.get(Name(new.id + BASE))
        has_the_base = not base or base.value == old.net.figure
        is_first = old.net.origin == "base" and has_the_base
        return self._cause("first_formula" if is_first else "new_base", new.id, new.price)

    def _of_waiver(self, old: Quote, new: Quote, amount: Decimal) -> CostCause | None:
        if not (kind := change_of_waiver(old, new, amount)):
            return None
        reason = _reason_for(old if kind == "waiver_ends" else new)
        return self._cause(kind, new.id, new.price, reason=reason)

    def _of_price(self, kind: CauseKind, line: BillLine) -> CostCause:
        return self._cause(kind, line.price.id, line.price.price)

    def _cause(
        self,
        kind: CauseKind,
        subject: Hashable = None,
        price: PriceDefinition | None = None,
        rates: tuple[Decimal, Decimal] | None = None,
        reason: str = "",
    ) -> CostCause:
        """The same object for every customer, so that their letters can share a layout."""
        key = kind, subject, reason
        if key not in self._causes:
            self._causes[key] = CostCause(kind, price, reason=reason, rates=rates)
        return self._causes[key]


def _is_stated(quote: Quote) -> bool:
    return quote.net.origin == "stated" or quote.net.set_aside is not None


def _reason_for(quote: Quote) -> str:
    return (quote.net.stated.reason or "") if quote.net.stated else ""


def _input_key(contribution: Contribution) -> Hashable:
    """What must agree for the inputs of two prices to be one cause."""
    target, symbol = contribution.new.target, contribution.new.symbol
    description = symbol.description if symbol else None
    return target.id, target.is_base, target.definition.name, description, contribution.trend


def _rank(cause: CostCause) -> int:
    if cause.kind != "input":
        return {"interplay": 3, "vat": 4}.get(cause.kind, 2)
    return 0 if cause.contributions[0].is_fuel else 1
