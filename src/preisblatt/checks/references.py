"""Typed references such as "Ziffer 2.4": stale in the standard layout, and checked in a body."""

import re
from collections.abc import Collection, Iterator

from preisblatt.findings import Finding, Place, warning
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.texts.body import Body, Passage, tokens_of

_LABEL = r"(?:Ziffern?|Ziff\.|Abschnitte?n?|Punkte?n?)"
_NUMBER = r"\d{1,2}(?:\.\d{1,2}){0,3}(?!\.?\d|,\d)"
_FURTHER = rf"(?:\.?(?: bis (?:{_LABEL} )?| und | oder |, | ?[-–] ?){_NUMBER})*"
_REFERENCE = re.compile(rf"\b{_LABEL} {_NUMBER}{_FURTHER}")
# Without a noun before it, a number must have a point in it. A day begins with 0, or is above 19.
_POINTER = (
    r"(?:[Ss]iehe|[Vv]gl\.|s\.|[Gg]emäß|gem\.|[Nn]ach|[Uu]nter|[Ii]n|Nr\.|Nummer)"
    r"(?: auch| oben| unten| dazu| hierzu)*"
)
_ANY_REFERENCE = re.compile(rf"\b(?:{_LABEL}|{_POINTER}(?= (?:1\d|[1-9])\.\d)) {_NUMBER}{_FURTHER}")
_PARAGRAPH = re.compile(r"§ ?(\d{1,2}[a-z]?)\b(?: \((\d\d?)\)| (?:Abs\.|Absatz) ?(\d\d?))?")
# These point into other documents: "Ziffer 6.4 der Ergänzenden Bestimmungen", "Ziffer 5 Satz 2
# Ihres Vertrags", "§ 4 und § 24 AVBFernwärmeV" and "§ 3 Ziffer 1".
_PARTS = (
    r"(?:(?: (?:Abs\.|Absatz|Satz|S\.|Nr\.) ?|(?:,| und| oder| i\. ?V\. ?m\.) (?:§ ?)?)\d+[a-z]?)*"
)
_ADJECTIVES = r"(?: (?!vorliegenden|vorstehenden)[a-zäöüß]+en)*"
_WHOSE = rf"(?:(?:de|Ihre|unsere)[rs]|in (?:Ihre|unsere)[mnr]){_ADJECTIVES}"
_IN_ANOTHER_DOCUMENT = re.compile(
    rf"\.?{_PARTS}(?: ff?\.)? (?:{_WHOSE} (?!Preisblatt)[A-ZÄÖÜ„\"]|[A-Z]{{2}}|\w+[GV]\b"
    r"|\w+(?:gesetz|verordnung|vertrag))"
)
_APPENDIX = re.compile(r"(?i)\**(?:Anlage|Anhang|Teil)\b")
_IN_A_STATUTE = re.compile(r"(?:§|Abs\.|Absatz|Satz|Art\.|Anlage) ?\d+\w?,? $|\w[GV] $|BGB $")


def typed(text: Text) -> Iterator[Finding]:
    """The standard layout numbers its sections itself."""
    for found in _own(_REFERENCE, text):
        message = _("section-number-typed", text=found[0])
        yield warning("typed-reference", _place(text, found[0]), message)


def dangling(text: Text, numbers: Collection[str]) -> Iterator[Finding]:
    """References to a number that is not among those of the body."""
    for words, number in references_in(text, numbers):
        if number not in numbers:
            message = _("body-lacks-number", text=words, number=number)
            yield warning("dangling-reference", _place(text, words), message, subject=number)


def references_in(text: str, numbers: Collection[str]) -> list[tuple[str, str]]:
    """The words of each reference into a text with these numbers, and the number that it names."""
    cited = [
        (found[0], number)
        for found in _own(_ANY_REFERENCE, text)
        for number in re.findall(_NUMBER, found[0])
    ]
    if any(number.startswith("§") for number in numbers):  # Else each § is one of a statute.
        for found in _own(_PARAGRAPH, text):
            part = found[2] or found[3]
            cited.append((found[0], f"§ {found[1]} ({part})" if part else f"§ {found[1]}"))
    return cited


def numbers_used_twice(body: Body) -> Iterator[Finding]:
    """A reference to such a number could mean either passage."""
    seen = set()
    for passage in body.passages:
        if passage.label and passage.label.is_cited_alone and passage.opening:
            cited = _appendix_of(passage), passage.number
            if cited in seen:
                message = _("number-used-twice", number=passage.number)
                place = body.source_of(passage.opening).place
                yield warning("duplicate-number", place, message, subject=passage.number)
            seen.add(cited)


def _appendix_of(passage: Passage) -> Passage | None:
    """An appendix or a part may begin its numbers anew."""
    if passage.rank and passage.opening and _APPENDIX.match(tokens_of(passage.opening)[0].content):
        return passage
    return _appendix_of(passage.parent) if passage.parent else None


def _own(pattern: re.Pattern[str], text: str) -> Iterator[re.Match[str]]:
    """The references that point into the sheet itself."""
    line = " ".join(text.replace("*", "").replace("&nbsp;", " ").split())
    for found in pattern.finditer(line):
        before = line[max(0, found.start() - 20) : found.start()]
        if not _IN_ANOTHER_DOCUMENT.match(line, found.end()) and not _IN_A_STATUTE.search(before):
            yield found


def _place(text: Text, words: str) -> Place:
    """A reference may run over two lines, or have markup in it."""
    return text.place_of(words if words in text else words.rpartition(" ")[2])
