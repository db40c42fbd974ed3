"""One series as exact values by month, quarter or year."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.numbers import StoredNumber, decimal_mark, parse_cell, written
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn

Daily = Literal["all", "first"]

_NO_VALUE = {"", "...", "…", ".", "-", "–", "x", "/"}
_PROVISIONAL = {"p", "vorläufig", "vorl.", "vorl", "provisional", "s"}  # s: estimated
_FLAGS = {"", "e", "r", "()", "endgültig", "final", *_PROVISIONAL}
_FLAGGED = re.compile(r"(.*\d) ?([per])")
_CLOSED = {(1, 1), (1, 2), (5, 1), (10, 3), *((12, day) for day in range(24, 32))}
_EASTER_MONTHS = (3, 4)


@dataclass(frozen=True)
class Observation:
    """A period's value: one figure, or all its daily quotes."""

    span: Span
    figures: tuple[Decimal, ...]
    provisional: bool
    limited: bool
    place: Place

    @property
    def total(self) -> Fraction:
        return sum(map(Fraction, self.figures), Fraction())

    @property
    def value(self) -> Fraction:
        return self.total / len(self.figures)


@dataclass(frozen=True, eq=False)
class Series:
    file: str
    base_year: int | None
    is_rate: bool
    step: int  # months a value
    values: Mapping[Span, Observation]  # in order of time


def is_flag(text: str) -> bool:
    return text.casefold() in _FLAGS


def is_quality_column(cells: list[str]) -> bool:
    """Remarks of the user's own may stand among the marks."""
    marked = any(cell.casefold() in _PROVISIONAL for cell in cells)
    return all(map(is_flag, cells)) or (marked and not any(map(is_value, cells)))


def is_value(text: str) -> bool:
    """Whether a cell is meant as a figure, or as Destatis's sign for none."""
    return bool(text) and (text in _NO_VALUE or bool(re.match(r"[-+−–(]?\d", text)))


def to_series(column: SeriesColumn, daily: Daily | None, place: Place) -> Series:
    """`place` is where the series was asked for."""
    figures = _figures([cell for cell in column.cells if cell.text.casefold() not in _NO_VALUE])
    by_span: dict[Span, list[SeriesCell]] = defaultdict(list)
    for cell in figures:
        when = cell.when
        by_span[when if isinstance(when, Span) else Span.of(when.year, when.month)].append(cell)
    # Yearly means often stand between the months that they come from.
    step = min((span.length for span in by_span), default=1)
    quotes = {
        span: _distinct(by_span[span], figures) for span in sorted(by_span) if span.length == step
    }
    if any(len(cells) > 1 for cells in quotes.values()):
        quotes = _from_daily(quotes, daily, place)
    if not quotes:
        raise fault("missing-value", place, _("This series has no values in the file."))
    values = {span: _observation(span, cells, figures) for span, cells in quotes.items()}
    return Series(column.cells[0].place.file, column.base_year, column.is_rate, step, values)


def _observation(
    span: Span, cells: list[SeriesCell], figures: Mapping[SeriesCell, Decimal]
) -> Observation:
    flags = {_split_flag(cell)[1] for cell in cells}
    values = tuple(figures[cell] for cell in cells)
    return Observation(span, values, bool(flags & _PROVISIONAL), "()" in flags, cells[0].place)


def _split_flag(cell: SeriesCell) -> tuple[str, str]:
    if flagged := _FLAGGED.fullmatch(cell.text):
        return flagged[1], flagged[2]
    if cell.text.startswith("(") and cell.text.endswith(")"):
        return cell.text[1:-1], "()"
    return cell.text, cell.flag.casefold()


def _figures(cells: list[SeriesCell]) -> dict[SeriesCell, Decimal]:
    texts = {cell: _split_flag(cell)[0] for cell in cells}
    mark = decimal_mark(text for text in texts.values() if not isinstance(text, StoredNumber))
    # A workbook keeps 61,0 as 61, so stored numbers get the places that their column shows.
    stored = [text for text in texts.values() if isinstance(text, StoredNumber)]
    places = max((n for text in stored if (n := len(text.partition(".")[2])) <= 4), default=0)
    figures, findings = {}, Findings()
    for cell, text in texts.items():
        with findings.collect():
            figure = parse_cell(text, cell.place, mark)
            if isinstance(text, StoredNumber) and len(text.partition(".")[2]) < places:
                figure = Decimal(f"{figure:.{places}f}")
            figures[cell] = figure
    findings.raise_errors()
    return figures


def _distinct(cells: list[SeriesCell], figures: Mapping[SeriesCell, Decimal]) -> list[SeriesCell]:
    """One cell for each month or day; the same twice must not differ."""
    seen: dict[Span | date, SeriesCell] = {}
    for cell in cells:
        earlier = seen.setdefault(cell.when, cell)
        if figures[earlier] != figures[cell] or type(cell.when) is not type(cells[0].when):
            message = _(
                "{when} has two values: {one} here and {other} in line {line}. Keep one.",
                when=cell.when,
                one=written(figures[cell]),
                other=written(figures[cells[0] if earlier is cell else earlier]),
                line=(cells[0] if earlier is cell else earlier).place.line,
            )
            raise fault("duplicate-key", cell.place, message)
    return sorted(seen.values(), key=lambda cell: str(cell.when))


def _from_daily(
    quotes: dict[Span, list[SeriesCell]], daily: Daily | None, place: Place
) -> dict[Span, list[SeriesCell]]:
    if daily is None:
        message = _(
            "The file has several quotes a month. Say which count: 'daily: all' for every day, "
            "or 'daily: first' for the first of each month."
        )
        raise fault("series-choice", place, message)
    # A month that the file only starts or ends in would give a mean of part of it.
    whole = dict(quotes)
    for span, cells in quotes.items():
        opening, closing = cells[0].when, cells[-1].when
        if not isinstance(opening, date) or not isinstance(closing, date):
            continue
        late = _trades(span.start, opening - DAY) if span == min(quotes) else opening.day > 10
        early = daily == "all" and span == max(quotes) and _trades(closing + DAY, span.end)
        if late or early:
            del whole[span]
    return {span: cells[:1] if daily == "first" else cells for span, cells in whole.items()}


def _trades(first: date, last: date) -> bool:
    """Whether there was trading between these days; around Easter one weekday may be free."""
    days = (first + n * DAY for n in range((last - first).days + 1))
    count = sum(day.weekday() < 5 and (day.month, day.day) not in _CLOSED for day in days)
    return count > (first.month in _EASTER_MONTHS)
