"""Computing an archived sheet again, under the statutory tables of its day."""

from collections.abc import Iterator
from datetime import date

from preisblatt.archive.sheets.figures import all_agree, price_differences, record_of
from preisblatt.archive.sheets.stored_sheet import PRICES, StoredSheet
from preisblatt.findings import Finding, Place, error, warning
from preisblatt.i18n import _
from preisblatt.pricing.prices.statutory import statutory_tables, tables_in


def recomputed(sheet: StoredSheet) -> Iterator[Finding]:
    """An error if the stored inputs do not give the stored prices; a warning for a newer law."""
    place = Place(str(sheet.catalogue.folder_of(sheet.entry) / PRICES))
    with sheet.pricer() as pricer:
        quotes = pricer.on(sheet.start).quotes
    if not all_agree(sheet.prices, quotes):
        differences = price_differences(sheet.prices, list(map(record_of, quotes)))
        message = _("stored-inputs-give-other-prices", differences="; ".join(differences))
        yield error("prices-differ", place, message)
    for name in _tables_used(sheet):
        if day := _first_difference(sheet, name):
            message = _("table-changed-since-archiving", table=name, day=day)
            yield warning("statutory-changed", place, message, subject=name)


def _tables_used(sheet: StoredSheet) -> list[str]:
    names = set()
    for terms in sheet.tariff.edition_on(sheet.start).networks.values():
        for price_id, price in terms.prices.items():
            symbols = terms.symbols_of(price_id).values()
            names |= {f"vat_{price.vat}", *(str(symbol.statutory) for symbol in symbols)}
    return sorted(names & tables_in(sheet.tables).keys())


def _first_difference(sheet: StoredSheet, table: str) -> date | None:
    """The first day, up to the sheet's last, on which today's table differs from the stored."""
    then, now = tables_in(sheet.tables)[table].values, statutory_tables()[table].values
    for day in sorted({*then.days, *now.days}):
        if day <= (sheet.end or sheet.start) and then.on(day) != now.on(day):
            return day
    return None
