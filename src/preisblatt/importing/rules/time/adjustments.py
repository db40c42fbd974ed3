"""The days on which a price is adjusted, and the first of them."""

import re
from collections.abc import Iterator

from preisblatt.i18n import _
from preisblatt.importing.claims import LEFT_OUT, Claim, Reach
from preisblatt.importing.rules.subjects import ClaimList, Subjects
from preisblatt.importing.rules.time.days import MONTH, NamedDay, as_key, days_in, month_of
from preisblatt.importing.rules.time.month_runs import runs_in
from preisblatt.importing.rules.time.windows import SPEAKS_OF_A_WINDOW
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement
from preisblatt.pricing.grouping import grouped
from preisblatt.tariff.values.dated import DayOfYear

_ADJUSTS = re.compile(
    r"(?i)an(?:ge)?pa(?:ss|ß)|pass(?:t|en)\b|[äa]nder(?:t|n|ung)|\bneu(?:e[nr]?)?\b|neu(?:be|fest)"
    r"|termin|stichtag|fortge|weiter\b|gleit|erhöh|bestimm|indexier|fortschreib|bildet sich"
    r"|j[äa]hrlich|jede[nms]? |jeweils|immer|\bfest\b|festgesetzt|ermittelt|berechnet|nachgerechnet"
    r"|mal im Jahr"
)
_SAYS_SO_ITSELF = re.compile(
    r"(?i)j[äa]hrlich|mal (?:im|pro|je) Jahr|jede[ns] Jahr|jeweils zum|jedes Quartal"
)
_OTHER_MATTERS = re.compile(
    r"(?i)abschl[aä]g|abgerechnet|abrechnung erfolgt|kündig|mitgeteilt|mitteil|bekannt|f[äa]llig"
    r"|ables|veröffentlicht am|Abrechnungs(?:jahr|zeitraum) (?:ist|läuft|beginnt)"
)
_AN_EXCEPTION = re.compile(
    r"(?i)abweichend|dagegen|hingegen|zusätzlich|außerdem|jedoch|ausnahme|übrigen|soweit"
)
_FIRST = re.compile(
    r"(?i)(?:erstmal\w+|ersten Mal|erste \w*(?:anpassung|änderung))(?: [^\W\d]+){0,5} $"
)
_WITH_EACH_CHANGE = re.compile(
    r"(?i)(?:mit|bei|nach) jeder [^.]{0,70}(?:anpassung|[äa]nderung)|sobald sich"
    r"|(?:wenn|wann immer) sich [^.]{0,50}ändert"
    r"|zeitgleich mit|(?:zum|ab dem) (?:selben |gleichen )?(?:Zeitpunkt|Tag)[^.]{0,50}[ÄAäa]nder"
)
_OF_AN_EARLIER_YEAR = re.compile(r"^ des (?:de[mr] \w+ )?(?:Vor|vor|letzten)")
_QUARTERS = [(month, 1) for month in (1, 4, 7, 10)]
_START = r"(?:Beginn|Anfang|Ersten|ersten? Tag|1\.) (?:eines |des |jede[ns] |neuen )+(?:Kalender)?"
_IN_WORDS: dict[str, list[DayOfYear]] = {
    rf"Jahres(?:anfang|beginn|wechsel|ersten)|Neujahr|{_START}[Jj]ahres": [(1, 1)],
    r"Jahresmitte\b": [(7, 1)],
    rf"Quartals(?:anfang|beginn|ersten)|{_START}(?:[Qq]uartals|[Vv]ierteljahres)": _QUARTERS,
    r"jede[sm] Quartal\b": _QUARTERS,
    rf"Halbjahres(?:anfang|beginn)|{_START}[Hh]albjahres": [(1, 1), (7, 1)],
    rf"Monats(?:anfang|beginn|ersten)|{_START}[Mm]onats": [(month, 1) for month in range(1, 13)],
}
_TIMES_A_YEAR = {
    r"halbj[äa]hrlich|zweimal|alle sechs Monate": 2,
    r"viertelj[äa]hrlich|quartalsweise|viermal|alle drei Monate": 4,
    r"(?<!mal )\b(?:all)?j[äa]hrlich\b|einmal": 1,
}


def read_adjustments(statements: list[Statement], subjects: Subjects, claims: ClaimList) -> None:
    has_exceptions = any(
        own.excerpt.has(_AN_EXCEPTION) and own.excerpt.has(_ADJUSTS) for own in statements
    )
    for statement in statements:
        sentence = statement.excerpt
        is_in_a_row = sentence.block.kind == "row" and any(own.is_price for own in statement.entry)
        if sentence.has(_OTHER_MATTERS) or not (
            sentence.has(_ADJUSTS)
            or is_in_a_row
            or (statement.section and sentence.has(r"\b(?:[Zz]um|[Aa]m) \d"))
        ):
            continue
        _read_first(statement, subjects, claims)
        facts = sorted(_days(sentence))
        named = statement.subjects_of([at for at, _days in facts], is_price=True)
        is_in_an_entry = bool(statement.entry) and not statement.entry[0].is_price
        is_of_a_symbol = is_in_an_entry and not sentence.has("^(?:Die )?(?:Preisa|A)npassung ")
        found = grouped(
            (whom, fact)
            for fact, own in zip(facts, named, strict=True)
            for whom in subjects.prices(statement, own)
            if own or not is_of_a_symbol
        )
        names_others = {own.id for own in statement.mentions if own.is_price} - {
            own for own, _reach in found
        }
        is_alone = len({str(own) for own in found.values()}) == 1 and not names_others
        for (price, reach), own in found.items():
            is_in_passing = sentence.has(SPEAKS_OF_A_WINDOW) and not sentence.has(_SAYS_SO_ITSELF)
            claim = _claim(sentence, own, is_alone)
            is_for_all = (
                reach == Reach.DOCUMENT
                and sentence.has(r"\b(?:[Dd]ie|der) Preise\b")
                and not has_exceptions
            )
            reach = Reach.EXPRESSLY_ALL if is_for_all else reach
            claims.add(price, "adjusts", claim, Reach.DOCUMENT if is_in_passing else reach)
        if not facts and not is_of_a_symbol:
            _read_without_days(statement, subjects, claims)


def _read_first(statement: Statement, subjects: Subjects, claims: ClaimList) -> None:
    sentence = statement.excerpt
    firsts = [day for day in days_in(sentence) if day.date and _is_the_first(day, sentence)]
    named = statement.subjects_of([day.excerpt for day in firsts], is_price=True)
    for day, own in zip(firsts, named, strict=True):
        for price, reach in subjects.prices(statement, own):
            claims.add(price, "first_adjustment", Claim(str(day.date), day.excerpt), reach)
            if sentence.has(
                r"danach (?:jährlich|alle (?:zwölf|12) Monate|jedes Jahr)(?! (?:zum|am))"
            ):
                claims.add(price, "adjusts", Claim([as_key(day.day)], sentence), reach)


def _is_the_first(day: NamedDay, sentence: Excerpt) -> bool:
    return sentence.before(day.excerpt).has(_FIRST)


def _days(sentence: Excerpt) -> Iterator[tuple[Excerpt, list[DayOfYear]]]:
    """Not the ends of a window, and no day of one year alone."""
    periods = [own.excerpt for own in runs_in(sentence) if own.excerpt.has(rf"\d\.|{MONTH}")]
    for day in days_in(sentence):
        is_a_key_date = sentence.after(day.excerpt).has(_OF_AN_EARLIER_YEAR)
        if not day.date and not is_a_key_date and not any(map(day.excerpt.overlaps, periods)):
            yield day.excerpt, [day.day]
    for pattern, days in _IN_WORDS.items():
        yield from ((own, days) for own in sentence.find_all(pattern))
    for found in re.finditer(rf"\b(?:jede[nm]|im Jahr im|jährlich im) ({MONTH})\b", sentence.text):
        yield sentence.at(found), [(month_of(found[1]), 1)]


def _claim(
    sentence: Excerpt, facts: list[tuple[Excerpt, list[DayOfYear]]], is_alone: bool
) -> Claim:
    """`is_alone` is false if the sentence says something else of another price."""
    days = sorted({day for _at, own in facts for day in own})
    said = {count for words, count in _TIMES_A_YEAR.items() if sentence.has(f"(?i){words}")}
    fits = (
        not said
        or len(days) in said
        or not is_alone
        or (said == {1} and not sentence.has("einmal"))
    )
    is_unusual = any(day != 1 for _month, day in days)
    doubt = None if fits and not is_unusual else _("days-do-not-fit")
    return Claim([as_key(day) for day in days], facts[0][0].through(facts[-1][0]), doubt=doubt)


def _read_without_days(statement: Statement, subjects: Subjects, claims: ClaimList) -> None:
    sentence = statement.excerpt
    for change in sentence.find_all(_WITH_EACH_CHANGE)[:1]:
        for own in statement.subjects_of([change], is_price=True)[0]:
            claims.add(own.id, "adjusts", Claim(LEFT_OUT, sentence, Reach.SECTION))
    for often in sentence.find_all(r"(?i)(?:halb|viertel)j[äa]hrlich\b|quartalsweise")[:1]:
        named = statement.subjects_of([often], is_price=True)[0]
        days = _QUARTERS[:: 2 if often.has("alb") else 1]
        claim = Claim([as_key(day) for day in days], sentence, doubt=_("days-not-named"))
        for price, reach in subjects.prices(statement, named):
            claims.add(price, "how often", claim, reach)
