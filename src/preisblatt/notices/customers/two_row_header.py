"""A header that takes two rows, as one: "Lieferstelle" above "Ort", "Kunden-" above "nummer"."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, islice

from preisblatt.notices.customers.columns import ListColumns
from preisblatt.notices.customers.header_words import YEAR, header_words
from preisblatt.reading.tables.headers import TableHeader, header_key
from preisblatt.reading.tables.rows import MOST_TITLE_ROWS, TableRow

AsHeader = Callable[[TableRow], TableHeader]


def with_joined_header(
    known: ListColumns, as_header: AsHeader, rows: Iterator[TableRow]
) -> Iterator[TableRow]:
    """The rows, with the header's two as one where that tells more than either."""
    top: list[TableRow] = []
    headers: list[TableHeader] = []
    for row in islice(rows, MOST_TITLE_ROWS):
        top.append(row)
        if headers and not headers[-1].lacking:
            break
        headers.append(as_header(row))
    if not headers:
        return rows
    best = max(range(len(headers)), key=lambda n: _merit(headers[n]))
    for upper in (best - 1, best):
        pair = top[upper : upper + 2] if upper >= 0 else []
        if len(pair) == 2 and _may_be_halves(*pair):
            joined, has_telling_pair = _joined(known, *pair)
            both, one = as_header(joined), headers[best]
            if _merit(both) > _merit(one) or (
                has_telling_pair and _merit(both)[0] >= _merit(one)[0]
            ):
                top[upper : upper + 2] = [joined]
                break
    return chain(top, rows)


def _merit(header: TableHeader) -> tuple[bool, int]:
    return not header.lacking and not header.same_meaning, len(header.columns)


def is_row_of_units(row: TableRow) -> bool:
    filled = filter(None, row.cells)
    return all(header_words(c).unit and len(c) < 12 and not c[0].isdecimal() for c in filled)


def _may_be_halves(upper: TableRow, lower: TableRow) -> bool:
    """Unlike a title or a heading, a row with a customer's figures, or the units."""
    if len(upper.cells) == 1 or len(lower.cells) == 1 or is_row_of_units(lower):
        return False
    return not any(re.search(r"\d\d", YEAR.sub("", cell)) for cell in (*upper.cells, *lower.cells))


def _joined(known: ListColumns, upper: TableRow, lower: TableRow) -> tuple[TableRow, bool]:
    """The header, and whether the two halves of some column mean a field together."""
    above = _spread(upper, lower)
    wholes = [f"{top} {lower[n]}".strip() for n, top in enumerate(above)]
    meant = [known.meant_by(whole) for whole in wholes]
    counts = Counter(map(header_key, lower.cells))
    cells = []
    for n, whole in enumerate(wholes):
        own = known.meant_by(lower[n])
        # "Wasser" or "netto" above a figure's header is part of it, unless it heads a whole group.
        needs_top = own in known.units and above.count(above[n]) == 1
        is_taken = counts[header_key(lower[n])] > 1 or (own and own in meant)
        is_a_word = any(header_words(lower[n]).keys) and not above[n].endswith("-")
        stands_alone = is_a_word and not (meant[n] or needs_top or is_taken)
        is_grouped = own or above.count(above[n]) > 1
        cells.append(lower[n] if stands_alone and is_grouped else whole)
    has_telling_pair = any(field and above[n] and lower[n] for n, field in enumerate(meant))
    return replace(lower, cells=tuple(cells)), has_telling_pair


def _spread(upper: TableRow, lower: TableRow) -> list[str]:
    """The upper cell of each column. A heading holds for the columns that it is merged over.

    A text file shows no merging, so there it holds until the next, or until a column without one.
    """
    above: list[str] = []
    for n in range(max(len(upper.cells), len(lower.cells))):
        if upper.look.merged_left:
            goes_on = n in upper.look.merged_left
        else:
            goes_on = n > 0 and bool(lower[n - 1]) and _heads_a_group(above[-1], lower[n - 1])
        above.append(upper[n] or (above[-1] if goes_on and lower[n] else ""))
    return above


def _heads_a_group(top: str, below: str) -> bool:
    """Unlike a unit, a year, or the first half of a word."""
    return any(header_words(top).keys) and not top.endswith("-") and not below[0].islower()
