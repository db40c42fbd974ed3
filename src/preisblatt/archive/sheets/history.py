"""How a tariff now differs from what its archived sheets say: `history-changed`."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal

from preisblatt.archive.sheets.clause_wording import in_words
from preisblatt.archive.sheets.days_between import backdated
from preisblatt.archive.sheets.days_in_force import is_successor
from preisblatt.archive.sheets.differences import Difference, differences
from preisblatt.archive.sheets.figures import (
    label_of,
    net_and_gross,
    record_of,
)
from preisblatt.archive.sheets.keeping_lines import KeepingLines
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.findings import Finding, PreisblattError, error, warning, with_lines
from preisblatt.i18n import N_, Message, _, joined
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.remedies import Remedy
from preisblatt.tariff.loading.loader import LoadedTariff


def history_findings(
    sheets: list[StoredSheet],
    tariff: LoadedTariff,
    asked: date | None = None,
    *,
    clauses: bool = True,
    as_errors: bool = False,
) -> list[Finding]:
    """One finding for each edit, about the newest sheet that it contradicts.

    `sheets` are in the order of their days. `asked` is the day that the user is working on.
    """
    pricer, found = Pricer(tariff), {}
    for sheet in reversed(sheets):
        if not (day := _day_to_compare(sheet, sheets, tariff)):
            continue
        period = pricer.on(day)
        if is_successor(sheet, period.start, period.end):
            continue
        for each in differences(sheet, tariff, period):
            if each.edit not in found and (clauses or each.has_other_figures):
                found[each.edit] = _finding(sheet, period, day, each, asked, as_errors)
    named = {
        finding.subject
        for finding in found.values()
        if finding.severity == "error" or not as_errors
    }
    between = [
        each for each in backdated(sheets, pricer, asked, as_errors) if each.subject not in named
    ]
    return [*found.values(), *between]


def _day_to_compare(
    sheet: StoredSheet, sheets: list[StoredSheet], tariff: LoadedTariff
) -> date | None:
    """The sheet's first day within the tariff."""
    first, last = tariff.terms.valid_from, tariff.terms.valid_until or date.max
    if first <= sheet.start:
        return sheet.start if sheet.start <= last else None
    is_followed = any(sheet.start < other.start <= first for other in sheets)
    return first if sheet.end and sheet.covers(first) and not is_followed else None


def _finding(
    sheet: StoredSheet,
    period: Period,
    day: date,
    difference: Difference,
    asked: date | None,
    as_error: bool,
) -> Finding:
    record, quote = difference.record, difference.quote
    sentences: list[Message | str] = [
        _what_differs(sheet, period, day, difference),
        *map(str, difference.inputs),
    ]
    if difference.facts:
        changes = "; ".join(map(in_words, difference.facts))
        sentences.append(_("The clause differs: {changes}.", changes=changes))
    lines: list[str] = []
    place = quote.price.place if quote else period.terms.at("prices")
    if record and quote and not difference.is_provisional:
        with suppress(PreisblattError):  # The finding stands even if the stored tariff is damaged.
            calculator = period.calculators[quote.network]
            if edits := list(_edits_to_undo(sheet, calculator.tariff)):
                sentences += edits
            else:
                keeping = KeepingLines(sheet, record, calculator, quote, asked)
                lines, place = keeping.lines(difference.inputs), keeping.place or place
    sentences += _advice(difference, day, bool(lines))
    only_warns = difference.is_provisional or difference.lacks_inputs
    make = error if as_error and not only_warns else warning
    expected = Decimal(record["net"]) if record else None
    message = with_lines(joined(sentences), lines)
    return make("history-changed", place, message, expected=expected, subject=difference.price_id)


def _edits_to_undo(sheet: StoredSheet, tariff: LoadedTariff) -> Iterator[Message]:
    """Edits of the whole tariff, which no dated line of one price can make up for."""
    days = {edition.start for edition in tariff.editions}
    for edition in sheet.tariff.editions[1:]:
        if tariff.terms.valid_from < edition.start <= sheet.start and edition.start not in days:
            yield _(
                "The tariff no longer has an amendment on {day}. To keep the past, put it back.",
                day=edition.start,
            )
    if sheet.tariff.terms.gross_from != tariff.terms.gross_from:
        yield _(
            "'gross_from' has changed, and holds for all days of a tariff. To keep the past, put "
            "it back, and begin a new file with a later 'valid_from'."
        )


def _advice(difference: Difference, day: date, has_lines: bool) -> Iterator[Message]:
    if difference.lacks_inputs:
        yield _("Put the earlier values back beside the new ones.")
        return
    yield Remedy.SIGN_CORRECTION(day=day)
    if difference.is_provisional:
        yield _("It was marked as provisional, so archive the final sheet that way.")
    elif not (difference.record and difference.quote):
        yield _how_to_date(is_new=difference.quote is not None)
    elif has_lines:
        if difference.quote.price.formula and any(fact.kind == "base" for fact in difference.facts):
            yield _(
                "If a new base value changes the clause, put it under 'amendments', so that "
                "customers are told."
            )
        yield _("To keep the past, write this, with the day from which the change applies:")


def _what_differs(sheet: StoredSheet, period: Period, day: date, difference: Difference) -> Message:
    record, quote = difference.record, difference.quote
    facts = {
        "price": period.calculators[quote.network].label(quote.id, quote.row)
        if quote
        else label_of(record or {}),
        "day": day,
        "number": sheet.number,
        "old": record and net_and_gross(record),
        "new": quote and net_and_gross(record_of(quote)),
    }
    if difference.lacks_inputs:
        text = N_(
            "{price} was published for {day} as {old} (archive entry {number}), but the tariff now "
            "lacks the values to compute it."
        )
    elif not quote:
        text = N_(
            "{price} was published for {day} as {old} (archive entry {number}), but the tariff no "
            "longer has it on that day."
        )
    elif not record:
        text = N_(
            "{price} was not on the sheet for {day} (archive entry {number}), but the tariff now "
            "gives {new} for that day."
        )
    elif difference.has_other_figures:
        text = N_(
            "{price} was published for {day} as {old} (archive entry {number}), but the tariff "
            "now gives {new}."
        )
    else:
        facts["price"] = quote.id
        text = N_("{price} was published for {day} on other terms (archive entry {number}).")
    return _(text, **facts)


def _how_to_date(is_new: bool) -> Message:
    if is_new:
        return _(
            "To keep the past, give a new price its first day, as 'valid_from: YYYY-MM-DD', or put "
            "new rows under 'amendments'."
        )
    return _(
        "To keep the past, put it back. End a price with 'valid_until: YYYY-MM-DD', or change its "
        "rows under 'amendments'."
    )
