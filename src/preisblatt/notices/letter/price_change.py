"""What a price change means for one customer."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from preisblatt.findings import Findings, fault
from preisblatt.i18n import _
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.pricing.costs.yearly_cost import (
    STANDARD_CASES,
    Usage,
    YearCost,
    recurring,
    rows_charged,
    year_cost,
)
from preisblatt.pricing.exact import (
    in_full,
    padded,
    percent_change,
    product,
    quotient,
    round_in_stages,
)
from preisblatt.pricing.history.changes import Change, changes_between
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.steps.selection import Selection

Basis = Literal["own", "own_load", "standard"]  # whose figures the yearly cost rests on
Direction = Literal["up", "down", "mixed", "vat_only", "unchanged"]

_STANDARD = STANDARD_CASES[0][1]


class LetterShape(NamedTuple):
    """All that decides a letter's wording and layout. Nothing in it is personal."""

    network: str | None
    rows: tuple[tuple[str, int | None], ...]
    basis: Basis
    has_instalment: bool
    small_address: bool
    preprinted: bool


class CostImpact(NamedTuple):
    usage: Usage
    old: YearCost
    new: YearCost
    percent: Decimal | None
    instalment: Decimal | None


class PriceChange:
    """The step from one period to the next, for all customers."""

    def __init__(self, pricer: Pricer, before: Period, after: Period) -> None:
        self.pricer = pricer
        self.before = before
        self.after = after
        self.changes = changes_between(pricer, before, after)
        self._quotes = {
            key: [period.in_network(key) for period in (before, after)]
            for key in pricer.calculators
        }
        self._prices = {
            key: list((recurring(old) | recurring(new)).values())
            for key, (old, new) in self._quotes.items()
        }
        prices = [rows[0].price for each in self._prices.values() for rows in each]
        self.needs_load = any("kW" in (price.by, price.unit.measure) for price in prices)
        needs = {
            "Netz": len(self._prices) > 1,
            "Zähler": any(p.by == "meter" for p in prices),
            "Fläche": any("m²" in (p.by, p.unit.measure) for p in prices),
        }
        self.needed_columns = [column for column, needed in needs.items() if needed]

    def shape_of(self, customer: Customer) -> LetterShape:
        """Raises where the tariff has no price for this customer."""
        network = self._network(customer.network)
        usage, basis = self._usage(customer.usage)
        rows = tuple(
            (quote.id, quote.row)
            for rows in self._prices[network]
            for quote in _shown(rows, rows_charged(rows, usage), basis)
        )
        preprinted = bool(self.pricer.terms.branding.paper and not customer.email)
        return LetterShape(
            network,
            rows,
            basis,
            customer.instalment is not None,
            customer.address.small,
            preprinted,
        )

    def impact_on(self, customer: Customer, shape: LetterShape) -> CostImpact:
        usage, _basis = self._usage(customer.usage)
        old, new = (year_cost(quotes, usage) for quotes in self._quotes[shape.network])
        instalment = customer.instalment
        if instalment is not None and old.gross > 0 and new.gross != old.gross:
            # § 25 (2) AVBFernwärmeV: by the percentage of the price change.
            exact = quotient(product(instalment, new.gross), old.gross)
            rounded = round_in_stages(exact, self.pricer.terms.notices.instalment_round)[-1]
            # Coarse rounding must not move it against the prices.
            instalment = (max if new.gross > old.gross else min)(rounded, instalment)
        percent = percent_change(new.gross, old.gross)
        return CostImpact(usage, old, new, percent, instalment and padded(instalment, 2))

    def changes_in(self, shape: LetterShape) -> list[Change]:
        """The customer's own prices, and the fees that change."""
        return [
            change
            for change in self.changes
            if (quote := change.quote).network == shape.network
            and ((quote.id, quote.row) in shape.rows or (quote.unit.is_fee and change.moved))
        ]

    def _network(self, text: str) -> str | None:
        tariff = self.pricer.tariff
        if not tariff.terms.networks or (not text and len(tariff.networks) == 1):
            return next(iter(tariff.networks))
        if not text:
            message = _("Netz is empty. Name one of: {ids}.", ids=", ".join(tariff.terms.networks))
            raise fault("bad-row", tariff.place, message)
        return tariff.network_id(text)

    def _usage(self, own: Usage) -> tuple[Usage, Basis]:
        if own.kwh is not None and (own.kw is not None or not self.needs_load):
            return own, "own"
        assert _STANDARD.kw
        assert _STANDARD.kwh
        if own.kw:
            hours = Fraction(_STANDARD.kwh) / Fraction(_STANDARD.kw)
            return replace(own, kwh=in_full(Fraction(own.kw) * hours)), "own_load"
        return replace(own, kw=_STANDARD.kw, kwh=_STANDARD.kwh), "standard"


def price_change(selection: Selection) -> PriceChange:
    pricer, after = selection.pricer, selection.period
    before = pricer.before(after)
    if before and after.start == selection.on:
        Findings(before.findings).raise_errors()
        change = PriceChange(pricer, before, after)
        if any(each.moved for each in change.changes):
            return change
    days = [str(day) for day in pricer.starts(selection.on)[1:]][-6:]
    message = _("No price changes on {day}, or the tariff has no earlier price.", day=selection.on)
    if days:
        message += " " + _("Its latest periods start on {days}.", days=", ".join(days))
    raise fault("not-valid", pricer.terms.at("valid_from"), message)


def _shown(rows: list[Quote], charged: list[Quote], basis: Basis) -> list[Quote]:
    """Where the row rests on a figure that we lack, the customer must see them all."""
    assumed = {"own": (), "own_load": ("kWh",), "standard": ("kW", "kWh")}[basis]
    return rows if rows[0].price.by in assumed else charged


def direction_of(changes: list[Change]) -> Direction:
    """By the gross prices for heat, which are what a household pays."""
    changes = [change for change in changes if not change.quote.unit.is_fee]
    moves = {
        _gross(change.new) > _gross(change.old)
        for change in changes
        if _gross(change.new) != _gross(change.old)
    }
    if not any(change.moved for change in changes):
        return "unchanged"
    if not any(change.difference for change in changes) and moves:
        return "vat_only"
    return "up" if moves == {True} else "down" if moves == {False} else "mixed"


def _gross(quote: Quote | None) -> Decimal:
    return quote.gross if quote else Decimal(0)
