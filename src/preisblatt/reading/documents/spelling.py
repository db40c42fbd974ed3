"""How raised and lowered text, pictures and equations are written on a plain line."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from preisblatt.reading.latex import latex_as_text
from preisblatt.reading.text import CONTROL_CHARACTER, tidy

Shift = Literal["", "lowered", "raised"]

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_RAISED = str.maketrans("0123456789()+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻⁻")
_STYLED_LETTER = re.compile("[\U0001d400-\U0001d7ffℎﬀ-ﬆ]")
# Word keeps the signs of the font Symbol, and the bullets of Wingdings, in the private use area.
_SYMBOL_FONT = {0xF000 + ord(sign): sign for sign in " %()*+,-./0123456789:<=>[]"}
_SYMBOL_FONT |= {0xF0B4: "×", 0xF0D7: "·", 0xF0B8: "÷", 0xF0A3: "≤", 0xF0B3: "≥", 0xF0BB: "≈"}
_SYMBOL_FONT |= {0xF068: "η", 0xF044: "Δ", 0xF061: "α", 0xF062: "β", 0xF067: "γ", 0xF053: "Σ"}
_SYMBOL_FONT |= dict.fromkeys([0xF0B7, 0xF0A7, 0xF0D8, 0xF0FC, 0xF076], "•")
_EQUATION = re.compile(
    r"\$\$[^$]{1,2000}\$\$"
    r"|(?<![\\$])\$(?=[^\s$])[^$\n]{1,2000}(?<=\S)\$(?!\d)"
    r"|\$ (?=[^$\n]{0,200}[\\=_])[^$\n]{1,2000} \$"
    # Markdown writes a plain bracket as \[ too, so these need a sign of mathematics.
    r"|\\\[(?=[^\]]{0,200}(?:=|\\[a-z]{2}|(?<!\\)_))(?s:.{1,2000}?)\\\]"
    r"|\\\((?=[^)]{0,200}(?:=|\\[a-z]{2}|(?<!\\)_)|\w{1,8}\\\)).{1,2000}?\\\)"
)


@dataclass(frozen=True)
class StyledText:
    """A stretch of text in one style. It stands out if it is bold, or clearly larger."""

    text: str
    stands_out: bool = False
    shift: Shift = ""
    link: str = ""


def text_of(spans: Iterable[StyledText]) -> str:
    """Word cuts a subscript into runs at will, so neighbours are shifted together."""
    groups = groupby((span for span in spans if span.text), lambda span: span.shift)
    return "".join(shifted("".join(span.text for span in same), shift) for shift, same in groups)


def shifted(text: str, shift: Shift) -> str:
    core = plain_letters(text).strip()
    if not shift or not core:
        return text
    if shift == "lowered":
        is_digits = core.isdecimal()
        written = core.translate(_LOWERED) if is_digits else "_" + re.sub(r"[\s,]+", "_", core)
    else:
        written = f"^{core}" if re.search("[A-Za-z]", core) else core.translate(_RAISED)
    if not any(map(str.isalnum, core)):  # a star, or a stop that was shifted by accident
        written = core
    return text[: len(text) - len(text.lstrip())] + written + text[len(text.rstrip()) :]


def picture_mark(description: str = "") -> str:
    description = " ".join(description.split())
    return f"[Bild: {description}]" if description else "[Bild]"


def plain_letters(text: str) -> str:
    text = _STYLED_LETTER.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    text = re.sub("[\u2061\u2063\u2064]", "", text).replace("\u2062", " ")
    return CONTROL_CHARACTER.sub(" ", tidy(text.translate(_SYMBOL_FONT)))


def stacked_fraction(top: str, bottom: str) -> str:
    return rf"\frac{{{top}}}{{{bottom}}}"


def with_plain_fractions(text: str) -> str:
    """The text with each `stacked_fraction` written as in L/L₀."""
    if r"\frac" not in text:
        return text
    text = re.sub(r"_(\w+)", r"_{\1}", text.replace("&", "＆"))  # LaTeX would drop an &.
    # In a sentence, the words beside a fraction are not its factors.
    parts = re.split(r"(?<!\S)([a-zäöüß]{2,}[.,;:]?)(?!\S)", text)
    return " ".join(filter(None, map(latex_as_text, parts))).replace("＆", "&")


def with_plain_equations(text: str, escaped: Callable[[str], str] = str) -> str:
    """The text with its LaTeX spelled out. Its lines keep their numbers."""
    return _EQUATION.sub(
        lambda found: escaped(latex_as_text(found[0])) + "\n" * found[0].count("\n"), text
    )
