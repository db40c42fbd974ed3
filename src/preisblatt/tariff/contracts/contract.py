"""A special contract, and the keys of the tariff that it can have for itself."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from preisblatt.findings import Place
from preisblatt.reading.yaml_tree import Map, Node, Text
from preisblatt.tariff.changes.edits import Keys, value_at
from preisblatt.tariff.model.amendments import spelled_as_in

NUMBER, CUSTOMER, FIRST_DAY = "Vertragsnummer", "Kundennummer", "Gültig ab"  # the table's columns


class ContractKey(NamedTuple):
    """A key of a price, of one of its rows, or of a symbol, which may be a price's own."""

    price: str | None
    row: int | None
    symbol: str | None
    key: str

    def __str__(self) -> str:
        row = None if self.row is None else str(self.row + 1)
        return ".".join(filter(None, (self.price, row, self.symbol, self.key)))

    def way_in(self, tree: Node) -> Keys | None:
        """The way to the price, row or symbol in a tariff or an amendment, if that has it."""
        way: Keys = ()
        for part, name in (("prices", self.price), ("symbols", self.symbol)):
            if name:
                entries = value_at(tree, (*way, part))
                way += part, spelled_as_in(entries, name) if isinstance(entries, Map) else name
        way += () if self.row is None else ("rows", self.row)
        return way if isinstance(value_at(tree, way), Map) else None

    def value_in(self, tree: Node) -> Node | None:
        way = self.way_in(tree)
        return value_at(tree, (*way, self.key)) if way else None


class ContractColumn(NamedTuple):
    key: ContractKey
    since: date = date.min

    def __str__(self) -> str:
        return str(self.key) if self.since == date.min else f"{self.key} ab {self.since:%d.%m.%Y}"


@dataclass(frozen=True, eq=False)
class Contract:
    """One row of the table."""

    number: str
    customer: str  # empty where the table does not say
    first_day: date | None
    cells: Mapping[ContractColumn, Text]  # those that are filled
    place: Place

    def has_begun(self, day: date) -> bool:
        return (self.first_day or day) <= day

    def values_of(self, key: ContractKey) -> dict[date, Text]:
        """By their first days, in order."""
        own = {column.since: text for column, text in self.cells.items() if column.key == key}
        return dict(sorted(own.items()))

    @property
    def keys(self) -> list[ContractKey]:
        return list(dict.fromkeys(column.key for column in self.cells))

    def terms(self, until: date = date.max) -> str:
        """All that it says up to a day, on one line. The order of the columns does not count."""
        cells = [f"{own} {text}" for own, text in self.cells.items() if own.since <= until]
        first = [f"{FIRST_DAY} {self.first_day:%d.%m.%Y}"] if self.first_day else []
        return "; ".join([*sorted(cells), *first])
