"""What is known to happen to the prices while a sheet is valid."""

from dataclasses import dataclass, replace
from datetime import date

from preisblatt.pricing.grouping import reachable
from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.pricing.prices.adjustment_schedule import AdjustmentSchedule
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import DAY
from preisblatt.tariff.model.tariff_terms import TariffTerms


@dataclass(frozen=True)
class PriceStretch:
    """Days on which one figure stays the same."""

    start: date
    end: date | None  # None where it goes on past the sheet
    quote: Quote

    def holds(self, day: date) -> bool:
        return self.start <= day <= (self.end or date.max)


@dataclass(frozen=True)
class PriceCourse:
    """One figure through the sheet's validity."""

    price_id: str
    stretches: tuple[PriceStretch, ...]
    unknown_from: date | None

    @property
    def varies(self) -> bool:
        return len(self.stretches) > 1


def last_day(pricer: Pricer, period: Period) -> date | None:
    """The last day that a sheet covers: the day before the last of its prices is next adjusted.

    A sheet has one clause, so it ends before an amendment.
    """
    calculator = next(iter(period.calculators.values()))
    days = [
        calculator.schedule.adjustments(quote.id).following(period.start)
        for quote in period.quotes
        if quote.price.adjusts and quote.id in calculator.terms.prices
    ]
    latest = max(filter(None, days), default=None)
    if not latest or not period.end:
        return period.end
    latest = min(latest, pricer.amendments.following(period.start) or date.max)
    return max(period.end, min(latest - DAY, pricer.terms.valid_until or date.max))


def ends_by_tariff(pricer: Pricer, period: Period) -> bool:
    """Whether the tariff ends the period, and not just a change in a statutory table."""
    if not period.end:
        return False
    next_day = period.end + DAY
    if period.end == pricer.terms.valid_until or next_day in pricer.amendments.days:
        return True
    for calculator in period.calculators.values():
        schedule = AdjustmentSchedule(pricer.tariff, calculator.terms, with_law=False)
        if any(
            schedule.changes(name).latest(next_day) == next_day for name in schedule.terms.prices
        ):
            return True
    return False


def courses(pricer: Pricer, period: Period) -> list[PriceCourse]:
    """The course of every figure, where the sheet for `period` reaches beyond that period."""
    last = last_day(pricer, period)
    if not last or last == period.end:
        return []
    found = []
    for name in pricer.price_ids:
        starts = [period.start, *pricer.changes_of(name).between(period.start, last)]
        for calculator in period.calculators.values():
            price = calculator.terms.prices.get(name)
            if price and (price.valid_from or date.min) <= pricer.last_known:
                found += [
                    _course(calculator, name, row, starts, last, pricer.last_known)
                    for row in price.row_indices
                ]
    return found


def _course(
    calculator: PriceCalculator,
    name: str,
    row: int | None,
    starts: list[date],
    last: date,
    last_known: date,
) -> PriceCourse:
    stretches: list[PriceStretch] = []
    for start, end in zip(starts, [*(day - DAY for day in starts[1:]), last], strict=True):
        if not calculator.terms.prices[name].applies(start):
            continue
        if start > last_known or not (quote := quote_or_none(calculator, name, row, start)):
            return PriceCourse(name, tuple(stretches), start)
        if stretches and _same(stretches[-1].quote, quote):
            stretches[-1] = replace(stretches[-1], end=end)
        else:
            stretches.append(PriceStretch(start, end, quote))
    is_amended = calculator.tariff.edition_on(last + DAY) is not calculator.edition
    ends = is_amended or last == calculator.terms.valid_until
    if stretches and stretches[-1].end == last < last_known and not ends:
        beyond = quote_or_none(calculator, name, row, last + DAY)
        if beyond and _same(stretches[-1].quote, beyond):
            stretches[-1] = replace(stretches[-1], end=None)
    return PriceCourse(name, tuple(stretches), None)


def _same(one: Quote, other: Quote) -> bool:
    return (
        one.net.figure == other.net.figure
        and one.gross == other.gross
        and one.net.provisional == other.net.provisional
        and one.findings == other.findings
    )


def unsteady_quotes(period: Period) -> list[Quote]:
    """The figures that no clause holds still until the period's end, since a levy may move them."""
    return [
        quote
        for quote in period.quotes
        if _follows_any_day(period.terms_in(quote.network), quote.id, period.end or date.max)
    ]


def _follows_any_day(terms: TariffTerms, price_id: str, last: date) -> bool:
    """Whether it is adjusted as soon as somebody sets a new value, itself or through a price."""

    def is_free(name: str) -> bool:
        price = terms.prices[name]
        return not price.adjusts and (price.first_adjustment or date.min) <= last

    names = reachable([price_id], lambda name: terms.prices_used_by(name) if is_free(name) else ())
    symbols = [own for name in filter(is_free, names) for own in terms.symbols_of(name).values()]
    return any(symbol.values or symbol.statutory or symbol.means for symbol in symbols)
