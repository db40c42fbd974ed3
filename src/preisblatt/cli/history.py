"""The output of `prices --history`."""

import sys

from preisblatt.cli.output import print_table, say
from preisblatt.documents.exports.json_data import as_json
from preisblatt.documents.exports.price_history import (
    History,
    contributions,
    customers_text,
    history_csv,
    history_data,
    history_of,
    signed,
)
from preisblatt.i18n import translated as _
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.numbers import written


def print_history(pricer: Pricer, periods: list[Period], csv: bool, json: bool) -> None:
    if periods[0].start > pricer.terms.valid_from:
        say(_("Before {day}, the inputs are not complete.", day=periods[0].start))
    history = history_of(pricer, periods)
    if csv:
        sys.stdout.buffer.write(history_csv(history))
    elif json:
        print(as_json({"periods": history_data(history)}), end="")
    else:
        _print_table(history)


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
        _("Unit"),
        _("VAT"),
        _("Fuel share"),
        _("Contributions"),
        "",
    ]
    rows = []
    for period, changes in history:
        rows += [_line(period, change) for change in changes if change.moved]
    print_table(header, rows, right=[4, 5, 6, 7, 9, 10])


def _line(period: Period, change: Change) -> list[str]:
    old, new, quote = change.old, change.new, change.quote
    return [
        str(period.start),
        quote.id,
        quote.network or "",
        customers_text(quote.price, quote.row),
        written(old.net.figure) if old else "",
        written(new.net.figure) if new else _("ends"),
        signed(change.difference) if old else "",
        written(new.gross) if new else "",
        quote.unit.text,
        f"{new.vat} %" if new else "",
        "" if change.fuel_share is None else f"{written(change.fuel_share)} %",
        contributions(change),
        "vorläufig" if new and new.net.provisional else "",
    ]
