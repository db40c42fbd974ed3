"""How a table shows one cause of a change in yearly costs."""

from typing import NamedTuple

from preisblatt.documents.sheet.clause.price_inputs import input_cell
from preisblatt.documents.sheet.prices.change_reasons import input_label
from preisblatt.documents.wording import german, reasons
from preisblatt.pricing.costs.cost_causes import CostCause
from preisblatt.pricing.prices.trace import FormulaInput


class CauseCells(NamedTuple):
    """A cause's name, with its old and new value where it has one of each."""

    name: str
    old: str = ""
    new: str = ""


def cause_cells(cause: CostCause) -> CauseCells:
    if cause.rates:
        old, new = (german.amount(rate, "%") for rate in cause.rates)
        return CauseCells(reasons.label(cause), old, new)
    if not cause.contributions:
        return CauseCells(reasons.label(cause))
    name = input_label(cause.contributions[0])
    values = {(_text(each.old), _text(each.new)) for each in cause.contributions}
    # Prices may take one index over different months.
    return CauseCells(name, *values.pop()) if len(values) == 1 else CauseCells(name)


def _text(given: FormulaInput) -> str:
    cell = input_cell(given)
    return cell if isinstance(cell, str) else german.number(cell)
