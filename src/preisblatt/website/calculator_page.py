"""What the calculator in the browser runs on: the formula trees and their inputs, as data."""

from dataclasses import dataclass, field, replace
from typing import Any

from preisblatt.documents.sheet.clause.worked_examples import (
    WorkedExample,
    price_example,
    symbol_example,
)
from preisblatt.documents.wording import formula_text, german, sentences
from preisblatt.pricing.costs.yearly_cost import STANDARD_CASES, recurring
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
from preisblatt.tariff.values.rounding import Rounding, places_of
from preisblatt.website.site_tariff import NetworkContext

_CHANGEABLE = ("mean", "series", "dated", "statutory", "key_date", "monthly")


@dataclass
class CalculatorPage:
    sheet: NetworkContext
    indices: dict[tuple[Symbol, object], dict[str, Any]] = field(default_factory=dict)

    def context(self) -> dict[str, Any]:
        prices = recurring(self.sheet.period.quotes)
        data = {
            "exactGross": self.sheet.terms.gross_from == "exact_net",
            "prices": [self._price(rows) for rows in prices.values()],
            "indices": list(self.indices.values()),
        }
        parts = [rows[0].price for rows in prices.values()]
        needs = {need for price in parts for need in (price.by, price.unit.measure)}
        meters = [row.label for price in parts if price.by == "meter" for row in price.rows]
        usage = STANDARD_CASES[0][1]
        fields = (
            ("kW", "Anschlussleistung", usage.kw),
            ("kWh", "Jahresverbrauch", usage.kwh),
            ("m²", "Fläche", 120),
        )
        return {
            "data": data,
            "quantities": [
                (m, label, german.number(n or 0)) for m, label, n in fields if m in needs
            ],
            "meters": list(dict.fromkeys(meters)),
            "indices": data["indices"],
            "examples": [each for rows in prices.values() for each in _examples(rows)],
        }

    def _price(self, rows: list[Quote]) -> dict[str, Any]:
        price = rows[0].price
        return {
            "id": rows[0].id,
            "name": price.name,
            "vat": rows[0].vat,
            "by": price.by,
            "tiers": price.tiers,
            "measure": price.measure,
            "minimum": price.minimum,
            "started": price.unit.size if price.started else None,
            "rows": [self._row(quote) for quote in rows],
        }

    def _row(self, quote: Quote) -> dict[str, Any]:
        row = None if quote.row is None else quote.price.rows[quote.row]
        working = _live_working(quote)
        return {
            "name": sentences.row_name(quote.price, quote.row),
            "upTo": row and row.up_to,
            "unit": quote.unit.text,
            "measure": quote.unit.measure,
            "euros": quote.unit.euros,
            "net": quote.net.figure,
            "gross": quote.gross,
            "places": places_of(quote.net.figure),
            "working": working and _working(working),
            "inputs": {str(n): self._input(quote, n, i) for n, i in working.all_inputs().items()}
            if working
            else None,
        }

    def _input(self, quote: Quote, name: Name, given: FormulaInput) -> dict[str, Any]:
        part = given.target.definition
        fixed = {
            "value": given.value if given.figure is None else given.figure,
            "written": given.figure is not None,
        }
        if name.previous or given.target.is_base:
            return fixed
        if given.working:
            return {"working": _working(given.working)}
        if isinstance(part, Symbol) and given.origin in _CHANGEABLE:
            return fixed | {"index": self._index(quote, part, given)}
        calculator = self.sheet.pricer.calculators[quote.network]
        current = [q.net for q in self.sheet.period.of(given.target.id) if not q.unit.is_fee]
        if given.origin == "price" and calculator.net(given.target.id, None, given.day) in current:
            return {"price": given.target.id}
        return fixed

    def _index(self, quote: Quote, symbol: Symbol, given: FormulaInput) -> int:
        entry: dict[str, Any] = {
            "name": f"{symbol.name} ({given.target.id.replace('_', '')})",
            "symbol": given.target.id,
            "unit": unit_of(symbol),
            "text": formula_text.figure(replace(show_input(given), cut=False)),
            "rounding": _rounding(symbol.round),
            "usedBy": [],
        }
        entry = self.indices.setdefault(key := (symbol, given.value), entry)
        entry["usedBy"] = list(dict.fromkeys([*entry["usedBy"], quote.price.name]))
        return list(self.indices).index(key)


def _live_working(quote: Quote) -> Working | None:
    """A price that is set apart from its formula does not follow the indices."""
    return quote.net.working if quote.net.set_aside is None else None


def _examples(rows: list[Quote]) -> list[tuple[str, str, WorkedExample]]:
    """Each with its price, and the derived symbol that it is about, if any."""
    quote = next(filter(_live_working, rows), None)
    if not quote or not (working := quote.net.working):
        return []
    places = places_for([quote])
    title = ", ".join(filter(None, (quote.price.name, sentences.row_name(quote.price, quote.row))))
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
