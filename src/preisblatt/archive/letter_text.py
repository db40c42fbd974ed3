"""Whom a letter went to, read from its first page. Earlier versions kept no list of that."""

import re
from typing import NamedTuple

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.documents.pdf_file import opened_pdf
from preisblatt.reading.library_failures import failing_as

_MM = 25.4 / 72  # of a point
# Each form's address begins within these millimetres from the left, and from the top.
_ACROSS, _DOWN = (15, 40), (38, 92)
_HEIGHTS = 3.2, 5  # of its lines. The sender's line is lower, and the subject is higher.
_TOWN = re.compile(r"\d{4,5} \D+")
_CONTRACT = re.compile(r"(?:Vertrag: (.+?))?(?:(?: · |^)Lieferstelle: (.+))?")


class _Line(NamedTuple):
    """In millimetres."""

    top: float
    left: float
    height: float
    text: str


def addressee_in(pdf: bytes, place: Place) -> tuple[str, str, str]:
    """The address, the contract and the delivery point. What cannot be found is empty."""
    with failing_as(fault("unreadable-file", place, _("letter-not-readable"))):
        lines = sorted(_lines(pdf))
    named = [found for line in lines if (found := _CONTRACT.fullmatch(line.text))]
    contract, delivery_point = named[0].groups("") if named else ("", "")
    window = [line.text for line in lines if _is_in_the_window(line)]
    town = next((n for n, text in enumerate(window) if _TOWN.fullmatch(text)), len(window))
    country = [text for text in window[town + 1 : town + 2] if text.isupper()]
    return ", ".join([*window[: town + 1], *country]), contract, delivery_point


def _is_in_the_window(line: _Line) -> bool:
    bounds = zip((_DOWN, _ACROSS, _HEIGHTS), line[:3], strict=True)
    is_there = all(least < measure < most for (least, most), measure in bounds)
    return is_there and not _CONTRACT.fullmatch(line.text)


def _lines(pdf: bytes) -> list[_Line]:
    with opened_pdf(pdf) as document:
        page, lines = document[0], []
        text = page.get_textpage()
        for found in re.finditer(r"\S[^\r\n]*", text.get_text_range()):
            left, bottom, _right, top = text.get_charbox(found.start(), loose=True)
            down, height = page.get_height() - top, top - bottom
            lines.append(_Line(down * _MM, left * _MM, height * _MM, found[0].strip()))
        return lines
