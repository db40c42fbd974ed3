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
    """A whole file, piece by piece: the byte order mark, the header and the rows."""
    yield codecs.BOM_UTF8
    yield from csv_rows(chain([header], rows))


def csv_rows(rows: Iterable[Iterable[Value]]) -> Iterator[bytes]:
    """Each row as an encoded line."""
    line = io.StringIO()
    writer = csv.writer(line, delimiter=";")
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
