"""The prices of one network on any day."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import TypeVar

from preisblatt.findings import Finding, Findings, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.pricing.calendar import Calendar, Yearly
from preisblatt.pricing.evaluate import DivisionByZero, evaluate
from preisblatt.pricing.exact import padded, round_in_stages
from preisblatt.pricing.schedule import Schedule
from preisblatt.pricing.stated import Gross, confirm, stated_figure
from preisblatt.pricing.statutory import vat_rate
from preisblatt.pricing.symbols import base_input, is_missing, missing, symbol_input
from preisblatt.pricing.trace import Input, Net, Quote, Working
from preisblatt.reading.dates import DAY
from preisblatt.reading.yaml_tree import has_key
from preisblatt.tariff.formula import Formula, Name, as_text
from preisblatt.tariff.loader import Tariff
from preisblatt.tariff.prices import Price
from preisblatt.tariff.scope import Scope, Target
from preisblatt.tariff.symbols import Symbol
from preisblatt.tariff.values import Entry, Rounding, Stated, places_of

T = TypeVar("T")
_LARGEST = 10**18


class Calculator:
    """Remembers each result and each failure, so a chain of adjustments is walked once."""

    def __init__(self, tariff: Tariff, network: str | None) -> None:
        self.tariff = tariff
        self.network = network
        self.terms = tariff.networks[network]
        self.schedule = Schedule(tariff, self.terms)
        self.scopes = {name: Scope(self.terms, name) for name in (None, *self.terms.prices)}
        self._results: dict[Hashable, object] = {}
        self._failures: dict[Hashable, tuple[Finding, ...]] = {}
        self._walked = {
            (name, row): self._chain_start(name) - DAY
            for name, price in self.terms.prices.items()
            for row in price.row_indices
            if self._looks_back(name, price.formula)
        }

    def quote(self, price_id: str, row: int | None, day: date) -> Quote:
        price = self.terms.prices[price_id]
        net, rate = self.net(price_id, row, day), vat_rate(price, day)
        gross = Gross(price, net, self.terms.gross_from == "exact_net")
        quote = Quote(
            price_id, price, self.network, row, net, rate, gross.at(rate), gross.basis, net.findings
        )
        if not net.stated or net.stated.gross is None:
            return quote
        stated_rate = vat_rate(price, net.since)
        if mismatch := gross.mismatch(self.label(price_id, row), net.stated, stated_rate):
            return replace(quote, findings=(*net.findings, mismatch))
        figure = padded(net.stated.gross, min(2, places_of(net.figure)))
        usable = rate == stated_rate and places_of(figure) == places_of(net.figure)
        if usable and net.origin == "stated" and figure != quote.gross:
            return replace(quote, gross=figure, gross_basis=None)
        return quote

    def label(self, price_id: str, row: int | None) -> str:
        """How a message names one figure. One that all networks share is reported once."""
        details = [self.network] if self.network and self._goes_by_network(price_id) else []
        if row is not None:
            details.append(self.terms.prices[price_id].rows[row].label or _("row {n}", n=row + 1))
        return f"{price_id} ({', '.join(details)})" if details else price_id

    def _goes_by_network(self, price_id: str) -> bool:
        price = self.terms.prices[price_id]
        used = (target.part for _name, target in self.scopes[price_id].uses(price.formula))
        return any(has_key(part.node, str(self.network)) for part in (price, *used))

    def net(self, price_id: str, row: int | None, day: date) -> Net:
        self._walk_chain(price_id, row, day)
        start = self.schedule.start(self.terms.prices[price_id])
        if day >= start:  # All days between two changes share one result.
            day = max(start, self.schedule.changes(price_id).latest(day) or start)
        return self._once((price_id, row, day), lambda: self._net(price_id, row, day))

    def input(self, price_id: str | None, row: int | None, name: Name, day: date) -> Input:
        """What `name` stands for in this price's formula at an adjustment on `day`."""
        target = self.scopes[price_id][name.name]
        if target.is_base:
            return base_input(target, row, day)
        if not name.previous:
            return self._value(price_id, row, target, day, day)
        if price_id is None:
            message = _("prev({name}) has a value only within a price.", name=target.id)
            raise missing(target.id, target.part.place, message)
        return self._previous(price_id, row, target, day)

    def _once(self, key: Hashable, compute: Callable[[], T]) -> T:
        if key not in self._results and key not in self._failures:
            try:
                self._results[key] = compute()
            except PreisblattError as problem:
                self._failures[key] = problem.findings
        if key in self._failures:
            raise PreisblattError(*self._failures[key])
        return self._results[key]  # type: ignore[return-value]

    # Net prices

    def _net(self, price_id: str, row: int | None, day: date) -> Net:
        price = self.terms.prices[price_id]
        adjusted = self.schedule.adjustments(price_id).latest(day)
        entry = self._stated(price, row, day, adjusted)
        try:
            computed = self._computed(price_id, row, day, adjusted)
        except PreisblattError as problem:
            if not entry:
                raise
            if not is_missing(problem):
                raise PreisblattError(
                    *(f for f in problem.findings if f.code != "missing-value")
                ) from None
            return Net(
                stated_figure(price, entry.value), entry.day, adjusted, "stated", stated=entry.value
            )
        if not entry:
            return computed
        return replace(
            confirm(self.label(price_id, row), price, computed, entry.value), since=entry.day
        )

    def _stated(
        self, price: Price, row: int | None, day: date, adjusted: date | None
    ) -> Entry[Stated] | None:
        """The stated price that still holds on `day`."""
        entry = price.line(row).stated.latest(day)
        if entry and entry.day == date.min:
            entry = replace(entry, day=self.schedule.start(price))
        return entry if entry and (adjusted or date.min) <= entry.day <= day else None

    def _computed(self, price_id: str, row: int | None, day: date, adjusted: date | None) -> Net:
        price = self.terms.prices[price_id]
        line, start = price.line(row), self.schedule.start(price)
        waiting = price.first_adjustment is not None and adjusted is None
        if price.formula and not waiting:
            adjusted = adjusted or start
            working = self._work(price_id, row, price.formula, price.round, adjusted)
            since = max(adjusted, price.valid_from or date.min) if price.adjusts else day
            return Net(
                working.stages[-1], since, adjusted, "formula", working, findings=working.findings
            )
        unstated = not line.stated or (not price.adjusts and not line.stated.latest(day))
        if waiting or (line.base and unstated and not price.first_adjustment):
            base = base_input(Target(price_id, price, is_base=True), row, day).figure
            assert base is not None
            since = max([start, *(d for d in line.base.days if d <= day)])
            return Net(padded(base, price.round[-1].places), since, None, "base")
        message = _(
            "{label} has no price for {day}. Add it under 'stated', or give a 'formula'.",
            label=self.label(price_id, row),
            day=day,
        )
        raise missing(price_id, line.at("stated"), message)

    def _work(
        self, price_id: str | None, row: int | None, formula: Formula, rounding: Rounding, day: date
    ) -> Working:
        inputs, now, before = {}, Findings(), Findings()
        for name in formula.names:
            with (before if name.previous else now).collect():
                inputs[name] = self.input(price_id, row, name, day)
        before.raise_errors()  # Of a broken chain, only its first break helps.
        now.raise_errors()
        exact = _evaluate(formula, {name: given.value for name, given in inputs.items()}, day)
        return Working(formula, inputs, exact, rounding, round_in_stages(exact, rounding))

    def _value(
        self, price_id: str | None, row: int | None, target: Target, day: date, scale_of: date
    ) -> Input:
        if isinstance(target.part, Price):
            return self._price_input(target, row if target.part.rows else None, day)
        symbol = target.part
        key = price_id, row, target.id, day, scale_of if len(symbol.base_year) > 1 else None
        return self._once(
            key, lambda: self._symbol_input(price_id, row, target, symbol, day, scale_of)
        )

    def _symbol_input(
        self,
        price_id: str | None,
        row: int | None,
        target: Target,
        symbol: Symbol,
        day: date,
        scale_of: date,
    ) -> Input:
        if not symbol.formula:
            return symbol_input(self.tariff, target, day, scale_of)
        working = self._work(price_id, row, symbol.formula, symbol.round, day)
        figure = working.stages[-1] if working.stages else None
        return Input(
            target,
            day,
            "formula",
            working.value,
            figure,
            None,
            working,
            working.provisional,
            working.findings,
        )

    def _price_input(self, target: Target, row: int | None, day: date) -> Input:
        price = self.terms.prices[target.id]
        if not price.applies(day):
            message = _(
                "{name} does not apply on {day}, but another formula needs it. State it as 0 for "
                "that time, in place of 'valid_from' or 'valid_until'.",
                name=target.id,
                day=day,
            )
            raise missing(target.id, price.place, message)
        net = self.net(target.id, row, day)
        return Input(
            target,
            day,
            "price",
            Fraction(net.figure),
            net.figure,
            provisional=net.provisional,
            findings=net.findings,
        )

    # Chains

    def _previous(self, price_id: str, row: int | None, target: Target, day: date) -> Input:
        price = self.terms.prices[price_id]
        start = self.schedule.start(price)
        before = self.schedule.adjustments(price_id).latest(day - DAY)
        is_price = isinstance(target.part, Price)
        if before is None and not is_price and target.part.base:
            return base_input(target, row, day)
        before = before or Calendar(yearly=map(Yearly, price.adjusts)).latest(day - DAY) or start
        averaged = isinstance(target.part, Symbol) and (target.part.window or target.part.means)
        if before < start < day and not averaged:
            before = start
        owner = target.id if is_price else price_id
        endless = self._looks_back(owner, target.part.formula) and before < self._chain_start(
            price_id
        )
        if before >= day or (
            endless and not (is_price and target.part is price and price.first_adjustment)
        ):
            message = _(
                "prev({name}) has no value at the adjustment on {day}, because the chain has no "
                "start. Give 'base' and 'first_adjustment', or state the first price.",
                name=target.id,
                day=day,
            )
            raise missing(price_id, price.at("formula"), message)
        return self._value(price_id, row, target, before, day)

    def _looks_back(self, price_id: str, formula: Formula | None) -> bool:
        key = "looks back", price_id, id(formula)
        return self._once(
            key, lambda: any(n.previous for n, _t in self.scopes[price_id].uses(formula))
        )

    def _chain_start(self, price_id: str) -> date:
        price = self.terms.prices[price_id]
        stated = [day for row in price.row_indices for day in price.line(row).stated.days[:1]]
        first = min([self.schedule.start(price), price.first_adjustment or date.max, *stated])
        return self.schedule.adjustments(price_id).latest(first) or first

    def _walk_chain(self, price_id: str, row: int | None, day: date) -> None:
        """Compute a chained price from its start on; recursion would run out of stack."""
        walked = self._walked.get((price_id, row), day)
        for adjustment in self.schedule.adjustments(price_id).between(walked, day):
            self._walked[price_id, row] = adjustment
            with suppress(PreisblattError):
                self.net(price_id, row, adjustment)


def _evaluate(formula: Formula, values: dict[Name, Fraction], day: date) -> Fraction:
    try:
        if abs(exact := evaluate(formula.root, values)) < _LARGEST:
            return exact
    except DivisionByZero as problem:
        message = _(
            "The formula divides by {divisor}, which is 0 on {day}. Correct that value.",
            divisor=as_text(problem.divisor),
            day=day,
        )
        raise fault("division-by-zero", formula.place, message) from None
    except OverflowError:
        pass
    message = _("On {day} the formula gives a number with too many digits.", day=day)
    raise fault("too-large", formula.place, message)
