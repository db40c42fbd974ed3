"""One change of prices as the site tells it: first in plain words, then in figures."""

from decimal import Decimal
from typing import Any, NamedTuple

from preisblatt.documents.exports.price_history import History, PeriodChanges
from preisblatt.documents.sheet.clause.amendment import amendment_view
from preisblatt.documents.sheet.prices.cause_rows import cause_cells
from preisblatt.documents.sheet.prices.changes import changes_view
from preisblatt.documents.sheet.prices.fuel_shares import fuel_shares
from preisblatt.documents.sheet.prices.key_figures import key_figures
from preisblatt.documents.sheet.prices.price_names import former_limits, name_of
from preisblatt.documents.sheet.prices.standard_cases import left_out_note
from preisblatt.documents.wording import nouns, phrases, reasons, who_pays
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table
from preisblatt.findings import PreisblattError
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges
from preisblatt.pricing.costs.cost_causes import CostCauses, CostChange
from preisblatt.pricing.costs.standard_cases import CaseCost, case_costs, left_out
from preisblatt.pricing.costs.yearly_cost import require_a_price, year_cost
from preisblatt.pricing.history.changes import Change, changed_unit
from preisblatt.tariff.values.quantities import CONSUMPTION, LOAD
from preisblatt.website import chart_data
from preisblatt.website.site_tariff import NetworkContext

_CAUSE_COLUMNS = (
    Column("Ursache"),
    Column("bisher", "figure", optional=True),
    Column("neu", "figure", optional=True),
    Column("im Jahr", "key", "€ brutto"),
)
_GROSS_COLUMNS = (
    Column("Preisbestandteil"),
    Column("bisher", "figure", "brutto"),
    Column("neu", "key", "brutto"),
)


class PlainReason(NamedTuple):
    """What a change costs an example customer, and why."""

    summary: str
    causes: Table


def price_news(sheet: NetworkContext, history: History) -> dict[str, Any]:
    """The announced changes, the last one that has come, and those to explain price by price."""
    shown = sheet.period
    moved = [step for step in history[1:] if _is_news(sheet, step)]
    coming = [step for step in moved if step.period.start > shown.start]
    past = [step for step in moved if step.period.start <= shown.start]
    announced = [_change(sheet.on(step.period), step.changes) for step in coming]
    # A new fee, or a new VAT rate, must not displace the change that a household asks about.
    of_heat = [step for step in past if any(_moves_heat(change) for change in step.changes)]
    by_formula = [step for step in past if any(change.causes for change in step.changes)]
    newest = [step for step in reversed(past) if step in (*of_heat[-1:], *by_formula[-1:])]
    last = [_change(sheet.on(step.period), step.changes) for step in newest]
    return {
        "announced": announced,
        "last_change": last[0] if last else None,
        "explained": [news for news in (*announced, *last) if news["summary"].rows],
    }


def _moves_heat(change: Change) -> bool:
    return change.moved and not change.quote.unit.is_one_off


def _is_news(sheet: NetworkContext, step: PeriodChanges) -> bool:
    if any(change.moved for change in step.changes):
        return True
    return bool(step.period.amendment and amendment_view(sheet.on(step.period)))


def _change(sheet: NetworkContext, changes: list[Change]) -> dict[str, Any]:
    view = changes_view(sheet, changes)
    return sheet.links(sheet.period) | {
        "anchor": f"aenderung-{sheet.period.start}",
        "key_figures": key_figures(list(sheet.period.quotes)),
        "reason": _plain_reason(sheet, changes),
        "gross": _gross_prices(changes),
        "amendment": amendment_view(sheet),
        "summary": view.summary,
        "shares": fuel_shares(sheet, changes),
        "charts": list(chart_data.change_charts(view.explained)),
    }


def _gross_prices(changes: list[Change]) -> Table:
    rows = []
    for change in changes:
        if change.moved:
            name = name_of(change.quote, former_limits(change), change.quote.unit.text)
            old, new = change.old, change.new
            rows.append(Row([name, old.gross if old else "–", new.gross if new else "entfällt"]))
    return table("", _GROSS_COLUMNS, rows)


def _plain_reason(sheet: NetworkContext, changes: list[Change]) -> PlainReason | None:
    """For the first example customer who has a cost on both sides; None if there is none."""
    before = sheet.pricer.before(sheet.period)
    if not before or not before.complete or changed_unit(before, sheet.period):
        return None
    terms = sheet.period.terms_in(sheet.network)
    new = compile_charges(sheet.period.quotes)
    old = compile_charges(before.in_network(sheet.network))
    without = left_out(terms, [*old, *new])
    old = [charges for charges in old if charges not in without]
    for case in case_costs(terms, new):
        try:
            old_cost = year_cost(old, case.values)
            require_a_price(old, old_cost)
        except PreisblattError:
            continue
        if case.cost:
            split = CostCauses(changes).between(old_cost, case.cost)
            causes = _causes_table(split, left_out_note(without))
            summary = reasons.summary(_who(case), split) + _not_counted(without, changes)
            return PlainReason(summary, causes)
    return None


def _not_counted(without: list[PriceCharges], changes: list[Change]) -> str:
    """A further line, if a price moves that the example goes without."""
    moved = {change.quote.id for change in changes if change.moved}
    prices = [nouns.of_price(charges.price) for charges in without if charges.id in moved]
    return f"\n{phrases.CHANGE_NOT_COUNTED.format(prices=nouns.at_each(prices))}" if prices else ""


def _who(case: CaseCost) -> str:
    values = case.values
    known = [quantity for quantity in (CONSUMPTION, LOAD) if quantity.id in values]
    usage = ", ".join(who_pays.amount(quantity, Decimal(values[quantity.id])) for quantity in known)
    return phrases.EXAMPLE_PAYS.format(name=case.customer.name, usage=usage)


def _causes_table(change: CostChange, note: str) -> Table:
    amounts = zip(cause_cells(change.causes), change.causes.values(), strict=True)
    rows = [Row([*cells, Signed(euros)]) for cells, euros in amounts]
    if rows:
        rows.append(Row(["Zusammen", "", "", Signed(change.yearly)], "total"))
    return table("Woher die Änderung im Beispiel kommt", _CAUSE_COLUMNS, rows, [note])
