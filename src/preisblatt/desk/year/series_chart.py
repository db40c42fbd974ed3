"""A small chart of a series, in which a slipped digit stands out."""

from collections.abc import Collection
from fractions import Fraction
from typing import NamedTuple

from preisblatt.documents.wording import german
from preisblatt.pricing.prices.index_means import shown_figure
from preisblatt.reading.dates import Span
from preisblatt.reading.series.values import Observation, Series

_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 430, 12, 104  # in a picture of 440 by 130
_MONTHS_BEFORE = 24  # shown before the first that counts


class ChartPoint(NamedTuple):
    x: int
    y: int
    label: str
    is_new: bool


class SeriesChart(NamedTuple):
    description: str
    points: list[ChartPoint]
    bands: list[tuple[int, int]]  # the left edge and the width of each window
    value_labels: dict[int, str]  # by height
    first: str
    last: str


def series_chart(
    name: str,
    series: Series,
    windows: list[Span],
    new: Collection[Span] = (),
    months_before: int = _MONTHS_BEFORE,
) -> SeriesChart:
    """The windows and the `new` values, with the months before them."""
    newest = max(series.values)
    start = min(span.first for span in (*windows, *new, newest)) - months_before
    shown = [observation for span, observation in series.values.items() if span.first >= start]
    first = min(span.first for span in (*windows, shown[0].span))
    end = max(span.first + span.length for span in (*windows, newest))
    lowest, highest = min(shown, key=_value), max(shown, key=_value)

    def x(month: Fraction | int) -> int:
        return _LEFT + round((_RIGHT - _LEFT) * Fraction(month - first, end - first))

    def y(observation: Observation) -> int:
        spread = highest.value - lowest.value
        share = (observation.value - lowest.value) / spread if spread else Fraction(1, 2)
        return _BOTTOM - round((_BOTTOM - _TOP) * share)

    return SeriesChart(
        description=f"{name}: Werte von {_figure(lowest)} bis {_figure(highest)}",
        points=[
            ChartPoint(
                x(observation.span.first + Fraction(observation.span.length, 2)),
                y(observation),
                f"{german.period_name(observation.span)}: {_figure(observation)}",
                observation.span in new,
            )
            for observation in shown
        ],
        bands=[(x(w.first), x(w.first + w.length) - x(w.first)) for w in windows],
        value_labels={y(observation): _figure(observation) for observation in (lowest, highest)},
        first=german.period_name(Span(first)),
        last=german.period_name(Span(end - 1)),
    )


def _value(observation: Observation) -> Fraction:
    return observation.value


def _figure(observation: Observation) -> str:
    return german.number(shown_figure(observation))
