"""Whether the branding's files are there, its logo prints well, and its colour can be read."""

import math
from collections.abc import Iterator
from functools import lru_cache

from preisblatt.findings import Finding, Findings, Place, PreisblattError, warning
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.loader import LoadedTariff

_LEAST_CONTRAST = 4.5
_MOST_EXAMPLES, _EXAMPLE_LENGTH = 3, 60  # of the CSS that a warning quotes


def check(tariff: LoadedTariff) -> Iterator[Finding]:
    """The findings on an unreadable logo or font, on a logo's styles, and on a pale colour."""
    branding = tariff.terms.branding
    fonts = (branding.font.regular, branding.font.bold) if branding.font else ()
    if branding.logo:
        yield from picture(tariff.inputs, branding.logo)
    findings = Findings()
    for name in filter(None, fonts):
        with findings.collect():
            tariff.inputs.read(name)
    yield from findings
    if _contrast_on_white(branding.color) < _LEAST_CONTRAST:
        message = _("colour-too-pale", color=branding.color)
        yield warning("pale-color", branding.at("color"), message, rule="WCAG 2.2, 1.4.3")


def picture(inputs: InputFiles, name: Text) -> Iterator[Finding]:
    """The findings on the logo's file, or on that of any other picture."""
    try:
        _file, content = inputs.read(name)
    except PreisblattError as problem:
        yield from problem.findings
        return
    if css := _styles_not_printed(content, name.place):
        yield warning("bad-logo", name.place, _("logo-style-not-printed", css=css))


@lru_cache(8)
def _styles_not_printed(logo: bytes, place: Place) -> str:
    """Examples of an SVG's CSS that a PDF will not show."""
    # Their libraries are loaded only for a tariff with a logo.
    from preisblatt.reading.svg.styles import inline_styles
    from preisblatt.reading.svg.tree import clean, parsed_svg

    try:
        root = parsed_svg(logo, place)
        clean(root, place)
        not_shown = inline_styles(root, place)
    except PreisblattError:  # It is no SVG, or has a fault that stops documents but not prices.
        return ""
    return "; ".join(css[:_EXAMPLE_LENGTH] for css in not_shown[:_MOST_EXAMPLES])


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
