"""How a tariff now differs from what its archived sheets say: `history-changed`."""

from datetime import date
from decimal import Decimal

from preisblatt.archive.sheets.clause_wording import in_words
from preisblatt.archive.sheets.days_between import backdated
from preisblatt.archive.sheets.days_in_force import is_successor
from preisblatt.archive.sheets.differences import Difference, differences
from preisblatt.archive.sheets.figures import (
    PriceRecord,
    label_of,
    net_and_gross,
    record_of,
)
from preisblatt.archive.sheets.history_advice import advice_on
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.findings import Finding, error, warning, with_yaml
from preisblatt.i18n import N_, Message, _, joined
from preisblatt.pricing.history.periods import Period, Pricer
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
        for difference in differences(sheet, tariff, period):
            if difference.cause not in found and (clauses or difference.has_other_figures):
                found[difference.cause] = _finding(sheet, period, day, difference, asked, as_errors)
    named = {
        finding.subject
        for finding in found.values()
        if finding.severity == "error" or not as_errors
    }
    between = [
        finding
        for finding in backdated(sheets, pricer, asked, as_errors)
        if finding.subject not in named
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
    sentences = [_what_differs(sheet, period, day, difference)]
    sentences += [changed.in_words() for changed in difference.inputs]
    if difference.facts:
        changes = joined(map(in_words, difference.facts), "; ")
        sentences.append(_("clause-differs", changes=changes))
    advice = advice_on(difference, sheet, period, day, asked)
    place = advice.place or (quote.price.place if quote else period.terms.at("prices"))
    only_warns = difference.is_provisional or difference.lacks_inputs
    make = error if as_error and not only_warns else warning
    expected = Decimal(record["net"]) if record else None
    message = with_yaml(joined([*sentences, *advice.sentences]), advice.lines)
    return make("history-changed", place, message, expected=expected, subject=difference.price_id)


def _what_differs(sheet: StoredSheet, period: Period, day: date, difference: Difference) -> Message:
    record, quote = difference.record, difference.quote
    facts = {
        "price": period.calculators[quote.network].label(quote.id, quote.row)
        if quote
        else _label_of_gone(record or {}),
        "day": day,
        "number": sheet.number,
        "old": record and net_and_gross(record),
        "new": quote and net_and_gross(record_of(quote)),
    }
    if difference.lacks_inputs:
        text = N_("published-now-lacks-values")
    elif not quote:
        text = N_("published-now-gone")
    elif not record:
        text = N_("not-published-now-there")
    elif difference.has_other_figures:
        text = N_("published-now-other-figure")
    else:
        facts["price"] = _("id-or-name", id=quote.id, name=quote.price.name)
        text = N_("published-on-other-terms")
    return _(text, **facts)


def _label_of_gone(record: PriceRecord) -> Message:
    row = [_("row-number", n=record["row"])] if record["row"] else []
    parts = record.get("name", record["id"]), record["network"], *row
    name = joined([part for part in parts if part], ", ")
    return _("id-or-name", id=label_of(record), name=name)
