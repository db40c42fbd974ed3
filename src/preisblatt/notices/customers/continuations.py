"""Rows without a customer number. They are bad, and may hold part of another row's figures."""

import re
from collections.abc import Mapping

from preisblatt.notices.customers.fields import CONTRACT, NUMBER
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.text import SPREADSHEET_ERROR, folded

# By what a customer's row is known: its line, its contract, or its name.
RowTrait = int | tuple[str, str]

_NAMES = ("Vorname", "Nachname", "Name", "Firma")
_DITTO = re.compile(r"(?i)[\"„“”'‚‘’〃=\- ]*|d(?:i?t)?t?o\.?|s\. ?o\.?|siehe oben|wie oben")
_POSTCODE = re.compile(r"\d")


class Continuations:
    """Tells to which customers a row without a number may belong."""

    def __init__(self, columns: Mapping[str, int]) -> None:
        self._number, self._contract = columns[NUMBER], columns.get(CONTRACT)
        self._names = [n for name, n in columns.items() if name.endswith(_NAMES)]
        self._places = [n for name, n in columns.items() if re.search("PLZ|Anschrift", name)]

    def lacks_number(self, row: TableRow) -> bool:
        """Also where a line break has cut a row in two, and a word stands in the number's place."""
        cell = row[self._number]
        if " " not in cell and any(map(str.isdecimal, cell)):
            return not text_in(cell) or bool(SPREADSHEET_ERROR.search(cell))
        is_no_number = not _own(cell) or SPREADSHEET_ERROR.search(cell)
        return bool(is_no_number) or self.is_bare(row)

    def traits_of(self, row: TableRow) -> list[RowTrait]:
        """What a row has that another may share."""
        named = {
            "contract": _own(row[self._contract]),
            "name": "".join(_own(row[n]) for n in self._names),
        }
        return [(kind, text) for kind, text in named.items() if text]

    def is_bare(self, row: TableRow) -> bool:
        """Whether it has no postcode, and so is hardly a customer of its own."""
        return not any(_POSTCODE.search(row[n]) for n in self._places)

    def follows_on(self, row: TableRow) -> bool:
        """With a name and an address of its own, a row is not just the one above going on."""
        return self.is_bare(row) or not any(_own(row[n]) for n in self._names)


def _own(cell: str) -> str:
    text = text_in(cell)
    return "" if _DITTO.fullmatch(text) else folded(text)
