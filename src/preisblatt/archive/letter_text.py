"""Whom a letter went to, read from its first page. Earlier versions kept no list of that."""

import re

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.library_failures import failing_as

_POINTS = 72 / 25.4  # in a millimetre
# Left, top, right and bottom in millimetres. The address window of each form lies within them.
_WINDOW = 15, 38, 110, 92
_TOWN = re.compile(r"\d{4,5} \D+")
_CONTRACT = re.compile(r"(?m)^(?:Vertrag: (.+?))?(?:(?: · |^)Lieferstelle: (.+?))?\s*$")


def addressee_in(pdf: bytes) -> tuple[str, str, str]:
    """The address, the contract and the delivery point. What cannot be found is empty."""
    try:
        window, page = _texts(pdf)
    except PreisblattError:
        return "", "", ""
    lines = [line.strip() for line in window.splitlines() if line.strip()]
    after_sender = max((n + 1 for n, line in enumerate(lines) if " · " in line), default=0)
    lines = [line for line in lines[after_sender:] if not line.startswith(("Vertrag:", "Liefers"))]
    town = next((n for n, line in enumerate(lines) if _TOWN.fullmatch(line)), len(lines))
    abroad = [line for line in lines[town + 1 : town + 2] if line.isupper()]
    named = (found.groups("") for found in _CONTRACT.finditer(page) if any(found.groups()))
    contract, delivery_point = next(named, ("", ""))
    return ", ".join([*lines[: town + 1], *abroad]), contract, delivery_point


def _texts(pdf: bytes) -> tuple[str, str]:
    """Of the address window, and of the whole first page."""
    import pypdfium2

    with failing_as(fault("changed-file", Place(""), _("file-not-as-archived"))):
        document = pypdfium2.PdfDocument(pdf)
        try:
            page = document[0]
            text, height = page.get_textpage(), page.get_height()
            left, top, right, bottom = (edge * _POINTS for edge in _WINDOW)
            window = text.get_text_bounded(left, height - bottom, right, height - top)
            return window, text.get_text_bounded().replace("\r", "")
        finally:
            document.close()
