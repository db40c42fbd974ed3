"""How a table shows the causes of a change in yearly costs."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from preisblatt.documents.sheet.clause.price_inputs import input_cell
from preisblatt.documents.sheet.prices.change_reasons import input_label
from preisblatt.documents.wording import german, nouns, reasons
from preisblatt.documents.wording.tables import with_detail
from preisblatt.pricing.costs.cost_causes import CostCause
from preisblatt.pricing.prices.trace import FormulaInput


class CauseCells(NamedTuple):
    """A cause's name, with its old and new value where it has one of each."""

    name: str
    old: str = ""
    new: str = ""


def cause_cells(causes: Iterable[CostCause]) -> list[CauseCells]:
    """The cells of each cause. Inputs of one name say which prices they move."""
    cells = {cause: _cells(cause) for cause in causes}
    counts = Counter(row.name for row in cells.values())
    for cause, row in cells.items():
        # Else "Arbeitspreis" beside a saving would hide that it is a bonus that grows with it.
        is_a_price = any(not part.new.symbol for part in cause.contributions)
        if (counts[row.name] > 1 or is_a_price) and cause.moved_prices:
            prices = nouns.at_each([nouns.of_price(price) for price in cause.moved_prices])
            cells[cause] = row._replace(
                name=with_detail(row.name, f"(Wirkung {prices})" if is_a_price else prices)
            )
    return list(cells.values())


def _cells(cause: CostCause) -> CauseCells:
    if cause.rates:
        old, new = (german.amount(rate, "%") for rate in cause.rates)
        return CauseCells(reasons.label(cause), old, new)
    if not cause.contributions:
        reason = cause.reason.rstrip(".")
        if reason and cause.kind in ("formula_again", "waiver_ends"):
            reason = f"bisher: {reason}"
        return CauseCells(with_detail(reasons.label(cause), reason and f"({reason})"))
    first = cause.contributions[0]
    values = {(_text(part.old), _text(part.new)) for part in cause.contributions}
    # Prices may take one index over different months.
    if len(values) > 1 or first.stands_for_several:
        return CauseCells(input_label(first))
    return CauseCells(input_label(first), *values.pop())


def _text(given: FormulaInput) -> str:
    cell = input_cell(given)
    return cell if isinstance(cell, str) else german.number(cell)
