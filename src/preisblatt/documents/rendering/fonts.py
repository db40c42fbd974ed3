"""The packaged typeface, and a supplier's own. The machine's fonts are never used."""

import io
import logging
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from pathlib import Path
from unicodedata import name as unicode_name

import font_source_sans_pro
import uharfbuzz
from fontTools.ttLib import TTFont

from preisblatt.findings import Finding, Place, error, fault
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text

# Bits of OS/2 fsType.
_NO_EMBEDDING = 0x2
_NO_SUBSETTING = 0x100
_BITMAPS_ONLY = 0x200

_LICENCE_NAMES = {13, 14}  # entries of the font's name table

logging.getLogger("fontTools").addHandler(logging.NullHandler())  # It reports oddities in a font.


@dataclass(frozen=True)
class Face:
    """One font file: a weight and style of a family."""

    family: str
    weight: int
    style: str
    content: bytes = field(repr=False)

    @cached_property
    def widths(self) -> dict[str, float]:
        """Each character's advance, as a multiple of the font size."""
        face = uharfbuzz.Face(self.content)
        font = uharfbuzz.Font(face)
        glyphs = {chr(code): font.get_nominal_glyph(code) for code in face.unicodes}
        return {
            text: font.get_glyph_h_advance(glyph) / face.upem
            for text, glyph in glyphs.items()
            if glyph
        }


@cache
def _packaged(file: str, weight: int, style: str = "normal", family: str = "Preisblatt") -> Face:
    path = Path(font_source_sans_pro.font_directory, f"SourceSansPro-{file}.ttf")
    return Face(family, weight, style, path.read_bytes())


@dataclass(frozen=True)
class Typeface:
    """The faces that a document is set in.

    The packaged faces stand behind the supplier's own, for what those lack.
    """

    own: tuple[Face, ...] = ()

    def faces(self, italic: bool = False) -> tuple[Face, ...]:
        """The faces to declare, the supplier's own first. `italic` adds those for emphasis."""
        upright = (*self.own, _packaged("Regular", 400), _packaged("Semibold", 600))
        if not italic:
            return upright
        # The italics have no Greek, so the upright face stands behind them under a second name.
        behind = _packaged("Regular", 400, family="Preisblatt Upright")
        return (
            *upright,
            _packaged("It", 400, "italic"),
            _packaged("SemiboldIt", 600, "italic"),
            behind,
        )

    @cached_property
    def widths(self) -> dict[str, float]:
        """Each character's advance in regular text, as a multiple of the font size."""
        packaged = _packaged("Regular", 400).widths
        if not self.own:
            return packaged
        return packaged | self.own[0].widths

    def missing_glyphs(self, texts: Iterable[Text]) -> Iterator[Finding]:
        """An error for each character of `texts` that no face can print."""
        for text in texts:
            for character in sorted(set(text).difference(self.widths, "\n\t")):
                message = _(
                    "font-lacks-character",
                    character=character,
                    code=ord(character),
                    name=unicode_name(character, "?"),
                )
                yield error("missing-glyph", text.place_of(character), message)


def own_face(content: bytes, weight: int, place: Place) -> Face:
    """A supplier's font file as a face, if it is sound and may be embedded."""
    face = Face("Preisblatt Own", weight, "normal", content)
    try:
        font = TTFont(io.BytesIO(content), lazy=False)
        usable = not font.flavor and "fvar" not in font and "a" in face.widths
        licence = font["OS/2"].fsType
    except Exception:  # fontTools raises whatever a damaged table leads to.
        usable = False
    if not usable:
        raise fault("bad-font", place, _("font-unusable"))
    if licence & (_NO_EMBEDDING | _NO_SUBSETTING | _BITMAPS_ONLY):
        raise fault("bad-font", place, _("font-forbids-embedding"))
    return face


@lru_cache(maxsize=32)
def web_font(face: Face, characters: frozenset[str]) -> bytes:
    """The face cut down to `characters`, as WOFF."""
    # fontTools can do the same, but takes a tenth of a whole build for it.
    wanted = uharfbuzz.SubsetInput()
    wanted.unicode_set.update(set(map(ord, characters)))
    wanted.flags = uharfbuzz.SubsetFlags.NO_HINTING
    wanted.drop_table_tag_set.add(int.from_bytes(b"GSUB"))
    wanted.name_id_set.update(_LICENCE_NAMES)
    subset = uharfbuzz.subset(uharfbuzz.Face(face.content), wanted)
    font = TTFont(
        io.BytesIO(subset.blob.data), recalcTimestamp=False, recalcBBoxes=False, lazy=True
    )
    font.flavor = "woff"
    buffer = io.BytesIO()
    font.save(buffer)
    return buffer.getvalue()
