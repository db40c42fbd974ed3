"""A price's formula with each input at its old and at its new value.

A driver is a symbol or price that can move the result. Its value and its base value move
together, so that rebasing an index is no change.
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from preisblatt.pricing.exact import rounded
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.formula_evaluation import evaluate
from preisblatt.pricing.prices.symbol_values import base_input
from preisblatt.pricing.prices.trace import FormulaInput, NetPrice, Working
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol

Definition = Symbol | PriceDefinition


class InputPair(NamedTuple):
    """What one name in a formula stood for, before and after an adjustment."""

    old: FormulaInput
    new: FormulaInput

    @property
    def driver(self) -> Definition:
        return self.new.target.definition

    @property
    def is_base(self) -> bool:
        return self.new.target.is_base

    @property
    def has_moved(self) -> bool:
        return self.old.value != self.new.value


@dataclass(frozen=True, eq=False)
class PairedFormula:
    """A formula that can be evaluated with any choice of drivers at their new values."""

    working: Working
    pairs: dict[Name, InputPair] = field(default_factory=dict)
    inner_formulas: dict[Name, "PairedFormula"] = field(default_factory=dict)

    def result(self, moved: Collection[Definition]) -> Fraction:
        """The unrounded result with the drivers in `moved` new, and all others old."""
        return self._result(moved, {})

    def _result(
        self, moved: Collection[Definition], known: dict["PairedFormula", Fraction]
    ) -> Fraction:
        values = self.working.values
        for name, pair in self.pairs.items():
            values[name] = pair.new.value if pair.driver in moved else pair.old.value
        for name, inner in self.inner_formulas.items():
            if inner not in known:  # Formulas may share an inner one, many levels deep.
                known[inner] = rounded(inner._result(moved, known), inner.working.rounding)
            values[name] = known[inner]
        return evaluate(self.working.formula.root, values)


@dataclass
class InputPairing:
    """Finds, for each input of a price's new working, what it was for the old price."""

    calculator: PriceCalculator
    price_id: str
    row: int | None
    old: NetPrice
    new: Working
    drivers: dict[Definition, list[InputPair]] = field(default_factory=dict)
    formulas: dict[Working, PairedFormula] = field(default_factory=dict)

    def pair_up(self, working: Working, earlier: Working | None = None) -> PairedFormula:
        """`working` with its inputs paired. `earlier` stands behind prev() of a derived symbol."""
        if working in self.formulas:
            return self.formulas[working]
        formula = PairedFormula(working)
        for name, new in working.inputs.items():
            if not self._can_move(name, new):
                continue
            old = self._old_in_working(name, working, earlier)
            if new.working and _is_mere_step(name, new):
                inner = self.pair_up(new.working, old.working if old else None)
                formula.inner_formulas[name] = inner
                continue
            pair = InputPair(old or self._old_input(name, new), new)
            if other_price := self._formula_of_price(pair):
                formula.inner_formulas[name] = other_price
            else:
                formula.pairs[name] = pair
                self.drivers.setdefault(pair.driver, []).append(pair)
        self.formulas[working] = formula
        return formula

    @cached_property
    def _is_chain(self) -> bool:
        """Whether the price, or a derived symbol in it, builds on its own previous value."""
        inputs = self.new.all_inputs()
        if Name(self.price_id, previous=True) in inputs:
            return True
        return any(
            given.working and Name(name.name, previous=True) in given.working.inputs
            for name, given in inputs.items()
        )

    @cached_property
    def _has_new_base_price(self) -> bool:
        name = Name(self.price_id + BASE)
        new = self.new.all_inputs().get(name)
        return new is not None and new.value != self._old_input(name, new).value

    def _can_move(self, name: Name, new: FormulaInput) -> bool:
        if name.previous:  # In a chain it is where the step starts from.
            return not self._is_chain
        if new.target.is_base and self._has_new_base_price:
            # The base values that come with a new base price are no movement, but a rebasing is.
            if not (symbol := new.symbol):
                return False
            return symbol.base_year.on(new.day) != symbol.base_year.on(self.old.since)
        return True

    def _old_in_working(
        self, name: Name, working: Working, earlier: Working | None
    ) -> FormulaInput | None:
        """The old value, where the formula itself has used it through prev()."""
        previous = Name(name.name, previous=True)
        if self._is_chain and previous in working.inputs:
            return working.inputs[previous]
        return earlier.inputs[name] if earlier else None

    def _old_input(self, name: Name, new: FormulaInput) -> FormulaInput:
        """What `name` stood for when the old price was computed."""
        if self.old.adjusted is None and new.symbol and new.symbol.base:
            return base_input(new.target, self.row, new.day)  # The base price stands for these.
        day = self.old.adjusted or self.old.since
        return self.calculator.input(self.price_id, self.row, name, day)

    def _formula_of_price(self, pair: InputPair) -> PairedFormula | None:
        """The formula behind an input that is a price, if that formula gave both its figures."""
        if not isinstance(pair.driver, PriceDefinition) or pair.is_base:
            return None
        price_id = pair.new.target.id
        row = self.row if price_id == self.price_id else None
        old = self.calculator.net(price_id, row, pair.old.day)
        new = self.calculator.net(price_id, row, pair.new.day)
        overridden = old.set_aside is not None or new.set_aside is not None
        if overridden or old.origin == "stated" or old.adjusted == new.adjusted or not new.working:
            return None
        inner = InputPairing(
            self.calculator, price_id, row, old, new.working, self.drivers, self.formulas
        )
        return inner.pair_up(new.working)


def _is_mere_step(name: Name, derived: FormulaInput) -> bool:
    """Whether a derived symbol is no driver itself. One that has the fuel inside it never is."""
    symbol = derived.symbol
    if not symbol or not derived.working or name.previous or symbol.role == "fuel":
        return False
    inner = (given.symbol for given in derived.working.all_inputs().values())
    return not (symbol.role or symbol.base) or any(own and own.role == "fuel" for own in inner)
