"""A page's words as lines of cells, with one column of text after the other."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from statistics import median

from preisblatt.reading.documents.columns import PlacedText
from preisblatt.reading.documents.paragraphs import FIGURE, is_formula, is_label
from preisblatt.reading.documents.pdf_page import PageArea
from preisblatt.reading.documents.pdf_words import PdfWord
from preisblatt.reading.documents.spelling import plain_letters, shifted, with_plain_fractions

_LEADER = re.compile(r"\.{4,}|…{2,}|_{4,}")


@dataclass(frozen=True)
class PdfLine:
    """A line, or the lines of a table's row. Its top and bottom are baselines."""

    cells: list[PlacedText]
    words: list[PdfWord]
    page: int
    top: float
    bottom: float
    posts: list[float]  # where upright rules cross it
    margin: float = 0  # where the lines of its column of text end

    @property
    def text(self) -> str:
        return "\t".join(cell.text for cell in self.cells)

    @cached_property
    def size(self) -> float:
        return median(word.size for word in self.words)

    @cached_property
    def is_bold(self) -> bool:
        worded = [word.is_bold for word in self.words if re.search(r"[^\W\d]{2}", word.text)]
        return bool(worded) and all(worded)


def lines_of(words: list[PdfWord], posts: list[PageArea], page: int) -> list[PdfLine]:
    groups: list[list[PdfWord]] = []
    base = size = 0.0  # of the last line's largest word
    for word in sorted(words, key=lambda word: word.base):
        is_larger = word.size > 1.03 * size  # Then the line may have begun with a raised mark.
        is_new = not groups or word.base - base > (0.5 * word.size if is_larger else 0.35 * size)
        if is_new:
            groups.append([])
        if is_new or is_larger:
            base, size = word.base, word.size
        groups[-1].append(word)
    margin = max((word.right for word in words), default=0)
    ordered = (sorted(group, key=lambda word: word.left) for group in groups)
    return [line for group in ordered if (line := _line(group, posts, page, margin)).cells]


def _is_justified(words: list[PdfWord], margin: float) -> bool:
    """Justified text may have wide spaces, but then they are alike, but for one after a label."""
    gaps = [after.left - before.right for before, after in pairwise(words)]
    letters = sum(len(word.text) for word in words if not FIGURE.fullmatch(word.text))
    if len(gaps) < 2 or letters < 22 or words[-1].right < margin - words[-1].size:
        return False
    return max(gaps) < 3 * words[0].size and max(gaps) - min(gaps[1:]) < 0.1 * words[0].size


def _line(words: list[PdfWord], posts: list[PageArea], page: int, margin: float) -> PdfLine:
    main = max(words, key=lambda word: (round(word.size), len(word.text)))
    crossing = [post.left for post in posts if post.top < main.base - main.size / 3 < post.bottom]
    words = [part for word in _without_spaced_dots(words) for part in _around_leader(word)]
    is_justified = _is_justified(words, margin)
    groups = [words[:1]] if words else []
    for before, word in pairwise(words):
        is_far = word.left - before.right > 0.85 * max(before.size, word.size)
        is_ruled = any(before.right - 1 < x < word.left + 1 for x in crossing)
        if is_ruled or (is_far and not is_justified):
            groups.append([])
        groups[-1].append(word)
    cells = [PlacedText(_text(group), group[0].left, group[-1].right) for group in groups]
    return PdfLine(_rejoined(cells, main.size), words, page, main.base, main.base, crossing)


def _without_spaced_dots(words: list[PdfWord]) -> list[PdfWord]:
    others = [word for word in words if word.text != "."]
    return others if len(words) - len(others) >= 4 else words


def _around_leader(word: PdfWord) -> list[PdfWord]:
    """What is left of a word without its row of dots."""
    parts = _LEADER.split(word.text, maxsplit=1)
    if len(parts) == 1:
        return [word]
    width = min(word.size / 2, (word.right - word.left) / len(word.text))
    before = replace(word, text=parts[0], right=word.left + width * len(parts[0]))
    after = replace(word, text=parts[1], left=word.right - width * len(parts[1]))
    return [part for part in (before, after) if part.text]


def _text(words: list[PdfWord]) -> str:
    # Not the largest word, since an equation may be set larger than the sentence around it.
    main = sorted(words, key=lambda word: word.size)[len(words) // 2]
    has_equation = any("=" in word.text or word.has_fraction for word in words)
    text = ""
    for before, word in pairwise([words[0], *words]):
        drop = (word.base - main.base) / main.size if word.size < 0.98 * main.size else 0
        spelled = shifted(word.text, "lowered" if drop > 0.1 else "raised" if drop < -0.15 else "")
        # Mathematical typesetting puts a thin space after a decimal comma.
        is_decimal = has_equation and re.fullmatch(r"\d,\d", text[-2:] + spelled[:1])
        is_apart = word.left - before.right > (0.21 if is_decimal else 0.05) * main.size
        is_after_mark = re.fullmatch("[⁰¹²³⁴-⁹⁾]+", text)
        text += f" {spelled}" if is_apart or is_after_mark else spelled
    return with_plain_fractions(plain_letters(text))


def _rejoined(cells: list[PlacedText], size: float) -> list[PlacedText]:
    """One cell for what only seems to be several: a label and its text, or a loose formula."""
    text = " ".join(cell.text for cell in cells)
    is_close = all(after.left - before.right < 2 * size for before, after in pairwise(cells))
    is_labelled = len(cells) == 2 and is_label(cells[0].text, cells[1].text)
    if is_labelled or (len(cells) > 1 and is_close and is_formula(text)):
        return [PlacedText(text, cells[0].left, cells[-1].right)]
    return cells


def text_columns(words: list[PdfWord], width: float) -> list[list[PdfWord]]:
    """The words in parts that are read one after the other.

    A page draws one column of text to its end, and then jumps up to the next.
    """
    parts, start = [], 0
    for index in range(1, len(words)):
        before, word = words[index - 1], words[index]
        if index <= start or before.base - word.base < 2 * word.size or word.left < before.right:
            continue
        first, last = index, index
        while first > start and words[first - 1].base > word.base - 1.5 * word.size:
            first -= 1
        gutter = max((left.right for left in words[first:index]), default=word.left)
        while last < len(words) and words[last].left > gutter:
            last += 1
        if _is_prose(words[first:index], width) and _is_prose(words[index:last], width):
            parts += [words[start:first], words[first:index]]
            start = index
            if last < len(words) and words[last].base > word.base:
                parts.append(words[index:last])
                start = last
    return [part for part in [*parts, words[start:]] if part]


def _is_prose(words: list[PdfWord], page_width: float) -> bool:
    if len(words) < 12:
        return False
    return max(word.right for word in words) - min(word.left for word in words) > 0.22 * page_width
