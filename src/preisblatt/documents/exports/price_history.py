"""Prices over all periods, as CSV and as data for JSON."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import Any

from preisblatt.documents.exports.csv_file import Value, csv_lines
from preisblatt.documents.exports.json_data import quote_data
from preisblatt.documents.wording import sentences
from preisblatt.pricing.history.changes import Change, changes_between
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written

_CSV_HEADER = (
    *("Preis", "Bezeichnung", "Netz", "Zeile", "Bereich", "Einheit", "Gültig ab", "Gültig bis"),
    *(
        "Netto",
        "Brutto",
        "USt %",
        "Netto bisher",
        "Änderung",
        "Brennstoffanteil %",
        "Beiträge",
        "Status",
        "Grund",
    ),
)

History = list[tuple[Period, list[Change]]]


def history_of(pricer: Pricer, periods: list[Period]) -> History:
    first = periods[0], [Change(None, quote) for quote in periods[0].quotes]
    return [first, *((new, changes_between(pricer, old, new)) for old, new in pairwise(periods))]


def history_csv(history: History) -> bytes:
    return b"".join(csv_lines(_CSV_HEADER, _csv_rows(history)))


def history_data(history: History) -> list[dict[str, Any]]:
    return [
        {"from": period.start, "until": period.end, "prices": [_data(c) for c in changes if c.new]}
        for period, changes in history
    ]


def row_text(quote: Quote) -> str:
    return sentences.row_name(quote.price, quote.row)


def _data(change: Change) -> dict[str, Any]:
    causes = change.causes
    return quote_data(change.quote) | {
        "name": change.quote.price.name,
        "row_name": row_text(change.quote) or None,
        "old_net": change.old.net.figure if change.old else None,
        "difference": change.difference if change.old else None,
        "fuel_share": change.fuel_share,
        "contributions": {each.new.target.id: each.amount for each in causes.contributions}
        if causes
        else None,
    }


def _csv_rows(history: History) -> Iterator[list[Value]]:
    for period, changes in history:
        for change in changes:
            if quote := change.new:
                net, row = quote.net, None if quote.row is None else quote.row + 1
                what = [
                    quote.id,
                    quote.price.name,
                    quote.network,
                    row,
                    row_text(quote),
                    quote.unit.text,
                ]
                old = [change.old.net.figure, change.difference] if change.old else [None, None]
                notes = [
                    "vorläufig" if net.provisional else "",
                    net.stated.reason if net.stated else "",
                ]
                yield [
                    *what,
                    period.start,
                    period.end,
                    net.figure,
                    quote.gross,
                    quote.vat,
                    *old,
                    change.fuel_share,
                    contributions(change),
                    *notes,
                ]


def contributions(change: Change) -> str:
    found = change.causes.contributions if change.causes else ()
    return " | ".join(f"{each.new.target.id} {signed(each.amount)}" for each in found)


def signed(figure: Decimal) -> str:
    return ("+" if figure > 0 else "") + written(figure)
