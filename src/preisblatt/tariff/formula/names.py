"""Names in formulas, and the ways in which contracts spell them: `L0` or `Lo`, `L1` or `Lneu`."""

import re
from collections.abc import Collection

FUNCTIONS = ("min", "max", "round", "prev")
BASE = "_0"

WORD = r"[^\W\d_][^\W_]*(?:_[^\W_]+)*"
BASE_ENDINGS = (BASE, "0", "_o", "o")
PRESENT_ENDING = "_?(?:1|n|t|neu|aktuell|akt)|_(?:N|A|i|x|Neu)"
PREVIOUS_ENDING = "_?alt"
ANY_ENDING = f"(?:{'|'.join(BASE_ENDINGS)}|{PRESENT_ENDING}|{PREVIOUS_ENDING})?"

_SUBSCRIPT_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def plain_name(text: str) -> str:
    """`L₀` as `L_0`, and `CO₂₀` as `CO_2_0`."""
    text = re.sub("(?<=[₁-₉])₀(?![₀-₉])", "_0", text)
    return re.sub("_?([₀-₉]+)", lambda run: "_" + run[1].translate(_SUBSCRIPT_DIGITS), text)


def is_name(text: str) -> bool:
    """A name may be several words, with a hyphen or a space between them."""
    powers = any(letter.isnumeric() and not letter.isascii() for letter in text)
    is_words = re.fullmatch(f"{WORD}(?:[- ]{WORD})*", text)
    return bool(is_words) and not powers and text not in FUNCTIONS


def letters_of(name: str) -> str:
    """The same for `CO₂`, `CO_2` and `CO2`."""
    return plain_name(name).replace("_", "")


def stems_of(name: str) -> list[str]:
    """What `name` could be the base value of."""
    stems = (name.removesuffix(ending) for ending in BASE_ENDINGS if name.endswith(ending))
    return list(filter(None, stems))


def is_present_of(name: str, stem: str) -> bool:
    """Whether `name` can be the present value of `stem`."""
    return bool(re.fullmatch(f"{re.escape(stem)}(?:{PRESENT_ENDING})?", name))


def spells_one_of(word: str, known: Collection[str]) -> bool:
    """Whether it is one of these names, or the base, present or previous value of one."""
    own = letters_of(word)
    ending = ANY_ENDING.replace("_?", "").replace("_", "")
    stems = (letters_of(name) for name in known)
    return any(own.startswith(stem) and re.fullmatch(ending, own[len(stem) :]) for stem in stems)
