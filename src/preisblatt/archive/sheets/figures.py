"""The figures of a sheet's prices, in the form in which they are stored and compared."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from preisblatt.documents.exports.json_data import as_json, quote_data, trace_data
from preisblatt.pricing.exact import round_to, with_vat
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.changes.clause_comparison import changed_facts
from preisblatt.tariff.values.rounding import places_of

PriceRecord = dict[str, Any]  # an item of prices.json

QuoteKey = tuple[str, str | None, int | None]
_FIGURES = ("id", "network", "row", "unit", "net", "gross", "vat")


def record_of(quote: Quote) -> PriceRecord:
    record: PriceRecord = json.loads(as_json(quote_data(quote) | trace_data(quote)))
    return record


def figures_in(records: Iterable[PriceRecord]) -> list[PriceRecord]:
    """The records without their workings."""
    return [{key: record[key] for key in _FIGURES} for record in records]


def key_of(record: PriceRecord) -> QuoteKey:
    """The key of the quote that a record was made from."""
    return record["id"], record["network"], record["row"] and record["row"] - 1


def agrees(record: PriceRecord, quote: Quote) -> bool:
    """Whether a stored price has the quote's figures. Trailing zeros do not count."""
    net, gross, vat = (Decimal(record[key]) for key in ("net", "gross", "vat"))
    if (record["unit"], net, vat) != (quote.unit.text, quote.net.figure, quote.vat):
        return False
    return gross in (quote.gross, _with_short_gross(quote).gross)


def all_agree(records: list[PriceRecord], quotes: Iterable[Quote]) -> bool:
    by_key = {quote.key: quote for quote in quotes}
    if by_key.keys() != set(map(key_of, records)):
        return False
    return all(agrees(record, by_key[key_of(record)]) for record in records)


def _with_short_gross(quote: Quote) -> Quote:
    """The quote with a gross price of no more places than its net.

    Archives of the first release hold a stated gross of 4,165 as 4,17.
    """
    places = places_of(quote.net.figure)
    if places_of(quote.gross) <= places:
        return quote
    basis = quote.net.figure if quote.gross_basis is None else quote.gross_basis
    return replace(quote, gross=round_to(with_vat(basis, quote.vat), places))


def price_differences(old: list[PriceRecord], new: list[PriceRecord]) -> Iterator[str]:
    """One line for each price that differs."""
    return map(str, changed_facts(by_label(old), by_label(new)))


def by_label(records: list[PriceRecord]) -> dict[str, str]:
    return {label_of(record): net_and_gross(record) for record in records}


def label_of(record: PriceRecord) -> str:
    return " ".join(str(record[key]) for key in ("id", "network", "row") if record[key])


def net_and_gross(record: PriceRecord) -> str:
    """Such as `11,00 / 13,09 ct/kWh`."""
    return f"{record['net']} / {record['gross']}".replace(".", ",") + f" {record['unit']}"
