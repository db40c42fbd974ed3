"""Adding, changing and removing one row of the table of special contracts."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import count
from pathlib import Path

from preisblatt.documents.exports.csv_file import csv_lines
from preisblatt.findings import Place
from preisblatt.reading.numbers import find_number, written
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.text import number_key
from preisblatt.tariff.changes.edits import Edit
from preisblatt.tariff.contracts.contract import NUMBER, ContractColumn
from preisblatt.tariff.contracts.contract_table import (
    REMARKS,
    base_keys,
    cell_text,
    columns_of,
    contract_table,
)
from preisblatt.tariff.contracts.contract_tree import days_of_change
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.files.draft import Draft

REMARK = REMARKS[0]


class ContractRows:
    """The table as text. A column is known by its usual header, however the file spells it."""

    def __init__(self, tariff: LoadedTariff) -> None:
        self._tariff, self._file = tariff, tariff.terms.contracts
        self._trees = [edition.as_written.node for edition in tariff.editions]
        self._titles: list[list[str]] = []
        self._header, self._positions = [NUMBER], {NUMBER: 0}
        self._rows: list[list[str]] = []
        self._columns: list[ContractColumn] = []
        self.is_a_workbook = False
        if self._file:
            table = contract_table(tariff.inputs.table(self._file))
            columns, self.is_a_workbook = columns_of(table.header, self._trees), bool(table.sheet)
            self._header, self._columns = list(table.header.row.cells), list(columns)
            self._positions = table.header.columns | {str(own): n for own, n in columns.items()}
            remarks = {header_key(name): name for name in REMARKS}
            for n, cell in enumerate(map(header_key, self._header)):
                self._positions |= {remarks[cell]: n} if cell in remarks else {}
            self._titles = [list(map(cell_text, row.cells)) for row in table.titles]
            self._rows = [list(map(cell_text, row.cells)) for row in table.rows]

    @property
    def columns(self) -> list[ContractColumn]:
        """Each base, again for each day on which the tariff changes it, and the file's others."""
        keys = dict.fromkeys([*base_keys(self._trees), *(own.key for own in self._columns)])
        found = [ContractColumn(key) for key in keys] + self._columns
        found += [ContractColumn(k, day) for k in keys for day in days_of_change(self._tariff, k)]
        amended = {
            name: price.amended_on for name, price in self._tariff.editions[-1].terms.prices.items()
        }
        found += [
            ContractColumn(k, amended[k.price]) for k in keys if k.price in amended and not k.symbol
        ]
        return sorted(set(found), key=lambda own: (list(keys).index(own.key), own.since))

    @property
    def headers(self) -> list[str]:
        """Those that the file has."""
        return sorted(self._positions, key=self._positions.__getitem__)

    @property
    def rows(self) -> list[dict[str, str]]:
        return [
            {name: "".join(row[n : n + 1]) for name, n in self._positions.items()}
            for row in self._rows
        ]

    def position_of(self, number: str) -> int | None:
        numbers = [number_key(row[NUMBER]) for row in self.rows]
        return numbers.index(number_key(number)) if number_key(number) in numbers else None

    def put(self, position: int | None, cells: Mapping[str, str]) -> None:
        """Without a position, it is a new row. A column is added only if it gets a value."""
        if position is None:
            position = len(self._rows)
            self._rows.append([])
        for name in (name for name, text in cells.items() if text and name not in self._positions):
            self._positions[name] = len(self._header)
            self._header.append(name)
        row = self._rows[position]
        row += [""] * (len(self._header) - len(row))
        for name in cells.keys() & self._positions.keys():
            row[self._positions[name]] = cells[name]

    def remove(self, position: int) -> None:
        del self._rows[position]

    def write(self, draft: Draft) -> None:
        """A workbook stays as it is, and the tariff names a CSV file in its place."""
        rows = [*self._titles, self._header, *self._rows]
        content = b"".join(csv_lines(rows[0], (map(_as_value, row) for row in rows[1:])))
        if self._file and not self.is_a_workbook:
            draft.put(self._tariff.inputs.locate(self._file), content)
            return
        place = self._file.place if self._file else Place(self._tariff.place.file, 1)
        stem = Path(place.file).with_name(f"{self._tariff.id}-sondervertraege")
        paths = (Path(f"{stem}{f'-{n}' * (n > 1)}.csv") for n in count(1))
        path = next(own for own in paths if draft.before(own) is None)
        draft.put(path, content)
        draft.write([Edit(("contracts",), path.name, place)])


def _as_value(cell: str) -> str | Decimal:
    """A negative figure needs no guard against being taken for a formula."""
    figure = find_number(cell)
    return figure if figure is not None and written(figure) == cell else cell
