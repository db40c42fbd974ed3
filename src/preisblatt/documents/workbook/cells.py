"""The figures of a workbook, in sections, before they have addresses."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

INDEX_VALUES, INPUTS, WORKING, COSTS = "Indexwerte", "Eingaben", "Rechnung", "Jahreskosten"


@dataclass(eq=False)
class BookCell:
    """An input, or else a formula with preisblatt's own result."""

    stem: str  # of its name; empty where only a run is named
    label: str
    value: Decimal | Fraction  # a fraction where it is not rounded
    unit: str = ""
    formula: "CellFormula" = ()
    note: str = ""
    url: str | None = None
    day: date | None = None
    networks: set[str | None] = field(default_factory=set)  # whose prices rest on it


@dataclass(eq=False)
class CellRun:
    """Cells that stand one below the other, such as a window's months."""

    stem: str
    cells: tuple[BookCell, ...]
    day: date | None = None
    networks: set[str | None] = field(default_factory=set)


# Only our own code puts text into one: operators, functions and figures.
CellFormula = tuple[str | BookCell | CellRun, ...]


class BookSection(NamedTuple):
    """A heading on one of the sheets. Sections stand by their rank, and then as they were added."""

    sheet: str
    title: str
    rank: tuple[date, int] = (date.min, 0)
    note: str = ""
    url: str | None = None
    series: Hashable = None  # Its values stay under the first symbol that uses them.


class Ledger:
    """Takes each figure once, however many prices and networks use it."""

    def __init__(self) -> None:
        self.network: str | None = None  # the one that is being entered
        self._sections: dict[BookSection, list[BookCell]] = {}
        self._headings: dict[Hashable, BookSection] = {}
        self._cells: dict[Hashable, BookCell] = {}
        self._runs: dict[tuple[BookCell, ...], CellRun] = {}

    def add(self, section: BookSection, cell: BookCell, origin: Hashable = None) -> BookCell:
        """The cell, or an earlier one that says the same. `origin` tells inputs apart."""
        known = self._cells.setdefault((cell.stem, cell.formula, cell.value, origin), cell)
        if known is cell:
            section = self._headings.setdefault(section.series or section, section)
            self._sections.setdefault(section, []).append(cell)
        known.networks.add(self.network)
        return known

    def run(self, stem: str, cells: list[BookCell], day: date | None = None) -> CellRun:
        run = self._runs.setdefault(tuple(cells), CellRun(stem, tuple(cells), day))
        run.networks.add(self.network)
        return run

    @property
    def runs(self) -> list[CellRun]:
        return list(self._runs.values())

    @property
    def cells(self) -> list[BookCell]:
        return list(self._cells.values())

    def on_sheet(self, sheet: str) -> Iterator[tuple[BookSection, list[BookCell]]]:
        own = (section for section in self._sections if section.sheet == sheet)
        for section in sorted(own, key=lambda section: section.rank):
            cells = self._sections[section]
            if sheet == INDEX_VALUES:  # Windows may overlap, and each must be one run.
                cells = sorted(cells, key=lambda cell: cell.day or date.min)
            yield section, cells
