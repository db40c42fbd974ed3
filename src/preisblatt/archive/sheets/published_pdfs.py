"""The signed PDFs that a website publishes in place of fresh ones."""

from pathlib import Path

from preisblatt.archive.catalogue import Catalogue, opened
from preisblatt.archive.chain import require_sound
from preisblatt.archive.sheets.days_in_force import standing
from preisblatt.archive.sheets.differences import has_other_clause
from preisblatt.archive.sheets.figures import all_agree
from preisblatt.archive.sheets.stored_sheet import sheets_of
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.findings import Findings, error, warning
from preisblatt.i18n import _


def signed_pdfs(
    archive: Path, documents: list[SheetDocument], findings: Findings
) -> dict[str, bytes]:
    """Each sheet's signed PDF by its file stem, as long as it says what the pages show."""
    with opened(archive) as catalogue:
        require_sound(catalogue)
        found = {
            document.file_stem: _signed_pdf(catalogue, document, findings) for document in documents
        }
    return {stem: pdf for stem, pdf in found.items() if pdf}


def _signed_pdf(catalogue: Catalogue, document: SheetDocument, findings: Findings) -> bytes | None:
    tariff, period = document.tariff, document.period
    by_day = {sheet.start: sheet for sheet in standing(sheets_of(catalogue, tariff.id))}
    if not (sheet := by_day.get(period.start)):
        message = _("unsigned-sheet-published", day=period.start)
        findings.add(warning("not-archived", tariff.place, message))
        return None
    if not all_agree(sheet.prices, period.quotes) or has_other_clause(sheet, tariff, period):
        message = _("archived-sheet-differs", day=period.start)
        findings.add(error("prices-differ", tariff.place, message))
        return None
    return sheet.file(sheet.entry.record["pdf"])
