"""What a price change means for one customer."""

from datetime import date
from decimal import Decimal
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

from preisblatt.approval.approved_view import without_unapproved
from preisblatt.checks.alternatives import require_an_alternative
from preisblatt.findings import Findings, PreisblattError, fault, with_yaml
from preisblatt.i18n import _, joined
from preisblatt.notices.customers.fields import column_of
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.forms import EnvelopeForm
from preisblatt.notices.letter.shape import (
    Basis,
    LetterShape,
    RowKey,
    ShownPrices,
    is_own_fee,
    shown_prices,
    with_assumptions,
)
from preisblatt.notices.letter.waiver import Waiver
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges
from preisblatt.pricing.costs.cost_causes import CostCauses, CostChange
from preisblatt.pricing.costs.customer_charges import MissingValue, applies
from preisblatt.pricing.costs.yearly_cost import YearCost, no_price_applies, year_cost
from preisblatt.pricing.exact import (
    difference,
    padded,
    percent_change,
    product,
    quotient,
    round_in_stages,
)
from preisblatt.pricing.history.changes import Change, changed_unit, changes_between
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.history.waivers import waived, without_waivers
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import DAY, Span
from preisblatt.steps.selection import Selection
from preisblatt.tariff.changes.clause_facts import (
    NOT_IN_EVERY_ARCHIVE,
    clause_of,
    owner_of,
)
from preisblatt.tariff.values.quantities import CONSUMPTION, LOAD, CustomerValues, Quantity

_NOTHING = Decimal(0)
_CAN_BE_ASSUMED = (LOAD.id, CONSUMPTION.id)


class CostImpact(NamedTuple):
    """A customer's yearly cost before and after the change, and their new instalment."""

    values: CustomerValues
    old: YearCost
    new: YearCost
    change: CostChange
    percent: Decimal | None
    instalment: Decimal | None
    saving: Decimal  # by waivers, in a year and gross

    def completed(self, shape: LetterShape, customer: Customer) -> LetterShape:
        """The shape with what depends on these figures."""
        changes = self.instalment != customer.instalment
        differs = bool(self.saving) and self.change.by_waivers != self.saving.copy_negate()
        return shape._replace(
            causes=tuple(self.change.causes), instalment_changes=changes, saves_otherwise=differs
        )


class _NetworkPrices(NamedTuple):
    """One network's prices on both sides of the change."""

    old: list[PriceCharges]
    new: list[PriceCharges]
    either: list[PriceCharges]  # After an amendment, the old ones stand apart.
    changed_fees: list[Quote]
    causes: CostCauses
    waivers: dict[RowKey, Waiver]
    by_clause: list[PriceCharges]  # the new prices without the waivers


class PriceChange:
    """The step from one period to the next, for all customers."""

    def __init__(self, pricer: Pricer, before: Period, after: Period) -> None:
        self.pricer = pricer
        self.before = before
        self.after = after
        self.changes = changes_between(pricer, before, after)
        self._by_clause = without_waivers(pricer, after)
        self._networks = {key: self._prices_in(key) for key in after.calculators}
        self._prices = [
            charges.price
            for prices in self._networks.values()
            for charges in (*prices.old, *prices.new)
        ]
        self.criteria_used = {entry.id for price in self._prices for entry in price.criteria}

    def _prices_in(self, network: str | None) -> _NetworkPrices:
        old = compile_charges(self.before.in_network(network))
        new = compile_charges(self.after.in_network(network))
        either = {price.id: price for price in (new if self.after.amendment else (*old, *new))}
        changes = [change for change in self.changes if change.quote.network == network]
        fees = [change.quote for change in changes if change.moved and change.quote.unit.is_one_off]
        fees = list(dict.fromkeys(fees))
        unwaived = {quote.key: quote for quote in self._by_clause.in_network(network)}
        waivers = {
            (quote.id, quote.row): Waiver(unwaived[quote.key], quote, self._last_day(quote))
            for quote in self.after.in_network(network)
            if waived(quote) and not quote.unit.is_one_off
        }
        by_clause = compile_charges(list(unwaived.values())) if waivers else new
        return _NetworkPrices(
            old, new, list(either.values()), fees, CostCauses(changes), waivers, by_clause
        )

    def _last_day(self, quote: Quote) -> date | None:
        """Of a stated price, as far as that may be told."""
        start = self.after.start
        pricer = without_unapproved(self.pricer, start)
        changes = pricer.on(start).calculators[quote.network].schedule.changes(quote.id)
        days = filter(None, (changes.following(start), pricer.amendments.following(start)))
        return min((day - DAY for day in days), default=None)

    @cached_property
    def digests(self) -> tuple[str, str]:
        """What a run notes of the old and new prices and terms, to know outdated letters by.

        The second is that of version 0.1.0, for which the order of the prices counted too.
        """
        return self._digest(is_sorted=True), self._digest(is_sorted=False)

    def _digest(self, is_sorted: bool) -> str:
        facts = []
        for period in (self.before, self.after):
            by_key = sorted(period.quotes, key=lambda quote: str(quote.key))
            for quote in by_key if is_sorted else period.quotes:
                clause = clause_of(period.calculators[quote.network].terms, quote.id, period.start)
                terms = sorted(
                    (f"{owner_of(quote.network, quote.id)} {key}", text)
                    for key, text in clause.items()
                    if key not in NOT_IN_EVERY_ARCHIVE
                )
                facts.append(f"{quote.key} {quote.net.figure} {quote.gross} {terms}")
        return sha256("\n".join(facts).encode()).hexdigest()

    def first_day_of_sheet(self, network: str | None) -> date:
        """A network keeps its earlier sheet where only the others' prices change."""
        return Pricer(self.pricer.tariff.only(network)).start_on(self.after.start)

    def needed_columns(self) -> list[str]:
        """The columns without which no customer has a cost."""
        columns = ["Netz"] if len(self._networks) > 1 else []
        for price in self._prices:
            # Behind a condition, a value is needed of some customers only.
            needed = price.criteria
            if price.when:
                needed = [price.when[0].criterion] if len(price.when) == 1 else []
            for criterion in needed:
                if criterion.default is None and criterion.id not in _CAN_BE_ASSUMED:
                    columns.append(column_of(criterion))
        return list(dict.fromkeys(columns))

    def shape_of(self, customer: Customer, form: EnvelopeForm) -> LetterShape:
        """The kind of letter that this customer gets. Raises if the tariff gives them no cost."""
        network = self._network(customer.network)
        prices = self._networks[network]
        earlier = prices.old if self.after.amendment else None
        shown, basis = _shown(prices.either, earlier, customer.values)
        values = with_assumptions(customer.values, basis)
        for side, period in ((prices.old, self.before), (prices.new, self.after)):
            _require_a_price(side, values)
            require_an_alternative(side, values, period.terms_in(network))
        fees = [fee for fee in prices.changed_fees if is_own_fee(fee, customer.values, basis)]
        # A print service has blank paper.
        is_printed_here = not customer.email and not form.limit
        return LetterShape(
            network=network,
            shown=shown,
            fees=tuple((fee.id, fee.row) for fee in fees),
            basis=basis,
            has_instalment=customer.instalment is not None,
            names_contract=bool(customer.contract or customer.delivery_point),
            address_lines=customer.address.room,
            preprinted=bool(self.pricer.terms.branding.paper and is_printed_here),
            instalments_a_year=customer.instalments_a_year,
        )

    def old_cost(self, customer: Customer, shape: LetterShape) -> YearCost:
        values = with_assumptions(customer.values, shape.basis)
        return year_cost(self._networks[shape.network].old, values)

    def impact_on(self, customer: Customer, shape: LetterShape) -> CostImpact:
        values = with_assumptions(customer.values, shape.basis)
        prices = self._networks[shape.network]
        old, new = year_cost(prices.old, values), year_cost(prices.new, values)
        instalment = None
        if customer.instalment is not None:
            instalment = padded(self._new_instalment(customer.instalment, old.gross, new.gross), 2)
        saving = _NOTHING
        if self.waivers_in(shape):
            saving = max(difference(year_cost(prices.by_clause, values).gross, new.gross), _NOTHING)
        change = prices.causes.between(old, new, saving)
        percent = percent_change(new.gross, old.gross)
        return CostImpact(values, old, new, change, percent, instalment, saving)

    def waivers_in(self, shape: LetterShape) -> tuple[Waiver, ...]:
        """The customer's prices that are below the clause's."""
        waivers = self._networks[shape.network].waivers
        return tuple(waivers[row] for row in shape.shown.rows if row in waivers) if waivers else ()

    def _new_instalment(self, instalment: Decimal, old_cost: Decimal, new_cost: Decimal) -> Decimal:
        """It moves by the percentage of the price change (§ 25 (2) AVBFernwärmeV)."""
        if old_cost <= 0 or new_cost == old_cost:
            return instalment
        exact = quotient(product(instalment, new_cost), old_cost)
        rounded = round_in_stages(exact, self.pricer.terms.notices.instalment_round)[-1]
        # Coarse rounding must not move it against the prices.
        return max(rounded, instalment) if new_cost > old_cost else min(rounded, instalment)

    def changes_in(self, shape: LetterShape) -> list[Change]:
        """The customer's own prices, and the fees that change."""
        new_rows, earlier = shape.shown.rows, shape.shown.earlier_rows
        old_rows = new_rows if earlier is None else earlier
        sides = [
            (change, _is_among(change.former, old_rows), _is_among(change.new, new_rows))
            for change in self.changes
            if change.quote.network == shape.network
        ]
        # Where limits have moved, a figure stands in several changes. It is shown once by itself,
        # unless the customer has both sides of one.
        shown = {q for c, paid, pays in sides if paid and pays for q in (c.former, c.new)}
        own = []
        for change, paid, pays in sides:
            if (paid and pays) or _is_among(change.quote, shape.fees):
                own.append(change)
            elif (paid or pays) and (quote := change.former if paid else change.new) not in shown:
                shown.add(quote)
                own.append(Change(quote, None) if paid else Change(None, quote))
        return own

    def _network(self, text: str) -> str | None:
        tariff = self.pricer.tariff
        if not tariff.terms.networks or (not text and len(tariff.networks) == 1):
            return next(iter(tariff.networks))
        if not text:
            message = _("network-cell-empty", ids=", ".join(tariff.terms.networks))
            raise fault("bad-row", tariff.place, message)
        return tariff.network_id(text)


def _require_a_price(prices: list[PriceCharges], values: CustomerValues) -> None:
    """Else the letter would give a yearly cost of nothing."""
    if prices and not any(applies(price, values) for price in prices):
        raise no_price_applies(prices)


def _is_among(quote: Quote | None, rows: tuple[RowKey, ...]) -> bool:
    return quote is not None and (quote.id, quote.row) in rows


def _shown(
    prices: list[PriceCharges], earlier: list[PriceCharges] | None, own: CustomerValues
) -> tuple[ShownPrices, Basis]:
    """The letter's prices by the customer's own values, or else with kW and kWh assumed."""

    def on(basis: Basis) -> tuple[ShownPrices, Basis]:
        shown = shown_prices(prices, own, basis)
        if earlier is not None:
            shown = shown._replace(earlier_rows=shown_prices(earlier, own, basis).rows)
        return shown, basis

    try:
        return on("own")
    except MissingValue as problem:
        used = (entry for charges in prices for entry in charges.price.criteria)
        # An assumed total would contradict the customer's own parts of it.
        has_parts = any(isinstance(entry, Quantity) and entry.part_of for entry in used)
        if has_parts or problem.findings[0].subject not in _CAN_BE_ASSUMED:
            raise
    return on("own_load" if own.get(LOAD.id) else "standard")


def price_change(selection: Selection) -> PriceChange:
    """The change on the selected day. Raises if neither a price nor the terms change then."""
    pricer, after = selection.pricer, selection.period
    before = pricer.before(after)
    if not before and after.start == selection.on:
        raise _no_earlier_prices(after)
    if before and after.start == selection.on:
        Findings(before.findings).raise_errors()
        _require_same_units(before, after)
        change = PriceChange(pricer, before, after)
        if after.amendment or any(price.is_worth_a_letter for price in change.changes):
            return change
    days = [str(day) for day in pricer.starts(selection.on)[1:]][-6:]
    message = _("no-change-on-day", day=selection.on)
    if days:
        message += _("latest-periods-start", days=", ".join(days))
    raise fault("not-valid", pricer.terms.at("valid_from"), message)


def _no_earlier_prices(first: Period) -> PreisblattError:
    since = Span.of(first.start.year - 1, first.start.month).start
    message = _("first-day-has-no-earlier-price", day=first.start)
    price_id = next(iter(first.terms.prices))
    stated = joined([f"      {since}: <", _("previous-net-price"), ">"], "")
    lines = [f"valid_from: {since}", "prices:", f"  {price_id}:", "    stated:"]
    return fault("not-valid", first.terms.at("valid_from"), with_yaml(message, [*lines, stated]))


def _require_same_units(before: Period, after: Period) -> None:
    """A list has one figure for a customer's quantity, which must serve both yearly costs."""
    if old := changed_unit(before, after):
        message = _("quantity-changes-unit", id=old.id, unit=old.unit)
        raise fault("bad-value", after.terms.at("quantities"), message)
