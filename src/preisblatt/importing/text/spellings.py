"""Finding a symbol in a text, however it is spelled there."""

import re

from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.tariff.formula.names import letters_of

_TO_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
BASE_ENDING = r" ?_?[0₀](?![,.]?\d)|,₀|_o|\((?:0|o)\)"
PRESENT_ENDING = r"[ _]?(?:neu|aktuell)| ?\((?:neu|t|n|1)\)"
# A symbol that is a word too, such as Gas, counts only where no sentence would have that word.
_AS_A_SYMBOL = re.compile(r"(?:^|[\t(„]|\b(?:[Ff]ür|[Bb]ei|und|Index|Indizes) |[,;:] )$")
_IS_A_WORD = re.compile(r"[A-ZÄÖÜ]?[a-zäöüß]{2,}|CO[2₂]")
_NUMBERS_SOMETHING = re.compile(r"(?:Abschnitt|Anlage|Teil|Ziffer|Zone|Stufe|Tarif) $")
_DEFINES = re.compile(r" ?[=:\t]| [-–] ")


def pattern_of(spelled: str) -> str:
    """It finds `CO2_0` in `CO₂₀` and in `CO2 0` too."""
    lowered = len(letters_of(spelled.rpartition("_")[0]))
    pattern = ""
    for position, letter in enumerate(letters_of(spelled)):
        pattern += "" if not position else "(?: ?_| )?" if position == lowered else "_?"
        if letter.isdigit():
            pattern += f"[{letter}{letter.translate(_TO_SUBSCRIPT)}]"
        else:
            pattern += " ?-" if letter == "-" else re.escape(letter)
    return pattern


def standing_alone(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![\w/-])(?:{pattern})(?!\w|-\w|(?<=\d)[,.]\d)")


def is_meant_as_a_symbol(own: Excerpt, within: Excerpt) -> bool:
    before, after = within.before(own).text, within.after(own).text
    if _NUMBERS_SOMETHING.search(before) or re.search(r"(?:[/\d] ?t|Tonne) $", before):
        return False
    if len(own.text) == 1:  # Not "z. B.", "a)", the number "I.", or "Sonderkunden I"
        is_a_label = after[:1] == ")" and not before.endswith("(") and not before.strip()
        is_abbreviated = after[:1] == "." and (not before or own.text.islower())
        is_roman = own.text in "IVX" and re.search(
            r"\b[A-ZÄÖÜ]\w+(?<!ndex)(?<!ert)(?<!Für)(?<!Bei) $", before
        )
        return not (is_a_label or is_abbreviated or is_roman)
    if _IS_A_WORD.fullmatch(own.text) and not own.text.endswith(("neu", "alt")):
        return bool(_AS_A_SYMBOL.search(before) or _DEFINES.match(after))
    return True
