"""CSV text as rows, whichever separator it has."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.text import CONTROL_CHARACTER

_SEPARATORS = ";\t|,"


def csv_rows(text: str, file: str) -> Iterator[tuple[int, Iterable[str]]]:
    # Counting is quick; making a million rows before refusing them is not.
    if text.count("\n") > limits.TABLE_ROWS:
        raise too_many_rows(file)
    if re.search(rf"(?m)^.{{{limits.ROW_LENGTH}}}", text):
        message = _("A row may have at most {count} characters.", count=limits.ROW_LENGTH)
        raise fault("too-large", Place(file), message)
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    separator = declared[1] if declared and declared[1] in _SEPARATORS else _separator(text)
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


def _separator(text: str) -> str:
    """The separator that splits most rows. The comma comes last: numbers hold it too."""
    sample = re.sub(r'"[^"]*"', "", text[:200_000])
    lines = list(islice(filter(str.strip, sample.split("\n")), 500))
    rows_split = Counter(mark for line in lines for mark in _SEPARATORS if mark in line)
    most = max(rows_split.values(), default=0)
    return next(mark for mark in _SEPARATORS if rows_split[mark] * 2 >= most)


def clean_cell(cell: str) -> str:
    return " ".join((cell if cell.isprintable() else CONTROL_CHARACTER.sub(" ", cell)).split())


def too_many_rows(file: str) -> PreisblattError:
    message = _("The table has more than {count} rows.", count=limits.TABLE_ROWS)
    return fault("too-large", Place(file), message)
