"""A tariff's life as periods in which no figure changes, and the prices in each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date

from preisblatt.findings import Finding, Findings, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.calendar import Calendar
from preisblatt.pricing.prices.statutory import vat_rates
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading import limits
from preisblatt.reading.dates import DAY, Span
from preisblatt.tariff.loading.editions import Edition, every_terms
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.amendments import Amendment
from preisblatt.tariff.model.tariff_terms import TariffTerms


@dataclass(frozen=True, eq=False)
class Period:
    """A run of days on which no figure changes, with its prices."""

    start: date
    end: date | None
    quotes: tuple[Quote, ...]  # those that could be computed: by price, network and row
    failures: tuple[Finding, ...]  # why the others could not
    calculators: Mapping[str | None, PriceCalculator]  # of its edition, by network

    @property
    def edition(self) -> Edition:
        return next(iter(self.calculators.values())).edition

    @property
    def terms(self) -> TariffTerms:
        """Its edition's terms, for all that is the same in every network."""
        return self.edition.terms

    @property
    def amendment(self) -> Amendment | None:
        """The amendment with which it begins, if any."""
        return self.edition.amendment if self.edition.start == self.start else None

    @property
    def complete(self) -> bool:
        """Whether every input that its prices need is known."""
        return all(finding.code != "missing-value" for finding in self.failures)

    @property
    def findings(self) -> list[Finding]:
        return [*self.failures, *(finding for quote in self.quotes for finding in quote.findings)]

    def of(self, price_id: str) -> list[Quote]:
        return [quote for quote in self.quotes if quote.id == price_id]

    def rows_of(self, price_id: str | None, network: str | None) -> list[Quote]:
        return [quote for quote in self.quotes if quote.id == price_id and quote.network == network]

    def terms_in(self, network: str | None) -> TariffTerms:
        return self.calculators[network].terms

    def in_network(self, network: str | None) -> list[Quote]:
        return [quote for quote in self.quotes if quote.network == network]


class Pricer:
    """The periods of a tariff in all its networks; with `price_ids`, of those prices alone."""

    last_known = date.max  # What changes after this day must not be announced.

    def __init__(self, tariff: LoadedTariff, price_ids: tuple[str, ...] = ()) -> None:
        self.tariff = tariff
        self.terms = tariff.terms
        self.calculators = _calculators(tariff)
        self.price_ids = [name for name in tariff.price_ids if not price_ids or name in price_ids]
        self.amendments = Calendar(edition.start for edition in tariff.editions[1:])
        self.calendar = Calendar.joining([*map(self.changes_of, self.price_ids), self.amendments])
        self._periods: dict[date, Period] = {}

    def changes_of(self, price_id: str) -> Calendar:
        """The days on which the price's net or gross may change in any network."""
        calendars = []
        for edition, calculators in self.calculators.items():
            following = self.amendments.following(edition.start)
            for calculator in _having(price_id, calculators):
                price = calculator.terms.prices[price_id]
                vat = Calendar(vat_rates(price).days).within(price.valid_from, price.valid_until)
                days = Calendar.joining([calculator.schedule.changes(price_id), vat])
                calendars.append(days.within(edition.start, following and following - DAY))
        return Calendar.joining(calendars).within(self.terms.valid_from, self.terms.valid_until)

    def start_on(self, day: date) -> date:
        """The first day of the last period that has begun by `day`, or else of the tariff."""
        return self.calendar.latest(day) or self.terms.valid_from

    def on(self, day: date) -> Period:
        """The period that holds `day`."""
        first = self.terms.valid_from
        last = self.terms.valid_until or date(limits.LAST_YEAR, 12, 31)
        if day < first:
            message = _("day-before-tariff", first=first, day=day)
            raise fault("not-valid", self.terms.at("valid_from"), message)
        if day > last:
            message = _("day-after-tariff", last=last, day=day)
            raise fault("not-valid", self.terms.at("valid_until"), message)
        start = self.start_on(day)
        if start not in self._periods:
            self._periods[start] = self._period(start)
        return self._periods[start]

    def before(self, period: Period) -> Period | None:
        return self.on(period.start - DAY) if period.start > self.terms.valid_from else None

    def after(self, period: Period) -> Period | None:
        start = self.calendar.following(period.start)
        return self.on(start) if start and start.year <= limits.LAST_YEAR else None

    def starts(self, today: date) -> list[date]:
        """The first day of each period up to today, or as far as the inputs reach beyond it."""
        last = min(max(today, *self._input_days()), date(limits.LAST_YEAR, 12, 31))
        return [self.terms.valid_from, *self.calendar.between(self.terms.valid_from, last)]

    def periods_until(self, last: date) -> list[Period]:
        """Every period up to the one that holds `last`."""
        first = self.terms.valid_from
        return [self.on(start) for start in (first, *self.calendar.between(first, last))]

    def priced(self, last: date) -> list[Period]:
        """Those of them that have all their prices."""
        return [period for period in self.periods_until(last) if period.complete and period.quotes]

    def all_priced(self, today: date) -> list[Period]:
        """The same up to today, or as far as the inputs reach beyond it."""
        return self.priced(self.starts(today)[-1])

    def newest(self, today: date) -> Period:
        """The newest period whose inputs are complete; failing that, the first."""
        for start in reversed(self.starts(today)):
            period = self.on(start)
            if period.complete and (period.quotes or period.failures):
                return period
        return self.on(self.terms.valid_from)

    def _period(self, start: date) -> Period:
        quotes, failures = [], Findings()
        calculators = self.calculators[self.tariff.edition_on(start)]
        for name in self.price_ids:
            for calculator in _having(name, calculators):
                price = calculator.terms.prices[name]
                if not price.applies(start):
                    continue
                for row in price.row_indices:
                    with failures.collect():
                        quotes.append(calculator.quote(name, row, start))
        following = self.calendar.following(start)
        end = following - DAY if following else self.terms.valid_until
        return Period(start, end, tuple(quotes), tuple(failures), calculators)

    def _input_days(self) -> Iterator[date]:
        """Days up to which the tariff's inputs reach."""
        yield self.terms.valid_from
        yield from self.calendar.days
        for terms in every_terms(self.tariff.editions):
            for _name, symbol in terms.all_symbols():
                yield from (*symbol.values.days, *symbol.means.days)
                for entry in symbol.series:
                    last = max(self.tariff.series_of(entry.value).values)
                    gap = max(symbol.window.gaps) if symbol.window else 0
                    yield Span(last.first + last.length + gap).end


def _calculators(tariff: LoadedTariff) -> dict[Edition, dict[str | None, PriceCalculator]]:
    """A calculator for each edition and network."""
    found: dict[Edition, dict[str | None, PriceCalculator]] = {}
    for edition in tariff.editions:
        found[edition] = {
            key: PriceCalculator(tariff, edition, key, found) for key in tariff.networks
        }
    return found


def _having(
    price_id: str, calculators: Mapping[str | None, PriceCalculator]
) -> list[PriceCalculator]:
    return [
        calculator for calculator in calculators.values() if price_id in calculator.terms.prices
    ]


def quote_or_none(
    calculator: PriceCalculator, price_id: str, row: int | None, day: date
) -> Quote | None:
    """The quote, if the price applies on `day` and its inputs are known."""
    terms = calculator.terms
    if day < terms.valid_from or not terms.prices[price_id].applies(day):
        return None
    try:
        return calculator.quote(price_id, row, day)
    except PreisblattError:
        return None
