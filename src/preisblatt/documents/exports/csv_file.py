"""CSV that German Excel opens correctly, and in which no text can run as a formula."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from itertools import chain

from preisblatt.reading.numbers import written

Value = str | int | Decimal | date | None


def csv_lines(header: Iterable[str], rows: Iterable[Iterable[Value]]) -> Iterator[bytes]:
    yield codecs.BOM_UTF8
    yield from csv_rows(chain([header], rows))


def csv_rows(rows: Iterable[Iterable[Value]]) -> Iterator[bytes]:
    writer = csv.writer(line := io.StringIO(), delimiter=";")
    for row in rows:
        writer.writerow(map(_cell, row))
        yield line.getvalue().encode()
        line.seek(0)
        line.truncate()


def _cell(value: Value) -> str:
    if isinstance(value, Decimal):
        return written(value)
    if isinstance(value, date):
        return f"{value:%d.%m.%Y}"
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{value}"
    return "" if value is None else str(value)
