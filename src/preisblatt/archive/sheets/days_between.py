"""Prices that begin between two archived sheets, and that no archived tariff knew of."""

from collections.abc import Iterator
from datetime import date

from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.findings import Finding, error, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.dates import DAY
from preisblatt.reading.numbers import written
from preisblatt.remedies import Remedy


def backdated(
    sheets: list[StoredSheet], pricer: Pricer, asked: date | None, as_errors: bool
) -> Iterator[Finding]:
    """`sheets` are in the order of their days.

    After the last of them a new price is news, until a later change builds on it as the old one.
    """
    if not sheets:
        return
    for sheet, following in zip(sheets, [*sheets[1:], None], strict=True):
        settled_until = following.start if following else _start_of(pricer, asked)
        witness = max(sheet, following or sheet, key=lambda stored: stored.number)
        for day in pricer.calendar.between(sheet.start, (settled_until or sheet.start) - DAY):
            is_certain = bool(following or (sheet.end and sheet.covers(day)))
            if found := _other_prices(pricer.on(day), witness, as_errors and is_certain):
                yield from found
                break


def _start_of(pricer: Pricer, day: date | None) -> date | None:
    return pricer.calendar.latest(day) if day else None


def _other_prices(period: Period, witness: StoredSheet, as_errors: bool) -> list[Finding]:
    then = witness.quotes_on(period.start)
    found: dict[str, Finding] = {}
    for quote in period.quotes:
        old = then.get(quote.key)
        if not old or old.net.provisional or old.net.figure == quote.net.figure:
            continue
        message = _(
            "price-between-sheets",
            price=period.calculators[quote.network].label(quote.id, quote.row),
            new=written(quote.net.figure),
            old=written(old.net.figure),
            unit=quote.unit,
            day=period.start,
            number=witness.number,
        )
        message += Remedy.SIGN_NEW_PRICE(day=period.start)
        place = quote.net.stated.place if quote.net.stated else quote.price.place
        make = error if as_errors else warning
        finding = make("history-changed", place, message, expected=old.net.figure, subject=quote.id)
        found.setdefault(quote.id, finding)
    return list(found.values())
