"""Placeholders in clause text: `{GP.net}` for a figure, `{ref:steuern}` for a section."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from preisblatt.findings import Place, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.formula.parser import plain_name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.tariff_terms import TariffTerms

# Doubled braces are left alone, so that text which looks like a template stays text.
PLACEHOLDER = re.compile(r"(?<!\{)\{ ?(\w[\w .:-]*?) ?\}(?!\})")

GENERAL = ("supplier", "title", "valid_from", "vat")
_OF_PRICE = ("net", "gross", "base", "name")
_OF_SYMBOL = ("value", "base", "name")


@dataclass(frozen=True)
class Placeholder:
    kind: str  # general, ref, price or symbol
    id: str
    attribute: str
    place: Place


def clause_texts(terms: TariffTerms) -> Iterator[tuple[Text, str | None]]:
    """Every Markdown text, with the price whose symbols it sees."""
    shared = [terms.sheet.intro, terms.sheet.note, terms.website.arbitration]
    shared += [text for _key, text in terms.notices.texts]
    shared += [section.text for section in terms.sections.values()]
    shared += [symbol.description for symbol in terms.symbols.values()]
    yield from ((text, None) for text in shared if text)
    for name, price in terms.prices.items():
        own = [price.text, *(symbol.description for symbol in price.symbols.values())]
        yield from ((text, name) for text in own if text)


def has_clause(price: PriceDefinition) -> bool:
    return bool(price.formula or price.text)


def resolve(inner: str, text: Text, terms: TariffTerms, price_id: str | None) -> Placeholder:
    """What stands between the braces of a placeholder in `text`."""
    place = text.place_of(inner)
    if inner in GENERAL:
        return Placeholder("general", inner, "", place)
    if inner.startswith("ref:"):
        target = inner.removeprefix("ref:").strip()
        known = [*terms.sections, *(name for name, p in terms.prices.items() if has_clause(p))]
        if target not in known:
            message = _("no-such-section", id=target, hint=suggestion(target, known))
            raise fault("unknown-reference", place, message)
        return Placeholder("ref", target, "", place)
    parts = terms.scope(price_id).definitions
    name, _dot, attribute = plain_name(inner).partition(".")
    part = parts.get(name)
    if isinstance(part, PriceDefinition) and part.rows and attribute in ("net", "gross", "base"):
        raise fault("unknown-reference", place, _("placeholder-for-table", id=name))
    if part and attribute in _attributes(part):
        return Placeholder(
            "price" if isinstance(part, PriceDefinition) else "symbol", name, attribute, place
        )
    known = [
        f"{key}.{attribute}" for key, other in parts.items() for attribute in _attributes(other)
    ]
    hint = suggestion(inner, [*GENERAL, *known])
    raise fault("unknown-reference", place, _("placeholder-unknown", text=inner, hint=hint))


def _attributes(part: object) -> tuple[str, ...]:
    return _OF_PRICE if isinstance(part, PriceDefinition) else _OF_SYMBOL
