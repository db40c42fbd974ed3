"""From a row of the list to a customer."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.findings import Finding, Findings, PreisblattError, error, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.customers.address import Address, address_of
from preisblatt.notices.customers.columns import (
    FIXED_HEADERS,
    INSTALMENT,
    NUMBER,
    ListColumns,
    column_of,
)
from preisblatt.pricing.exact import in_full, product, round_to
from preisblatt.reading.numbers import StoredNumber, ambiguous, is_doubtful, parse_cell, written
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.tables.rows import TableRow, require_within
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.values.quantities import CONSUMPTION, LOAD, Choice, CustomerValues
from preisblatt.tariff.values.rounding import places_of

_PRINTED = (
    NUMBER,
    "Anrede",
    "Titel",
    "Vorname",
    "Nachname",
    "Name",
    "Firma",
    "Zusatz",
    "Straße",
    "Hausnummer",
    "PLZ",
    "Ort",
    "Land",
)
_EMAIL = re.compile(
    r"[\w!#$%&'*+/^`{|}~-]+(?:[.=][\w!#$%&'*+/^`{|}~-]+)*@(?:[a-z0-9-]+\.)+[a-z0-9-]{2,}",
    re.ASCII | re.IGNORECASE,
)
_LONGEST_NUMBER = 40
_HOURS = range(100, 8761)  # Plausible hours of full load in a year.


class Customer(NamedTuple):
    """One good row of the list."""

    number: str
    address: Address
    values: CustomerValues
    network: str
    instalment: Decimal | None
    email: str | None  # only where the letter goes by e-mail


@dataclass(frozen=True)
class RowReader:
    """Reads the rows of one list, whose columns and decimal marks are known."""

    known: ListColumns
    columns: Mapping[str, int]
    width: int  # of the header
    marks: Mapping[str, str | None]  # the decimal mark that each column of figures shows
    in_thousands: set[str]  # the columns in MWh or MW, which only a mapped header can be

    def number_in(self, row: TableRow) -> str:
        return str(row[self.columns[NUMBER]])

    def customer(self, row: TableRow, typeface: Typeface, findings: Findings) -> Customer | None:
        """The row's customer. None for a bad row, all of whose faults are then in `findings`."""
        cells = dict.fromkeys(FIXED_HEADERS, "")
        cells |= {field: row[column] for field, column in self.columns.items()}
        with findings.collect():
            require_within(row, self.width)
            _require_printable(cells, typeface, row)
            findings.add(*_lacking(cells, row))
            address = address_of(cells, typeface, row.place, findings)
        values = self._values(cells, row, findings)
        instalment = None
        if cells[INSTALMENT]:
            with findings.collect():
                instalment = self._number(INSTALMENT, cells[INSTALMENT], row)
        with findings.collect():
            email = _email(cells, row)
        if findings.has_errors:
            return None
        findings.add(*_implausible(values, row))
        return Customer(
            number=str(cells[NUMBER]),
            address=address,
            values=values,
            network=str(cells["Netz"]),
            instalment=instalment or None,
            email=email,
        )

    def _values(
        self, cells: Mapping[str, str], row: TableRow, findings: Findings
    ) -> CustomerValues:
        """The quantities and choices whose cells are filled."""
        values: dict[str, Decimal | str] = {}
        for field, criterion in self.known.criteria.items():
            if not (cell := cells.get(field)):
                continue
            with findings.collect():
                if not isinstance(criterion, Choice):
                    values[criterion.id] = self._number(field, cell, row)
                elif criterion.is_built_in:  # A meter is only looked at where a price goes by it.
                    values[criterion.id] = criterion.find(cell) or str(cell)
                else:
                    values[criterion.id] = criterion.read(cell, row.place)
        return values

    def _number(self, field: str, cell: str, row: TableRow) -> Decimal:
        text = cell if _ends_in_figure(cell) else self.known.without_unit(field, cell)
        try:
            number = parse_cell(
                text, row.place, self._mark(field, text, row) if is_doubtful(text) else None
            )
        except PreisblattError as problem:
            raise fault(
                problem.findings[0].code, row.place, f"{field}: {problem.findings[0].message}"
            ) from None
        if number < 0:
            raise fault(
                "bad-row",
                row.place,
                _("{column} cannot be negative: {text}.", column=field, text=text),
            )
        if field in self.in_thousands:
            number = in_full(product(number, Decimal(1000)))
        places = 2 if field == INSTALMENT else 3
        if places_of(number) <= places:
            return number
        if (
            field == INSTALMENT
            and not isinstance(cell, StoredNumber)
            and round_to(number, 2) != number
        ):
            raise fault(
                "bad-row", row.place, _("Abschlag has more than two places: {text}.", text=text)
            )
        return round_to(number, places)  # A workbook keeps more places than it shows.

    def _mark(self, field: str, text: str, row: TableRow) -> str:
        """The decimal mark that settles 27.000: its column's, or else the German one."""
        if mark := self.marks[field]:
            return mark
        other_columns = set(self.marks.values())
        if "." in other_columns or field in self.in_thousands:
            raise ambiguous(text, row.place)
        # 27,000 kWh may well be English, whatever the other columns show.
        if "." in text or ("," in other_columns and field != column_of(CONSUMPTION)):
            return ","
        raise ambiguous(text, row.place)


def _ends_in_figure(cell: str) -> bool:
    """Unlike "40 m3" and "40 m³"."""
    return cell[-1].isdecimal() and not cell[-2:-1].isalpha()


def _require_printable(cells: Mapping[str, str], typeface: Typeface, row: TableRow) -> None:
    text = " ".join([cells[field] for field in _PRINTED])
    if spreadsheet := SPREADSHEET_ERROR.search(text):
        message = _("{text} is a spreadsheet error. Enter what belongs here.", text=spreadsheet[0])
        raise fault("bad-row", row.place, message)
    if cells["Land"]:
        text += text.upper()  # A town abroad is printed in capitals.
    if not text.isascii() and (lacking := [*typeface.missing_glyphs([Text.at(text, row.place)])]):
        raise PreisblattError(*lacking)


def _lacking(cells: Mapping[str, str], row: TableRow) -> Iterator[Finding]:
    """Cells that must be filled and are not, and those that Excel has spoilt."""
    named = cells["Nachname"] or cells["Name"] or cells["Firma"]
    needed = {
        NUMBER: cells[NUMBER],
        "Nachname / Name / Firma": named,
        "Straße": cells["Straße"],
        "Ort": cells["Ort"],
    }
    for column, value in needed.items():
        if not value:
            yield error("bad-row", row.place, _("{column} is empty.", column=column))
    if re.fullmatch(
        r"\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4}|\d\d\. [A-Z][a-zä]{2}", cells["Hausnummer"]
    ):
        message = _("Excel has turned Hausnummer into a date: {text}.", text=cells["Hausnummer"])
        yield error("bad-row", row.place, message)
    number = cells[NUMBER]
    if len(number.encode()) > _LONGEST_NUMBER or re.fullmatch(r"\d[.,]\d+E\+\d+", number):
        message = _(
            "Kundennummer '{text}' is too long, or Excel has turned it into a power of ten.",
            text=number[:60],
        )
        yield error("bad-row", row.place, message)


def _email(cells: Mapping[str, str], row: TableRow) -> str | None:
    """The address that the letter goes to; None for one by post."""
    channel, address = header_key(cells["Versand"]) if cells["Versand"] else "", cells["E-Mail"]
    if channel not in ("", "post", "brief", "email", "mail"):
        raise fault(
            "bad-row",
            row.place,
            _("Versand '{text}' must be Post or E-Mail.", text=cells["Versand"]),
        )
    if channel in ("post", "brief") or not (channel or address):
        return None
    local, _at, domain = address.rpartition("@")
    with suppress(UnicodeError):
        plain = f"{local}@{domain if domain.isascii() else domain.encode('idna').decode()}"
        if len(plain) < 255 and _EMAIL.fullmatch(plain):
            return plain
    raise fault(
        "bad-row", row.place, _("E-Mail '{text}' is not one e-mail address.", text=address[:100])
    )


def _implausible(values: CustomerValues, row: TableRow) -> Iterator[Finding]:
    """A warning for a consumption that is unlikely in itself, or for the load."""
    if CONSUMPTION.id not in values:
        return
    kwh, kw = Decimal(values[CONSUMPTION.id]), Decimal(values.get(LOAD.id, 0))
    if kw and kwh and int(kwh) // max(int(kw), 1) not in _HOURS:
        message = _(
            "{kwh} kWh do not go well with {kw} kW. Check the units and the decimal marks.",
            kwh=written(kwh),
            kw=written(kw),
        )
        yield warning("unusual-consumption", row.place, message)
    elif kwh < _HOURS.start:
        message = _("{kwh} kWh are very little for a year. Check the unit.", kwh=written(kwh))
        yield warning("unusual-consumption", row.place, message)
