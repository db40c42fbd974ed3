"""Which SVG files WeasyPrint draws as a browser does: filled and stroked shapes, and no more.

The lists name what is known to work, so that whatever else a drawing program writes is safe too.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

SVG = "{http://www.w3.org/2000/svg}"

_ELEMENTS = {"g", "path", "rect", "circle", "ellipse", "line", "polyline", "polygon"}
_ELEMENTS |= {"defs", "style", "title", "desc"}
_DRAWING = (
    "fill fill-rule fill-opacity opacity stroke stroke-width stroke-opacity stroke-linecap "
    "stroke-linejoin stroke-miterlimit"
)
_GEOMETRY = "d points x y x1 y1 x2 y2 cx cy r rx ry width height transform viewBox"
# These change nothing in a shape. Drawing programs leave them behind.
_WITHOUT_EFFECT = (
    "id class type version baseProfile role clip-rule enable-background isolation shape-rendering "
    "text-rendering image-rendering color-rendering font-family font-size font-weight font-style "
    "font-variant font-stretch line-height letter-spacing word-spacing stroke-dashoffset"
)
_STYLES = {*_DRAWING.split(), *_WITHOUT_EFFECT.split()}
_ATTRIBUTES = {*_STYLES, *_GEOMETRY.split(), "style"}
_DEFAULTS = {
    ("display", "inline"),
    ("stroke-dasharray", "none"),
    ("preserveAspectRatio", "xMidYMid meet"),
    ("overflow", "visible"),
}
_FUNCTIONS = {"rgb", "matrix", "translate", "scale", "rotate"}
_CLASS_RULE = re.compile(r"\s*\.[\w-]+(?:\s*,\s*\.[\w-]+)*\s*\{([^{}]*)\}\s*")


def is_plain(root: Element) -> bool:
    inner = (each for each in root.iter() if each is not root)
    if "transform" in root.attrib or any(each.tag[len(SVG) :] not in _ELEMENTS for each in inner):
        return False
    return all(_has_plain_attributes(each) and _has_plain_rules(each) for each in root.iter())


def _has_plain_attributes(element: Element) -> bool:
    own = [pair for pair in element.items() if not pair[0].startswith(("{", "data-", "aria-"))]
    attributes = (_is_known(name, value, _ATTRIBUTES) for name, value in own if name != "style")
    return all(attributes) and all(_known_styles(element.get("style", "")))


def _has_plain_rules(element: Element) -> bool:
    """A style sheet may have rules for classes, as Illustrator and CorelDRAW write them."""
    css = (element.text or "").strip() if element.tag == f"{SVG}style" else ""
    position = 0
    while rule := _CLASS_RULE.match(css, position):
        if not all(_known_styles(rule[1])):
            return False
        position = rule.end()
    return position == len(css)


def _known_styles(declarations: str) -> Iterator[bool]:
    for declaration in filter(str.strip, declarations.split(";")):
        name, _colon, value = declaration.partition(":")
        yield _is_known(name.strip(), value.strip(), _STYLES)


def _is_known(name: str, value: str, known: set[str]) -> bool:
    if (name, value) in _DEFAULTS or name == "id" or name.startswith("-inkscape"):
        return True
    functions = {each.strip() for each in re.findall(r"\b([a-zA-Z-]+\s*)\(", value)}
    is_indirect = re.search("(?i)currentcolor|inherit|context-|!important", value)
    return name in known and functions <= _FUNCTIONS and not is_indirect
