"""An SVG file as a tree, without what a logo does not need or may not have."""

import re
from xml.etree import ElementTree

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.svg.colours import rewrite_colours

SVG = "{http://www.w3.org/2000/svg}"
DATA_URL = re.compile(r"data:[^,]*;base64,(.*)", re.DOTALL)  # Its type is often named wrongly.

_MOST_LEVELS = 200
_COUNTS_SIBLINGS = re.compile(r"-child|\+")  # in a selector


def parsed_svg(content: bytes, place: Place) -> ElementTree.Element:
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag != f"{SVG}svg":
        raise fault("bad-logo", place, _("logo-of-unknown-kind"))
    if levels_of(root) > _MOST_LEVELS:
        raise fault("bad-logo", place, _("logo-damaged"))
    return root


def levels_of(root: ElementTree.Element) -> int:
    count, level = 0, [root]
    while level := [child for element in level for child in element]:
        count += 1
    return count


def clean(root: ElementTree.Element, place: Place) -> None:
    """Leave only what is drawn. Raises for what no document can take."""
    sheets = "".join(sheet.text or "" for sheet in root.iter(f"{SVG}style"))
    _drop_what_is_not_drawn(root, leave_gaps=bool(_COUNTS_SIBLINGS.search(sheets)))
    _require_standing_alone(root, place)
    rewrite_colours(root, place)


def _drop_what_is_not_drawn(parent: ElementTree.Element, leave_gaps: bool) -> None:
    """Remove a drawing program's own data, as a browser passes it over.

    A gap is an empty element in its place, so that `:nth-child` still counts the same.
    """
    kept = [child for child in parent if _is_drawn(child)]
    if parent.tag == f"{SVG}switch" and not any("systemLanguage" in child.attrib for child in kept):
        drawn = [child for child in kept if child.tag not in (f"{SVG}title", f"{SVG}desc")]
        parent.tag, kept = f"{SVG}g", drawn[:1]
    elif leave_gaps:
        gap = f"{SVG}metadata"
        kept = [child if _is_drawn(child) else ElementTree.Element(gap) for child in parent]
    parent[:] = kept
    for child in kept:
        _drop_what_is_not_drawn(child, leave_gaps)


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
        if not all(map(DATA_URL.match, links)):  # resvg would take "#a" for a file's name.
            return True
        links = []
    styles = " ".join([element.text or "", *element.attrib.values()])
    links += re.findall(r"url\(\s*['\"]?([^)]*)", styles)
    return "@import" in styles or not all(link.startswith("#") for link in links)
