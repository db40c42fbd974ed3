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
from preisblatt.reading.documents.columns import PlacedText, in_columns
from preisblatt.reading.documents.paragraphs import (
    BULLET,
    FIGURE,
    NUMBER,
    continues_formula,
    is_cut_off,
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
        yield from sorted(ordered[:count], key=lambda line: line.top)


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
        elif len(last) == 1 and len(groups) > 1 and _is_subheading(groups[-2], last[0], line):
            groups.pop()
            groups[-1] += [*last, line]
        else:
            groups.append([line])
    return groups


def _is_full(above: PdfLine, line: PdfLine) -> bool:
    """Whether the next line's first word had no room on this one."""
    word = line.words[0]
    return above.cells[-1].right + word.right - word.left + 1.5 * above.size > above.margin


def _is_same_paragraph(group: list[PdfLine], line: PdfLine, pitch: float) -> bool:
    above = group[-1]
    distance = (line.top - above.bottom) / line.size
    text = " ".join(old.text for old in group[-5:])
    if 0 < distance < 3.5 and continues_formula(text, line.text):
        return True
    is_full, goes_on = _is_full(above, line), runs_on(above.text, line.text)
    if starts_block(above.text, line.text) and not (is_full and is_cut_off(text, line.text)):
        return False
    if abs(above.size - line.size) > 0.08 * line.size:
        return False
    is_open = not above.text.endswith((".", ":"))
    if line.page != above.page or distance < 0:
        return (
            (is_open or line.text[0].islower())
            and above.is_bold == line.is_bold
            and (is_full or goes_on)
        )
    if distance > pitch + 0.2 + is_full * _extra_height(above, line, is_open):
        return False
    if above.is_bold != line.is_bold and not (is_full and (len(group) > 1 or line.is_bold)):
        return goes_on and is_full
    is_title = above.is_bold and len(above.text) > 20 and _is_centred(above, line)
    return not _is_indent_new(group, line) and (goes_on or is_full or is_title)


def _extra_height(above: PdfLine, line: PdfLine, is_open: bool) -> float:
    """By how many font sizes a fraction or a subscript may push a paragraph's lines apart."""
    if is_open and any(word.has_fraction for word in above.words + line.words):
        return 1
    return 0.3 if is_open or re.search("[₀-₉_]", above.text) else 0


def _is_centred(above: PdfLine, line: PdfLine) -> bool:
    one, other = above.cells[0], line.cells[0]
    return abs(one.left + one.right - other.left - other.right) < 2


def _is_indent_new(group: list[PdfLine], line: PdfLine) -> bool:
    """A first line may hang or be indented. All further lines of a paragraph start alike."""
    above = group[-1]
    indent = (line.cells[0].left - above.cells[0].left) / line.size
    if abs(indent) < 0.7:
        is_term = line.words[0].is_bold and not line.is_bold and not above.words[-1].is_bold
        return is_term and len(group) == 1 and above.words[0].is_bold
    if _is_centred(above, line):
        return False
    if len(group) > 1:
        return indent < 0 or above.text.endswith((".", ":"))
    return (
        indent < -4 or (indent < 0 and _has_label(above)) or (indent > 0 and len(above.text) < 40)
    )


def _has_label(line: PdfLine) -> bool:
    return bool(BULLET.match(line.text) or NUMBER.match(line.text))


def _is_same_table(rows: list[PdfLine], line: PdfLine) -> bool:
    above = rows[-1]
    if line.page != above.page or line.top < above.top:
        return _has_same_columns(above, line)
    if _has_own_post(above, line) and _has_own_post(line, above):
        return False
    is_head = line.is_bold and _has_figure(above) and not _has_figure(line)
    if is_head and not above.is_bold and not _has_same_columns(above, line):
        return False
    gaps = [after.top - before.bottom for before, after in pairwise(rows[-4:])]
    return line.top - above.bottom < max(2.4 * line.size, 1.4 * max(gaps, default=3 * line.size))


def _has_same_columns(above: PdfLine, line: PdfLine) -> bool:
    return all(sum(cell.overlap(old) > 0 for old in above.cells) == 1 for cell in line.cells)


def _has_own_post(line: PdfLine, other: PdfLine) -> bool:
    return any(all(abs(x - rival) > 3 for rival in other.posts) for x in line.posts)


def _has_figure(line: PdfLine) -> bool:
    return any(FIGURE.fullmatch(cell.text) for cell in line.cells)


def _is_subheading(rows: list[PdfLine], line: PdfLine, below: PdfLine) -> bool:
    """Whether a line names the next rows of the table that it stands in."""
    if len(line.cells) > 1 or min(len(rows[-1].cells), len(below.cells)) < 2:
        return False
    is_close = all(0 < b.top - a.bottom < 3 * b.size for a, b in pairwise([rows[-1], line, below]))
    is_alike = line.size < 1.1 * below.size and rows[-1].cells[-1].overlap(below.cells[-1]) > 0
    return is_close and is_alike and _has_figure(below)


def _between_posts(line: PdfLine) -> list[PlacedText]:
    """Each cell as wide as its rules allow, so that a centred head covers all its columns."""
    cells = []
    for cell in line.cells:
        left = max((x for x in line.posts if x < cell.left + 1), default=cell.left - 2) + 2
        right = min((x for x in line.posts if x > cell.right - 1), default=cell.right + 2) - 2
        wide = PlacedText(cell.text, left, right)
        cells.append(wide if sum(wide.overlap(other) > 0 for other in line.cells) == 1 else cell)
    return cells


def _blocks(group: list[PdfLine], usual_size: float) -> Iterator[Block]:
    first = group[0]
    if len(first.cells) == 1:
        text = reduce(unwrapped, (line.text for line in group))
        is_large = first.size > 1.15 * max(usual_size, 9)
        links = [word.link for line in group for word in line.words]
        stands_out = is_large or all(line.is_bold for line in group)
        yield replace(paragraph(text, stands_out, links), page=first.page)
        return
    rows = in_columns([_between_posts(line) for line in group], slack=3 * first.size)
    for line, cells in zip(group, rows, strict=True):
        block = paragraph("\t".join(cells), line.is_bold, links=[word.link for word in line.words])
        yield replace(block, page=line.page, starts_table=line is first and block.kind == "row")
