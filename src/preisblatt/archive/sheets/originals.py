"""Price sheets from before preisblatt, which the archive has as PDFs from elsewhere."""

import io
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.stored_files import file_of
from preisblatt.documents.wording import phrases
from preisblatt.findings import Finding, Place, warning
from preisblatt.i18n import _

if TYPE_CHECKING:
    import pikepdf

_SHEET_TITLE = re.compile("(?i)(preis|tarif)(blatt|liste|übersicht|uebersicht)")


@dataclass(frozen=True)
class Original:
    """A PDF that was added with a tariff and a day."""

    catalogue: Catalogue
    entry: ArchiveEntry

    @cached_property
    def content(self) -> bytes:
        return file_of(self.catalogue, self.entry, self.entry.record["pdf"])

    def verdict(self, place: Place) -> tuple[bool, Finding]:
        """Whether a site may publish it, and a warning that says so, or why not."""
        record = self.entry.record
        day = date.fromisoformat(record["from"])
        names = {"number": self.entry.number, "title": record["title"], "day": day}
        # That version took tariff and day as mere labels, so this may be any internal paper.
        if record["program"].startswith("0.1.") and not _SHEET_TITLE.search(record["title"]):
            return False, warning("left-off-site", place, _("original-may-be-no-sheet", **names))
        if _carries_tariff_files(self.content):
            return False, warning("old-attachments", place, _("original-has-attachments", **names))
        message = _("original-is-published", **names)
        return True, warning("original-published", place, message, subject=str(day))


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


def _carries_tariff_files(content: bytes) -> bool:
    """Whether version 0.1.0 made it, and attached the whole tariff."""
    return _holds(
        content,
        lambda pdf: any(file.description == "Tarifdatei" for file in pdf.attachments.values()),
    )


def is_a_forecast(content: bytes) -> bool:
    """Whether it is the paper that `forecast` writes."""

    def has_its_title(pdf: "pikepdf.Pdf") -> bool:
        creator, title = (str(pdf.docinfo.get(key, "")) for key in ("/Creator", "/Title"))
        return creator == "preisblatt" and title.startswith(f"{phrases.FORECAST}:")

    return _holds(content, has_its_title)


def _holds(content: bytes, test: Callable[["pikepdf.Pdf"], bool]) -> bool:
    """False for a PDF that cannot be opened."""
    import pikepdf  # It is slow to import, and `check` reads the archive too.

    try:
        with pikepdf.open(io.BytesIO(content)) as pdf:
            return test(pdf)
    except (pikepdf.PdfError, pikepdf.PasswordError):
        return False
