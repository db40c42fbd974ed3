"""Checks of the figures of single periods, and of the jumps between them."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from statistics import median_low

from preisblatt.checks.series_steps import odd_steps
from preisblatt.findings import Finding, Place, warning
from preisblatt.i18n import _
from preisblatt.pricing.exact import round_to
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.index_means import series_mean_or_none
from preisblatt.pricing.prices.trace import FormulaInput, Quote
from preisblatt.reading.numbers import written
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.rounding import places_of

# A slipped mark is a factor of ten. Gas indices rose about fourfold in 2022, and that was real.
_JUMP = 5


def check(pricer: Pricer, periods: list[Period]) -> Iterator[Finding]:
    """The findings on the prices of `periods` and on their inputs."""
    for period in periods:
        yield from period.findings
        before = pricer.before(period)
        earlier = {quote.key: quote for quote in before.quotes} if before else {}
        for quote in period.quotes:
            yield from _price_jump(period, earlier.get(quote.key), quote)
    # A net price that lasts through several periods is checked once.
    by_net_price = {quote.net: quote for period in periods for quote in period.quotes}
    inputs = [pair for quote in by_net_price.values() for pair in _current_inputs(quote)]
    found = [one for given, symbol in inputs for one in _input(pricer.tariff, given, symbol)]
    yield from found
    named = {(one.file, one.line) for one in found if one.code == "large-change"}
    yield from (one for one in _steps(pricer.tariff, inputs) if (one.file, one.line) not in named)


def _current_inputs(quote: Quote) -> Iterator[tuple[FormulaInput, Symbol]]:
    """The current value of each symbol in a price's formula."""
    for name, given in quote.inputs.items():
        if given.symbol and given.origin != "base" and not name.previous:
            yield given, given.symbol


def _input(tariff: LoadedTariff, given: FormulaInput, symbol: Symbol) -> Iterator[Finding]:
    yield from _stated_mean(tariff, given, symbol)
    yield from _input_jump(given, symbol)
    yield from _observations(given, symbol)


def _steps(tariff: LoadedTariff, inputs: list[tuple[FormulaInput, Symbol]]) -> Iterator[Finding]:
    """Each series once, from its first window on. So a slip shows before it reaches a price."""
    windows = grouped(
        ((given.target.id, file), given.mean.window)
        for given, symbol in inputs
        if given.origin == "series" and given.mean and (file := symbol.series.on(given.day))
    )
    for (name, source), spans in windows.items():
        for value, message in odd_steps(name, tariff.series_of(source), min(spans)):
            yield warning("large-change", value.place, message, subject=name)


def _input_jump(given: FormulaInput, symbol: Symbol) -> Iterator[Finding]:
    name = given.target.id
    base = symbol.base.on(given.day)
    if base and given.origin != "statutory" and _is_jump(given.value, base):
        message = _(
            "value-far-from-base",
            name=name,
            value=written(given.figure or round_to(given.value, 2)),
            day=given.day,
            base=written(base),
        )
        yield warning("large-change", _place_of(given, symbol), message, subject=name)


def _observations(given: FormulaInput, symbol: Symbol) -> Iterator[Finding]:
    if not given.mean:
        return
    name, observations = given.target.id, given.mean.observations
    middle = median_low(observation.value for observation in observations)
    for observation in observations:
        # A sheet's empty cell often comes out as 0, and there may be more of those than values.
        is_gap = given.origin == "series" and not observation.value and given.value != 0
        if is_gap or any(_is_outlier(figure, middle) for figure in observation.figures):
            message = _("value-far-from-neighbours", name=name, when=observation.span)
            yield warning("large-change", observation.place, message, subject=name)
        if observation.limited:
            message = _("value-marked-limited", name=name, when=observation.span)
            yield warning("limited-value", observation.place, message, subject=name)
    if months := [str(observation.span) for observation in observations if observation.provisional]:
        message = _("value-is-provisional", name=name, when=", ".join(months))
        yield warning("provisional", symbol.at("series"), message, subject=name)


def _is_outlier(figure: Decimal, median: Fraction) -> bool:
    if figure == 0:
        return median != 0
    return _is_jump(figure, median)


def _place_of(given: FormulaInput, symbol: Symbol) -> Place:
    entry = symbol.means.exactly(given.day) or symbol.values.latest(given.day)
    return entry.place if entry else symbol.place


def _stated_mean(tariff: LoadedTariff, given: FormulaInput, symbol: Symbol) -> Iterator[Finding]:
    if given.origin != "mean" or not symbol.window or given.figure is None:
        return
    name = given.target.id
    mean = series_mean_or_none(tariff, name, symbol, symbol.window.before(given.day), given.day)
    if mean is None:  # That is what a stated mean is for.
        return
    expected = round_to(mean, places_of(given.figure))
    if expected != given.figure:
        message = _(
            "mean-differs-from-series",
            name=name,
            day=given.day,
            stated=written(given.figure),
            mean=written(expected),
        )
        yield warning(
            "mean-mismatch", _place_of(given, symbol), message, expected=expected, subject=name
        )


def _price_jump(period: Period, old: Quote | None, new: Quote) -> Iterator[Finding]:
    before = new.price.line(new.row).base.on(new.net.since)
    if old and _is_same_figure(old, new):
        before = old.net.figure
    moving = {given.origin for given in new.inputs.values()} - {"base", "constant", "formula"}
    if before and moving != {"statutory"} and _is_jump(new.net.figure, before):
        message = _(
            "price-jumps",
            label=period.calculators[new.network].label(new.id, new.row),
            old=written(before),
            new=written(new.net.figure),
            unit=new.unit,
            day=new.net.since,
        )
        place = new.net.stated.place if new.net.stated else new.price.at("formula")
        yield warning("large-change", place, message, subject=new.id)


def _is_same_figure(old: Quote, new: Quote) -> bool:
    """False where an amendment has given it another unit, or other customers."""
    is_same_unit = old.unit.text == new.unit.text
    return is_same_unit and old.price.purpose(old.row) == new.price.purpose(new.row)


def _is_jump(new: Fraction | Decimal, old: Fraction | Decimal) -> bool:
    """Whether one value is several times the other. A levy may start from zero or end there."""
    small, large = sorted(abs(Fraction(value)) for value in (new, old))
    return small > 0 and large >= small * _JUMP
