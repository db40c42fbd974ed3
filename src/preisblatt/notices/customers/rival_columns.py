"""Unread columns whose figures may be a part of a figure that is read, or be meant in its place."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from preisblatt.findings import Finding, error, with_lines
from preisblatt.i18n import Message, _, joined
from preisblatt.notices.customers.customer_list import CustomerList, samples
from preisblatt.notices.customers.fields import FIELDS, INSTALMENT, KWH, NO_QUANTITY
from preisblatt.notices.customers.header_words import HeaderWords, header_words
from preisblatt.notices.customers.list_cells import figure_in
from preisblatt.notices.customers.total_rows import roughly
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.tables.rows import TableRow
from preisblatt.remedies import Remedy

_OTHER_SUPPLY = "(?<!warm)wasser|strom|gas"
_NO_PART = "nr$|id$|stand|vorjahr|^vj|vj$|alt$|neu$|netto"
_SECOND_METER = r"^(?:\d|zweiter?)zaehler$|^zaehler[2-9]$"
_OF_HEAT = "^(?:davon|anteil)|^(?:fern)?waerme(?:anteil)?$"  # of an instalment for several supplies
_FIGURE = re.compile(r"(?:ca\.? ?|€ ?|EUR ?)?\d[\d.,' ]*\D{0,10}")
_SAMPLED = 200  # filled cells of each column
_LEAST_KWH = 200
_LARGEST_FACTOR = 20  # between two parts of a consumption


@dataclass
class _Rival:
    column: int
    name: str  # of the field
    by_header: bool
    hits: list[str] = field(default_factory=list)
    misses: int = 0

    @property
    def is_likely(self) -> bool:
        if self.by_header or not self.hits:
            return bool(self.hits)
        # Numbers that are handed out in turn lie close together, as consumptions do not.
        sizes = set(map(roughly, self.hits))
        is_serial = len(sizes) >= 3 and max(sizes) * 10 < min(sizes) * 11
        return len(self.hits) > 2 * self.misses and not is_serial


class RivalColumns:
    """Watches the unread columns in the rows that have the figure."""

    def __init__(self, customers: CustomerList, used: Collection[str]) -> None:
        """`used` has the ids of the quantities that the prices go by."""
        self.customers = customers
        criteria = customers.known.criteria
        names = [
            name
            for name in customers.figure_columns
            if name in (KWH, INSTALMENT) or criteria[name].id in used
        ]
        settled = {*customers.read_as(), *customers.ignored, *customers.chosen_by}
        unread = [n for n in range(len(customers.header.cells)) if n not in settled]
        rivals = (self._rival(column, name) for column in unread for name in names)
        self._rivals = list(filter(None, rivals))

    def _rival(self, column: int, name: str) -> _Rival | None:
        header, read = self.customers.as_written, self.customers.columns[name]
        own, taken = header_words(header[column]), header_words(header[read])
        if self._is_settled(column, name, own, taken):
            return None
        clues = FIELDS[name].clues if name in FIELDS else None
        if clues and (own.search(clues.header) or own.unit in clues.units):
            return _Rival(column, name, by_header=True)
        if taken.keys[0] and own.keys[0].startswith(taken.keys[0]):
            return _Rival(column, name, by_header=True)
        if own.search(_SECOND_METER if name == KWH else _OF_HEAT) and name in (KWH, INSTALMENT):
            return _Rival(column, name, by_header=True) if own.unit in (None, "€") else None
        is_silent = not own.unit and not re.search(NO_QUANTITY, own.keys[0].replace("zaehler", ""))
        return _Rival(column, name, by_header=False) if name == KWH and is_silent else None

    def _is_settled(self, column: int, name: str, own: HeaderWords, taken: HeaderWords) -> bool:
        """Whether the headers, or the user's choice between them, say that it is another figure."""
        customers = self.customers
        read = header_key(customers.as_written[customers.columns[name]])
        if re.search(f"{_OTHER_SUPPLY}|{_NO_PART}", own.keys[0]):
            return True
        meant = customers.known.meant_by(customers.as_written[column])
        if meant not in (None, name):
            return True
        if name == INSTALMENT and own.search("gesamt|summe") and self._has_other_supplies():
            return True
        if own.year and taken.year and own.year != taken.year:
            # The tariff may still map last year's column.
            is_by_tariff = read in map(header_key, customers.options.mapped_by_tariff)
            return own.year < taken.year or not is_by_tariff
        if not meant:
            return False
        is_chosen = any(header_key(header) == read for _name, header in customers.options.mapped)
        is_hidden = column in customers.header.look.hidden
        return is_hidden or (is_chosen and (name == INSTALMENT or taken.stands_in_for(own)))

    def _has_other_supplies(self) -> bool:
        return any(header_words(cell).search(_OTHER_SUPPLY) for cell in self.customers.header.cells)

    def add(self, row: TableRow) -> None:
        for rival in self._rivals:
            if len(rival.hits) + rival.misses < _SAMPLED and (cell := figure_in(row[rival.column])):
                self._compare(rival, cell, row)

    def _compare(self, rival: _Rival, cell: str, row: TableRow) -> None:
        parts = [figure_in(row[n]) for n in self.customers.figure_columns[rival.name]]
        if not any(parts) or not re.search("[1-9]", cell):
            return
        if _FIGURE.fullmatch(cell) and self._may_belong(rival, cell, parts):
            rival.hits.append(cell)
        else:
            rival.misses += 1

    def _may_belong(self, rival: _Rival, cell: str, parts: list[str]) -> bool:
        """A copy does not, in whichever unit. Nor does the sum of the parts that are read."""
        own, taken = roughly(cell), sum(map(roughly, parts))
        small, large = sorted([own, taken])
        is_sum = len(parts) > 1 and large - small <= len(parts)
        if is_sum or _digits(cell) == _digits(parts[0]):
            return (
                rival.by_header and header_words(self.customers.header[rival.column]).names_a_part
            )
        if rival.by_header:
            return rival.name != INSTALMENT or own > 12  # That would be their number.
        is_a_label = cell[0] == "0" or not re.fullmatch(r"[\d.,' ]+", cell)
        return not is_a_label and own >= _LEAST_KWH and large <= small * _LARGEST_FACTOR

    def faults(self, besides: Collection[int]) -> Iterator[Finding]:
        """One for each column, except for those that have one already."""
        reported = set(besides)
        for rival in self._rivals:
            if rival.is_likely:
                if rival.column not in reported:
                    yield self._fault(rival)
                reported.add(rival.column)

    def _fault(self, rival: _Rival) -> Finding:
        customers, name = self.customers, rival.name
        if customers.header[rival.column]:
            message = rival_message(customers, name, customers.figure_columns[name], rival.column)
        else:
            message = _("unread-column-without-header", number=rival.column + 1, name=name)
        message = with_lines(message + _("it-has"), [samples(rival.hits)])
        return error("missing-column", customers.header.place, message)


def rival_message(customers: CustomerList, name: str, read: list[int], column: int) -> Message:
    """What the user can say of a column beside those that give the field `name`."""
    headers = [customers.as_written[n] for n in read]
    header = customers.as_written[column]
    message = _("unread-column-may-belong", header=header, read=headers[0], name=name)
    if header_words(header).stands_in_for(header_words(headers[0])):
        return message + Remedy.MAP_OR_IGNORE(header=header, name=name)
    options = joined(f'--column "{name}={one}"' for one in (*headers, header))
    return message + Remedy.ADD_OR_IGNORE(options=options, header=header, name=name)


def _digits(cell: str) -> str:
    return re.sub(r"\D", "", cell).strip("0")
