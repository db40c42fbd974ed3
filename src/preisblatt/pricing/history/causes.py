"""What moved a price: each input's contribution, and the fuel share of § 24 (4) sentence 3.

The formula is evaluated unrounded with all inputs at their previous values (A), with only the
fuel inputs moved (B), and with all moved (C). The share is (B - A) / (C - A).
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from preisblatt.pricing.exact import difference, round_in_stages, round_to, total
from preisblatt.pricing.history.input_pairs import (
    Definition,
    InputPair,
    InputPairing,
    PairedFormula,
)
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import FormulaInput, Quote, Working
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.rounding import places_of


@dataclass(frozen=True)
class Contribution:
    """What the price would have moved by had only this input moved."""

    old: FormulaInput
    new: FormulaInput
    amount: Decimal
    bases: InputPair | None  # the old and the new base value, where they differ
    stands_for_several: bool = False  # A formula may use both a value and the previous one.

    @property
    def is_fuel(self) -> bool:
        return self.new.symbol is not None and self.new.symbol.role == "fuel"

    @property
    def trend(self) -> int:
        """1 if the input rose, -1 if it fell; across a new base value, in proportion to that."""
        old, new = self.old.value, self.new.value
        if self.bases:
            old, new = old * self.bases.new.value, new * self.bases.old.value
        return (new > old) - (new < old)


@dataclass(frozen=True)
class Causes:
    """Why a net price changed. The contributions and the remainders add up to it.

    On the day of an amendment, all but `amendment` follows the old clause.
    """

    contributions: tuple[Contribution, ...]
    interplay: Decimal  # inputs that multiply each other, or a cap
    other: Decimal  # a stated price on either side, or a new base price
    rounding: Decimal
    fuel_share: Decimal | None
    amendment: Decimal | None = None  # the new clause's price less the old one's on that day
    is_split: bool = True  # If the old clause's inputs are unknown, `amendment` is all of it.

    @classmethod
    def without_inputs(cls, other: Decimal = Decimal(0)) -> "Causes":
        return cls((), Decimal(0), other, Decimal(0), None)

    def scaled(self, scale: Callable[[Decimal], Decimal]) -> "Causes":
        """The same causes in another unit."""
        return replace(
            self,
            contributions=tuple(replace(c, amount=scale(c.amount)) for c in self.contributions),
            interplay=scale(self.interplay),
            other=scale(self.other),
            rounding=scale(self.rounding),
        )


def causes_of_change(
    calculator: PriceCalculator, old: Quote, new: Quote, working: Working
) -> Causes:
    """Why the net price went from `old` to `new`, whose formula is worked out in `working`."""
    pairing = InputPairing(calculator, new.id, new.row, old.net, working)
    formula = pairing.pair_up(working)
    drivers = pairing.drivers
    places = places_of(new.net.figure) + 1

    all_old = formula.result(moved=[])
    all_new = formula.result(moved=drivers)
    effects = {driver: formula.result(moved=[driver]) - all_old for driver in drivers}
    contributions = tuple(
        _contribution(pairs, round_to(effects[driver], places))
        for driver, pairs in drivers.items()
        if any(pair.has_moved for pair in pairs)
    )
    interplay = round_to(all_new - all_old - sum(effects.values()), places)

    charged_change = difference(new.net.figure, old.net.figure)
    formula_change = difference(
        round_in_stages(all_new, working.rounding)[-1],
        round_in_stages(all_old, working.rounding)[-1],
    )
    other = round_to(difference(charged_change, formula_change), places)
    explained = total([interplay, other, *(part.amount for part in contributions)])
    return Causes(
        contributions=contributions,
        interplay=interplay,
        other=other,
        rounding=difference(charged_change, explained),
        fuel_share=_fuel_share(formula, drivers, all_old, all_new),
    )


def moved_inputs(old: Quote, new: Quote) -> list[InputPair]:
    """The inputs with another value than before; none unless the formula is the same."""
    before, after = old.net.working, new.net.working
    if not before or not after or before.formula != after.formula:
        return []
    pairs = (InputPair(before.inputs[name], own) for name, own in after.inputs.items())
    return [pair for pair in pairs if pair.has_moved]


def moved_by_one_price(old: Quote, new: Quote) -> Causes | None:
    """The one cause, where the formula is as before and only another price in it has moved."""
    moved = moved_inputs(old, new)
    if len(moved) != 1 or moved[0].new.origin != "price":
        return None
    if any(net.origin != "formula" or net.set_aside is not None for net in (old.net, new.net)):
        return None
    contribution = _contribution(moved, difference(new.net.figure, old.net.figure))
    return replace(Causes.without_inputs(), contributions=(contribution,))


def _contribution(pairs: list[InputPair], amount: Decimal) -> Contribution:
    """One driver's line. It shows the value, or the base value where the formula has no other."""
    values = [pair for pair in pairs if not pair.is_base]
    shown = values[0] if values else pairs[0]
    new_bases = [pair for pair in pairs if pair.is_base and pair.has_moved and pair != shown]
    several = len({(pair.old.value, pair.new.value) for pair in values}) > 1
    return Contribution(shown.old, shown.new, amount, next(iter(new_bases), None), several)


def _fuel_share(
    formula: PairedFormula, drivers: Collection[Definition], all_old: Fraction, all_new: Fraction
) -> Decimal | None:
    """The fuel's share in percent; None without a change, or where no symbol has a role."""
    with_role = [driver for driver in drivers if isinstance(driver, Symbol) and driver.role]
    if all_new == all_old or not with_role:
        return None
    fuel_new = formula.result(moved=[symbol for symbol in with_role if symbol.role == "fuel"])
    return round_to((fuel_new - all_old) / (all_new - all_old) * 100, 1)
