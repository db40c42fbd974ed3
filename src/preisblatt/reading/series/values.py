"""One series as exact values by month, quarter or year."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from preisblatt.findings import Finding, Findings, Place, PreisblattError, fault, warning
from preisblatt.i18n import _
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.numbers import StoredNumber, find_number, spreadsheet_error, written
from preisblatt.reading.series.columns import SeriesCell, SeriesColumn
from preisblatt.reading.tables.cells import ErrorCell, FormattedNumber
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.thousands import Neighbours

Daily = Literal["all", "first"]

_NO_VALUE = {"", "...", "…", ".", "-", "–", "x", "/", ":"}
_PROVISIONAL = re.compile(r"(?i)[ps*]$|vorl\b|vorläufig|provisional|geschätzt|prognose|estimate")
_OTHER_FLAGS = {"", "e", "r", "()", "endgültig", "final"}
_FLAGGED = re.compile(r"(.*\d) ?([per*])")
_NO_PERIOD = re.compile(
    r"(?i)mittel|schnitt|ø|summe|gesamt|änderung|basis|stand\b|gewicht|mean|average|total"
)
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
        """The figure, or the exact mean of the daily quotes."""
        return self.total / len(self.figures)


@dataclass(frozen=True, eq=False)
class Series:
    """An index or price series: its values by period, and its base year."""

    file: str
    base_year: int | None
    is_rate: bool
    step: int  # months a value
    values: Mapping[Span, Observation]  # in order of time
    error_cells: tuple[Finding, ...] = ()  # of a workbook; their periods have no value
    faults: tuple[Finding, ...] = ()  # They leave it readable, since an archive may rest on it.
    unread: tuple[Finding, ...] = ()  # warnings of rows that have a figure, but gave no value
    index_may_be_zero: bool = False  # as in the first releases, on which an archive may rest


class _FlaggedFigure(NamedTuple):
    """A cell's figure as text, apart from its quality flag."""

    text: str
    flag: str


def is_flag(text: str) -> bool:
    """Whether a cell is a quality flag, such as `p` for provisional, or empty."""
    return text.casefold() in _OTHER_FLAGS or bool(_PROVISIONAL.match(text))


def is_quality_column(cells: list[str]) -> bool:
    """Whether a column holds the quality flags of the values beside it."""
    if all(map(is_flag, cells)):
        return True
    # Remarks of the user's own may stand among the flags.
    has_provisional = any(map(_PROVISIONAL.match, cells))
    return has_provisional and not any(map(is_value, cells))


def is_value(text: str) -> bool:
    """Whether a cell is meant as a figure, or as Destatis's sign for none."""
    return bool(text and (text in _NO_VALUE or re.match(r"[-+−–(]?\d", text)))


def unread_rows(rows: Iterable[TableRow]) -> tuple[Finding, ...]:
    """Warnings for those of the rows that have a figure. A mean or a sum is none of the series."""
    return tuple(
        warning("unread-row", row.place, _("row-with-figure-not-read", text=shown(row)))
        for row in rows
        if any(find_number(cell) is not None for cell in row.cells[1:])
        and not _NO_PERIOD.search(" ".join(row.cells[:2]))
    )


def shown(row: TableRow) -> str:
    """A row for a message."""
    return ";".join(row.cells)[:120]


def to_series(column: SeriesColumn, daily: Daily | None, place: Place) -> Series:
    """A column's cells as exact values by period. `place` is where the series was asked for."""
    errors = [cell for cell in column.cells if isinstance(cell.text, ErrorCell)]
    spoilt = set(map(_span_of, errors))
    figures, off = _figures([cell for cell in _filled(column) if _span_of(cell) not in spoilt])
    by_span: dict[Span, list[SeriesCell]] = defaultdict(list)
    for cell in figures:
        by_span[_span_of(cell)].append(cell)
    # Yearly means often stand between the months that they come from.
    step = min((span.length for span in by_span), default=1)
    spans = sorted(span for span in by_span if span.length == step)
    quotes = {span: _distinct(by_span[span], figures) for span in spans}
    if any(len(cells) > 1 for cells in quotes.values()):
        quotes = _from_daily(quotes, daily, place)
    if not quotes:
        raise fault("missing-value", place, _("series-is-empty"))
    values = {span: _observation(span, cells, figures) for span, cells in quotes.items()}
    error_cells = tuple(spreadsheet_error(cell.text, cell.place) for cell in errors)
    file, faults = column.cells[0].place.file, (*column.faults, *off)
    return Series(
        file, column.base_year, column.is_rate, step, values, error_cells, faults, column.unread
    )


def unreadable_cells(column: SeriesColumn) -> dict[Span, SeriesCell]:
    """The cells that stand for a value, but are no number."""
    texts = {cell: _split_flag(cell).text for cell in _filled(column)}
    beside, found = Neighbours.of(texts.values()), {}
    for cell, text in texts.items():
        try:
            beside.read(text, cell.place)
        except PreisblattError:
            found[_span_of(cell)] = cell
    return found


def without_periods(column: SeriesColumn, spans: Container[Span]) -> SeriesColumn:
    return replace(column, cells=[cell for cell in column.cells if _span_of(cell) not in spans])


def _filled(column: SeriesColumn) -> list[SeriesCell]:
    return [cell for cell in column.cells if cell.text.casefold() not in _NO_VALUE]


def _span_of(cell: SeriesCell) -> Span:
    """A cell's period; for a daily quote, its month."""
    if isinstance(cell.when, Span):
        return cell.when
    return Span.of(cell.when.year, cell.when.month)


def _observation(
    span: Span, cells: list[SeriesCell], figures: Mapping[SeriesCell, Decimal]
) -> Observation:
    flags = {_split_flag(cell).flag for cell in cells}
    return Observation(
        span,
        figures=tuple(figures[cell] for cell in cells),
        provisional=any(map(_PROVISIONAL.match, flags)),
        limited="()" in flags,
        place=cells[0].place,
    )


def _split_flag(cell: SeriesCell) -> _FlaggedFigure:
    if flagged := _FLAGGED.fullmatch(cell.text):
        return _FlaggedFigure(flagged[1], flagged[2])
    if cell.text.startswith("(") and cell.text.endswith(")"):
        return _FlaggedFigure(cell.text[1:-1], "()")
    return _FlaggedFigure(cell.text, cell.flag.casefold())


def _figures(cells: list[SeriesCell]) -> tuple[dict[SeriesCell, Decimal], tuple[Finding, ...]]:
    """Each cell's number, and those that are a thousand times off. Raises for what is no number."""
    texts = {cell: _split_flag(cell).text for cell in cells}
    beside = Neighbours.of(texts.values())
    # A workbook keeps 61,0 as 61, so stored numbers get the places that their column shows.
    stored_places = [_places(text) for text in texts.values() if isinstance(text, StoredNumber)]
    places = max((count for count in stored_places if count <= 4), default=0)
    figures = {}
    findings = Findings()
    for cell, text in texts.items():
        with findings.collect():
            figure = beside.read(text, cell.place)
            if isinstance(text, StoredNumber) and len(text.partition(".")[2]) < places:
                figure = Decimal(f"{figure:.{places}f}")
            figures[cell] = figure
    findings.raise_errors()
    off = (beside.thousand_times_off(text, cell.place) for cell, text in texts.items())
    return figures, tuple(filter(None, off))


def _places(number: StoredNumber) -> int:
    _whole, _point, decimals = number.partition(".")
    formatted = number.number_format.places if isinstance(number, FormattedNumber) else 0
    return max(len(decimals), formatted)


def _distinct(cells: list[SeriesCell], figures: Mapping[SeriesCell, Decimal]) -> list[SeriesCell]:
    """One cell for each month or day; the same twice must not differ."""
    seen: dict[Span | date, SeriesCell] = {}
    for cell in cells:
        earlier = seen.setdefault(cell.when, cell)
        mixes_days_and_months = type(cell.when) is not type(cells[0].when)
        if figures[earlier] != figures[cell] or mixes_days_and_months:
            other = cells[0] if earlier is cell else earlier
            message = _(
                "period-has-two-values",
                when=cell.when,
                one=written(figures[cell]),
                other=written(figures[other]),
                line=other.place.line,
            )
            raise fault("duplicate-key", cell.place, message)
    return sorted(seen.values(), key=lambda cell: str(cell.when))


def _from_daily(
    quotes: dict[Span, list[SeriesCell]], daily: Daily | None, place: Place
) -> dict[Span, list[SeriesCell]]:
    """The daily quotes that count, for each month that the file covers."""
    if daily is None:
        raise fault("series-choice", place, _("several-quotes-a-month"))
    # A month that the file only starts or ends in would give a mean of part of it.
    whole = dict(quotes)
    for span, cells in quotes.items():
        opening, closing = cells[0].when, cells[-1].when
        if not isinstance(opening, date) or not isinstance(closing, date):
            continue
        if span == min(quotes):
            starts_late = _has_trading_days(span.start, opening - DAY)
        else:
            starts_late = opening.day > 10
        ends_early = span == max(quotes) and _has_trading_days(closing + DAY, span.end)
        if starts_late or (daily == "all" and ends_early):
            del whole[span]
    if daily == "first":
        return {span: cells[:1] for span, cells in whole.items()}
    return whole


def _has_trading_days(first: date, last: date) -> bool:
    """Whether there was trading between these days; around Easter one weekday may be free."""
    days = (first + n * DAY for n in range((last - first).days + 1))
    trading_days = sum(day.weekday() < 5 and (day.month, day.day) not in _CLOSED for day in days)
    return trading_days > (1 if first.month in _EASTER_MONTHS else 0)
