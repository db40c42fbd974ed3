"""Which of a row's addresses the letter goes to, and which is the delivery point."""

import re
from collections.abc import Mapping

from preisblatt.notices.customers.fields import ADDRESS_PARTS, BILLING, DELIVERY, NAME_PARTS
from preisblatt.notices.customers.names import PARTICLE, with_spaces

Cells = Mapping[str, str]

_POSTCODE_AND_TOWN = re.compile(r"((?:[A-Z]{1,3}-)?\d{4,5}(?: [A-Z]{2}(?= ))?)[ ,]+(\D.*)")
_WHOLE = re.compile(r"(.{1,150}[^, ])[, ]{1,3}((?:[A-Z]{1,3}-)?\d{4,5} \D.*)")
_SAME = re.compile(r"(?i)wie |siehe |s\. ?o\.|dito|identisch")  # as in "wie Lieferstelle"
_SUFFIX = re.compile(r"[A-Za-z]|[-/] ?\d+ ?[A-Za-z]?|[A-Za-z] ?[-/] ?[A-Za-z]|1/[234]")


def mail_and_delivery(cells: Cells, roles: frozenset[str]) -> tuple[dict[str, str], str]:
    """The parts of name and address for the envelope, and the delivery point if it is another.

    `roles` has BILLING and DELIVERY if the list has columns for them.
    """
    mail = _address(cells, "") | {part: cells.get(part, "") for part in NAME_PARTS}
    if mail["Zusatz"] and mail["Nachname"] and PARTICLE.fullmatch(mail["Zusatz"]):
        mail["Vorsatzwort"], mail["Zusatz"] = mail["Zusatz"], ""
    point = [cells.get(DELIVERY, "")]
    if not roles:
        return mail, point[0]
    supplied = _address(cells, f"{DELIVERY} ")
    if not _is_given(supplied):
        supplied = dict(mail)
    elif not _is_given(mail):
        mail |= supplied | {"Zusatz": mail["Zusatz"]}
    customer = _name(mail)
    mail = _billed(cells, mail)
    if _name(mail) != customer:
        point.insert(0, customer)
    if _line(supplied) != _line(mail):
        point.append(_line(supplied))
    return mail, ", ".join(dict.fromkeys(filter(None, point)))


def _billed(cells: Cells, own: dict[str, str]) -> dict[str, str]:
    """`own` with the billing name and address in its place, as far as the row has them."""
    address = _address(cells, f"{BILLING} ")
    names = {part: cells.get(f"{BILLING} {part}", "") for part in NAME_PARTS}
    if _SAME.match(address["Straße"]):
        return own
    has_other_name = _name(names) not in ("", _name(own))
    if not has_other_name and (not _is_given(address) or _line(address) == _line(own)):
        return own
    # Heat is supplied in Germany, so a list's one country is that of the billing address.
    address["Land"] = cells.get(f"{BILLING} Land", own["Land"])
    return own | address | (names if has_other_name else {})


def _name(parts: Cells) -> str:
    return parts["Firma"] or with_spaces(parts["Vorname"], parts["Nachname"] or parts["Name"])


def _is_given(address: Cells) -> bool:
    return any(address.get(part) for part in ("Straße", "PLZ", "Ort"))


def _address(cells: Cells, prefix: str) -> dict[str, str]:
    """One address, with the whole street line under Straße, and PLZ apart from Ort."""
    parts = {part: cells.get(prefix + part, "") for part in ADDRESS_PARTS}
    parts["PLZ"] = parts["PLZ"].removesuffix(".0")
    if parts["Anschrift"] and not parts["Straße"]:
        whole = _WHOLE.fullmatch(parts["Anschrift"])
        parts["Straße"] = whole[1] if whole else parts["Anschrift"]
        parts["PLZ/Ort"] = parts["PLZ/Ort"] or (whole[2] if whole else "")
    if not parts["PLZ"] and (both := parts["PLZ/Ort"] or parts["Ort"]):
        split = _POSTCODE_AND_TOWN.fullmatch(both)
        parts["PLZ"], parts["Ort"] = (split[1], split[2]) if split else ("", parts["Ort"] or both)
    # Beside a street, the one postcode of the row is the street's.
    if parts["Postfach"] and (parts["PLZ Postfach"] or not parts["Straße"]):
        box = re.sub(r"(?i)^(?:postfach|pf\.?) ?", "", parts["Postfach"])
        return parts | {"Straße": f"Postfach {box}", "PLZ": parts["PLZ Postfach"] or parts["PLZ"]}
    return _with_house_number(parts)


def _with_house_number(parts: dict[str, str]) -> dict[str, str]:
    street, number, suffix = parts["Straße"], parts["Hausnummer"], parts["Hausnummernzusatz"]
    # Some streets are called "Straße 12"; in any other, the same number again is a repeat.
    is_numbered_street = street.startswith(("Straße ", "Str. "))
    if street and (is_numbered_street or not street.endswith(f" {number}")):
        street = with_spaces(street, number)
    if not suffix and street[-1:].isdecimal() and _SUFFIX.fullmatch(parts["Zusatz"]):
        suffix, parts = parts["Zusatz"], parts | {"Zusatz": ""}
    is_attached = (len(suffix) == 1 and suffix.isalpha()) or suffix.startswith(("-", "/"))
    return parts | {"Straße": street + suffix if is_attached else with_spaces(street, suffix)}


def _line(address: Cells) -> str:
    return ", ".join(filter(None, [address["Straße"], with_spaces(address["PLZ"], address["Ort"])]))
