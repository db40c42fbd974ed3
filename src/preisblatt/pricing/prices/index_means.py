"""Averages of a series over a window."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

from preisblatt.findings import Findings, Place, PreisblattError, error, fault
from preisblatt.i18n import _
from preisblatt.pricing.exact import round_to, sum_of_products, total
from preisblatt.pricing.prices.trace import Mean
from preisblatt.reading.dates import Span
from preisblatt.reading.series.values import Observation, Series
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import Symbol


def mean_of(name: str, symbol: Symbol, series: Series, window: Span, base_year: int | None) -> Mean:
    """The mean over `window`, on the scale of `base_year`."""
    place = symbol.at("series")
    if window.first % series.step or window.length % series.step:
        message = _("window-splits-quarters", name=name, window=window, file=series.file)
        raise fault("window-mismatch", symbol.at("window"), message)
    findings = Findings()
    with findings.collect():
        factor = _chain_factor(name, symbol, series, base_year)
    if missing := lacking_spans(series, window, base_year):
        message = _(
            "series-lacks-months",
            name=name,
            file=series.file,
            missing=", ".join(map(str, missing)),
            window=window,
        )
        if series.error_cells:  # It may be why.
            message += series.error_cells[0].as_message()
        findings.add(error("missing-value", place, message, subject=name))
    findings.raise_errors()
    observations = tuple(series.values[span] for span in window.split(series.step))
    weights = _weights(symbol, observations)
    average = _average(observations, weights, place)
    return Mean(window, observations, weights, series.base_year, average, factor)


def series_mean_or_none(
    tariff: LoadedTariff, name: str, symbol: Symbol, window: Span, day: date
) -> Fraction | None:
    """The mean over `window` of the series that holds on `day`, if there is one that has it."""
    if not (file := symbol.series.on(day)):
        return None
    try:
        return mean_of(name, symbol, tariff.series_of(file), window, symbol.base_year.on(day)).value
    except PreisblattError:
        return None


def shown_figure(observation: Observation) -> Decimal:
    """The figure as published, or the mean of several to six places."""
    if len(observation.figures) == 1:
        return observation.figures[0]
    return round_to(observation.value, 6)


def lacking_spans(series: Series, window: Span, base_year: int | None) -> list[Span]:
    """The months, quarters or years of `window` for which the series has no value.

    No index is 0; that is what a workbook's formula shows for a month that is yet to come.
    """
    zero_is_none = bool(base_year or series.base_year) and not series.index_may_be_zero
    return [
        span
        for span in window.split(series.step)
        if span not in series.values or (zero_is_none and not all(series.values[span].figures))
    ]


def _chain_factor(
    name: str, symbol: Symbol, series: Series, base_year: int | None
) -> Decimal | None:
    if base_year and series.is_rate:
        raise fault("base-year-mismatch", symbol.at("series"), _("column-holds-rates", name=name))
    if base_year is None or series.base_year is None or series.base_year == base_year:
        return None
    if factor := symbol.chain_factor.get(series.base_year):
        return factor
    message = _(
        "series-on-other-base",
        name=name,
        file=series.file,
        found=series.base_year,
        wanted=base_year,
    )
    raise fault("base-year-mismatch", symbol.at("base_year"), message)


def _weights(symbol: Symbol, observations: tuple[Observation, ...]) -> tuple[Decimal, ...] | None:
    if not (by_month := symbol.month_weights):
        return None
    return tuple(
        total(by_month[month.first % 12] for month in observation.span.split(1))
        for observation in observations
    )


def _average(
    observations: tuple[Observation, ...], weights: tuple[Decimal, ...] | None, place: Place
) -> Fraction:
    if weights is None:
        # Daily quotes count one by one, not month by month.
        count = sum(len(observation.figures) for observation in observations)
        return sum((observation.total for observation in observations), Fraction()) / count
    if not any(weights):
        raise fault("division-by-zero", place, _("weights-all-zero"))
    values = [observation.value for observation in observations]
    return sum_of_products(zip(values, weights, strict=True)) / Fraction(total(weights))
