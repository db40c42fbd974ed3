"""The contracts in a collected letter: their table, and their sums."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table, with_detail
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.instalment import interval_in_words, times_of
from preisblatt.notices.letter.price_change import CostImpact, PriceChange
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.letter.slots import own_values_in_words, usage_in_words
from preisblatt.pricing.exact import difference, padded, total

_COLUMNS = (
    Column("Lieferstelle"),
    Column("Jahreskosten", "figure", "bisher, €"),
    Column("Jahreskosten", "key", "neu, €"),
    Column("Änderung", "figure", "€"),
    Column("Abschlag", "figure", "bisher, €", optional=True),
    Column("Abschlag", "key", "neu, €", optional=True),
)
_REMARKS = {"own": "", "own_load": " (Verbrauch angenommen)", "standard": " (angenommen)"}


class Amounts(NamedTuple):
    """Gross, in euros."""

    old_cost: Decimal
    new_cost: Decimal
    change: Decimal
    old_instalment: Decimal | None
    new_instalment: Decimal | None


class PricedContract(NamedTuple):
    """One row of the customer list with its costs."""

    customer: Customer
    shape: LetterShape
    impact: CostImpact
    change: PriceChange  # on its own terms

    @property
    def amounts(self) -> Amounts:
        impact, instalment = self.impact, self.customer.instalment
        before = None if instalment is None else padded(instalment, 2)
        return Amounts(
            impact.old.gross, impact.new.gross, impact.change.yearly, before, impact.instalment
        )

    @property
    def interval(self) -> str:
        times = self.shape.instalments_a_year or times_of(self.change.pricer.terms.notices)
        return interval_in_words(times) if self.shape.has_instalment else ""

    @property
    def usage(self) -> str:
        """What its costs rest on."""
        amounts = usage_in_words(self.change, self.shape, self.impact.values, otherwise="")
        remark = _REMARKS[self.shape.basis]
        own = own_values_in_words(self.change, self.shape, self.customer)
        return german.with_commas(amounts + remark, *own)

    @property
    def sheet_name(self) -> str:
        """What tells its prices from those of other contracts. Empty for a plain tariff's."""
        shape = self.shape
        network = self.change.pricer.terms.network_name(shape.network)
        return german.with_commas(network, shape.contract and f"Sondervertrag {shape.contract}")


def intervals_of(contracts: Sequence[PricedContract]) -> list[str]:
    return list(dict.fromkeys(own.interval for own in contracts if own.shape.has_instalment))


def sums_of(contracts: Sequence[PricedContract]) -> Amounts:
    """Instalments that are paid at different intervals have no sum."""
    amounts = [own.amounts for own in contracts]
    old, new = total(own.old_cost for own in amounts), total(own.new_cost for own in amounts)
    if len(intervals_of(contracts)) != 1:
        return Amounts(old, new, difference(new, old), None, None)
    before = total(filter(None, (own.old_instalment for own in amounts)), 2)
    after = total(filter(None, (own.new_instalment for own in amounts)), 2)
    return Amounts(old, new, difference(new, old), before, after)


def delivery_table(contracts: Sequence[PricedContract]) -> Table:
    has_several_intervals = len(intervals_of(contracts)) > 1
    has_several_sheets = len({own.sheet_name for own in contracts}) > 1
    rows = []
    for own in contracts:
        customer, kind = own.customer, "Sondervertrag" if own.shape.contract else "Vertrag"
        contract = f"{kind} {customer.contract}"
        details = german.with_commas(
            contract if customer.delivery_point else "",
            own.change.pricer.terms.network_name(own.shape.network) if has_several_sheets else "",
            own.usage,
            f"Abschlag {own.interval}" if has_several_intervals and own.interval else "",
        )
        name = with_detail(customer.delivery_point or contract, details)
        rows.append(Row([name, *_cells(own.amounts)]))
    rows.append(Row(["Zusammen", *_cells(sums_of(contracts))], "total"))
    is_assumed = any(own.shape.basis != "own" for own in contracts)
    return table("", _COLUMNS, rows, [phrases.COLLECTED_ASSUMED] * is_assumed)


def _cells(amounts: Amounts) -> list[str | Decimal]:
    signed = amounts._replace(change=Signed(amounts.change))
    return ["" if figure is None else figure for figure in signed]
