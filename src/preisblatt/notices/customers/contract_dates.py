"""When a contract began and when it ends, as billing systems write it."""

import re
from datetime import date

from preisblatt.findings import Place
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.reading.dates import DAY, find_date, parse_date

_NO_DAY = re.compile(
    r"(?i)[0.:\- ]+|.*[2-9]999.*|.*(?:1899|1900|0001).*|31.12.99|unbefristet|offen|laufend"
)
_EXCEL_DAY_ZERO = date(1899, 12, 30)


def contract_day(cell: str, place: Place) -> date | None:
    """The day in a cell; None for an empty one, or one that means never, as 31.12.9999 does."""
    text = re.sub(r"[ T]\d\d?:\d\d[\d:.]*Z?$", "", text_in(cell))
    if re.fullmatch(r"[2-6]\d{4}", text):  # A cell that has lost its date format.
        return _EXCEL_DAY_ZERO + int(text) * DAY
    text = re.sub(r"^((?:19|20)\d\d)(\d\d)(\d\d)$", r"\1-\2-\3", text)
    text = re.sub(r"^(\d\d?\.\d\d?\.)([0-4]\d)$", r"\g<1>20\2", text)
    text = re.sub(r"^(?!31.12.99)(\d\d?\.\d\d?\.)([5-9]\d)$", r"\g<1>19\2", text)
    day = find_date(text)
    if day and day.year > 1900:
        return day
    return None if not text or _NO_DAY.fullmatch(text) else parse_date(text, place)
