"""Runs of months: "Oktober des Vorvorjahres bis September des Vorjahres", "3. Quartal 2023"."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from preisblatt.importing.rules.time.days import DAY_AND_MONTH, MONTH, YEAR, day_and_month, month_of
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading.dates import Span

LAST = (
    r"(?:zuletzt abgeschlossen|letzt|vorig|vorherig|vergangen|abgelaufen|zur[üu]ckliegend"
    r"|vor(?:an|aus|her)ge(?:gangen|hend))e[nrs]?"
)
LAST_BUT_ONE = (
    r"(?:vorletzt|vorvorig|vorvorherig|vorvergangen|vorvor(?:an|aus|her)ge(?:gangen|hend))e[nrs]?"
)
WHOLE = r"(?:volle[nrs]? |abgeschlossene[nrs]? |vollständige[nrs]? )?"
# "des dem Lieferjahr vorangegangenen Jahres"
OF_THE = (
    r"(?:(?:de[smr]|das|im|vom|aus dem) )?(?:jeweils |jeweilige[ns] )?"
    r"(?:de[mr] (?:jeweiligen )?\w+ )?"
)
_A_YEAR = r"(?:Kalender)?[Jj]ahr(?:es|s)?\b"
_BEFORE = (
    r"(?: (?:davor|zuvor|vor de[mr] (?:jeweiligen )?\w+)"
    r"|, (?:das|welches) de[mr] [\w ]{3,40} vor(?:aus|an|her)(?:geht|ging))"
)
_YEARS_BACK = {
    2: rf"Vor-?[Vv]orjahr(?:es|s)?\b|{LAST_BUT_ONE}(?: {WHOLE}{_A_YEAR}|(?= bis|, | und endend))"
    rf"|zweiten {_A_YEAR}{_BEFORE}"
    rf"|(?:{_A_YEAR} )?\(?[xtnJ] ?[-–−] ?2\)?",
    1: r"Vorjahr(?:es|s)?(?:\b|(?=durchschnitt|mittel|wert))"
    rf"|{LAST}(?: {WHOLE}{_A_YEAR}|(?= bis|, | und endend))|{_A_YEAR}{_BEFORE}"
    rf"|(?:{_A_YEAR} )?\(?[xtnJ] ?[-–−] ?1\)?",
    0: rf"(?:laufenden|aktuellen|gleichen|selben|desselben|dieses) {_A_YEAR}"
    r"|(?:Anpassungs|Liefer|Abrechnungs|Verbrauchs|Änderungs)jahr(?:es|s)\b",
}
_YEAR_NAMED = rf"{OF_THE}(?:{'|'.join(_YEARS_BACK.values())}|(?:\w*[Jj]ahr(?:es)? )?{YEAR})"
_ORDINALS = ("erste", "zweite", "dritte", "vierte")
_ORDINAL = rf"(?:[1-4]\.|(?:IV|I{{1,3}})\.|(?:{'|'.join(_ORDINALS)})[nrs]?)"
_QUARTER = r"(?:Kalender)?(?:[Qq]uartal|[Vv]ierteljahr)(?:es|s|e)?"
_HALF = r"(?:Kalender)?[Hh]albjahr(?:es|s)?"
_PART = (
    rf"{DAY_AND_MONTH}|{MONTH}(?![a-z])|(?:0?[1-9]|1[0-2])(?=(?: ?[-–] ?\d\d?)?[/.]{YEAR})|Q[1-4]"
    rf"|{_ORDINAL} ?(?:{_QUARTER}|{_HALF}|(?=(?: ?(?:und|bis|[-–,]) ?{_ORDINAL})+ ?{_QUARTER}))"
)
_TO = (
    rf"(?:, {_ORDINAL})* ?(?:und endend mit"
    r"|bis(?: einschlie(?:ß|ss)lich| einschl\.)?(?: zum| Ende)?|[-–]"
    r"|(?:und|sowie)(?= (?:de[ms] )?\S+ (?:Kalender)?[QqVv]))(?: de[ms]| Monat)?(?: letzten)? ?"
)
_END = r"(?P<part{0}>{1})(?:[ /.]? ?(?P<year{0}>{2}))?"
_RUN = re.compile(
    rf"(?<![\w.,])(?:{_END.format(1, _PART, _YEAR_NAMED)}"
    rf"(?:{_TO}{_END.format(2, _PART, _YEAR_NAMED)})?"
    rf"|(?P<whole>{_YEAR_NAMED}))"
)


class MonthRun(NamedTuple):
    """A year above 100 is that year; any other is so many years back. None is not named."""

    excerpt: Excerpt
    first: int  # the month, from 1
    last: int
    first_year: int | None
    last_year: int | None

    @property
    def is_dated(self) -> bool:
        return any((year or 0) > 100 for year in (self.first_year, self.last_year))

    def span(self, year: int = 0) -> Span | None:
        """Its months, seen from `year`. None if no year is named, or it ends before it begins."""
        first, last = (
            None if own is None else own if own > 100 else year - own
            for own in (self.first_year, self.last_year)
        )
        runs_over = self.last < self.first
        if first is None and last is not None:
            first = last - runs_over
        elif last is None and first is not None:
            last = first + runs_over
        if first is None or last is None:
            return None
        length = (last - first) * 12 + self.last - self.first + 1
        return Span.of(first, self.first, length) if 0 < length <= 120 else None

    def last_before(self, month: Span) -> Span:
        """The latest such run that has ended when `month` begins."""
        length = (self.last - self.first) % 12 + 1
        gap = (month.first - self.last) % 12
        return Span(month.first - gap - length, length)


def runs_in(excerpt: Excerpt) -> Iterator[MonthRun]:
    """A single day is no period. A single month is one only with its year."""
    for found in _RUN.finditer(excerpt.text):
        at = excerpt.at(found)
        if found["whole"]:
            yield MonthRun(at, 1, 12, _year(found["whole"]), _year(found["whole"]))
            continue
        is_a_half = bool(re.search(_HALF, found["part2"] or found["part1"]))
        first, last = (
            _months(found[own] or found["part1"], is_a_half) for own in ("part1", "part2")
        )
        years = _year(found["year1"]), _year(found["year2"] if found["part2"] else found["year1"])
        is_a_day = re.fullmatch(DAY_AND_MONTH, found["part1"])
        if (
            first
            and last
            and (
                found["part2"]
                or (
                    not is_a_day
                    and (found["year1"] or len(first) > 1 or excerpt.after(at).has("^ vor de[mr] "))
                )
            )
        ):
            yield MonthRun(at, first[0], last[-1], *years)


def _months(part: str, is_a_half: bool) -> range | None:
    if re.fullmatch(DAY_AND_MONTH, part):
        day = day_and_month(part)
        return range(day[0], day[0] + 1) if day and (day[1] == 1 or day[1] >= 28) else None
    if re.fullmatch(MONTH, part) or part.isdigit():
        month = int(part) if part.isdigit() else month_of(part)
        return range(month, month + 1)
    word = re.match(r"Q?(\d|IV|I+|[a-z]+?e)", part)
    assert word
    names = (
        ("1", "2", "3", "4"),
        ("I", "II", "III", "IV"),
        ("e", "zwe", "dritte", "vie"),
        _ORDINALS,
    )
    position = next(own.index(word[1]) for own in names if word[1] in own)
    length = 6 if is_a_half else 3
    return (
        range(position * length + 1, (position + 1) * length + 1)
        if position * length < 12
        else None
    )


def _year(words: str | None) -> int | None:
    if not words:
        return None
    if year := re.search(YEAR, words):
        return int(year[0])
    return next(back for back, own in _YEARS_BACK.items() if re.search(own, f"{words} bis"))
