"""The output of `prices --history`."""

import sys
from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import Any

from preisblatt.cli.output import print_table, say
from preisblatt.documents import sentences
from preisblatt.documents.data import as_json, quote_data
from preisblatt.documents.spreadsheet import Value, csv_lines
from preisblatt.i18n import _
from preisblatt.pricing.changes import Change, changes_between
from preisblatt.pricing.periods import Period, Pricer
from preisblatt.pricing.trace import Quote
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


def print_history(pricer: Pricer, periods: list[Period], csv: bool, json: bool) -> None:
    if periods[0].start > pricer.terms.valid_from:
        say(_("Before {day}, the inputs are not complete.", day=periods[0].start))
    history = [(periods[0], [Change(None, quote) for quote in periods[0].quotes])]
    history += [(new, changes_between(pricer, old, new)) for old, new in pairwise(periods)]
    if csv:
        sys.stdout.buffer.writelines(csv_lines(_CSV_HEADER, _csv_rows(history)))
    elif json:
        entries = [
            {
                "from": period.start,
                "until": period.end,
                "prices": [_data(c) for c in changes if c.new],
            }
            for period, changes in history
        ]
        print(as_json({"periods": entries}), end="")
    else:
        _print_table(history)


def row_text(quote: Quote) -> str:
    return sentences.row_name(quote.price, quote.row)


def _data(change: Change) -> dict[str, Any]:
    causes = change.causes
    return quote_data(change.quote) | {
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
                    _contributions(change),
                    *notes,
                ]


def _print_table(history: History) -> None:
    header = [
        _("From"),
        _("Id"),
        _("Network"),
        _("Row"),
        _("Old net"),
        _("New net"),
        _("Change"),
        _("Gross"),
    ]
    header += [_("Unit"), _("VAT"), _("Fuel share"), _("Contributions"), ""]
    rows = [
        _line(period, change) for period, changes in history for change in changes if change.moved
    ]
    print_table(header, rows, right=[4, 5, 6, 7, 9, 10])


def _line(period: Period, change: Change) -> list[str]:
    old, new, quote = change.old, change.new, change.quote
    return [
        str(period.start),
        quote.id,
        quote.network or "",
        row_text(quote),
        written(old.net.figure) if old else "",
        written(new.net.figure) if new else _("ends"),
        _signed(change.difference) if old else "",
        written(new.gross) if new else "",
        quote.unit.text,
        f"{new.vat} %" if new else "",
        "" if change.fuel_share is None else f"{written(change.fuel_share)} %",
        _contributions(change),
        "vorläufig" if new and new.net.provisional else "",
    ]


def _contributions(change: Change) -> str:
    found = change.causes.contributions if change.causes else ()
    return " | ".join(f"{each.new.target.id} {_signed(each.amount)}" for each in found)


def _signed(figure: Decimal) -> str:
    return ("+" if figure > 0 else "") + written(figure)
