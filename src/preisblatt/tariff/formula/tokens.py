"""A formula's text as tokens, whether it was typed, or pasted from a contract, Word or a PDF."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.latex import latex_as_text
from preisblatt.tariff.formula.names import (
    ANY_ENDING,
    WORD,
    is_present_of,
    letters_of,
    plain_name,
    spells_one_of,
)

_SIGNS = str.maketrans("·×⋅∙∗•✕−–—÷:⁄∕{}", "*******---////()")
_MATHEMATICAL_LETTER = re.compile("[\U0001d400-\U0001d7ffℎ]")
_MONEY = r"€|EURO?|Euro|[Cc]t\.?|Cent|CENT"
_MEASURE = r"[kM]Wh?(?:_?th)?|GJ|(?:t|kg|g)(?: ?CO_?2)?|m[²³23]|hl|Jahr|Monat|a"
_UNIT = re.compile(rf"\s*((?:{_MONEY}|(?!a\b){_MEASURE})(?:\s*/\s*(?:{_MEASURE}))*(?!\w)|%)")
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_WORD = re.compile(WORD)
_HYPHENATED = re.compile(rf"({WORD})-([A-ZÄÖÜ][a-zäöüß]{{3,}}[^\W_]*(?:_[^\W_]+)*)")
_IN_BRACKETS = re.compile(r"(?<=[^\W_])\s?\((0|o|t|n|neu|alt|aktuell|[tn]-1)\)")
_YEAR_BEFORE = re.compile(rf"(?<![\w-])({WORD}?)(_?[tn])-1(?![\w,.])")
_BEFORE_ITS_ZERO = re.compile(r"(?<=[^\W\d_]) (?=[0o](?![\w,.]))")


class Token(NamedTuple):
    text: str
    unit: str = ""  # behind a number


def in_plain_notation(text: str) -> str:
    """Without LaTeX and HTML, and with one character for each sign."""
    text = re.sub(r"<sub>\s*([^<>]*?)\s*</sub>", r"_\1", text)
    if re.search(r"[\\$]|_\{", text):
        text = latex_as_text(text)
    return plain_name(re.sub(r"\s+(?=[₀-₉])|(?<=[₀-₉]),(?=[₀-₉])", "", text)).translate(_SIGNS)


def two_readings(text: str, first: str, second: str, place: Place) -> PreisblattError:
    message = _("formula-has-two-readings", text=text, first=first, second=second)
    return fault("formula-syntax", place, message)


def tokens_in(text: str, place: Place, known: Collection[str]) -> list[Token]:
    """`known` has the names that the file defines. They count before any other reading."""
    text = in_plain_notation(text)
    if not _MATHEMATICAL_LETTER.search("".join(known)):
        text = _MATHEMATICAL_LETTER.sub(lambda own: unicodedata.normalize("NFKC", own[0]), text)
    return _Scanner(_with_attached_endings(text, known), place, known).tokens()


def _with_attached_endings(text: str, known: Collection[str]) -> str:
    """`AP o` as `APo`, `AP(neu)` as `AP_neu`, and `Gt-1` as `G_alt` where there is a `Gt` too."""

    def attached(found: re.Match[str]) -> str:
        function = re.search(r"(?i)\b(?:prev|min|max|round)$", found.string[: found.start()])
        return found[0] if function or found[1] in known else f"_{found[1]}"

    text = _IN_BRACKETS.sub(attached, text if "o" in known else _BEFORE_ITS_ZERO.sub("", text))
    others = _WORD.findall(_YEAR_BEFORE.sub("", text))

    def previous(found: re.Match[str]) -> str:
        has_present = found[2].startswith("_") or any(
            is_present_of(word, found[1]) for word in others
        )
        return f"{found[1]}_alt" if has_present and found[1] + found[2] not in known else found[0]

    return _YEAR_BEFORE.sub(previous, text)


def _pattern_of(name: str) -> re.Pattern[str]:
    """A name of several words, with or without its subscripts."""
    letters = (r"\s+" if letter == " " else re.escape(letter) for letter in letters_of(name))
    return re.compile(f"{'_?'.join(letters)}{ANY_ENDING}(?!\\w)")


class _Scanner:
    def __init__(self, text: str, place: Place, known: Collection[str]) -> None:
        self.text, self.place, self.known = text, place, known
        long_names = sorted((name for name in known if re.search("[- ]", name)), key=len)
        self.long_names = [_pattern_of(name) for name in reversed(long_names)]
        self.found: list[Token] = []
        self.position = 0

    def tokens(self) -> list[Token]:
        while self.position < len(self.text):
            if number := _NUMBER.match(self.text, self.position):
                self.position = number.end()
                self.found.append(Token(number[0], self._unit(number[0])))
            elif word := self._word():
                self.position += len(word)
                self.found.append(Token(" ".join(word.split())))
            else:
                self.found += map(Token, self.text[self.position].split())
                self.position += 1
        return self.found

    def _is_known(self, word: str) -> bool:
        return spells_one_of(word, self.known)

    def _unit(self, number: str) -> str:
        if not (unit := _UNIT.match(self.text, self.position)):
            return ""
        if word := next((own for own in _WORD.findall(unit[1]) if own in self.known), None):
            is_first = unit[1].startswith(word)
            as_name = f"{number} * {unit[1]}" if is_first else f"{number} / {word}"
            raise two_readings(number + unit[0], number, as_name, self.place)
        self.position = unit.end()
        return "".join(unit[1].split())

    def _word(self) -> str:
        for pattern in self.long_names:
            if long_name := pattern.match(self.text, self.position):
                return self._only_reading(long_name[0])
        if not (word := _WORD.match(self.text, self.position)):
            return ""
        if not self._is_known(word[0]) and (shorter := self._apart_from_x(word[0])):
            return shorter
        hyphenated = _HYPHENATED.match(self.text, self.position)
        is_one = hyphenated and not self._is_known(hyphenated[2])
        return hyphenated[0] if hyphenated and is_one else word[0]

    def _only_reading(self, name: str) -> str:
        parts = re.split(r"[-\s]+", name)
        if all(map(self._is_known, parts)):
            apart = re.sub(r"\s+", " * ", name).replace("-", " - ")
            raise fault(
                "formula-syntax", self.place, _("name-or-its-parts", name=name, parts=apart)
            )
        return name

    def _apart_from_x(self, word: str) -> str:
        """The first part of `xG` in `0,5xG`, or of `AP0x`, where x is the sign."""
        follows_a_value = self.found and re.fullmatch(r"[\d.,]+|[)\]]|.*\w0", self.found[-1].text)
        if follows_a_value and re.match("x[A-Z0-9]", word):
            return "x"
        before_x = re.match(r"(.+?0)x(?![a-z])", word)
        return before_x[1] if before_x else ""
