"""The archive's PDFs that a website publishes in place of fresh ones."""

from collections.abc import Collection, Sequence
from datetime import date
from typing import NamedTuple

from preisblatt.approval.approved_view import PricerUntil, without_unapproved
from preisblatt.archive.sheets.corrections import changed_values
from preisblatt.archive.sheets.differences import has_other_clause
from preisblatt.archive.sheets.figures import all_agree
from preisblatt.archive.sheets.originals import Original
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.documents.wording import german, phrases
from preisblatt.findings import Findings, Place, error, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.history.upcoming_prices import PriceStretch, courses
from preisblatt.remedies import Remedy
from preisblatt.steps.origins import announced_by_sheet


class ArchivedPdf(NamedTuple):
    content: bytes
    is_as_made_now: bool  # whether a fresh sheet says the same
    signed_on: date | None = None  # where it does not
    other_values: Sequence[tuple[str | None, str]] = ()  # each in German, with its network

    def values_in(self, networks: Collection[str | None]) -> str:
        own = (text for network, text in self.other_values if network in networks)
        return "; ".join(dict.fromkeys(own))

    def note(self, networks: Collection[str | None]) -> str:
        """What a page for these networks says of this PDF."""
        if not self.signed_on:
            return ""
        values = self.values_in(networks)
        words = phrases.PDF_HAS_OTHER_VALUES if values else phrases.PDF_IS_OLDER
        return words.format(day=german.day(self.signed_on), values=values)


def archived_pdfs(
    sheets: list[StoredSheet],
    originals: dict[date, Original],
    pricer: Pricer,
    periods: list[Period],
    today: date,
    findings: Findings,
) -> dict[date, ArchivedPdf]:
    """By their first days: each period's, and the originals from before the first period."""
    tariff, signed = pricer.tariff, {sheet.start: sheet for sheet in sheets}
    pdfs: dict[date, ArchivedPdf] = {}
    for period in periods:
        sheet, original = signed.get(period.start), originals.get(period.start)
        is_replaced = original and sheet and _supersedes(sheet, original, period, today)
        if original and period.start <= today and not is_replaced:
            pdfs |= _if_fit(original, period.start, tariff.place, findings)
        if period.start in pdfs:
            continue
        if not sheet:
            message = _("unsigned-sheet-published", day=period.start)
            findings.add(warning("not-archived", tariff.place, message))
        elif _may_be_published(sheet, pricer, period, findings):
            is_over = period.end is not None and period.end < today
            pdfs[period.start] = _signed(sheet, pricer, period, Findings() if is_over else findings)
    for day, original in originals.items():
        if day < min(periods[0].start, today):
            pdfs |= _if_fit(original, day, tariff.place, findings)
    return pdfs


def _signed(sheet: StoredSheet, pricer: Pricer, period: Period, findings: Findings) -> ArchivedPdf:
    """A PDF with the page's prices. Where it says something else, clerk and reader are told."""
    tariff, content = pricer.tariff, sheet.file(sheet.entry.record["pdf"])
    if sheet.was_made_from(tariff):
        return ArchivedPdf(content, is_as_made_now=True)
    names = {"day": period.start, "number": sheet.number}
    pdf = ArchivedPdf(content, False, sheet.signed_on, [*changed_values(sheet, pricer, period)])
    if pdf.other_values:
        message = _("pdf-has-other-values", values=pdf.values_in(period.calculators), **names)
    elif sheet.has_other_extract(tariff):
        message = _("pdf-has-other-words", **names)
    else:
        return pdf  # Only a logo or a later price is new.
    message += Remedy.SIGN_FOR_THE_SITE(day=period.start)
    findings.add(warning("pdf-differs", tariff.place, message, subject=str(period.start)))
    return pdf


def _if_fit(
    original: Original, day: date, place: Place, findings: Findings
) -> dict[date, ArchivedPdf]:
    is_fit, note = original.verdict(place)
    findings.add(note)
    return {day: ArchivedPdf(original.content, is_as_made_now=False)} if is_fit else {}


def _supersedes(sheet: StoredSheet, original: Original, period: Period, today: date) -> bool:
    """For the past, the original is what went out, unless a later sheet corrects it."""
    is_over = period.end is not None and period.end < today
    return not is_over or (
        sheet.number > original.entry.number and bool(sheet.entry.record["reason"])
    )


def _may_be_published(
    sheet: StoredSheet, pricer: Pricer, period: Period, findings: Findings
) -> bool:
    """It must say what the pages show, and under `approvals` nothing more."""
    tariff, names = pricer.tariff, {"day": period.start, "number": sheet.number}
    if not all_agree(sheet.prices, period.quotes) or has_other_clause(sheet, tariff, period):
        message = _("archived-sheet-differs", day=period.start)
        findings.add(error("prices-differ", tariff.place, message))
        return False
    remedy = Remedy.SIGN_FOR_THE_SITE(day=period.start)
    if mark := sheet.mark_not_in(tariff):
        message = _("pdf-with-mark-withheld", mark=mark, **names) + remedy
        findings.add(warning("pdf-differs", tariff.place, message, subject=str(period.start)))
        return False
    if sheet.has_old_attachments:
        if tariff.terms.approvals:
            message = _("pdf-with-old-attachments-withheld", **names)
        else:
            message = _("pdf-has-old-attachments", **names)
        findings.add(warning("old-attachments", tariff.place, message + remedy))
        return not tariff.terms.approvals
    if tariff.terms.approvals and _announces_unapproved(sheet, pricer):
        message = _("pdf-announces-unapproved", **names)
        findings.add(warning("not-archived", tariff.place, message + remedy))
        return False
    return True


def _announces_unapproved(sheet: StoredSheet, approved: Pricer) -> bool:
    """It may have been signed before the tariff asked for approvals, or before one lapsed."""
    if not sheet.is_readable:
        return False
    last = approved.last_known
    with sheet.pricer() as stored:
        shown = without_unapproved(stored, sheet.start)
        later = [
            own for course in courses(shown, shown.on(sheet.start)) for own in course.stretches
        ]
        if sheet.tariff.covers(last) and last < shown.last_known:
            allowed = announced_by_sheet(PricerUntil(sheet.tariff, last), sheet.start)
            if announced_by_sheet(shown, sheet.start) != allowed:
                return True
    return not all(_is_approved(stretch, approved) for stretch in later)


def _is_approved(stretch: PriceStretch, approved: Pricer) -> bool:
    if stretch.start > approved.last_known:
        return False
    figures = {quote.key: quote.net.figure for quote in approved.on(stretch.start).quotes}
    return figures.get(stretch.quote.key) == stretch.quote.net.figure
