"""What the calculator in the browser runs on: the formula trees and their inputs, as data."""

from dataclasses import dataclass, field, replace
from typing import Any

from preisblatt.documents.sheet.clause.worked_examples import (
    WorkedExample,
    price_example,
    symbol_example,
)
from preisblatt.documents.wording import formula_html, german, phrases, who_pays
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges, recurring
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.prices.display_places import places_for, show_input
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.pricing.prices.trace import FormulaInput, Quote, Working
from preisblatt.tariff.formula.tree import (
    Call,
    Expression,
    Group,
    Name,
    Negation,
    Number,
    Product,
    Sum,
)
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.quantities import Choice, Quantity
from preisblatt.tariff.values.rounding import Rounding, places_of
from preisblatt.website.calculator_charges import (
    charges_data,
    field_data,
    form_fields,
    line_data,
    with_fields_of,
)
from preisblatt.website.site_tariff import NetworkContext, days_of

_CHANGEABLE = ("mean", "series", "dated", "statutory", "key_date", "monthly")


@dataclass
class CalculatorPage:
    """The calculator for one network and period. `indices` gathers the values to change."""

    sheet: NetworkContext
    indices: dict[tuple[Symbol, object], dict[str, Any]] = field(default_factory=dict)

    def context(self, other: Period | None) -> dict[str, Any]:
        """The page's form, its worked examples, and the data for its script.

        `other` is the period whose costs stand beside this one's.
        """
        period, network = self.sheet.period, self.sheet.networks[0]
        quotes = period.quotes
        prices = compile_charges(quotes)
        terms = period.terms_in(network)
        other_prices = compile_charges(other.in_network(network)) if other else []
        fields = form_fields(terms, prices)
        if other:
            fields = with_fields_of(fields, other.terms_in(network), other_prices)
        data = {
            "exactGross": terms.gross_from == "exact_net",
            "prices": [self._price(price) for price in prices],
            "indices": list(self.indices.values()),
            "criteria": [field_data(field) for field in fields],
            "other": _other(other, other_prices, period, network)
            if other and other_prices
            else None,
            "phrases": phrases.CALCULATOR,
        }
        return {
            "data": data,
            "fields": fields,
            "compared": _column_heads(period, other) if other and other_prices else None,
            "indices": data["indices"],
            "examples": [each for rows in recurring(quotes).values() for each in _examples(rows)],
        }

    def _price(self, charges: PriceCharges) -> dict[str, Any]:
        rows = [line_data(line) | self._row(line.quote) for line in charges.lines]
        return charges_data(charges) | {"rows": rows}

    def _row(self, quote: Quote) -> dict[str, Any]:
        """A row's published figure, and all that it takes to compute it from other index values."""
        working, inputs = _live_working(quote), None
        if working:
            inputs = {
                str(name): self._input(quote, name, given)
                for name, given in working.all_inputs().items()
            }
        return _published(quote) | {
            "working": _working(working) if working else None,
            "inputs": inputs,
        }

    def _input(self, quote: Quote, name: Name, given: FormulaInput) -> dict[str, Any]:
        """What a name stands for: a fixed value, an index, a derived symbol or another price."""
        fixed = {
            "value": given.value if given.figure is None else given.figure,
            "written": given.figure is not None,
        }
        if name.previous or given.target.is_base:
            return fixed
        if given.working:
            return {"working": _working(given.working)}
        if given.symbol and given.origin in _CHANGEABLE:
            return fixed | {"index": self._index(quote, given.symbol, given)}
        calculator = self.sheet.period.calculators[quote.network]
        current = [q.net for q in self.sheet.period.of(given.target.id) if not q.unit.is_one_off]
        if given.origin == "price" and calculator.net(given.target.id, None, given.day) in current:
            return {"price": given.target.id}
        return fixed

    def _index(self, quote: Quote, symbol: Symbol, given: FormulaInput) -> int:
        """The number of the form's field for this index value."""
        entry: dict[str, Any] = {
            "name": f"{symbol.name} ({given.target.id.replace('_', '')})",
            "symbol": given.target.id,
            "unit": unit_of(symbol),
            "text": formula_html.figure_text(replace(show_input(given), cut=False)),
            "rounding": _rounding(symbol.round),
            "usedBy": [],
        }
        entry = self.indices.setdefault(key := (symbol, given.value), entry)
        entry["usedBy"] = list(dict.fromkeys([*entry["usedBy"], quote.price.name]))
        return list(self.indices).index(key)


def _other(
    other: Period, prices: list[PriceCharges], period: Period, network: str | None
) -> dict[str, Any]:
    """The published prices of the period to compare with. They follow no index of the visitor's."""
    criteria = other.terms_in(network).criteria
    choices = [each for each in criteria if isinstance(each, Choice)]
    return {
        "isLater": other.start > period.start,
        "days": days_of(other),
        "defaults": {each.id: each.default for each in criteria if isinstance(each, Quantity)},
        "options": {each.id: each.option_ids for each in choices if not each.is_built_in},
        "prices": [
            charges_data(each) | {"rows": [line_data(n) | _published(n.quote) for n in each.lines]}
            for each in prices
        ],
    }


def _column_heads(period: Period, other: Period) -> list[str]:
    return [f"ab {german.short_day(day)}" for day in sorted([period.start, other.start])]


def _published(quote: Quote) -> dict[str, Any]:
    return {
        "name": who_pays.row_detail(quote.price, quote.row),
        "net": quote.net.figure,
        "unrounded": quote.net.unrounded,
        "gross": quote.gross,
        "places": places_of(quote.net.figure),
    }


def _live_working(quote: Quote) -> Working | None:
    """The working that follows the visitor's index values, unless a stated price overrides it."""
    return quote.net.working if quote.net.set_aside is None else None


def _examples(rows: list[Quote]) -> list[tuple[str, str, WorkedExample]]:
    """A price's worked examples, each with the price's id and its derived symbol, if any."""
    quote = next(filter(_live_working, rows), None)
    if not quote or not (working := quote.net.working):
        return []
    places = places_for([quote])
    title = who_pays.figure_name(quote.price, quote.row)
    examples = [(quote.id, "", price_example(title, quote, working, places, live=True))]
    for name, given in working.all_inputs().items():
        inner = given.working
        if (
            inner
            and not name.previous
            and any(i.origin in _CHANGEABLE for i in inner.all_inputs().values())
        ):
            example = symbol_example(
                f"Herleitung: {given.target.definition.name}",
                name.name,
                inner,
                places,
                None,
                live=True,
            )
            examples.append((quote.id, name.name, example))
    return examples


def _working(working: Working) -> dict[str, Any]:
    return {"tree": _tree(working.formula.root), "rounding": _rounding(working.rounding)}


def _rounding(rounding: Rounding) -> list[dict[str, Any]]:
    return [
        {"step": stage.step, "places": stage.places, "down": stage.mode == "down"}
        for stage in rounding
    ]


def _tree(node: Expression) -> list[Any]:
    """A formula as nested lists for the script."""
    match node:
        case Number(value):
            return ["number", value]
        case Name():
            return ["name", str(node)]
        case Negation(operand):
            return ["negate", _tree(operand)]
        case Group(inner):
            return _tree(inner)
        case Sum(parts) | Product(parts):
            return ["chain", *([operator, _tree(part)] for operator, part in parts)]
        case Call(function, arguments):
            return [function, *map(_tree, arguments)]
