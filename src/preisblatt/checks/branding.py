"""Whether the branding's files are there, and its colour can be read."""

import math
from collections.abc import Iterator

from preisblatt.findings import Finding, PreisblattError, warning
from preisblatt.i18n import _
from preisblatt.tariff.loading.loader import LoadedTariff

_LEAST_CONTRAST = 4.5


def check(tariff: LoadedTariff) -> Iterator[Finding]:
    """The findings on an unreadable logo or font, and on a pale colour."""
    branding = tariff.terms.branding
    fonts = (branding.font.regular, branding.font.bold) if branding.font else ()
    for name in filter(None, (branding.logo, *fonts)):
        try:
            tariff.inputs.read(name)
        except PreisblattError as problem:
            yield from problem.findings
    if _contrast_on_white(branding.color) < _LEAST_CONTRAST:
        message = _("colour-too-pale", color=branding.color)
        yield warning("pale-color", branding.at("color"), message, rule="WCAG 2.2, 1.4.3")


def _contrast_on_white(color: str) -> float:
    """The contrast ratio of a colour such as "#17527a", as WCAG defines it."""
    red, green, blue = (_linear(value / 255) for value in bytes.fromhex(color[1:]))
    luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    return 1.05 / (luminance + 0.05)


def _linear(channel: float) -> float:
    """An sRGB channel without its gamma."""
    if channel <= 0.04045:
        return channel / 12.92
    return math.pow((channel + 0.055) / 1.055, 2.4)
