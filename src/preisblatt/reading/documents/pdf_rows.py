"""The lines of a PDF that belong to one row of a table, joined cell by cell."""

import re
from dataclasses import replace
from itertools import pairwise

from preisblatt.reading.documents.columns import PlacedText
from preisblatt.reading.documents.paragraphs import FIGURE, runs_on, unwrapped
from preisblatt.reading.documents.pdf_lines import PdfLine
from preisblatt.reading.documents.pdf_page import PageArea

_WIDEST_PITCH = 1.75  # of the lines in one cell, in font sizes
_UNIT = re.compile(r"[(\[€%]|in |je |pro |ct/|Cent|EUR|Euro|netto|brutto|inkl|zzgl|[kM]Wh?\b")


def with_whole_rows(lines: list[PdfLine], rules: list[PageArea]) -> list[PdfLine]:
    rows: list[PdfLine] = []
    for index, line in enumerate(lines):
        is_new = not rows or _is_of_a_later_row(rows[-1], line, lines[index + 1 : index + 5])
        if not is_new and _may_join(rows[-1], line, rules) and _continues(rows[-1], line):
            line = _joined(rows.pop(), line)
        while rows and _may_join(rows[-1], line, rules) and _leads_into(rows, line):
            line = _joined(rows.pop(), line)
        rows.append(line)
    return rows


def _is_of_a_later_row(above: PdfLine, line: PdfLine, following: list[PdfLine]) -> bool:
    """A tall cell begins above its row's centred label, but is drawn after it."""
    end, start = max(word.order for word in above.words), min(word.order for word in line.words)
    return any(end < word.order < start for below in following for word in below.words)


def _pitch(above: PdfLine, line: PdfLine) -> float:
    return (line.top - above.bottom) / max(above.size, line.size)


def _may_join(above: PdfLine, line: PdfLine, rules: list[PageArea]) -> bool:
    if _pitch(above, line) > _WIDEST_PITCH + 0.6 * _is_drawn_across(above, line):
        return False
    for one, other in ((above, line), (line, above)):
        if any(sum(cell.overlap(rival) > 0 for rival in other.cells) > 1 for cell in one.cells):
            return False
    return not any(_is_between(rule, above, line) for rule in rules)


def _is_between(rule: PageArea, above: PdfLine, line: PdfLine) -> bool:
    """Cell by cell, since a rule spares a label that spans several rows. An underline is none."""
    if not above.top + 0.2 * above.size < rule.top < line.top - 0.6 * line.size:
        return False
    bases = [word.base for word in above.words if rule.left < word.right and word.left < rule.right]
    is_clear = max(bases, default=above.top) + 0.2 * above.size < rule.top
    middles = ((cell.left + cell.right) / 2 for cell in line.cells)
    return is_clear and any(rule.left < middle < rule.right for middle in middles)


def _is_drawn_across(above: PdfLine, line: PdfLine) -> bool:
    """Most programs draw a table cell by cell, so they go back up within a row, and only there."""
    return min(word.order for word in line.words) < max(word.order for word in above.words)


def _continues(above: PdfLine, line: PdfLine) -> bool:
    pairs = [(a, b) for a in above.cells for b in line.cells if a.overlap(b) > 0]
    if len(above.cells) == len(line.cells) == len(pairs) == 1:
        return False
    if _pitch(above, line) < 0.85:
        return True
    if any(FIGURE.fullmatch(a.text) and FIGURE.fullmatch(b.text) for a, b in pairs):
        return False
    has_label = bool(pairs) and pairs[0][0] is above.cells[0] and len(above.cells) > 1
    if _is_drawn_across(above, line):  # But a legend's symbols may all be drawn first.
        is_whole = has_label and len(line.cells) > 1
        return not is_whole or _is_wrapped_label(above, line)
    if len(pairs) < len(line.cells):
        return False
    if _is_head(above) and line.is_bold:
        return not has_label or all(_UNIT.match(cell.text) for cell in line.cells[1:] or line.cells)
    if any(FIGURE.fullmatch(b.text) and len(a.text) < 30 for a, b in pairs):
        return False
    if not has_label:
        return len(pairs) == 1 or not any(FIGURE.fullmatch(a.text) for a, _b in pairs)
    first, second = pairs[0]
    is_aside = second.text[0] == "(" or runs_on(first.text, second.text)
    return len(pairs) == 1 and is_aside and second.right < above.cells[1].left


def _is_head(line: PdfLine) -> bool:
    return line.is_bold and not any(re.search(r"\d,\d", cell.text) for cell in line.cells)


def _is_wrapped_label(above: PdfLine, line: PdfLine) -> bool:
    label, rest = above.cells[0], line.cells[0]
    is_symbol = len(label.text) < 9 and len(rest.text) < 9 and not label.text.endswith("-")
    return bool(_UNIT.match(rest.text)) or (not is_symbol and _pitch(above, line) < _WIDEST_PITCH)


def _leads_into(rows: list[PdfLine], line: PdfLine) -> bool:
    """Whether the last line begins a cell of a row whose other cells are centred or set low."""
    above = rows[-1]
    if len(line.cells) < 2 or len(above.cells) >= len(line.cells):
        return False
    if _is_drawn_across(above, line):
        return len(above.cells) == 1 or _continues(above, line)
    cell, first = above.cells[0], line.cells[0]
    is_in_column = len(above.cells) == 1 and abs(cell.left - first.left) < 1
    if not is_in_column or cell.right > line.cells[1].left or above.is_bold != line.is_bold:
        return False
    # The cell's first line follows the row before it, at more than the distance of its own lines.
    openings = [pair for pair in pairwise(rows[-5:]) if len(pair[0].cells) > 1]
    if cell.text.endswith((":", ".")) or not openings:
        return False
    is_set_off = _pitch(*openings[-1]) > _pitch(above, line) + 0.15
    is_wrapped = any(word.base > line.top + line.size for word in line.words)
    word = line.words[0]
    next_column = min(row.cells[1].left for row in (line, openings[-1][0]))
    is_full = cell.right + word.right - word.left + 2.5 * line.size > next_column
    return is_full and (is_set_off or is_wrapped or runs_on(cell.text, first.text))


def _joined(above: PdfLine, line: PdfLine) -> PdfLine:
    cells = list(above.cells)
    for cell in line.cells:
        index = next((i for i, old in enumerate(above.cells) if old.overlap(cell) > 0), None)
        if index is None:
            cells.append(cell)
        else:
            old = cells[index]
            left, right = min(old.left, cell.left), max(old.right, cell.right)
            cells[index] = PlacedText(unwrapped(old.text, cell.text), left, right)
    cells.sort(key=lambda cell: cell.left)
    return replace(above, cells=cells, words=above.words + line.words, bottom=line.bottom)
