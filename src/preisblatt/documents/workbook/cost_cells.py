"""The cells of a standard case's yearly cost. Its amounts are fixed, and its prices are live."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.workbook.cells import (
    COSTS,
    INPUTS,
    BookCell,
    BookSection,
    CellFormula,
    Ledger,
)
from preisblatt.documents.workbook.formulas import chained, rounded
from preisblatt.documents.workbook.price_cells import PriceCells
from preisblatt.documents.workbook.symbol_cells import stem_of
from preisblatt.pricing.costs.customer_charges import Charge
from preisblatt.pricing.costs.yearly_cost import BillLine, YearCost
from preisblatt.pricing.exact import in_full, round_to, total
from preisblatt.pricing.grouping import grouped
from preisblatt.tariff.values.rounding import RoundingStage
from preisblatt.tariff.values.units import EUROS

_FACTORS = BookSection(INPUTS, "Faktoren", (date.min, 5))
_TO_CENTS = RoundingStage.to_places(2)
PER_YEAR = "€/Jahr"


class CostCells:
    """Enters one case in one network. `number` counts the cases from 1."""

    def __init__(self, ledger: Ledger, prices: PriceCells, number: int, title: str) -> None:
        self._ledger, self._prices, self._case = ledger, prices, f"Fall{number}"
        self._section = BookSection(COSTS, title)

    def net_and_gross(self, cost: YearCost, kwh: Decimal) -> tuple[BookCell, BookCell]:
        lines = [(line, self._line(line)) for line in cost.lines]
        net = self._sum("netto", "Summe netto", cost.net, [cell for _line, cell in lines])
        by_rate = grouped((line.price.vat, (line, cell)) for line, cell in lines)
        taxes = [self._tax(rate, own) for rate, own in by_rate.items() if rate]
        gross = self._sum("brutto", "Summe brutto", cost.gross, [net, *taxes])
        if kwh:
            exact = Fraction(cost.gross) * 100 / Fraction(kwh)
            formula = rounded((gross, f"*100/{kwh:f}"), exact, _TO_CENTS)
            note = f"Summe brutto, geteilt durch {german.amount(kwh, 'kWh')}"
            self._add("Mischpreis", "Mischpreis", cost.cents_per(kwh), formula, note, "ct/kWh")
        return net, gross

    def _add(
        self,
        role: str,
        label: str,
        value: Decimal,
        formula: CellFormula,
        note: str = "",
        unit: str = PER_YEAR,
    ) -> BookCell:
        cell = BookCell(stem_of(self._case, role), label, value, unit, formula, note)
        return self._ledger.add(self._section, cell, self._ledger.network)

    def _sum(self, role: str, label: str, value: Decimal, cells: list[BookCell]) -> BookCell:
        return self._add(role, label, value, chained("+", ((cell,) for cell in cells)) or ("0",))

    def _line(self, line: BillLine) -> BookCell:
        formula = chained("+", map(self._charge, line.charges)) or ("0",)
        note = " + ".join(map(_charge_in_words, line.charges))
        if factor := line.factor:
            label = f"{line.price.price.name}, {who_pays.named(factor.customers)}"
            cell = BookCell(stem_of(line.price.id, "Faktor", factor.row), label, factor.value)
            formula = "(", *formula, ")*", self._ledger.add(_FACTORS, cell)
            note += ", mal Faktor"
        name = who_pays.price_name(line.price.price)
        return self._add(
            line.price.id, name, line.net, rounded(formula, line.exact, _TO_CENTS), note
        )

    def _charge(self, charge: Charge) -> CellFormula:
        """Such as `27000*AP_netto/100`."""
        unit = charge.line.quote.unit
        amount = [] if charge.amount is None else [f"{charge.amount:f}*"]
        months = [f"*{unit.times_a_year}"] if unit.times_a_year > 1 else []
        divisors = [f"/{in_full(by):f}" for by in (unit.size, 1 / EUROS[unit.money]) if by != 1]
        return *amount, self._prices.for_costs(charge.line.quote), *months, *divisors

    def _tax(self, rate: Decimal, lines: list[tuple[BillLine, BookCell]]) -> BookCell:
        nets = chained("+", ((cell,) for _line, cell in lines))
        formula = "(", *nets, ")*", self._prices.vat(lines[0][0].price.price, rate), "/100"
        exact = Fraction(total(line.net for line, _cell in lines)) * Fraction(rate) / 100
        label = f"Umsatzsteuer {rate} %"
        return self._add(
            f"USt_{rate}", label, round_to(exact, 2), rounded(formula, exact, _TO_CENTS)
        )


def _charge_in_words(charge: Charge) -> str:
    """Such as "25 kW × Preis (bis 25 kW)"."""
    quote, quantity = charge.line.quote, charge.line.quantity
    row = who_pays.row_name(quote.price, quote.row)
    words = [f"Preis ({row})" if row else "Preis"]
    if quantity and charge.amount is not None:
        words.insert(0, german.amount(charge.amount, quantity.unit))
    if quote.unit.times_a_year > 1:
        words.append(f"{quote.unit.times_a_year} Monate")
    return " × ".join(words)
