"""Tables as the templates take them: one header row without spans, and figures that line up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup

from preisblatt.documents.wording import german
from preisblatt.tariff.values.rounding import places_of

_MOST_PADDING = 4
_SHORT_DETAIL = 24  # characters that stay on one line


@dataclass(frozen=True)
class Column:
    title: str
    kind: str = "text"  # text, date, unit, figure, amount (may wrap), or key (matters most)
    unit: str = ""
    optional: bool = False  # left out where all its cells are empty


@dataclass(frozen=True)
class Row:
    cells: Sequence[str | Decimal]
    style: str = ""  # total, sum or group


@dataclass(frozen=True)
class Cell:
    column: Column
    text: str
    figure: Decimal | None
    padding: int  # digits' widths to the right, which bring the commas into line


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[tuple[str, Sequence[Cell]]]
    notes: Sequence[str]
    lead: str = ""

    @property
    def shape(self) -> str:
        """A wide table turns into cards on a phone; a compact one does not fill the line."""
        if self.columns[0].kind == "date":
            return "compact"
        return (
            "narrow"
            if len(self.columns) <= 4
            else "wide"
            if len(self.columns) == 5
            else "wide full"
        )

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
    rows = list(rows)
    kept = [
        n
        for n, c in enumerate(columns)
        if not c.optional or any(row.cells[n] != "" for row in rows)
    ]
    cells = [_cells(columns[n], [row.cells[n] for row in rows]) for n in kept]
    lines = [(row.style, line) for row, line in zip(rows, zip(*cells, strict=True), strict=True)]
    return Table(
        title, [columns[n] for n in kept], lines, list(dict.fromkeys(filter(None, notes))), lead
    )


class Signed(Decimal):
    """A difference, printed with its plus sign."""


def _cells(column: Column, values: list[str | Decimal]) -> list[Cell]:
    most = max((places_of(value) for value in values if isinstance(value, Decimal)), default=0)
    return [
        Cell(column, _figure(value), value, min(most - places_of(value), _MOST_PADDING))
        if isinstance(value, Decimal)
        else Cell(column, value, None, 0)
        for value in values
    ]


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
