"""The supplier, the sheet's title and its first day."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from preisblatt.importing.claims import Claim, Reach
from preisblatt.importing.rules.time.days import days_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement
from preisblatt.importing.text.survey import Survey
from preisblatt.reading.dates import valid_date

_LEGAL_FORM = r"(?:GmbH & Co\.? KG|GmbH|mbH|AG|AöR|KU|eG|e\. ?G\.|KG|SE|GbR|OHG|UG)(?![\w-])"
_WORD = r"[A-ZÄÖÜ][\wäöüß.&/-]*"
_NAME = rf"{_WORD}(?: (?:(?:an der|am|im|und|ob der|&) )?{_WORD}){{0,5}}"
_COMPANY = re.compile(rf"{_NAME}[ -]{_LEGAL_FORM}")
_UTILITY = re.compile(
    r"(?i:(?:Stadt|Gemeinde|Kreis|Markt|Kommunal)werke?|Zweckverband|Eigenbetrieb(?= \w+werk))"
    rf"(?: (?!\w*(?:[Pp]reis|[Tt]arif)){_WORD}){{1,2}}"
)
_NO_PART_OF_A_NAME = re.compile(
    r"(?:.*\b(?:Die|Der|Ihre?|Preisblatt|Preise|Tarif\w*|Herausgeber\w*|Anlage|Impressum"
    r"|Beispiel\.?) (?=\S+ \S))?"
)
_SOMEBODY_ELSE = re.compile(r"Trading Hub|Exchange|EEX|Bundesamt|Verivox|Bank|Sparkasse|institut")
_SUPPLIES = re.compile(r"(?i)werk|wärme|therm|gas|energie|versorg|heiz|betriebe|contracting")

_APPLIES = re.compile(
    r"(?i)(?:g\w{1,2}ltig\w*|gelten\w*|gilt|in Kraft|anzuwenden|wirksam|Wirkung|Lieferungen"
    r"|Lieferzeitraum|preise?|preis\w*(?:blatt|liste)|tarif\w*)"
    r"[^.;]{0,45}?\b(?:ab|vom|seit|zum|am|zeitraum:?) (?:dem |Lieferbeginn am )?$"
    r"|\bab(?: dem)?:?[ \t]$|(?:gültig\w*|geltung\w*):?[ \t]$|^vom $"
    r"|(?:liefer|preis|geltungs|gültigkeits|abrechnungs)(?:zeitraum|jahr):?[ \t]$"
)
_AS_OF = re.compile(r"(?i)stand:?[ \t](?:vom )?$")
_OF_SOMETHING_ELSE = re.compile(
    r"(?i)erstmal|basis|ausgangs|umlage|BEHG|gesetz|steuer|(?-i:USt)|bisher|abgelöst|ersetzt|löst"
    r"|vorig|Beispiel(?!\.)|index|nächste|Vertragsschluss|veröffentlich"
)


_OF_AN_OLDER_SHEET = re.compile(
    r"^ (?:\w+ ){0,3}(?:abgelöst|ersetzt|verliert|außer)|^ (?:g\w+ltige|geltende|berechnete)"
)


def supplier_claims(blocks: Sequence[Excerpt]) -> list[Claim]:
    """A name with its legal form counts before one without."""
    for pattern in (_COMPANY, _UTILITY):
        names = [
            _without_lead(own)
            for block in blocks
            for cell in block.cells()
            for own in cell.find_all(pattern)
        ]
        names = [own for own in names if not own.has(_SOMEBODY_ELSE)]
        names = [own for own in names if own.has(_SUPPLIES)] or [
            own for own in names if own.index < 5
        ]
        spelled = [(_spelled(own.text, names), own) for own in names]
        shortest = [
            Claim(name, own)
            for name, own in spelled
            if not any(name.casefold().endswith(f" {other.casefold()}") for other, _own in spelled)
        ]
        if shortest:
            return shortest
    return []


def _spelled(name: str, names: Sequence[Excerpt]) -> str:
    """A name in capitals is spelled as the document has it elsewhere."""
    alike = (own.text.rstrip(".") for own in names if own.text.casefold() == name.casefold())
    best = max(alike, key=lambda own: sum(map(str.islower, own)))
    return best.title() if best.isupper() else best


def _without_lead(name: Excerpt) -> Excerpt:
    lead = _NO_PART_OF_A_NAME.match(name.text)
    return name.part(lead.end() if lead else 0)


def address_claims(blocks: Sequence[Excerpt]) -> Iterator[tuple[str, Claim]]:
    """Only a whole address counts: a street with its number, a postcode and a town."""
    street = r"(?:(?:Am|An der|Im|Zum|\w+er|Alte) )?[A-ZÄÖÜ][\wß.-]+ \d{1,3}[a-z]?"
    pattern = (
        rf"(?P<street>{street})[ ,·|•\t]+(?P<postcode>\d{{5}}) (?P<city>(?:Bad )?[A-ZÄÖÜ][\w-]+)"
    )
    for block in blocks:
        for found in re.finditer(pattern, block.text):
            yield from ((key, Claim(found[key], block.at(found, key))) for key in found.groupdict())


def title_claims(blocks: Sequence[Excerpt]) -> list[Claim]:
    """The first line that sounds like one, without its date."""
    early = [own for own in blocks[:12] if own.block.kind != "row" and len(own.text) < 160]
    sounding = [
        own
        for own in early
        if own.has("(?i)preis|tarif") and not own.has(r"^\W*\d|\.$|\d,\d|beträgt")
    ]
    for block in sorted(sounding, key=lambda own: own.block.kind != "heading")[:1]:
        title = re.split(
            r",| \(| (?:[Gg]\w+ltig |Stand:? )?(?:ab|vom|zum) "
            r"| (?:im |für das )?\d\. (?:Quartal|Halbjahr)| (?:19|20)\d\d"
            r"| der \w+ .*(?:GmbH|AG)",
            block.text,
        )[0]
        return [Claim(title, block.part(0, len(title)))]
    return []


def first_day_claims(survey: Survey) -> Iterator[Claim]:
    first_formula = min((own.equation.excerpt for own in survey.cast.formulas), default=None)
    for sentence in (own.excerpt for own in survey.statements if not _is_of_an_input(own)):
        is_short_row = sentence.block.kind == "row" and len(sentence.whole.cells()) == 2
        for day in days_in(sentence):
            whole = day.date or _with_year_of_its_end(day.excerpt, sentence, day.day)
            before = (sentence.whole if is_short_row else sentence).before(day.excerpt)
            is_anothers = before.has(_OF_SOMETHING_ELSE) or sentence.after(day.excerpt).has(
                _OF_AN_OLDER_SHEET
            )
            is_early = not first_formula or sentence < first_formula
            begins = before.has(r"\b[Vv]om $") and sentence.after(day.excerpt).has(r"^ an\b")
            weight = Reach.SECTION if begins else whole and _weight_of(before, whole, is_early)
            if whole and weight and not is_anothers:
                yield Claim(str(whole), day.excerpt, weight)


def _is_of_an_input(statement: Statement) -> bool:
    return bool(statement.entry and statement.excerpt.block.kind != "row") or any(
        own.tense == "base" or own.excerpt.has("umlage") for own in statement.mentions
    )


def _weight_of(before: Excerpt, day: date, is_early: bool) -> Reach | None:
    """The words "gültig ab" count before "Preisstand", and that before a bare "Stand"."""
    if before.has(_AS_OF):
        reach = Reach.SECTION if before.has("(?i)preisstand") else Reach.DOCUMENT
        return reach if day.day == 1 else None
    if not before.has(_APPLIES):
        return None
    is_of_the_sheet = is_early or before.has(r"(?i)g\w{1,2}ltig|in Kraft|Preisblatt")
    return Reach.NAMED if is_of_the_sheet and before.block.kind != "row" else Reach.SECTION


def _with_year_of_its_end(day: Excerpt, sentence: Excerpt, own: tuple[int, int]) -> date | None:
    """ "vom 1. Januar bis 31. Dezember 2027"."""
    rest = sentence.after(day)
    end = next(days_in(rest), None)
    if (
        end
        and end.date
        and rest.before(end.excerpt).has(r"^ ?(?:bis(?: zum)?|[-–]) ?$")
        and own < end.day
    ):
        return valid_date(end.date.year, *own)
    return None
