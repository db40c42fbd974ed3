"""The lines that would keep an archived price, and apply an edit from a later day."""

from collections.abc import Iterator
from datetime import date

from preisblatt.archive.sheets.changed_inputs import ChangedInput
from preisblatt.archive.sheets.figures import PriceRecord, key_of
from preisblatt.archive.sheets.keeping_amendment import (
    amendment_lines,
    changed_keys,
    has_other_rows,
)
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.archive.sheets.yaml_lines import (
    Figures,
    dated_figures,
    one_line,
    own_values,
    stated_figures,
)
from preisblatt.findings import Place
from preisblatt.i18n import translated as _
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import PriceRow
from preisblatt.tariff.model.symbols import Symbol

_Owner = PriceDefinition | PriceRow | Symbol


class KeepingLines:
    """Compares a price's definitions with the archived ones, key by key."""

    def __init__(
        self,
        sheet: StoredSheet,
        record: PriceRecord,
        calculator: PriceCalculator,
        quote: Quote,
        asked: date | None,
    ) -> None:
        self.calculator, self.quote = calculator, quote
        self.day = max(sheet.start, calculator.terms.valid_from)
        _id, network, self.old_row = key_of(record)
        terms = sheet.tariff.edition_on(sheet.start).networks[network]
        self.old_price = terms.prices[quote.id]
        old_symbols = terms.symbols_of(quote.id)
        symbols = calculator.terms.symbols_of(quote.id)
        self.symbols = {n: (old_symbols[n], new) for n, new in symbols.items() if n in old_symbols}
        self.lost_symbols = [n for n in old_symbols if not calculator.terms.scope(quote.id).find(n)]
        self.next_day = self._next_day(asked)
        self.place: Place | None = None  # of the first key that differs

    def _next_day(self, asked: date | None) -> str:
        """The day from which the edit was most likely meant to apply."""
        changes = self.calculator.schedule.changes(self.quote.id)
        days = [asked and changes.latest(asked), changes.following(self.day), asked]
        return str(next((day for day in days if day and day > self.day), _("YYYY-MM-DD")))

    def lines(self, inputs: tuple[ChangedInput, ...]) -> list[str]:
        lines = list(self._own_figures())
        for name, (old, new) in self.symbols.items():
            lines += self._base(name, old, new)
            changed = next((each for each in inputs if each.name == name), None)
            if changed and not changed_keys(old, new):
                lines += self._values(name, old, new, changed)
        if self.lost_symbols:
            lines.append(
                "# " + _("under 'symbols', put back: {names}", names=", ".join(self.lost_symbols))
            )
        price = self.quote.id, self.old_price, self.quote.price
        days = [str(edition.start) for edition in self.calculator.tariff.editions[1:]]
        amended, place = amendment_lines(price, self.symbols, self.next_day, days)
        self.place = self.place or place
        return [*lines, *amended]

    def _own_figures(self) -> Iterator[str]:
        price = self.quote.price
        if has_other_rows(self.old_price, price):
            return
        owner = str(self.calculator.label(self.quote.id, self.quote.row))
        old, new = self.old_price.line(self.old_row), price.line(self.quote.row)
        then, now = stated_figures(old.stated), stated_figures(new.stated)
        if not price.formula and bool(then) != bool(now):
            then, now = then or dated_figures(old.base), now or dated_figures(new.base)
        else:
            yield from self._base(owner, old, new)
        if entries := self._kept(then, now, moves_on=not price.formula):
            yield from self._stated_block(owner, new, entries)

    def _stated_block(
        self, owner: str, line: PriceDefinition | PriceRow, entries: list[tuple[str, str]]
    ) -> Iterator[str]:
        entry = line.stated.latest(self.day)
        if not entry or "stated" in line.node:
            yield from self._block(owner, line, "stated", entries)
            return
        self.place = self.place or entry.place
        yield "# " + _("in {file}, these rows for {name}", file=entry.place.file, name=owner)
        yield from (f"{day};{text}" for day, text in entries)

    def _base(self, owner: str, old: _Owner, new: _Owner) -> Iterator[str]:
        entries = self._kept(dated_figures(old.base), dated_figures(new.base))
        if old.base and new.base and entries:
            yield from self._block(owner, new, "base", entries)

    def _values(self, name: str, old: Symbol, new: Symbol, changed: ChangedInput) -> Iterator[str]:
        if changed.old["origin"] == "series":
            means = dated_figures(new.means) | {changed.day: changed.old_value}
            key, entries = "means", [(str(day), means[day]) for day in sorted(means)]
        elif changed.old["origin"] == "mean":
            key, entries = "means", self._kept(dated_figures(old.means), dated_figures(new.means))
        else:
            key, entries = "values", self._kept(own_values(old), own_values(new))
        if entries:
            yield from self._block(name, new, key, entries)
        if entries and new.until and entries[-1][0] > str(new.until):
            yield "# " + _("and move 'until' to the last day of the new value")

    def _kept(self, then: Figures, now: Figures, moves_on: bool = True) -> list[tuple[str, str]]:
        """The archived entries up to the sheet's day, then what is new; none if they agree.

        With `moves_on`, a figure that was written over the old one gets a day of its own.
        """
        kept = {day: text for day, text in then.items() if day <= self.day}
        past = {day: text for day, text in now.items() if day <= self.day}
        is_same_now = _without_zeros(kept)[-1:] == _without_zeros(past)[-1:]
        if is_same_now and (len(kept) < 2 or _without_zeros(kept) == _without_zeros(past)):
            return []
        entries = [(str(self._first_day() if d == date.min else d), t) for d, t in kept.items()]
        later = [(str(day), text) for day, text in now.items() if day > self.day]
        if moves_on and past and not later and not is_same_now:
            later = [(self.next_day, past[max(past)])]
        return [*entries, *later]

    def _first_day(self) -> date:
        """The first day on which these terms need a value: their own, or an adjustment before."""
        terms, schedule = self.calculator.terms, self.calculator.schedule
        adjusting = [name for name, price in terms.prices.items() if price.adjusts]
        days = [schedule.adjustments(name).latest(terms.valid_from) for name in adjusting]
        return min(filter(None, [terms.valid_from, *days]))

    def _block(
        self, owner: str, definition: _Owner, key: str, entries: list[tuple[str, str]]
    ) -> Iterator[str]:
        present = next((k for k in (key, "value", "series", "base") if k in definition.node), key)
        place = definition.at(present)
        self.place = self.place or place
        if present in (key, "value"):
            yield "# " + _(
                "in place of '{key}' of {name}, at {place}", key=present, name=owner, place=place
            )
        else:
            yield "# " + _("under {name}, at {place}", name=owner, place=place)
        yield f"{key}:"
        dated = [f"{day}: {text}" for day, text in entries]
        node, network = definition.node.get(present), self.quote.network
        if not isinstance(node, Map) or network not in node:
            yield from (f"  {line}" for line in dated)
            return
        for each, value in node.items():  # The other networks keep what they have.
            if each == network:
                yield from (f"  {each}:", *(f"    {line}" for line in dated))
            elif present == key:
                yield f"  {each}: {one_line(value)}"
            elif present == "value":
                yield f"  {each}: {{{self._first_day()}: {one_line(value)}}}"


def _without_zeros(figures: Figures) -> list[str]:
    """The figures in the order of their days, with 100,0 as 100."""
    texts = [figures[day] for day in sorted(figures)]
    return [text.rstrip("0").rstrip(",") if "," in text else text for text in texts]
