"""Whether a printed price is net or gross, and whether it bears VAT at all."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal

from preisblatt.importing.text.amounts import Amount
from preisblatt.importing.text.excerpts import Excerpt

Basis = Literal["net", "gross", ""]

VAT = r"(?:USt|MwSt|Mwst|MWSt|Ust)\b\.?|\w*(?:[Uu]msatz|[Mm]ehrwert)steuer|\bSteuern?\b"
_WITH_RATE = (
    r"(?: (?:der|die|des|jeweils|jeweiligen?|gesetzlichen?|gesetzl\.|geltenden?|gültigen?|derzeit"
    r"|\d+ ?(?:%|Prozent)))* ?"
)
_MARKS: dict[Basis, str] = {
    "net": r"[Nn]etto(?!preis\w* (?:sind|ist))"
    rf"|(?:zzgl\.?|zuzüglich|ohne|exkl\.?|exklusive|plus|\+){_WITH_RATE}(?:{VAT})(?! ?=)",
    "gross": rf"[Bb]rutto|(?:in[kc]l\.?|inklusive|einschl\.|einschließlich|mit){_WITH_RATE}"
    rf"(?:{VAT})|Endpreis",
}
_MARK = re.compile("|".join(f"(?P<{basis}>{words})" for basis, words in _MARKS.items()))
_GAP_BEFORE = re.compile(r"(?:\w*|preis\w* (?:von|beträgt)| sind das)[ :=]*")
FREE_OF_VAT = re.compile(
    r"(?i)steuerfrei|(?:USt|MwSt)\.?[- ]?frei|nicht (?:umsatz|mehrwert)?steuer(?:bar|pflichtig)"
    rf"|(?:keine|frei von|nicht der){_WITH_RATE}(?:{VAT})"
    rf"|(?:{VAT}) (?:nicht|fällt nicht|entfällt)|\b0 ?% (?:{VAT})"
)
_ALL_PRICES = (
    r"(?i)\b(?:alle|sämtliche|die|diese)\b[^.]{0,40}(?:preise|beträge|entgelte|angaben)\b[^.]{0,30}"
)
_IN_GENERAL: dict[Basis, str] = {
    "net": rf"{_ALL_PRICES}(?:sind|verstehen sich|gelten)[^.]{{0,12}}(?:{_MARKS['net']}|netto)"
    rf"|nennen (?:\w+ ){{0,2}}Netto|\balles (?:{_MARKS['net']})|^\W*(?:Preise )?netto\D*$"
    rf"|(?:zu|auf) (?:den|die|allen?) [^.]{{0,30}}preisen? [^.]{{0,60}}(?:{VAT})[^.]{{0,40}}"
    r"(?:hinzu|berechnet|aufgeschlagen)",
    "gross": rf"(?!.*(?:Klammern|Bruttopreise (?:enthalten|beinhalten|verstehen))){_ALL_PRICES[4:]}"
    rf"(?:(?:sind|verstehen sich|gelten)[^.]{{0,12}}(?:{_MARKS['gross']})"
    rf"|enthalten[^.]{{0,40}}(?:{VAT}))",
}
_HIGHEST_FACTOR = Fraction(13, 10)


def basis_named(words: Excerpt) -> Basis:
    """Empty if the words name neither, or both."""
    named = {found.lastgroup for found in _MARK.finditer(words.text)}
    return "net" if named == {"net"} else "gross" if named == {"gross"} else ""


def bases_of(amounts: Sequence[Amount], words: Excerpt) -> list[Basis]:
    """By the marks beside each amount. Of a net and a gross price, one mark tells of both."""
    bases: list[Basis] = []
    taken = words.start
    for amount, following in zip(amounts, [*amounts[1:], None], strict=False):
        before = words.before(amount.excerpt).part(max(0, taken - words.start))
        after = words.after(amount.excerpt)
        after = after.before(following.excerpt) if following else after
        basis, taken = _mark_before(before), amount.excerpt.end
        if not basis and (mark := _MARK.search(after.text)) and _is_behind(mark, bool(following)):
            basis, taken = basis_named(after.at(mark)), after.at(mark).end
        bases.append(basis)
    for position in range(len(amounts) - 1):
        pair = bases[position : position + 2]
        expected = as_a_pair(*amounts[position : position + 2])
        is_near = (
            len(words.after(amounts[position].excerpt).before(amounts[position + 1].excerpt).text)
            < 30
        )
        if (
            expected
            and is_near
            and "" in pair
            and any(own == other for own, other in zip(pair, expected, strict=True))
        ):
            bases[position : position + 2] = expected
    return bases


def _mark_before(before: Excerpt) -> Basis:
    marks = [
        own for own in _MARK.finditer(before.text) if _GAP_BEFORE.fullmatch(before.text, own.end())
    ]
    return basis_named(before.at(marks[-1])) if marks else ""


def _is_behind(mark: re.Match[str], has_following: bool) -> bool:
    """In "21,42 € (netto 18,00 €)", the mark belongs to the second amount."""
    gap = mark.string[: mark.start()]
    leads_on = (
        has_following
        and _GAP_BEFORE.fullmatch(mark.string, mark.end())
        and re.search("[(,;/]|bzw|und", gap)
    )
    return len(gap) < 30 and not leads_on


def as_a_pair(first: Amount, second: Amount) -> list[Basis]:
    """The net and the gross, if the one could be the other with VAT."""
    low, high = sorted((abs(Fraction(first.value)), abs(Fraction(second.value))))
    if not low <= high <= low * _HIGHEST_FACTOR or not first.unit.fits(second.unit):
        return []
    return ["net", "gross"] if abs(first.value) <= abs(second.value) else ["gross", "net"]


def general_basis(sentences: Sequence[Excerpt]) -> Basis:
    """What a sentence such as "Alle Preise sind netto" says of all. A column's head does not."""
    sentences = [own for own in sentences if own.block.kind != "row" or own.has(r"\w{4} \w+ ")]
    said = [
        basis
        for basis, words in _IN_GENERAL.items()
        if any(re.search(words, own.text, re.IGNORECASE) for own in sentences)
    ]
    return said[0] if len(said) == 1 else ""
