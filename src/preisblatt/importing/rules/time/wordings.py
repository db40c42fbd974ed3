"""The ways in which a sentence says which months count. Each rule is one way.

`tests/importing/rules/time/test_windows.py` has cases for each.
"""

import re
from collections.abc import Callable, Iterator
from datetime import date
from typing import NamedTuple

from preisblatt.importing.rules.time.days import (
    COUNT,
    MONTH,
    ORDINAL,
    YEAR,
    count_of,
    days_in,
    month_of,
    ordinal_of,
)
from preisblatt.importing.rules.time.month_runs import (
    LAST,
    LAST_BUT_ONE,
    OF_THE,
    WHOLE,
    MonthRun,
    runs_in,
)
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.pricing.prices.calendar import Yearly
from preisblatt.reading.dates import Span
from preisblatt.tariff.values.dated import DayOfYear

_MONTHS_IN = {
    "monat": 1,
    "vierteljahr": 3,
    "quartal": 3,
    "halbjahr": 6,
    "halbes jahr": 6,
    "jahr": 12,
}
_LENGTH = (
    rf"(?<![\w.,])({COUNT})[- ]?(?:aufeinander ?folgenden? |veröffentlichten? |vollen? )?"
    rf"(?:kalender)?({'|'.join(_MONTHS_IN)})\w*"
)
_DELAY = r"(?:zeit)?(?:versatz|verzug|verzögerung|nachlauf|vorlauf|abstand)"
_LAG = (
    rf"(?i){_DELAY} von {_LENGTH}|{_LENGTH} (?:{_DELAY}|versetzt)"
    rf"|ende[nt]d?(?: jeweils)? {_LENGTH} vor|{_LENGTH} vor (?:\w+ ){{1,4}}?ende[nt]"
    rf"|zwischen de\w+ Ende und (?:\w+ ){{1,3}}{_LENGTH} lieg\w+"
)
_IN_A_MONTH = (
    rf"\b(?:[Ii]m|[Zz]um|[Ff]ür(?: den)?) ({MONTH})(?![a-z])(?! (?:bis|des|vor|{YEAR}|[-–]))"
)
_FOR_A_YEAR = rf"(?:[Ff]ür|Preise) (?:das \w*[Jj]ahr )?({YEAR})"
_NEXT_YEAR = re.compile(r"folgenden (?:Kalender)?[Jj]ahr|Folgejahr")


class Wording(NamedTuple):
    """One way in which a sentence gives a window."""

    excerpt: Excerpt
    months: Callable[[Span], Span | None]  # those that count for an adjustment in a month
    only_for: DayOfYear | None = None
    is_example: bool = False  # It names its years.


class _Occasion(NamedTuple):
    """The adjustment that a run of months is for."""

    excerpt: Excerpt
    day: DayOfYear
    year: int | None


def wordings_in(sentence: Excerpt, first_day: date | None) -> list[Wording]:
    rules = (
        _by_schema,
        _by_counting_back,
        _by_length_and_lag,
        _by_calendar_unit,
        _by_its_last_month,
    )
    found = [wording for rule in rules for wording in rule(sentence)]
    by_months = _by_months(sentence, first_day)
    return found + [
        own for own in by_months if not any(other.excerpt.overlaps(own.excerpt) for other in found)
    ]


def lengths_in(excerpt: Excerpt) -> Iterator[tuple[Excerpt, int]]:
    """Such as "zwölf Monate", in months."""
    for found in re.finditer(_LENGTH, excerpt.text, re.IGNORECASE):
        yield excerpt.at(found), count_of(found[1]) * _MONTHS_IN[found[2].lower()]


def occasions_in(sentence: Excerpt) -> list[Excerpt]:
    """The words that say for which adjustment something holds."""
    return [own.excerpt for own in days_in(sentence)] + sentence.find_all(
        f"{_IN_A_MONTH}|{_FOR_A_YEAR}"
    )


def _at_a_distance(excerpt: Excerpt, months: int, gap: int) -> Wording:
    return Wording(
        excerpt, lambda month: Span(month.first - gap - months, months) if months else None
    )


def _both(one: Excerpt, other: Excerpt) -> Excerpt:
    return min(one, other).through(max(one, other))


def _by_schema(sentence: Excerpt) -> Iterator[Wording]:
    """12-3-12: so many months, so many of delay, and so many for which the price holds."""
    pattern = r"(?<![\w./-])(\d\d?) ?[-/] ?(\d\d?) ?[-/] ?(?:12|0?[136])(?![\w/]|-\d)"
    for found in re.finditer(pattern, sentence.text):
        yield _at_a_distance(sentence.at(found), int(found[1]), int(found[2]))


def _by_counting_back(sentence: Excerpt) -> Iterator[Wording]:
    """ "vom 15. bis 4. Monat vor dem Termin"."""
    pattern = (
        rf"(?:Monate )?({ORDINAL}) (?:Monats? )?bis (?:einschließlich |zum )*({ORDINAL}) "
        r"(?:(?:Kalenderm|M)onat\w* )?vor"
    )
    for found in re.finditer(pattern, sentence.text):
        near, far = sorted(map(ordinal_of, found.groups()))
        if "onat" in found[0]:
            yield _at_a_distance(sentence.at(found), far - near + 1, near - 1)


def _by_length_and_lag(sentence: Excerpt) -> Iterator[Wording]:
    """ "zwölf Monate, die drei Monate vor dem Termin enden"."""
    for lag in sentence.find_all(_LAG):
        lengths = [own for own in lengths_in(sentence) if not own[0].overlaps(lag)]
        years = [(own, 12) for own in sentence.find_all(r"Jahres(?:mittel|durchschnitt)")]
        for at, months in (lengths or years)[:1]:
            yield _at_a_distance(_both(at, lag), months, next(lengths_in(lag))[1])


def _by_calendar_unit(sentence: Excerpt) -> Iterator[Wording]:
    """ "das vorletzte Quartal", "das vorhergehende Kalenderhalbjahr"."""
    pattern = (
        rf"{OF_THE}(?:(?P<skips>{LAST_BUT_ONE})|{LAST}) {WHOLE}(?:Kalender)?"
        r"(?P<unit>[Qq]uartal|[Vv]ierteljahr|[Hh]albjahr)(?:es|s)?\b|Vor(?P<short>vor)?quartals?\b"
    )
    for found in re.finditer(pattern, sentence.text):
        length = _MONTHS_IN[(found["unit"] or "quartal").lower()]
        back = length * (2 if found["skips"] or found["short"] else 1)

        def months(month: Span, length: int = length, back: int = back) -> Span:
            return Span(month.first - month.first % length - back, length)

        yield Wording(sentence.at(found), months)


def _by_its_last_month(sentence: Excerpt) -> Iterator[Wording]:
    """ "zwölf Monate, die mit dem Juni des Vorjahres enden", "… bis einschließlich September"."""
    lead = r"(?:\b(?:mit|im) (?:dem )?(?:Monat )?|Monat\w* bis (?:einschließlich |Ende |zum )*)"
    lengths = [own for own in lengths_in(sentence) if own[1] <= 12][:1]
    for found in re.finditer(rf"{lead}(?:(?:2[89]|3[01])\. )?({MONTH})", sentence.text):
        month = sentence.at(found, 1)
        rest = month.through(sentence)
        dated = next((run for run in runs_in(rest) if run.excerpt.start == month.start), None)
        ends = "bis" in found[0] or sentence.has(r"\bende[nt]\b")
        if (
            ends
            and lengths
            and (dated is None or dated.first == dated.last)
            and not (dated and dated.is_dated)
        ):
            at, months = lengths[0]
            last = month_of(found[1])
            run = MonthRun(
                at, (last - months) % 12 + 1, last, None, dated.last_year if dated else None
            )
            whole = _both(at, dated.excerpt if dated else month)
            yield Wording(whole, _months_of(run, sentence, None, None))


def _by_months(sentence: Excerpt, first_day: date | None) -> Iterator[Wording]:
    """ "Juli des Vorvorjahres bis Juni des Vorjahres", perhaps for one day of adjustment."""
    runs = [own for own in runs_in(sentence) if not _names_the_occasion(own, sentence)]
    occasions = [
        own
        for own in _occasions(sentence)
        if not any(run.excerpt.overlaps(own.excerpt) for run in runs)
    ]
    named = re.search(_FOR_A_YEAR, sentence.text)
    leads = bool(occasions and runs and runs[0].excerpt < occasions[0].excerpt)
    for run in runs:
        after = [own for own in occasions if own.excerpt > run.excerpt]
        nearest = after[:1] if leads else [own for own in occasions if own not in after][-1:]
        year = next((own.year for own in nearest if own.year), int(named[1]) if named else None)
        is_for_one = len(runs) > 1 or run.is_dated or len(occasions) == 1
        day = nearest[0].day if nearest and is_for_one else None
        yield Wording(run.excerpt, _months_of(run, sentence, year, first_day), day, run.is_dated)


def _occasions(sentence: Excerpt) -> list[_Occasion]:
    found = [
        _Occasion(own.excerpt, own.day, own.date.year if own.date else None)
        for own in days_in(sentence)
    ]
    for month in re.finditer(_IN_A_MONTH, sentence.text):
        found.append(_Occasion(sentence.at(month), (month_of(month[1]), 1), None))
    return sorted(found, key=lambda own: own.excerpt)


def _names_the_occasion(run: MonthRun, sentence: Excerpt) -> bool:
    """ "Für 2026" and "im Lieferjahr" say when the window is used, not what it is."""
    is_a_year = (run.first, run.last) == (1, 12) and not run.excerpt.has(rf"{MONTH}|\d\.")
    lead = r"(?:[Ff]ür|Preise|[Aa]b|\d\.|Stand:?|eines jeden|Beginn|[Pp]reis|[Tt]ag) ?$"
    return (
        is_a_year
        and sentence.before(run.excerpt).has(lead)
        and (run.is_dated or run.last_year == 0)
    )


def _months_of(
    run: MonthRun, sentence: Excerpt, year: int | None, first_day: date | None
) -> Callable[[Span], Span | None]:
    """`year` is that of the adjustment, where the run names its own years."""

    def months(month: Span) -> Span | None:
        if run.first_year is None and run.last_year is None:
            return run.last_before(month)
        if not run.is_dated:
            return run.span(month.start.year - sentence.has(_NEXT_YEAR))
        adjusted = Yearly((month.start.month, 1)).latest(first_day) if first_day else None
        span, own = run.span(), year or (adjusted.year if adjusted else None)
        return (
            Span(span.first + 12 * (month.start.year - own), span.length) if span and own else None
        )

    return months
