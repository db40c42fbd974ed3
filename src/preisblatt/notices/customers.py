"""A customer list, as billing systems and Excel save it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from preisblatt.documents.fonts import Typeface
from preisblatt.findings import (
    Finding,
    Findings,
    PreisblattError,
    error,
    fault,
    suggestion,
    warning,
)
from preisblatt.i18n import _
from preisblatt.notices.address import Address, address_of
from preisblatt.pricing.cost import Usage
from preisblatt.pricing.exact import in_full, product, round_to
from preisblatt.reading.headers import find_header, find_sheet, header_key
from preisblatt.reading.numbers import (
    StoredNumber,
    ambiguous,
    decimal_mark,
    is_doubtful,
    parse_cell,
    written,
)
from preisblatt.reading.tables import Row, require_within, table_rows
from preisblatt.reading.text import SPREADSHEET_ERROR, read_bytes
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.values import places_of

NUMBER, LOAD, CONSUMPTION = "Kundennummer", "Anschlussleistung", "Verbrauch"
HEADERS = {
    NUMBER: ("Kundennr", "Kd-Nr", "Kunden-ID"),
    "Anrede": (),
    "Titel": (),
    "Vorname": (),
    "Nachname": ("Familienname",),
    "Name": ("Kundenname",),
    "Firma": ("Firmenname", "Unternehmen"),
    "Zusatz": ("Adresszusatz", "Namenszusatz", "c/o"),
    "Straße": ("Str", "Straße und Hausnummer", "Straße, Hausnummer", "Straße Nr"),
    "Hausnummer": ("Hausnr", "Hnr"),
    "PLZ": ("Postleitzahl",),
    "Ort": ("Wohnort", "Stadt"),
    "Land": ("Staat",),
    LOAD: tuple(
        f"{n}{u}" for n in (LOAD, "Anschlusswert", "Leistung") for u in ("", " kW", " in kW")
    ),
    CONSUMPTION: tuple(
        f"{n}{u}" for n in (CONSUMPTION, "Jahresverbrauch") for u in ("", " kWh", " in kWh")
    ),
    "Fläche": ("Fläche m²", "Wohnfläche", "Wohnfläche m²"),
    "Zähler": ("Zählergröße",),
    "Netz": ("Netzgebiet",),
    "Abschlag": ("Abschlag EUR", "Abschlag in €", "Monatsabschlag"),
    "E-Mail": ("E-Mail-Adresse", "Mail"),
    "Versand": ("Versandart", "Kanal"),
}
_UNITS = {LOAD: "kW", CONSUMPTION: "kWh", "Fläche": "m²|qm", "Abschlag": "€|EUR"}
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


@dataclass(frozen=True, slots=True)
class Customer:
    number: str
    address: Address
    usage: Usage
    network: str
    instalment: Decimal | None
    email: str | None  # only where the letter goes by e-mail


class CustomerList:
    """Reads row by row, so that a long list takes little more memory than its file."""

    def __init__(
        self, path: Path, mapped: Mapping[Text, str], typeface: Typeface, needed: Iterable[str] = ()
    ) -> None:
        self.file = str(path)
        self.content = read_bytes(path)
        self.typeface = typeface
        self.names = _header_names(mapped)
        required = [NUMBER, "Straße", "PLZ", "Ort", *needed, *(_field(name) for name in mapped)]
        self.required = list(dict.fromkeys(required))
        try:
            self.sheet, self._other_sheets = find_sheet(
                self.content, self.file, self.names, self.required
            )
            self.header, self.columns = find_header(
                table_rows(self.content, self.file, self.sheet), self.names, self.required
            )
        except PreisblattError as problem:
            raise PreisblattError(*map(_with_mapping_advice, problem.findings)) from None

    @cached_property
    def _in_thousands(self) -> set[str]:
        """The columns in MWh or MW, which only a mapped header can be."""
        headers = {field: self.header[self.columns.get(field)] for field in (LOAD, CONSUMPTION)}
        return {
            field
            for field, header in headers.items()
            if re.search("(?i)(?<![a-z])mwh?(?![a-z])", header)
        }

    def rows(self) -> Iterator[Row]:
        rows = table_rows(self.content, self.file, self.sheet)
        find_header(rows, self.names, self.required)
        return rows

    def unread(self) -> list[str]:
        """The columns and sheets that are passed over."""
        known = self.columns.values()
        columns = [name for n, name in enumerate(self.header.cells) if name and n not in known]
        return [*columns, *self._other_sheets]

    def number_in(self, row: Row) -> str:
        return str(row[self.columns[NUMBER]])

    def customer(self, row: Row, findings: Findings) -> Customer | None:
        """None for a bad row, all of whose faults are then in `findings`."""
        cells = dict.fromkeys(HEADERS, "") | {field: row[n] for field, n in self.columns.items()}
        numbers: dict[str, Decimal | None] = dict.fromkeys(_UNITS)
        with findings.collect():
            require_within(row, len(self.header.cells))
            self._require_printable(cells, row)
            findings.add(*_lacking(cells, row))
            address = address_of(cells, self.typeface, row.place, findings)
        for field in filter(cells.get, _UNITS):
            with findings.collect():
                numbers[field] = self._number(field, cells[field], row)
        with findings.collect():
            email = _email(cells, row)
        if findings.has_errors:
            return None
        usage = Usage(
            numbers[LOAD], numbers[CONSUMPTION], numbers["Fläche"], str(cells["Zähler"]) or None
        )
        findings.add(*_implausible(usage, row))
        return Customer(
            str(cells[NUMBER]),
            address,
            usage,
            str(cells["Netz"]),
            numbers["Abschlag"] or None,
            email,
        )

    def _require_printable(self, cells: Mapping[str, str], row: Row) -> None:
        text = " ".join(cells[field] for field in _PRINTED)
        if spreadsheet := SPREADSHEET_ERROR.search(text):
            message = _(
                "{text} is a spreadsheet error. Enter what belongs here.", text=spreadsheet[0]
            )
            raise fault("bad-row", row.place, message)
        if not text.isascii() and (
            lacking := list(
                self.typeface.missing_glyphs(
                    [Text.at(text + text.upper() * bool(cells["Land"]), row.place)]
                )
            )
        ):
            raise PreisblattError(*lacking)

    def _number(self, field: str, cell: str, row: Row) -> Decimal:
        text = cell if cell[-1].isdigit() else _without_unit(field, cell)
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
        if field in self._in_thousands:
            number = in_full(product(number, Decimal(1000)))
        places = 2 if field == "Abschlag" else 3
        if places_of(number) <= places:
            return number
        if (
            field == "Abschlag"
            and not isinstance(cell, StoredNumber)
            and round_to(number, 2) != number
        ):
            raise fault(
                "bad-row", row.place, _("Abschlag has more than two places: {text}.", text=text)
            )
        return round_to(number, places)  # A workbook keeps more places than it shows.

    def _mark(self, field: str, text: str, row: Row) -> str:
        """What settles 27.000: its column, or else German usage if nothing speaks against it."""
        if mark := self._marks[field]:
            return mark
        others = set(self._marks.values())
        if (
            "." not in others
            and field not in self._in_thousands
            and ("." in text or ("," in others and field != CONSUMPTION))
        ):
            return ","
        raise ambiguous(text, row.place)

    @cached_property
    def _marks(self) -> dict[str, str | None]:
        samples: dict[str, set[str]] = {field: set() for field in _UNITS}
        for row in self.rows():
            for field, seen in samples.items():
                if (cell := row[self.columns.get(field)]) and not cell.isdigit():
                    seen.add(re.sub("[0-9]", "1", _without_unit(field, cell)))
        return {field: decimal_mark(seen) for field, seen in samples.items()}


def _without_unit(field: str, cell: str) -> str:
    return re.sub(rf"(?i)^€ ?|(?:,[-–])? ?(?:{_UNITS[field]})$|,[-–]$", "", cell)


def _field(name: Text) -> str:
    for field, others in HEADERS.items():
        if header_key(name) in map(header_key, (field, *others)):
            return field
    message = _(
        "There is no column '{name}' to map. {hint}", name=name, hint=suggestion(name, HEADERS)
    )
    raise fault("unknown-key", name.place, message)


def _header_names(mapped: Mapping[Text, str]) -> dict[str, tuple[str, ...]]:
    taken = set(map(header_key, mapped.values()))
    names = {
        field: tuple(name for name in (field, *others) if header_key(name) not in taken)
        or (f"<{field}>",)
        for field, others in HEADERS.items()
    }
    return names | {_field(name): (header,) for name, header in mapped.items()}


def _with_mapping_advice(finding: Finding) -> Finding:
    if finding.code != "missing-column":
        return finding
    advice = _("If one has another name, map it like --column Kundennummer=Vertragskonto.")
    return replace(finding, message=f"{finding.message} {advice}")


def _lacking(cells: Mapping[str, str], row: Row) -> Iterator[Finding]:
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


def _email(cells: Mapping[str, str], row: Row) -> str | None:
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


def _implausible(usage: Usage, row: Row) -> Iterator[Finding]:
    if usage.kw and usage.kwh and int(usage.kwh) // max(int(usage.kw), 1) not in _HOURS:
        message = _(
            "{kwh} kWh do not go well with {kw} kW. Check the units and the decimal marks.",
            kwh=written(usage.kwh),
            kw=written(usage.kw),
        )
        yield warning("unusual-consumption", row.place, message)
    elif usage.kwh is not None and usage.kwh < _HOURS.start:
        message = _("{kwh} kWh are very little for a year. Check the unit.", kwh=written(usage.kwh))
        yield warning("unusual-consumption", row.place, message)
