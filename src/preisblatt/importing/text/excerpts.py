"""A stretch of a document's text that knows where it stands."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from preisblatt.reading.dates import MONTH_NAME
from preisblatt.reading.documents.blocks import Block

_ABBREVIATION = re.compile(
    r"(?i)(?:(?<!/)\b(?:[a-zäöü]|abs|nr|ziff|bzw|inkl|incl|einschl|zzgl|exkl|gem|ggf|vgl|lt|ca|tab"
    r"|stat"
    r"|jew|zt|tarifl|gesetzl|mtl|jährl|ct|bsp|co|instandh|gewerbl|max|min|mind|st|str)|\b\d\d?)$"
)
_STOP = re.compile(r"[.!?](?= +(?:[A-ZÄÖÜ„]|[a-z][A-Z])|\s*$)")
_AFTER_AN_ORDINAL = re.compile(
    rf"\. +(?:{MONTH_NAME}|\w*(?:Quartal|[Hh]albjahr|[Vv]ierteljahr|Monat)|Anpass|Tag)"
)
_OPENS_A_SENTENCE = re.compile(r"\. +(?:D(?:er|ie|as|en|ies\w*)|Für|Bei|Sie|Er|Es|Wir|Alle?e?) ")


@dataclass(frozen=True, order=True)
class Excerpt:
    index: int  # of its block
    start: int
    end: int
    block: Block = field(compare=False, repr=False)

    @classmethod
    def of_each(cls, blocks: Sequence[Block]) -> list["Excerpt"]:
        return [cls(index, 0, len(block.text), block) for index, block in enumerate(blocks)]

    @property
    def text(self) -> str:
        return self.block.text[self.start : self.end]

    @property
    def whole(self) -> "Excerpt":
        return replace(self, start=0, end=len(self.block.text))

    def part(self, start: int, end: int | None = None) -> "Excerpt":
        """The positions count from its own start."""
        return replace(
            self, start=self.start + start, end=self.end if end is None else self.start + end
        )

    def at(self, found: re.Match[str], group: int | str = 0) -> "Excerpt":
        """What a search in its text has found."""
        return self.part(*found.span(group))

    def before(self, inner: "Excerpt") -> "Excerpt":
        return replace(self, end=max(self.start, inner.start))

    def after(self, inner: "Excerpt") -> "Excerpt":
        return replace(self, start=min(self.end, inner.end))

    def through(self, last: "Excerpt") -> "Excerpt":
        return replace(self, end=last.end)

    def holds(self, other: "Excerpt") -> bool:
        return self.index == other.index and self.start <= other.start and other.end <= self.end

    def overlaps(self, other: "Excerpt") -> bool:
        return self.index == other.index and self.start < other.end and other.start < self.end

    def stripped(self, characters: str = " ") -> "Excerpt":
        start = len(self.text) - len(self.text.lstrip(characters))
        return self.part(start, max(start, len(self.text.rstrip(characters))))

    def find_all(self, pattern: str | re.Pattern[str]) -> list["Excerpt"]:
        return [self.at(found) for found in re.finditer(pattern, self.text)]

    def has(self, pattern: str | re.Pattern[str]) -> bool:
        return bool(re.search(pattern, self.text))

    def cells(self) -> list["Excerpt"]:
        return [own.stripped() for own in self.find_all(r"(?:^|(?<=\t))[^\t]*")]

    def sentences(self) -> Iterator["Excerpt"]:
        """A full stop within brackets, or after an abbreviation or an ordinal, ends none."""
        start = 0
        for stop in _STOP.finditer(self.text):
            if _ends_a_sentence(self.text[start : stop.start()], self.text[stop.start() :]):
                yield self.part(start, stop.end()).stripped()
                start = stop.end()
        if self.text[start:].strip():
            yield self.part(start).stripped()

    @property
    def passage(self) -> "Excerpt":
        """Its sentence or its table's row, to quote it by."""
        if self.block.kind == "row" and len(self.block.text) < 200:
            return self.whole
        own = [sentence for sentence in self.whole.sentences() if sentence.overlaps(self)]
        return own[0].through(own[-1]) if own else self

    def quoted(self, most: int = 400) -> str:
        """Its passage in quotation marks; of a long one, the words around it."""
        passage = self.passage
        start = (
            0
            if self.end - passage.start <= most
            else max(0, self.start - passage.start - most // 4)
        )
        start = passage.text.rfind(" ", 0, start) + 1
        words = textwrap.shorten(
            passage.text[start:].replace("\t", " | "),
            most,
            placeholder=" …",
            break_on_hyphens=False,
        )
        return f"„{'… ' * bool(start)}{words}“"


def _ends_a_sentence(before: str, rest: str) -> bool:
    if before.count("(") > before.count(")") and re.match(r"[^(]*\)", rest):
        return False
    if _OPENS_A_SENTENCE.match(rest):
        return not re.fullmatch(r"[\d.]+|[A-Za-z]{1,3}", before.strip())
    is_a_figure = re.search(r"[,=] ?\d+$|\d\.\d\d?$", before)
    return bool(is_a_figure or not _ABBREVIATION.search(before)) and not (
        before[-1:].isdigit() and _AFTER_AN_ORDINAL.match(rest)
    )
