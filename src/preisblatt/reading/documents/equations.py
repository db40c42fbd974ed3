"""Word's equations (OMML) and MathML as text. What has no plain form keeps a backslash."""

import re
from xml.etree.ElementTree import Element

from preisblatt.reading.documents.spelling import plain_letters
from preisblatt.reading.latex import latex_as_text

_ESCAPES = str.maketrans({"{": r"\{", "}": r"\}", "\\": r"\backslash ", "$": r"\dollar "})
_OMML = {
    "f": r"\frac{<num>}{<den>}",
    "sSub": "<e>_{<sub>}",
    "sSup": "<e>^{<sup>}",
    "sSubSup": "<e>_{<sub>}^{<sup>}",
    "rad": r"\sqrt <deg>(<e>)",
    "nary": r"\sum _{<sub>}^{<sup>}(<e>)",
    "func": "<fName> <e>",
}
_OMML_GROUPS = {"oMath", "oMathPara", "e", "num", "den", "sub", "sup", "deg", "fName", "lim", "r"}
_OMML_GROUPS |= {"box", "borderBox", "ins", "moveTo", "sdt", "sdtContent", "mr"}
_MATHML = {
    "mfrac": r"\frac{<0>}{<1>}",
    "msub": "<0>_{<1>}",
    "msup": "<0>^{<1>}",
    "msubsup": "<0>_{<1>}^{<2>}",
    "semantics": "<0>",
    "mspace": " ",
    "mphantom": "",
}
_MATHML_GROUPS = {"math", "mrow", "mstyle", "mpadded", "mtable", "mtr", "mtd"}


def local_name(element: Element) -> str:
    """The tag without its namespace. Empty for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def omml_text(equation: Element) -> str:
    return _as_text(_omml(equation))


def mathml_text(equation: Element) -> str:
    return _as_text(_mathml(equation))


def _as_text(latex: str) -> str:
    """A subscript would swallow a name that follows it without a space."""
    return latex_as_text(re.sub(r"\}(?=\w)", "} ", latex))


def _escaped(text: str | None) -> str:
    return plain_letters(text or "").translate(_ESCAPES)


def _omml(element: Element) -> str:
    name = local_name(element)
    if name == "t":
        return _escaped(element.text)
    if name.endswith("Pr") or name in ("del", "moveFrom") or _is_void(element):
        return ""
    if name in _OMML:
        parts = {local_name(child): _omml(child) for child in element}
        return re.sub(r"<(\w+)>", lambda found: parts.get(found[1], ""), _OMML[name])
    if name == "d":
        inner = _sign(element, "sepChr", "|").join(map(_omml, element.findall("{*}e")))
        return _sign(element, "begChr", "(") + inner + _sign(element, "endChr", ")")
    inner = (" " if name == "eqArr" else "").join(map(_omml, element))
    return inner if name in _OMML_GROUPS or name == "eqArr" or not inner else rf"\{name} ({inner})"


def _is_void(element: Element) -> bool:
    """Whether a run is hidden or struck through, or a whole structure was deleted."""
    marks = [
        mark for tag in ("vanish", "strike") for mark in element.findall(f"{{*}}rPr/{{*}}{tag}")
    ]
    is_marked = any({"0", "false"}.isdisjoint(mark.attrib.values()) for mark in marks)
    return (
        is_marked or element.find(f"{{*}}{local_name(element)}Pr/{{*}}ctrlPr/{{*}}del") is not None
    )


def _sign(brackets: Element, name: str, default: str) -> str:
    setting = brackets.find(f"{{*}}dPr/{{*}}{name}")
    return default if setting is None else _escaped(next(iter(setting.attrib.values()), ""))


def _mathml(element: Element) -> str:
    name = local_name(element)
    if name in ("mi", "mn", "mo", "mtext", "ms"):
        text = _escaped("".join(element.itertext()))
        return f" {text} " if name == "mo" and text in tuple("=+-−*·×⋅∗") else text
    parts = [_mathml(child) for child in element if local_name(child)]
    if name in _MATHML and (len(parts) >= _MATHML[name].count("<")):
        return re.sub(r"<(\d)>", lambda found: parts[int(found[1])], _MATHML[name])
    if name == "mfenced":
        inner = element.get("separators", ",")[:1].join(parts)
        return _escaped(element.get("open", "(")) + inner + _escaped(element.get("close", ")"))
    if name not in _MATHML_GROUPS:
        return rf"\{name.removeprefix('m')} ({' '.join(parts)})"
    return (" " if name == "mtable" else "").join(parts)
