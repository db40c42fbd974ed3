"""A customer's address and salutation, by DIN 5008."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from babel import Locale

from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.findings import Findings, Place, fault, warning
from preisblatt.i18n import _

# The lines that the recipient zone holds, and their width in multiples of the font size:
# 78 mm at 10 pt, or at the 8 pt that the standard allows as the smallest.
LINES, WIDTH = 6, 22.1
SMALL_LINES, SMALL_WIDTH = 8, 27.6

_GERMANY = {"", "d", "de", "deu", "deutschland", "germany", "brd", "bundesrepublik deutschland"}
# Codes of vehicles and of three letters, with the two letters by which Babel knows the country.
_COUNTRY_CODES = {
    "A": "AT",
    "B": "BE",
    "E": "ES",
    "F": "FR",
    "I": "IT",
    "L": "LU",
    "USA": "US",
    "UK": "GB",
    "AUT": "AT",
    "BEL": "BE",
    "CHE": "CH",
    "CZE": "CZ",
    "DNK": "DK",
    "FRA": "FR",
    "LUX": "LU",
    "NLD": "NL",
    "POL": "PL",
}


class FormOfAddress(NamedTuple):
    """What the column `Anrede` means for the address and the salutation."""

    before_name: str
    greeting: str | None  # with a gap for the surname


_COUPLE = "Sehr geehrte Frau {0}, sehr geehrter Herr {0},"
_MR = FormOfAddress("Herrn", "Sehr geehrter Herr {},")
_MS = FormOfAddress("Frau", "Sehr geehrte Frau {},")
_FAMILY = FormOfAddress("Familie", "Sehr geehrte Familie {},")
_MR_AND_MS = FormOfAddress("Herrn und Frau", _COUPLE)
_MS_AND_MR = FormOfAddress("Frau und Herrn", _COUPLE)
_NO_FORM = FormOfAddress("", None)
_FORMS = {
    "herr": _MR,
    "herrn": _MR,
    "hr": _MR,
    "frau": _MS,
    "fr": _MS,
    "familie": _FAMILY,
    "fam": _FAMILY,
    "herr und frau": _MR_AND_MS,
    "herrn und frau": _MR_AND_MS,
    "frau und herr": _MS_AND_MR,
    "frau und herrn": _MS_AND_MR,
    "eheleute": FormOfAddress("Eheleute", "Sehr geehrte Eheleute {},"),
    "firma": _NO_FORM,
    "divers": _NO_FORM,
    "keine": _NO_FORM,
    "keine angabe": _NO_FORM,
    "ohne": _NO_FORM,
    "-": _NO_FORM,
}
_ANYONE = "Sehr geehrte Damen und Herren,"


class Address(NamedTuple):
    """The lines in the envelope's window, and the letter's salutation."""

    lines: tuple[str, ...]
    small: bool  # whether it needs the smaller type
    salutation: str


def address_of(
    cells: Mapping[str, str], typeface: Typeface, place: Place, findings: Findings
) -> Address:
    """The address in a row of the customer list, wrapped to fit the window."""
    name, salutation = _person(cells)
    company = cells["Firma"]
    lines = [
        company,
        "" if name == company else name,
        cells["Zusatz"],
        _joined(cells["Straße"], cells["Hausnummer"]),
        *_destination(cells, place, findings),
    ]
    lines = [line for line in lines if line]
    wrapped = _all_wrapped(lines, typeface, WIDTH)
    if len(wrapped) <= LINES:
        return Address(wrapped, small=False, salutation=salutation)
    wrapped = _all_wrapped(lines, typeface, SMALL_WIDTH)
    if len(wrapped) <= SMALL_LINES:
        return Address(wrapped, small=True, salutation=salutation)
    message = _(
        "The address '{text}' does not fit the envelope's window. Shorten it.",
        text=", ".join(lines)[:200],
    )
    raise fault("bad-row", place, message)


def _person(cells: Mapping[str, str]) -> tuple[str, str]:
    """The name as the address has it, and the salutation."""
    given, *titles = re.split(r" (?=Dr\.|Prof\.)", cells["Anrede"])
    form = _FORMS.get(given.casefold().rstrip(".")) or FormOfAddress(given, None)
    title = _joined(*titles, cells["Titel"])
    first_name, name, surname = cells["Vorname"], cells["Name"], cells["Nachname"]
    # A whole name in one column is not taken apart.
    if not surname and (first_name or " " not in name):
        surname = name
    person = _joined(title, first_name, surname or name)
    if not person:
        return "", _ANYONE
    if form.greeting and surname:
        salutation = form.greeting.format(_joined(title, surname))
    elif form.before_name in ("Herrn", "Frau") or (first_name and not form.before_name):
        salutation = f"Guten Tag {person},"
    else:
        salutation = _ANYONE
    return _joined(form.before_name, person), salutation


def _joined(*parts: str) -> str:
    return " ".join(filter(None, parts))


def _destination(cells: Mapping[str, str], place: Place, findings: Findings) -> list[str]:
    """The line with postcode and town, and for an address abroad the country."""
    postcode, country = cells["PLZ"], cells["Land"]
    if country.casefold() not in _GERMANY:
        return [_joined(postcode, cells["Ort"]).upper(), _country(country.upper(), place)]
    postcode = postcode.removeprefix("D-")
    if re.fullmatch("[1-9][0-9]{3}", postcode):
        message = _(
            "The postcode {short} has four digits and is printed as 0{short}. If the address is "
            "abroad, fill in 'Land'.",
            short=postcode,
        )
        findings.add(warning("short-postcode", place, message))
        postcode = f"0{postcode}"
    if not re.fullmatch("[0-9]{5}", postcode):
        raise fault("bad-row", place, _("PLZ '{text}' is not a German postcode.", text=postcode))
    return [f"{postcode} {cells['Ort']}"]


def _country(text: str, place: Place) -> str:
    """The country's German name in capitals, where `text` is a code; else `text`."""
    if len(text) > 3:
        return text
    if name := Locale("de").territories.get(_COUNTRY_CODES.get(text, text)):
        return str(name).upper()
    raise fault(
        "bad-row",
        place,
        _("Land '{text}' is not a known code. Write the country's name.", text=text),
    )


def _all_wrapped(lines: list[str], typeface: Typeface, most: float) -> tuple[str, ...]:
    wrapped = []
    for line in lines:
        wrapped += _wrapped(line, typeface.widths, most)
    return tuple(wrapped)


def _wrapped(line: str, widths: Mapping[str, float], most: float) -> list[str]:
    """`line`, broken at spaces and hyphens to a width of `most`, or else within a word."""

    def fits(text: str) -> bool:
        return sum(map(widths.__getitem__, text)) <= most

    if fits(line):
        return [line]
    lines = [""]
    for word in re.findall(r"[^ -]*[ -]|[^ -]+", line):
        pieces = [word] if fits(word.rstrip()) else list(word)
        for piece in pieces:
            if fits((lines[-1] + piece).rstrip()):
                lines[-1] += piece
            else:
                lines.append(piece)
    return [each.strip() for each in lines]
