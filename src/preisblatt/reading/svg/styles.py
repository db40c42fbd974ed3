"""An SVG's style sheets, worked out as a browser does and written onto each element.

resvg and WeasyPrint each know only a part of CSS, and pass over the rest in silence. What cannot be
put into terms that they know is named, so that the user can be warned.
"""

import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.svg.colours import COLOUR_PROPERTIES, plain_colour

# A browser treats a picture as being on a screen, even while it prints the page.
_MEDIA = {
    "all": True,
    "screen": True,
    "print": False,
    "(prefers-color-scheme:light)": True,
    "(prefers-color-scheme:dark)": False,
}
_IDLE_RULES = ("charset", "font-face", "keyframes", "-webkit-keyframes", "page")
_IDLE_PROPERTY = re.compile(r"-(?!webkit-(?:transform|mask|clip|anim))|font|text|transition|cursor")
_BROWSER_PROPERTY = re.compile(
    r"[xydr]|[cr][xy]|width|height|translate|rotate|scale|transform-box|vector-effect|all|zoom"
    r"|background|background-image|mask-image|(?:-webkit|animation|offset|border|outline|padding).*"
)
_NO_EFFECT = ("none", "auto", "0", "0px")
_BROWSER_KEYWORDS = ("initial", "unset", "revert", "revert-layer")
_KNOWN_UNITS = ("px", "pt", "pc", "mm", "cm", "in", "em", "ex", "deg")
# Not translate or rotate: CSS gives them units, and resvg reads them only without.
_KNOWN_FUNCTION = re.compile(
    r"url|rgba?|hsla?|matrix|scale"
    r"|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia"
)


def inline_styles(root: Element, place: Place) -> list[str]:
    """Replace the style sheets by `style` attributes. Returns the CSS that a PDF will not show."""
    try:
        return _inlined(root)
    except RecursionError:
        raise fault("bad-logo", place, _("logo-damaged")) from None


def _inlined(root: Element) -> list[str]:
    cascade = _Cascade(root)
    matches = cascade.matches(root)
    # In the copy that a `use` makes, a browser's selectors see nothing of the original's place.
    if any(not cascade.matches(used).items() <= matches.items() for used in _reused(root)):
        cascade.not_shown.append("<use>")
    for element, declarations in matches.items():
        cascade.write(element, declarations)
    return list(dict.fromkeys(cascade.not_shown))


class _Cascade:
    """The rules of an SVG's style sheets, which it takes out of the SVG."""

    def __init__(self, root: Element) -> None:
        self.not_shown: list[str] = []
        self._root = root
        self._matcher = cssselect2.Matcher()
        for sheet in root.iterfind(".//{*}style"):
            css, sheet.text = sheet.text or "", None
            is_css = sheet.get("type", "").lower() in ("", "text/css")
            if is_css and self._holds(sheet.get("media", "")):
                self._add_rules(css)

    def matches(self, top: Element) -> dict[Element, list[Any]]:
        """The declarations for `top` and each element in it, from the weakest to the strongest."""
        return {
            node.etree_element: [
                declaration
                for _specificity, _order, pseudo_element, declarations in self._matcher.match(node)
                if not pseudo_element
                for declaration in declarations
            ]
            for node in cssselect2.ElementWrapper.from_xml_root(top).iter_subtree()
        }

    def write(self, element: Element, from_sheets: list[Any]) -> None:
        declarations = [*from_sheets, *self._declarations(element.get("style", ""))]
        style: dict[str, str] = {}
        for declaration in sorted(declarations, key=lambda declaration: declaration.important):
            style |= self._in_plain_terms(declaration, element)
        if declarations:
            element.set("style", ";".join(f"{name}:{value}" for name, value in style.items()))
        for name in COLOUR_PROPERTIES:
            if colour := plain_colour(element.get(name, "")):
                element.set(name, colour)
        if element.get("vector-effect") == "non-scaling-stroke":
            self.not_shown.append("vector-effect: non-scaling-stroke")

    def _add_rules(self, css: str | list[Any]) -> None:
        for rule in tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True):
            if rule.type == "qualified-rule":
                self._add_rule(rule)
            elif rule.type != "at-rule" or rule.lower_at_keyword in _IDLE_RULES:
                continue
            elif rule.lower_at_keyword != "media":
                self.not_shown.append(f"@{rule.at_keyword}")
            elif self._holds(_as_text(rule.prelude)):
                self._add_rules(rule.content or [])

    def _add_rule(self, rule: Any) -> None:
        try:
            selectors = cssselect2.compile_selector_list(rule.prelude)
        except (cssselect2.SelectorError, SyntaxError):  # It compiles a selector to Python.
            self.not_shown.append(_as_text(rule.prelude))
            return
        declarations = self._declarations(rule.content)
        for selector in selectors:
            self._matcher.add_selector(selector, declarations)

    def _holds(self, queries: str) -> bool:
        answers = [_answer(query) for query in queries.split(",")]
        if None in answers and not any(answers):
            self.not_shown.append(f"@media {queries}")
        return any(answers)

    def _declarations(self, css: str | list[Any]) -> list[Any]:
        parts = tinycss2.parse_blocks_contents(css)
        nested = (part for part in parts if part.type in ("qualified-rule", "at-rule"))
        self.not_shown += (f"{_as_text(rule.prelude)} {{…}}" for rule in nested)
        return [part for part in parts if part.type == "declaration"]

    def _in_plain_terms(self, declaration: Any, element: Element) -> dict[str, str]:
        """The property with its value, unless it has no bearing on the PDF."""
        name, value = declaration.lower_name, _as_text(declaration.value)
        if re.fullmatch(r"[A-Za-z-]+", value):
            value = value.lower()
        is_outer_size = element is self._root and name in ("width", "height")
        if not value or is_outer_size or (_IDLE_PROPERTY.match(name) and name != "font-size"):
            return {}
        if name in (*COLOUR_PROPERTIES, "background") and (colour := plain_colour(value)):
            return {"background-color" if name == "background" else name: colour}
        if _needs_a_browser(name, value):
            self.not_shown.append(f"{name}: {value}")
            return {}
        return {name: value}


def _answer(query: str) -> bool | None:
    """Whether a media query holds for a picture on white paper; None if we cannot tell."""
    words = re.sub(r"\(.*?\)", lambda found: "".join(found[0].split()), query).lower().split()
    terms = [_MEDIA.get(word) for word in words if word not in ("only", "not", "and")]
    if None in terms and (False not in terms or "or" in words):
        return None
    return all(terms) != ("not" in words)


def _needs_a_browser(name: str, value: str) -> bool:
    if _BROWSER_PROPERTY.fullmatch(name):
        return value not in _NO_EFFECT
    if name in COLOUR_PROPERTIES:
        return not value.startswith(("none", "inherit", "url(", "context-"))
    return name != "font-size" and any(map(_is_unknown, tinycss2.parse_component_value_list(value)))


def _is_unknown(token: Any) -> bool:
    if token.type == "function":
        return not _KNOWN_FUNCTION.fullmatch(token.name) or any(map(_is_unknown, token.arguments))
    if token.type == "dimension":
        return token.unit not in _KNOWN_UNITS
    return token.type == "ident" and token.value in _BROWSER_KEYWORDS


def _reused(root: Element) -> Iterator[Element]:
    """The elements that a `use` refers to."""
    uses = root.iterfind(".//{*}use")
    links = {value for use in uses for key, value in use.items() if key.endswith("href")}
    return (element for element in root.iter() if f"#{element.get('id')}" in links)


def _as_text(tokens: list[Any]) -> str:
    return " ".join(tinycss2.serialize(t for t in tokens if t.type != "comment").split())
