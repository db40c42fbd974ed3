"""Which of a row's addresses the letter goes to, and which is the delivery point."""

import re
from collections.abc import Mapping

from preisblatt.notices.customers.fields import ADDRESS_PARTS, BILLING, DELIVERY, NAME_PARTS
from preisblatt.notices.customers.names import joined

Cells = Mapping[str, str]

_POSTCODE_AND_TOWN = re.compile(r"((?:[A-Z]{1,3}-)?\d{4,5}(?: [A-Z]{2}(?= ))?)[ ,]+(\D.*)")
_WHOLE = re.compile(r"(.+?)[, ]+((?:[A-Z]{1,3}-\d{4}|\d{4})\d? \D.*)")
_SUFFIX = re.compile(r"[A-Za-z]|[-/] ?\d+ ?[A-Za-z]?|[A-Za-z] ?[-/] ?[A-Za-z]|1/[234]")


def mail_and_delivery(cells: Cells, roles: frozenset[str]) -> tuple[dict[str, str], str]:
    """The parts of name and address for the envelope, and the delivery point if it is another.

    `roles` has BILLING and DELIVERY if the list has columns for them.
    """
    own = _address(cells, "")
    billing = _address(cells, f"{BILLING} ") if BILLING in roles else {}
    delivery = _address(cells, f"{DELIVERY} ") if DELIVERY in roles else {}
    given = [each for each in (billing, own, delivery) if _is_given(each)]
    mail = given[0] if given else own
    point = cells.get(DELIVERY, "")
    if len(given) > 1 and _line(given[-1]) != _line(mail):
        point = ", ".join(dict.fromkeys(filter(None, [point, _line(given[-1])])))
    names = {part: cells.get(part, "") for part in NAME_PARTS}
    if billing:
        billed = {part: cells.get(f"{BILLING} {part}", "") for part in NAME_PARTS}
        names = billed if billed["Name"] or billed["Nachname"] or billed["Firma"] else names
    return names | mail, point


def _is_given(address: Cells) -> bool:
    return any(address.get(part) for part in ("Straße", "PLZ", "Ort"))


def _address(cells: Cells, prefix: str) -> dict[str, str]:
    """One address, with the whole street line under Straße, and PLZ apart from Ort."""
    parts = {part: cells.get(prefix + part, "") for part in ADDRESS_PARTS}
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
    street = parts["Straße"]
    if street and not street.endswith(f" {parts['Hausnummer']}"):
        street = joined(street, parts["Hausnummer"])
    suffix = parts["Hausnummernzusatz"]
    if not suffix and street[-1:].isdecimal() and _SUFFIX.fullmatch(parts["Zusatz"]):
        suffix, parts["Zusatz"] = parts["Zusatz"], ""
    is_attached = (len(suffix) == 1 and suffix.isalpha()) or suffix.startswith(("-", "/"))
    return parts | {"Straße": street + suffix if is_attached else joined(street, suffix)}


def _line(address: Cells) -> str:
    return ", ".join(filter(None, [address["Straße"], joined(address["PLZ"], address["Ort"])]))
