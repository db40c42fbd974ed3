"""Stacked fractions in a PDF: a thin bar with text above and below it, in the midst of a line."""

from dataclasses import replace

from preisblatt.reading.documents.pdf_page import PageArea
from preisblatt.reading.documents.pdf_words import PdfWord
from preisblatt.reading.documents.spelling import stacked_fraction

_TALL_SIGNS = {"√", "⎷"}  # Left on a line of its own, a root would be lost to its formula.
_MOST_BARS = 2_000
_BRACKET_PIECES = dict.fromkeys("⎜⎟⎢⎥⎝⎠⎣⎦", "") | {"⎛": "(", "⎞": ")", "⎡": "[", "⎤": "]"}


def with_fractions(
    words: list[PdfWord], bars: list[PageArea]
) -> tuple[list[PdfWord], list[PageArea]]:
    """The words with each fraction as one word of LaTeX, and the bars that are no fraction's."""
    rules = []
    for bar in sorted(set(bars), key=lambda bar: bar.right - bar.left)[:_MOST_BARS]:  # inner first
        y = (bar.top + bar.bottom) / 2
        near = [word for word in words if abs(word.base - y) < 2.2 * word.size]
        over = [word for word in near if bar.left - 2 <= word.left and word.right <= bar.right + 2]
        top = _half([word for word in over if word.base < y], y, 1.1)
        bottom = _half([word for word in over if word.base > y], y, 1.5)
        beside = [word for word in near if _is_on_the_axis(word, bar)]
        if top and bottom and beside and _is_fraction(top, bottom, bar):
            text = stacked_fraction(_text(top), _text(bottom))
            order, halves = min(word.order for word in top + bottom), {*top, *bottom}
            fraction = replace(beside[0], text=text, left=bar.left, right=bar.right, order=order)
            words = [word for word in words if word not in halves] + [fraction]
        else:
            rules.append(bar)
    return _with_level_brackets(sorted(words, key=lambda word: word.order)), rules


def _half(words: list[PdfWord], y: float, reach: float) -> list[PdfWord]:
    """The line of words next to the bar."""
    nearest = min(words, key=lambda word: abs(word.base - y), default=None)
    has_fraction = any(word.has_fraction for word in words)
    if not nearest or abs(nearest.base - y) > (reach + has_fraction) * nearest.size:
        return []
    line = [word for word in words if abs(word.base - nearest.base) < 0.5 * nearest.size]
    return sorted(line, key=lambda word: word.left)


def _is_on_the_axis(word: PdfWord, bar: PageArea) -> bool:
    """Neither an underline nor a table's rule has text beside it at half its height."""
    gap = max(bar.left - word.right, word.left - bar.right)
    return -2 < gap < 2 * word.size and -0.05 < (word.base - bar.top) / word.size < 0.65


def _is_fraction(top: list[PdfWord], bottom: list[PdfWord], bar: PageArea) -> bool:
    size = top[0].size
    margins = [(half[0].left - bar.left, bar.right - half[-1].right) for half in (top, bottom)]
    is_centred = all(abs(left - right) < size for left, right in margins)
    return is_centred and min(map(sum, margins)) < 2 * size


def _text(words: list[PdfWord]) -> str:
    return " ".join(word.text for word in words)


def _with_level_brackets(words: list[PdfWord]) -> list[PdfWord]:
    """A tall bracket or root has a baseline of its own, and may be built of pieces."""
    fractions = [word for word in words if word.has_fraction]
    level = []
    for word, following in zip(words, [*words[1:], *words[-1:]], strict=True):
        if word.text in _TALL_SIGNS and abs(following.base - word.base) < 2 * following.size:
            word = replace(word, base=following.base, size=following.size)
        text = "".join(_BRACKET_PIECES.get(letter, letter) for letter in word.text)
        if fractions and not text.strip("()[]"):
            fraction = min(fractions, key=lambda fraction: abs(fraction.base - word.base))
            if abs(fraction.base - word.base) < 1.7 * fraction.size:
                word = replace(word, base=fraction.base, size=fraction.size)
        level += [replace(word, text=text)] if text else []
    return level
