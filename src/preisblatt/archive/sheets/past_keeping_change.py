"""The change that gives a published price back, and applies an edit from a later day instead."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from preisblatt.archive.sheets.changed_inputs import ChangedInput
from preisblatt.archive.sheets.figures import PriceRecord, key_of
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.i18n import N_
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.amending import as_amendment
from preisblatt.tariff.changes.clause_facts import spelled
from preisblatt.tariff.changes.edits import Edit, Value, edit_of
from preisblatt.tariff.changes.yaml_text import as_written, on_one_line
from preisblatt.tariff.model.effects import OF_THE_CLAUSE, Effect
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import PriceRow
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.stated_price import StatedPrice

_Definition = PriceDefinition | PriceRow | Symbol
_Pair = tuple[PriceDefinition | Symbol, PriceDefinition | Symbol]  # archived, and as it is now
_Figures = dict[date, Value]  # as written, by their first day; date.min for an undated one

SOME_DAY = N_("YYYY-MM-DD")
_TAKE_DATES = ("base", "base_year", "value", "values", "means", "stated")


class PastKeepingChange:
    """Compares a price's definitions with the archived ones, key by key."""

    def __init__(
        self,
        sheet: StoredSheet,
        record: PriceRecord,
        calculator: PriceCalculator,
        quote: Quote,
        asked: date | None,
    ) -> None:
        self.calculator, self.quote, self.tree = calculator, quote, calculator.tariff.tree
        self.day = max(sheet.start, calculator.terms.valid_from)
        _id, network, self.old_row = key_of(record)
        terms = sheet.tariff.edition_on(sheet.start).networks[network]
        self.old_price = terms.prices[quote.id]
        old, new = terms.symbols_of(quote.id), calculator.terms.symbols_of(quote.id)
        self.symbols = {name: (old[name], new[name]) for name in new if name in old}
        self.lost_symbols = [
            name for name in old if not calculator.terms.scope(quote.id).find(name)
        ]
        # The day from which the edit was most likely meant to apply.
        changes = calculator.schedule.changes(quote.id)
        days = [asked and changes.latest(asked), changes.following(self.day), asked]
        self.next_day = str(next((day for day in days if day and day > self.day), SOME_DAY))
        own: dict[str, _Pair] = {quote.id: (self.old_price, quote.price), **self.symbols}
        self._overwritten = [
            (name, was, now, key)
            for name, (was, now) in own.items()
            for key in _changed_keys(was, now)
        ]

    def restoring(self, inputs: tuple[ChangedInput, ...]) -> Iterator[Edit]:
        """Overwritten figures get dates. Any other key is put back as it was."""
        yield from self._own_figures()
        for name, (old, new) in self.symbols.items():
            yield from self._base(old, new)
            changed = next((given for given in inputs if given.name == name), None)
            if changed and not _changed_keys(old, new):
                yield from self._values(old, new, changed)
        for _name, was, now, key in self._overwritten:
            yield edit_of(self.tree, now.node, key, was.node.get(key))

    def amending(self) -> list[Edit]:
        """The amendment that brings in again what `restoring` puts back."""
        price, change = self.quote.price, []
        for name, _was, now, key in self._overwritten:
            if name in price.symbols:  # An amendment replaces a price's own symbols whole.
                name, now, key = self.quote.id, price, "symbols"
            keys = "prices" if now is price else "symbols", name, key
            change.append(Edit(keys, now.node.get(key), self.calculator.terms.at("amendments")))
        return as_amendment(change, self.next_day)

    def _own_figures(self) -> Iterator[Edit]:
        price = self.quote.price
        if _has_other_rows(self.old_price, price):
            return
        old, new = self.old_price.line(self.old_row), price.line(self.quote.row)
        then, now = _figures(old.stated), _figures(new.stated)
        if not price.formula and bool(then) != bool(now):
            then, now = then or _figures(old.base), now or _figures(new.base)
        else:
            yield from self._base(old, new)
        entries = self._kept(then, now, moves_on=not price.formula)
        if entries and "stated" not in new.node and (in_table := new.stated.latest(self.day)):
            yield Edit(("prices", self.quote.id, "stated"), entries, in_table.place)
        elif entries:
            yield self._dated(new, "stated", entries)

    def _base(self, old: _Definition, new: _Definition) -> Iterator[Edit]:
        if (
            old.base
            and new.base
            and (entries := self._kept(_figures(old.base), _figures(new.base)))
        ):
            yield self._dated(new, "base", entries)

    def _values(self, old: Symbol, new: Symbol, changed: ChangedInput) -> Iterator[Edit]:
        if changed.old["origin"] == "series":
            means = _figures(new.means) | {changed.day: changed.old_value}
            key, entries = "means", {str(day): means[day] for day in sorted(means)}
        elif changed.old["origin"] == "mean":
            key, entries = "means", self._kept(_figures(old.means), _figures(new.means))
        else:
            key, entries = "values", self._kept(_own_values(old), _own_values(new))
        if not entries:
            return
        yield self._dated(new, key, entries)
        if "value" in new.node:
            yield edit_of(self.tree, new.node, "value", None)
        if new.until and max(entries) > str(new.until):
            yield edit_of(self.tree, new.node, "until", SOME_DAY)

    def _kept(self, then: _Figures, now: _Figures, moves_on: bool = True) -> dict[str, Value]:
        """The archived entries up to the sheet's day, then what is new; none if they agree.

        With `moves_on`, a figure that was written over the old one gets a day of its own.
        """
        kept = {day: figure for day, figure in then.items() if day <= self.day}
        past = {day: figure for day, figure in now.items() if day <= self.day}
        is_same_now = _without_zeros(kept)[-1:] == _without_zeros(past)[-1:]
        if is_same_now and (len(kept) < 2 or _without_zeros(kept) == _without_zeros(past)):
            return {}
        later = {str(day): figure for day, figure in now.items() if day > self.day}
        if moves_on and past and not later and not is_same_now:
            later = {self.next_day: past[max(past)]}
        return {
            str(self._first_day() if day == date.min else day): kept[day] for day in kept
        } | later

    def _first_day(self) -> date:
        """The first day on which these terms need a value: their own, or an adjustment before."""
        terms, schedule = self.calculator.terms, self.calculator.schedule
        adjusting = [name for name, price in terms.prices.items() if price.adjusts]
        days = [schedule.adjustments(name).latest(terms.valid_from) for name in adjusting]
        return min(filter(None, [terms.valid_from, *days]))

    def _dated(self, definition: _Definition, key: str, entries: dict[str, Value]) -> Edit:
        """The entries under `key`. Other networks keep what they have."""
        node, network = definition.node, self.quote.network
        present = node.get(key, node.get("value"))
        if isinstance(present, Map) and network in present:
            first = str(self._first_day())
            others = {other: own if key in node else {first: own} for other, own in present.items()}
            return edit_of(self.tree, node, key, {**others, str(network): entries})
        return edit_of(self.tree, node, key, entries)


def _changed_keys(old: PriceDefinition | Symbol, new: PriceDefinition | Symbol) -> list[str]:
    """The keys that take no dates, and differ in more than their spelling."""

    def differs(key: str) -> bool:
        if isinstance(old, PriceDefinition) and isinstance(new, PriceDefinition) and key == "rows":
            return _has_other_rows(old, new)
        is_written_alike = old.node.get(key) == new.node.get(key)
        before, after = getattr(old, key), getattr(new, key)
        # A window's fact leaves out the weights that may stand inside it.
        return not is_written_alike and (key == "window" or spelled(before) != spelled(after))

    keys = new.keys_with(*OF_THE_CLAUSE, Effect.VALUES)
    return [key for key in keys if key not in _TAKE_DATES and differs(key)]


def _has_other_rows(old: PriceDefinition, new: PriceDefinition) -> bool:
    if not old.rows and not new.rows:
        return False
    return set(map(old.purpose, old.row_indices)) != set(map(new.purpose, new.row_indices))


def _figures(dated: Dated[Decimal] | Dated[StatedPrice]) -> _Figures:
    return {entry.day: as_written(entry.value) for entry in dated}


def _own_values(symbol: Symbol) -> _Figures:
    return _figures(symbol.values) if symbol.value is None else {date.min: written(symbol.value)}


def _without_zeros(figures: _Figures) -> list[str]:
    """The figures in the order of their days, with 100,0 as 100."""
    texts = [on_one_line(figures[day]) for day in sorted(figures)]
    return [text.rstrip("0").rstrip(",") if "," in text else text for text in texts]
