"""A page's letters as words, each with what is raised or lowered in it."""

from collections import defaultdict
from dataclasses import dataclass, replace

from preisblatt.reading.documents.spelling import Shift, StyledText, text_of

_MOST_NEIGHBOURS = 100  # words that end at the same distance from the page's edge


@dataclass(frozen=True)
class PdfWord:
    """A word, or a single letter."""

    text: str
    left: float
    right: float
    base: float
    size: float
    order: int  # in which the page draws it
    is_bold: bool = False
    is_italic: bool = False
    is_guessed: bool = False  # of a space: whether the page draws spaces, but not this one
    link: str = ""

    @property
    def has_fraction(self) -> bool:
        return r"\frac" in self.text


_Letters = list[tuple[PdfWord, Shift]]


def words_of(letters: list[PdfWord]) -> list[PdfWord]:
    words = map(_word, _with_stray_parts_joined(_drawn_together(letters)))
    return sorted(words, key=lambda word: word.order)


def _drawn_together(letters: list[PdfWord]) -> list[_Letters]:
    parts: list[_Letters] = []
    spaces: list[PdfWord] = []
    for letter in letters:
        if letter.text == " ":
            spaces.append(letter)
            continue
        shift: Shift | None
        if not parts:
            shift = None
        elif all(space.is_guessed for space in spaces) and _is_set_loosely(parts[-1], letter):
            shift = ""
        else:
            shift = _shift_in_word(parts[-1], letter, is_spaced=bool(spaces))
        if shift is None:
            parts.append([])
        parts[-1].append((letter, shift or ""))
        spaces = []
    return parts


def _is_set_loosely(word: _Letters, letter: PdfWord) -> bool:
    """LibreOffice sets the letters of an equation's names, and its commas, almost a space apart."""
    last, last_shift = word[-1]
    gap = (letter.left - last.right) / last.size
    if last_shift or gap < 0 or abs(letter.base - last.base) > 0.05 * last.size:
        return False
    if last.text.isdigit() and letter.text == ",":
        return gap < 0.3
    before = word[-2][0] if len(word) > 1 else None
    is_tight = before and before.is_italic and last.left - before.right < 0.04 * last.size
    is_name = last.is_italic and letter.is_italic and not is_tight
    return is_name and gap < (0.3 if letter.text.isupper() else 0.22)


def _with_stray_parts_joined(parts: list[_Letters]) -> list[_Letters]:
    """A browser may draw all subscripts after the rest of the page, which cuts "CO₂-Preis" up."""
    words: list[_Letters] = []
    by_end: dict[int, list[_Letters]] = defaultdict(list)
    for part in sorted(parts, key=lambda part: part[0][0].left):
        first = part[0][0]
        ends = range(round(first.left) - 2, round(first.left) + 3)
        near = (word for end in ends for word in by_end[end][-_MOST_NEIGHBOURS:])
        word = next((word for word in near if _is_stray_part(word, first)), None)
        if word is None:
            word = part
            words.append(word)
        else:
            for letter, shift in part:
                word.append((letter, _shift_in_word(word, letter, is_spaced=False) or shift))
        by_end[round(word[-1][0].right)].append(word)
    return words


def _is_stray_part(word: _Letters, letter: PdfWord) -> bool:
    last, last_shift = word[-1]
    if abs(letter.left - last.right) > 0.12 * word[0][0].size:
        return False
    shift = _shift_in_word(word, letter, is_spaced=False)
    return shift is not None and bool(shift or last_shift)


def _shift_in_word(word: _Letters, letter: PdfWord, is_spaced: bool) -> Shift | None:
    """How a letter stands in the word before it. None if it starts a word."""
    first, (last, last_shift) = word[0][0], word[-1]
    gap, drop = (letter.left - last.right) / first.size, (letter.base - first.base) / first.size
    if letter.left < last.left - 0.6 * first.size or gap > 0.3 or not -0.7 < drop < 0.62:
        return None
    shift: Shift = "lowered" if drop > 0 else "raised"
    if letter.size < 0.92 * first.size and abs(drop) > 0.06:
        return None if is_spaced and gap > 0.2 else shift
    if abs(drop) > 0.15:
        goes_on = last_shift and abs(letter.base - last.base) < 0.05 * first.size
        return shift if gap < 0.08 and (goes_on or _is_large_index(first, last, letter)) else None
    return None if gap > (0.05 if is_spaced else 0.17) else ""


def _is_large_index(first: PdfWord, last: PdfWord, letter: PdfWord) -> bool:
    """An index may be as large as its name. So is half a fraction, but that lies further off."""
    scale, distance = letter.size / first.size, abs(letter.base - first.base) / first.size
    if scale < 0.98:
        return letter.text.isalnum() and distance < 0.55
    return letter.text.isalnum() and last.text.isalpha() and scale < 1.02 and distance < 0.42


def _word(letters: _Letters) -> PdfWord:
    text = text_of(StyledText(letter.text, shift=shift) for letter, shift in letters)
    return replace(letters[0][0], text=text, right=max(letter.right for letter, _shift in letters))
