"""References to a section that is not there, or that is plainly not the one meant."""

import re
from collections.abc import Iterator, Sequence

from preisblatt.checks.references import references_in
from preisblatt.i18n import _
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.tariff.texts.body import Body

_STEM = 6
_FEWEST_SHARED = 3


def references(blocks: Sequence[Excerpt], body: Body) -> Iterator[AuditResult]:
    words = {own.number: _stems(own.typed) for own in body.passages if own.label and not own.rank}
    in_tables = {
        own.cells()[0].text.split(" ")[0].rstrip(".") for own in blocks if own.block.kind == "row"
    }
    for sentence in (own for block in blocks for own in block.sentences()):
        for text, number in references_in(sentence.text, body.numbers):
            at = next(iter(sentence.find_all(re.escape(text))), sentence)
            if number not in body.numbers and body.numbers and number not in in_tables:
                message = _("body-lacks-number", text=text, number=number)
                yield AuditResult("dangling-reference", message, at, number)
            elif meant := _better_neighbour(sentence, number, words):
                message = _("reference-fits-another", text=text, number=meant)
                yield AuditResult("doubtful-reference", message, at, number, meant, "warning")


def _stems(text: str) -> set[str]:
    return {word[:_STEM].casefold() for word in re.findall(r"[^\W\d]{6,}", text)} - {
        "ziffer",
        "abschn",
    }


def _better_neighbour(sentence: Excerpt, number: str, words: dict[str, set[str]]) -> str | None:
    """After a paragraph was put in, a reference names the one before or after the right one."""
    head, dot, last = number.rpartition(".")
    if number not in words or not last.isdigit() or not words[number]:
        return None
    own = _stems(sentence.text)
    for other in (f"{head}{dot}{int(last) + step}" for step in (1, -1)):
        is_its_own = _stems(sentence.whole.text) <= words.get(other, set())
        if (
            not is_its_own
            and len(own & words.get(other, set())) >= _FEWEST_SHARED
            and not own & words[number]
        ):
            return other
    return None


def spreadsheet_errors(blocks: Sequence[Excerpt]) -> Iterator[AuditResult]:
    for at in (own for block in blocks for own in block.find_all(SPREADSHEET_ERROR)):
        yield AuditResult("unknown-reference", _("spreadsheet-error", text=at.text), at, at.text)
