"""A PDF with text: its lines as paragraphs and tables, and its running heads once at the end."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import pairwise

import pypdfium2

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.columns import in_columns
from preisblatt.reading.documents.paragraphs import (
    BULLET,
    NUMBER,
    paragraph,
    runs_on,
    starts_block,
    unwrapped,
    without_page_number,
)
from preisblatt.reading.documents.pdf_file import opened_pdf
from preisblatt.reading.documents.pdf_fractions import with_fractions
from preisblatt.reading.documents.pdf_lines import PdfLine, lines_of, text_columns
from preisblatt.reading.documents.pdf_page import PdfPage, read_page
from preisblatt.reading.documents.pdf_rows import with_whole_rows

_EDGE = 0.12  # the share of a page's height in which running heads and feet are looked for


def pdf_blocks(content: bytes, file: str) -> list[Block]:
    pages = _pages(content, file)
    pages, running = _without_running_lines(pages)
    lines = [line for page in pages for line in _lines(page)]
    sizes = Counter(round(word.size, 1) for line in lines for word in line.words)
    size = sizes.most_common(1)[0][0] if sizes else 10
    blocks = [block for group in _grouped(lines) for block in _blocks(group, size)]
    for page in pages:
        running.setdefault(" ".join(page.turned_text.split()), page.number)
    return blocks + [replace(paragraph(text), page=number) for text, number in running.items()]


def _pages(content: bytes, file: str) -> list[PdfPage]:
    try:
        with opened_pdf(content) as document:
            _require_within_limits(document, file)
            pages = [read_page(document, index) for index in range(len(document))]
    except pypdfium2.PdfiumError as problem:
        if re.search("password|security", str(problem), re.IGNORECASE):
            raise fault("unreadable-file", Place(file), _("document-has-password")) from None
        raise
    if not any(page.words for page in pages) and not all(page.is_blank for page in pages):
        raise fault("scanned-document", Place(file), _("document-is-scan"))
    for page in pages:
        if page.is_scan:
            raise fault("scanned-document", Place(file), _("page-is-scan", page=page.number))
    return pages


def _require_within_limits(document: pypdfium2.PdfDocument, file: str) -> None:
    if len(document) > limits.DOCUMENT_PAGES:
        message = _("document-has-too-many-pages", count=limits.DOCUMENT_PAGES)
        raise fault("too-large", Place(file), message)
    count = 0
    for page in document:
        count += page.get_textpage().count_chars()
        page.close()
        if count > limits.DOCUMENT_CHARACTERS:
            raise fault("too-large", Place(file), _("document-too-long"))


def _without_running_lines(pages: list[PdfPage]) -> tuple[list[PdfPage], dict[str, int]]:
    """The pages without heads, feet and page numbers, and each such text with its first page."""
    same: dict[tuple[tuple[str, ...], int], list[PdfLine]] = defaultdict(list)
    for page in pages:
        for line in _edge_lines(page):
            texts = (_without_number(cell.text, page.number) for cell in line.cells)
            same[tuple(filter(None, texts)), round(line.top / 6)].append(line)
    running: dict[str, int] = {}
    taken = set()
    for (kept, _height), lines in same.items():
        is_numbered = any("\t".join(kept) != line.text for line in lines)
        if is_numbered or len(lines) >= max(2, len(pages) / 2):
            taken |= {(line.page, word) for line in lines for word in line.words}
            running |= {text: lines[0].page for text in kept if text not in running}
    return [
        replace(page, words=[word for word in page.words if (page.number, word) not in taken])
        for page in pages
    ], running


def _edge_lines(page: PdfPage) -> Iterator[PdfLine]:
    """The lines at the top and the foot that a gap parts from the rest, unlike a table's head."""
    lines = lines_of(page.words, page.posts, page.number)
    reach = _EDGE * (page.area.bottom - page.area.top)
    for edge, ordered in ((page.area.top, lines), (page.area.bottom, lines[::-1])):
        count = 0
        for index, line in enumerate(ordered):
            if abs(line.top - edge) > reach:
                break
            following = ordered[index + 1 : index + 2]
            if all(abs(other.top - line.top) > 2.2 * line.size for other in following):
                count = index + 1
        yield from ordered[:count]


def _without_number(text: str, page: int) -> str:
    if re.fullmatch(rf"[-– ]*{page}(?: ?(?:/|von|\|) ?\d+)?[-– ]*", text):
        return ""
    return without_page_number(text) if re.search("Seite|Blatt|Page", text) else text


def _lines(page: PdfPage) -> Iterator[PdfLine]:
    words, rules = with_fractions(page.words, page.bars)
    columns = text_columns(words, page.area.right - page.area.left)
    for column in columns:
        margin = max(word.right for word in column)
        if len(columns) == 1:  # There may be no full line on the page.
            indent = min(word.left for word in column) - page.area.left
            margin = max(margin, page.area.right - 2 * indent)
        lines = with_whole_rows(lines_of(column, page.posts, page.number), rules)
        yield from (replace(line, margin=margin) for line in lines)


def _grouped(lines: list[PdfLine]) -> list[list[PdfLine]]:
    """The lines of each paragraph, and the rows of each table."""
    pitches = Counter(
        round((line.top - above.bottom) / line.size, 1)
        for above, line in pairwise(lines)
        if len(above.cells) == 1 and _is_full(above, line) and line.top - above.bottom > 0
    )
    pitch = min(pitches.most_common(1)[0][0], 2) if pitches else 1.4
    groups: list[list[PdfLine]] = []
    for line in lines:
        last = groups[-1] if groups else []
        if last and len(line.cells) > 1 and len(last[-1].cells) > 1:
            goes_on = _is_same_table(last, line)
        else:
            is_text = last and len(line.cells) == len(last[-1].cells) == 1
            goes_on = bool(is_text) and _is_same_paragraph(last, line, pitch)
        if goes_on:
            last.append(line)
        else:
            groups.append([line])
    return groups


def _is_full(above: PdfLine, line: PdfLine) -> bool:
    """Whether the next line's first word had no room on this one."""
    word = line.words[0]
    return above.cells[-1].right + word.right - word.left + 1.5 * above.size > above.margin


def _is_same_paragraph(group: list[PdfLine], line: PdfLine, pitch: float) -> bool:
    above = group[-1]
    if starts_block(above.text, line.text) or abs(above.size - line.size) > 0.08 * line.size:
        return False
    is_full, goes_on = _is_full(above, line), runs_on(above.text, line.text)
    if line.page != above.page or line.top < above.top:
        is_open = not above.text.endswith((".", ":")) or line.text[0].islower()
        return is_open and above.is_bold == line.is_bold and (is_full or goes_on)
    if line.top - above.bottom > (pitch + 0.2) * line.size:
        return False
    if above.is_bold != line.is_bold and not (is_full and (len(group) > 1 or line.is_bold)):
        return goes_on and is_full
    indent = (line.cells[0].left - above.cells[0].left) / line.size
    is_hanging = len(group) == 1 and not (indent < -0.7 and _has_label(above))
    is_moved = abs(indent) > 0.7 and not is_hanging and above.text.endswith((".", ":"))
    is_title = above.is_bold and above.cells[0].right > 0.8 * above.margin
    return goes_on or ((is_full or is_title) and not is_moved)


def _has_label(line: PdfLine) -> bool:
    return bool(BULLET.match(line.text) or NUMBER.match(line.text))


def _is_same_table(rows: list[PdfLine], line: PdfLine) -> bool:
    above = rows[-1]
    if line.page != above.page or line.top < above.top:
        return all(sum(c.overlap(old) > 0 for old in above.cells) == 1 for c in line.cells)
    gaps = [after.top - before.bottom for before, after in pairwise(rows[-4:])]
    return line.top - above.bottom < max(2.4 * line.size, 1.4 * max(gaps, default=3 * line.size))


def _blocks(group: list[PdfLine], usual_size: float) -> Iterator[Block]:
    first = group[0]
    if len(first.cells) == 1:
        text = reduce(unwrapped, (line.text for line in group))
        is_large = first.size > 1.15 * max(usual_size, 9)
        links = [word.link for line in group for word in line.words]
        stands_out = is_large or all(line.is_bold for line in group)
        yield replace(paragraph(text, stands_out, links), page=first.page)
        return
    rows = in_columns([line.cells for line in group], slack=3 * first.size)
    for line, cells in zip(group, rows, strict=True):
        block = paragraph("\t".join(cells), links=[word.link for word in line.words])
        yield replace(block, page=line.page, starts_table=line is first and block.kind == "row")
