"""Footnotes, and the marks that point to them."""

import re
from collections.abc import Sequence

from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.pricing.grouping import grouped

MARK = r"\*{1,3}\)?|[¹²³⁴⁵⁶]⁾?\)?|\(\d\)|\[\^?\d\]|(?<![\d,.(])\d\)"
_POINTS_TO_ONE = re.compile(rf"(?<!\bm)(?:{MARK})(?! ?[\w(])|[¹⁴⁵⁶]|(?<=\w\w)[²³*]")


class Footnotes:
    def __init__(self, blocks: Sequence[Excerpt]) -> None:
        notes = (
            block.part(mark.start())
            for block in blocks
            for mark in re.finditer(rf"(?:^|(?<=\. ))(?:{MARK})", block.text)
        )
        self._by_mark = grouped((_plain(note.find_all(MARK)[0].text), note) for note in notes)

    def of(self, words: Excerpt) -> list[Excerpt]:
        """For each mark in the words, the first sentence of the next note that has it."""
        marks = [own for own in words.find_all(_POINTS_TO_ONE) if own.start]
        later = (
            [own for own in self._by_mark.get(_plain(mark.text), []) if own.index > mark.index]
            for mark in marks
        )
        return [next(own[0].sentences()) for own in later if own]


def _plain(mark: str) -> str:
    return re.sub(r"[()\[\]^⁾]", "", mark).translate(str.maketrans("¹²³⁴⁵⁶", "123456"))
