"""The cells of one network's prices, from the record of their calculation."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.workbook.cells import (
    INPUTS,
    WORKING,
    BookCell,
    BookSection,
    CellFormula,
    Ledger,
)
from preisblatt.documents.workbook.formulas import from_tree, rounded
from preisblatt.documents.workbook.symbol_cells import (
    SymbolCells,
    base_cell,
    since,
    stem_of,
    with_roundings,
)
from preisblatt.pricing.exact import with_vat
from preisblatt.pricing.grouping import reachable
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.stated_prices import GrossPrices, agreed_gross
from preisblatt.pricing.prices.statutory import statutory_tables, vat_rate
from preisblatt.pricing.prices.symbol_values import base_input
from preisblatt.pricing.prices.trace import FormulaInput, NetPrice, Quote, Working
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Target
from preisblatt.tariff.values.rounding import RoundingStage, places_of

_STATED = BookSection(INPUTS, "Festgesetzte Preise", (date.min, 4))
_WITHOUT_FORMULA = BookSection(WORKING, "Preise, die nicht aus einer Formel folgen", (date.max, 0))
_VAT = BookSection(INPUTS, "Umsatzsteuer", (date.min, 6))


class _Figure(NamedTuple):
    """One row of a price at one time."""

    id: str
    price: PriceDefinition
    row: int | None
    net: NetPrice

    @property
    def section(self) -> BookSection:
        if not self.net.working:
            return _WITHOUT_FORMULA
        title = f"{who_pays.price_name(self.price)} ab {german.day(self.net.since)}"
        return BookSection(WORKING, title, (self.net.since, 1))

    def cell(self, role: str, words: str, value: Decimal | Fraction) -> BookCell:
        label = german.with_commas(who_pays.figure_name(self.price, self.row), words)
        unit = self.price.unit_of(self.row).text
        return BookCell(stem_of(self.id, role, self.row), label, value, unit, day=self.net.since)


class _NetCells(NamedTuple):
    charged: BookCell
    by_clause: BookCell | None = None
    exact: BookCell | None = None  # the formula's result, or what an agreed gross price is net
    agreed_gross: BookCell | None = None


class PriceCells:
    """Enters prices with all that they rest on, back to the first link of a chain."""

    def __init__(self, ledger: Ledger, calculator: PriceCalculator) -> None:
        self._ledger, self._calculator = ledger, calculator
        self._inputs: dict[FormulaInput, BookCell] = {}
        self._nets: dict[NetPrice, _NetCells] = {}

    def net(self, quote: Quote) -> BookCell:
        return self._of(quote).charged

    def for_costs(self, quote: Quote) -> BookCell:
        """Costs take the net of an agreed gross price unrounded."""
        cells = self._of(quote)
        return cells.exact if cells.agreed_gross and cells.exact else cells.charged

    def gross(self, quote: Quote) -> BookCell:
        cells, figure = self._of(quote), _Figure(quote.id, quote.price, quote.row, quote.net)
        if quote.gross_basis is None:
            return cells.agreed_gross or self._stated(figure, "brutto", quote.gross)
        from_exact = self._calculator.terms.gross_from == "exact_net" and bool(quote.vat)
        is_exact = from_exact and GrossPrices(quote.price, quote.net, from_exact).is_exact
        basis = cells.exact if is_exact and cells.exact else cells.charged
        taxed = basis, "*", *self._vat_factor(quote.price, quote.vat)
        stage = RoundingStage.to_places(places_of(quote.gross))
        cell = figure.cell("brutto", "brutto", quote.gross)
        cell.formula = rounded(taxed, with_vat(basis.value, quote.vat), stage)
        cell.note = f"{'ungerundeter ' * is_exact}Nettopreis mit {quote.vat} % Umsatzsteuer"
        return self._ledger.add(figure.section, cell)

    def vat(self, price: PriceDefinition, rate: Decimal) -> BookCell:
        cell = BookCell(f"USt_{rate}", "Steuersatz" if rate else "Keine Umsatzsteuer", rate, "%")
        if law := statutory_tables().get(f"vat_{price.vat}"):
            cell.note, cell.url = law.source, law.url
        return self._ledger.add(_VAT, cell)

    def _vat_factor(self, price: PriceDefinition, rate: Decimal) -> CellFormula:
        return "(1+", self.vat(price, rate), "/100)"

    def _of(self, quote: Quote) -> _NetCells:
        if quote.net not in self._nets:
            # A chain is entered from its start on; recursion would run out of stack.
            inputs = reachable(quote.inputs.values(), _rests_on)
            for given in sorted((own for own in inputs if own.net), key=lambda own: own.day):
                self._input(given)
        return self._net(_Figure(quote.id, quote.price, quote.row, quote.net))

    def _net(self, figure: _Figure) -> _NetCells:
        if figure.net not in self._nets:
            self._nets[figure.net] = self._new_net(figure)
        return self._nets[figure.net]

    def _new_net(self, figure: _Figure) -> _NetCells:
        net, stated = figure.net, figure.net.stated
        has_reason = bool(stated and stated.reason and stated.net is not None)
        if net.origin != "stated" and net.set_aside is None and not has_reason:
            return self._by_clause(figure, "netto", "netto")
        by_clause = exact = None
        if net.origin != "stated":
            cells = self._by_clause(figure, "Klausel", "laut Klausel")
            by_clause, exact = cells.charged, cells.exact
        if net.unrounded is None:
            return _NetCells(self._stated(figure, "netto", net.figure), by_clause, exact)
        return self._from_agreed_gross(figure, net.unrounded)._replace(by_clause=by_clause)

    def _by_clause(self, figure: _Figure, role: str, words: str) -> _NetCells:
        if not (working := figure.net.working):
            target = Target(figure.id, figure.price, is_base=True)
            base = base_cell(self._ledger, base_input(target, figure.row, figure.net.since))
            return _NetCells(base)
        exact = figure.cell("Formel", "ungerundet", working.exact)
        exact.formula, exact.note = self._formula(working), str(working.formula)
        exact = self._ledger.add(figure.section, exact)
        result = figure.cell(role, words, working.value)
        last = with_roundings(self._ledger, figure.section, exact, working.rounding, result)
        return _NetCells(last, exact=exact)

    def _from_agreed_gross(self, figure: _Figure, unrounded: Fraction) -> _NetCells:
        net, price = figure.net, figure.price
        gross = agreed_gross(price, net)
        assert gross is not None
        agreed = self._stated(figure, "brutto", gross)
        exact = figure.cell("ungerundet", "netto, ungerundet", unrounded)
        exact.formula = agreed, "/", *self._vat_factor(price, vat_rate(price, net.since))
        exact.note = "vereinbarter Bruttopreis ohne Umsatzsteuer"
        exact = self._ledger.add(figure.section, exact)
        rounding = (RoundingStage.to_places(places_of(net.figure)),)
        result = figure.cell("netto", "netto", net.figure)
        charged = with_roundings(self._ledger, figure.section, exact, rounding, result)
        return _NetCells(charged, exact=exact, agreed_gross=agreed)

    def _stated(self, figure: _Figure, role: str, value: Decimal) -> BookCell:
        stated = figure.net.stated
        assert stated
        cell = figure.cell(role, f"{role}, {since(figure.net.since)}", value)
        cell.note = german.with_commas("vorläufig" * stated.provisional, stated.reason)
        return self._ledger.add(_STATED, cell, (stated.place, figure.net.since))

    def _formula(self, working: Working) -> CellFormula:
        cells = {name: self._input(given) for name, given in working.inputs.items()}
        return from_tree(working.formula.root, cells)

    def _input(self, given: FormulaInput) -> BookCell:
        if given not in self._inputs:
            self._inputs[given] = self._new_input(given)
        return self._inputs[given]

    def _new_input(self, given: FormulaInput) -> BookCell:
        price = given.target.definition
        if given.origin == "base":
            return base_cell(self._ledger, given)
        if isinstance(price, PriceDefinition):
            assert given.net
            cells = self._net(_Figure(given.target.id, price, given.row, given.net))
            return cells.by_clause if given.is_set_aside and cells.by_clause else cells.charged
        symbol = SymbolCells(self._ledger, self._calculator.tariff, given)
        return symbol.derived(self._formula(given.working)) if given.working else symbol.looked_up()


def _rests_on(given: FormulaInput) -> Iterable[FormulaInput]:
    working = given.net.working if given.net else given.working
    return working.inputs.values() if working else ()
