"""What moved a price: each input's contribution, and the fuel share of § 24 (4) sentence 3.

The formula is evaluated unrounded with all inputs at their previous values (A), with only the
fuel inputs moved (B), and with all moved (C). The share is (B - A) / (C - A).
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from preisblatt.findings import PreisblattError
from preisblatt.pricing.exact import (
    difference,
    percent_change,
    round_in_stages,
    round_to,
    rounded,
    total,
)
from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.formula_evaluation import evaluate
from preisblatt.pricing.prices.symbol_values import base_input
from preisblatt.pricing.prices.trace import FormulaInput, NetPrice, Quote, Working
from preisblatt.reading.dates import DAY
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import BASE
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.rounding import places_of


@dataclass(frozen=True)
class Contribution:
    """What the price would have moved by had only this input moved."""

    old: FormulaInput
    new: FormulaInput
    amount: Decimal
    bases: (
        tuple[FormulaInput, FormulaInput] | None
    )  # the old and the new base value, where they differ


@dataclass(frozen=True)
class Causes:
    """Together with the three remainders, the contributions add up to the difference."""

    contributions: tuple[Contribution, ...]
    interplay: Decimal  # inputs that multiply each other, or a cap
    other: Decimal  # a stated price on either side, or a new base price
    rounding: Decimal
    fuel_share: Decimal | None


@dataclass(frozen=True)
class Change:
    """`old` is None for a price that starts, `new` for one that ends."""

    old: Quote | None
    new: Quote | None
    causes: Causes | None = None

    @property
    def quote(self) -> Quote:
        quote = self.new or self.old
        assert quote
        return quote

    @property
    def difference(self) -> Decimal:
        return difference(*(q.net.figure if q else Decimal(0) for q in (self.new, self.old)))

    @property
    def percent(self) -> Decimal | None:
        return (
            percent_change(self.new.net.figure, self.old.net.figure)
            if self.old and self.new
            else None
        )

    @property
    def fuel_share(self) -> Decimal | None:
        return self.causes.fuel_share if self.causes else None

    @property
    def moved(self) -> bool:
        if not self.old or not self.new:
            return True
        return (self.old.net.figure, self.old.gross) != (self.new.net.figure, self.new.gross)


def changes_between(pricer: Pricer, before: Period, after: Period) -> list[Change]:
    """One entry for every figure whose state is known on both sides, moved or not."""
    old = {quote.key: quote for quote in before.quotes}
    changes = [
        compare(pricer.calculators[quote.network], old.get(quote.key), quote)
        for quote in after.quotes
        if quote.key in old or not quote.price.applies(before.start)
    ]
    changes += [Change(q, None) for q in before.quotes if not q.price.applies(after.start)]
    return sorted(changes, key=lambda change: pricer.price_ids.index(change.quote.id))


def fuel_share(calculator: PriceCalculator, quote: Quote) -> Decimal | None:
    """The fuel's share in the change that led to the quote's net price."""
    old = quote_or_none(calculator, quote.id, quote.row, quote.net.since - DAY)
    return compare(calculator, old, quote).fuel_share


def compare(calculator: PriceCalculator, old: Quote | None, new: Quote) -> Change:
    if not old or not new.net.working or old.net.adjusted == new.net.adjusted:
        return Change(old, new)
    try:
        return Change(old, new, _causes(calculator, old, new, new.net.working))
    except (PreisblattError, ArithmeticError):  # The previous inputs are not known.
        return Change(old, new)


def _causes(calculator: PriceCalculator, old: Quote, new: Quote, working: Working) -> Causes:
    levers: dict[int, _Lever] = {}
    tree = _Mixer(calculator, new.id, new.row, old.net, working, levers).tree(working)
    start, end = tree.exact(()), tree.exact(levers)
    places = places_of(new.net.figure) + 1
    effects = {key: tree.exact([key]) - start for key in levers}
    contributions = tuple(
        Contribution(*lever.shown, round_to(effects[key], places), lever.bases)
        for key, lever in levers.items()
        if lever.moved
    )
    interplay = round_to(end - start - sum(effects.values()), places)
    ends = [round_in_stages(value, working.rounding)[-1] for value in (end, start)]
    moved = difference(new.net.figure, old.net.figure)
    other = round_to(difference(moved, difference(*ends)), places)
    rest = difference(moved, total([interplay, other, *(each.amount for each in contributions)]))
    roles = {key: lever.role for key, lever in levers.items()}
    fuel = tree.exact([key for key, role in roles.items() if role == "fuel"])
    known = end != start and any(roles.values())
    share = round_to((fuel - start) / (end - start) * 100, 1) if known else None
    return Causes(contributions, interplay, other, rest, share)


@dataclass
class _Lever:
    """A symbol or price. Its value and its base move together, so rebasing is no change."""

    pairs: list[tuple[FormulaInput, FormulaInput]] = field(default_factory=list)

    @property
    def shown(self) -> tuple[FormulaInput, FormulaInput]:
        return min(self.pairs, key=lambda pair: pair[1].target.is_base)

    @property
    def moved(self) -> bool:
        return any(old.value != new.value for old, new in self.pairs)

    @property
    def bases(self) -> tuple[FormulaInput, FormulaInput] | None:
        bases = [pair for pair in self.pairs if pair[1].target.is_base and pair != self.shown]
        return next(((old, new) for old, new in bases if old.value != new.value), None)

    @property
    def role(self) -> str | None:
        definition = self.pairs[0][1].target.definition
        return definition.role if isinstance(definition, Symbol) else None


@dataclass(frozen=True, eq=False)
class _Tree:
    """A formula whose inputs can each be old or new."""

    working: Working
    branches: dict[Name, "_Tree | tuple[FormulaInput, FormulaInput]"]

    def exact(
        self, moved: Collection[int], seen: dict["_Tree", Fraction] | None = None
    ) -> Fraction:
        seen = {} if seen is None else seen
        values = self.working.values
        for name, branch in self.branches.items():
            if isinstance(branch, tuple):
                values[name] = branch[id(branch[1].target.definition) in moved].value
                continue
            if branch not in seen:
                seen[branch] = rounded(branch.exact(moved, seen), branch.working.rounding)
            values[name] = seen[branch]
        return evaluate(self.working.formula.root, values)


@dataclass
class _Mixer:
    """Pairs each input of the new working with what it was before."""

    calculator: PriceCalculator
    price_id: str
    row: int | None
    old: NetPrice
    new: Working
    levers: dict[int, _Lever]
    trees: dict[Working, _Tree] = field(default_factory=dict)

    def tree(self, working: Working, earlier: Working | None = None) -> _Tree:
        """`earlier` is the working behind prev() of a derived symbol."""
        if working not in self.trees:
            names = [name for name in working.inputs if self.can_move(name, working.inputs[name])]
            branches = {name: self.branch(name, working, earlier) for name in names}
            self.trees[working] = _Tree(working, branches)
        return self.trees[working]

    @cached_property
    def is_chain(self) -> bool:
        inputs = self.new.all_inputs()
        own = (
            given.working.inputs.keys() & {Name(n.name, True)}
            for n, given in inputs.items()
            if given.working
        )
        return Name(self.price_id, previous=True) in inputs or any(own)

    @cached_property
    def is_reset(self) -> bool:
        """Whether the base price is new, and with it the base values that it stands for."""
        name = Name(self.price_id + BASE)
        new = self.new.all_inputs().get(name)
        return new is not None and new.value != self.before(name, new).value

    def can_move(self, name: Name, new: FormulaInput) -> bool:
        if name.previous:  # In a chain it is where the step starts from.
            return not self.is_chain
        if new.target.is_base and self.is_reset:
            years = (
                new.target.definition.base_year
                if isinstance(new.target.definition, Symbol)
                else None
            )
            return bool(years and years.on(new.day) != years.on(self.old.since))
        return True

    def branch(
        self, name: Name, working: Working, earlier: Working | None
    ) -> _Tree | tuple[FormulaInput, FormulaInput]:
        new = working.inputs[name]
        definition = new.target.definition
        known = working.inputs.get(Name(name.name, previous=True)) if self.is_chain else None
        known = known or (earlier.inputs[name] if earlier else None)
        # Look inside what has no role of its own: the fuel may be in there.
        if (
            new.working
            and isinstance(definition, Symbol)
            and not (definition.role or definition.base or name.previous)
        ):
            return self.tree(new.working, known.working if known else None)
        old = known or self.before(name, new)
        if (
            isinstance(definition, PriceDefinition)
            and not new.target.is_base
            and (inner := self.inside(old, new))
        ):
            return inner
        self.levers.setdefault(id(definition), _Lever()).pairs.append((old, new))
        return old, new

    def before(self, name: Name, new: FormulaInput) -> FormulaInput:
        definition = new.target.definition
        if self.old.adjusted is None and isinstance(definition, Symbol) and definition.base:
            return base_input(new.target, self.row, new.day)  # The base price stands for these.
        day = self.old.adjusted or self.old.since
        return self.calculator.input(self.price_id, self.row, name, day)

    def inside(self, old: FormulaInput, new: FormulaInput) -> _Tree | None:
        name = new.target.id
        row = self.row if name == self.price_id else None
        before, after = (self.calculator.net(name, row, each.day) for each in (old, new))
        plain = before.origin != "stated" and before.set_aside is None and after.set_aside is None
        if not after.working or not plain or before.adjusted == after.adjusted:
            return None
        mixer = _Mixer(self.calculator, name, row, before, after.working, self.levers, self.trees)
        return mixer.tree(after.working)
