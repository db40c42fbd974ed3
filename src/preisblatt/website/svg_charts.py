"""Charts, each with its table. Widths are in percent, so text keeps its size on any screen."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from preisblatt.documents.wording import german
from preisblatt.documents.wording.tables import Table
from preisblatt.pricing.exact import in_full, round_to

_BAR_ROW = 46
_TOP, _BOTTOM, _LEFT = 20, 170, 12
_MOST_YEARS = 6
_YEAR_LABEL_WIDTH = 12  # percent
_LONGEST_NAME = 26  # characters


class Bar(NamedTuple):
    """A named value in a bar chart."""

    name: str
    value: Decimal


class Step(NamedTuple):
    """The days on which a price stays the same."""

    start: date
    end: date | None
    value: Decimal
    announced: bool


@dataclass(frozen=True)
class SvgElement:
    """An SVG element; the template escapes its attributes and text."""

    tag: str
    attributes: dict[str, object]
    text: str = ""


@dataclass(frozen=True)
class Chart:
    """A drawing, and the table that gives the same figures."""

    title: str
    height: int
    shapes: list[SvgElement]
    table: Table


def _percent(value: Fraction | int) -> str:
    return f"{round_to(value, 2)}%"


def _line(kind: str, x1: Fraction | int, y1: int, x2: Fraction | int, y2: int) -> SvgElement:
    return SvgElement(
        "line", {"class": kind, "x1": _percent(x1), "y1": y1, "x2": _percent(x2), "y2": y2}
    )


def _label(kind: str, x: Fraction | int, y: int, text: str) -> SvgElement:
    return SvgElement("text", {"class": kind, "x": _percent(x), "y": y}, text)


def bars(title: str, values: Sequence[Bar], unit: str, table: Table) -> Chart:
    """A chart with one bar a row, to the left or right of zero."""
    low, high = _range_with_zero([bar.value for bar in values])
    scale = Fraction(100) / (high - low or 1)
    zero = -low * scale
    shapes = []
    for row, bar in enumerate(values):
        y = row * _BAR_ROW
        width = abs(Fraction(bar.value)) * scale
        left = zero - width if bar.value < 0 else zero
        kind = "rise" if bar.value > 0 else "fall"
        box = {"x": _percent(left), "y": y + 22, "width": _percent(width), "height": 14}
        shapes += [
            _label("name", 0, y + 16, _shortened(bar.name)),
            _label("value end", 100, y + 16, f"{german.signed(bar.value)} {unit}"),
            _line("grid", 0, y + 29, 100, y + 29),
            SvgElement("rect", {"class": kind, **box}),
            _line("axis", zero, y + 20, zero, y + 38),
        ]
    return Chart(title, len(values) * _BAR_ROW, shapes, table)


def _shortened(name: str) -> str:
    if len(name) <= _LONGEST_NAME:
        return name
    return f"{name[: _LONGEST_NAME - 1]}…"


def _range_with_zero(values: list[Decimal]) -> tuple[Fraction, Fraction]:
    """The lowest and the highest of the values and zero."""
    with_zero = [Decimal(0), *values]
    return Fraction(min(with_zero)), Fraction(max(with_zero))


@dataclass(frozen=True)
class _Axes:
    """Where a day and a price lie in a chart over time."""

    first: date
    last: date
    ticks: list[Fraction]

    def x(self, day: date) -> Fraction:
        days = (self.last - self.first).days + 1
        return _LEFT + Fraction((day - self.first).days, days) * (100 - _LEFT)

    def y(self, value: Decimal | Fraction) -> int:
        lowest, highest = self.ticks[0], self.ticks[-1]
        share = (Fraction(value) - lowest) / (highest - lowest)
        return round(_BOTTOM - share * (_BOTTOM - _TOP))


def steps(title: str, values: Sequence[Step], table: Table) -> Chart:
    """A chart of a price over time, on an axis that includes zero."""
    newest = values[-1]
    last = newest.end or newest.start + timedelta(days=365)
    axes = _Axes(values[0].start, last, _ticks([step.value for step in values]))
    shapes = _price_axis(axes) + _year_axis(axes) + _price_line(axes, values)
    shapes.append(_label("value end", 100, axes.y(newest.value) - 7, german.number(newest.value)))
    return Chart(title, _BOTTOM + 28, shapes, table)


def _price_axis(axes: _Axes) -> list[SvgElement]:
    shapes = []
    for tick in axes.ticks:
        y = axes.y(tick)
        shapes.append(_line("axis" if tick == 0 else "grid", _LEFT, y, 100, y))
        shapes.append(_label("tick end", _LEFT - 2, y + 4, german.number(in_full(tick))))
    return shapes


def _year_axis(axes: _Axes) -> list[SvgElement]:
    shapes = []
    for day in _labelled_days(axes):
        x = axes.x(day)
        shapes.append(_line("axis", x, _BOTTOM, x, _BOTTOM + 6))
        shapes.append(_label("tick", x, _BOTTOM + 20, str(day.year)))
    return shapes


def _labelled_days(axes: _Axes) -> list[date]:
    """The first day of each year in the chart, as far as there is room for its label."""
    new_years = [date(year, 1, 1) for year in range(axes.first.year + 1, axes.last.year + 1)]
    starts = [axes.first, *new_years]
    if len(starts) > _MOST_YEARS:
        every = math.ceil(len(starts) / _MOST_YEARS)
        return starts[::every]
    years = pairwise([*starts, axes.last])
    return [start for start, end in years if axes.x(end) - axes.x(start) > _YEAR_LABEL_WIDTH]


def _price_line(axes: _Axes, values: Sequence[Step]) -> list[SvgElement]:
    shapes = []
    level_before = axes.y(values[0].value)
    for step in values:
        kind = "price announced" if step.announced else "price"
        left = axes.x(step.start)
        right = axes.x((step.end or axes.last) + timedelta(days=1))
        level = axes.y(step.value)
        shapes.append(_line(kind, left, level_before, left, level))
        shapes.append(_line(kind, left, level, right, level))
        level_before = level
    return shapes


def _ticks(values: list[Decimal]) -> list[Fraction]:
    """Round numbers that enclose the values and zero."""
    low, high = _range_with_zero(values)
    size = next(size for size in _round_sizes() if size * 4 >= high - low)
    lowest = math.floor(low / size)
    highest = max(math.ceil(high / size), 1)
    return [n * size for n in range(lowest, highest + 1)]


def _round_sizes() -> Iterator[Fraction]:
    """The distances that ticks may have: 0.001, 0.002, 0.005, 0.01 and so on."""
    for power in range(30):
        for digit in (1, 2, 5):
            yield Fraction(digit * 10**power, 1000)
