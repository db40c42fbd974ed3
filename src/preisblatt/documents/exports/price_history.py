"""Prices over all periods, as CSV and as data for JSON."""

from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

from preisblatt.documents.exports.csv_file import Value, csv_lines
from preisblatt.documents.exports.json_data import quote_data
from preisblatt.documents.wording import german, who_pays
from preisblatt.findings import Findings
from preisblatt.pricing.history.changes import Change, changes_between
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import NetPrice
from preisblatt.reading.numbers import written
from preisblatt.tariff.loading.stated_table import AGREED_GROSS, CHAIN_WORDS, PROVISIONAL
from preisblatt.tariff.model.prices import PriceDefinition

_CSV_HEADER = (
    "Preis",
    "Bezeichnung",
    "Netz",
    "Zeile",
    "Bereich",
    "Einheit",
    "Gültig ab",
    "Gültig bis",
    "Netto",
    "Brutto",
    "USt %",
    "Netto bisher",
    "Änderung",
    "Brennstoffanteil %",
    "Beiträge",
    "Status",
    "Grund",
)


class PeriodChanges(NamedTuple):
    """A period, with each of its prices compared to the period before."""

    period: Period
    changes: list[Change]


History = list[PeriodChanges]


def history_of(pricer: Pricer, periods: list[Period]) -> History:
    """Each period with its changes. In the first, every price is new."""
    first = periods[0]
    history = [PeriodChanges(first, [Change(None, quote) for quote in first.quotes])]
    for old, new in pairwise(periods):
        history.append(PeriodChanges(new, changes_between(pricer, old, new)))
    return history


def history_csv(history: History) -> bytes:
    rows = (
        _csv_row(period, change) for period, changes in history for change in _one_a_price(changes)
    )
    return b"".join(csv_lines(_CSV_HEADER, rows))


def period_csv(pricer: Pricer, period: Period) -> bytes:
    """One period's rows of the history."""
    before = pricer.before(period)
    is_comparable = before and not Findings(before.findings).has_errors
    periods = [before, period] if before and is_comparable else [period]
    return history_csv(history_of(pricer, periods)[-1:])


def history_data(history: History) -> list[dict[str, Any]]:
    """Each period with its prices and their changes, for JSON."""
    return [
        {
            "from": period.start,
            "until": period.end,
            "prices": list(map(_data, _one_a_price(changes))),
        }
        for period, changes in history
    ]


def _one_a_price(changes: list[Change]) -> list[Change]:
    return [change for change in changes if change.new and not change.is_further]


def customers_text(price: PriceDefinition, row: int | None) -> str:
    """Who pays a figure: the price's condition, and its row."""
    return german.with_commas(who_pays.condition(price.when), who_pays.row_detail(price, row))


def _data(change: Change) -> dict[str, Any]:
    amounts = amendment = None
    if change.causes:
        amendment = change.causes.amendment
        amounts = {part.new.target.id: part.amount for part in change.causes.contributions}
    return quote_data(change.quote) | {
        "name": change.quote.price.name,
        "row_name": who_pays.row_name(change.quote.price, change.quote.row) or None,
        "old_net": change.old.net.figure if change.old else None,
        "difference": change.difference if change.old else None,
        "fuel_share": change.fuel_share,
        "contributions": amounts,
        **({} if amendment is None else {"amendment": amendment}),
    }


def _csv_row(period: Period, change: Change) -> list[Value]:
    quote, net = change.quote, change.quote.net
    return [
        quote.id,
        quote.price.name,
        quote.network,
        None if quote.row is None else quote.row + 1,
        customers_text(quote.price, quote.row),
        quote.unit.text,
        period.start,
        period.end,
        net.figure,
        quote.gross,
        quote.vat,
        change.old.net.figure if change.old else None,
        change.difference if change.old else None,
        change.fuel_share,
        contributions(change),
        _status(net),
        net.stated.reason if net.stated else "",
    ]


def _status(net: NetPrice) -> str:
    """In the words that a table of stated prices is read with."""
    words = [PROVISIONAL] if net.provisional else []
    if net.unrounded is not None:
        words.append(AGREED_GROSS)
    if net.stated and net.stated.chain_from:
        words.append(CHAIN_WORDS[net.stated.chain_from])
    return ", ".join(words)


def contributions(change: Change) -> str:
    """What each input added to a change, such as "G +0,75 | W +0,25"."""
    if not (causes := change.causes):
        return ""
    parts = [f"{part.new.target.id} {signed(part.amount)}" for part in causes.contributions]
    if causes.amendment is not None:
        name = "neue Klausel" if causes.is_split else "neue Klausel und Indexwerte"
        parts.append(f"{name} {signed(causes.amendment)}")
    return " | ".join(parts)


def signed(figure: Decimal) -> str:
    """A figure with its sign and a decimal comma."""
    return ("+" if figure > 0 else "") + written(figure)
