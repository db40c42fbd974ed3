"""CSV that German Excel opens correctly, and in which no text can run as a formula."""

import csv
import io
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from preisblatt.reading.numbers import written

Value = str | int | Decimal | date | None


def as_csv(rows: Iterable[Iterable[Value]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(map(_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _cell(value: Value) -> str:
    if isinstance(value, Decimal):
        return written(value)
    if isinstance(value, date):
        return f"{value:%d.%m.%Y}"
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{value}"
    return "" if value is None else str(value)
