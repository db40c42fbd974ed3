"""A symbol's entry, as one price uses it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal

from preisblatt.checks.statutory_names import TableInUse
from preisblatt.findings import Place
from preisblatt.i18n import _
from preisblatt.importing.claims import LEFT_OUT, Claim, Entry, Reach, distinct, most_particular
from preisblatt.importing.entries.formulas import formula_claim
from preisblatt.importing.entries.schedule import Schedule
from preisblatt.importing.readings import Readings
from preisblatt.importing.rules.signal_words import SAYS_NOW
from preisblatt.importing.rules.subjects import Use
from preisblatt.importing.rules.symbols.legend import role_of
from preisblatt.importing.rules.symbols.printed_values import (
    PrintedValue,
    of_the_first_day,
)
from preisblatt.importing.rules.symbols.sources import law_behind, series_of, source_of
from preisblatt.importing.rules.time.month_runs import runs_in
from preisblatt.importing.rules.time.windows import window_claims
from preisblatt.pricing.exact import in_full, product
from preisblatt.reading.dates import Span, parse_span
from preisblatt.reading.numbers import find_number, written
from preisblatt.tariff.changes.edits import Value
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name


class SymbolEntry(Entry):
    """`figure` is its value on the first day, if the document or the law gives one."""

    def __init__(
        self,
        readings: Readings,
        use: Use,
        schedules: Mapping[str, Schedule],
        answers: Mapping[str, Value],
    ) -> None:
        super().__init__(
            answers, ("prices", use.price, "symbols", use.symbol), ("symbols", use.symbol)
        )
        self._readings, self.use, self._schedules = readings, use, schedules
        self._schedule = schedules[use.price]
        self.day = self._schedule.latest
        self.printed = [own for own in readings.values if own.use == use]
        self.current = [
            own
            for own in of_the_first_day(self.printed, readings.first_day)
            if self._is_for_this_price(own)
        ]
        self.figure: Decimal | None = None
        self.law: TableInUse | None = None
        self._describe()
        if formulas := readings.cast.formulas_of(use.symbol):
            self.settle("formula", map(formula_claim, formulas), _("ask-formula", name=use.symbol))
            self.take_if_clear(
                "round", [own for own in self._claims("round") if own.reach == Reach.NAMED]
            )
        else:
            self._settle_values()

    def _claims(self, key: str) -> list[Claim]:
        return self._readings.claims.on(self.use, key)

    def _is_for_this_price(self, value: PrintedValue) -> bool:
        """A value that two prices share is printed for the one that was adjusted last."""
        users = [own.use.price for own in self._readings.values if own.amount == value.amount]
        days = [self._schedules[price].latest or date.min for price in users]
        return (self._schedule.latest or date.min) == max(days) or not self._readings.cast.has_base(
            self.use.symbol
        )

    def _describe(self) -> None:
        symbol, subjects = self.use.symbol, self._readings.subjects
        is_a_word = bool(re.search("[a-zäöü]{5}", symbol))
        names = most_particular(self._claims("name"))[:1] or [Claim(symbol, None)] * is_a_word
        if not names and self._readings.cast.formulas_of(symbol):
            names = [Claim(f"Faktor {symbol}", None)]
        name = str(
            self.settle("name", names, _("ask-meaning", name=symbol), self._where_it_stands()) or ""
        )
        units = [Claim(own.unit.text, own.amount.excerpt) for own in self.printed if own.unit.per]
        unit = self.take_if_clear("unit", units or self._claims("unit"))
        figures = [own.value for own in (*self.current, *self.printed)]
        figures += [
            Decimal(find_number(str(own.value)) or 0) for own in self._in_examples(Name(symbol))
        ]
        words = " ".join(own.text for own in subjects.words.get(self.use, []))
        self.law = law_behind(
            symbol, name, words, str(unit) if unit else None, next(iter(figures), None)
        )
        role = role_of(self.use, subjects, name)
        if role and self._readings.cast.is_an_index(symbol) and not self.law:
            self.take_if_clear("role", [role])

    def _where_it_stands(self) -> list[Claim]:
        """No option, but a passage for a question: its legend, or else its formula."""
        words = self._readings.subjects.words.get(self.use, [])
        formulas = self._readings.cast.formulas_of(self.use.price)
        return [Claim(None, own) for own in words[:1] or [formulas[0].equation.excerpt]]

    def _settle_values(self) -> None:
        symbol = self.use.symbol
        if self._readings.cast.has_base(symbol):
            bases = [
                Claim(written(own.value), own.amount.number)
                for own in self.printed
                if own.tense == "base"
            ]
            later = [*self._where_it_stands(), Claim(LEFT_OUT, None)]
            self.settle(
                "base",
                bases + self._in_examples(Name(symbol + BASE)),
                _("ask-base", name=symbol),
                later,
            )
        if not self.law:
            self._settle_index()
        current = [Claim(written(own.value), own.amount.number) for own in self.current]
        current += self._in_examples(Name(symbol))
        if self.law:
            self._settle_statutory(self.law, current)
        elif "window" in self.values:
            self._settle_dated("means", current or self._base_of_the_same_months())
        elif self._readings.cast.is_an_index(symbol) or self._changes_with_time():
            self._settle_dated("values", current)
        else:
            value = self.settle(
                "value",
                current,
                _("ask-value", name=symbol),
                [*self._where_it_stands(), Claim(LEFT_OUT, None)],
            )
            self.figure = find_number(str(value))

    def _in_examples(self, name: Name) -> list[Claim]:
        readings = self._readings
        return [
            Claim(written(number.value), example.equation.excerpt)
            for example in readings.examples
            if example.of in (self.use.price, *readings.cast.symbols_of(self.use.price))
            for own, number in example.values
            if own == name and (name.name.endswith(BASE) or readings.is_current(example))
        ]

    def _changes_with_time(self) -> bool:
        words = self._readings.subjects.words.get(self.use, [])
        is_said = any(own.has(SAYS_NOW) or own.has("jährlich|jeweil") for own in words)
        return is_said and bool(self.current or self._in_examples(Name(self.use.symbol)))

    def _settle_index(self) -> None:
        readings, is_an_index = self._readings, self._readings.cast.is_an_index(self.use.symbol)
        beside = [words for own in self.printed if own.tense == "base" for words in own.beside]
        heads = [(words, run) for words in beside for run in runs_in(words)]
        in_heads = [
            Claim(str(period.span()), head)
            for head, period in heads
            if period.is_dated and period.span()
        ]
        if "base" in self.values:
            self.settle(
                "base_period",
                self._claims("base_period") + in_heads,
                offers=[Claim(LEFT_OUT, None)],
                asking=_("ask-base-period", name=self.use.symbol),
            )
        self.settle(
            "base_year", self._claims("base_year"), asking=_("ask-base-year", name=self.use.symbol)
        )
        claims = list(window_claims(readings.windows.get(self.use, []), self._schedule.days))
        if is_an_index or any(own.reach == Reach.NAMED and own.value for own in claims):
            offers = [
                *self._where_it_stands(),
                *self._window_like_the_base(),
                Claim(LEFT_OUT, None),
            ]
            self.settle("window", claims, _("ask-window", name=self.use.symbol), offers)
        if "window" in self.values:
            self.settle(
                "round",
                self._claims("round"),
                offers=[Claim(LEFT_OUT, None)],
                asking=_("ask-rounding", name=self.use.symbol),
            )
            self.take_if_clear("series", series_of(self._claims("table"), self._claims("code")))
        self.take_if_clear("source", source_of(self.use, readings.claims))

    def _window_like_the_base(self) -> list[Claim]:
        """A proposal: the base period's months, moved by whole years."""
        if not self.known("base_period") or len(self._schedule.days) != 1:
            return []
        span = parse_span(str(self.known("base_period")), Place(""))
        gap = (self._schedule.days[0][0] - 1 - span.first - span.length) % 12
        return [
            Claim({"months": str(span.length), "gap": str(gap)}, self.sources.get(("base_period",)))
        ]

    def _base_of_the_same_months(self) -> list[Claim]:
        """In the first year, the window may be the base period. The mean is then the base value."""
        window, day, base = self.known("window"), self._schedule.latest, self.known("base")
        if not (
            isinstance(window, Mapping)
            and day
            and base
            and str(window.get("gap")).lstrip("-").isdigit()
        ):
            return []
        months = int(str(window["months"]))
        span = Span(Span.of(day.year, day.month).first - int(str(window["gap"])) - months, months)
        return (
            [Claim(base, self.sources.get(("base",)))]
            if str(span) == self.known("base_period")
            else []
        )

    def _settle_dated(self, key: str, claims: list[Claim]) -> None:
        day = self._schedule.latest
        if len(options := distinct(claims)) == 1:
            self.figure = find_number(str(options[0].value))
        if day and claims:
            dated = [replace(own, value={str(day): own.value or ""}) for own in options]
            entries = self.settle(key, dated, asking=_("ask-value", name=self.use.symbol))
            self.figure = (
                find_number(str(entries.get(str(day)))) if isinstance(entries, Mapping) else None
            )
            if key == "values" and key in self.values:
                self.put("until", str(self._schedule.end))

    def _settle_statutory(self, law: TableInUse, claims: list[Claim]) -> None:
        """A printed value that differs is kept, since a contract may lag. The audit reports it."""
        legal = self.legal_value
        is_as_in_law = law.scale == 1 and all(
            find_number(str(own.value)) == legal for own in claims
        )
        if law.scale == 1:
            self.put("statutory", law.name, self.sources.get(("name",)))
        if is_as_in_law:
            self.figure = (
                legal if claims or self._schedule.days or law.name == "co2_price" else None
            )
        else:
            self._settle_dated("values", claims)

    @property
    def legal_value(self) -> Decimal | None:
        day = self._schedule.latest
        value = self.law.table.values.on(day) if self.law and day else None
        return (
            in_full(product(value, self.law.scale))
            if self.law and value is not None and self.law.scale != 1
            else value
        )
