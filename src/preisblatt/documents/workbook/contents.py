"""What a period's workbook holds: its results, and the cells that they come from."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.sheet.prices.price_names import status
from preisblatt.documents.sheet.prices.standard_cases import left_out_note
from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.workbook.cells import BookCell, Ledger
from preisblatt.documents.workbook.cost_cells import PER_YEAR, CostCells
from preisblatt.documents.workbook.price_cells import PriceCells
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.standard_cases import CaseCost, case_costs, left_out
from preisblatt.pricing.history.periods import Period
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.quantities import CONSUMPTION, METER


class ResultRow(NamedTuple):
    """A price or a yearly cost on the first sheet."""

    label: str
    unit: str
    figures: tuple[Decimal, Decimal]  # net and gross, as the sheet has them
    cells: tuple[BookCell, BookCell]


@dataclass
class BookContents:
    ledger: Ledger = field(default_factory=Ledger)
    prices: list[ResultRow] = field(default_factory=list)
    costs: list[ResultRow] = field(default_factory=list)
    cost_notes: list[str] = field(default_factory=list)


def contents_of(period: Period) -> BookContents:
    contents = BookContents()
    for network, calculator in period.calculators.items():
        contents.ledger.network = network
        cells = PriceCells(contents.ledger, calculator)
        where = calculator.terms.network_name(network)
        for quote in period.in_network(network):
            name = who_pays.figure_name(quote.price, quote.row)
            contents.prices.append(
                ResultRow(
                    german.with_commas(name, where, status(quote)),
                    quote.unit.text,
                    (quote.net.figure, quote.gross),
                    (cells.net(quote), cells.gross(quote)),
                )
            )
        _add_costs(contents, period, cells, where)
    return contents


def _add_costs(contents: BookContents, period: Period, prices: PriceCells, where: str) -> None:
    network = contents.ledger.network
    terms, charges = period.terms_in(network), compile_charges(period.in_network(network))
    for number, case in enumerate(case_costs(terms, charges), 1):
        if not (cost := case.cost):
            continue
        title = german.with_commas(case.customer.name, where)
        section = f"{title}: {_values_in_words(terms, case)}"
        cells = CostCells(contents.ledger, prices, number, section)
        own = cells.net_and_gross(cost, Decimal(case.values[CONSUMPTION.id]))
        contents.costs.append(ResultRow(title, PER_YEAR, (cost.net, cost.gross), own))
    note = left_out_note(left_out(terms, charges))
    if note and note not in contents.cost_notes:
        contents.cost_notes.append(note)


def _values_in_words(terms: TariffTerms, case: CaseCost) -> str:
    given = [(own, case.values[own.id]) for own in terms.criteria if own.id in case.values]
    return ", ".join(
        f"{own.name} {value}" if own.id == METER.id else who_pays.value(own, value)
        for own, value in given
    )
