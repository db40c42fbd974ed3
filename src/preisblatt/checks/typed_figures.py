"""Figures that a text has typed, and that stay as they are when the prices move."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _, joined
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import find_number
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.model.tariff_terms import TariffTerms

_FIGURE = r"(?<![\w,.])(?P<figure>\d[\d.]*(?:,\d+)?)(?:,-+)?(?:[*_\s]|&nbsp;)*"
_PER = r"\s*(?:/|(?:netto\s+|brutto\s+)?(?:je|pro|im)\s)\s*"
_MONEY = rf"(?P<money>€|EUR\b|Euro\b|[Cc]t\b\.?|Cent\b)(?:{_PER}(?P<per>[^\W\d_][\w²³]*))?"
_AMOUNT = re.compile(rf"{_FIGURE}(?:{_MONEY})?")
_VAT = re.compile(rf"{_FIGURE}(?:%|Prozent)")
_NAMES_VAT = re.compile(r"USt|MwSt|[Uu]msatzsteuer|[Mm]ehrwertsteuer")
_OF_PRICES = (".net", ".gross")
_NEAR = 40  # characters between a rate and its name
_SPELLINGS = {"kilowattstunde": "kwh", "megawattstunde": "kwh", "mwh": "kwh", "kilowatt": "kw"}
_SPELLINGS |= {"jahr": "a", "monat": "a", "mon": "a", "quadratmeter": "m²", "m2": "m²"}


def check(text: Text, terms: TariffTerms, quotes: Sequence[Quote]) -> Iterator[Finding]:
    """Without a price's unit, a figure counts only if it is one of this period's."""
    if not (amounts := list(_AMOUNT.finditer(text))):
        return
    units, known = _what_prices_are_per(terms), _placeholders_by_figure(quotes)
    for found in amounts:
        names = known.get(find_number(found["figure"]) or Decimal(0), [])
        if (found["per"] and _spelled(found["per"]) in units) or _is_one_of(names, found):
            yield _warning(text, found, names)
    rates = {quote.vat for quote in quotes if quote.price.vat == "heat"}
    for found in _VAT.finditer(text):
        around = text[max(0, found.start() - _NEAR) : found.end() + _NEAR]
        if _NAMES_VAT.search(around) and find_number(found["figure"]) in rates:
            yield _warning(text, found, ["vat"])


def _is_one_of(names: list[str], found: re.Match[str]) -> bool:
    """Whether it is more than chance that these placeholders give the typed figure."""
    if found["money"] and not found["per"]:
        return any(name.endswith(_OF_PRICES) for name in names)
    # "1,00" or "55" could be anything, and a base value stays as it is.
    is_telling = bool(re.search(r",\d*[1-9]|\d{3},", found["figure"]))
    return is_telling and bool(names) and not any(name.endswith(".base") for name in names)


def _warning(text: Text, found: re.Match[str], names: list[str]) -> Finding:
    options = joined([f"{{{name}}}" for name in names], " / ")
    advice = _("write-placeholder", names=options) if names else _("use-a-placeholder")
    words = " ".join(re.sub(r"[*_]|&nbsp;", " ", found[0]).split())
    place = text.place_of(found[0].partition("\n")[0])
    message = _("figure-is-typed", text=words) + advice
    return warning("typed-figure", place, message, subject=found["figure"])


def _what_prices_are_per(terms: TariffTerms) -> set[str]:
    """What follows the first slash of each unit. kWh and MWh are alike, as are year and month."""
    sound = [price for price in terms.prices.values() if not price.faulty]
    units = (price.unit_of(row).text for price in sound for row in price.row_indices)
    return {_spelled(per[1]) for unit in units if (per := re.search(r"/\W*([\w²³]+)", unit))}


def _spelled(per: str) -> str:
    return _SPELLINGS.get(per.casefold(), per.casefold())


def _placeholders_by_figure(quotes: Sequence[Quote]) -> dict[Decimal, list[str]]:
    """In its first year, a price and its base are one figure, and only the author can choose."""
    named: list[tuple[Decimal | None, str]] = []
    for quote in quotes:
        base = quote.price.line(quote.row).base.on(quote.net.since) if quote.price.formula else None
        for attribute, own in (("net", quote.net.figure), ("gross", quote.gross), ("base", base)):
            row = "" if quote.row is None else f".{quote.row + 1}"
            named.append((own, f"{quote.id}{row}.{attribute}"))
        for name, given in quote.inputs.items():
            if given.symbol and given.origin != "constant" and not name.previous:
                attribute = "base" if given.target.is_base else "value"
                named.append((given.figure, f"{given.target.id}.{attribute}"))
    return grouped((figure, name) for figure, name in dict.fromkeys(named) if figure)
