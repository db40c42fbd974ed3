"""Texts too long to be set. Layout takes time by the square of a word's or a paragraph's length."""

from collections.abc import Iterator

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.model.placeholders import clause_texts


def overlong_texts(edition: Edition, printed: list[Text]) -> Iterator[Finding]:
    """An error for each of the `printed` texts, or of the links, that is beyond a limit."""
    terms = edition.as_written
    if sum(map(len, printed)) > limits.PRINTED_TEXT:
        message = _(
            "The tariff's texts have more than {most} characters in all. Shorten them.",
            most=limits.PRINTED_TEXT,
        )
        yield error("too-large", terms.place, message)
        return
    in_markdown = {text for text, _price in clause_texts(terms)}
    for text in dict.fromkeys(
        [*printed, *texts_in(terms.node, frozenset({"accept", "amendments"}))]
    ):
        if fault := _word(text) or (_paragraph(text) if text in in_markdown else _phrase(text)):
            yield fault


def _word(text: Text) -> Finding | None:
    word = max(text.split(), key=len, default="")
    if len(word) <= limits.WORD_LENGTH:
        return None
    message = _(
        "'{start}…' runs for {length} characters without a space, and a document takes {most}. "
        "Remove or divide it.",
        start=word[:20],
        length=len(word),
        most=limits.WORD_LENGTH,
    )
    return error("too-large", text.place_of(word[:100]), message)


def _paragraph(text: Text) -> Finding | None:
    line = max(text.split("\n"), key=len)
    if len(line) <= limits.PARAGRAPH_LENGTH:
        return None
    message = _(
        "The paragraph '{start}…' has {length} characters, and a document takes {most}. Divide it "
        "with an empty line.",
        start=line[:20],
        length=len(line),
        most=limits.PARAGRAPH_LENGTH,
    )
    return error("too-large", text.place_of(line[:20]), message)


def _phrase(text: Text) -> Finding | None:
    if len(text) <= limits.PHRASE_LENGTH:
        return None
    message = _(
        "'{start}…' has {length} characters, and a document takes {most} here. Shorten it, or move "
        "it under 'sections'.",
        start=text[:20],
        length=len(text),
        most=limits.PHRASE_LENGTH,
    )
    return error("too-large", text.place, message)
