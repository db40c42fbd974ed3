"""The prices on both sides of a change, and what a customer list must give for them."""

from typing import NamedTuple

from preisblatt.checks.alternatives import require_an_alternative
from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.notices.customers.fields import CONTRACT, column_of
from preisblatt.notices.letter.shape import Basis, ShownPrices, shown_prices
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges
from preisblatt.pricing.costs.customer_charges import MissingValue, applies
from preisblatt.pricing.costs.yearly_cost import no_price_applies
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.tariff.values.quantities import CONSUMPTION, LOAD, CustomerValues, Quantity

_CAN_BE_ASSUMED = (LOAD.id, CONSUMPTION.id)


class OldAndNew(NamedTuple):
    """One network's recurring prices."""

    old: list[PriceCharges]
    new: list[PriceCharges]
    either: list[PriceCharges]  # After an amendment, the old ones stand apart.


class PricesCompared:
    """Two periods that follow each other. Letters and forecasts price customers by it alike."""

    def __init__(self, pricer: Pricer, before: Period, after: Period) -> None:
        self.pricer = pricer
        self.before = before
        self.after = after
        self.charges = {key: self._charges_in(key) for key in after.calculators}
        self._prices = [
            charges.price for own in self.charges.values() for charges in (*own.old, *own.new)
        ]
        self.criteria_used = {entry.id for price in self._prices for entry in price.criteria}

    def _charges_in(self, network: str | None) -> OldAndNew:
        old = compile_charges(self.before.in_network(network))
        new = compile_charges(self.after.in_network(network))
        either = {price.id: price for price in (new if self.after.amendment else (*old, *new))}
        return OldAndNew(old, new, list(either.values()))

    def needed_columns(self) -> list[str]:
        """The columns without which no customer has a cost."""
        columns = ["Netz"] if len(self.charges) > 1 else []
        if self.pricer.tariff.contracts_by(self.after.start):
            columns.append(CONTRACT)  # Without it, special contracts would get the usual prices.
        for price in self._prices:
            # Behind a condition, a value is needed of some customers only.
            needed = price.criteria
            if price.when:
                needed = [price.when[0].criterion] if len(price.when) == 1 else []
            for criterion in needed:
                if criterion.default is None and criterion.id not in _CAN_BE_ASSUMED:
                    columns.append(column_of(criterion))
        return list(dict.fromkeys(columns))

    def network_of(self, cell: str) -> str | None:
        tariff = self.pricer.tariff
        if not tariff.terms.networks or (not cell and len(tariff.networks) == 1):
            return next(iter(tariff.networks))
        if not cell:
            message = _("network-cell-empty", ids=", ".join(tariff.terms.networks))
            raise fault("bad-row", tariff.place, message)
        return tariff.network_id(cell)

    def prices_paid(self, network: str | None, own: CustomerValues) -> tuple[ShownPrices, Basis]:
        """A customer's prices by their own values, or else with kW and kWh assumed."""
        prices = self.charges[network]

        def on(basis: Basis) -> tuple[ShownPrices, Basis]:
            shown = shown_prices(prices.either, own, basis)
            if self.after.amendment:
                shown = shown._replace(earlier_rows=shown_prices(prices.old, own, basis).rows)
            return shown, basis

        try:
            return on("own")
        except MissingValue as problem:
            used = (entry for charges in prices.either for entry in charges.price.criteria)
            # An assumed total would contradict the customer's own parts of it.
            has_parts = any(isinstance(entry, Quantity) and entry.part_of for entry in used)
            if has_parts or problem.findings[0].subject not in _CAN_BE_ASSUMED:
                raise
        return on("own_load" if own.get(LOAD.id) else "standard")

    def require_prices(self, network: str | None, values: CustomerValues) -> None:
        """Else the customer would have a yearly cost of nothing, or lack a part of it."""
        own = self.charges[network]
        for prices, period in ((own.old, self.before), (own.new, self.after)):
            if prices and not any(applies(price, values) for price in prices):
                raise no_price_applies(prices)
            require_an_alternative(prices, values, period.terms_in(network))
