"""The supplier's logo, in a form that PDF/A allows and that needs no other file."""

import io
import re
import warnings
from dataclasses import dataclass
from xml.etree import ElementTree

from preisblatt.findings import Place, fault
from preisblatt.i18n import _

_SVG = "{http://www.w3.org/2000/svg}"


@dataclass(frozen=True)
class Asset:
    """A file that a document loads or carries, such as a logo or a font."""

    content: bytes
    media_type: str


def read_logo(content: bytes, place: Place) -> Asset:
    """An SVG, PNG or JPEG file as a logo, if it stands alone and holds no script."""
    if content.startswith((b"\x89PNG", b"\xff\xd8")):
        return _picture(content, place)
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag != f"{_SVG}svg":
        raise fault("bad-logo", place, _("The logo must be an SVG, PNG or JPEG file."))
    if root.find(f".//{_SVG}text") is not None:
        message = _(
            "The logo has live text, which needs the machine's fonts. Convert the text to paths, "
            "or use a PNG."
        )
        raise fault("bad-logo", place, message)
    if any(map(_can_run, root.iter())):
        raise fault("bad-logo", place, _("The logo holds a script. Export it again, or use a PNG."))
    if any(map(_reaches_out, root.iter())):
        message = _(
            "The logo refers to another file or address. Embed that part in it, or use a PNG."
        )
        raise fault("bad-logo", place, message)
    return Asset(content, "image/svg+xml")


def _can_run(element: ElementTree.Element) -> bool:
    """Whether an SVG element could run code. On a website, the logo can be opened as a page."""
    active = ("script", "foreignObject", "set", "animate", "iframe")
    _namespace, _brace, tag = element.tag.rpartition("}")
    has_event_handler = any(name.startswith("on") for name in element.attrib)
    return tag in active or has_event_handler


def _reaches_out(element: ElementTree.Element) -> bool:
    """Whether an SVG element refers to another file or address."""
    links = [value for key, value in element.items() if key.endswith("href")]
    styles = " ".join([element.text or "", *element.attrib.values()])
    links += re.findall(r"url\(\s*['\"]?([^)]*)", styles)
    inside = ("#", "data:image/png", "data:image/jpeg")
    return "@import" in styles or not all(link.startswith(inside) for link in links)


def _picture(content: bytes, place: Place) -> Asset:
    from PIL import Image

    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            image = Image.open(io.BytesIO(content))
            image.load()
    except (
        OSError,
        ValueError,
        SyntaxError,
        Image.DecompressionBombError,
        Image.DecompressionBombWarning,
    ):
        raise fault("bad-logo", place, _("The logo is damaged or too large.")) from None
    if image.mode != "CMYK":
        return Asset(content, Image.MIME[image.format or "PNG"])
    # Print shops hand out CMYK, which PDF/A forbids in a file meant for sRGB.
    buffer = io.BytesIO()
    image.convert("RGB").save(buffer, "PNG", icc_profile=None)
    return Asset(buffer.getvalue(), "image/png")
