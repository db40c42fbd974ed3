"""To how many places prices and means are rounded."""

import re
from collections.abc import Iterator

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim, Reach
from preisblatt.importing.rules.subjects import ClaimList, Subjects
from preisblatt.importing.rules.time.days import COUNT, count_of
from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement
from preisblatt.pricing.grouping import grouped
from preisblatt.tariff.changes.edits import Value

_Fact = tuple[Excerpt, str]

_ROUNDS = re.compile(r"(?i)gerundet|\brunde[nt]\b|rundung\b|abgeschnitten|kommastelle|dezimal")
_PLACES = (
    r"(?:Nachkomma|Dezimal|Komma)stellen?|Dezimalen?|Stellen? (?:nach|hinter) dem Komma|Stellen?\b"
)
_FACT = re.compile(
    rf"(?:auf|mit)(?: jeweils)? (?P<count>{COUNT})"
    rf"(?:(?: \(\d\))? (?:{_PLACES})|(?=[,.;]| und | gerundet| Nach|$))"
    r"|auf (?:volle[n]?|ganze[n]?) (?P<whole>Cent|Euro)"
    r"|auf (?P<part>(?:[Hh]undertstel|[Tt]ausendstel|[Zz]ehntel) ?Cent)"
)
_KINDS = {
    "part": r"(?i)\b(?:\w*faktor|quotient|summand|zwischen|\w*glied|klammer|einzel|verhältnis"
    r"|element|teilergebnis)\w*",
    "mean": r"(?i)\b(?:\w*mittel(?:wert\w*|n|s)?|\w*durchschnitt\w*|monatswerte|index\w*"
    r"|indizes)\b",
    "gross": r"(?i)\bbrutto\w*",
    "price": r"(?i)\b(?:(?:netto|end)?preise?|\w*ergebnis\w*|entgelte?)\b",
}
_A_FURTHER_STAGE = re.compile(r"dann\b|anschließend|danach|schließlich")
_DOWN = re.compile(
    r"(?i)abgeschnitten|(?<!oder )(?<!bzw\. )(?<!und )(?<!/)\babgerundet|ohne (?:zu )?rund"
)
_UP = re.compile(r"(?i)(?<!oder )(?<!bzw\. )(?<!und )\baufgerundet")


def read_rounding(statements: list[Statement], subjects: Subjects, claims: ClaimList) -> None:
    for statement in (own for own in statements if own.excerpt.has(_ROUNDS)):
        sentence, stages = statement.excerpt, []
        for fact, kinds, named in _facts_with_subjects(statement):
            prices = [own for own in named if own.is_price]
            if "price" in kinds:
                stages += [(whom, fact) for whom in subjects.prices(statement, prices)]
            if "mean" in kinds:
                is_beside_a_price = "price" in kinds and named == prices
                for use, reach in subjects.symbols(statement, [] if is_beside_a_price else named):
                    claims.add(use, "round", _claim(sentence, [fact]), reach)
            if "part" in kinds:
                doubt = Claim(None, sentence, doubt=_("formula-has-rounded-parts"))
                for price, _reach in subjects.prices(statement, prices):
                    claims.add(price, "formula", doubt)
        for (price, reach), own in grouped(stages).items():
            claims.add(price, "round", _claim(sentence, own), reach or Reach.DOCUMENT)


def _facts_with_subjects(statement: Statement) -> Iterator[tuple[_Fact, set[str], list[Mention]]]:
    """The words since the fact before say what is rounded. Without any, it is a further stage."""
    sentence = rest = statement.excerpt
    kinds: set[str] = set()
    named = list(statement.entry)
    for fact in _facts(sentence):
        clause, rest = rest.before(fact[0]), sentence.after(fact[0])
        if rest.has(r"^ gerundete"):  # "der auf eine Stelle gerundete Mittelwert"
            clause = clause.through(rest.part(0, min(40, len(rest.text))))
        groups = [group for group in statement.groups() if clause.holds(group[-1].excerpt)]
        own = groups[-1] if groups else []
        if kinds and not own and clause.has(_A_FURTHER_STAGE):
            pass
        elif found := _what_is_rounded(statement, clause, own):
            kinds, named = found, own or ([] if kinds or clause.has(r"Preise\b") else named)
        elif not kinds:
            named = statement.subjects_of([fact[0]])[0]
            kinds = _what_is_rounded(statement, rest, named) or {"price"}
        yield fact, kinds, named


def _facts(sentence: Excerpt) -> Iterator[tuple[Excerpt, str]]:
    """Each number of places; or "Cent" or "Euro", which depend on the price's unit."""
    if sentence.has(f"{_PLACES}|Cent|Euro"):
        for found in _FACT.finditer(sentence.text):
            yield (
                sentence.at(found),
                found["whole"] or _part_of_a_cent(found["part"]) or str(count_of(found["count"])),
            )


def _what_is_rounded(statement: Statement, clause: Excerpt, named: list[Mention]) -> set[str]:
    kinds = {kind for kind, words in _KINDS.items() if clause.has(words)}
    kinds |= {"price" if own.is_price else "mean" for own in named}
    if statement.entry and not statement.entry[0].is_price and "price" not in kinds:
        return {"mean"}
    if "gross" in kinds and not clause.has("(?i)netto"):
        return {"gross"}
    if any(not own.is_price for own in named):
        kinds -= {"part"}
    if kinds >= {"price", "mean"} and not clause.has(
        r"(?i)sowohl|ebenso wie|\b(?:und|sowie) (?:die|der|[A-Z])"
    ):
        is_of_means = clause.has(r"(?i)(?:mittel|durchschnitt|index)\w* (?:wird|werden|ist|sind)")
        return kinds - {"price" if is_of_means else "mean"}
    return kinds


def _claim(sentence: Excerpt, stages: list[tuple[Excerpt, str]]) -> Claim:
    places = list(dict.fromkeys(own for _at, own in stages))
    value: Value = places[0] if len(places) == 1 else places
    is_plain = not sentence.has(_DOWN) and not sentence.has(_UP)
    falls = len(places) == 1 or (
        all(map(str.isdigit, places)) and places == sorted(places, reverse=True)
    )
    if sentence.has(_DOWN) and len(places) == 1 and places[0].isdigit():
        value = {"places": places[0], "mode": "down"}
    lacks_a_stage = len(places) == 1 and sentence.has(r"zunächst|zuerst|\berst auf")
    are_all_read = not lacks_a_stage and len(sentence.find_all(_PLACES)) <= len(
        list(_facts(sentence))
    )
    doubt = None if is_plain and falls and are_all_read else _("wording-not-understood")
    return Claim(value, sentence, doubt=doubt)


def _part_of_a_cent(words: str | None) -> str | None:
    """Such as "Cent+2" for a hundredth of a cent."""
    return words and f"Cent+{'zht'.index(words[0].lower()) + 1}"


def in_places(value: Value | None, unit: str) -> Value | None:
    """What "auf volle Cent" means for a price in this unit."""
    of_a_cent = 0 if unit.startswith("ct") else 2
    places = {"Euro": "0", "Cent": str(of_a_cent)} | {
        f"Cent+{n}": str(of_a_cent + n) for n in (1, 2, 3)
    }
    if isinstance(value, list):
        return [places.get(str(own), str(own)) for own in value]
    return places.get(value, value) if isinstance(value, str) else value
