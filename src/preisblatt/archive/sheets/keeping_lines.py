"""The dated lines that would keep an archived price, and apply an edit from a later day."""

import json
import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from preisblatt.archive.sheets.changed_inputs import ChangedInput
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.findings import Place
from preisblatt.i18n import _
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import List, Map, Node
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import PriceRow
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import Dated, DatedValue
from preisblatt.tariff.values.stated_price import StatedPrice

# Keys that take no dates, so that only an amendment can change them.
_PRICE_KEYS = ("formula", "adjusts", "first_adjustment", "round", "unit", "vat", "by", "tiers")
_PRICE_KEYS_OF_CUSTOMERS = ("minimum", "started", "per", "once", "when", "factor")
_SYMBOL_KEYS = ("formula", "window", "weights", "round", "statutory", "series", "chain_factor")

_Figures = dict[date, str]
_Based = PriceDefinition | PriceRow | Symbol


class KeepingLines:
    """Compares a price's definitions with the archived ones, key by key."""

    def __init__(
        self,
        sheet: StoredSheet,
        calculator: PriceCalculator,
        quote: Quote,
        day: date,
        asked: date | None,
    ) -> None:
        self.calculator, self.quote, self.day = calculator, quote, day
        terms = sheet.tariff.edition_on(sheet.start).networks[quote.network]
        self.old_price = terms.prices[quote.id]
        self.old_symbols = Scope(terms, quote.id).symbols(self.old_price.formula)
        self.symbols = calculator.scopes[quote.id].symbols(quote.price.formula)
        self.next_day = self._next_day(asked)
        self.place: Place | None = None  # of the first key that differs

    def _next_day(self, asked: date | None) -> str:
        """The day from which the edit was most likely meant to apply."""
        changes = self.calculator.schedule.changes(self.quote.id)
        days = [asked and changes.latest(asked), changes.following(self.day), asked]
        return str(next((day for day in days if day and day > self.day), _("YYYY-MM-DD")))

    def lines(self, inputs: tuple[ChangedInput, ...]) -> list[str]:
        amended = list(self._amendment())
        dated = list(self._own_figures())
        for name, symbol in self.symbols.items():
            if old := self.old_symbols.get(name):
                dated += self._base(name, old, symbol)
                changed = next((each for each in inputs if each.name == name), None)
                if changed and not _changed_keys(old, symbol, _SYMBOL_KEYS):
                    dated += self._values(name, old, symbol, changed)
        return [*dated, *amended]

    def _own_figures(self) -> Iterator[str]:
        row, price = self.quote.row, self.quote.price
        if _has_other_rows(self.old_price, price):
            return
        owner = self.calculator.label(self.quote.id, row)
        old, new = self.old_price.line(row), price.line(row)
        if not price.formula and bool(old.stated) != bool(new.stated):
            then, now = (
                _stated(old.stated) or _figures(old.base),
                _stated(new.stated) or _figures(new.base),
            )
            yield from self._dated(owner, new, "stated", then, now)
            return
        yield from self._base(owner, old, new)
        yield from self._dated(owner, new, "stated", _stated(old.stated), _stated(new.stated))

    def _base(self, owner: str, old: _Based, new: _Based) -> Iterator[str]:
        if old.base and new.base:
            yield from self._dated(owner, new, "base", _figures(old.base), _figures(new.base))

    def _values(self, name: str, old: Symbol, new: Symbol, changed: ChangedInput) -> Iterator[str]:
        if changed.old["origin"] == "series":
            means = _figures(new.means) | {changed.day: changed.old_value}
            yield from self._block(name, new, "means", [(str(d), means[d]) for d in sorted(means)])
        elif changed.old["origin"] == "mean":
            yield from self._dated(name, new, "means", _figures(old.means), _figures(new.means))
        else:
            yield from self._dated(name, new, "values", _own_values(old), _own_values(new))

    def _dated(
        self, owner: str, definition: TariffMapping, key: str, then: _Figures, now: _Figures
    ) -> Iterator[str]:
        """The archived entries up to the sheet's day, and after them what is new."""
        kept = {day: text for day, text in then.items() if day <= self.day}
        past = {day: text for day, text in now.items() if day <= self.day}
        if _last(kept) == _last(past) and not (len(kept) > 1 and kept != past):
            return
        entries = [(str(self._first_day() if d == date.min else d), t) for d, t in kept.items()]
        later = [(str(day), text) for day, text in now.items() if day > self.day]
        if not later and past and _last(past) != _last(kept):
            later = [(self.next_day, past[max(past)])]
        yield from self._block(owner, definition, key, [*entries, *later])

    def _first_day(self) -> date:
        """The first day on which the tariff needs a value: its own, or an adjustment before it."""
        terms, schedule = self.calculator.terms, self.calculator.schedule
        adjusting = [name for name, price in terms.prices.items() if price.adjusts]
        days = [schedule.adjustments(name).latest(terms.valid_from) for name in adjusting]
        return min(filter(None, [terms.valid_from, *days]))

    def _block(
        self, owner: str, definition: TariffMapping, key: str, entries: list[tuple[str, str]]
    ) -> Iterator[str]:
        present = next((k for k in (key, "value", "series", "base") if k in definition.node), key)
        self.place = self.place or definition.at(present)
        if present == "value":
            yield "# " + _("under {name}, in place of 'value'", name=owner)
        else:
            yield "# " + _("under {name}", name=owner)
        yield f"{key}:"
        yield from (f"  {day}: {text}" for day, text in entries)

    def _amendment(self) -> Iterator[str]:
        """The archived keys back in their place, and an amendment with the new ones."""
        price, keys = self.quote.price, (*_PRICE_KEYS, *_PRICE_KEYS_OF_CUSTOMERS)
        rows = ["rows"] if _has_other_rows(self.old_price, price) else []
        changes: list[tuple[str, str, TariffMapping, TariffMapping, list[str]]] = [
            (
                "prices",
                self.quote.id,
                self.old_price,
                price,
                _changed_keys(self.old_price, price, keys) + rows,
            )
        ]
        for name, symbol in self.symbols.items():
            if old := self.old_symbols.get(name):
                changes.append(
                    ("symbols", name, old, symbol, _changed_keys(old, symbol, _SYMBOL_KEYS))
                )
        amendment: dict[str, list[str]] = {}
        for part, name, before, after, changed in changes:
            if changed:
                self.place = self.place or after.at(changed[0])
                yield "# " + _("under {name}, as it was", name=name)
                for key in changed:
                    yield _key_line(key, before, "# " + _("without '{key}'", key=key))
                new_keys = [f"  {_key_line(key, after, f'{key}: remove')}" for key in changed]
                amendment.setdefault(part, []).extend([f"{name}:", *new_keys])
        if amendment:
            yield "# " + _("at the end of the file")
            yield from ("amendments:", f"  {self.next_day}:", "    reason: …")
        for part, lines in amendment.items():
            yield from (f"    {part}:", *(f"      {line}" for line in lines))


def _changed_keys(old: TariffMapping, new: TariffMapping, keys: tuple[str, ...]) -> list[str]:
    return [
        key
        for key in keys
        if _key_line(key, old, "").replace(" ", "") != _key_line(key, new, "").replace(" ", "")
    ]


def _has_other_rows(old: PriceDefinition, new: PriceDefinition) -> bool:
    return list(map(old.purpose, old.row_indices)) != list(
        map(new.purpose, new.row_indices)
    ) and bool(old.rows or new.rows)


def _key_line(key: str, definition: TariffMapping, if_absent: str) -> str:
    node = definition.node.get(key)
    return if_absent if node is None else f"{key}: {_one_line(node)}"


def _one_line(node: Node) -> str:
    """A YAML value in its short form."""
    if isinstance(node, Map):
        return "{" + ", ".join(f"{key}: {_one_line(value)}" for key, value in node.items()) + "}"
    if isinstance(node, List):
        return "[" + ", ".join(map(_one_line, node)) + "]"
    text = " ".join(str(node).split())
    return text if re.fullmatch(r"[\w./€ -]+", text) else json.dumps(text, ensure_ascii=False)


def _figures(dated: Dated[Decimal]) -> _Figures:
    return {entry.day: written(entry.value) for entry in dated}


def _own_values(symbol: Symbol) -> _Figures:
    return _figures(symbol.values) if symbol.value is None else {date.min: written(symbol.value)}


def _stated(dated: Dated[StatedPrice]) -> _Figures:
    return {entry.day: _stated_price(entry) for entry in dated}


def _stated_price(entry: DatedValue[StatedPrice]) -> str:
    price = entry.value
    parts = {"net": price.net, "gross": price.gross}
    texts = {key: written(figure) for key, figure in parts.items() if figure is not None}
    if price.reason:
        texts["reason"] = price.reason
    if list(texts) == ["net"]:
        return texts["net"]
    return (
        "{"
        + ", ".join(f"{key}: {json.dumps(text, ensure_ascii=False)}" for key, text in texts.items())
        + "}"
    )


def _last(figures: _Figures) -> str | None:
    return figures[max(figures)] if figures else None
