"""The supplier's logo, in a form that PDF/A allows and that needs no other file.

A browser gets an SVG as it is. In a PDF it stays a drawing only if it is made of plain shapes, and
WeasyPrint draws it as resvg does; else resvg's pixels take its place.
"""

import base64
import re
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from preisblatt.documents.rendering.drawings import Drawing
from preisblatt.documents.rendering.pictures import Asset, opened, plain_picture
from preisblatt.documents.rendering.svg_colours import rewrite_colours
from preisblatt.findings import Place, fault
from preisblatt.i18n import _

SVG = "{http://www.w3.org/2000/svg}"

_WIDTH, _HEIGHT = 2000, 400  # pixels at most; over 700 dpi in any of our letterheads
_MOST_LEVELS = 200
_MOST_LEVELS_IN_PDF = 10  # PDF/A limits how deeply graphics are nested.
# What WeasyPrint makes of these is against PDF/A, or does not show in every viewer.
_NOT_PLAIN = ("image", "linearGradient", "radialGradient", "pattern", "mask", "filter", "marker")
_DATA_URL = re.compile(r"data:[^,]*;base64,(.*)", re.DOTALL)  # Its type is often named wrongly.

ElementTree.register_namespace("", SVG.strip("{}"))
ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")


class Logo(NamedTuple):
    """A logo for each medium."""

    on_screen: Asset
    in_print: Asset


@lru_cache(8)
def read_logo(content: bytes, place: Place) -> Logo:
    """An SVG, PNG or JPEG file as a logo, if it stands alone and holds no script."""
    if content.startswith((b"\x89PNG", b"\xff\xd8")):
        picture = plain_picture(content, place)
        return Logo(picture, picture)
    root = _parsed(content, place)
    as_written = ElementTree.tostring(root)
    _drop_what_is_not_drawn(root)
    _require_standing_alone(root, place)
    rewrite_colours(root, place)
    _rewrite_pictures(root, place)
    cleaned = ElementTree.tostring(root)
    svg = Asset(content if cleaned == as_written else cleaned, "image/svg+xml")
    pixels = _as_pixels(cleaned.decode(), place)
    if _is_plain(root):
        return Logo(svg, Drawing(svg.content, svg.media_type, pixels))
    if not opened(pixels.content, place).getbbox():  # resvg leaves out what it cannot draw.
        raise fault("bad-logo", place, _("logo-blank"))
    return Logo(svg, pixels)


def _parsed(content: bytes, place: Place) -> ElementTree.Element:
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag != f"{SVG}svg":
        raise fault("bad-logo", place, _("logo-of-unknown-kind"))
    if _levels(root) > _MOST_LEVELS:
        raise fault("bad-logo", place, _("logo-damaged"))
    return root


def _levels(root: ElementTree.Element) -> int:
    count, level = 0, [root]
    while level := [child for element in level for child in element]:
        count += 1
    return count


def _is_plain(root: ElementTree.Element) -> bool:
    tags = [element.tag.removeprefix(SVG) for element in root.iter()]
    # What a `use` refers to is nested inside it.
    levels = _levels(root) * (2 if "use" in tags else 1)
    return levels <= _MOST_LEVELS_IN_PDF and set(tags).isdisjoint(_NOT_PLAIN)


def _drop_what_is_not_drawn(parent: ElementTree.Element) -> None:
    """Remove a drawing program's own data, as a browser passes it over."""
    kept = [child for child in parent if _is_drawn(child)]
    if parent.tag == f"{SVG}switch" and not any("systemLanguage" in child.attrib for child in kept):
        drawn = [child for child in kept if child.tag not in (f"{SVG}title", f"{SVG}desc")]
        parent.tag, kept = f"{SVG}g", drawn[:1]
    parent[:] = kept
    for child in kept:
        _drop_what_is_not_drawn(child)


def _is_drawn(element: ElementTree.Element) -> bool:
    is_svg = element.tag.startswith(SVG) and element.tag != f"{SVG}metadata"
    return is_svg and "requiredExtensions" not in element.attrib


def _require_standing_alone(root: ElementTree.Element, place: Place) -> None:
    texts = (*root.iter(f"{SVG}text"), *root.iter(f"{SVG}flowRoot"))
    if any("".join(text.itertext()).strip() for text in texts):
        raise fault("bad-logo", place, _("logo-has-live-text"))
    if any(map(_can_run, root.iter())):
        raise fault("bad-logo", place, _("logo-has-script"))
    if any(map(_reaches_out, root.iter())):
        raise fault("bad-logo", place, _("logo-refers-elsewhere"))


def _can_run(element: ElementTree.Element) -> bool:
    """Whether an SVG element could run code. On a website, the logo can be opened as a page."""
    active = ("script", "foreignObject", "set", "animate", "iframe")
    _namespace, _brace, tag = element.tag.rpartition("}")
    has_event_handler = any(name.startswith("on") for name in element.attrib)
    return tag in active or has_event_handler


def _reaches_out(element: ElementTree.Element) -> bool:
    """Whether an SVG element refers to another file or address."""
    links = [value for key, value in element.items() if key.endswith("href")]
    if element.tag in (f"{SVG}image", f"{SVG}feImage"):
        if not all(map(_DATA_URL.match, links)):  # resvg would take "#a" for a file's name.
            return True
        links = []
    styles = " ".join([element.text or "", *element.attrib.values()])
    links += re.findall(r"url\(\s*['\"]?([^)]*)", styles)
    return "@import" in styles or not all(link.startswith("#") for link in links)


def _rewrite_pictures(root: ElementTree.Element, place: Place) -> None:
    for element in root.iter():
        for key, value in element.items():
            if key.endswith("href") and (found := _DATA_URL.match(value)):
                element.set(key, _plain_data_url(found[1], place))


def _as_pixels(svg: str, place: Place) -> Asset:
    import resvg_py

    try:
        png = resvg_py.svg_to_bytes(
            svg, skip_system_fonts=True, dpi=96, width=_WIDTH, height=_HEIGHT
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
    return plain_picture(content, place).data_url
