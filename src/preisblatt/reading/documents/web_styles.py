"""What a web page's own CSS says of an element: whether it is seen, bold, raised or lowered."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

from preisblatt.reading.documents.equations import local_name
from preisblatt.reading.documents.spelling import Shift, StyledText

Style = dict[str, str]

_UNSEEN = {"", "head", "script", "style", "nav", "template", "noscript", "del", "s", "strike"}
_SHIFTS: dict[str, Shift] = {"sub": "lowered", "sup": "raised", "super": "raised"}
_SHORTHANDS = {"list-style": "list-style-type", "text-decoration-line": "text-decoration"}
_STANDING_OUT = {"b", "strong", "th", "big", "summary"}
_LARGE = {"px": 20, "pt": 14, "em": 1.25, "rem": 1.25, "%": 125}


def styles_of(root: Element) -> dict[Element, Style]:
    """Each element's declarations. Rules for some media only are left out."""
    matcher = cssselect2.Matcher()
    for sheet in root.iter("style"):
        if sheet.get("media", "all") != "print":
            for rule in tinycss2.parse_stylesheet(sheet.text or ""):
                _add_rule(matcher, rule)
    styles: dict[Element, Style] = {}
    for wrapper in cssselect2.ElementWrapper.from_html_root(root).iter_subtree():
        element = wrapper.etree_element
        style: Style = {}
        for _specificity, _order, pseudo_element, declared in matcher.match(wrapper):
            style.update({} if pseudo_element else declared)
        styles[element] = style | _declarations(element.get("style", ""))
    return styles


def _add_rule(matcher: Any, rule: Any) -> None:
    if rule.type == "qualified-rule":
        declared = _declarations(rule.content)
        with suppress(cssselect2.SelectorError):
            for selector in cssselect2.compile_selector_list(rule.prelude):
                matcher.add_selector(selector, declared)


def _declarations(source: Any) -> Style:
    declared = (d for d in tinycss2.parse_blocks_contents(source) if d.type == "declaration")
    return {
        _SHORTHANDS.get(d.lower_name, d.lower_name): tinycss2.serialize(d.value).strip().lower()
        for d in declared
    }


def is_unseen(element: Element, css: Style) -> bool:
    if local_name(element) in ("html", "body"):  # Some pages hide all until a script has run.
        return False
    return (
        local_name(element) in _UNSEEN
        or "hidden" in element.attrib
        or element.get("role") == "navigation"
        or element.get("class") == "katex-html"  # It repeats the MathML beside it.
        or css.get("display") == "none"
        or css.get("visibility") in ("hidden", "collapse")
        or "line-through" in css.get("text-decoration", "")
    )


def span_style(element: Element, css: Style, outer: StyledText) -> StyledText:
    name = local_name(element)
    size = re.fullmatch(r"(\d+\.?\d*)(px|pt|r?em|%)", css.get("font-size", ""))
    is_large = size and name not in ("html", "body") and float(size[1]) >= _LARGE[size[2]]
    is_bold = name in _STANDING_OUT or re.match("bold|[6-9]00", css.get("font-weight", ""))
    is_big = name == "font" and re.fullmatch(r"[4-7]|\+\d", element.get("size", ""))
    address = element.get("href", "").strip() if name == "a" else ""
    return replace(
        outer,
        stands_out=outer.stands_out or bool(is_large or is_big or is_bold),
        shift=_SHIFTS.get(name) or _SHIFTS.get(css.get("vertical-align", "")) or outer.shift,
        link=address if address and not address.startswith(("#", "javascript:")) else outer.link,
    )
