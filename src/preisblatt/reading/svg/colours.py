"""An SVG's colours in the notations that resvg reads. It would paint any other black."""

import re
from xml.etree.ElementTree import Element

from preisblatt.findings import Place, fault
from preisblatt.i18n import _

COLOUR_PROPERTIES = ("fill", "stroke", "color", "stop-color", "flood-color")

# Figma repeats a colour in a wider gamut, and Inkscape adds a printer's.
_REPEATED = re.compile(r"(([\w-]+)\s*:[^;{}]*);\s*\2\s*:\s*color\([^()]*\)")
_FOR_A_PRINTER = re.compile(r"(#\w+)\s+(?:icc-color|device-cmyk)\([^()]*\)")
_WITHOUT_COMMAS = re.compile(r"(?i)\b(?:rgba?|hsla?|hwb)\([^,()]*\)")
_UNKNOWN = re.compile(r"(?i)\b(?:var|color(?:-mix)?|(?:ok)?l(?:ab|ch)|device-cmyk|light-dark)\(")


def rewrite_colours(root: Element, place: Place) -> None:
    for element in root.iter():
        if element.tag.endswith("}style") and element.text:
            element.text = _rewritten(element.text, place)
        for name in ("style", *COLOUR_PROPERTIES):
            if value := element.get(name):
                element.set(name, _rewritten(value, place))


def _rewritten(css: str, place: Place) -> str:
    css = _FOR_A_PRINTER.sub(r"\1", _REPEATED.sub(r"\1", css))
    if unknown := _UNKNOWN.search(css):
        raise fault("bad-logo", place, _("logo-colour-notation", notation=unknown[0]))
    return _WITHOUT_COMMAS.sub(lambda found: plain_colour(found[0]) or found[0], css)


def plain_colour(text: str) -> str | None:
    """A colour as resvg reads it; None for what is no colour."""
    from tinycss2.color4 import parse_color

    if not (colour := parse_color(text)):
        return None
    if isinstance(colour, str):
        return "currentColor"  # resvg knows only this spelling.
    if text.startswith("#"):
        return text
    red, green, blue = (round(255 * (channel or 0)) for channel in colour.to("srgb").coordinates)
    return f"rgba({red},{green},{blue},{colour.alpha})"
