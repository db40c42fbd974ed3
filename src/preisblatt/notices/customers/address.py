"""A customer's address, wrapped to fit the envelope's window."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.notices.customers.destination import destination
from preisblatt.notices.customers.names import addressee_of
from preisblatt.notices.line_breaking import broken_lines


class AddressSize(NamedTuple):
    """What the recipient zone holds in one size of type."""

    lines: int
    width: float  # in multiples of the font size


# 78 mm at 10 pt, or at the 8 pt that the standard allows as the smallest.
DIN_SIZES = (AddressSize(6, 22.1), AddressSize(8, 27.6))


class AddressWindow(NamedTuple):
    """The typeface that addresses are set in, and its sizes from the largest on."""

    typeface: Typeface
    sizes: tuple[AddressSize, ...]


class Address(NamedTuple):
    """The lines in the envelope's window, and the letter's salutation."""

    lines: tuple[str, ...]
    room: int  # the lines of the zone, in the size of type that it needs
    salutation: str
    name: str = ""  # on one line, for the billing system


def address_of(
    cells: Mapping[str, str], window: AddressWindow, place: Place, findings: Findings
) -> Address:
    """The address in a row of the customer list, wrapped to fit the window."""
    names, salutation = addressee_of(cells)
    lines = [*names, cells["Zusatz"], cells["Straße"], *destination(cells, place, findings)]
    lines = [line for line in lines if line]
    person = cells["Name"] or f"{cells['Vorname']} {cells['Nachname']}".strip()
    name, widths = cells["Firma"] or person, window.typeface.widths
    for size in window.sizes:
        wrapped = [part for line in lines for part in _wrapped(line, widths, size.width)]
        if len(wrapped) <= size.lines:
            return Address(tuple(wrapped), size.lines, salutation, name)
    raise fault("bad-row", place, _("address-does-not-fit", text=", ".join(lines)[:200]))


def _wrapped(line: str, widths: Mapping[str, float], most: float) -> list[str]:
    """`line`, broken at spaces and hyphens to a width of `most`, or else within a word."""

    def fits(text: str) -> bool:
        return sum(map(widths.__getitem__, text)) <= most

    if fits(line):
        return [line]
    pieces: list[str] = []
    for word in re.findall(r"[^ -]*[ -]|[^ -]+", line):
        pieces += [word] if fits(word.rstrip()) else list(word)
    return broken_lines(pieces, widths, most)
