"""Lay out once, fill many times.

Layout is nearly all of a letter's cost. So each shape of letter is laid out once, with a
placeholder in each slot. In the page's content stream, a placeholder is drawn as

    1 0 0 -1 x y Tm  /Font size Tf  [<glyphs>] TJ

The stream is cut at these three operators, and a letter is the pieces joined by the same
operators with the customer's glyphs. That equals a full layout because a slot is a block of its
own, one line high, and set without kerning. Glyphs and widths come from the PDF's own font, which
holds a fixed alphabet, so a file says nothing about other customers' names. Where a value is too
wide or has another character, `fill` declines, and the letter gets a full layout.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import pikepdf

_LETTERS = [*range(0x21, 0x7F), *range(0xBF, 0x180), *range(0x218, 0x21C), *range(0x1EA0, 0x1EFA)]
ALPHABET = "".join(map(chr, _LETTERS)) + "ƠơƯưẞ§°²´·–‘’‚“”„€−"
FIGURES = "0123456789.,+−–€%"
MARK = "¤"
GLYPHS = f"{MARK}glyphs{MARK}"  # starts text that is laid out only to get its glyphs embedded

_TOLERANCE = 0.05  # px


class Unfillable(Exception):
    """The template sets a slot in a way that filling cannot repeat."""


def placeholder(index: int) -> str:
    # Both cases and a kerning pair show whether the template changes how letters are set.
    return f"{MARK}{index}AVa {MARK}"


@dataclass(frozen=True)
class PdfFont:
    glyphs: dict[int, str]  # for str.translate: a character's glyph, as four hex digits
    widths: dict[str, int]  # in thousandths of the font size
    characters: dict[bytes, str]

    @classmethod
    def read(cls, font: pikepdf.Object) -> "PdfFont":
        table = font.ToUnicode.read_bytes().partition(b"endcodespacerange")[2].decode()
        pairs = re.findall("<([0-9a-f]{4})> <([0-9a-f]*)>", table)
        characters = {bytes.fromhex(g): bytes.fromhex(c).decode("utf-16-be") for g, c in pairs}
        runs = list(font.DescendantFonts[0].W.as_list())
        advances = {
            int(first) + n: int(width)
            for first, widths in zip(runs[::2], runs[1::2], strict=True)
            for n, width in enumerate(widths.as_list())
        }
        single = {text: glyph for glyph, text in characters.items() if len(text) == 1}
        widths = {text: advances[int.from_bytes(glyph)] for text, glyph in single.items()}
        return cls({ord(text): glyph.hex() for text, glyph in single.items()}, widths, characters)


@dataclass(frozen=True)
class Slot:
    name: str
    font: PdfFont
    size: float
    left: float
    right: float
    right_aligned: bool
    operators: bytes  # with a gap for x and one for the glyphs

    def width_of(self, text: str) -> float:
        return sum(map(self.font.widths.__getitem__, text)) * self.size / 1000

    def draw(self, text: str) -> bytes | None:
        try:
            width = self.width_of(text)
        except KeyError:
            return None
        if width > self.right - self.left - 1:  # So close to the edge, layout might wrap.
            return None
        x = self.right - width if self.right_aligned else self.left
        return self.operators % (x, text.translate(self.font.glyphs).encode()) if text else b"\n"


Stencil = list[bytes | Slot]


def fill(stencil: Stencil, values: Mapping[str, str]) -> list[bytes] | None:
    pieces = []
    for part in stencil:
        piece = part if isinstance(part, bytes) else part.draw(values[part.name])
        if piece is None:
            return None
        pieces.append(piece)
    return pieces


def cut(
    pdf: pikepdf.Pdf, marks: Mapping[str, str], boxes: Mapping[str, tuple[float, ...]]
) -> dict[int, Stencil]:
    """Take the placeholders out of `pdf`. Returns a stencil for each page that has slots.

    `marks` has each slot's placeholder, `boxes` the edges of the slots that the template printed.
    """
    fonts = {name: PdfFont.read(font) for name, font in pdf.pages[0].Resources.Font.items()}
    stencils = {}
    for index, page in enumerate(pdf.pages):
        stencil = _stencil(page, fonts, {mark: name for name, mark in marks.items()}, boxes)
        if any(isinstance(part, Slot) for part in stencil):
            stencils[index] = stencil
        page.obj.Contents = pdf.make_stream(
            b"" if index in stencils else b"".join(fill(stencil, {}) or [])
        )
    _require_each_once(stencils.values(), [name for name in marks if f"slot-{name}" in boxes])
    if any(MARK in text for text in _strings(pdf)):  # A heading's text is also a bookmark.
        raise Unfillable
    return stencils


def _strings(pdf: pikepdf.Pdf) -> Iterator[str]:
    holders = (each for each in pdf.objects if isinstance(each, pikepdf.Dictionary))
    values = (value for holder in holders for _key, value in holder.items())
    return (str(value) for value in values if isinstance(value, pikepdf.String))


def _stencil(
    page: pikepdf.Page,
    fonts: Mapping[str, PdfFont],
    names: Mapping[str, str],
    boxes: Mapping[str, tuple[float, ...]],
) -> Stencil:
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
        if in_alphabet := in_alphabet or text.startswith(GLYPHS):
            del kept[-1]
        elif MARK in text:
            if f"slot-{names.get(text)}" not in boxes:
                raise Unfillable
            slot = _slot(names[text], text, font, kept[-3:], boxes)
            stencil += [pikepdf.unparse_content_stream(kept[:-3]), slot]
            kept = []
    return [*stencil, pikepdf.unparse_content_stream(kept)]


def _text(show: Any, font: PdfFont) -> str:
    glyphs = b"".join(bytes(item) for item in show.operands[0] if isinstance(item, pikepdf.String))
    return "".join(font.characters.get(glyphs[n : n + 2], "") for n in range(0, len(glyphs), 2))


def _slot(
    name: str, text: str, font: PdfFont, drawn: list[Any], boxes: Mapping[str, tuple[float, ...]]
) -> Slot:
    matrix, face, show = drawn
    moves = (abs(item) for item in show.operands[0] if not isinstance(item, pikepdf.String))
    if [str(each.operator) for each in drawn] != ["Tm", "Tf", "TJ"] or max(moves, default=0) > 1:
        raise Unfillable
    *turn, x, y = (f"{number}".encode() for number in matrix.operands)
    operators = b"\n%b %%.3f %b Tm %b [<%%b>] TJ\n" % (
        b" ".join(turn),
        y,
        pikepdf.unparse_content_stream([face]),
    )
    left, _top, right, _bottom = boxes[f"slot-{name}"]
    slot = Slot(
        name,
        font,
        float(face.operands[1]),
        left,
        right,
        abs(float(x) - left) > _TOLERANCE,
        operators,
    )
    if slot.right_aligned and abs(float(x) + slot.width_of(text) - right) > 10 * _TOLERANCE:
        raise Unfillable  # centred, or indented
    return slot


def _require_each_once(stencils: Collection[Stencil], names: list[str]) -> None:
    found = [part.name for stencil in stencils for part in stencil if isinstance(part, Slot)]
    if sorted(found) != sorted(names):
        raise Unfillable
