"""From the wordings of some sentences to the key `window`.

A sentence is taken only if all its words about time are accounted for. With any left over, what
was read is merely proposed.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from preisblatt.i18n import Message, _
from preisblatt.importing.claims import LEFT_OUT, Claim, Reach
from preisblatt.importing.rules.time.days import MONTH, as_key
from preisblatt.importing.rules.time.wordings import Wording, lengths_in, occasions_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading.dates import Span
from preisblatt.tariff.changes.edits import Value
from preisblatt.tariff.values.dated import DayOfYear

SPEAKS_OF_A_WINDOW = re.compile(
    r"(?i)(?<!betriebs)(?<!er)mittel(?!bar|t )|gemittelt|schnitt\b|durchschnitt|Ø|zeitversatz"
    r"|(?:bezugs|referenz|betrachtungs|basis)zeitr|\b\d\d?[-/]\d\d?[-/]\d\d?\b"
    r"|ma(?:ß|ss|l3|lf)ge[bh]"
    r"|herangezogen|zu ?grunde|z[äa]hl(?:t|en)\b|eingesetzt|stammt"
    r"|(?:index|monats|quartals|einzel)(?:wert|stand)"
)
_A_DAY = r"(?:am|zum|im) (?:jeweiligen )?\w*(?:[Tt]ag|[Tt]ermin|[Zz]eitpunkt)\b"
IN_FORCE = re.compile(
    rf"{_A_DAY}(?: der \w+)? (?:\w+ )?(?:gelt|gilt|g[üu]ltig)"
    rf"|(?:gelten|gilt) (?:\w+ ){{0,3}}{_A_DAY}"
    rf"|(?:[Ll]ohn|[Ee]ntgelt|[Uu]mlage)\w* (?:\S+ ){{0,5}}{_A_DAY}"
)
_HARMLESS = re.compile(
    r"(?i)jahres-?(?:durchschnitt|mittel|schnitt|wert|index|anfang|beginn|wechsel|mitte|\w*preis"
    r"|rechnung|future)\w*"
    r"|\w*jährlich\w*|basisjahr\w*|neujahr|quartals(?:wert|beginn|anfang|ind|mittel)\w*"
    r"|(?:jede[sm]|je|pro) quartal"
    r"|(?:eines |jede[ns] |im |pro |je |ganze |ein )+(?:kalender)?jahr(?:es)?\b"
    r"(?! vor| zuvor| davor)"
    r"|(?:vor (?:dem|Beginn des \w*) ?|für das |das |im )(?:jeweilige\w? )?"
    r"(?:liefer|verbrauchs|abrechnungs|anpassungs|kalender)jahr\w*"
    r"|(?:des |für das )folge(?:nden )?jahr\w*|zuletzt (?=abgeschlossen)"
    r"|letzten (?=anpassung|änderung|preis)"
)
_ABOUT_TIME = re.compile(
    r"(?i)jahr|quartal|versatz|verzug|versetzt|verschob|verzöger|vorlauf|nachlauf|gewicht|gradtag"
    rf"|letzt|soweit|verfügbar|üblich|handelstag|börsentag|\d\. monat|vormonat|(?-i:{MONTH})"
)
_HOW_LONG_IT_HOLDS = re.compile(r"(?:alle|für|gilt|gelten|mal im) $")
_LOOKS_AHEAD = re.compile(r"Abrechnungsjahr|Lieferjahr|Verbrauchsjahr|rückwirkend|nachträglich")
_SOME_YEAR = 2001


class WindowSentence(NamedTuple):
    """It gives a window once the price's days of adjustment are known."""

    sentence: Excerpt
    own: list[Wording]  # those for one symbol; none if it only speaks of the matter
    every: list[Wording]
    reach: Reach

    def is_for(self, day: DayOfYear) -> bool:
        return any(wording.only_for in (None, day) for wording in self.own)


def window_claims(
    sentences: Sequence[WindowSentence], days: Sequence[DayOfYear]
) -> Iterator[Claim]:
    """A sentence on one day of several completes or illustrates the others."""
    worded = [own for own in sentences if own.own]
    for own in (own for own in sentences if not own.own):
        if own.sentence.has(IN_FORCE):
            yield Claim(LEFT_OUT, own.sentence, own.reach)
        elif not any(0 < other.reach <= own.reach for other in worded):
            yield Claim(None, own.sentence, own.reach, _("wording-not-understood"))
    if not days:
        yield from (Claim(None, own.sentence, own.reach, _("window-needs-days")) for own in worded)
        return
    partial = [own for own in worded if not all(map(own.is_for, days))]
    for own in [own for own in worded if own not in partial]:
        yield _claim([own, *(other for other in partial if other.reach == own.reach)], days)
    for reach in {own.reach for own in partial} - {
        own.reach for own in worded if own not in partial
    }:
        yield _claim([own for own in partial if own.reach == reach], days)


def _claim(sentences: Sequence[WindowSentence], days: Sequence[DayOfYear]) -> Claim:
    at, reach = sentences[0].sentence, sentences[0].reach
    wordings = [wording for own in sentences for wording in own.own]
    spans = {day: _months_for(day, wordings) for day in days}
    if lacking := [day for day in days if not any(own.is_for(day) for own in sentences)]:
        return Claim(None, at, reach, _("window-lacks-day", day=as_key(lacking[0])))
    lengths = {span.length if span else None for span in spans.values()}
    if (
        len(lengths | {months for own in sentences for months in _other_lengths(own)}) > 1
        or None in lengths
    ):
        return Claim(None, at, reach, _("months-make-no-window"))
    gaps = {
        as_key(day): _month_of(day).first - span.first - span.length
        for day, span in spans.items()
        if span
    }
    doubt = next(filter(None, map(_left_over, sentences)), None)
    if min(gaps.values()) < 0 and not at.has(_LOOKS_AHEAD):
        doubt = _("window-ends-after-adjustment")
    is_one_gap = len(set(gaps.values())) == 1
    gap: Value = (
        str(min(gaps.values())) if is_one_gap else {day: str(own) for day, own in gaps.items()}
    )
    return Claim({"months": str(lengths.pop()), "gap": gap}, at, reach, doubt)


def _month_of(day: DayOfYear) -> Span:
    return Span.of(_SOME_YEAR, day[0])


def _months_for(day: DayOfYear, wordings: Sequence[Wording]) -> Span | None:
    """None unless all wordings agree. Runs that follow each other are one."""
    fitting = [own for own in wordings if own.only_for in (None, day)]
    rules = [own for own in fitting if not own.is_example] or fitting
    spans = {own.months(_month_of(day)) for own in rules}
    runs = sorted(span for span in spans if span)
    if (
        None in spans
        or not runs
        or any(one.first + one.length != other.first for one, other in pairwise(runs))
    ):
        return None
    return Span(runs[0].first, sum(own.length for own in runs))


def _other_lengths(own: WindowSentence) -> Iterator[int]:
    """Each "zwölf Monate" that no wording has taken in must be the window's length."""
    is_about_one = own.own == own.every or len(own.own) == len(own.every)
    for at, months in lengths_in(own.sentence) if is_about_one else ():
        is_taken = any(wording.excerpt.overlaps(at) for wording in own.every)
        if (
            not is_taken
            and not own.sentence.before(at).has(_HOW_LONG_IT_HOLDS)
            and not own.sentence.after(at).has("^ lang")
        ):
            yield months


def _left_over(own: WindowSentence) -> Message | None:
    sentence = own.sentence
    used = [wording.excerpt for wording in own.every] + [at for at, _months in lengths_in(sentence)]
    letters = list(sentence.text)
    for at in (*used, *occasions_in(sentence), *sentence.find_all(_HARMLESS)):
        letters[at.start - sentence.start : at.end - sentence.start] = " " * len(at.text)
    return _("wording-not-understood") if _ABOUT_TIME.search("".join(letters)) else None
