"""CSV text as rows, whichever separator it has."""

import csv
import re
from collections.abc import Iterable, Iterator

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.text import CONTROL_CHARACTER

_SEPARATORS = ";\t|,"


def csv_rows(text: str, file: str) -> Iterator[tuple[int, Iterable[str]]]:
    """Each row's first line number and its cells."""
    _require_within_limits(text, file)
    declared = re.match(r'"?sep=(?P<separator>.)"?\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]  # The line break stays, so that line numbers hold.
    if declared and declared["separator"] in _SEPARATORS:
        separator = declared["separator"]
    else:
        separator = _separator(text)
    lines = (found[0] for found in re.finditer(r".*\n|.+", text))  # StringIO would copy it all.
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, map(clean_cell, cells)
            line = reader.line_num + 1
    except csv.Error:
        message = _("A quotation mark in this row is not closed, or stands in the wrong place.")
        raise fault("bad-table", Place(file, line), message) from None


def _require_within_limits(text: str, file: str) -> None:
    # Counting is quick; making a million rows before refusing them is not.
    if text.count("\n") > limits.TABLE_ROWS:
        raise too_many_rows(file)
    if re.search(rf"(?m)^.{{{limits.ROW_LENGTH}}}", text):
        message = _("A row may have at most {count} characters.", count=limits.ROW_LENGTH)
        raise fault("too-large", Place(file), message)


def _separator(text: str) -> str:
    """The first separator that splits at least half as many rows as the commonest one.

    The comma comes last: numbers hold it too.
    """
    unquoted = re.sub(r'"[^"]*"', "", text[:200_000])
    filled_lines = [line for line in unquoted.split("\n") if line.strip()]
    sample = filled_lines[:500]
    rows_split = {}
    for mark in _SEPARATORS:
        rows_split[mark] = sum(mark in line for line in sample)
    most = max(rows_split.values())
    candidates = [mark for mark in _SEPARATORS if rows_split[mark] * 2 >= most]
    return candidates[0]


def clean_cell(cell: str) -> str:
    """A cell's text on one line, with single spaces and no control characters."""
    if not cell.isprintable():
        cell = CONTROL_CHARACTER.sub(" ", cell)
    return " ".join(cell.split())


def too_many_rows(file: str) -> PreisblattError:
    """The error for a table that is longer than the limit."""
    message = _("The table has more than {count} rows.", count=limits.TABLE_ROWS)
    return fault("too-large", Place(file), message)
