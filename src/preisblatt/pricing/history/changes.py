"""How each price differs from the period before."""

from dataclasses import dataclass, replace
from decimal import Decimal

from preisblatt.findings import PreisblattError
from preisblatt.pricing.exact import convert, difference, percent_change, total
from preisblatt.pricing.history.causes import (
    Causes,
    causes_of_change,
    moved_by_one_price,
    moved_inputs,
)
from preisblatt.pricing.history.counterparts import charging_of, counterparts, limits
from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.pricing.history.waivers import waived
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import DAY
from preisblatt.tariff.values.conditions import can_both_hold
from preisblatt.tariff.values.quantities import Quantity


@dataclass(frozen=True)
class Change:
    """One figure of the price table, before and after a day.

    `old` is None for a price that starts, `new` for one that ends.
    """

    old: Quote | None
    new: Quote | None
    causes: Causes | None = None
    is_further: bool = False  # Some of the new figure's customers had this old one, others not.
    unconverted: Quote | None = None  # the old figure, where `old` has been put in the new unit

    @property
    def quote(self) -> Quote:
        quote = self.new or self.old
        assert quote
        return quote

    @property
    def former(self) -> Quote | None:
        """The old figure with its own price and row."""
        return self.unconverted or self.old

    @property
    def difference(self) -> Decimal:
        """New less old net price; a price that does not apply counts as 0."""
        old = self.old.net.figure if self.old else Decimal(0)
        new = self.new.net.figure if self.new else Decimal(0)
        return difference(new, old)

    @property
    def percent(self) -> Decimal | None:
        if not self.old or not self.new:
            return None
        return percent_change(self.new.net.figure, self.old.net.figure)

    @property
    def fuel_share(self) -> Decimal | None:
        return self.causes.fuel_share if self.causes else None

    @property
    def has_fuel_share(self) -> bool:
        """Where another price has moved this one, a share of nothing may hide that price's fuel."""
        if not self.needs_explaining or not self.causes or self.fuel_share is None:
            return False
        if self.is_following_credit:
            return False
        return bool(self.fuel_share) or all(part.new.symbol for part in self.causes.contributions)

    @property
    def is_following_credit(self) -> bool:
        """Whether it is a bonus that has moved only because the prices in its formula have."""
        if not (self.old and self.new and self.causes) or self.new.net.figure >= 0:
            return False
        moved = [] if self.causes.other else moved_inputs(self.old, self.new)
        return bool(moved) and all(pair.new.origin == "price" for pair in moved)

    @property
    def moved(self) -> bool:
        if not self.old or not self.new:
            return True
        figures = [(quote.net.figure, quote.gross) for quote in (self.old, self.new)]
        return figures[0] != figures[1] or self.has_other_limits

    @property
    def is_worth_a_letter(self) -> bool:
        """So is a price that stays because its rise is waived."""
        return self.moved or waived(self.new) > waived(self.old)

    @property
    def has_other_limits(self) -> bool:
        """Whether the step, zone or condition now begins or ends elsewhere."""
        if not (old := self.former) or not self.new:
            return False
        return limits(old.price, old.row) != limits(self.new.price, self.new.row)

    @property
    def has_new_vat_by_law(self) -> bool:
        """Whether the rate has changed, although the price is taxed as before."""
        old, new = self.old, self.new
        return bool(old and new and old.vat != new.vat and old.price.vat == new.price.vat)

    @property
    def is_charged_otherwise(self) -> bool:
        """Whether the same figure would cost a customer more or less than before."""
        return bool(self.old and self.new and charging_of(self.old) != charging_of(self.new))

    @property
    def needs_explaining(self) -> bool:
        """Whether it moved, or a new clause has offset what the old one would have done."""
        return self.moved or bool(self.causes and self.causes.amendment)


def changes_between(pricer: Pricer, before: Period, after: Period) -> list[Change]:
    """One entry for every figure whose state is known on both sides, moved or not.

    A figure that an amendment gives to other customers or another unit ends, and a new one starts.
    Where it only moves limits, there is an entry for each old row that a new one overlaps.
    """
    old = {quote.key: quote for quote in before.quotes}
    changes = []
    for quote in after.quotes:
        rows = _counterparts(quote, before)
        if not rows:
            changes.append(Change(None, quote))
        for row in rows:
            if previous := old.get((quote.id, quote.network, row)):
                change = compare(after.calculators[quote.network], previous, quote)
                changes.append(change if row == rows[0] else replace(change, is_further=True))
        changes += [
            Change(own, quote, is_further=True) for own in _former_alternatives(quote, before)
        ]
    changes += [Change(quote, None) for quote in before.quotes if not _counterparts(quote, after)]
    order = {price_id: index for index, price_id in enumerate(pricer.price_ids)}
    return sorted(changes, key=lambda c: (order[c.quote.id], c.new is None))


def _former_alternatives(quote: Quote, before: Period) -> list[Quote]:
    """The other prices of its name, from which new limits have moved customers to this one."""
    price, earlier = quote.price, before.terms_in(quote.network).prices.get(quote.id)
    if not earlier or earlier is price or not price.when:
        return []
    return [
        old
        for old in before.in_network(quote.network)
        if (old.price.name, old.unit.text) == (price.name, quote.unit.text)
        and not can_both_hold(old.price.when, earlier.when)
        and can_both_hold(old.price.payers(old.row), price.payers(quote.row))
    ]


def changed_unit(before: Period, after: Period) -> Quantity | None:
    """A quantity that an amendment measures in another unit, if any.

    One figure of a customer's then cannot serve for the costs of both periods.
    """
    for old in before.terms.criteria.quantities:
        new = after.terms.criteria.find(old.id)
        if new and not (isinstance(new, Quantity) and new.unit == old.unit):
            return old
    return None


def _counterparts(quote: Quote, period: Period) -> list[int | None]:
    """The rows, if any, that stand for the quote's figure in another period."""
    price = period.terms_in(quote.network).prices.get(quote.id)
    if not price or not price.applies(period.start):
        return []
    return counterparts(quote.price, quote.row, price)


def fuel_share(calculator: PriceCalculator, quote: Quote) -> Decimal | None:
    """The fuel's share in the change that led to the quote's net price."""
    since = quote.net.since
    then, earlier = calculator.in_force_on(since), calculator.in_force_on(since - DAY)
    new = quote if then is calculator else quote_or_none(then, quote.id, quote.row, since)
    price = earlier.terms.prices.get(quote.id)
    if not new or not price:
        return None
    rows = [new.row] if price is new.price else price.rows_like(new.price, new.row)
    old = quote_or_none(earlier, quote.id, rows[0], since - DAY) if rows else None
    return compare(then, old, new).fuel_share


def compare(calculator: PriceCalculator, old: Quote | None, new: Quote) -> Change:
    """The change from `old` to `new`, with its causes where the formula and inputs tell them."""
    if not old:
        return Change(old, new)
    if old.price.amended_on != new.price.amended_on:
        change = _across_amendment(calculator.in_force_on(new.price.amended_on - DAY), old, new)
        return change if change.old is old else replace(change, unconverted=old)
    return Change(old, new, _causes(calculator, old, new))


def _causes(calculator: PriceCalculator, old: Quote, new: Quote) -> Causes | None:
    if not new.net.working or old.net.adjusted == new.net.adjusted:
        return None
    try:
        return causes_of_change(calculator, old, new, new.net.working)
    except (PreisblattError, ArithmeticError):  # The previous inputs are not known.
        return None


def _across_amendment(earlier: PriceCalculator, old: Quote, new: Quote) -> Change:
    """The change as the old clause would have made it, and the new clause's part as the rest."""

    def in_new_unit(figure: Decimal) -> Decimal:
        return figure if old.unit.text == new.unit.text else convert(figure, old.unit, new.unit)

    comparable = old
    if old.unit.text != new.unit.text:
        unrounded = old.net.unrounded and old.net.unrounded * old.unit.euros / new.unit.euros
        net = replace(old.net, figure=in_new_unit(old.net.figure), unrounded=unrounded)
        comparable = replace(
            old, price=new.price, row=new.row, net=net, gross=in_new_unit(old.gross)
        )
    if not old.price.formula and not new.price.formula:
        return Change(comparable, new)
    continued = quote_or_none(earlier, old.id, old.row, new.price.amended_on)
    if any(quote and quote.net.takes_a_departing_price for quote in (new, continued)):
        # The rest would hold another price's waiver, and credit it to the new clause.
        return Change(comparable, new, moved_by_one_price(old, new) if comparable is old else None)
    causes = _under_old_clause(earlier, old, continued) if continued else None
    if not continued or not causes:
        whole = difference(new.net.figure, comparable.net.figure)
        return Change(
            comparable, new, replace(Causes.without_inputs(), amendment=whole, is_split=False)
        )
    causes = causes.scaled(in_new_unit)
    rest = difference(new.net.figure, in_new_unit(continued.net.figure))
    clauses = difference(new.net.by_clause, in_new_unit(continued.net.by_clause))
    other = total([causes.other, difference(rest, clauses)])
    return Change(comparable, new, replace(causes, amendment=clauses, other=other))


def _under_old_clause(earlier: PriceCalculator, old: Quote, continued: Quote) -> Causes | None:
    if continued.lacks_inputs:
        return None
    if not continued.net.working or old.net.adjusted == continued.net.adjusted:
        return Causes.without_inputs(other=difference(continued.net.figure, old.net.figure))
    return _causes(earlier, old, continued)
