"""Pixel pictures in the few forms that PDF/A, WeasyPrint and every browser take alike."""

import base64
import io
import struct
import warnings
from dataclasses import dataclass
from typing import TYPE_CHECKING

from preisblatt.findings import Place, fault
from preisblatt.i18n import _

if TYPE_CHECKING:
    from PIL.Image import Image

_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")
_PLAIN_MODES = ("1", "L", "LA", "P", "RGB", "RGBA")
_ORIENTATION = 0x0112  # its tag in EXIF


@dataclass(frozen=True)
class Asset:
    """A file that a document loads or carries, such as a logo or a font."""

    content: bytes
    media_type: str

    @property
    def data_url(self) -> str:
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


def plain_picture(content: bytes, place: Place) -> Asset:
    """A PNG or JPEG as it is, or as an upright PNG of 8 bits in grey or RGB."""
    image = opened(content, place)
    if image.mode in _PLAIN_MODES and image.format in ("PNG", "JPEG", "MPO"):
        return Asset(content, "image/png" if image.format == "PNG" else "image/jpeg")
    return _as_png(image)


def upright_picture(content: bytes, place: Place) -> Asset:
    """A plain picture that needs no turning. Unlike browsers and WeasyPrint, resvg turns none."""
    image = opened(content, place)
    return _as_png(image) if _is_turned(image) else plain_picture(content, place)


def opened(content: bytes, place: Place) -> "Image":
    from PIL import Image

    too_large = (Image.DecompressionBombError, Image.DecompressionBombWarning)
    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            image = Image.open(io.BytesIO(content), formats=_FORMATS)
            image.load()
    except (OSError, ValueError, SyntaxError, *too_large):
        raise fault("bad-logo", place, _("logo-damaged")) from None
    return image


def _is_turned(image: "Image") -> bool:
    """Whether a browser turns or mirrors it by its EXIF data. Chromium ignores a WebP's."""
    try:
        return image.format != "WEBP" and image.getexif().get(_ORIENTATION) in range(2, 9)
    except (SyntaxError, ValueError, struct.error):  # A browser passes over damaged data.
        return False


def _as_png(image: "Image") -> Asset:
    from PIL import ImageOps

    if _is_turned(image):
        ImageOps.exif_transpose(image, in_place=True)
    buffer = io.BytesIO()
    _in_plain_mode(image).save(buffer, "PNG", icc_profile=None)
    return Asset(buffer.getvalue(), "image/png")


def _in_plain_mode(image: "Image") -> "Image":
    if image.mode == "CMYK":  # Print shops hand it out, and PDF/A forbids it beside sRGB.
        return _from_cmyk(image)
    if image.mode.startswith("I"):
        return _from_16_bits(image)
    return image.convert("RGBA")


def _from_cmyk(image: "Image") -> "Image":
    """By the picture's own profile where it has one; without, the colours are a rough guess."""
    from PIL import ImageCms

    try:
        profile = io.BytesIO(image.info["icc_profile"])
        srgb = ImageCms.createProfile("sRGB")
        converted = ImageCms.profileToProfile(image, profile, srgb, outputMode="RGB")
    except (KeyError, ImageCms.PyCMSError):
        converted = None
    return converted or image.convert("RGB")


def _from_16_bits(image: "Image") -> "Image":
    """Pillow's own conversion would cut off at 255, and leave nearly all white."""
    wide = image.convert("I")
    grey = wide.point([level >> 8 for level in range(65536)], "L")
    if (clear := image.info.get("transparency")) is not None:
        grey.putalpha(wide.point([0 if level == clear else 255 for level in range(65536)], "L"))
    grey.info.pop("transparency", None)
    return grey
