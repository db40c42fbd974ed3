"""Reading the table of special contracts."""

import re
from collections.abc import Sequence
from datetime import date

from preisblatt.findings import Findings, Place, error, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.dates import parse_date
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.tables.headers import (
    FoundTable,
    TableHeader,
    exact_header,
    find_table,
    header_key,
    lacking_columns,
)
from preisblatt.reading.tables.rows import TableFile, TableRow, require_within
from preisblatt.reading.text import number_key
from preisblatt.reading.yaml_tree import Map, Text
from preisblatt.tariff.changes.edits import children_of
from preisblatt.tariff.contracts.contract import (
    CUSTOMER,
    FIRST_DAY,
    NUMBER,
    Contract,
    ContractColumn,
    ContractKey,
)
from preisblatt.tariff.formula.names import plain_name

REMARKS = ("Bemerkung", "Name", "Kunde", "Notiz")  # columns that are passed over
_HEADERS = {
    NUMBER: (NUMBER, "Vertrag", "Vertragsnr."),
    CUSTOMER: (CUSTOMER,),
    FIRST_DAY: (FIRST_DAY, "valid_from"),
}
_COLUMN = re.compile(r"(?P<way>[^. ]+(?:\.[^. ]+){1,2})(?: ab (?P<since>\S+))?")
# Those that one cell can hold. Who pays a price, and when it changes, is the same for all.
_OF_A_PRICE = ("base", "formula", "round", "minimum", "first_adjustment")
_OF_A_SYMBOL = ("base", "base_period", "value", "formula", "round")
_LONGEST_NUMBER = 40


def contract_table(file: TableFile) -> FoundTable:
    table = find_table(file, _as_header)
    if table.header.lacking:
        raise fault("missing-column", table.header.row.place, lacking_columns(table.header))
    return table


def _as_header(row: TableRow) -> TableHeader:
    header = exact_header(row, _HEADERS)
    return header._replace(lacking=[] if NUMBER in header.columns else [NUMBER])


def read_contracts(
    file: TableFile, trees: Sequence[Map], findings: Findings
) -> dict[str, Contract]:
    """By the key of their numbers. `trees` has the tariff in each edition."""
    table = contract_table(file)
    columns, contracts = columns_of(table.header, trees), dict[str, Contract]()
    for row in table.rows:
        with findings.collect():
            contract = _contract(row, table.header, columns)
            first = contracts.setdefault(number_key(contract.number), contract)
            if first is not contract:
                message = _("contract-twice", number=contract.number, line=first.place.line)
                findings.add(error("duplicate-key", row.place, message))
    return contracts


def columns_of(header: TableHeader, trees: Sequence[Map]) -> dict[ContractColumn, int]:
    """A column that is not understood is an error, since its figures would be left out."""
    columns, findings, place = dict[ContractColumn, int](), Findings(), header.row.place
    for n, text in enumerate(header.row.cells):
        if n in header.columns.values() or header_key(text) in ("", *map(header_key, REMARKS)):
            continue
        with findings.collect():
            if columns.setdefault(_column(" ".join(text.split()), trees, place), n) != n:
                findings.add(error("duplicate-key", place, _("value-given-twice", name=text)))
    findings.raise_errors()
    return columns


def _column(text: str, trees: Sequence[Map], place: Place) -> ContractColumn:
    if found := _COLUMN.fullmatch(text):
        *names, key = found["way"].split(".")
        for own in _readings([*map(plain_name, names)], key.lower()):
            if any(map(own.way_in, trees)):
                if _lacks_row(own, trees):
                    raise fault("bad-value", place, _("contract-column-needs-row", name=names[0]))
                since = parse_date(found["since"], place) if found["since"] else date.min
                return ContractColumn(own, since)
    hint = suggestion(text, map(str, base_keys(trees)))
    message = _("contract-column-unknown", header=text[:60], hint=hint)
    raise fault("unknown-reference", place, message)


def _readings(names: list[str], key: str) -> list[ContractKey]:
    first, second = names[0], "".join(names[1:])
    if second.isdecimal():
        return [ContractKey(first, int(second[:6]) - 1, None, key)] * (key == "base")
    of_symbol = ContractKey(first, None, second, key) if second else None
    of_price = [ContractKey(first, None, None, key)] * (key in _OF_A_PRICE and not second)
    return of_price + [of_symbol or ContractKey(None, None, first, key)] * (key in _OF_A_SYMBOL)


def _lacks_row(key: ContractKey, trees: Sequence[Map]) -> bool:
    """A price with rows has a base in each of them."""
    if key.key != "base" or key.symbol or key.row is not None:
        return False
    return all(key._replace(key="rows").value_in(tree) for tree in trees if key.way_in(tree))


def base_keys(trees: Sequence[Map]) -> list[ContractKey]:
    """Each base price and base value that the tariff has."""
    found = []
    for tree in trees:
        for name, price in _entries(tree, "prices").items():
            rows = range(len([*children_of(price.get("rows"))]))
            found += [ContractKey(name, row, None, "base") for row in (None, *rows)]
            found += [ContractKey(name, None, own, "base") for own in _entries(price, "symbols")]
        found += [ContractKey(None, None, name, "base") for name in _entries(tree, "symbols")]
    return [key for key in dict.fromkeys(found) if any(map(key.value_in, trees))]


def _entries(node: Map, part: str) -> dict[str, Map]:
    entries = node.get(part)
    items = entries.items() if isinstance(entries, Map) else ()
    return {plain_name(name): entry for name, entry in items if isinstance(entry, Map)}


def _contract(row: TableRow, header: TableHeader, columns: dict[ContractColumn, int]) -> Contract:
    require_within(row, len(header.row.cells))
    if unnamed := [cell for n, cell in enumerate(row.cells) if cell and not header.row[n]]:
        raise fault("bad-row", row.place, _("contract-cell-without-header", text=unnamed[0][:60]))
    number = cell_text(row[header.columns[NUMBER]])
    if not 0 < len(number) <= _LONGEST_NUMBER or not number.isprintable():
        raise fault("bad-row", row.place, _("contract-needs-number", most=_LONGEST_NUMBER))
    day = row[header.columns.get(FIRST_DAY)]
    cells = {own: Text.at(cell_text(row[n]), row.place) for own, n in columns.items() if row[n]}
    customer = cell_text(row[header.columns.get(CUSTOMER)])
    return Contract(number, customer, parse_date(day, row.place) if day else None, cells, row.place)


def cell_text(cell: str) -> str:
    """As a person would type it: with a decimal comma, and without a guard against formulas."""
    text = cell.replace(".", ",") if isinstance(cell, StoredNumber) else cell.removeprefix("'")
    return " ".join(text.split())
