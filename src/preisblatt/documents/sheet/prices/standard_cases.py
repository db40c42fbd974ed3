"""What a year costs in the standard cases, or in the tariff's own."""

from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import german, phrases, who_pays
from preisblatt.documents.wording.tables import NETWORK, Column, Row, Table, table, with_detail
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges
from preisblatt.pricing.costs.standard_cases import CaseCost, case_costs, left_out
from preisblatt.pricing.costs.yearly_cost import YearCost
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD, METER, Quantity, value_of

_COLUMNS = (
    Column("Beispiel"),
    NETWORK,
    Column("Leistung", "figure", "kW", optional=True),
    Column("Verbrauch", "figure", "kWh"),
    Column("netto", "figure", "€/Jahr"),
    Column("brutto", "key", "€/Jahr"),
    Column("Mischpreis", "figure", "ct/kWh"),
)
# By the code of the finding that keeps a standard case from having a cost.
_WHY_NO_COST = {
    "out-of-range": phrases.CASE_OUT_OF_RANGE,
    "on-request": phrases.CASE_ON_REQUEST,
}


class _PricedCase(NamedTuple):
    """One row of the table."""

    case: CaseCost
    cost: YearCost
    network: str
    given: list[str]  # the case's values beyond kW and kWh
    assumed: str  # the defaults and options that stand in for the others


def cost_table(sheet: SheetContext) -> Table | None:
    """The table of yearly costs; None if no case has a cost."""
    by_network, notes = [], []
    for network in sheet.networks:
        terms = sheet.period.terms_in(network)
        prices = compile_charges(sheet.period.in_network(network))
        cases = case_costs(terms, prices)
        by_network.append([_priced(sheet, network, prices, case) for case in cases])
        notes += _omissions(terms, prices, cases, sheet.network_name(network))
        if terms.sheet.cases:
            sheet.findings.add(*(fault for case in cases for fault in case.faults))
    priced = [row for case in zip(*by_network, strict=True) for row in case if row]
    if not priced:
        return None
    all_assume_the_same = len({row.assumed for row in priced}) == 1
    if all_assume_the_same and priced[0].assumed:
        notes.insert(0, phrases.COSTS_ASSUME.format(values=priced[0].assumed))
    rows = [_row(row, with_assumed=not all_assume_the_same) for row in priced]
    return table("So viel kostet ein Jahr", _COLUMNS, rows, [phrases.COSTS_METHOD, *notes])


def _priced(
    sheet: SheetContext, network: str | None, prices: list[PriceCharges], case: CaseCost
) -> _PricedCase | None:
    if not case.cost:
        return None
    used = {requirement.criterion for price in prices for requirement in price.price.when}
    used.update(criterion for line in case.cost.lines for criterion in line.price.price.criteria)
    own = case.customer.values
    given = [str(own[METER.id])] if METER.id in own else []
    if area := own.get(AREA.id):
        given.append(german.amount(Decimal(area), AREA.unit))
    assumed = []
    for criterion in sheet.period.terms_in(network).criteria:
        value = value_of(criterion, case.values)
        if criterion.is_built_in or value is None:
            continue
        if criterion.id in own or (isinstance(criterion, Quantity) and criterion.id in case.values):
            given.append(who_pays.value(criterion, value))
        elif criterion in used:
            assumed.append(who_pays.value(criterion, value))
    return _PricedCase(case, case.cost, sheet.network_name(network), given, german.listing(assumed))


def _omissions(
    terms: TariffTerms, prices: list[PriceCharges], cases: list[CaseCost], network: str
) -> list[str]:
    """The notes on prices that the cases go without, and on cases that have no cost."""
    notes = [left_out_note(left_out(terms, prices))]
    for code, words in _WHY_NO_COST.items():
        names = [c.customer.name for c in cases if any(fault.code == code for fault in c.faults)]
        if names:
            where = f" ({network})" if network else ""
            notes.append(f"{words}{where}: {german.listing(names)}.")
    return notes


def left_out_note(without: list[PriceCharges]) -> str:
    """The note on prices that the cases go without; empty if there are none."""
    names = [f"{charges.price.name} ({who_pays.depending_on([METER])})" for charges in without]
    return phrases.COSTS_LEAVE_OUT.format(prices=german.listing(names)) if names else ""


def _row(priced: _PricedCase, with_assumed: bool) -> Row:
    values, cost = priced.case.values, priced.cost
    kwh = Decimal(values[CONSUMPTION.id])
    details = [*priced.given, priced.assumed] if with_assumed else priced.given
    name = with_detail(priced.case.customer.name, *details)
    load = values.get(LOAD.id, "")
    return Row([name, priced.network, load, kwh, cost.net, cost.gross, cost.cents_per(kwh)])
