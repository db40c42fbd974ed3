"""Which of a tariff's archived sheets applies on which day.

Each list of sheets is in the order of adding. A newer sheet takes over the days that it covers.
"""

from contextlib import suppress
from datetime import date

from preisblatt.archive.sheets.figures import agrees, key_of
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.findings import PreisblattError


def sheet_on(sheets: list[StoredSheet], day: date) -> StoredSheet | None:
    """The sheet that covers `day`, and that no newer one has replaced or taken the day from."""
    found = None
    for sheet in _unreplaced(sheets):
        if sheet.covers(day) and not (found and is_successor(found, sheet.start, sheet.end)):
            found = sheet
    return found


def standing(sheets: list[StoredSheet]) -> list[StoredSheet]:
    """The sheets that still apply on their first day, in the order of those days."""
    found = [sheet for sheet in sheets if sheet_on(sheets, sheet.start) is sheet]
    return sorted(found, key=lambda sheet: sheet.start)


def is_successor(sheet: StoredSheet, start: date, end: date | None) -> bool:
    """Whether `sheet` is of a later tariff, which ends a sheet for these days that has no end.

    So the sheets of earlier years can be added afterwards, each from the file of its time.
    """
    return end is None and start < sheet.start and start < sheet.tariff.terms.valid_from


def contradiction(sheets: list[StoredSheet], sheet: StoredSheet, day: date) -> StoredSheet | None:
    """A newer sheet that overlaps `sheet`, and whose tariff has other prices on `day`.

    Then the prices had changed by that day, and the archive lacks the sheet that says so.
    """
    for newer in reversed(_unreplaced(sheets)):
        if newer is sheet:
            break
        overlaps = sheet.covers(newer.start) or newer.covers(sheet.start)
        if not overlaps or is_successor(sheet, newer.start, newer.end):
            continue
        with suppress(PreisblattError), newer.pricer() as pricer:
            quotes = {quote.key: quote for quote in pricer.on(day).quotes}
            common = [record for record in sheet.prices if key_of(record) in quotes]
            if common:
                return None if all(agrees(each, quotes[key_of(each)]) for each in common) else newer
    return None


def _unreplaced(sheets: list[StoredSheet]) -> list[StoredSheet]:
    replaced = {sheet.entry.record["replaces"] for sheet in sheets}
    return [sheet for sheet in sheets if sheet.number not in replaced]
