"""The names of fees, which no list of words can know, and the footnotes on their VAT."""

import re
from collections.abc import Sequence

from preisblatt.importing.rules.net_or_gross import VAT
from preisblatt.importing.text.amounts import Amount, amounts_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import without_label

_MARK = r"\*{1,3}|[¹²³⁴]⁾?\)?|\(\d\)|\[\^?\d\]|\d\)"
_NO_NAME = re.compile(
    rf"(?i)(?:[\W\d_]|netto|brutto|preis|basis|ausgangs|aktuell|neu|bisher|alt|euro?|ct|cent|[km]wh?|jahr|monat|je|pro|in|ab|und|inkl|mit|ohne|zzgl|{VAT}|[A-Z]P|\b[am]\b)*"
)
_CHARGES = r"berechne[nt]|verlangen|erheben|erhoben|zahlen|zahlt|entrichten|werden|wird|sind|ist|müssen|fallen|fällt|beträgt|betragen|kostet|kosten|stellen"
_FOR = re.compile(
    rf"\b[Ff]ür (?:(?:die|das|den|eine?n?|jede[ns]?) )?(?P<name>[^\d,;:€]+?)(?: (?:{_CHARGES})\b[^\d,;]*|:? ?)$"
)
_COSTS = re.compile(
    r"(?:^|[,;] )(?:(?:Die|Das|Der|Eine?|Jede[rs]?) )?(?P<name>[^,;€]+?) (?:kostet|kosten|beträgt|betragen|wird mit|berechnen wir mit)(?: \w+)? $"
)
_LINE = re.compile(rf"(?P<name>[A-ZÄÖÜ][^€]{{3,70}}?)(?:{_MARK})?[ :.]*(?:netto |brutto )?$")
_A_VERB = re.compile(
    rf"\b(?:{_CHARGES}|kann|können|hat|haben|liegt|gilt|steigt|sinkt|ergibt|von|um|auf)\b ?(?:\w+ )?$"
)


_LONGEST_LINE = 220


def name_in_row(labels: Sequence[Excerpt]) -> Excerpt | None:
    """The first cell that has more than a number, a unit, or "netto"."""
    named = [own for own in labels if not _NO_NAME.fullmatch(own.text) and not own.has("frei$")]
    if not named:
        return None
    name = without_label(named[0])
    end = re.search(
        rf"(?:{_MARK})$|,? (?:in )?\(?(?:€|EUR|Euro)| \((?:\w*steuerfrei|USt|ohne|keine|netto|brutto)",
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
    found = _FOR.search(before.text) or _COSTS.search(before.text)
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
    """What is said of this amount: from its name, if it is the first, up to the next amount."""
    earlier = [own for own in amounts if own.excerpt < amount.excerpt]
    later = [own for own in amounts if own.excerpt > amount.excerpt]
    words = clause.after(amount.excerpt) if earlier else clause
    return words.before(later[0].excerpt) if later else words


def footnotes(blocks: Sequence[Excerpt]) -> dict[str, list[Excerpt]]:
    """By their marks."""
    found: dict[str, list[Excerpt]] = {}
    for block in blocks:
        for sentence in block.sentences():
            if mark := re.match(_MARK, sentence.text):
                found.setdefault(_plain(mark[0]), []).append(sentence)
    return found


def notes_of(words: Excerpt, notes: dict[str, list[Excerpt]]) -> list[Excerpt]:
    """For each mark in the words, the next note that has it."""
    marks = [
        own
        for own in words.find_all(rf"(?<![m\d])(?:{_MARK})|(?<=\d)[*¹²³⁴]+")
        if own.start > words.whole.start
    ]
    later = ([own for own in notes.get(_plain(mark.text), []) if own > mark] for mark in marks)
    return [own[0] for own in later if own]


def _plain(mark: str) -> str:
    return re.sub(r"[()\[\]^⁾]", "", mark).translate(str.maketrans("¹²³⁴", "1234"))
