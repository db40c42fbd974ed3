"""The supplier's logo or another picture, in a form that PDF/A allows and that stands alone.

A browser gets an SVG as it is. For a PDF its style sheets are worked out first. It then stays a
drawing only if it is made of plain shapes, and WeasyPrint draws it as resvg does; else resvg's
pixels take its place.
"""

import base64
import re
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from preisblatt.documents.rendering.drawings import Drawing
from preisblatt.documents.rendering.pictures import Asset, opened, plain_picture, upright_picture
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.svg.styles import inline_styles
from preisblatt.reading.svg.tree import DATA_URL, SVG, clean, levels_of, parsed_svg

# Pixels at most. That is over 700 dpi in any of our letterheads, and 300 dpi across a page.
_WIDTH, LOGO_HEIGHT, PICTURE_HEIGHT = 2000, 400, 1500
_LENGTH = re.compile(r"([\d.]+)(px|pt|mm|cm|in|)")
_MOST_LEVELS_IN_PDF = 10  # PDF/A limits how deeply graphics are nested.
# What WeasyPrint makes of these is against PDF/A, or does not show in every viewer.
_NOT_PLAIN = ("image", "linearGradient", "radialGradient", "pattern", "mask", "filter", "marker")


class Logo(NamedTuple):
    """A logo for each medium."""

    on_screen: Asset
    in_print: Asset
    width: str = ""  # of an SVG, for CSS. The pixels that may take its place do not tell it.


@lru_cache(32)
def read_logo(content: bytes, place: Place, height: int = LOGO_HEIGHT) -> Logo:
    """An SVG, PNG or JPEG file as a logo, if it stands alone and holds no script."""
    if content.startswith((b"\x89PNG", b"\xff\xd8")):
        picture = plain_picture(content, place)
        return Logo(picture, picture)
    root = parsed_svg(content, place)
    as_written = _written(root)
    clean(root, place)
    _rewrite_pictures(root, place)
    cleaned = _written(root)
    inline_styles(root, place)  # `checks/branding.py` warns of what this leaves out.
    styled = _written(root)
    on_screen, in_print = (
        Asset(content if svg == as_written else svg, "image/svg+xml") for svg in (cleaned, styled)
    )
    pixels = _as_pixels(styled.decode(), place, height)
    length = _LENGTH.fullmatch(root.get("width", ""))
    width = length[1] + (length[2] or "px") if length else "100%"
    if _is_plain(root):
        return Logo(on_screen, Drawing(in_print.content, in_print.media_type, pixels), width)
    if not opened(pixels.content, place).getbbox():  # resvg leaves out what it cannot draw.
        raise fault("bad-logo", place, _("logo-blank"))
    return Logo(on_screen, pixels, width)


def _written(root: ElementTree.Element) -> bytes:
    # The prefixes are the whole process's, and importing WeasyPrint takes the empty one away.
    ElementTree.register_namespace("", SVG.strip("{}"))
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    return ElementTree.tostring(root)


def _is_plain(root: ElementTree.Element) -> bool:
    tags = [element.tag.removeprefix(SVG) for element in root.iter()]
    # What a `use` refers to is nested inside it.
    levels = levels_of(root) * (2 if "use" in tags else 1)
    return levels <= _MOST_LEVELS_IN_PDF and set(tags).isdisjoint(_NOT_PLAIN)


def _rewrite_pictures(root: ElementTree.Element, place: Place) -> None:
    for element in root.iter():
        for key, value in element.items():
            if key.endswith("href") and (found := DATA_URL.match(value)):
                element.set(key, _plain_data_url(found[1], place))


def _as_pixels(svg: str, place: Place, height: int) -> Asset:
    import resvg_py

    try:
        png = resvg_py.svg_to_bytes(
            svg, skip_system_fonts=True, dpi=96, width=_WIDTH, height=height
        )
    except ValueError as problem:
        raise fault("bad-logo", place, _("logo-not-drawn", cause=problem)) from None
    return Asset(png, "image/png")


def _plain_data_url(encoded: str, place: Place) -> str:
    """An embedded picture in a form that resvg reads. It would leave out any other in silence."""
    try:
        content = base64.b64decode(unquote(encoded) + "==")
    except ValueError:
        content = b""
    return upright_picture(content, place).data_url
