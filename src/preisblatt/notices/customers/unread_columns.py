"""Unread columns that look as if they held what a letter would otherwise have to guess."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date

from preisblatt.findings import Finding, error, with_lines
from preisblatt.i18n import _, joined
from preisblatt.notices.customers.columns import units_for
from preisblatt.notices.customers.contract_dates import last_day, names_part_of_a_year
from preisblatt.notices.customers.customer_list import CustomerList, samples
from preisblatt.notices.customers.fields import (
    BILLING,
    DELIVERY,
    END,
    FIELDS,
    HOUSE_NUMBER,
    INSTALMENT,
    INTERVAL,
    KWH,
    MONTHS_APART,
    NO_QUANTITY,
    SECOND_STREET,
    TIMES_A_YEAR,
    UNIT_FIELDS,
    USED_FROM,
    USED_UNTIL,
    Clues,
)
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.list_cells import figure_in, text_in
from preisblatt.notices.customers.rival_columns import rival_message
from preisblatt.reading.tables.rows import TableRow
from preisblatt.remedies import Remedy
from preisblatt.tariff.values.quantities import CONSUMPTION

_ROWS_LOOKED_AT = 200  # for a column whose header says nothing
_LARGER_UNIT = re.compile(r"\b(?:MWh|GWh|GJ)\b", re.IGNORECASE)
_ANY_WORD = re.compile(r".*[^\W\d]{3}.*")


@dataclass
class _Suspect:
    column: int
    name: str  # of the field
    pattern: re.Pattern[str]
    by_header: bool
    partner: int | None = None  # a column that is filled wherever this one is
    hits: tuple[str, ...] = ()
    count: int = 0
    misses: int = 0


class UnreadColumns:
    """Watches the unread columns in the rows that lack a value."""

    def __init__(self, customers: CustomerList, used: Collection[str]) -> None:
        """`used` has the ids of the quantities and choices that the prices go by."""
        self.customers = customers
        self._header, self._columns = customers.header, customers.columns
        self._seen = 0
        settled = {*customers.read_as(), *customers.ignored, *customers.chosen_by}
        self._unread = [n for n in range(len(customers.header.cells)) if n not in settled]
        clues = self._clues(used)
        self._suspects = [suspect for n in self._unread for suspect in self._suspects_in(n, clues)]
        titles = (cell for row in customers.titles for cell in row.cells)
        self._unit_elsewhere = next(filter(_LARGER_UNIT.search, titles), None)
        self._rows_name_the_unit = False

    def _clues(self, used: Collection[str]) -> dict[str, Clues]:
        """The clues of the fields that matter for this tariff, by their rank."""
        clues = {name: field.clues for name, field in FIELDS.items() if field.clues}
        for name, criterion in self.customers.known.criteria.items():
            if not criterion.is_built_in:
                clues[name] = Clues(len(FIELDS), f"^{re.escape(header_words(name).keys[0])}")
            elif criterion.id not in (*used, CONSUMPTION.id):
                clues.pop(name, None)
        return dict(sorted(clues.items(), key=lambda item: item[1].rank))

    def _suspects_in(self, column: int, clues: dict[str, Clues]) -> Iterator[_Suspect]:
        words = header_words(self._header[column])
        named = [name for name in clues if words.search(clues[name].header)]
        if not named and "stand" not in words.keys[0]:
            named = [name for name in clues if words.unit in clues[name].units]
        for name in named:
            fitting = re.compile(clues[name].fitting)
            yield _Suspect(column, name, fitting, by_header=True)
        yield from self._parts_of_a_second_address(column)
        says_nothing = not (named or words.unit or re.search(NO_QUANTITY, words.keys[0]))
        for name in clues:
            is_of_billing = name == INTERVAL and words.search("abrech|ables|rechnung")
            if name in self._columns or name in named or is_of_billing:
                continue
            patterns = [clues[name].telling, clues[name].sized if says_nothing else None]
            if name.endswith("Hausnummer") and column - 1 == self._street_of(name):
                patterns = [HOUSE_NUMBER]
            for pattern in filter(None, patterns):
                yield _Suspect(column, name, re.compile(pattern), by_header=False)

    def _parts_of_a_second_address(self, column: int) -> Iterator[_Suspect]:
        """Its name stands before its street, and its town after its postcode."""
        has_name = any(
            f"{BILLING} {part}" in self._columns for part in ("Name", "Nachname", "Firma")
        )
        if not has_name and self._is_second_street(column + 1):
            yield _Suspect(column, "Rechnung Name", _ANY_WORD, by_header=False, partner=column + 1)
        if self._columns.get("Rechnung PLZ") == column - 1:
            yield _Suspect(column, "Rechnung Ort", _ANY_WORD, by_header=False, partner=column - 1)

    def _is_second_street(self, column: int) -> bool:
        if column in self._unread:
            return bool(re.search(SECOND_STREET, header_words(self._header[column]).keys[0]))
        return column == self._columns.get("Rechnung Straße")

    def _street_of(self, house_number: str) -> int | None:
        return self._columns.get(house_number.removesuffix("Hausnummer") + "Straße")

    def add(self, row: TableRow) -> None:
        self._seen += 1
        is_early = self._seen <= _ROWS_LOOKED_AT
        if is_early and not self._unit_elsewhere:
            cells = (row[n] for n in self._unread)
            self._unit_elsewhere = next(filter(_LARGER_UNIT.fullmatch, cells), None)
        if is_early and self._names_the_unit(row):
            self._rows_name_the_unit = True
        for suspect in self._suspects:
            cell = text_in(row[suspect.column]) if is_early or suspect.by_header else ""
            if not cell or not self._lacks(suspect.name, row):
                continue
            is_alone = suspect.partner is not None and not text_in(row[suspect.partner])
            if is_alone or not self._fits(suspect, cell):
                suspect.misses += 1
                continue
            suspect.count += 1
            if len(suspect.hits) < 10:
                suspect.hits += (cell,)

    def _names_the_unit(self, row: TableRow) -> bool:
        """Of the consumption; an "Einheit" may as well be a flat, or kW."""
        cells = (row[self._columns.get(name)] for name in UNIT_FIELDS)
        return any(header_words(cell).unit in units_for(CONSUMPTION.unit) for cell in cells)

    def _fits(self, suspect: _Suspect, cell: str) -> bool:
        if suspect.name == END:
            return (last_day(cell) or date.max) < self.customers.known.on
        return bool(suspect.pattern.fullmatch(cell))

    def _lacks(self, name: str, row: TableRow) -> bool:
        columns = self.customers.figure_columns.get(name) or [
            self._columns.get(name, len(row.cells))
        ]
        if any(figure_in(row[n]) for n in columns):
            return False
        if name in (INTERVAL, TIMES_A_YEAR):
            is_said = self._columns.keys() & {INTERVAL, TIMES_A_YEAR, MONTHS_APART}
            return not is_said and bool(figure_in(row[self._columns.get(INSTALMENT)]))
        if name == "Versand":  # Without an e-mail address there is nothing to choose.
            return bool(text_in(row[self._columns.get("E-Mail")]))
        if name.endswith("Hausnummer"):
            street = row[self._street_of(name)]
            return bool(street) and not re.search(r"\d", street)
        return True

    def faults(self) -> dict[int, Finding]:
        """By the column that each is about."""
        likely = [s for s in self._suspects if s.count > (0 if s.by_header else 2 * s.misses)]
        found = {suspect.column: self._fault(suspect) for suspect in reversed(likely)}
        for name in self.customers.known.units.keys() - self._columns.keys():
            rivals = [s.column for s in likely if s.name == name and self._header[s.column]]
            if len(rivals) > 1:
                found |= dict.fromkeys(rivals, self._choice_among(rivals, name))
        header = self._header[self._columns.get(KWH)]
        has_unit = header_words(header).unit or self._rows_name_the_unit
        if header and self._unit_elsewhere and not has_unit:
            message = _("unit-named-elsewhere", text=self._unit_elsewhere[:60], header=header)
            message += Remedy.MAP_UNIT(header=header)
            found[self._columns[KWH]] = error("bad-table", self._header.place, message)
        return dict(sorted(found.items()))

    def _choice_among(self, columns: list[int], name: str) -> Finding:
        """One error for all, since advice for each would have two years added up."""
        headers = [self.customers.as_written[column] for column in columns]
        message = _("several-columns-look-needed", name=name, headers="; ".join(headers))
        words = {header: header_words(header) for header in headers}
        years = {one.year: header for header, one in words.items() if one.year}
        # In the year before the change, that year is not over yet.
        over = [year for year in years if year < self.customers.known.on.year - 1]
        if all(one.names_a_part for one in words.values()) and len(years) < 2:
            options = joined(f'--column "{name}={header}"' for header in headers)
            message += Remedy.ADD_OR_IGNORE(options=options, header=headers[-1], name=name)
        elif over and len(years) == len(headers):
            message += Remedy.MAP_NEWEST(name=name, header=years[max(over)])
        else:
            message += Remedy.MAP_ONE(name=name)
        return error("missing-column", self._header.place, message)

    def _fault(self, suspect: _Suspect) -> Finding:
        header = self._header[suspect.column]
        if not header:
            message = _(
                "unread-column-without-header", number=suspect.column + 1, name=suspect.name
            )
        elif suspect.name == END and header_words(header).match("(?:datum)?bis"):
            message = _("unread-column-may-be-end", header=header)
            message += Remedy.MAP_END_OR_PERIOD(
                header=header, end=END, until=USED_UNTIL, first=USED_FROM
            )
        elif read := self.customers.figure_columns.get(suspect.name):
            message = rival_message(self.customers, suspect.name, read, suspect.column)
        elif suspect.name == INSTALMENT and "netto" in header.casefold():
            message = _("instalment-without-vat", header=header)
        elif suspect.name == KWH and names_part_of_a_year(header, self.customers.known.on):
            message = _("consumption-column-of-part-year", header=header, text=header)
        else:
            names = {"header": header, "name": suspect.name}
            message = _("unread-column-looks-needed", **names)
            message += Remedy.MAP_OR_IGNORE(**names)
            if (
                other := suspect.name.replace(BILLING, DELIVERY)
            ) != suspect.name and other in FIELDS:
                message += _("or-the-delivery-point", name=other)
        message = with_lines(message + _("it-has"), [samples(suspect.hits)])
        return error("missing-column", self._header.place, message)
