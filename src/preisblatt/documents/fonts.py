"""The packaged typeface. The machine's own fonts are never used, so output is the same anywhere."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from unicodedata import name as unicode_name

import font_source_sans_pro
from fontTools.ttLib import TTFont

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text

_FOLDER = Path(font_source_sans_pro.font_directory)


@dataclass(frozen=True)
class Face:
    file: str
    weight: int
    style: str = "normal"
    family: str = "Preisblatt"

    @property
    def content(self) -> bytes:
        return (_FOLDER / f"SourceSansPro-{self.file}.ttf").read_bytes()


UPRIGHT = (Face("Regular", 400), Face("Semibold", 600))
# The italics have no Greek, so the upright face stands behind them under a second name.
ITALIC = (
    Face("It", 400, "italic"),
    Face("SemiboldIt", 600, "italic"),
    Face("Regular", 400, family="Preisblatt Upright"),
)


def faces_for(html: str) -> tuple[Face, ...]:
    return UPRIGHT + ITALIC if "<em>" in html else UPRIGHT


@cache
def _characters() -> frozenset[str]:
    cmap = TTFont(io.BytesIO(UPRIGHT[0].content), lazy=True).getBestCmap()
    return frozenset([*map(chr, cmap), "\n", "\t"])


def missing_glyphs(texts: Iterable[Text]) -> Iterator[Finding]:
    for text in texts:
        for character in sorted(set(text) - _characters()):
            message = _(
                "The font cannot print '{character}' (U+{code:04X} {name}). Replace it.",
                character=character,
                code=ord(character),
                name=unicode_name(character, "?"),
            )
            yield error("missing-glyph", text.place_of(character), message)


@cache
def web_font(face: Face, characters: frozenset[str]) -> bytes:
    """The face cut down to `characters`, as WOFF."""
    from fontTools import subset

    font = TTFont(io.BytesIO(face.content), recalcTimestamp=False, recalcBBoxes=False)
    options = subset.Options(layout_features=["kern"], hinting=False, name_IDs=[0, 13, 14])
    options.drop_tables += ["GSUB", "BASE"]
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=map(ord, characters))
    cutter.subset(font)
    font.flavor = "woff"
    font.save(buffer := io.BytesIO())
    return buffer.getvalue()
