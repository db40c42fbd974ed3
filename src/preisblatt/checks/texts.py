"""Clause text: placeholders, references, and what a spreadsheet left behind."""

import re
from collections.abc import Iterator

from preisblatt.findings import Finding, PreisblattError, error, suggestion, warning
from preisblatt.i18n import _
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.model.placeholders import PLACEHOLDER, clause_texts, resolve
from preisblatt.tariff.model.tariff_terms import TariffTerms

_LABEL = r"(?:Ziffern?|Ziff\.|Abschnitte?n?|Punkte?n?)"
_NUMBER = r"\d{1,2}(?:\.\d{1,2})?(?!\.?\d)"
_REFERENCE = re.compile(
    rf"\b{_LABEL} {_NUMBER}(?:\.?(?: bis (?:{_LABEL} )?| und | oder |, | ?[-–] ?){_NUMBER})*"
)
# These point into other documents: "Ziffer 6.4 der Ergänzenden Bestimmungen", "Ziffer 5 Satz 2
# Ihres Vertrags" and "§ 3 Ziffer 1".
_PARTS = r"(?: (?:Abs\.|Absatz|Satz|Nr\.) ?\d+)*"
_WHOSE = r"(?:(?:de|Ihre|unsere)[rs]|in (?:Ihre|unsere)[mnr])(?: [a-zäöüß]+en)*"
_IN_ANOTHER_DOCUMENT = re.compile(
    rf"\.?{_PARTS} (?:{_WHOSE} (?!Preisblatt)[A-ZÄÖÜ„\"]|[A-Z]{{2}}|\w+[GV]\b)"
)
_IN_A_STATUTE = re.compile(r"(?:§|Abs\.|Absatz|Satz|Art\.|Anlage) ?\d+\w?,? $")


def check(terms: TariffTerms) -> Iterator[Finding]:
    """The findings on the tariff's texts and on the names that they refer to."""
    for text in texts_in(terms.node, skip=frozenset({"accept", "formula"})):
        for found in SPREADSHEET_ERROR.finditer(text):
            message = _("spreadsheet-error", text=found[0])
            yield error("unknown-reference", text.place_of(found[0]), message)
    for text, price_id in clause_texts(terms):
        yield from _placeholders(text, terms, price_id)
        for typed in _typed_references(text):
            message = _("section-number-typed", text=typed)
            yield warning("typed-reference", text.place_of(typed), message)
    yield from _table_columns(terms)
    for name, section in terms.sections.items():
        if name in terms.prices:
            yield error("duplicate-key", section.place, _("price-and-section-alike", name=name))


def _typed_references(text: str) -> Iterator[str]:
    for found in _REFERENCE.finditer(text):
        before = text[max(0, found.start() - 20) : found.start()]
        if not _IN_ANOTHER_DOCUMENT.match(text, found.end()) and not _IN_A_STATUTE.search(before):
            yield found[0]


def _placeholders(text: Text, terms: TariffTerms, price_id: str | None) -> Iterator[Finding]:
    for inner in PLACEHOLDER.findall(text):
        try:
            resolve(inner, text, terms, price_id)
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
