"""How far the inputs reach: holes in the history, and its end."""

from collections.abc import Iterator
from datetime import date

from preisblatt.findings import Finding, PreisblattError, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.trace import Quote
from preisblatt.remedies import Remedy
from preisblatt.tariff.model.symbols import Symbol


def gaps(pricer: Pricer, periods: list[Period]) -> Iterator[Finding]:
    """The periods' findings, without those on values that are not yet published.

    A value that is yet to come is no fault; one missing between known values is.
    """
    complete = [index for index, period in enumerate(periods) if period.complete]
    for index, period in enumerate(periods):
        inner = bool(complete) and complete[0] < index < complete[-1]
        with_holes = set() if period.complete else _series_with_holes(pricer, period)
        for finding in period.findings:
            if inner or finding.code != "missing-value" or finding.subject in with_holes:
                yield finding


def _series_with_holes(pricer: Pricer, period: Period) -> set[str]:
    """The symbols whose series reaches beyond this period's window on both sides."""
    found = set()
    for calculator in period.calculators.values():
        for price_id in calculator.terms.prices:
            day = calculator.schedule.adjustments(price_id).latest(period.start) or period.start
            for name, symbol in calculator.terms.symbols_of(price_id).items():
                if symbol.window and (file := symbol.series.on(day)):
                    spans, window = pricer.tariff.series_of(file).values, symbol.window.before(day)
                    if min(spans).start <= window.start and window.end <= max(spans).end:
                        found.add(name)
    return found


def late_networks(periods: list[Period]) -> Iterator[Finding]:
    """A warning where one network's lack of early prices hides those of the others."""
    first = next((n for n, period in enumerate(periods) if period.complete), 0)
    if not first:
        return
    before = periods[first - 1]
    lacking = [str(key) for key in before.calculators if not _is_complete(before, key)]
    if len(lacking) < len(before.calculators):
        message = _("network-begins-later", networks=", ".join(lacking), day=periods[first].start)
        yield warning("left-out", before.terms.at("networks"), message, subject=lacking[0])


def _is_complete(period: Period, network: str | None) -> bool:
    prices = period.terms_in(network).prices.values()
    needed = sum(len(price.row_indices) for price in prices if price.applies(period.start))
    return len(period.in_network(network)) == needed


def stated_outside(periods: list[Period]) -> Iterator[Finding]:
    """The findings on prices stated for days before the first period."""
    for calculator in periods[0].calculators.values():
        for name, price in calculator.terms.prices.items():
            for row in price.row_indices:
                for day in price.line(row).stated.days:
                    if day < periods[0].start:
                        yield from _findings_on(calculator, name, row, day)


def _findings_on(
    calculator: PriceCalculator, price_id: str, row: int | None, day: date
) -> Iterator[Finding]:
    try:
        yield from calculator.quote(price_id, row, day).findings
    except PreisblattError as problem:
        yield from problem.findings


def unshown_values(period: Period) -> Iterator[Finding]:
    """A warning if the sheet cannot show all the values of its formulas."""
    lacking = [
        (quote, name)
        for quote in period.quotes
        if quote.lacks_inputs
        for name in _unknown_names(period, quote)
    ]
    if lacking:
        message = _(
            "sheet-lacks-values",
            day=period.start,
            names=", ".join(dict.fromkeys(name for _quote, name in lacking)),
            prices=", ".join(dict.fromkeys(quote.id for quote, _name in lacking)),
        )
        place = lacking[0][0].price.at("formula")
        yield warning("unshown-values", place, message, rule="AVBFernwärmeV § 24 (4) 2")


def _unknown_names(period: Period, quote: Quote) -> Iterator[str]:
    calculator = period.calculators[quote.network]
    day = quote.net.adjusted or period.start
    for name, target in calculator.terms.uses(quote.id):
        is_derived = isinstance(target.definition, Symbol) and target.definition.formula
        # A chain starts from a stated price, which has no previous values.
        if name.previous or (is_derived and not target.is_base):
            continue
        if not calculator.input_or_none(quote.id, quote.row, name, day):
            yield str(name)


def expiry(pricer: Pricer, newest: Period, today: date) -> Iterator[Finding]:
    """A warning if the newest period that can be priced is over."""
    if not newest.end or newest.end >= today:
        return
    message = _("newest-period-has-ended", end=newest.end)
    place = pricer.terms.at("valid_until" if pricer.terms.valid_until else "valid_from")
    if following := pricer.after(newest):
        names = dict.fromkeys(finding.subject for finding in following.failures if finding.subject)
        message += Remedy.ENTER_VALUES(names=", ".join(names), day=following.start)
    yield warning("expired", place, message)
