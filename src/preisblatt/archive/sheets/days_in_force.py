"""Which of a tariff's archived sheets applies on which day.

Each list of sheets is in the order of adding. A newer sheet takes over the days that it covers.
"""

from datetime import date

from preisblatt.archive.sheets.figures import agrees, key_of
from preisblatt.archive.sheets.stored_sheet import StoredSheet


def newest_covering(sheets: list[StoredSheet], day: date) -> StoredSheet | None:
    """The last sheet to have taken the day. It may have been replaced since by a shorter one."""
    found = None
    for sheet in sheets:
        if sheet.covers(day) and not (found and is_successor(found, sheet.start, sheet.end)):
            found = sheet
    return found


def standing(sheets: list[StoredSheet]) -> list[StoredSheet]:
    """The sheets that still apply on their first day, in the order of those days."""
    found = [sheet for sheet in sheets if newest_covering(sheets, sheet.start) is sheet]
    return sorted(found, key=lambda sheet: sheet.start)


def is_successor(sheet: StoredSheet, start: date, end: date | None) -> bool:
    """Whether `sheet` is of a later tariff, which ends a sheet for these days that has no end.

    So the sheets of earlier years can be added afterwards, each from the file of its time.
    """
    return end is None and start < sheet.start and start < sheet.tariff.terms.valid_from


def superseding(sheets: list[StoredSheet], sheet: StoredSheet, day: date) -> StoredSheet | None:
    """A newer sheet whose tariff has other prices on `day`, or that has replaced `sheet`.

    Then the archive lacks the sheet for that day. A sheet that only follows on says nothing
    about the days before it.
    """
    newer_ones = sheets[sheets.index(sheet) + 1 :]
    is_replaced = any(later.start == sheet.start for later in newer_ones)
    for newer in reversed(newer_ones):
        if newer.start > (sheet.end or date.max) or is_successor(sheet, newer.start, newer.end):
            continue
        quotes = newer.quotes_on(day)
        if common := [record for record in sheet.prices if key_of(record) in quotes]:
            is_confirmed = all(agrees(record, quotes[key_of(record)]) for record in common)
            return None if is_confirmed and not is_replaced else newer
    return None
