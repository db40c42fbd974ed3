"""The value of a symbol that has no formula, and of a base."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from preisblatt.findings import Place, PreisblattError, error
from preisblatt.i18n import Message, _
from preisblatt.pricing.exact import round_in_stages
from preisblatt.pricing.prices.index_means import mean_of
from preisblatt.pricing.prices.statutory import (
    BUILT_IN,
    co2_price_advice,
    statutory_tables,
    timeline,
)
from preisblatt.pricing.prices.trace import FormulaInput, Mean
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.series.values import Observation, Series
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import PriceRow
from preisblatt.tariff.model.scope import Target
from preisblatt.tariff.model.symbols import Symbol


def missing(name: str, place: Place, message: Message) -> PreisblattError:
    return PreisblattError(error("missing-value", place, message, subject=name))


def is_missing(problem: PreisblattError) -> bool:
    """Whether nothing is wrong but that values are not known."""
    return all(finding.code == "missing-value" for finding in problem.findings)


def base_input(target: Target, row: int | None, day: date) -> FormulaInput:
    """The base value of a symbol, a price or one of its rows on `day`."""
    definition = target.definition
    line: Symbol | PriceDefinition | PriceRow = definition
    if isinstance(definition, PriceDefinition) and definition.rows:
        line = definition.line(row)
    else:
        row = None
    figure = line.base.on(day)
    if figure is not None:
        return FormulaInput(target, day, "base", Fraction(figure), figure, row=row)
    message = _("base-missing", name=target.id)
    if line.base:
        message = _("base-missing-on-day", name=target.id, day=day)
    raise missing(target.id, line.at("base"), message)


def base_year_on(tariff: LoadedTariff, symbol: Symbol, day: date) -> int | None:
    """The year in which the index is 100, on `day`.

    Where the tariff names none, a base value is on the base year of the file of its day.
    """
    if symbol.base_year or len(symbol.series) < 2:
        return symbol.base_year.on(day)
    base = symbol.base.latest(day)
    file = symbol.series.on(max(base.day, symbol.series.entries[0].day) if base else day)
    return tariff.series_of(file).base_year if file else None


def is_on_same_scale(tariff: LoadedTariff, symbol: Symbol, day: date, scale_of: date) -> bool:
    """Whether the index was not rebased between the two days."""
    if base_year := base_year_on(tariff, symbol, scale_of):
        return base_year == base_year_on(tariff, symbol, day)
    return symbol.base.on(scale_of) == symbol.base.on(day)  # Only this can tell of a rebasing.


def first_unknown_day(symbol: Symbol, day: date) -> date:
    """The day for which a dated value is needed. With a window, that is a month's first."""
    days = [month.start for month in symbol.window.before(day).split(1)] if symbol.window else []
    return next((month for month in days if timeline(symbol).on(month) is None), day)


def symbol_input(tariff: LoadedTariff, target: Target, day: date, scale_of: date) -> FormulaInput:
    """The value on `day`, on the base year that holds on `scale_of`."""
    symbol = target.definition
    assert isinstance(symbol, Symbol)
    if symbol.value is not None:
        return _given(target, symbol, day, "constant", symbol.value)
    base_year = base_year_on(tariff, symbol, scale_of)
    same_scale = is_on_same_scale(tariff, symbol, day, scale_of)
    if same_scale and (stated := symbol.means.exactly(day)):
        return _given(target, symbol, day, "mean", stated.value)
    if symbol.window and (file := symbol.series.on(scale_of)):
        window = symbol.window.before(day)
        mean = mean_of(target.id, symbol, tariff.series_of(file), window, base_year)
        return _averaged(target, symbol, day, "series", mean)
    if not same_scale:
        message = _("prev-on-other-base-year", name=target.id, day=scale_of)
        raise PreisblattError(error("base-year-mismatch", symbol.at("base_year"), message))
    if symbol.window and symbol.has_monthly_values:
        return _from_monthly_values(target, symbol, symbol.window.before(day), day)
    entry = timeline(symbol).latest(day)
    if not entry or entry.value is None:
        raise _no_value(target.id, symbol, day)
    return _given(
        target, symbol, day, "statutory" if entry.place == BUILT_IN else "dated", entry.value
    )


def _averaged(
    target: Target, symbol: Symbol, day: date, origin: Literal["series", "monthly"], mean: Mean
) -> FormulaInput:
    """A mean, rounded as the symbol says."""
    figure = round_in_stages(mean.value, symbol.round)[-1] if symbol.round else None
    value = mean.value if figure is None else Fraction(figure)
    provisional = any(observation.provisional for observation in mean.observations)
    return FormulaInput(target, day, origin, value, figure, mean=mean, provisional=provisional)


def _from_monthly_values(target: Target, symbol: Symbol, window: Span, day: date) -> FormulaInput:
    """The mean of the values in force on the first day of each month of `window`."""
    values = {month: _on_first_day(target.id, symbol, month, day) for month in window.split(1)}
    series = Series(symbol.place.file, base_year=None, is_rate=False, step=1, values=values)
    averaged = _averaged(
        target, symbol, day, "monthly", mean_of(target.id, symbol, series, window, None)
    )
    if not symbol.has_key_date:
        return averaged
    as_written = values[window].figures[0]
    return replace(
        averaged, origin="key_date", figure=averaged.figure if symbol.round else as_written
    )


def _on_first_day(name: str, symbol: Symbol, month: Span, adjustment: date) -> Observation:
    values = timeline(symbol)
    entry = values.latest(month.start)
    if not entry or entry.value is None:
        raise _no_value(name, symbol, month.start)
    if symbol.base_year.on(month.start) not in (None, symbol.base_year.on(adjustment)):
        message = _("value-on-other-base-year", name=name, day=month.start, adjustment=adjustment)
        raise PreisblattError(error("base-year-mismatch", symbol.at("base_year"), message))
    # The last value holds on, but whether it does beyond the adjustment is only known later.
    is_last = entry is values.entries[-1] and entry.place != BUILT_IN
    provisional = is_last and month.start > max(adjustment, entry.day)
    return Observation(month, (entry.value,), provisional, limited=False, place=entry.place)


def _given(
    target: Target,
    symbol: Symbol,
    day: date,
    origin: Literal["constant", "mean", "dated", "statutory"],
    figure: Decimal,
) -> FormulaInput:
    """A value that the tariff or the law gives as a figure, rounded as the symbol says."""
    if symbol.round:
        figure = round_in_stages(figure, symbol.round)[-1]
    return FormulaInput(target, day, origin, Fraction(figure), figure)


def _no_value(name: str, symbol: Symbol, day: date) -> PreisblattError:
    if symbol.means:
        message = _("mean-missing", name=name, day=day)
        if near := [d for d in symbol.means.days if abs(d - day) <= 45 * DAY]:
            message += _("mean-counts-one-day", day=near[0])
        return missing(name, symbol.at("means"), message)
    until = statutory_tables()[symbol.statutory].known_until if symbol.statutory else None
    if until and day > until and symbol.statutory == "co2_price":
        message = _("value-missing", name=name, day=day)
        return missing(name, symbol.at("statutory"), message + co2_price_advice(day))
    if until and day > until:
        message = _(
            "statutory-table-ended", name=name, day=day, table=symbol.statutory, until=until
        )
        return missing(name, symbol.at("statutory"), message)
    if symbol.values or symbol.statutory:
        message = _("value-missing-under-values", name=name, day=day)
        return missing(name, symbol.at("values"), message)
    return missing(name, symbol.place, _("symbol-has-no-values", name=name, day=day))
