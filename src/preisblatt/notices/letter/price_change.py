"""What a price change means for one customer."""

from datetime import date
from decimal import Decimal
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

from preisblatt.approval.approved_view import without_unapproved
from preisblatt.findings import Findings, PreisblattError, fault, with_yaml
from preisblatt.i18n import _, joined
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.forms import EnvelopeForm
from preisblatt.notices.letter.prices_compared import PricesCompared
from preisblatt.notices.letter.shape import (
    LetterShape,
    RowKey,
    is_own_fee,
    with_assumptions,
)
from preisblatt.notices.letter.waiver import Waiver
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges
from preisblatt.pricing.costs.cost_causes import CostCauses, CostChange
from preisblatt.pricing.costs.yearly_cost import YearCost, year_cost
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
from preisblatt.steps.contracts import for_contract
from preisblatt.steps.selection import Selection, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.changes.clause_facts import (
    NOT_IN_EVERY_ARCHIVE,
    clause_of,
    owner_of,
)
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.values.quantities import CustomerValues

_NOTHING = Decimal(0)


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
    """What changes in one network."""

    changed_fees: list[Quote]
    causes: CostCauses
    waivers: dict[RowKey, Waiver]
    by_clause: list[PriceCharges]  # the new prices without the waivers


class PriceChange(PricesCompared):
    """The step from one period to the next, for all customers."""

    def __init__(self, pricer: Pricer, before: Period, after: Period) -> None:
        super().__init__(pricer, before, after)
        self.changes = changes_between(pricer, before, after)
        self._by_clause = without_waivers(pricer, after)
        self._networks = {key: self._prices_in(key) for key in after.calculators}

    def _prices_in(self, network: str | None) -> _NetworkPrices:
        changes = [change for change in self.changes if change.quote.network == network]
        fees = [change.quote for change in changes if change.moved and change.quote.unit.is_one_off]
        fees = list(dict.fromkeys(fees))
        unwaived = {quote.key: quote for quote in self._by_clause.in_network(network)}
        waivers = {
            (quote.id, quote.row): Waiver(unwaived[quote.key], quote, self._last_day(quote))
            for quote in self.after.in_network(network)
            if waived(quote) and not quote.unit.is_one_off
        }
        by_clause = compile_charges(list(unwaived.values())) if waivers else []
        return _NetworkPrices(fees, CostCauses(changes), waivers, by_clause)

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
        facts += self.pricer.tariff.contract_lines(self.after.start)
        return sha256("\n".join(facts).encode()).hexdigest()

    def first_day_of_sheet(self, network: str | None) -> date:
        """A network keeps its earlier sheet where only the others' prices change."""
        return Pricer(self.pricer.tariff.only(network)).start_on(self.after.start)

    def shape_of(self, customer: Customer, form: EnvelopeForm) -> LetterShape:
        """The kind of letter that this customer gets. Raises if the tariff gives them no cost."""
        network = self.network_of(customer.network)
        shown, basis = self.prices_paid(network, customer.values)
        self.require_prices(network, with_assumptions(customer.values, basis))
        changed_fees = self._networks[network].changed_fees
        fees = [fee for fee in changed_fees if is_own_fee(fee, customer.values, basis)]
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
            contract=contract.number if (contract := self.pricer.tariff.contract) else None,
        )

    def old_cost(self, customer: Customer, shape: LetterShape) -> YearCost:
        values = with_assumptions(customer.values, shape.basis)
        return year_cost(self.charges[shape.network].old, values)

    def impact_on(self, customer: Customer, shape: LetterShape) -> CostImpact:
        values = with_assumptions(customer.values, shape.basis)
        charges, prices = self.charges[shape.network], self._networks[shape.network]
        old, new = year_cost(charges.old, values), year_cost(charges.new, values)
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


def _is_among(quote: Quote | None, rows: tuple[RowKey, ...]) -> bool:
    return quote is not None and (quote.id, quote.row) in rows


def price_change(selection: Selection) -> PriceChange:
    """The change on the selected day. Raises if neither a price nor the terms change then."""
    pricer, after = selection.pricer, selection.period
    before = pricer.before(after)
    if not before and after.start == selection.on:
        raise no_earlier_prices(after)
    if before and after.start == selection.on:
        Findings(before.findings).raise_errors()
        require_same_units(before, after)
        change = PriceChange(pricer, before, after)
        if after.amendment or any(price.is_worth_a_letter for price in change.changes):
            return change
    days = [str(day) for day in pricer.starts(selection.on)[1:]][-6:]
    message = _("no-change-on-day", day=selection.on)
    if days:
        message += _("latest-periods-start", days=", ".join(days))
    raise fault("not-valid", pricer.terms.at("valid_from"), message)


def no_earlier_prices(first: Period) -> PreisblattError:
    since = Span.of(first.start.year - 1, first.start.month).start
    message = _("first-day-has-no-earlier-price", day=first.start)
    price_id = next(iter(first.terms.prices))
    stated = joined([f"      {since}: <", _("previous-net-price"), ">"], "")
    lines = [f"valid_from: {since}", "prices:", f"  {price_id}:", "    stated:"]
    return fault("not-valid", first.terms.at("valid_from"), with_yaml(message, [*lines, stated]))


def require_same_units(before: Period, after: Period) -> None:
    """A list has one figure for a customer's quantity, which must serve both yearly costs."""
    if old := changed_unit(before, after):
        message = _("quantity-changes-unit", id=old.id, unit=old.unit)
        raise fault("bad-value", after.terms.at("quantities"), message)


def require_earlier_price(own: LoadedTariff, day: date) -> None:
    """Of a special contract's tariff."""
    if own.contract and own.terms.valid_from >= day:
        facts = {"number": own.contract.number, "first": own.terms.valid_from, "day": day}
        raise fault("not-valid", own.contract.place, _("contract-has-no-earlier-price", **facts))


def change_for_contract(tariff: LoadedTariff, number: str, day: date) -> PriceChange:
    """Raises unless a letter and a sheet can be made of it."""
    own = for_contract(tariff, number)
    require_earlier_price(own, day)
    selection = select_period(Pricer(own), day)
    checked_sheet(selection)
    pricer, after = selection.pricer, selection.period
    if after.start != day or not (before := pricer.before(after)):
        raise fault("not-valid", own.place, _("contract-does-not-change", number=number, day=day))
    Findings(before.findings).raise_errors()
    return PriceChange(pricer, before, after)
