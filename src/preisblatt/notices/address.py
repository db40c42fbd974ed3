"""A customer's address and salutation, by DIN 5008."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from preisblatt.documents.fonts import Typeface
from preisblatt.findings import Findings, Place, fault, warning
from preisblatt.i18n import _

# The lines that the recipient zone holds, and their width in multiples of the font size:
# 78 mm at 10 pt, or at the 8 pt that the standard allows as the smallest.
LINES, WIDTH = 6, 22.1
SMALL_LINES, SMALL_WIDTH = 8, 27.6

_GERMANY = {"", "d", "de", "deu", "deutschland", "germany", "brd", "bundesrepublik deutschland"}
_NEIGHBOURS = {
    **dict.fromkeys(("A", "AT", "AUT"), "ÖSTERREICH"),
    **dict.fromkeys(("CH", "CHE"), "SCHWEIZ"),
    **dict.fromkeys(("NL", "NLD"), "NIEDERLANDE"),
    **dict.fromkeys(("F", "FR", "FRA"), "FRANKREICH"),
}
_FORMS = {
    "herr": ("Herrn", "Sehr geehrter Herr"),
    "herrn": ("Herrn", "Sehr geehrter Herr"),
    "hr": ("Herrn", "Sehr geehrter Herr"),
    "frau": ("Frau", "Sehr geehrte Frau"),
    "fr": ("Frau", "Sehr geehrte Frau"),
    "familie": ("Familie", "Sehr geehrte Familie"),
    "fam": ("Familie", "Sehr geehrte Familie"),
    "eheleute": ("Eheleute", "Sehr geehrte Eheleute"),
    "herr und frau": ("Herrn und Frau", None),
    "frau und herr": ("Frau und Herrn", None),
}
_ANYONE = "Sehr geehrte Damen und Herren,"


@dataclass(frozen=True, slots=True)
class Address:
    lines: tuple[str, ...]
    small: bool
    salutation: str


def address_of(
    cells: Mapping[str, str], typeface: Typeface, place: Place, findings: Findings
) -> Address:
    form, greeting = _FORMS.get(cells["Anrede"].casefold().rstrip("."), ("", None))
    surname = cells["Nachname"] or (cells["Name"] if cells["Vorname"] else "")
    person = _joined(cells["Titel"], cells["Vorname"], surname or cells["Name"])
    is_company = cells["Anrede"].casefold() == "firma"
    if greeting and surname:
        salutation = f"{greeting} {_joined(cells['Titel'], surname)},"
    else:
        known_person = person and not is_company and (form or cells["Vorname"])
        salutation = f"Guten Tag {person}," if known_person and form != "Familie" else _ANYONE
    names = [cells["Firma"], _joined(form, person) if person != cells["Firma"] and person else ""]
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


def _joined(*parts: str) -> str:
    return " ".join(filter(None, parts))


def _destination(cells: Mapping[str, str], place: Place, findings: Findings) -> list[str]:
    postcode, country = cells["PLZ"], cells["Land"]
    if country.casefold() not in _GERMANY:
        return [_joined(postcode, cells["Ort"]).upper(), _country(country.upper())]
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


def _country(text: str) -> str:
    if len(text) != 2 or text in _NEIGHBOURS:
        return _NEIGHBOURS.get(text, text)
    from babel import Locale

    return str(Locale("de").territories.get(text, text)).upper()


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
