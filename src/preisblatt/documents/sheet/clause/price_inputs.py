"""What the names in one price's formula stood for in one network."""

from collections.abc import Callable, Hashable, Sequence
from datetime import date
from decimal import Decimal
from typing import TypeVar

from markupsafe import Markup

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import formula_html, german, who_pays
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.display_places import places_for, show_input
from preisblatt.pricing.prices.trace import FormulaInput
from preisblatt.tariff.formula.tree import Name

T = TypeVar("T", bound=Hashable)


class PriceInputs:
    """One price in one network, with its quotes and the inputs of its formula."""

    def __init__(self, sheet: SheetContext, price_id: str, network: str | None) -> None:
        self.sheet = sheet
        self.id = price_id
        self.network = network
        self.calculator = sheet.period.calculators[network]
        self.price = self.calculator.terms.prices[price_id]
        self.scope = self.calculator.terms.scope(price_id)
        self.symbols = self.scope.symbols(self.price.formula)
        self.rows = sheet.period.rows_of(price_id, network)
        self.first = self.rows[0]
        self.places = places_for(self.rows)
        self.day = sheet.adjusted(price_id, network)

    def given(self, name: Name, day: date | None = None) -> FormulaInput | None:
        """What a name stood for, as far as the tariff knows.

        A stated price may have some of its inputs, or none.
        """
        found = self.calculator.input_or_none(self.id, self.first.row, name, day or self.day)
        waiting = self.first.net.adjusted is None and self.price.first_adjustment and not day
        if found and waiting and found.origin not in ("base", "constant") and name != Name(self.id):
            return None  # Before the first adjustment, no index has a current value.
        return found

    def figure(self, name: Name) -> Markup | None:
        """A name's figure as the worked example prints it; None if it is unknown."""
        found = self.given(name)
        return formula_html.figure(show_input(found, self.places)) if found else None


def variants(
    users: Sequence[PriceInputs], value_in: Callable[[PriceInputs], T]
) -> list[tuple[str, T]]:
    """Each distinct value, with the prices and networks that have it unless all do."""
    groups = grouped((value_in(user), user) for user in users)
    return [(scope_of(group, users), value) for value, group in groups.items()]


def scope_of(some: Sequence[PriceInputs], users: Sequence[PriceInputs]) -> str:
    """What tells `some` from the other `users`: their prices, their networks, or both."""
    if len(some) == len(users):
        return ""
    by_price = grouped((user.id, user) for user in some)
    networks = {key: networks_of(group) for key, group in by_price.items()}
    has_all_prices = len(by_price) == len({user.id for user in users})
    if has_all_prices and len(set(networks.values())) == 1:
        return networks[some[0].id]
    return german.listing(
        f"{who_pays.price_name(group[0].price)} {networks[key]}".strip()
        for key, group in by_price.items()
    )


def networks_of(one_price: Sequence[PriceInputs]) -> str:
    """The names of these networks; empty if they are all of the sheet's."""
    return one_price[0].sheet.network_names([user.network for user in one_price])


def input_cell(found: FormulaInput | None) -> str | Decimal:
    """An input's value for a table; a dash if it is unknown."""
    if not found:
        return "–"
    return formula_html.figure(show_input(found)) if found.figure is None else found.figure
