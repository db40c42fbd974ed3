"""Clause text: placeholders, pictures, references, and what a spreadsheet left behind."""

from collections.abc import Iterator, Sequence

from preisblatt.checks import branding, references, typed_figures
from preisblatt.findings import Finding, PreisblattError, error, suggestion, warning
from preisblatt.i18n import _
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.model.placeholders import (
    PAGE_BREAK,
    PLACEHOLDER,
    block_placeholders,
    clause_texts,
    placeholder_hint,
    resolve,
)
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.body import body_of
from preisblatt.tariff.texts.syntax import overfull_rows, pictures_in


def check(edition: Edition, inputs: InputFiles, quotes: Sequence[Quote]) -> Iterator[Finding]:
    """The findings on the tariff's texts and on the names that they refer to.

    `quotes` are the edition's latest prices, by which a typed figure is recognised.
    """
    terms = edition.as_written
    for text in texts_in(terms.node, skip=frozenset({"accept", "formula"})):
        for found in SPREADSHEET_ERROR.finditer(text):
            message = _("spreadsheet-error", text=found[0])
            yield error("unknown-reference", text.place_of(found[0]), message)
    for text, price_id in clause_texts(terms):
        for row in overfull_rows(text):
            yield warning("cut-text", text.place_of(row), _("row-has-more-cells"))
        for part in body_of(text).running_texts if text is terms.sheet.body else [text]:
            yield from check_text(part, terms, price_id, inputs, quotes)
    yield from _body(terms)
    yield from _unprinted_texts(edition)
    yield from _table_columns(terms)
    for name, section in terms.sections.items():
        if name in terms.prices:
            yield error("duplicate-key", section.place, _("price-and-section-alike", name=name))


def check_text(
    text: Text,
    terms: TariffTerms,
    price_id: str | None,
    inputs: InputFiles,
    quotes: Sequence[Quote],
) -> Iterator[Finding]:
    if terms.sheet.body and text.startswith("$$"):  # Its braces are no placeholders.
        yield error("bad-value", text.place, _("formula-is-latex"))
        return
    yield from _placeholders(text, terms, price_id)
    yield from _pictures(text, inputs)
    if "<!--" in text:  # A body has lost its notes by now.
        yield warning("printed-note", text.place_of("<!--"), _("note-is-printed"))
    yield from typed_figures.check(text, terms, quotes)
    if terms.sheet.body:
        yield from references.dangling(text, body_of(terms.sheet.body).numbers)
    else:
        yield from references.typed(text)


def _pictures(text: Text, inputs: InputFiles) -> Iterator[Finding]:
    for name, description in pictures_in(text):
        if not description:
            yield error("missing-value", name.place, _("picture-needs-description", name=name))
        if "://" in name or name.startswith("data:"):
            yield error("bad-value", name.place, _("picture-is-no-file"))
        else:
            yield from branding.picture(inputs, name)


def _body(terms: TariffTerms) -> Iterator[Finding]:
    if not terms.sheet.body:
        return
    known = block_placeholders(terms)
    yield from references.numbers_used_twice(body_of(terms.sheet.body))
    for block in body_of(terms.sheet.body).blocks:
        name = f"{block.id}.{block.kind}" if block.id else block.kind
        if name not in known:
            own = [other for other in known if other.startswith(f"{block.id}.")]
            hint = _("known-here", names=", ".join(own)) if own else placeholder_hint(name, known)
            message = _("placeholder-unknown", text=name, hint=hint)
            yield error("unknown-reference", block.place, message)


def _unprinted_texts(edition: Edition) -> Iterator[Finding]:
    """An amendment that rewords what the body has replaced would tell no customer."""
    amendment = edition.amendment
    if amendment and edition.as_written.sheet.body:
        keys = ["sections"] if amendment.sections else []
        keys += [
            "prices" for name in amendment.prices or () if amendment.names("prices", name, "text")
        ]
        for key in keys:
            yield warning("stale-text", amendment.at(key), _("amended-text-not-printed"))


def _placeholders(text: Text, terms: TariffTerms, price_id: str | None) -> Iterator[Finding]:
    for inner in PLACEHOLDER.findall(PAGE_BREAK.sub("", text)):
        try:
            placeholder = resolve(inner, text, terms, price_id)
            if placeholder.kind == "ref" and terms.sheet.body:
                body_of(terms.sheet.body).cited_passage(placeholder.id, placeholder.place)
        except PreisblattError as problem:
            yield from problem.findings


def _table_columns(terms: TariffTerms) -> Iterator[Finding]:
    for symbols in (terms.symbols, *(price.symbols for price in terms.prices.values())):
        known = {**terms.symbols, **symbols}
        for symbol in symbols.values():
            for column in symbol.table_with:
                if column not in known:
                    hint = suggestion(column, known)
                    message = _("no-such-symbol", name=column, hint=hint)
                    yield error("unknown-reference", column.place, message)
