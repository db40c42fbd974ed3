"""The prices of one network under one edition of the terms."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from preisblatt.findings import PreisblattError
from preisblatt.i18n import Message, _, joined
from preisblatt.pricing.exact import padded, round_to, with_vat
from preisblatt.pricing.prices.adjustment_schedule import AdjustmentSchedule
from preisblatt.pricing.prices.formula_inputs import InputResolver
from preisblatt.pricing.prices.result_cache import ResultCache
from preisblatt.pricing.prices.stated_prices import (
    GrossPrices,
    agreed_gross,
    confirm,
    stated_net,
    unconfirmed,
)
from preisblatt.pricing.prices.statutory import vat_rate
from preisblatt.pricing.prices.symbol_values import base_input, is_missing, missing
from preisblatt.pricing.prices.trace import FailedLookup, FormulaInput, NetPrice, Quote
from preisblatt.reading.dates import DAY
from preisblatt.reading.yaml_tree import has_key
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Target
from preisblatt.tariff.values.dated import DatedValue
from preisblatt.tariff.values.rounding import places_of
from preisblatt.tariff.values.stated_price import StatedPrice


class PriceCalculator:
    """The prices of one network under one edition. `others` has those of all editions.

    It remembers each result and each failure, so a chain of adjustments is walked once.
    """

    def __init__(
        self,
        tariff: LoadedTariff,
        edition: Edition,
        network: str | None,
        others: Mapping[Edition, Mapping[str | None, "PriceCalculator"]],
    ) -> None:
        self.tariff = tariff
        self.edition = edition
        self.network = network
        self.terms = edition.networks[network]
        self.schedule = AdjustmentSchedule(tariff, self.terms)
        self.failed_lookups: list[FailedLookup] = []  # so far; they tell what to ask the user for
        self.values_used: list[FormulaInput] = []  # so far; they are what an extract keeps
        self._others = others
        self._nets: ResultCache[NetPrice] = ResultCache()
        self._resolvers: dict[tuple[str | None, int | None], InputResolver] = {}
        self._chain_known_until: dict[tuple[str, int | None], date] = {}
        self._add_resolver(None, None)  # for symbols in a text that belongs to no price
        for name, price in self.terms.prices.items():
            is_chained = self.terms.scope(name).looks_back(price.formula)
            for row in price.row_indices:
                self._add_resolver(name, row)
                if is_chained:
                    self._chain_known_until[name, row] = self.schedule.chain_start(name) - DAY

    def _add_resolver(self, price_id: str | None, row: int | None) -> None:
        self._resolvers[price_id, row] = InputResolver(self, self.terms.scope(price_id), row)

    def in_force_on(self, day: date) -> "PriceCalculator":
        """This network's calculator for the edition that applies on `day`."""
        return self._others[self.tariff.edition_on(day)][self.network]

    def quote(self, price_id: str, row: int | None, day: date) -> Quote:
        """One figure of the price table on `day`, net and gross."""
        price = self.terms.prices[price_id]
        net, rate = self.net(price_id, row, day), vat_rate(price, day)
        gross = self._gross_prices(price, net)
        quote = Quote(
            price_id, price, self.network, row, net, rate, gross.at(rate), gross.basis, net.findings
        )
        if (agreed := agreed_gross(price, net)) is not None:
            return replace(quote, gross=agreed, gross_basis=None)
        if not net.stated or net.stated.gross is None:
            return quote
        stated_rate = vat_rate(price, net.since)
        if mismatch := gross.mismatch(self.label(price_id, row), net.stated, stated_rate):
            return replace(quote, findings=(*net.findings, mismatch))
        figure = padded(net.stated.gross, min(2, places_of(net.figure)))
        if net.findings or rate != stated_rate or places_of(figure) < places_of(net.figure):
            return quote
        follows_from_net = figure == round_to(with_vat(gross.basis, rate), places_of(figure))
        return replace(quote, gross=figure, gross_basis=gross.basis if follows_from_net else None)

    def _gross_prices(self, price: PriceDefinition, net: NetPrice) -> GrossPrices:
        return GrossPrices(price, net, self.terms.gross_from == "exact_net")

    def label(self, price_id: str, row: int | None) -> Message:
        """How a message names one figure. One that all networks share is reported once."""
        price, details = self.terms.prices[price_id], []
        if self.network and self._goes_by_network(price_id):
            name = self.terms.networks[self.network].name
            details.append(_("id-or-name", id=self.network, name=name))
        if row is not None:
            details.append(joined([price.rows[row].label or _("row-number", n=row + 1)]))
        own = _("id-or-name", id=price_id, name=price.name)
        return joined([own, " (", joined(details, ", "), ")"], "") if details else own

    def _goes_by_network(self, price_id: str) -> bool:
        price = self.terms.prices[price_id]
        used = (target.definition for _name, target in self.terms.uses(price_id))
        return any(has_key(definition.node, str(self.network)) for definition in (price, *used))

    def net(self, price_id: str, row: int | None, day: date) -> NetPrice:
        """The net price that is charged on `day`."""
        self._walk_chain(price_id, row, day)
        start = self.schedule.start(self.terms.prices[price_id])
        if day >= start:  # All days between two changes share one result.
            day = max(start, self.schedule.changes(price_id).latest(day) or start)
        return self._nets.get((price_id, row, day), lambda: self._net(price_id, row, day))

    def _net_or_none(self, price_id: str, row: int | None, day: date) -> NetPrice | None:
        try:
            return self.net(price_id, row, day)
        except PreisblattError:
            return None

    def net_for_others(self, price_id: str, row: int | None, day: date) -> NetPrice:
        """What a price stands for in another's adjustment on `day`.

        If it was amended since, that is its new clause with the index values of that day.
        """
        price = self.terms.prices[price_id]
        net = self.net(price_id, row, max(day, price.amended_on))
        has_newer_inputs = (
            net.origin == "formula" and not net.stated and (net.adjusted or day) > day
        )
        if price.formula and has_newer_inputs and (price_id, row) not in self._chain_known_until:
            return self._by_formula_or_none(price_id, price.formula, row, day) or net
        return net

    def input(self, price_id: str | None, row: int | None, name: Name, day: date) -> FormulaInput:
        """What `name` stands for in this price's formula at an adjustment on `day`."""
        return self._resolvers[price_id, row].input(name, day)

    def input_or_none(
        self, price_id: str | None, row: int | None, name: Name, day: date
    ) -> FormulaInput | None:
        """The input, if the tariff knows it."""
        try:
            return self.input(price_id, row, name, day)
        except PreisblattError:
            return None

    def _net(self, price_id: str, row: int | None, day: date) -> NetPrice:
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
            return stated_net(price, unconfirmed(price, row, entry), day, adjusted)
        if not entry:
            return computed
        gross, gross_fits = entry.value.gross, False
        if gross is not None:
            gross_fits = self._gross_prices(price, computed).allows(
                gross, vat_rate(price, entry.day)
            )
        own = stated_net(price, entry, day, adjusted)
        confirmed = confirm(self.label(price_id, row), price, computed, own, gross_fits)
        if confirmed.stated and confirmed.unrounded is None:
            return replace(confirmed, since=entry.day)
        return confirmed

    def _stated(
        self, price: PriceDefinition, row: int | None, day: date, adjusted: date | None
    ) -> DatedValue[StatedPrice] | None:
        """The stated price that still holds on `day`."""
        entry = price.line(row).stated.latest(day)
        if entry and entry.day == date.min:
            entry = replace(entry, day=self.schedule.start(price))
        return entry if entry and (adjusted or date.min) <= entry.day <= day else None

    def _computed(
        self, price_id: str, row: int | None, day: date, adjusted: date | None
    ) -> NetPrice:
        """The net price by formula or else the base price, whatever is stated."""
        price = self.terms.prices[price_id]
        line = price.line(row)
        before_first_adjustment = price.first_adjustment is not None and adjusted is None
        if before_first_adjustment:
            return self._base_price(price_id, row, day)
        if price.formula:
            return self._by_formula(price_id, price.formula, row, day, adjusted)
        stated_prices_begin_later = not price.adjusts and not line.stated.latest(day)
        if (
            line.base
            and not price.first_adjustment
            and (not line.stated or stated_prices_begin_later)
        ):
            return self._base_price(price_id, row, day)
        message = _("price-has-no-figure", label=self.label(price_id, row), day=day)
        problem = missing(price_id, line.at("stated"), message)
        lookup = FailedLookup(Target(price_id, price), row, day, day, problem.findings)
        self.failed_lookups.append(lookup)
        raise problem

    def _by_formula(
        self, price_id: str, formula: Formula, row: int | None, day: date, adjusted: date | None
    ) -> NetPrice:
        price = self.terms.prices[price_id]
        start = self.schedule.start(price)
        if not adjusted or (adjusted < start <= day and self._follows_from_start(price_id)):
            adjusted = start
        try:
            working = self._resolvers[price_id, row].working(formula, price.round, adjusted)
        except PreisblattError as problem:
            if adjusted < price.amended_on and is_missing(problem):
                raise _of_the_latest_adjustment(problem, price.amended_on) from None
            raise
        first = max(price.valid_from or date.min, price.amended_on)
        since = max(adjusted, first) if price.adjusts else day
        figure = working.stages[-1]
        return NetPrice(figure, since, adjusted, "formula", working, findings=working.findings)

    def _by_formula_or_none(
        self, price_id: str, formula: Formula, row: int | None, day: date
    ) -> NetPrice | None:
        """None where a value is not known, as a new index may begin only with the amendment."""
        adjusted = self.schedule.adjustments(price_id).latest(day)
        try:
            return self._by_formula(price_id, formula, row, day, adjusted)
        except PreisblattError:
            return None

    def _base_price(self, price_id: str, row: int | None, day: date) -> NetPrice:
        price = self.terms.prices[price_id]
        base = base_input(Target(price_id, price, is_base=True), row, day).figure
        assert base is not None
        new_bases = [first for first in price.line(row).base.days if first <= day]
        since = max([self.schedule.start(price), *new_bases])
        return NetPrice(padded(base, price.round[-1].places), since, None, "base")

    def _follows_from_start(self, price_id: str) -> bool:
        """Whether inputs that last changed before the tariff starts are taken on its first day."""
        price = self.terms.prices[price_id]
        symbols = self.terms.symbols_of(price_id).values()
        return not price.adjusts and not any(symbol.means or symbol.window for symbol in symbols)

    def _walk_chain(self, price_id: str, row: int | None, day: date) -> None:
        """Compute a chained price from its start on; recursion would run out of stack."""
        walked = self._chain_known_until.get((price_id, row), day)
        for adjustment in self.schedule.adjustments(price_id).between(walked, day):
            self._chain_known_until[price_id, row] = adjustment
            self._net_or_none(price_id, row, adjustment)  # A stated price may mend a break.


def _of_the_latest_adjustment(problem: PreisblattError, amended_on: date) -> PreisblattError:
    remark = _("amendment-takes-latest-values", day=amended_on)
    return PreisblattError(*(finding.extended(remark) for finding in problem.findings))
