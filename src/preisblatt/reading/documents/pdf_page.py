"""What PDFium finds on a page: words, thin lines and pictures. Here y grows downwards."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from preisblatt.reading.documents.spelling import Shift, Span, picture_mark, text_of

_THIN = 2.5  # points
_HYPHENS = {0x02, 0xAD, 0xFFFE}  # as PDFium reports one at a line's end


class PageArea(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


@dataclass(frozen=True)
class PdfWord:
    text: str
    left: float
    right: float
    base: float
    size: float
    order: int  # in which the page draws it
    is_bold: bool = False
    link: str = ""


@dataclass(frozen=True)
class PdfPage:
    number: int
    area: PageArea
    words: list[PdfWord]
    bars: list[PageArea]  # thin and level
    posts: list[PageArea]  # thin and upright
    turned_text: str  # what runs across the page's own direction, as in a margin
    is_scan: bool
    is_blank: bool


def read_page(document: Any, index: int) -> PdfPage:
    with closing(document[index]) as page, closing(page.get_textpage()) as text:
        turns = [_quarter_turns(text, position) for position in range(text.count_chars())]
        usual = Counter(turns or [0]).most_common(1)[0][0]
        upright = pypdfium2.PdfMatrix().rotate(90 * usual).scale(1, -1)
        letters = list(_letters(text, upright))
        area = PageArea(*upright.on_rect(*page.get_bbox()))
        count, child = raw.FPDFPage_CountObjects(page), raw.FPDFPage_GetObject
        shapes = list(_shapes([child(page, number) for number in range(count)], upright))
        links = list(_links(document, page, upright))
    thin = [box for kind, box in shapes if kind == raw.FPDF_PAGEOBJ_PATH]
    bars = [box for box in thin if box.bottom - box.top <= _THIN < box.right - box.left]
    posts = [box for box in thin if box.right - box.left <= _THIN < box.bottom - box.top]
    level = [letter for letter in letters if turns[letter.order] == usual or letter.text == " "]
    words = [_linked(word, links) for word in _words(level)]
    turned = "".join(one.text for one in letters if turns[one.order] != usual or one.text == " ")
    pictures = [box for kind, box in shapes if kind == raw.FPDF_PAGEOBJ_IMAGE]
    is_scan = sum(map(_surface, pictures)) > 0.6 * _surface(area) and len(words) < 12
    words += _picture_marks(pictures, words) if words else []
    return PdfPage(index + 1, area, words, bars, posts, turned, is_scan, not shapes and not words)


def _surface(box: PageArea) -> float:
    return (box.right - box.left) * (box.bottom - box.top)


def _matrix(text: Any, index: int) -> Any:
    matrix = raw.FS_MATRIX(1, 0, 0, 1, 0, 0)
    raw.FPDFText_GetMatrix(text, index, matrix)
    return matrix


def _quarter_turns(text: Any, index: int) -> float:
    matrix = _matrix(text, index)
    return round(math.atan2(matrix.b, matrix.a) / math.pi * 8) % 16 / 4


def _letters(text: Any, upright: Any) -> Iterator[PdfWord]:
    x, y, font = ctypes.c_double(), ctypes.c_double(), ctypes.create_string_buffer(200)
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        letter = "-" if code in _HYPHENS else chr(code) if 0 < code < 0x110000 else "\ufffd"
        if letter.isspace():
            yield PdfWord(" ", 0, 0, 0, 0, index)
            continue
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetFontInfo(text, index, font, len(font), None)
        left, _top, right, _bottom = upright.on_rect(*text.get_charbox(index, loose=True))
        matrix = _matrix(text, index)
        size = abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
        is_bold = bool(re.search(rb"(?i)bold|black|heavy|demi|cmbx", font.value))
        base = upright.on_point(x.value, y.value)[1]
        yield PdfWord(letter, left, right, base, max(size, 1), index, is_bold)


def _words(letters: list[PdfWord]) -> Iterator[PdfWord]:
    """Each word with what is raised or lowered at its end."""
    parts: list[tuple[PdfWord, Shift]] = []
    is_spaced = False
    for letter in letters:
        if letter.text == " ":
            is_spaced = True
            continue
        shift = _shift_in_word(parts, letter, is_spaced) if parts else ""
        if shift is None:
            yield _word(parts)
            parts = []
        parts.append((letter, shift or ""))
        is_spaced = False
    if parts:
        yield _word(parts)


def _shift_in_word(
    parts: list[tuple[PdfWord, Shift]], letter: PdfWord, is_spaced: bool
) -> Shift | None:
    """How a letter stands in the word before it. None if it starts a word."""
    first, last = parts[0][0], parts[-1][0]
    gap, drop = (letter.left - last.right) / first.size, (letter.base - first.base) / first.size
    if letter.left < last.left - 0.6 * first.size or gap > 0.3 or not -0.65 < drop < 0.5:
        return None
    if letter.size < 0.92 * first.size and abs(drop) > 0.06:
        return None if is_spaced and gap > 0.2 else "lowered" if drop > 0 else "raised"
    is_apart = gap > 0.17 or (is_spaced and gap > 0.05)
    return None if is_apart or abs(drop) > 0.15 else ""


def _word(parts: list[tuple[PdfWord, Shift]]) -> PdfWord:
    text = text_of(Span(letter.text, shift=shift) for letter, shift in parts)
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return replace(parts[0][0], text=text, right=max(letter.right for letter, _shift in parts))


def _shapes(objects: list[Any], matrix: Any, depth: int = 0) -> Iterator[tuple[int, PageArea]]:
    for shape in objects:
        kind = raw.FPDFPageObj_GetType(shape)
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < 10:
            own = raw.FS_MATRIX()
            raw.FPDFPageObj_GetMatrix(shape, own)
            count = raw.FPDFFormObj_CountObjects(shape)
            inner = [raw.FPDFFormObj_GetObject(shape, number) for number in range(count)]
            yield from _shapes(inner, pypdfium2.PdfMatrix.from_raw(own).multiply(matrix), depth + 1)
        elif kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE):
            sides = [ctypes.c_float() for _side in range(4)]
            if raw.FPDFPageObj_GetBounds(shape, *sides):
                yield kind, PageArea(*matrix.on_rect(*(side.value for side in sides)))


def _links(document: Any, page: Any, upright: Any) -> Iterator[tuple[PageArea, str]]:
    position, link, box = ctypes.c_int(0), raw.FPDF_LINK(), raw.FS_RECTF()
    while raw.FPDFLink_Enumerate(page, position, ctypes.byref(link)):
        action, address = raw.FPDFLink_GetAction(link), ctypes.create_string_buffer(4_000)
        if action and raw.FPDFLink_GetAnnotRect(link, box):
            raw.FPDFAction_GetURIPath(document, action, address, len(address))
            area = PageArea(*upright.on_rect(box.left, box.bottom, box.right, box.top))
            yield area, address.value.decode(errors="replace")


def _linked(word: PdfWord, links: list[tuple[PageArea, str]]) -> PdfWord:
    middle = ((word.left + word.right) / 2, word.base - word.size / 3)
    return replace(word, link=next((address for box, address in links if box.holds(*middle)), ""))


def _picture_marks(pictures: list[PageArea], words: list[PdfWord]) -> list[PdfWord]:
    """A mark for each picture that could be a formula. One behind text is a background."""
    marks = []
    for box in pictures[:100]:
        is_small = min(box.right - box.left, box.bottom - box.top) < 6
        if not is_small and not any(box.holds(word.left + 1, word.base - 1) for word in words):
            near = min(words, key=lambda word: abs(word.base - box.bottom))
            base = near.base if box.top < near.base < box.bottom + 3 else box.bottom
            marks.append(PdfWord(picture_mark(), box.left, box.right, base, near.size, near.order))
    return marks
