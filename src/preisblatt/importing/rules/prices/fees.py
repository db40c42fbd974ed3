"""The names of fees, which no list of words can know, and the footnotes on their VAT."""

import re
from collections.abc import Sequence

from preisblatt.importing.rules.prices.net_or_gross import FREE_OF_VAT, VAT
from preisblatt.importing.text.amounts import Amount, amounts_in
from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.footnotes import MARK
from preisblatt.importing.text.price_names import PriceWord
from preisblatt.importing.text.statements import without_label
from preisblatt.importing.text.survey import Survey

_ALL_ARE_FREE = re.compile(r"(?:beide\w*|jeweils|alle) \w*steuerfrei")
_THESE_AMOUNTS = re.compile(r"(?i)\b(?:beide|diese)n? (?:Beträge|Pauschalen|Gebühren)\w*\b")
_NO_NAME = re.compile(
    r"(?i)(?:[\W\d_]|netto|brutto|die |\w*wattstunde|entspricht|entsprechend|das sind|bzw|oder"
    r"|betrag|gültig|stand|preis|basis|ausgangs|aktuell|neu|bisher|alt|euro?|ct|cent|[km]wh?|jahr"
    rf"|monat|je|pro|in|ab|und|inkl|mit|ohne|zzgl|{VAT}|[A-Z]P|\b[am]\b)*"
)
_CHARGES = (
    r"berechne[nt]|verlangen|erheben|erhoben|zahlen|zahlt|entrichten|werden|wird|sind|ist|müssen"
    r"|fallen|fällt|beträgt|betragen|kostet|kosten|stellen"
)
_FOR = re.compile(
    r"\b(?:[Ff]ür|Bei|Je|Pro) (?:(?:die|das|den|eine?[nmr]?|jede[nsmr]?) )?(?P<name>[^\d,;:€]+?)"
    rf"(?: (?:{_CHARGES})\b[^\d,;]*|:? ?)$"
)
_COSTS = re.compile(
    r"(?:^|[,;:] )(?:(?:Die|Das|Der|Eine?|Jede[rs]?) )?(?P<name>[^,;:€]+?) "
    r"(?:kostet|kosten|beträgt|betragen|wird mit|berechnen wir mit)(?: \w+)? $"
)
_THE_NEXT_FEE = re.compile(
    r"(?:[,;]| und| sowie) (?=für|bei|d(?:ie|as|e[rn])\b(?! sind)|ein|jede|[A-ZÄÖÜ])"
)
_AND = re.compile(
    r"(?:,| und| sowie) (?:die|das|de[rn]|eine?n?) (?P<name>[^\d,;:€]{5,60}?)"
    r"(?: mit| \w*steuerfrei)? $"
)
_LINE = re.compile(
    rf"(?!(?:Er|Sie|Es) )(?P<name>[A-ZÄÖÜ][^€]{{3,70}}?)(?:{MARK})?[ :.]*(?:z\. ?Zt?\. |derzeit )?"
    r"(?:netto |brutto )?$"
)
_A_VERB = re.compile(
    rf"\b(?:{_CHARGES}|kann|können|hat|haben|liegt|gilt|steigt|sinkt|ergibt|von|um|auf)\b ?"
    r"(?:\w+ )?$"
)


_LONGEST_LINE = 220


def name_in_row(labels: Sequence[Excerpt]) -> Excerpt | None:
    """The first cell that has more than a number, a unit, or "netto"."""
    named = [own for own in labels if not _NO_NAME.fullmatch(own.text) and not own.has("frei$")]
    if not named:
        return None
    name = without_label(named[0])
    end = re.search(
        rf"(?:{MARK})$|,? (?:in )?\(?(?:€|EUR|Euro)"
        r"| \((?:\w*steuerfrei|USt|ohne|keine|netto|brutto)",
        name.text,
    )
    return name.part(0, end.start()).stripped() if end and end.start() else name


def name_in_sentence(sentence: Excerpt, amount: Amount) -> Excerpt | None:
    """ "Für eine Mahnung berechnen wir …", "Eine Ablesung kostet …", or "Mahnung: …"."""
    earlier = [
        own
        for own in amounts_in(sentence.before(amount.excerpt))
        if not own.is_percent and not own.is_plain_integer
    ]
    before = (sentence.after(earlier[-1].excerpt) if earlier else sentence).before(amount.excerpt)
    found = (
        _FOR.search(before.text)
        or _COSTS.search(before.text)
        or (_AND.search(before.text) if earlier else None)
    )
    if not found and len(sentence.block.text) < _LONGEST_LINE and not _A_VERB.search(before.text):
        lead = re.search(r"(?:^|[;,] )(?=[A-ZÄÖÜ][^;]*$)", before.text)
        found = (
            _LINE.fullmatch(before.text, lead.end()) if lead and (not earlier or lead[0]) else None
        )
    if found and not _NO_NAME.fullmatch(found["name"]):
        return before.at(found, "name").stripped()
    is_its_twin = earlier and len(before.text) < 30
    return name_in_sentence(sentence, earlier[-1]) if is_its_twin else None


def as_a_name(words: str) -> str:
    return words[0].upper() + words[1:]


def own_words(clause: Excerpt, amount: Amount, amounts: Sequence[Amount]) -> Excerpt:
    """What is said of this amount and its twin, in a sentence that names several fees."""
    starts = [
        own
        for own in clause.find_all(_THE_NEXT_FEE)
        if any(other.excerpt < own for other in amounts)
        and any(other.excerpt > own for other in amounts)
    ]
    words = clause
    for own in starts:
        words = words.after(own) if own < amount.excerpt else words.before(own)
    return words


def is_free_of_vat(words: Excerpt, survey: Survey) -> bool:
    return any(own.has(FREE_OF_VAT) for own in (words, *survey.footnotes.of(words)))


def are_all_free(sentence: Excerpt) -> bool:
    """By its own words, or by a next sentence such as "Auf beide Beträge fällt keine Steuer an"."""
    following = next(sentence.whole.after(sentence).sentences(), sentence)
    is_said = any(own.has(_THESE_AMOUNTS) and own.has(FREE_OF_VAT) for own in (sentence, following))
    return is_said or sentence.has(_ALL_ARE_FREE)


def named_price(name: Excerpt | None, survey: Survey) -> Mention | None:
    """A price that has no other name than these words."""
    if not name or not name.has(r"[^\W\d]{3}"):
        return None
    return Mention(
        name,
        survey.cast.id_of(
            PriceWord(name, name.text.casefold(), as_a_name(name.text), False, is_known=False)
        ),
        True,
    )
