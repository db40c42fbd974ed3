"""The last lines of an address: postcode and town, and abroad the country."""

import re
from collections.abc import Mapping

from babel import Locale
from babel.core import get_global

from preisblatt.findings import Findings, Place, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.customers.names import with_spaces

_GERMANY = "DEUTSCHLAND"
_OTHER_NAMES = {"GERMANY": "DE", "BRD": "DE", "BUNDESREPUBLIK DEUTSCHLAND": "DE"}
# Codes of vehicles. Babel knows those of ISO 3166: two letters, three letters, and numbers.
_VEHICLES = {"A": "AT", "B": "BE", "D": "DE", "E": "ES", "F": "FR", "H": "HU", "I": "IT", "L": "LU"}
_VEHICLES |= {"M": "MT", "N": "NO", "P": "PT", "S": "SE", "FL": "LI", "SLO": "SI", "CDN": "CA"}
_PREFIXED = re.compile(r"([A-Z]{1,3}) ?- ?(\d.*)|(D|DE) (\d{5})")


def destination(cells: Mapping[str, str], place: Place, findings: Findings) -> list[str]:
    postcode, town = cells["PLZ"], cells["Ort"]
    country = _country(cells["Land"], place) if cells["Land"] else None
    if prefixed := _PREFIXED.fullmatch(postcode):
        by_prefix = _by_code(prefixed[1] or prefixed[3])
        if by_prefix and country in (None, by_prefix):
            country, postcode = by_prefix, prefixed[2] or prefixed[4]
    if country not in (None, _GERMANY):
        return [with_spaces(postcode, town).upper(), str(country)]
    return [f"{_german_postcode(postcode, place, findings)} {town}"]


def _german_postcode(postcode: str, place: Place, findings: Findings) -> str:
    if not postcode:
        raise fault("bad-row", place, _("cell-empty", column="PLZ"))
    if re.fullmatch("[1-9][0-9]{3}", postcode):
        findings.add(warning("short-postcode", place, _("postcode-padded", short=postcode)))
        postcode = f"0{postcode}"
    if not re.fullmatch("[0-9]{5}", postcode):
        raise fault("bad-row", place, _("postcode-not-german", text=postcode))
    return postcode


def _country(text: str, place: Place) -> str:
    """The country's German name in capitals, where `text` is a code; else `text`."""
    text = _OTHER_NAMES.get(text.upper(), text.upper())
    if len(text) > 3:
        return text
    if name := _by_code(text):
        return name
    raise fault("bad-row", place, _("country-unknown", text=text))


def _by_code(code: str) -> str | None:
    code = _VEHICLES.get(code) or (code.zfill(3) if code.isdecimal() else code)
    [first, *others] = get_global("territory_aliases").get(code, [code])
    name = Locale("de").territories.get(first) if not others and not first.isdecimal() else None
    return str(name).upper() if name else None
