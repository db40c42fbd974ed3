"""Fractions that were typed on three lines, with a row of dashes as the bar."""

import re

from preisblatt.reading.documents.spelling import stacked_fraction, with_plain_fractions

_BAR = re.compile(r"[-–—─_]{3,}|[-–—─]{2}")
_PHRASE = re.compile(r"\S+(?: \S+)*")
_PART_OF_A_FORMULA = re.compile(r".*=|\s*[-–−+*·×x] ")
_LONGEST_LINE = 300


def on_one_line(above: str, line: str, below: str) -> str | None:
    """The line with a fraction for each bar. None unless the bars account for all three lines."""
    if len(line) > _LONGEST_LINE or not _PART_OF_A_FORMULA.match(line):
        return None
    line = line.expandtabs()
    bars = list(_BAR.finditer(line))
    tops, bottoms = _halves(above, bars), _halves(below, bars)
    if not tops or not bottoms:
        return None
    fractions = map(stacked_fraction, tops, bottoms)
    indent = line[: len(line) - len(line.lstrip())]
    return indent + with_plain_fractions(_BAR.sub(lambda _bar: next(fractions), line))


def _halves(line: str, bars: list[re.Match[str]]) -> list[str]:
    """What stands in each bar's columns. Empty if a bar has nothing, or a text has no bar."""
    halves = [""] * len(bars)
    for phrase in _PHRASE.finditer(line.expandtabs()):
        met = [index for index, bar in enumerate(bars) if _is_in_columns_of(phrase, bar)]
        if len(met) != 1 or "=" in phrase[0] or _BAR.search(phrase[0]):
            return []
        halves[met[0]] += f" {phrase[0]}"
    return halves if all(halves) else []


def _is_in_columns_of(phrase: re.Match[str], bar: re.Match[str]) -> bool:
    overhang = max(bar.start() - phrase.start(), phrase.end() - bar.end())
    return phrase.start() < bar.end() and bar.start() < phrase.end() and overhang <= 4
