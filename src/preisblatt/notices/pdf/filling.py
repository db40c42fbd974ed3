"""Filling a customer's values into a letter that was laid out once.

Layout is nearly all of a letter's cost. So each shape of letter is laid out once, with a
placeholder in each slot. In the page's content stream, a placeholder is drawn as

    1 0 0 -1 x y Tm  /Font size Tf  [<glyphs>] TJ

The stream is cut at these three operators, and a letter is the pieces joined by the same
operators with the customer's glyphs. That equals a full layout because a slot is a block of its
own, one line high, and set without kerning. Glyphs and widths come from the PDF's own font, which
holds a fixed alphabet, so a file says nothing about other customers' names. Where a value is too
wide or has another character, `fill` declines, and the letter gets a full layout. A paragraph is
broken into lines here, and each line has a slot.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import pikepdf

from preisblatt.documents.rendering.pdf import Box
from preisblatt.documents.wording import german
from preisblatt.notices.line_breaking import broken_lines

_LETTERS = [
    *range(0x21, 0x7F),  # ASCII
    *range(0xBF, 0x180),  # western and central European
    *range(0x218, 0x21C),  # Romanian
    *range(0x1EA0, 0x1EFA),  # Vietnamese
]
ALPHABET = "".join(map(chr, _LETTERS)) + "ƠơƯưẞ§°²´·–‘’‚“”„€−"
FIGURES = "0123456789.,+−–€%"
MARK = "¤"
GLYPHS = f"{MARK}glyphs{MARK}"  # starts text that is laid out only to get its glyphs embedded

_TOLERANCE = 0.05  # px
_MARGIN = 1  # px; so close to a slot's edge, layout might wrap


class Unfillable(Exception):
    """The template sets a slot in a way that filling cannot repeat."""


def placeholder(index: int) -> str:
    """The text that stands in a slot while the form is laid out."""
    # Both cases and a kerning pair show whether the template changes how letters are set.
    return f"{MARK}{index}AVa {MARK}"


@dataclass(frozen=True)
class PdfFont:
    """A font as a PDF embeds it: its glyphs, their widths and their characters."""

    glyphs: dict[int, str]  # for str.translate: a character's glyph, as four hex digits
    widths: dict[str, int]  # in thousandths of the font size
    characters: dict[bytes, str]

    @classmethod
    def read(cls, font: pikepdf.Object) -> "PdfFont":
        characters = _characters(font)
        advances = _advances(font)
        single = {text: glyph for glyph, text in characters.items() if len(text) == 1}
        return cls(
            glyphs={ord(text): glyph.hex() for text, glyph in single.items()},
            widths={text: advances[int.from_bytes(glyph)] for text, glyph in single.items()},
            characters=characters,
        )


def _characters(font: pikepdf.Object) -> dict[bytes, str]:
    """The text that each glyph stands for."""
    _head, _end, table = font.ToUnicode.read_bytes().partition(b"endcodespacerange")
    pairs = re.findall("<([0-9a-f]{4})> <([0-9a-f]*)>", table.decode())
    return {bytes.fromhex(glyph): bytes.fromhex(text).decode("utf-16-be") for glyph, text in pairs}


def _advances(font: pikepdf.Object) -> dict[int, int]:
    """Each glyph's width by its number."""
    runs = list(font.DescendantFonts[0].W.as_list())  # a first glyph, the widths from there on, …
    advances = {}
    for first, widths in zip(runs[::2], runs[1::2], strict=True):
        for glyph, width in enumerate(widths.as_list(), int(first)):
            advances[glyph] = int(width)
    return advances


@dataclass(frozen=True)
class Slot:
    """The place of one personal value on a page, one line high."""

    name: str
    font: PdfFont
    size: float
    left: float
    right: float
    right_aligned: bool
    operators: bytes  # with a gap for x and one for the glyphs

    def width_of(self, text: str) -> float:
        return sum(map(self.font.widths.__getitem__, text)) * self.size / 1000

    def lines(self, text: str) -> list[str]:
        """`text` broken at its spaces to this width. Raises KeyError where a glyph is lacking."""
        room = self.right - self.left - _MARGIN
        if self.width_of(whole := text.replace(german.NBSP, " ")) <= room:
            return [whole]
        words = [word.replace(german.NBSP, " ") + " " for word in text.split(" ")]
        return broken_lines(words, self.font.widths, room * 1000 / self.size)

    def draw(self, text: str) -> bytes | None:
        """The operators that print `text` here; None if it is too wide or lacks a glyph."""
        try:
            width = self.width_of(text)
        except KeyError:
            return None
        if width > self.right - self.left - _MARGIN:
            return None
        if not text:
            return b"\n"
        x = self.right - width if self.right_aligned else self.left
        return self.operators % (x, text.translate(self.font.glyphs).encode())


Stencil = list[bytes | Slot]  # a page's content stream, cut at its slots
Stencils = dict[int, Stencil]  # by page


def fill(stencil: Stencil, values: Mapping[str, str]) -> list[bytes] | None:
    """The pieces of a page's content with `values` in its slots; None if one does not fit."""
    pieces = []
    for part in stencil:
        piece = part if isinstance(part, bytes) else part.draw(values[part.name])
        if piece is None:
            return None
        pieces.append(piece)
    return pieces


def cut(pdf: pikepdf.Pdf, marks: Mapping[str, str], boxes: Mapping[str, Box]) -> Stencils:
    """Take the placeholders out of `pdf`. Returns a stencil for each page that has slots.

    `marks` has each slot's placeholder, `boxes` the edges of the slots that the template printed.
    """
    fonts = {name: PdfFont.read(font) for name, font in pdf.pages[0].Resources.Font.items()}
    names = {mark: name for name, mark in marks.items()}
    stencils = {}
    for index, page in enumerate(pdf.pages):
        stencil = _stencil(page, fonts, names, boxes)
        if any(isinstance(part, Slot) for part in stencil):
            stencils[index] = stencil
            content = b""
        else:
            content = b"".join(part for part in stencil if isinstance(part, bytes))
        page.obj.Contents = pdf.make_stream(content)
    found = [slot.name for slot in slots_in(stencils)]
    if sorted(found) != sorted(name for name in marks if f"slot-{name}" in boxes):
        raise Unfillable
    if any(MARK in text for text in _strings(pdf)):  # A heading's text is also a bookmark.
        raise Unfillable
    return stencils


def slots_in(stencils: Stencils) -> list[Slot]:
    return [part for stencil in stencils.values() for part in stencil if isinstance(part, Slot)]


def _strings(pdf: pikepdf.Pdf) -> Iterator[str]:
    """The texts outside the pages' content, such as bookmarks."""
    for holder in pdf.objects:
        if isinstance(holder, pikepdf.Dictionary):
            for _key, value in holder.items():
                if isinstance(value, pikepdf.String):
                    yield str(value)


def _stencil(
    page: pikepdf.Page,
    fonts: Mapping[str, PdfFont],
    names: Mapping[str, str],
    boxes: Mapping[str, Box],
) -> Stencil:
    """A page's content, cut at its placeholders and without the alphabet."""
    stencil: Stencil = []
    kept: list[Any] = []
    font, in_alphabet = None, False
    for instruction in pikepdf.parse_content_stream(page):
        kept.append(instruction)
        operator = str(instruction.operator)
        if operator == "Tf":
            font = fonts[str(instruction.operands[0])]
        elif operator == "Tm":  # A new text starts. One text may be drawn in several pieces.
            in_alphabet = False
        if operator != "TJ" or not font:
            continue
        text = _text(instruction, font)
        if text.startswith(GLYPHS):
            in_alphabet = True
        if in_alphabet:
            del kept[-1]
        elif MARK in text:
            if f"slot-{names.get(text)}" not in boxes:
                raise Unfillable
            before, drawn = kept[:-3], kept[-3:]
            slot = _slot(names[text], text, font, drawn, boxes)
            stencil += [pikepdf.unparse_content_stream(before), slot]
            kept = []
    return [*stencil, pikepdf.unparse_content_stream(kept)]


def _text(show: Any, font: PdfFont) -> str:
    """The text that a TJ operator draws."""
    glyphs = b"".join(bytes(item) for item in show.operands[0] if isinstance(item, pikepdf.String))
    return "".join(font.characters.get(glyphs[n : n + 2], "") for n in range(0, len(glyphs), 2))


def _slot(name: str, text: str, font: PdfFont, drawn: list[Any], boxes: Mapping[str, Box]) -> Slot:
    """The slot whose placeholder `text` is drawn by the three operators in `drawn`."""
    matrix, face, show = drawn
    moves = (abs(item) for item in show.operands[0] if not isinstance(item, pikepdf.String))
    if [str(step.operator) for step in drawn] != ["Tm", "Tf", "TJ"] or max(moves, default=0) > 1:
        raise Unfillable
    *turn, x, y = (f"{number}".encode() for number in matrix.operands)
    set_font = pikepdf.unparse_content_stream([face])
    operators = b"\n%b %%.3f %b Tm %b [<%%b>] TJ\n" % (b" ".join(turn), y, set_font)
    box = boxes[f"slot-{name}"]
    _font_name, size = face.operands
    slot = Slot(
        name=name,
        font=font,
        size=float(size),
        left=box.left,
        right=box.right,
        right_aligned=abs(float(x) - box.left) > _TOLERANCE,
        operators=operators,
    )
    if slot.right_aligned and abs(float(x) + slot.width_of(text) - box.right) > 10 * _TOLERANCE:
        raise Unfillable  # centred, or indented
    return slot
