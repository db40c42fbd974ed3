"""From a row of the list to a customer."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.customers.address import Address, AddressWindow, address_of
from preisblatt.notices.customers.channel import email_of
from preisblatt.notices.customers.contract_dates import last_day, part_of_a_year
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import (
    BILLING,
    CONTRACT,
    END,
    INSTALMENT,
    KW,
    KWH,
    NUMBER,
    ROLES,
    UNIT_FIELDS,
)
from preisblatt.notices.customers.figure_column import FigureColumn
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.list_cells import figure_in, text_in
from preisblatt.notices.customers.postal_address import mail_and_delivery
from preisblatt.pricing.exact import product
from preisblatt.reading import limits
from preisblatt.reading.numbers import spreadsheet_error, written
from preisblatt.reading.tables.rows import TableRow, require_within
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.reading.thousands import ambiguous, has_doubtful_point
from preisblatt.reading.yaml_tree import Text
from preisblatt.remedies import Remedy
from preisblatt.tariff.values.quantities import CONSUMPTION, LOAD, Choice, CustomerValues

_LONGEST_NUMBER = 40
_DATE_OR_TIME = re.compile(
    r"\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4}|\d\d\. [A-Z][a-zä]{2}|[A-Z][a-zä]{2} \d\d|\d\d?:00.*"
)
_HOURS = range(100, 8761)  # Plausible hours of full load in a year.


class Customer(NamedTuple):
    """One good row of the list."""

    number: str
    address: Address
    values: CustomerValues
    network: str
    instalment: Decimal | None
    email: str | None  # only where the letter goes by e-mail
    contract: str = ""
    delivery_point: str = ""
    has_other_contracts: bool = False

    @property
    def file_name(self) -> str:
        return f"{self.number}-{self.contract}" if self.has_other_contracts else self.number


class RowReader:
    """Reads the rows of one list, whose columns and decimal marks are known."""

    def __init__(self, customers: CustomerList, figures: Mapping[str, FigureColumn]) -> None:
        self.known, self.header, self.figures = customers.known, customers.header, figures
        self.columns = columns = customers.columns
        no_texts = {*figures, *self.known.criteria}
        self._texts = {field: n for field, n in columns.items() if field not in no_texts}
        self._roles = frozenset(
            role for role in ROLES for field in columns if field.startswith(f"{role} ")
        )
        self._unit_columns = [columns[field] for field in UNIT_FIELDS if field in columns]
        # Letters for January are written when the year before last is the latest that is billed.
        year = header_words(self.header[columns.get(KWH)]).year or self.known.on.year - 2
        self._year_start = date(year, 1, 1)  # of the consumption

    def number_in(self, row: TableRow) -> str:
        return text_in(row[self.columns[NUMBER]])

    def customer(self, row: TableRow, window: AddressWindow, findings: Findings) -> Customer | None:
        """The row's customer. None for a bad row, all of whose faults are then in `findings`."""
        place = row.place
        cells = {field: text_in(row[column]) for field, column in self._texts.items()}
        mail, delivery_point = mail_and_delivery(cells, self._roles)
        number, contract = cells[NUMBER], cells.get(CONTRACT, "")
        with findings.collect():
            require_within(row, len(self.header.cells))
            _require_short(cells, place)
            if any(cell.startswith(("Err", "Fehler")) or "#" in cell for cell in cells.values()):
                Findings(_spreadsheet_errors(cells, place)).raise_errors()
            _require_glyphs([number, contract, delivery_point], mail, window.typeface, place)
            findings.add(*_lacking(number, mail, self._roles, place), *_spoilt(cells, place))
            address = address_of(mail, window, place, findings)
        values = self._values(row, findings)
        with findings.collect():
            instalment = self._figure(INSTALMENT, row)
        with findings.collect():
            header = self.header[self.columns.get("Versand")]
            email = email_of(cells.get("Versand", ""), header, cells.get("E-Mail", ""), place)
        findings.add(*self._dates(cells, values, place), *self._thousand_times_off(row, values))
        if findings.has_errors:
            return None
        findings.add(*_implausible(values, row))
        network = cells.get("Netz", "")
        return Customer(
            number, address, values, network, instalment or None, email, contract, delivery_point
        )

    def _values(self, row: TableRow, findings: Findings) -> CustomerValues:
        """The quantities and choices whose cells are filled."""
        values: dict[str, Decimal | str] = {}
        for field, criterion in self.known.criteria.items():
            if not (cell := row[self.columns.get(field)]):
                continue
            with findings.collect():
                value = (
                    _option(criterion, cell, row.place)
                    if isinstance(criterion, Choice)
                    else self._figure(field, row)
                )
                if value is not None:
                    values[criterion.id] = value
        if values.get(LOAD.id) == 0:  # No connection has that; a lookup has found nothing.
            del values[LOAD.id]
            if values.get(CONSUMPTION.id) == 0:
                del values[CONSUMPTION.id]
        return values

    def _thousand_times_off(self, row: TableRow, values: CustomerValues) -> Iterator[Finding]:
        """An error where load and consumption fit only with the other reading of a 1.200."""
        if not (values.get(LOAD.id) and values.get(CONSUMPTION.id)):
            return
        kw, kwh = Decimal(values[LOAD.id]), Decimal(values[CONSUMPTION.id])
        for field, value in ((KW, kw), (KWH, kwh)):
            cell = row[self.columns[field]]
            if has_doubtful_point(cell) and not _go_together(kw, kwh):
                is_thousands = value >= 1000 * self._column(field, row).scale
                other = product(value, Decimal("0.001" if is_thousands else 1000))
                if _go_together(*((other, kwh) if field == KW else (kw, other))):
                    yield from ambiguous(cell, row.place).findings
                    return

    def _figure(self, field: str, row: TableRow) -> Decimal | None:
        cell = figure_in(row[self.columns.get(field)])
        return self._column(field, row).read(cell, row.place) if cell else None

    def _column(self, field: str, row: TableRow) -> FigureColumn:
        """The field's column, in the unit that the row names where the header names none."""
        column = self.figures[field]
        if not self._unit_columns or field not in (KW, KWH):
            return column
        if header_words(self.header[self.columns[field]]).unit:
            return column
        for n in self._unit_columns:  # The cell shows whose unit it is, wherever it stands.
            column = column.in_unit(row[n], row.place)
        return column

    def _dates(
        self, cells: Mapping[str, str], values: CustomerValues, place: Place
    ) -> Iterator[Finding]:
        if cells.get(END) and not last_day(cells[END]):
            header = self.header[self.columns[END]]
            message = _("end-is-no-date", header=header, text=cells[END][:60])
            yield error("bad-date", place, message + Remedy.IGNORE_END(header=header))
        on = self.known.on
        if CONSUMPTION.id in values and (days := part_of_a_year(cells, self._year_start, on)):
            message = _(
                "consumption-of-part-year", days=days, kwh=written(Decimal(values[CONSUMPTION.id]))
            )
            yield warning("partial-year", place, message)


def _option(choice: Choice, cell: str, place: Place) -> str | None:
    text = text_in(cell)
    if option := choice.find(cell) or choice.find(text):
        return option
    if not text or choice.is_built_in:  # A meter is only looked at where a price goes by it.
        return text or None
    return choice.read(text, place)


def _require_short(cells: Mapping[str, str], place: Place) -> None:
    if max(map(len, cells.values())) > limits.CUSTOMER_CELL:
        message = _(
            "cell-too-long",
            column=max(cells, key=lambda field: len(cells[field])),
            most=limits.CUSTOMER_CELL,
        )
        raise fault("bad-row", place, message)


def _spreadsheet_errors(cells: Mapping[str, str], place: Place) -> Iterator[Finding]:
    for field, cell in cells.items():
        if cell and (found := SPREADSHEET_ERROR.search(cell)):
            yield replace(spreadsheet_error(found[0], place).about(field), code="bad-row")


def _require_glyphs(
    others: list[str], mail: Mapping[str, str], typeface: Typeface, place: Place
) -> None:
    text = " ".join([*others, *mail.values()])
    if text.isascii():
        return
    if mail["Land"] or not mail["PLZ"].isdecimal():
        text += text.upper()  # A town abroad is printed in capitals.
    if lacking := [*typeface.missing_glyphs([Text.at(text, place)])]:
        raise PreisblattError(*lacking)


def _lacking(
    number: str, mail: Mapping[str, str], roles: frozenset[str], place: Place
) -> Iterator[Finding]:
    needed = {
        NUMBER: number,
        "Nachname / Name / Firma": mail["Nachname"] or mail["Name"] or mail["Firma"],
        "Straße": mail["Straße"],
        "Ort": mail["Ort"],
    }
    for column, value in needed.items():
        if not value:
            message = _("cell-empty", column=column)
            if BILLING in roles and column == "Straße":
                message += _("billing-address-incomplete")
            yield error("bad-row", place, message)


def _spoilt(cells: Mapping[str, str], place: Place) -> Iterator[Finding]:
    """Cells that Excel has turned into something else."""
    for field, cell in cells.items():
        if field.endswith("Hausnummer") and _DATE_OR_TIME.fullmatch(cell):
            yield error("bad-row", place, _("house-number-became-date", text=cell))
        elif field in (NUMBER, CONTRACT) and (
            len(cell.encode()) > _LONGEST_NUMBER or re.fullmatch(r"\d[.,]\d+E\+\d+", cell)
        ):
            yield error("bad-row", place, _("number-spoilt", column=field, text=cell[:60]))


def _implausible(values: CustomerValues, row: TableRow) -> Iterator[Finding]:
    """A warning for a consumption that is unlikely in itself, or for the load."""
    if CONSUMPTION.id not in values:
        return
    kwh, kw = Decimal(values[CONSUMPTION.id]), Decimal(values.get(LOAD.id, 0))
    if kw and kwh and not _go_together(kw, kwh):
        message = _("consumption-unlike-load", kwh=written(kwh), kw=written(kw))
        yield warning("unusual-consumption", row.place, message)
    elif kwh < _HOURS.start:
        yield warning("unusual-consumption", row.place, _("consumption-very-low", kwh=written(kwh)))


def _go_together(kw: Decimal, kwh: Decimal) -> bool:
    return int(kwh) // max(int(kw), 1) in _HOURS
