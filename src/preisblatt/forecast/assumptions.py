"""A figure for each open value: the last known one, or what the user says."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cached_property

from preisblatt.findings import Finding, Findings, error, suggestion, warning
from preisblatt.forecast.guesses import Guess, moved
from preisblatt.forecast.open_values import carried_values, lacking_values
from preisblatt.forecast.overlay import Holder, OpenValue, with_figures, with_stated
from preisblatt.forecast.subjects import names_for, subjects_of
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Pricer, quote_or_none
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.formula.names import letters_of
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.values.dated import Dated, DatedValue
from preisblatt.tariff.values.stated_price import StatedPrice

_HOLDS = "festgesetzt"  # as a reason, it keeps a stated price in force beside its formula


class Assumptions:
    """All that must be assumed for the period that holds `day`, and for the one before."""

    def __init__(self, real: Pricer, day: date, guesses: Sequence[Guess]) -> None:
        self.day = day
        self.open: list[OpenValue] = []  # with or without a figure
        self.figures: dict[OpenValue, Decimal] = {}
        self.real = real
        self.guesses = _by_subject(real.tariff, guesses)
        self._tariff = with_stated(real.tariff, self._held)
        self.carried = list(dict.fromkeys(carried_values(real.on(day), day)))
        self._add([value for value in self.carried if self._named_as(value)])
        self._fill(day)

    def tariff(self, percent: int = 0) -> LoadedTariff:
        """The tariff under the assumptions, or with each of them moved by so many percent."""
        figures = {value: moved(figure, percent) for value, figure in self.figures.items()}
        return with_figures(self._tariff, figures)

    def reaching(self, later: date) -> "Assumptions":
        """The same, and what a later day needs beyond them."""
        used = [guess for name, guess in self.guesses.items() if self._values_of(name)]
        further = Assumptions(self.real, self.day, used)
        further._fill(later)
        return further

    def _fill(self, day: date) -> None:
        """One gap may hide another, so the search goes on until it finds nothing new."""
        while True:
            tariff = self.tariff()
            lacking = [
                value
                for own in (tariff, with_stated(tariff, self._left_to_the_formula))
                for value in lacking_values(Pricer(own), day)
            ]
            if not self._add(lacking):
                return

    def _add(self, values: list[OpenValue]) -> bool:
        """Returns whether any has got a figure."""
        count = len(self.figures)
        for value in values:
            if value not in self.open:
                self.open.append(value)
                if (figure := self._figure_for(value)) is not None:
                    self.figures[value] = figure
        return len(self.figures) > count

    def _named_as(self, value: OpenValue) -> str:
        """The subject of the guess that names it most exactly. Empty if none does."""
        names = reversed(names_for(self.real.tariff, value.holder))
        return next((name for name in names if name in self.guesses), "")

    def _values_of(self, subject: str) -> list[OpenValue]:
        return [value for value in self.open if self._named_as(value) == subject]

    def _figure_for(self, value: OpenValue) -> Decimal | None:
        guess, last = self.guesses.get(self._named_as(value)), value.last
        if guess and not guess.is_percent:
            return guess.figure
        return moved(last.figure, guess.figure if guess else 0) if last else None

    def _in_force_since(
        self, holder: Holder, stated: Dated[StatedPrice], entry: DatedValue[StatedPrice]
    ) -> date | None:
        """None unless the entry gives the price on the day."""
        quote = self._real_quote(holder, self.day)
        is_latest = stated.latest(self.day) == entry
        return quote.net.since if is_latest and quote and quote.net.stated else None

    def _real_quote(self, holder: Holder, day: date) -> Quote | None:
        calculator = self.real.calculators[self.real.tariff.edition_on(holder.edition)]
        own = calculator[holder.network]
        first = own.schedule.start(own.terms.prices[holder.price or ""])
        return quote_or_none(own, holder.price or "", holder.row, max(day, first))

    def _held(self, holder: Holder, stated: Dated[StatedPrice]) -> Dated[StatedPrice]:
        """A stated price stays, though assumed values now let its formula be worked out.

        Only one that is provisional, and begins with this period, gives way to what is expected.
        """
        entries = []
        for entry in stated:
            quote, price = self._real_quote(holder, entry.day), entry.value
            since = self._in_force_since(holder, stated, entry)
            gives_way = price.provisional and since == self.real.start_on(self.day)
            if quote and quote.net.origin == "stated" and quote.price.formula and not gives_way:
                price = replace(price, reason=price.reason or _HOLDS, provisional=False)
            entries.append(replace(entry, value=price))
        return Dated(entries)

    def _left_to_the_formula(
        self, holder: Holder, stated: Dated[StatedPrice]
    ) -> Dated[StatedPrice]:
        """Without the stated prices whose formula is wanted too, so that its gaps show."""

        def is_wanted(entry: DatedValue[StatedPrice]) -> bool:
            price, since = entry.value, self._in_force_since(holder, stated, entry)
            departs = bool(since) and price.reason not in (None, _HOLDS)
            is_new = since == self.real.start_on(self.day)
            return price.chain_from == "formula" or departs or is_new

        terms = self.real.tariff.edition_on(holder.edition).networks[holder.network]
        if not terms.prices[holder.price or ""].formula:
            return stated
        return Dated(entry for entry in stated if not is_wanted(entry))

    @cached_property
    def findings(self) -> Findings:
        """On the guesses: those that nothing needs, and those that can hardly be meant."""
        return Findings(own for name in self.guesses for own in self._doubts(name))

    def _doubts(self, name: str) -> Iterator[Finding]:
        guess, values = self.guesses[name], self._values_of(name)
        if not values:
            message = _("nothing-to-assume", name=name, day=self.day)
            yield warning("unused-assumption", guess.place, message, subject=name)
        elif not guess.is_percent and guess.figure <= 0 and values[0].is_index:
            yield error("bad-value", guess.place, _("assumed-index-not-positive", name=name))
        else:
            for last in dict.fromkeys(value.last.figure for value in values if value.last):
                yield from guess.doubts(name, last)


def _by_subject(tariff: LoadedTariff, guesses: Sequence[Guess]) -> dict[str, Guess]:
    known = subjects_of(tariff)
    found, findings = {}, Findings()
    for guess in guesses:
        alike = [name for name in known if letters_of(name) == letters_of(guess.subject)]
        name = guess.subject if guess.subject in known else next(iter(alike), None)
        if not name:
            message = _(
                "no-symbol-to-assume", id=guess.subject, hint=suggestion(guess.subject, known)
            )
            findings.add(error("unknown-reference", guess.place, message))
        elif name in found:
            findings.add(error("duplicate-key", guess.place, _("value-given-twice", name=name)))
        else:
            found[name] = guess
    findings.raise_errors()
    return found
