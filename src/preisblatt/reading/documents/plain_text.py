"""Plain text, often pasted from a PDF with its lines still wrapped."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from statistics import median_low

from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.columns import PlacedText, in_columns
from preisblatt.reading.documents.paragraphs import (
    BULLET,
    DEFINITION,
    FIGURE,
    NUMBER,
    continues_formula,
    is_cut_off,
    is_formula,
    is_label,
    paragraph,
    runs_on,
    starts_block,
    unwrapped,
)
from preisblatt.reading.documents.spelling import plain_letters, with_plain_equations
from preisblatt.reading.documents.typed_fractions import on_one_line

_RULE = re.compile(r"(?=.*[-=_─═*]{3})[-=_─═*+|:┼├┤┌┐└┘┬┴\s]+")
_LEADER = re.compile(r"(?:\. ?){4,}|…{2,}")
_CELL = re.compile(r"\S+(?:(?: {1,2}|(?<=[;,]) {3})\S+)*")
_NARROW_CELL = re.compile(r"(?:^[\d.]{1,4} {2})?\S+(?:(?: |(?<=[;,.:=]) {2})\S+)*")
_STAR_AS_BULLET = re.compile(r"^( *)\*(?=[ \t]+\S)")
_ENDS_IN_A_PRICE = re.compile(r"\d,\d+\)?(?: \S{1,12}){0,2}(?<![.,-])$")
_STARTS_WITH_PRICES = re.compile(r"(?:[\d.]+,\d+ (?:€ )?){2}")  # a row that has lost its columns
_MOST_WRAPPED_CELLS = 20
_WIDEST = 160  # No editor wraps at more.
_NARROWEST = 50


@dataclass(frozen=True)
class TextLine:
    text: str
    number: int
    stands_out: bool = False
    links: tuple[str, ...] = ()
    is_wrapped: bool | None = None  # Markdown tells whether the next line continues this one.
    is_stacked: bool = False  # whether its fractions took up the lines above and below it


@dataclass
class _Gathered:
    """A paragraph or a row, while lines may still join it."""

    cells: list[PlacedText]
    lines: list[TextLine]
    is_placed: bool  # whether spaces part its cells, so that their positions mean something
    is_underlined: bool = False


def text_blocks(text: str) -> list[Block]:
    lines = plain_letters(with_plain_equations(text)).split("\n")
    # One star among the lines is the note to a starred price.
    if sum(map(bool, map(_STAR_AS_BULLET.match, lines))) > 1 or not re.search(r"\S\*\s", text):
        lines = with_bullets(lines)
    return line_blocks([TextLine(line, number) for number, line in enumerate(lines, 1)])


def with_bullets(lines: list[str]) -> list[str]:
    return [
        line
        if not line.strip() or continues_formula(before.strip(), line.strip())
        else _STAR_AS_BULLET.sub(r"\1•", line)
        for before, line in pairwise(["", *lines])
    ]


def line_blocks(lines: list[TextLine]) -> list[Block]:
    gathered: list[_Gathered] = []
    for run, width in _runs(_with_typed_fractions(lines)):
        for line in run:
            _gather(gathered, line, width)
    return [block for table in _tables(gathered) for block in _blocks(table)]


def _with_typed_fractions(lines: list[TextLine]) -> list[TextLine]:
    result: list[TextLine] = []
    for line in lines:
        result.append(line)
        if len(result) > 2 and (text := on_one_line(*(last.text for last in result[-3:]))):
            result[-3:] = [replace(result[-2], text=text, is_stacked=True)]
    return result


def _runs(lines: list[TextLine]) -> Iterator[tuple[list[TextLine], int]]:
    """The lines between two empty ones, and the width at which they were wrapped."""
    groups = groupby(lines, lambda line: bool(line.text.strip()))
    runs = [list(run) for is_filled, run in groups if is_filled]
    lengths = [[len(line.text) for line in run if len(_cells(line)[0]) == 1] for run in runs]
    usual = median_low([max(found) for found in lengths if len(found) > 2] or [0])
    for run, found in zip(runs, lengths, strict=True):
        # Of two lines one is always the longer, which does not make it full.
        is_telling = len(found) > 2 or usual > _WIDEST
        yield run, max([_NARROWEST, 0 if is_telling else usual, *found])


def _tables(gathered: list[_Gathered]) -> list[list[_Gathered]]:
    """The rows of each table together, and each paragraph alone."""
    tables: list[list[_Gathered]] = []
    for part in gathered:
        before = tables[-1][-1] if tables else None
        if before and before.is_placed and part.is_placed and _is_same_table(tables[-1], part):
            tables[-1].append(part)
        elif before and len(tables) > 1 and _is_subheading(tables[-2][-1], before, part):
            tables.pop()
            tables[-1] += [before, part]
        else:
            tables.append([part])
    return tables


def _is_same_table(table: list[_Gathered], part: _Gathered) -> bool:
    before = table[-1]
    distance = part.lines[0].number - before.lines[-1].number
    if distance <= 1 + before.is_underlined or len(part.cells) == len(before.cells):
        return True
    edges = {edge for row in table[-20:] for cell in row.cells for edge in (cell.left, -cell.right)}
    return distance <= 3 and all(edges & {cell.left, -cell.right} for cell in part.cells[1:])


def _is_subheading(above: _Gathered, part: _Gathered, below: _Gathered) -> bool:
    """Whether a line names the next rows of the table that it stands in."""
    is_between = above.is_placed and below.is_placed and len(part.cells) == 1
    is_close = below.lines[0].number - above.lines[-1].number == 2
    return is_between and is_close and any(FIGURE.fullmatch(cell.text) for cell in below.cells)


def _cells(line: TextLine) -> tuple[list[PlacedText], bool]:
    """A line's cells, and whether it is spaces that part them."""
    text = _LEADER.sub(lambda dots: " " * max(3, len(dots[0])), line.text.rstrip(" "))
    whole = PlacedText(text.strip(), len(text) - len(text.lstrip()), len(text))
    if "\t" in text.strip() or re.search(r"\s[|│]\s", text):
        bare = re.sub(r"^ *[|│]|[|│]$", "", text)
        parts = bare.split("\t") if "\t" in bare.strip() else re.split(r"[|│]", bare)
        cells, is_placed = [replace(whole, text=part.strip()) for part in parts], False
    else:
        cells, is_placed = _spaced_cells(text), True
    if len(cells) == 2 and is_label(cells[0].text, cells[1].text):
        return [whole], False
    if len(cells) < 2 or (is_placed and is_formula(text) and not FIGURE.fullmatch(cells[-1].text)):
        return [whole], False
    return cells, is_placed


def _spaced_cells(text: str) -> list[PlacedText]:
    """Two spaces part cells only in a line that is a row anyway."""
    wide, narrow = list(_CELL.finditer(text)), list(_NARROW_CELL.finditer(text))
    is_row = len(wide) > 1 or (len(narrow) > 2 and FIGURE.fullmatch(narrow[-1][0]))
    found = narrow if is_row and not is_formula(text) else wide
    return [PlacedText(cell[0], *cell.span()) for cell in found]


def _gather(gathered: list[_Gathered], line: TextLine, width: int) -> None:
    last = gathered[-1] if gathered else None
    if _RULE.fullmatch(line.text):
        if last and last.lines[-1].number == line.number - 1:
            last.is_underlined = True
        return
    cells, is_placed = _cells(line)
    if last and not last.is_underlined and (places := _continued(last, line, cells, width)):
        for place, cell in zip(places, cells, strict=True):
            before = last.cells[place]
            last.cells[place] = replace(before, text=unwrapped(before.text, cell.text))
        last.lines.append(line)
    else:
        gathered.append(_Gathered(cells, [line], is_placed))


def _continued(last: _Gathered, line: TextLine, cells: list[PlacedText], width: int) -> list[int]:
    """The cells of a paragraph or row that a line continues. Empty if it starts its own."""
    distance = line.number - last.lines[-1].number
    if len(last.cells) == 1:
        return [0] if len(cells) == 1 and _is_wrapped(last, line, width) else []
    if (
        distance > 1
        or len(cells) > _MOST_WRAPPED_CELLS
        or any(FIGURE.fullmatch(cell.text) for cell in cells)
    ):
        return []
    if not last.is_placed:
        text, before = cells[0].text, last.cells[-1].text
        goes_on = cells[0].left or (runs_on(before, text) and not FIGURE.fullmatch(before))
        return [-1] if len(cells) == 1 and goes_on and not starts_block(before, text) else []
    places = [[i for i, above in enumerate(last.cells) if c.overlap(above) > 0] for c in cells]
    if len(cells) == 1 and cells[0].left >= last.cells[-1].left - 2:
        return [-1]
    if any(len(found) != 1 for found in places) or BULLET.match(line.text):
        return []
    is_indented = cells[0].left > last.cells[0].right
    goes_on = len(cells) == 1 and _continues_label(last.cells, cells[0])
    is_figure = any(FIGURE.fullmatch(last.cells[found[0]].text) for found in places)
    return [found[0] for found in places] if (is_indented or goes_on) and not is_figure else []


def _continues_label(row: list[PlacedText], rest: PlacedText) -> bool:
    if rest.text[0].islower() or rest.text[0] == "(" or row[0].text.endswith("-"):
        return True
    is_full = row[0].right + len(rest.text.split()[0]) > row[1].left - 4
    return is_full and row[0].text.rpartition(" ")[2].islower()


def _is_wrapped(last: _Gathered, line: TextLine, width: int) -> bool:
    above, text = last.lines[-1], line.text.strip()
    before = above.text.strip()
    distance, is_full = line.number - above.number, _is_full(above, text, width)
    reach = 1 + 2 * (above.is_stacked + line.is_stacked)
    if distance <= reach and continues_formula(last.cells[0].text, text):
        return True
    if distance == 1 and is_full and is_cut_off(last.cells[0].text, text):
        return above.is_wrapped is not False
    is_a_title = len(before) < _NARROWEST * 0.7 and NUMBER.match(before) and text[0].isupper()
    if (
        starts_block(before, text)
        or above.stands_out != line.stands_out
        or (is_a_title and not NUMBER.fullmatch(before))
    ):
        return False
    if distance > 1:  # Pasting puts empty lines into the midst of sentences.
        is_near = above.is_wrapped is None and distance == 2
        return is_near and len(before) > _NARROWEST and text[0].islower() and runs_on(before, text)
    if _STARTS_WITH_PRICES.match(text):
        return False
    if _ENDS_IN_A_PRICE.search(before[-50:]) and _ENDS_IN_A_PRICE.search(text[-50:]):
        return False
    if runs_on(before, text) or NUMBER.fullmatch(before):
        return True
    if above.is_wrapped is not None:
        is_value = DEFINITION.match(before) and FIGURE.fullmatch(before.partition("=")[2])
        return above.is_wrapped and not is_value
    return is_full


def _is_full(above: TextLine, text: str, width: int) -> bool:
    """Whether the first word of the next line's text had no room on a line."""
    needed = len(above.text.rstrip()) + 1 + len(text.split()[0])
    is_wrappable = width <= _WIDEST and len(above.text) > 0.7 * _NARROWEST
    return is_wrappable and needed > width * (0.92 if above.text.rstrip()[-1] in ".:" else 0.8)


def _blocks(table: list[_Gathered]) -> Iterator[Block]:
    rows = [[cell.text for cell in part.cells] for part in table]
    if table[0].is_placed:
        rows = in_columns([part.cells for part in table], slack=4)
    for part, cells in zip(table, rows, strict=True):
        first = part.lines[0]
        stands_out = first.stands_out or (part.is_underlined and len(part.lines) == 1)
        links = [link for line in part.lines for link in line.links]
        block = paragraph("\t".join(cells), stands_out, links)
        is_first = part is table[0] and part.is_placed and block.kind == "row"
        yield replace(block, line=first.number, starts_table=is_first)
