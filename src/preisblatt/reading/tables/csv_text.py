"""CSV text as rows, whichever separator it has."""

import csv
import re
from collections.abc import Iterator

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.tables.cells import clean_cell
from preisblatt.reading.tables.sheets import RawRow, too_many_rows

_SEPARATORS = ";\t|,"
_RULE = re.compile(r"[ |+]*[-=]{5}[-=+| ]*\n?")  # a line of a printed list's frame


def csv_rows(text: str, file: str) -> Iterator[RawRow]:
    """Each row's first line number and its cells."""
    _require_within_limits(text, file)
    declared = re.match(r'"?sep=(?P<separator>.)"?\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]  # The line break stays, so that line numbers hold.
    if declared and declared["separator"] in _SEPARATORS:
        separator = declared["separator"]
    else:
        separator = separator_of(text)
    lines = _Lines(text)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        line = reader.line_num + 1
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            cells = _with_bare_quotes(lines.last, separator) if reader.line_num == line else []
            if not cells:
                raise fault("bad-table", Place(file, line), _("quotation-mark-open")) from None
        if not _RULE.fullmatch(lines.last):
            yield RawRow(line, map(clean_cell, cells))


class _Lines:
    """A text's lines, and the last that was taken. StringIO would copy the whole text."""

    def __init__(self, text: str) -> None:
        self._found = re.finditer(r".*\n|.+", text)
        self.last = ""

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> str:
        self.last = next(self._found)[0]
        return self.last


def _with_bare_quotes(line: str, separator: str) -> list[str]:
    """The cells of a line whose quotation marks are part of a name; none if one is left open."""
    gap = re.escape(separator)
    cells = []
    cell = rf'{gap}(?:"((?:[^"]|"")*)"(?={gap}|$)|([^{gap}]*))'
    for found in re.finditer(cell, separator + line.rstrip("\n")):
        quoted, bare = found.groups()
        if bare and bare.count('"') % 2:
            return []
        wrapped = re.fullmatch(r'"([^"]* ".*)"', bare or "")  # as in "Gasthaus "Zur Post" GmbH"
        cells.append(wrapped[1] if wrapped else bare or (quoted or "").replace('""', '"'))
    return cells


def _require_within_limits(text: str, file: str) -> None:
    # Counting is quick; making a million rows before refusing them is not.
    if text.count("\n") > limits.TABLE_ROWS:
        raise too_many_rows(file)
    if re.search(rf"(?m)^.{{{limits.ROW_LENGTH}}}", text):
        raise fault("too-large", Place(file), _("row-too-long", count=limits.ROW_LENGTH))


def separator_of(text: str) -> str:
    """The first separator that splits at least half as many rows as the commonest one.

    The comma comes last: numbers hold it too.
    """
    unquoted = re.sub(r'"[^"]*"', "", text[:200_000])
    lines = [line for line in unquoted.split("\n") if line.strip() and not _RULE.fullmatch(line)]
    rows_split = {mark: sum(mark in line for line in lines[:500]) for mark in _SEPARATORS}
    most = max(rows_split.values())
    return next(mark for mark in _SEPARATORS if rows_split[mark] * 2 >= most)
