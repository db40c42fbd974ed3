"""Putting numbers into the formulas of one price and row."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import Protocol

from preisblatt.findings import Findings, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.pricing.exact import round_in_stages
from preisblatt.pricing.prices.adjustment_schedule import AdjustmentSchedule
from preisblatt.pricing.prices.calendar import Calendar, Yearly
from preisblatt.pricing.prices.formula_evaluation import DivisionByZero, evaluate
from preisblatt.pricing.prices.result_cache import ResultCache
from preisblatt.pricing.prices.symbol_values import base_input, missing, symbol_input
from preisblatt.pricing.prices.trace import FailedLookup, FormulaInput, NetPrice, Working
from preisblatt.reading.dates import DAY
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Formula, Name, as_text
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope, Target
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.rounding import Rounding

_LARGEST = 10**18


class PriceSource(Protocol):
    """What a formula needs of the calculator that asks for it, since it may name other prices."""

    tariff: LoadedTariff
    terms: TariffTerms
    schedule: AdjustmentSchedule
    failed_lookups: list[FailedLookup]
    values_used: list[FormulaInput]

    def in_force_on(self, day: date) -> "PriceSource": ...

    def net_for_others(self, price_id: str, row: int | None, day: date) -> NetPrice: ...


class InputResolver:
    """Looks up what the names stand for in the formulas of one price and row."""

    def __init__(self, calculator: PriceSource, scope: Scope, row: int | None) -> None:
        self.calculator = calculator
        self.tariff = calculator.tariff
        self.schedule = calculator.schedule
        self.scope = scope
        self.row = row
        self._cache: ResultCache[FormulaInput] = ResultCache()

    def working(self, formula: Formula, rounding: Rounding, day: date) -> Working:
        """`formula` worked out for an adjustment on `day`."""
        return _work(formula, rounding, day, lambda name: self.input(name, day))

    def input(self, name: Name, day: date) -> FormulaInput:
        """What `name` stands for at an adjustment on `day`."""
        target = self.scope[name.name]
        if target.is_base:
            return base_input(target, self.row, day)
        return self._previous(target, day) if name.previous else self._value(target, day, day)

    def _value(self, target: Target, day: date, scale_of: date) -> FormulaInput:
        """The value on `day`. An index is put on the base year that holds on `scale_of`."""
        definition = target.definition
        if isinstance(definition, PriceDefinition):
            return self._price(target, day, self.calculator)
        if not (formula := definition.formula):
            return self._symbol(target, day, scale_of)

        def inner(name: Name) -> FormulaInput:
            used = self.scope[name.name]
            # X / X_0 is the same on any base year.
            if used.is_base or name.previous or Name(name.name + BASE) in formula.names:
                return self.input(name, day)
            return self._value(used, day, scale_of)

        key = target.id, day, scale_of
        return self._cache.get(
            key, lambda: _derived(target, _work(formula, definition.round, day, inner), day)
        )

    def _symbol(self, target: Target, day: date, scale_of: date) -> FormulaInput:
        try:
            given = symbol_input(self.tariff, target, day, scale_of)
        except PreisblattError as problem:
            self.calculator.failed_lookups.append(
                FailedLookup(target, None, day, scale_of, problem.findings)
            )
            raise
        self.calculator.values_used.append(given)
        return given

    def _price(self, target: Target, day: date, calculator: PriceSource) -> FormulaInput:
        """What another price, or in a chain this one, was charged at under `calculator`."""
        price = calculator.terms.prices[target.id]
        asked, day = day, max(day, price.amended_on)  # A new clause applies at once.
        if not price.applies(day):
            message = _("used-price-not-in-force", name=target.id, day=day)
            raise missing(target.id, price.place, message)
        row = self.row if price.rows else None
        net = calculator.net_for_others(target.id, row, asked)
        value = Fraction(net.figure)
        return FormulaInput(
            target,
            day,
            "price",
            value,
            net.figure,
            provisional=net.provisional,
            findings=net.findings,
            departs_from_clause=net.set_aside is not None or net.takes_a_departing_price,
            row=row,
            net=net,
        )

    def _previous(self, target: Target, day: date) -> FormulaInput:
        """What prev(target) stands for at an adjustment on `day`."""
        price_id, definition = self.scope.price_id, target.definition
        if price_id is None:
            raise missing(target.id, definition.place, _("prev-outside-price", name=target.id))
        price = self.schedule.terms.prices[price_id]
        starts_anew = (price.first_adjustment or date.min) >= price.amended_on
        if day <= price.amended_on and not starts_anew:
            return self._before_amendment(price_id, target, day)
        adjusted = self.schedule.adjustments(price_id).latest(day - DAY)
        if adjusted is None and isinstance(definition, Symbol):
            at_base = self._at_base(target, definition, day)
            if at_base:
                return at_base
        before = self._day_before(price, definition, adjusted, day)
        starts_from_base = definition is price and price.first_adjustment
        if starts_from_base and day == price.amended_on:
            return self._first_link(price_id, target, day)
        too_early = before < self.schedule.chain_start(price_id) and not starts_from_base
        owner = target.id if isinstance(definition, PriceDefinition) else price_id
        if before >= day or (
            too_early and self.schedule.terms.scope(owner).looks_back(definition.formula)
        ):
            message = _("chain-has-no-start", name=target.id, day=day)
            raise missing(price_id, price.at("formula"), message)
        if definition is price:
            return self._chain_link(
                self._price(target, before, self.calculator), self.calculator, day
            )
        return self._value(target, before, day)

    def _first_link(self, price_id: str, target: Target, day: date) -> FormulaInput:
        """prev(price) where its first adjustment falls on the day of an amendment."""
        amendment = self.tariff.edition_on(day).amendment
        if amendment and any(amendment.names("prices", price_id, key) for key in ("base", "rows")):
            base = base_input(Target(price_id, target.definition, is_base=True), self.row, day)
            return replace(base, target=target)
        return self._before_amendment(price_id, target, day)

    def _chain_link(
        self, charged: FormulaInput, calculator: PriceSource, day: date
    ) -> FormulaInput:
        """What a price's own chain goes on from on `day`, if `chain_from` has a say in it."""
        price_id = charged.target.id
        net = calculator.net_for_others(price_id, self.row, charged.day)
        stated = calculator.terms.prices[price_id].line(self.row).stated
        since = [own for own in stated if charged.day < own.day < day and own.value.chain_from]
        if since and since[-1].value.chain_from == "stated":
            return self._price(charged.target, since[-1].day, calculator)
        if not net.stated or net.stated.chain_from != "formula":
            return charged
        if net.origin == "stated":
            message = _("chain-from-unknown-formula", name=price_id, day=charged.day)
            raise missing(price_id, net.stated.place, message)
        if net.set_aside is None:
            return charged
        return replace(
            charged, value=Fraction(net.set_aside), figure=net.set_aside, is_set_aside=True
        )

    def _before_amendment(self, price_id: str, target: Target, day: date) -> FormulaInput:
        """prev(target) where the previous adjustment was made under an earlier clause."""
        earlier = self.calculator.in_force_on(day - DAY)
        price, old = self.schedule.terms.prices[price_id], earlier.terms.prices.get(price_id)
        definition = target.definition
        is_known = isinstance(definition, Symbol) or _goes_on(definition, earlier, target.id)
        if not old or not is_known or day <= earlier.terms.valid_from:
            message = _("amendment-breaks-chain", name=target.id, day=day)
            raise missing(price_id, price.at("formula"), message)
        adjusted = earlier.schedule.adjustments(price_id).latest(day - DAY)
        start = earlier.schedule.start(old)
        if isinstance(definition, PriceDefinition):
            charged = self._price(target, max(adjusted or start, start), earlier)
            return self._chain_link(charged, earlier, day) if definition is price else charged
        at_base = None if adjusted else self._at_base(target, definition, day)
        return at_base or self._value(target, adjusted or start, day)

    def _day_before(
        self,
        price: PriceDefinition,
        definition: Symbol | PriceDefinition,
        adjusted: date | None,
        day: date,
    ) -> date:
        """The day whose value prev() takes."""
        start = self.schedule.start(price)
        before = adjusted or Calendar(yearly=map(Yearly, price.adjusts)).latest(day - DAY) or start
        # A price that was adjusted before the tariff starts is known from that start only.
        from_start = isinstance(definition, PriceDefinition) or not (
            adjusted or definition.window or definition.means
        )
        return start if from_start and before < start < day else before

    def _at_base(self, target: Target, symbol: Symbol, day: date) -> FormulaInput | None:
        """prev(symbol) at the first adjustment, where the base price stands for the base values."""
        if symbol.base:
            return base_input(target, self.row, day)
        formula = symbol.formula
        if (
            not formula
            or self.scope.looks_back(formula)
            or not any(s.base for s in self.scope.symbols(formula).values())
        ):
            return None

        def inner(name: Name) -> FormulaInput:
            return self.input(Name(name.name, previous=True), day)

        return self._cache.get(
            (target.id, day),
            lambda: _derived(target, _work(formula, symbol.round, day, inner), day),
        )


def _goes_on(price: PriceDefinition, earlier: PriceSource, price_id: str) -> bool:
    """Whether the earlier edition has this price in the same units and rows."""
    old = earlier.terms.prices.get(price_id)
    if not old or old.row_indices != price.row_indices:
        return False
    return all(
        old.unit_of(row).text == price.unit_of(row).text
        and old.customers_of(row) == price.customers_of(row)
        for row in price.row_indices
    )


def _derived(target: Target, working: Working, day: date) -> FormulaInput:
    """A symbol whose value comes from its own formula."""
    return FormulaInput(
        target=target,
        day=day,
        origin="formula",
        value=working.value,
        figure=working.stages[-1] if working.stages else None,
        working=working,
        provisional=working.provisional,
        findings=working.findings,
    )


def _work(
    formula: Formula, rounding: Rounding, day: date, look_up: Callable[[Name], FormulaInput]
) -> Working:
    """A formula with its numbers put in. Raises for all missing inputs at once."""
    inputs, now, before = {}, Findings(), Findings()
    for name in formula.names:
        faults = before if name.previous else now
        with faults.collect():
            inputs[name] = look_up(name)
    before.raise_errors()  # Of a broken chain, only its first break helps.
    now.raise_errors()
    exact = _evaluate(formula, {name: given.value for name, given in inputs.items()}, day)
    return Working(formula, inputs, exact, rounding, round_in_stages(exact, rounding))


def _evaluate(formula: Formula, values: dict[Name, Fraction], day: date) -> Fraction:
    try:
        if abs(exact := evaluate(formula.root, values)) < _LARGEST:
            return exact
    except DivisionByZero as problem:
        message = _("divides-by-zero", divisor=as_text(problem.divisor), day=day)
        raise fault("division-by-zero", formula.place, message) from None
    except OverflowError:
        pass
    raise fault("too-large", formula.place, _("result-too-large", day=day))
