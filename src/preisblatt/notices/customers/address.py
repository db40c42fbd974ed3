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
    **{"A": "AT", "B": "BE", "E": "ES", "F": "FR", "I": "IT", "L": "LU", "USA": "US", "UK": "GB"},
    **{"AUT": "AT", "BEL": "BE", "CHE": "CH", "CZE": "CZ", "DNK": "DK", "FRA": "FR", "LUX": "LU"},
    **{"NLD": "NL", "POL": "PL"},
}
_COUPLE = "Sehr geehrte Frau {0}, sehr geehrter Herr {0},"
_FORMS: dict[str, tuple[str, str | None]] = {
    **dict.fromkeys(("herr", "herrn", "hr"), ("Herrn", "Sehr geehrter Herr {},")),
    **dict.fromkeys(("frau", "fr"), ("Frau", "Sehr geehrte Frau {},")),
    **dict.fromkeys(("familie", "fam"), ("Familie", "Sehr geehrte Familie {},")),
    **dict.fromkeys(("herr und frau", "herrn und frau"), ("Herrn und Frau", _COUPLE)),
    **dict.fromkeys(("frau und herr", "frau und herrn"), ("Frau und Herrn", _COUPLE)),
    **dict.fromkeys(("firma", "divers", "keine", "keine angabe", "ohne", "-"), ("", None)),
    "eheleute": ("Eheleute", "Sehr geehrte Eheleute {},"),
}
_ANYONE = "Sehr geehrte Damen und Herren,"


class Address(NamedTuple):
    lines: tuple[str, ...]
    small: bool
    salutation: str


def address_of(
    cells: Mapping[str, str], typeface: Typeface, place: Place, findings: Findings
) -> Address:
    name, salutation = _person(cells)
    names = [cells["Firma"], "" if name == cells["Firma"] else name]
    lines = [*names, cells["Zusatz"], _joined(cells["Straße"], cells["Hausnummer"])]
    lines = list(filter(None, [*lines, *_destination(cells, place, findings)]))
    for small, count, width in ((False, LINES, WIDTH), (True, SMALL_LINES, SMALL_WIDTH)):
        wrapped = [part for line in lines for part in _wrapped(line, typeface.widths, width)]
        if len(wrapped) <= count:
            return Address(tuple(wrapped), small, salutation)
    message = _(
        "The address '{text}' does not fit the envelope's window. Shorten it.",
        text=", ".join(lines)[:200],
    )
    raise fault("bad-row", place, message)


def _person(cells: Mapping[str, str]) -> tuple[str, str]:
    """The name as the address has it, and the salutation."""
    given, *titles = re.split(r" (?=Dr\.|Prof\.)", cells["Anrede"])
    form, greeting = _FORMS.get(given.casefold().rstrip("."), (given, None))
    title, first, rest = _joined(*titles, cells["Titel"]), cells["Vorname"], cells["Name"]
    # A name in one column is not taken apart.
    surname = cells["Nachname"] or (rest if first or " " not in rest else "")
    person = _joined(title, first, surname or rest)
    if greeting and surname:
        salutation = greeting.format(_joined(title, surname))
    elif person and (form in ("Herrn", "Frau") or (first and not form)):
        salutation = f"Guten Tag {person},"
    else:
        salutation = _ANYONE
    return person and _joined(form, person), salutation


def _joined(*parts: str) -> str:
    return " ".join(filter(None, parts))


def _destination(cells: Mapping[str, str], place: Place, findings: Findings) -> list[str]:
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
    if len(text) > 3:
        return text
    if name := Locale("de").territories.get(_COUNTRY_CODES.get(text, text)):
        return str(name).upper()
    raise fault(
        "bad-row",
        place,
        _("Land '{text}' is not a known code. Write the country's name.", text=text),
    )


def _wrapped(line: str, widths: Mapping[str, float], most: float) -> list[str]:
    def fits(text: str) -> bool:
        return sum(map(widths.__getitem__, text)) <= most

    if fits(line):
        return [line]
    lines = [""]
    for word in re.findall(r"[^ -]*[ -]|[^ -]+", line):
        for piece in [word] if fits(word.rstrip()) else word:
            if fits((lines[-1] + piece).rstrip()):
                lines[-1] += piece
            else:
                lines.append(piece)
    return [each.strip() for each in lines]
