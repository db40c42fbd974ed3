"""The archive's PDFs that a website publishes in place of fresh ones."""

from datetime import date
from typing import NamedTuple

from preisblatt.approval.approved_view import PricerUntil, without_unapproved
from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.sheets.differences import has_other_clause
from preisblatt.archive.sheets.figures import all_agree
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.archive.stored_files import file_of
from preisblatt.findings import Findings, error, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.remedies import Remedy
from preisblatt.steps.origins import announced_by_sheet


class ArchivedPdf(NamedTuple):
    content: bytes
    is_as_made_now: bool  # whether a fresh sheet says the same


class Original(NamedTuple):
    """A PDF from elsewhere that was added with a tariff and a day, as that day's sheet."""

    catalogue: Catalogue
    entry: ArchiveEntry


def originals_of(catalogue: Catalogue, tariff_id: str) -> dict[date, Original]:
    """By their days. Of several for one day, the newest counts."""
    documents = catalogue.entries("document")
    replaced = {entry.record.get("replaces") for entry in documents}
    own = (entry for entry in documents if entry.record["tariff"] == tariff_id)
    return {
        date.fromisoformat(entry.record["from"]): Original(catalogue, entry)
        for entry in own
        if entry.record["from"] and entry.number not in replaced
    }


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
    chosen = {day: originals[day] for day in originals if day < periods[0].start}
    pdfs = {}
    for period in periods:
        sheet, original = signed.get(period.start), originals.get(period.start)
        if original and not (sheet and _supersedes(sheet, original, period, today)):
            chosen[period.start] = original
        elif not sheet:
            message = _("unsigned-sheet-published", day=period.start)
            findings.add(warning("not-archived", tariff.place, message))
        elif _may_be_published(sheet, pricer, period, findings):
            content = sheet.file(sheet.entry.record["pdf"])
            pdfs[period.start] = ArchivedPdf(content, sheet.was_made_from(tariff))
    for day, (catalogue, entry) in chosen.items():
        message = _(
            "original-is-published", number=entry.number, title=entry.record["title"], day=day
        )
        findings.add(warning("original-published", tariff.place, message, subject=str(day)))
        pdfs[day] = ArchivedPdf(file_of(catalogue, entry, entry.record["pdf"]), False)
    return pdfs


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
    if sheet.has_old_attachments:
        if tariff.terms.approvals:
            message = _("pdf-with-old-attachments-withheld", **names)
        else:
            message = _("pdf-has-old-attachments", **names)
        findings.add(warning("old-attachments", tariff.place, message + remedy))
        return not tariff.terms.approvals
    if _announces_beyond(sheet, pricer.last_known):
        message = _("pdf-announces-unapproved", **names)
        findings.add(warning("not-archived", tariff.place, message + remedy))
        return False
    return True


def _announces_beyond(sheet: StoredSheet, last: date) -> bool:
    """It may have been signed before the tariff asked for approvals, or before one lapsed."""
    if not sheet.is_readable or not sheet.tariff.covers(last):
        return False
    with sheet.pricer() as stored:
        if without_unapproved(stored, sheet.start).last_known <= last:
            return False
        allowed = announced_by_sheet(PricerUntil(sheet.tariff, last), sheet.start)
        return announced_by_sheet(stored, sheet.start) != allowed
