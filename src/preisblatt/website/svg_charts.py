"""Charts, each with its table. Widths are in percent, so text keeps its size on any screen."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

from preisblatt.documents.wording import german
from preisblatt.documents.wording.tables import Table
from preisblatt.pricing.exact import in_full, round_to

_BAR_ROW = 46
_TOP, _BOTTOM, _LEFT = 20, 170, 12
_MOST_YEARS = 6

Step = tuple[date, date | None, Decimal, bool]  # from, until, value, and whether it is announced


@dataclass(frozen=True)
class SvgElement:
    """An SVG element; the template escapes its attributes and text."""

    tag: str
    attributes: dict[str, object]
    text: str = ""


@dataclass(frozen=True)
class Chart:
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


def bars(title: str, values: Sequence[tuple[str, Decimal]], unit: str, table: Table) -> Chart:
    """One bar a row, to the left or right of zero."""
    ends = [Fraction(value) for _name, value in values]
    low, high = min(Fraction(), *ends), max(Fraction(), *ends)
    scale = Fraction(100) / (high - low or 1)
    zero, shapes = -low * scale, []
    for row, ((name, value), end) in enumerate(zip(values, ends, strict=True)):
        y = row * _BAR_ROW
        left, width = zero + min(end, Fraction()) * scale, abs(end) * scale
        bar = {"x": _percent(left), "y": y + 22, "width": _percent(width), "height": 14}
        shapes += [
            _label("name", 0, y + 16, name if len(name) <= 26 else f"{name[:25]}…"),
            _label("value end", 100, y + 16, f"{german.signed(value)} {unit}"),
            _line("grid", 0, y + 29, 100, y + 29),
            SvgElement("rect", {"class": "rise" if value > 0 else "fall", **bar}),
            _line("axis", zero, y + 20, zero, y + 38),
        ]
    return Chart(title, len(values) * _BAR_ROW, shapes, table)


def steps(title: str, values: Sequence[Step], table: Table) -> Chart:
    """A price over time, on an axis that includes zero."""
    first = values[0][0]
    last = values[-1][1] or values[-1][0] + timedelta(days=365)
    ticks = _ticks([Fraction(value) for _from, _until, value, _announced in values])

    def x(day: date) -> Fraction:
        return _LEFT + Fraction((day - first).days * (100 - _LEFT), (last - first).days + 1)

    def y(value: Decimal | Fraction) -> int:
        return round(
            _BOTTOM - (Fraction(value) - ticks[0]) / (ticks[-1] - ticks[0]) * (_BOTTOM - _TOP)
        )

    shapes = []
    for tick in ticks:
        shapes.append(_line("grid" if tick else "axis", _LEFT, y(tick), 100, y(tick)))
        shapes.append(_label("tick end", _LEFT - 2, y(tick) + 4, german.number(in_full(tick))))
    years = [first, *(date(year, 1, 1) for year in range(first.year + 1, last.year + 1))]
    years = [
        day
        for day, after in zip(years, [*years[1:], last], strict=True)
        if x(after) - x(day) > 12 or len(years) > _MOST_YEARS
    ]
    for day in years[:: math.ceil(len(years) / _MOST_YEARS) or 1]:
        shapes.append(_line("axis", x(day), _BOTTOM, x(day), _BOTTOM + 6))
        shapes.append(_label("tick", x(day), _BOTTOM + 20, str(day.year)))
    level = y(values[0][2])
    for start, until, value, announced in values:
        kind, end = "price announced" if announced else "price", (until or last) + timedelta(days=1)
        shapes.append(_line(kind, x(start), level, x(start), y(value)))
        shapes.append(_line(kind, x(start), level := y(value), x(end), level))
    shapes.append(_label("value end", 100, level - 7, german.number(values[-1][2])))
    return Chart(title, _BOTTOM + 28, shapes, table)


def _ticks(values: list[Fraction]) -> list[Fraction]:
    """Round numbers that enclose the values and zero."""
    low, high = min(Fraction(), *values), max(Fraction(), *values)
    sizes = (Fraction(n * 10**power, 1000) for power in range(30) for n in (1, 2, 5))
    size = next(size for size in sizes if size * 4 >= high - low)
    return [n * size for n in range(math.floor(low / size), max(math.ceil(high / size), 1) + 1)]
