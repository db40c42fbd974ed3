"""Texts too long to be set. Layout takes time by the square of a word's or a paragraph's length."""

import re
from collections.abc import Iterator, Mapping

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.formula.names import plain_name
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.model.placeholders import PLACEHOLDER, clause_texts
from preisblatt.tariff.model.tariff_terms import TariffTerms

# An empty line ends a paragraph, and so does a list item, a table's row or a heading.
_PARAGRAPH_END = re.compile(r"\n(?=[ ]*(?:\n|[-+*] \S|\d{1,9}[.)] |#+ |.*\|))")


def overlong_texts(edition: Edition, printed: list[Text]) -> Iterator[Finding]:
    """An error for each of the `printed` texts, or of the links, that is beyond a limit."""
    terms = edition.as_written
    names = _names_by_placeholder(terms)
    in_markdown = {text for text, _price in clause_texts(terms)}
    in_markdown |= {section.text for section in terms.sections.values()}  # A body replaces them.
    put_in = (names.get(plain_name(inner), "") for t in printed for inner in PLACEHOLDER.findall(t))
    if sum(map(len, printed)) + sum(map(len, put_in)) > limits.PRINTED_TEXT:
        yield error("too-large", terms.place, _("texts-too-long", most=limits.PRINTED_TEXT))
        return
    with_links = texts_in(terms.node, frozenset({"accept", "amendments", "mailings"}))
    for text in dict.fromkeys([*printed, *with_links]):
        if text in in_markdown:
            fault = overlong_text(_with_names(text, names))
        else:
            fault = _word(text) or _phrase(text)
        if fault:
            yield fault


def overlong_text(markdown: Text) -> Finding | None:
    return _word(markdown) or _paragraph(markdown)


def _names_by_placeholder(terms: TariffTerms) -> dict[str, str]:
    """What the placeholders print that can be long."""
    names = {"title": str(terms.title), "supplier": str(terms.supplier and terms.supplier.name)}
    of_prices = [(key, price.name) for key, price in terms.prices.items()]
    for key, name in [*of_prices, *((key, symbol.name) for key, symbol in terms.all_symbols())]:
        names[f"{key}.name"] = max(names.get(f"{key}.name", ""), name or "", key=len)
    return names


def _with_names(text: Text, names: Mapping[str, str]) -> Text:
    filled = Text.at(PLACEHOLDER.sub(lambda m: names.get(plain_name(m[1]), m[0]), text), text.place)
    filled.source = text.source
    return filled


def _word(text: Text) -> Finding | None:
    word = max(text.split(), key=len, default="")
    if len(word) <= limits.WORD_LENGTH:
        return None
    message = _("word-too-long", start=word[:20], length=len(word), most=limits.WORD_LENGTH)
    return error("too-large", text.place_of(word[:100]), message)


def _paragraph(text: Text) -> Finding | None:
    line = max(_PARAGRAPH_END.split(text), key=len).lstrip("\n")
    if len(line) <= limits.PARAGRAPH_LENGTH:
        return None
    message = _(
        "paragraph-too-long",
        start=line[:20].partition("\n")[0],
        length=len(line),
        most=limits.PARAGRAPH_LENGTH,
    )
    return error("too-large", text.place_of(line[:20]), message)


def _phrase(text: Text) -> Finding | None:
    if len(text) <= limits.PHRASE_LENGTH:
        return None
    message = _("phrase-too-long", start=text[:20], length=len(text), most=limits.PHRASE_LENGTH)
    return error("too-large", text.place, message)
