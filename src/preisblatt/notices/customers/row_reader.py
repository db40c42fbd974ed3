"""From a row of the list to a customer."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.customers.address import Address, AddressWindow, address_of
from preisblatt.notices.customers.channel import email_of
from preisblatt.notices.customers.continuations import Continuations
from preisblatt.notices.customers.contract_dates import last_day, part_of_a_year
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import (
    BILLING,
    CONTRACT,
    END,
    INSTALMENT,
    INTERVAL,
    KW,
    KWH,
    MONTHS_APART,
    NUMBER,
    ROLES,
    START,
    TIMES_A_YEAR,
    UNIT_FIELDS,
    USED_DAYS,
    USED_DURING,
    USED_FROM,
    USED_MONTHS,
    USED_UNTIL,
)
from preisblatt.notices.customers.figure_column import FigureColumn
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.intervals import (
    times_by_months,
    times_counted,
    times_in_header,
    times_named,
)
from preisblatt.notices.customers.list_cells import figure_in, text_in
from preisblatt.notices.customers.marked_cells import SharedFigure, StruckCell
from preisblatt.notices.customers.plausibility import (
    Oddity,
    go_together,
    odd_consumption,
    require_readable,
)
from preisblatt.notices.customers.postal_address import mail_and_delivery
from preisblatt.pricing.costs.quantity_parts import with_parts
from preisblatt.pricing.exact import product, total
from preisblatt.reading import limits
from preisblatt.reading.dates import find_date
from preisblatt.reading.numbers import spreadsheet_error, written
from preisblatt.reading.tables.cells import DateCell, FormattedNumber
from preisblatt.reading.tables.rows import TableRow, require_within
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.reading.thousands import ambiguous, has_doubtful_point
from preisblatt.reading.yaml_tree import Text
from preisblatt.remedies import Remedy
from preisblatt.tariff.values.quantities import CONSUMPTION, LOAD, Choice, Criteria, CustomerValues

_LONGEST_NUMBER = 40
_DATES = END, START, USED_FROM, USED_UNTIL, USED_DURING, USED_DAYS, USED_MONTHS
_MWH_BESIDE_KWH = 200  # A second meter that shows so many times less may be in MWh.
_DATE_OR_TIME = re.compile(
    r"\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4}|\d\d\. [A-Z][a-zä]{2}|[A-Z][a-zä]{2} \d\d|\d\d?:00.*"
)
_WAYS_TO_SAY_HOW_OFTEN: dict[str, Callable[[str], int | None]] = {
    TIMES_A_YEAR: times_counted,
    INTERVAL: times_named,
    MONTHS_APART: times_by_months,
}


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
    instalments_a_year: int | None = None  # where the list says it
    cost_told: Decimal | None = None  # in the letter that this one replaces
    collected_in: str = ""  # the file's name of a letter that several contracts share

    @property
    def file_name(self) -> str:
        own = f"{self.number}-{self.contract}" if self.has_other_contracts else self.number
        return self.collected_in or own


class RowReader:
    """Reads the rows of one list, whose columns and decimal marks are known."""

    def __init__(self, customers: CustomerList, figures: Mapping[int, FigureColumn]) -> None:
        """`figures` has each column of figures by its number."""
        self.known, self.header, self.figures = customers.known, customers.header, figures
        self.columns = columns = customers.columns
        self._parts, self._read_as = customers.figure_columns, customers.read_as()
        self._typical_consumption = figures[columns[KWH]].typical if KWH in columns else None
        criteria = Criteria(self.known.criteria.values())
        self._with_parts = criteria if any(entry.part_of for entry in criteria.quantities) else None
        self.continuations = Continuations(columns)
        no_texts = {*self._parts, *self.known.criteria}
        self._texts = {field: n for field, n in columns.items() if field not in no_texts}
        self._date_columns = {field: columns[field] for field in _DATES if field in columns}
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
        if self.continuations.lacks_number(row) and self.continuations.is_bare(row):
            findings.add(error("bad-row", place, _("row-is-no-customer")))
            return None
        cells = {field: text_in(row[column]) for field, column in self._texts.items()}
        mail, delivery_point = mail_and_delivery(cells, self._roles)
        number, contract = cells[NUMBER], cells.get(CONTRACT, "")
        with findings.collect():
            require_within(row, len(self.header.cells))
            _require_short(cells, place)
            Findings(self._marked(row)).raise_errors()
            require_readable([*cells.values()], place)
            if any(cell.startswith(("Err", "Fehler")) or "#" in cell for cell in cells.values()):
                Findings(_spreadsheet_errors(cells, place)).raise_errors()
            _require_glyphs([number, contract, delivery_point], mail, window.typeface, place)
            if number and self.continuations.lacks_number(row):
                findings.add(error("bad-row", place, _("no-customer-number", text=number[:60])))
            findings.add(*_lacking(number, mail, self._roles, place), *_spoilt(cells, place))
            address = address_of(mail, window, place, findings)
        values = self._values(row, findings)
        with findings.collect():
            instalment = self._figure(INSTALMENT, row)
            times = self._instalments_a_year(cells, row) if instalment else None
        with findings.collect():
            header = self.header[self.columns.get("Versand")]
            email = email_of(cells.get("Versand", ""), header, cells.get("E-Mail", ""), place)
        findings.add(*self._dates(cells, values, place), *self._thousand_times_off(row, values))
        if findings.has_errors:
            return None
        return Customer(
            number=number,
            address=address,
            values=values,
            network=cells.get("Netz", ""),
            instalment=instalment or None,
            email=email,
            contract=contract,
            delivery_point=delivery_point,
            instalments_a_year=times,
        )

    def figures_alone(self, row: TableRow, findings: Findings) -> CustomerValues:
        """The row's quantities and choices alone, for a cost that goes into no letter."""
        place, number = row.place, self.number_in(row)
        if self.continuations.lacks_number(row):
            message = _("no-customer-number", text=number[:60]) if number else None
            findings.add(error("bad-row", place, message or _("cell-empty", column=NUMBER)))
        with findings.collect():
            require_within(row, len(self.header.cells))
        values = self._values(row, findings)
        cells = {field: text_in(row[column]) for field, column in self._date_columns.items()}
        findings.add(*self._marked(row), *self._dates(cells, values, place))
        findings.add(*self._thousand_times_off(row, values))
        return values

    def odd_consumption(self, values: CustomerValues, place: Place) -> Oddity | None:
        kwh, kw = Decimal(values[CONSUMPTION.id]), Decimal(values.get(LOAD.id, 0))
        return odd_consumption(kwh, kw, self._typical_consumption, place)

    def _marked(self, row: TableRow) -> Iterator[Finding]:
        """Cells whose look in the workbook puts their value in doubt."""
        for column, field in self._read_as.items():
            cell = row[column]
            if isinstance(cell, StruckCell):
                yield error("bad-row", row.place, _("cell-struck", column=field, text=cell[:60]))
            elif isinstance(cell, SharedFigure):
                yield error("bad-row", row.place, _("figure-merged", column=field, text=cell[:60]))
            elif isinstance(cell, DateCell) and field in (NUMBER, CONTRACT):
                yield error("bad-row", row.place, _("number-became-date", column=field, text=cell))

    def _instalments_a_year(self, cells: Mapping[str, str], row: TableRow) -> int | None:
        """By a cell of its own, by the amount's cell as in "900 €/Quartal", or by its header."""
        for field, read in _WAYS_TO_SAY_HOW_OFTEN.items():
            if not (cell := cells.get(field)):
                continue
            if times := read(cell):
                return times
            header = self.header[self.columns[field]]
            message = _("interval-unknown", header=header, text=cell[:60])
            if field == INTERVAL and cell.isdecimal():  # A 3 may be quarterly, or thrice a year.
                message += Remedy.MAP_INTERVAL(
                    header=header, times=TIMES_A_YEAR, months=MONTHS_APART
                )
            raise fault("bad-row", row.place, message)
        column = self.columns[INSTALMENT]
        amount = row[column]
        words = amount.number_format.words if isinstance(amount, FormattedNumber) else amount
        return times_in_header(words.lstrip("0123456789.,")) or times_in_header(self.header[column])

    def _values(self, row: TableRow, findings: Findings) -> CustomerValues:
        """The quantities and choices whose cells are filled."""
        values: dict[str, Decimal | str] = {}
        for field, criterion in self.known.criteria.items():
            if field not in self.columns:
                continue
            with findings.collect():
                value = (
                    _option(criterion, row[self.columns[field]], row.place)
                    if isinstance(criterion, Choice)
                    else self._figure(field, row)
                )
                if value is not None:
                    values[criterion.id] = value
        if values.get(LOAD.id) == 0:  # No connection has that; a lookup has found nothing.
            del values[LOAD.id]
            if values.get(CONSUMPTION.id) == 0:
                del values[CONSUMPTION.id]
        if self._with_parts and not findings.has_errors:
            with findings.collect():
                return with_parts(self._with_parts, values, row.place)
        return values

    def _thousand_times_off(self, row: TableRow, values: CustomerValues) -> Iterator[Finding]:
        """An error where load and consumption fit only with the other reading of a 1.200."""
        if not (values.get(LOAD.id) and values.get(CONSUMPTION.id)):
            return
        kw, kwh = Decimal(values[LOAD.id]), Decimal(values[CONSUMPTION.id])
        for field, value in ((KW, kw), (KWH, kwh)):
            cell = row[self.columns.get(field)]
            if has_doubtful_point(cell) and not go_together(kw, kwh):
                is_thousands = value >= 1000 * self._column(self.columns[field], row).scale
                other = product(value, Decimal("0.001" if is_thousands else 1000))
                if go_together(*((other, kwh) if field == KW else (kw, other))):
                    yield from ambiguous(cell, row.place).findings
                    return

    def _figure(self, field: str, row: TableRow) -> Decimal | None:
        """The sum of the field's columns; None if all are empty."""
        parts = {}
        for number in self._parts.get(field, ()):
            cell = figure_in(row[number])
            if cell and (part := self._column(number, row).read(cell, row.place)) is not None:
                parts[number] = part
        if len(parts) < 2:
            return next(iter(parts.values()), None)
        for number, part in parts.items():
            may_be_mwh = field == KWH and 0 < part * _MWH_BESIDE_KWH < max(parts.values())
            if may_be_mwh and not header_words(self.header[number]).unit:
                message = _("part-may-be-mwh", header=self.header[number], text=row[number])
                raise fault("bad-row", row.place, message)
        return total(parts.values())

    def _column(self, number: int, row: TableRow) -> FigureColumn:
        """A column of figures, in the unit that the row names where the header names none."""
        column = self.figures[number]
        if not self._unit_columns or column.field not in (KW, KWH):
            return column
        if header_words(self.header[number]).unit:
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
    if not cell:
        return None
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
        elif field == NUMBER and "." in cell and find_date(cell):
            yield error("bad-row", place, _("number-became-date", column=field, text=cell))
        elif field in (NUMBER, CONTRACT) and (
            len(cell.encode()) > _LONGEST_NUMBER or re.fullmatch(r"\d[.,]\d+E\+\d+", cell)
        ):
            yield error("bad-row", place, _("number-spoilt", column=field, text=cell[:60]))
