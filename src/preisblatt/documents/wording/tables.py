"""Tables as the templates take them: one header row without spans, and figures that line up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.wording import german
from preisblatt.tariff.values.rounding import places_of

_MOST_PADDING = 4
_SHORT_DETAIL = 24  # characters that stay on one line


@dataclass(frozen=True)
class Column:
    """A column's heading, and how its cells are set."""

    title: str
    kind: str = "text"  # text, condition, date, range, series, unit, figure, amount (may wrap), key
    unit: str = ""
    optional: bool = False  # left out where all its cells are empty
    plain_title: str = ""  # where `title` is HTML
    has_own_unit: bool = False  # not that of the table's column UNIT


UNIT = Column("Einheit", "unit")  # If all rows agree, the figures' headings take its place.
NETWORK = Column("Netz", optional=True)
VAT_RATE = Column("USt.", "figure", optional=True, has_own_unit=True)


@dataclass(frozen=True)
class Row:
    """A row's texts and figures, one for each column."""

    cells: Sequence[str | Decimal]
    style: str = ""  # total, sum or group


@dataclass(frozen=True)
class Cell:
    """A cell's printed text, with its figure if it has one."""

    column: Column
    text: str
    figure: Decimal | None
    padding: int  # digits' widths to the right, which bring the commas into line


class PrintedRow(NamedTuple):
    """A row whose figures have become text."""

    style: str
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Table:
    """A table ready to print. Two that read the same are equal."""

    title: str
    columns: tuple[Column, ...]
    rows: tuple[PrintedRow, ...]
    notes: tuple[str, ...]
    lead: str = ""

    @property
    def shape(self) -> str:
        """The table's CSS classes.

        A wide table turns into cards on a phone; a compact one does not fill the line.
        """
        if self.columns[0].kind in ("date", "range"):
            return "compact"
        if self.columns[0].kind == "series":
            return "compact series"
        if len(self.columns) <= 4 and all(column.kind != "condition" for column in self.columns):
            return "narrow"
        if len(self.columns) <= 5:
            return "wide"
        return "wide full"

    @property
    def notes_as_html(self) -> Markup:
        return Markup(" ").join(map(german.as_html, self.notes))

    @property
    def is_short(self) -> bool:
        return len(self.rows) <= 10


def table(
    title: str,
    columns: Sequence[Column],
    rows: Iterable[Row],
    notes: Iterable[str] = (),
    lead: str = "",
) -> Table:
    """The printable table, without empty optional columns and without empty or repeated notes."""
    rows = list(rows)
    kept_columns = []
    cells_by_column = []
    unit = _shared_unit(columns, rows)
    for index, column in enumerate(columns):
        values = [row.cells[index] for row in rows]
        if (column.optional and all(value == "" for value in values)) or (unit and column == UNIT):
            continue
        if unit and column.kind in ("figure", "key") and not column.has_own_unit:
            column = replace(column, unit=german.with_commas(column.unit, unit))
        kept_columns.append(column)
        # A series runs across the page, so its columns have no commas to bring into line.
        most_padding = 0 if columns[0].kind == "series" else _MOST_PADDING
        cells_by_column.append(_cells(column, values, most_padding))
    cells_by_row = zip(*cells_by_column, strict=True)
    printed = [PrintedRow(row.style, cells) for row, cells in zip(rows, cells_by_row, strict=True)]
    distinct_notes = dict.fromkeys(note for note in notes if note)
    return Table(title, tuple(kept_columns), tuple(printed), tuple(distinct_notes), lead)


def _shared_unit(columns: Sequence[Column], rows: list[Row]) -> str:
    """The unit that all rows have in the column UNIT, if they do."""
    if UNIT not in columns:
        return ""
    units = {row.cells[columns.index(UNIT)] for row in rows}
    return str(units.pop()) if len(units) == 1 else ""


class Signed(Decimal):
    """A difference, printed with its plus sign."""


def _cells(column: Column, values: list[str | Decimal], most_padding: int) -> list[Cell]:
    most = max((places_of(value) for value in values if isinstance(value, Decimal)), default=0)
    cells = []
    for value in values:
        if isinstance(value, Decimal):
            padding = min(most - places_of(value), most_padding)
            cells.append(Cell(column, _figure(value), value, padding))
        else:
            cells.append(Cell(column, value, None, 0))
    return cells


def _figure(value: Decimal) -> str:
    return german.signed(value) if isinstance(value, Signed) else german.number(value)


def with_detail(main: str, *details: str | None) -> str:
    """A cell's text with a quieter addition."""
    parts = [german.as_html(detail) for detail in details if detail]
    if not parts:
        return main
    short = Markup('<span class="whole">{}</span>')
    detail = Markup(", ").join(short.format(p) if len(p) <= _SHORT_DETAIL else p for p in parts)
    return Markup('{} <span class="detail">{}</span>').format(german.as_html(main), detail)
