"""What PDFium finds on a page: words, thin lines and pictures. Here y grows downwards."""

import ctypes
import math
import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import permutations
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from preisblatt.reading.documents.pdf_words import PdfWord, words_of
from preisblatt.reading.documents.spelling import picture_mark

_THIN = 2.5  # points
_MOST_SEGMENTS = 400
_HYPHENS = {0x02, 0xAD, 0xFFFE}  # as PDFium reports one at a line's end


class PageArea(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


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
        level = [one for one in letters if turns[one.order] == usual or one.text == " "]
        level = _with_guessed_spaces_marked(level, text)
        area = PageArea(*upright.on_rect(*page.get_bbox()))
        count, child = raw.FPDFPage_CountObjects(page), raw.FPDFPage_GetObject
        shapes = list(_shapes([child(page, number) for number in range(count)], upright))
        links = list(_links(document, page, upright))
    paths = [box for kind, box in shapes if kind == raw.FPDF_PAGEOBJ_PATH]
    bars = [box for box in paths if box.bottom - box.top <= _THIN < box.right - box.left]
    posts = [box for box in paths if box.right - box.left <= _THIN < box.bottom - box.top]
    words = [_linked(word, links) for word in words_of(_without_struck(level, bars))]
    turned = "".join(one.text for one in letters if turns[one.order] != usual or one.text == " ")
    pictures = [box for kind, box in shapes if kind == raw.FPDF_PAGEOBJ_IMAGE]
    is_scan = sum(map(_surface, pictures)) > 0.6 * _surface(area) and len(words) < 12
    words += _picture_marks(pictures, words) + _bullets(paths, words) if words else []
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
    for index in range(text.count_chars()):
        character = _character(text, index)
        if character.isspace():
            yield PdfWord(" ", 0, 0, 0, 0, index)
        elif character:
            yield _letter(character, text, index, upright)


def _character(text: Any, index: int) -> str:
    """Mathematical letters come as two halves of UTF-16, of which the second gives nothing."""
    code = raw.FPDFText_GetUnicode(text, index)
    if 0xDC00 <= code < 0xE000:
        return ""
    if 0xD800 <= code < 0xDC00:
        second_half = raw.FPDFText_GetUnicode(text, index + 1)
        code = 0x10000 + (code & 0x3FF) * 0x400 + (second_half & 0x3FF)
    return "-" if code in _HYPHENS else chr(code) if 0 < code < 0x110000 else "\ufffd"


def _letter(character: str, text: Any, index: int, upright: Any) -> PdfWord:
    x, y, font = ctypes.c_double(), ctypes.c_double(), ctypes.create_string_buffer(200)
    raw.FPDFText_GetCharOrigin(text, index, x, y)
    raw.FPDFText_GetFontInfo(text, index, font, len(font), None)
    left, _top, right, _bottom = upright.on_rect(*text.get_charbox(index, loose=True))
    ink = PageArea(*upright.on_rect(*text.get_charbox(index)))
    matrix, font_size = _matrix(text, index), abs(raw.FPDFText_GetFontSize(text, index))
    size = font_size * math.hypot(matrix.c, matrix.d)
    width = font_size * math.hypot(matrix.a, matrix.b)
    base = upright.on_point(x.value, y.value)[1]
    if character in "()[]{}" and width < 0.75 * size:
        # LibreOffice stretches a bracket around a fraction, and centres it on the bar.
        size, base = width, (ink.top + ink.bottom) / 2 + 0.27 * width
    is_bold = bool(re.search(rb"(?i)bold|black|heavy|demi|cmbx", font.value))
    is_italic = character.isalpha() and bool(re.search(rb"(?i)italic|oblique", font.value))
    letter = PdfWord(character, left, right, base, max(size, 1), index, is_bold, is_italic)
    return _as_drawn(letter, ink)


def _with_guessed_spaces_marked(letters: list[PdfWord], text: Any) -> list[PdfWord]:
    """PDFium takes wide gaps for spaces. On a page that draws none, as TeX's, it must be right."""
    spaces = {letter.order for letter in letters if letter.text == " "}
    guessed = {index for index in spaces if raw.FPDFText_IsGenerated(text, index)}
    if len(spaces - guessed) < len(letters) / 50:
        return letters
    return [replace(one, is_guessed=True) if one.order in guessed else one for one in letters]


def _as_drawn(letter: PdfWord, ink: PageArea) -> PdfWord:
    """Some fonts have glyphs of their own for small digits, which only their outline gives away."""
    top, bottom = ((letter.base - y) / letter.size for y in (ink.top, ink.bottom))
    if not (letter.text.isascii() and letter.text.isalnum()) or not 0.1 < top - bottom < 0.56:
        return letter
    if bottom > 0.22 or (bottom < -0.05 and top < (0.42 if letter.text.isdigit() else 0.33)):
        drop = -0.35 if bottom > 0 else 0.15
        return replace(letter, base=letter.base + drop * letter.size, size=0.7 * letter.size)
    return letter


def _without_struck(letters: list[PdfWord], bars: list[PageArea]) -> list[PdfWord]:
    """A bar strikes letters through if it crosses them at half height, and ends where they do."""
    ordered = sorted((one for one in letters if one.text != " "), key=lambda one: one.base)
    bases, struck = [letter.base for letter in ordered], set()
    for bar in set(bars):
        y = (bar.top + bar.bottom) / 2
        crossed = [
            letter
            for letter in ordered[bisect(bases, y) : bisect(bases, y + 10)]
            if 0.18 < (letter.base - y) / letter.size < 0.42
            and bar.left < (letter.left + letter.right) / 2 < bar.right
        ]
        left = min((letter.left for letter in crossed), default=math.inf)
        right = max((letter.right for letter in crossed), default=math.inf)
        if len(crossed) > 1 and max(abs(left - bar.left), abs(right - bar.right)) < 4:
            struck |= {letter.order for letter in crossed}
    kept: list[PdfWord] = []
    last = None  # where the last letter is in `kept`
    for letter in letters:
        if letter.order not in struck:
            last = last if letter.text == " " else len(kept)
            kept.append(letter)
        elif last is not None and -1 < letter.left - kept[last].right < 0.6 * letter.size:
            kept[last] = replace(kept[last], right=letter.right)  # or the gap would part cells
    return kept


def _shapes(objects: list[Any], matrix: Any, depth: int = 0) -> Iterator[tuple[int, PageArea]]:
    for shape in objects:
        kind = raw.FPDFPageObj_GetType(shape)
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < 10:
            count = raw.FPDFFormObj_CountObjects(shape)
            inner = [raw.FPDFFormObj_GetObject(shape, number) for number in range(count)]
            yield from _shapes(inner, _own_matrix(shape).multiply(matrix), depth + 1)
        elif kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE):
            sides = [ctypes.c_float() for _side in range(4)]
            raw.FPDFPageObj_GetBounds(shape, *sides)
            box = PageArea(*matrix.on_rect(*(side.value for side in sides)))
            yield kind, box
            is_wide = min(box.right - box.left, box.bottom - box.top) > _THIN
            if kind == raw.FPDF_PAGEOBJ_PATH and is_wide:
                yield from ((kind, line) for line in _lines_in(shape, matrix))


def _lines_in(path: Any, matrix: Any) -> list[PageArea]:
    """A frame's or a grid's lines. A border may be the strip between two filled rectangles."""
    fill, is_stroked = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, fill, is_stroked)
    edges = list(_edges(path, matrix))
    if is_stroked.value:
        return edges
    return [
        one
        for one, other in permutations(edges[:16], 2)
        if max(abs(a - b) for a, b in zip(one, other, strict=True)) <= _THIN
        and (other.top - one.top if one.bottom - one.top < 0.1 else other.left - one.left) > 0.05
    ]


def _edges(path: Any, matrix: Any) -> Iterator[PageArea]:
    x, y, last = ctypes.c_float(), ctypes.c_float(), (0.0, 0.0)
    placed = _own_matrix(path).multiply(matrix)
    for index in range(min(_MOST_SEGMENTS, raw.FPDFPath_CountSegments(path))):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        point = placed.on_point(x.value, y.value)
        if raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_LINETO:
            (left, right), (top, bottom) = sorted((last[0], point[0])), sorted((last[1], point[1]))
            yield PageArea(left, top, right, bottom)
        last = point


def _own_matrix(shape: Any) -> Any:
    matrix = raw.FS_MATRIX(1, 0, 0, 1, 0, 0)
    raw.FPDFPageObj_GetMatrix(shape, matrix)
    return pypdfium2.PdfMatrix.from_raw(matrix)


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


def _bullets(paths: list[PageArea], words: list[PdfWord]) -> list[PdfWord]:
    """Browsers draw a bullet as a small shape."""
    dots = {box for box in paths if 2 < box.right - box.left < 7 and 2 < box.bottom - box.top < 7}
    bullets = {}
    for dot in sorted(dots)[:200]:
        line = [word for word in words if word.base - 0.8 * word.size < dot.top < word.base]
        first = min(line, key=lambda word: word.left, default=None)
        if first and 0 < first.left - dot.right < 1.5 * first.size:
            bullets[first] = replace(first, text="•", left=dot.left, right=dot.right, link="")
    return list(bullets.values())
