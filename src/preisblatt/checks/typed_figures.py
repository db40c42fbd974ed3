"""Figures that a text has typed, and that stay as they are when the prices move."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import find_number
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.model.tariff_terms import TariffTerms

_FIGURE = r"(?<![\w,.])(?P<figure>\d[\d.]*(?:,\d+)?)(?:,-+)?[*_]*\s*"
_PER = r"\s*(?:/|(?:netto\s+|brutto\s+)?(?:je|pro|im)\s)\s*"
_AMOUNT = re.compile(
    rf"{_FIGURE}(?:€|EUR\b|Euro\b|[Cc]t\b\.?|Cent\b)(?:{_PER}(?P<per>[^\W\d_][\w²³]*))?"
)
_VAT = re.compile(rf"{_FIGURE}(?:%|Prozent)")
_NAMES_VAT = re.compile(r"USt|MwSt|[Uu]msatzsteuer|[Mm]ehrwertsteuer")
_NEAR = 40  # characters between a rate and its name
_SPELLINGS = {"kilowattstunde": "kwh", "megawattstunde": "kwh", "mwh": "kwh", "kilowatt": "kw"}
_SPELLINGS |= {"jahr": "a", "monat": "a", "mon": "a", "quadratmeter": "m²", "m2": "m²"}


def check(text: Text, terms: TariffTerms, quotes: Sequence[Quote]) -> Iterator[Finding]:
    """An amount in euros alone counts only if it is one of the prices, since it may be any sum."""
    units = _what_prices_are_per(terms)
    for found in _AMOUNT.finditer(text):
        placeholder = _placeholder_for(find_number(found["figure"]), quotes)
        if _spelled(found["per"]) in units if found["per"] else placeholder:
            yield _warning(text, found, placeholder)
    rates = {quote.vat for quote in quotes if quote.price.vat == "heat"}
    for found in _VAT.finditer(text):
        around = text[max(0, found.start() - _NEAR) : found.end() + _NEAR]
        if _NAMES_VAT.search(around) and find_number(found["figure"]) in rates:
            yield _warning(text, found, "vat")


def _warning(text: Text, found: re.Match[str], placeholder: str) -> Finding:
    advice = _("write-placeholder", name=placeholder) if placeholder else _("use-a-placeholder")
    message = _("figure-is-typed", text=" ".join(found[0].split())) + advice
    place = text.place_of(found[0].partition("\n")[0])
    return warning("typed-figure", place, message, subject=found["figure"])


def _what_prices_are_per(terms: TariffTerms) -> set[str]:
    """What follows the first slash of each unit. kWh and MWh are alike, as are year and month."""
    sound = [price for price in terms.prices.values() if not price.faulty]
    units = (price.unit_of(row).text for price in sound for row in price.row_indices)
    return {_spelled(per[1]) for unit in units if (per := re.search(r"/\W*([\w²³]+)", unit))}


def _spelled(per: str) -> str:
    return _SPELLINGS.get(per.casefold(), per.casefold())


def _placeholder_for(figure: Decimal | None, quotes: Sequence[Quote]) -> str:
    for quote in quotes if figure else ():
        base = quote.price.line(quote.row).base.on(quote.net.since)
        for attribute, own in (("net", quote.net.figure), ("gross", quote.gross), ("base", base)):
            if own == figure:
                return f"{quote.id}.{attribute if quote.row is None else 'table'}"
    return ""
