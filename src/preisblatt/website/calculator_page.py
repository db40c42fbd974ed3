"""What the calculator in the browser runs on: the formula trees and their inputs, as data."""

from dataclasses import dataclass, field, replace
from typing import Any

from markupsafe import Markup

from preisblatt.documents.exports.json_data import as_json
from preisblatt.documents.sheet.clause.worked_examples import (
    WorkedExample,
    price_example,
    symbol_example,
)
from preisblatt.documents.sheet.prices.standard_cases import cost_table
from preisblatt.documents.wording import formula_html, german, phrases, who_pays
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges, recurring
from preisblatt.pricing.history.changes import changed_unit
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
    sums_of_parts,
    with_fields_of,
)
from preisblatt.website.site_tariff import NetworkContext
from preisblatt.website.tariff_page import period_context

_CHANGEABLE = ("mean", "series", "dated", "statutory", "key_date", "monthly")
_NOT_IN_A_SCRIPT = str.maketrans({c: f"\\u{ord(c):04x}" for c in "<>&"})


def calculator_context(sheet: NetworkContext) -> dict[str, Any]:
    """The page's form, its worked examples, and the data for its script."""
    period, network, other = sheet.period, sheet.network, _period_to_compare(sheet)
    terms, prices = period.terms_in(network), compile_charges(period.quotes)
    fields = form_fields(terms, prices)
    other_data = compared = None
    if other and (other_prices := compile_charges(other.in_network(network))):
        fields = with_fields_of(fields, other.terms_in(network), other_prices)
        other_data = _other(sheet, other, other_prices)
        compared = [f"ab {german.short_day(day)}" for day in sorted([period.start, other.start])]
    live = _LivePrices(period)
    data = {
        "exactGross": terms.gross_from == "exact_net",
        "prices": [charges_data(price, live.row) for price in prices],
        "indices": list(live.indices.values()),
        "criteria": [field_data(field) for field in fields],
        "sums": sums_of_parts(terms, prices),
        "other": other_data,
        "phrases": phrases.CALCULATOR,
    }
    by_price = recurring(period.quotes).values()
    return period_context(sheet) | {
        "data": Markup(as_json(data, compact=True).translate(_NOT_IN_A_SCRIPT)),
        "fields": fields,
        "compared": compared,
        "indices": data["indices"],
        "examples": [example for rows in by_price for example in _examples(rows)],
        "costs": cost_table(sheet),
        "others": _other_calculators(sheet),
    }


def _period_to_compare(sheet: NetworkContext) -> Period | None:
    """For today's prices the announced ones, if there are any; else the period before."""
    periods = sheet.site_tariff.periods
    index = [period.start for period in periods].index(sheet.period.start)
    neighbours = periods[index + 1 : index + 2] if periods[index] is sheet.site_tariff.shown else []
    neighbours += periods[max(index - 1, 0) : index]
    return next((other for other in neighbours if not changed_unit(sheet.period, other)), None)


def _other_calculators(sheet: NetworkContext) -> list[tuple[str, str]]:
    """The days and the address of each other period that is not over."""
    return [
        (sheet.site_tariff.days_of(period), sheet.links(period)["calculator"])
        for period in sheet.site_tariff.periods
        if period.start != sheet.period.start and sheet.site_tariff.status(period) != "past"
    ]


@dataclass
class _LivePrices:
    """One network's prices as the script computes them. `indices` gathers the values to change."""

    period: Period
    indices: dict[tuple[Symbol, object], dict[str, Any]] = field(default_factory=dict)

    def row(self, quote: Quote) -> dict[str, Any]:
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
        calculator = self.period.calculators[quote.network]
        current = [q.net for q in self.period.of(given.target.id) if not q.unit.is_one_off]
        if given.origin == "price" and calculator.net(given.target.id, None, given.day) in current:
            return {"price": given.target.id}
        return fixed

    def _index(self, quote: Quote, symbol: Symbol, given: FormulaInput) -> int:
        """The number of the form's field for this index value."""
        entry: dict[str, Any] = {
            "name": german.with_symbol(symbol.name, given.target.id),
            "symbol": given.target.id,
            "unit": unit_of(symbol),
            "text": formula_html.figure_text(replace(show_input(given), cut=False)),
            "rounding": _rounding(symbol.round),
            "usedBy": [],
        }
        entry = self.indices.setdefault(key := (symbol, given.value), entry)
        entry["usedBy"] = list(dict.fromkeys([*entry["usedBy"], quote.price.name]))
        return list(self.indices).index(key)


def _other(sheet: NetworkContext, other: Period, prices: list[PriceCharges]) -> dict[str, Any]:
    """The published prices of the period to compare with. They follow no index of the visitor's."""
    criteria = other.terms_in(sheet.network).criteria
    choices = [entry for entry in criteria if isinstance(entry, Choice)]
    return {
        "isLater": other.start > sheet.period.start,
        "days": sheet.site_tariff.days_of(other),
        "defaults": {entry.id: entry.default for entry in criteria if isinstance(entry, Quantity)},
        "options": {choice.id: choice.option_ids for choice in choices if not choice.is_built_in},
        "prices": [charges_data(price, _published) for price in prices],
    }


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
    for name, given in quote.inputs.items():
        if given.working and not name.previous and _can_change(given.working):
            title = f"Herleitung: {given.target.definition.name}"
            example = symbol_example(title, name.name, given.working, places, None, live=True)
            examples.append((quote.id, name.name, example))
    return examples


def _can_change(working: Working) -> bool:
    return any(given.origin in _CHANGEABLE for given in working.all_inputs().values())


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
