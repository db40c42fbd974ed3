"""The prices that are expected for a coming period, beside those so far."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from preisblatt.checks import surprising_prices
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, warning
from preisblatt.forecast.assumptions import Assumptions
from preisblatt.forecast.guesses import Guess
from preisblatt.forecast.tried_prices import FigureKey, tried_prices, with_tried
from preisblatt.i18n import _
from preisblatt.pricing.history.changes import Change, changes_between
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading import limits
from preisblatt.reading.dates import DAY, Span
from preisblatt.remedies import Remedy
from preisblatt.steps.selection import select_period
from preisblatt.tariff.loading.loader import LoadedTariff

SPREAD = 10  # percent, by which the assumed values are moved down and up


class ExpectedPrice(NamedTuple):
    """One figure of the price table. The three others are net, and without what is tried."""

    change: Change
    untried: Decimal | None  # None for a price that ends
    lower: Decimal | None
    higher: Decimal | None


class YearAfter(NamedTuple):
    """The period a year on, where tried prices still show in it."""

    day: date
    tried: Period
    untried: Period

    @property
    def differing(self) -> list[tuple[Quote, Quote]]:
        pairs = zip(self.tried.quotes, self.untried.quotes, strict=True)
        return [(own, other) for own, other in pairs if own.net.figure != other.net.figure]


def assumptions_for(tariff: LoadedTariff, day: date, guesses: Sequence[Guess]) -> Assumptions:
    """Raises if the tariff has a fault that is not a lacking value."""
    real = Pricer(tariff)
    period = select_period(real, day).period
    before = real.before(period)
    faults = [*period.findings, *(before.findings if before else ())]
    Findings(
        [*tariff.findings, *(own for own in faults if own.code != "missing-value")]
    ).raise_errors()
    return Assumptions(real, day, guesses)


class Outlook:
    """Raises unless the assumptions give every price."""

    def __init__(self, assumptions: Assumptions, charges: Sequence[Guess] = ()) -> None:
        self.assumptions, self.charges = assumptions, charges
        self.findings = Findings(assumptions.findings)
        self.findings.raise_errors()
        untried = Pricer(assumptions.tariff())
        self.untried = self._priced(untried, assumptions.day)
        self.start = assumptions.day if charges else self.untried.start
        self.findings.add(*split_accepted(untried.terms, surprising_prices.check(self.untried))[0])
        changes = _changes(untried, self.untried)
        if self.start > self.untried.start:  # Nothing changes on that day but what is tried.
            changes = [Change(quote, quote) for quote in self.untried.quotes]
        self.tried = tried_prices(untried.tariff, changes, charges, self.findings)
        self.findings.raise_errors()
        self.pricer = Pricer(with_tried(untried.tariff, self.start, self.tried))
        self.period = self._priced(self.pricer, self.start)
        self.before = self.pricer.before(self.period)
        if self.before:
            self._priced(self.pricer, self.before.start)
        self.year_after = self._year_after()

    def _priced(self, pricer: Pricer, day: date) -> Period:
        period = pricer.on(day)
        Findings(map(self._with_advice, period.findings)).raise_errors()
        return period

    def _with_advice(self, finding: Finding) -> Finding:
        assumed = self.assumptions
        lacking = {value.subject for value in assumed.open if value not in assumed.figures}
        if finding.code != "missing-value" or finding.subject not in lacking:
            return finding
        message = _("no-value-to-go-on-from", name=finding.subject)
        return replace(finding, message=message + Remedy.ASSUME(name=finding.subject))

    @property
    def has_assumed_past(self) -> bool:
        """Whether even the prices so far rest on assumptions."""
        if not self.before:
            return False
        return _nets(self.before) != _nets(self.assumptions.real.on(self.before.start))

    @property
    def adds_to_a_waiver(self) -> bool:
        """Whether a tried price takes the place of one that departs from the clause already."""
        tried = (quote for quote in self.untried.quotes if quote.key in self.tried)
        return any(quote.net.set_aside is not None for quote in tried)

    @cached_property
    def prices(self) -> list[ExpectedPrice]:
        untried = _nets(self.untried)
        lower, higher = (
            _nets(Pricer(self.assumptions.tariff(percent)).on(self.start))
            for percent in (-SPREAD, SPREAD)
        )
        found = []
        for change in _changes(self.pricer, self.period):
            figures = (
                own.get(change.quote.key) if change.new else None
                for own in (untried, lower, higher)
            )
            found.append(ExpectedPrice(change, *figures))
        return found

    def _year_after(self) -> YearAfter | None:
        """The values that it lacks are assumed in the same way, so they stay as they are."""
        day = Span.of(self.start.year + 1, self.start.month).start + (self.start.day - 1) * DAY
        if not self.tried or not self.pricer.tariff.covers(day) or day.year > limits.LAST_YEAR:
            return None
        tariff = self.assumptions.reaching(day).tariff()
        untried, tried = (
            Pricer(own).on(day) for own in (tariff, with_tried(tariff, self.start, self.tried))
        )
        if untried.failures or tried.failures:
            message = _("year-after-not-known", day=day)
            self.findings.add(warning("missing-value", tariff.place, message))
            return None
        later = YearAfter(day, tried, untried)
        return later if later.differing else None

    def is_chained(self, price_id: str) -> bool:
        return any(
            name.previous and target.id == price_id
            for calculator in self.period.calculators.values()
            if price_id in calculator.terms.prices
            for name, target in calculator.terms.uses(price_id)
        )


def _nets(period: Period) -> dict[FigureKey, Decimal]:
    return {quote.key: quote.net.figure for quote in period.quotes}


def _changes(pricer: Pricer, period: Period) -> list[Change]:
    """One for each figure."""
    if not (before := pricer.before(period)):
        return [Change(None, quote) for quote in period.quotes]
    return [change for change in changes_between(pricer, before, period) if not change.is_further]
