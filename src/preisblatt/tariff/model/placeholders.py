"""Placeholders in clause text: `{GP.net}` for a figure, `{ref:steuern}` for a section."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from preisblatt.findings import Place, fault, suggestion
from preisblatt.i18n import Message, _
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.formula.names import plain_name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms

# Doubled braces are left alone, so that text which looks like a template stays text.
PLACEHOLDER = re.compile(r"(?<!\{)\{ ?(\w[\w .:-]*?) ?\}(?!\})")

PAGE_BREAK = re.compile(r"(?m)^[ \t]*(?:\{pagebreak\}|\\newpage|\\pagebreak)[ \t]*$")

_ROW = re.compile(r"\.([0-9]{1,4})(?=\.)")  # {GP.2.net} is of the second row.

WITHOUT_UNIT = ":number"  # as in {GP.net:number}, for a table whose head has the unit
GENERAL = ("supplier", "title", "valid_from", "year", "vat")
_OF_ROW = ("net", "gross", "base")
_OF_PRICE = (*_OF_ROW, "name")
_OF_SYMBOL = ("value", "base", "name")
# Blocks stand in a sheet's body, each on a line of its own.
SHEET_BLOCKS = ("prices", "headline", "costs", "changes", "annex", "symbols", "rules")
PRICE_BLOCKS = ("table", "formula", "example", "symbols", "rules")


@dataclass(frozen=True)
class Placeholder:
    kind: str  # general, ref, price or symbol
    id: str
    attribute: str
    place: Place
    price_id: str | None = None  # whose symbols it sees
    row: int | None = None  # from 0
    has_unit: bool = True


def clause_texts(terms: TariffTerms) -> Iterator[tuple[Text, str | None]]:
    """Every Markdown text, with the price whose symbols it sees.

    A body takes the place of the sections and of the prices' texts.
    """
    body = terms.sheet.body
    shared = [terms.sheet.intro, terms.sheet.note, terms.website.arbitration]
    shared += [text for _key, text in terms.notices.texts]
    shared += [body] if body else [section.text for section in terms.sections.values()]
    shared += [symbol.description for symbol in terms.symbols.values()]
    yield from ((text, None) for text in shared if text)
    for name, price in terms.prices.items():
        own = [None if body else price.text]
        own += [symbol.description for symbol in price.symbols.values()]
        yield from ((text, name) for text in own if text)


def names_in_texts(terms: TariffTerms) -> Iterator[tuple[str, str | None]]:
    """What each placeholder names, with the price whose symbols it sees."""
    for text, price_id in clause_texts(terms):
        for inner in PLACEHOLDER.findall(text):
            owner, name, _attribute = split_name(inner.removeprefix("ref:").strip(), price_id)
            if owner is None or owner in terms.prices:
                yield name, owner


def symbols_in_tables(terms: TariffTerms) -> set[str]:
    """Those whose values by year the body prints, with or without their key `table`."""
    placed = (plain_name(inner) for inner in PLACEHOLDER.findall(terms.sheet.body or ""))
    return {name.removesuffix(".table") for name in placed if name.endswith(".table")}


def split_name(inner: str, price_id: str | None) -> tuple[str | None, str, str]:
    """The price whose symbols count, a name, and its attribute. {GP.L.base} names the price."""
    plain = _ROW.sub("", plain_name(inner.removesuffix(WITHOUT_UNIT)), 1)
    name, _dot, attribute = plain.partition(".")
    symbol, dot, of_symbol = attribute.partition(".")
    return (name, symbol, of_symbol) if dot else (price_id, name, attribute)


def row_of(inner: str) -> int | None:
    """Counted from 0."""
    found = _ROW.search(inner)
    return int(found[1]) - 1 if found else None


def names_a_block(inner: str) -> bool:
    owner, _dot, kind = inner.rpartition(".")
    return kind in (PRICE_BLOCKS if owner else SHEET_BLOCKS)


def blocks_of(definition: PriceDefinition | Symbol) -> tuple[str, ...]:
    """The blocks that a price or a symbol can fill."""
    if isinstance(definition, PriceDefinition):
        return PRICE_BLOCKS if definition.formula else ("table", "rules")
    if definition.formula:
        return "formula", "example", "symbols"
    return ("table",) if definition.values or definition.means or definition.statutory else ()


def has_clause(price: PriceDefinition) -> bool:
    return bool(price.formula or price.text)


def resolve(inner: str, text: Text, terms: TariffTerms, price_id: str | None) -> Placeholder:
    """What stands between the braces of a placeholder in `text`."""
    place = text.place_of(inner)
    if inner in GENERAL:
        return Placeholder("general", inner, "", place)
    if inner == "pagebreak":
        raise fault("unknown-reference", place, _("page-break-needs-own-line"))
    if names_a_block(inner):
        raise fault("unknown-reference", place, _("block-needs-own-line", text=inner))
    if inner.startswith("ref:"):
        return _reference(inner.removeprefix("ref:").strip(), place, terms)
    owner, name, attribute = split_name(inner, price_id)
    part = terms.scope(owner).definitions.get(name) if owner in (None, *terms.prices) else None
    row = row_of(inner)
    if part and (attribute if row is None else f"{row + 1}.{attribute}") in _attributes(part):
        kind = "price" if isinstance(part, PriceDefinition) else "symbol"
        return Placeholder(
            kind, name, attribute, place, owner, row, not inner.endswith(WITHOUT_UNIT)
        )
    if isinstance(part, PriceDefinition) and part.rows and attribute in _OF_ROW:
        message = _("placeholder-for-table", id=name, attribute=attribute, count=len(part.rows))
        raise fault("unknown-reference", place, message)
    known = [*GENERAL, *figure_placeholders(terms, price_id)]
    is_in_a_body = terms.sheet.body and terms.sheet.body.place.file == place.file
    hint = placeholder_hint(inner, known + block_placeholders(terms) if is_in_a_body else known)
    raise fault("unknown-reference", place, _("placeholder-unknown", text=inner, hint=hint))


def placeholder_hint(inner: str, known: list[str]) -> Message:
    """All placeholders of a tariff would be too many to list."""
    if own := [other for other in known if other.endswith(f".{inner}")]:
        return _("did-you-mean", name=own[0])
    hint = suggestion(inner, known)
    return (
        hint
        if hint.id == "did-you-mean"
        else _("placeholders-look-like", names=", ".join(known[:8]))
    )


def _reference(target: str, place: Place, terms: TariffTerms) -> Placeholder:
    known = [*terms.sections, *(name for name, p in terms.prices.items() if has_clause(p))]
    if terms.sheet.body and target not in terms.prices:
        raise fault("unknown-reference", place, _("body-has-no-such-passage", id=target))
    if not terms.sheet.body and target not in known:
        message = _("no-such-section", id=target, hint=suggestion(target, known))
        raise fault("unknown-reference", place, message)
    return Placeholder("ref", target, "", place)


def figure_placeholders(terms: TariffTerms, price_id: str | None = None) -> list[str]:
    """Those of the prices and symbols, as a text outside a price or in this one writes them."""
    named = dict(terms.scope(price_id).definitions)
    for owner, price in terms.prices.items():
        if owner != price_id:
            named |= {f"{owner}.{name}": symbol for name, symbol in price.symbols.items()}
    return [f"{key}.{attribute}" for key, part in named.items() for attribute in _attributes(part)]


def block_placeholders(terms: TariffTerms) -> list[str]:
    """Those that a body may use. A symbol has blocks only if some formula rests on it."""
    named: dict[str, PriceDefinition | Symbol] = dict(terms.prices)
    for price_id in terms.prices:
        named = terms.symbols_of(price_id) | named
    in_order = sorted(named, key=lambda name: name not in terms.prices)
    return [*SHEET_BLOCKS, *(f"{key}.{kind}" for key in in_order for kind in blocks_of(named[key]))]


def _attributes(part: object) -> tuple[str, ...]:
    if not isinstance(part, PriceDefinition):
        return _OF_SYMBOL
    rows = [row + 1 for row in part.row_indices if row is not None]
    return ("name", *(f"{n}.{own}" for n in rows for own in _OF_ROW)) if part.rows else _OF_PRICE
