"""Which months count for an adjustment. `tests/importing/rules/windows.yaml` has each wording.

A sentence is taken only if all its words about time are accounted for. With any left over, what
was read is merely proposed.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from preisblatt.i18n import Message, _
from preisblatt.importing.claims import LEFT_OUT, Claim
from preisblatt.importing.rules.time.days import (
    COUNT,
    MONTH,
    YEAR,
    as_key,
    count_of,
    days_in,
    month_of,
)
from preisblatt.importing.rules.time.month_runs import (
    LAST,
    LAST_BUT_ONE,
    OF_THE,
    WHOLE,
    MonthRun,
    periods_in,
)
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.pricing.prices.calendar import Calendar, Yearly
from preisblatt.reading.dates import Span
from preisblatt.tariff.changes.edits import Value
from preisblatt.tariff.values.dated import DayOfYear

SPEAKS_OF_A_WINDOW = re.compile(
    r"(?i)(?<!betriebs)(?<!er)mittel(?!bar|t )|gemittelt|schnitt\b|durchschnitt|Ø|(?:bezugs|referenz|betrachtungs|basis)zeitr"
    r"|zeitversatz|\b\d\d?[-/]\d\d?[-/]\d\d?\b|ma(?:ß|ss|l3|lf)ge[bh]|herangezogen|zu ?grunde|z[äa]hl(?:t|en)\b|eingesetzt"
    r"|indexwert|monatswert|quartalswert|indexstand|stammt"
)
_IN_FORCE = re.compile(
    r"(?:am|zum|im) (?:jeweiligen )?(?:\w*(?:tag|[Tt]ermin|[Zz]eitpunkt)(?: der \w+)?) (?:\w+ )?(?:gelt|gilt|g[üu]ltig)\w*"
    r"|(?:gelten|gilt) (?:\w+ ){0,3}(?:am|zum) (?:jeweiligen )?\w*(?:tag|[Tt]ermin|[Zz]eitpunkt)"
)
_UNITS = {"monat": 1, "vierteljahr": 3, "quartal": 3, "halbjahr": 6, "halbes jahr": 6, "jahr": 12}
_UNIT = r"(?:kalender)?(?:monat|vierteljahr|quartal|halbjahr|halbes jahr|jahr)"
_LENGTH = rf"(?<![\w.,])({COUNT})[- ]?(?:aufeinander ?folgenden? |veröffentlichten? )?({_UNIT})\w*"
_LAG = (
    rf"(?:zeit)?(?:versatz|verzug|verzögerung|nachlauf|vorlauf|abstand) von {_LENGTH}"
    rf"|{_LENGTH} (?:zeit)?(?:versatz|verzug|verzögerung|nachlauf|vorlauf|abstand|versetzt)"
    rf"|(?:endet|enden|endend)(?: jeweils)? {_LENGTH} vor|{_LENGTH} vor (?:\w+ ){{1,4}}?(?:endet|enden)"
)
_HARMLESS = re.compile(
    r"(?i)jahres-?(?:durchschnitt|mittel|schnitt|wert|index|anfang|beginn|wechsel|mitte|\w*preis|rechnung)\w*|\w*jährlich\w*"
    r"|basisjahr\w*|neujahr|(?:eines |jede[ns] |im |pro |je |ganze |ein )+(?:kalender)?jahr(?:es)?\b(?! vor| zuvor| davor)"
    r"|(?:vor dem|für das|das|im) (?:jeweilige\w? )?(?:liefer|verbrauchs|abrechnungs|anpassungs|kalender)jahr\b"
    r"|quartals(?:wert|beginn|anfang|ind|mittel)\w*|(?:jede[sm]|je|pro) quartal|(?:des |für das )folge(?:nden )?jahr\w*"
)
_ABOUT_TIME = re.compile(
    r"(?i)jahr|quartal|versatz|verzug|versetzt|verschob|verzöger|vorlauf|nachlauf|gewicht|gradtag"
    rf"|zuletzt|soweit|verfügbar|üblich|handelstag|börsentag|\d\. monat|vormonat|(?-i:{MONTH})"
)
_LOOKS_AHEAD = re.compile(r"Abrechnungsjahr|Lieferjahr|Verbrauchsjahr|rückwirkend|nachträglich")
_NEXT_YEAR = re.compile(r"folgenden (?:Kalender)?[Jj]ahr|Folgejahr")
_SOME_YEAR = 2001


class Wording(NamedTuple):
    """One way in which a sentence gives a window."""

    excerpt: Excerpt
    months: Callable[[Span], Span | None]  # those that count for an adjustment in a month
    only_for: DayOfYear | None = None
    is_example: bool = False  # It names its years.


def _by_schema(sentence: Excerpt) -> Iterator[Wording]:
    """12-3-12: so many months, so many of delay, and so many for which the price holds."""
    for found in re.finditer(
        r"(?<![\w./-])(\d\d?) ?[-/] ?(\d\d?) ?[-/] ?(?:12|0?[136])(?![\w/-])", sentence.text
    ):
        yield _at_a_distance(sentence.at(found), int(found[1]), int(found[2]))


def _by_counting_back(sentence: Excerpt) -> Iterator[Wording]:
    """ "vom 15. bis 4. Monat vor dem Termin"."""
    pattern = r"(?:Monate )?(\d\d?)\.? (?:Monats? )?bis (?:einschließlich |zum )*(\d\d?)\.? (?:(?:Kalenderm|M)onat\w* )?vor"
    for found in re.finditer(pattern, sentence.text):
        far, near = sorted((int(found[1]), int(found[2])), reverse=True)
        if "onat" in found[0]:
            yield _at_a_distance(sentence.at(found), far - near + 1, near - 1)


def _by_length_and_lag(sentence: Excerpt) -> Iterator[Wording]:
    """ "zwölf Monate, die drei Monate vor dem Termin enden"."""
    for lag in re.finditer(_LAG, sentence.text, re.IGNORECASE):
        at = sentence.at(lag)
        lengths = [own for own in _lengths(sentence) if not own[0].overlaps(at)]
        years = [(own, 12) for own in sentence.find_all(r"Jahres(?:mittel|durchschnitt)")]
        for excerpt, months in (lengths or years)[:1]:
            first, last = sorted((excerpt, at))
            yield _at_a_distance(first.through(last), months, next(_lengths(at))[1])


def _by_calendar_unit(sentence: Excerpt) -> Iterator[Wording]:
    """ "das vorletzte Quartal", "das vorhergehende Kalenderhalbjahr"."""
    pattern = (
        rf"{OF_THE}(?:(?P<skips>{LAST_BUT_ONE})|{LAST}) {WHOLE}(?:Kalender)?(?P<unit>[Qq]uartal|[Vv]ierteljahr|[Hh]albjahr)(?:es|s)?\b"
        r"|Vor(?P<short>vor)?(?P<quarter>quartal)s?\b"
    )
    for found in re.finditer(pattern, sentence.text):
        length = _UNITS[(found["unit"] or found["quarter"]).lower()]
        back = length * (2 if found["skips"] or found["short"] else 1)

        def months(month: Span, length: int = length, back: int = back) -> Span:
            return Span(month.first - month.first % length - back, length)

        yield Wording(sentence.at(found), months)


def _at_a_distance(excerpt: Excerpt, months: int, gap: int) -> Wording:
    return Wording(excerpt, lambda month: Span(month.first - gap - months, months))


def _lengths(excerpt: Excerpt) -> Iterator[tuple[Excerpt, int]]:
    for found in re.finditer(_LENGTH, excerpt.text, re.IGNORECASE):
        unit = found[2].lower().removeprefix("kalender")
        yield excerpt.at(found), count_of(found[1]) * _UNITS[unit]


def _by_months(sentence: Excerpt, first_day: date | None) -> Iterator[Wording]:
    """ "Juli des Vorvorjahres bis Juni des Vorjahres", perhaps for one day of adjustment."""
    periods = [own for own in periods_in(sentence) if not _names_the_occasion(own, sentence)]
    days = [
        own
        for own in days_in(sentence)
        if not any(p.excerpt.overlaps(own.excerpt) for p in periods)
    ]
    occasions = [(own.excerpt, own.day, own.date and own.date.year) for own in days]
    for found in re.finditer(
        rf"\b(?:[Ii]m|[Zz]um|[Ff]ür) ({MONTH})(?![a-z])(?! (?:bis|des|{YEAR}|[-–]))", sentence.text
    ):
        occasions.append((sentence.at(found), (month_of(found[1]), 1), None))
    occasions.sort(key=lambda own: own[0])
    named = re.search(rf"(?:[Ff]ür|Preise) (?:das \w*[Jj]ahr )?({YEAR})", sentence.text)
    leads = bool(occasions and periods and periods[0].excerpt < occasions[0][0])
    for period in periods:
        after = [own for own in occasions if own[0] > period.excerpt]
        nearest = after[:1] if leads else [own for own in occasions if own not in after][-1:]
        _at, day, year = nearest[0] if nearest else (None, None, None)
        is_for_one = len(periods) > 1 or period.is_dated or len(occasions) == 1
        months = _months_of(period, sentence, year or (int(named[1]) if named else None), first_day)
        yield Wording(period.excerpt, months, day if is_for_one else None, period.is_dated)


def _names_the_occasion(period: MonthRun, sentence: Excerpt) -> bool:
    """ "Für 2026" and "im Lieferjahr" say when the window is used, not what it is."""
    is_a_year = (period.first, period.last) == (1, 12) and not period.excerpt.has(MONTH + r"|\d\.")
    before = sentence.before(period.excerpt)
    is_of_an_adjustment = before.has(r"(?:[Ff]ür|Preise|[Aa]b|\d\.|Stand:?|eines jeden|Beginn) ?$")
    return is_a_year and is_of_an_adjustment and (period.is_dated or period.last_year == 0)


def _months_of(
    period: MonthRun, sentence: Excerpt, year: int | None, first_day: date | None
) -> Callable[[Span], Span | None]:
    def months(month: Span) -> Span | None:
        own_year = month.start.year
        if period.first_year is None and period.last_year is None:
            return period.last_before(month)
        if not period.is_dated:
            return period.span(own_year - sentence.has(_NEXT_YEAR))
        adjusted = first_day and Calendar(yearly=[Yearly((month.start.month, 1))]).latest(first_day)
        span, of_example = period.span(), year or (adjusted and adjusted.year)
        return (
            Span(span.first + 12 * (own_year - of_example), span.length)
            if span and of_example
            else None
        )

    return months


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


def is_in_force(sentence: Excerpt) -> bool:
    return sentence.has(_IN_FORCE)


def window_claims(
    sentence: Excerpt, own: Sequence[Wording], every: Sequence[Wording], days: Sequence[DayOfYear]
) -> list[Claim]:
    """What `own` says for these days of adjustment. `every` has all that the sentence holds."""
    if not own:
        if is_in_force(sentence):
            return [Claim(LEFT_OUT, sentence)]
        return [Claim(None, sentence, doubt=_("wording-not-understood"))]
    general = [wording for wording in own if not wording.is_example] or list(own)
    spans, doubt = {}, _left_over(sentence, every)
    for day in days:
        month = Span.of(_SOME_YEAR, day[0])
        fitting = [w for w in general if w.only_for in (None, day)]
        found = _joined({wording.months(month) for wording in fitting})
        if len(found) != 1 or (span := found.pop()) is None:
            why = _("months-make-no-window") if fitting else _("window-lacks-day", day=as_key(day))
            return [Claim(None, sentence, doubt=why)]
        spans[day] = span.length, month.first - span.first - span.length
    lengths, gaps = ({own[n] for own in spans.values()} for n in (0, 1))
    counted = {
        months
        for at, months in _lengths(sentence)
        if not any(w.excerpt.overlaps(at) for w in every)
    }
    if len(lengths) > 1 or counted - lengths - {12 // len(days)}:
        return [Claim(None, sentence, doubt=_("months-make-no-window"))]
    if min(gaps) < 0 and not sentence.has(_LOOKS_AHEAD):
        doubt = _("window-ends-after-adjustment")
    gap: Value = str(min(gaps)) if len(gaps) == 1 else {as_key(d): str(spans[d][1]) for d in days}
    return [Claim({"months": str(lengths.pop()), "gap": gap}, sentence, doubt=doubt)]


def _joined(spans: set[Span | None]) -> set[Span | None]:
    """Runs that follow each other are one: "das 4. Quartal des Vorjahres sowie das 1. Quartal"."""
    runs = sorted(filter(None, spans))
    follow = all(one.first + one.length == other.first for one, other in pairwise(runs))
    if None in spans or not runs or not follow:
        return spans
    return {Span(runs[0].first, sum(own.length for own in runs))}


def _by_its_last_month(sentence: Excerpt) -> Iterator[Wording]:
    """ "ein Zwölfmonatsmittel, das mit dem Juni vor dem Termin endet"."""
    pattern = rf"(?:mit|im) (?:dem )?(?:Monat )?({MONTH}) (?:vor (?:\w+ ){{1,5}}|des Vorjahres )?end(?:et|en)|ende[tn] (?:mit|im) (?:dem )?({MONTH}) vor"
    for found in re.finditer(pattern, sentence.text):
        for at, months in list(_lengths(sentence))[:1]:
            last = month_of(found[1] or found[2])
            run = MonthRun(at, (last - months) % 12 + 1, last, None, None)
            first, end = sorted((at, sentence.at(found)))
            yield from [Wording(first.through(end), run.last_before)] * (months <= 12)


def _left_over(sentence: Excerpt, wordings: Sequence[Wording]) -> Message | None:
    text = sentence.text
    used = [own.excerpt for own in (*wordings, *days_in(sentence))] + [
        at for at, _n in _lengths(sentence)
    ]
    used += sentence.find_all(_HARMLESS) + sentence.find_all(
        rf"\b(?:[Ii]m|[Zz]um|[Ff]ür) (?:{MONTH}|das \w*[Jj]ahr {YEAR})"
    )
    for own in used:
        start = own.start - sentence.start
        text = text[:start] + " " * len(own.text) + text[start + len(own.text) :]
    return _("wording-not-understood") if _ABOUT_TIME.search(text) else None
