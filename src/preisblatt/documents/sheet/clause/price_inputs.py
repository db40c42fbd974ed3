"""What the names in one price's formula stood for, in each network."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal

from markupsafe import Markup, escape

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import formula_html
from preisblatt.findings import PreisblattError
from preisblatt.pricing.prices.display_places import places_for, show_input
from preisblatt.pricing.prices.trace import FormulaInput, Quote
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.scope import Scope

Figures = list[tuple[str, Markup]]  # each with the networks that it holds in, unless all


class PriceInputs:
    """One price on a sheet, with its quotes and the inputs of its formula."""

    def __init__(self, sheet: SheetContext, price_id: str) -> None:
        self.sheet = sheet
        self.id = price_id
        self.price = sheet.terms.prices[price_id]
        self.scope = Scope(sheet.terms, price_id)
        self.rows = sheet.rows_by_network(price_id)
        self.places = {network: places_for(rows) for network, rows in self.rows}
        self.quotes = {network: rows[0] for network, rows in self.rows}
        self.first = self.quotes[sheet.networks[0]]
        self.day = sheet.adjusted(price_id, self.first.network)

    def given(self, name: Name, quote: Quote, day: date | None = None) -> FormulaInput | None:
        """What a name stood for, as far as the tariff knows.

        A stated price may have some of its inputs, or none.
        """
        calculator = self.sheet.period.calculators[quote.network]
        adjusted = self.sheet.adjusted(self.id, quote.network)
        try:
            found = calculator.input(self.id, quote.row, name, day or adjusted)
        except PreisblattError:
            return None
        waiting = quote.net.adjusted is None and self.price.first_adjustment and not day
        if waiting and found.origin not in ("base", "constant"):
            return None  # Before the first adjustment, no index has a current value.
        return found

    def figures(self, name: Name, unknown: str = "–") -> Figures:
        """A name's figure in each group of networks."""

        def figure(quote: Quote) -> Markup:
            if found := self.given(name, quote):
                return formula_html.figure(show_input(found, self.places[quote.network]))
            return escape(unknown)

        return self.by_network(figure)

    def by_network(self, figure: Callable[[Quote], Markup]) -> Figures:
        """The figure of each network's quote, once for the networks that agree."""
        return self.sheet.alike([(key, figure(quote)) for key, quote in self.quotes.items()])


def input_cell(found: FormulaInput | None) -> str | Decimal:
    """An input's value for a table; a dash if it is unknown."""
    if not found:
        return "–"
    return formula_html.figure(show_input(found)) if found.figure is None else found.figure
