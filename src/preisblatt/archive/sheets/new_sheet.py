"""Adding a price sheet: whether the archive has it, what it corrects, and what is stored."""

import re
from dataclasses import replace
from functools import cached_property
from hashlib import sha256
from pathlib import Path

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.entries import EntryDraft, trust_in
from preisblatt.archive.sheets.clause_wording import in_words
from preisblatt.archive.sheets.corrections import correction_by, correction_in_force, correction_of
from preisblatt.archive.sheets.days_in_force import is_successor, standing
from preisblatt.archive.sheets.differences import has_other_clause
from preisblatt.archive.sheets.figures import all_agree, figures_in, record_of
from preisblatt.archive.sheets.history import history_findings
from preisblatt.archive.sheets.stored_sheet import PRICES, TABLES, StoredSheet, sheets_of
from preisblatt.archive.sheets.swapped_sources import swapped_sources
from preisblatt.archive.signature_checks import check_pdf
from preisblatt.archive.signing import Seal
from preisblatt.archive.stored_files import is_inside
from preisblatt.documents.exports.json_data import as_json
from preisblatt.documents.sheet.correction import Correction
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.documents.wording import phrases
from preisblatt.documents.workbook.xlsx_file import workbook_name, workbook_of
from preisblatt.extract.period_extract import extract_of
from preisblatt.findings import Finding, Findings, Place, fault, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Pricer
from preisblatt.pricing.prices.statutory import packaged_tables
from preisblatt.reading.dates import DAY
from preisblatt.reading.yaml_tree import Text
from preisblatt.remedies import Remedy
from preisblatt.steps import clock
from preisblatt.tariff.changes.clause_comparison import ChangedFact, clause_changes
from preisblatt.tariff.changes.clause_facts import clauses_of
from preisblatt.tariff.loading.input_files import InputSnapshot


class NewSheet:
    """A sheet that is to be added, beside the archived sheets of its tariff."""

    def __init__(self, catalogue: Catalogue, document: SheetDocument) -> None:
        self.catalogue = catalogue
        self.document = document
        self.tariff, self.period = document.tariff, document.period
        self.prices = list(map(record_of, self.period.quotes))
        self._sheets = sheets = sheets_of(catalogue, self.tariff.id)
        self.standing = standing(sheets)
        self.replaced = {sheet.start: sheet for sheet in sheets}.get(self.period.start)
        self.taken_over = [sheet for sheet in self.standing if self._takes_over(sheet)]

    def _takes_over(self, sheet: StoredSheet) -> bool:
        """Whether `sheet` begins on a later one of this sheet's days."""
        start, end = self.period.start, self.period.end
        is_within = start < sheet.start <= (end or sheet.start)
        return is_within and not is_successor(sheet, start, end)

    def same_entry(self, is_a_correction: bool) -> ArchiveEntry | None:
        """The entry that holds this very sheet already, and still applies on all its days.

        Inputs may differ in a comment, or by months that the sheet does not use. Where only a
        newer program words it otherwise, it is the same unless the user calls it a correction.
        """
        same = self.replaced
        if not same or same not in self.standing or self.taken_over:
            return None
        if is_a_correction and same.has_old_attachments:
            return None
        if figures_in(same.prices) != figures_in(self.prices):
            return None
        has_the_inputs = same.entry.record["inputs_digest"] == self.tariff.inputs.snapshot().digest
        as_signed = self.document.as_corrected(correction_in_force(self._sheets, self.period))
        if has_the_inputs or same.html_digest == as_signed.html_digest():
            return same.entry
        return same.entry if not is_a_correction and same.was_made_from(self.tariff) else None

    def corrections(self) -> list[Finding]:
        """A warning for each archived sheet that this one, or its tariff, contradicts."""
        messages = []
        if self.replaced:
            messages.append(
                _("corrects-sheet-of-same-day", number=self.replaced.number, day=self.period.start)
            )
        if following := self._quoting_the_replaced():
            message = _("next-sheet-quotes-replaced", number=following.number)
            messages.append(message + Remedy.SIGN_NEXT_ANEW(day=following.start))
        for sheet in (*self.taken_over, *self._overlapped):
            messages.append(_("corrects-overlapping-sheet", number=sheet.number))
        found = [warning("correction", self.tariff.place, message) for message in messages]
        return found + history_findings(self._others, self.tariff, clauses=False)

    @property
    def _others(self) -> list[StoredSheet]:
        return [other for other in self.standing if other not in (self.replaced, *self.taken_over)]

    @cached_property
    def _overlapped(self) -> list[StoredSheet]:
        """The earlier sheets that cover this one's first day, and that the tariff contradicts."""
        covering = (other for other in self._others if other.covers(self.period.start))
        return [one for one in covering if history_findings([one], self.tariff, clauses=False)]

    def _correction(self, reason: str | None) -> Correction | None:
        """What the sheet says of the one whose days it takes."""
        for replaced in filter(None, (self.replaced, *self._overlapped, *self.taken_over)):
            text = Text.at(reason or "", Place("--reason"))
            Findings(self.document.house_style.typeface.missing_glyphs([text])).raise_errors()
            own = correction_of(replaced, Pricer(self.tariff), self.period, clock.today(), text)
            earlier = correction_by(replaced, self._sheets) if replaced is self.replaced else None
            return own._replace(earlier=earlier)
        return None

    def _quoting_the_replaced(self) -> StoredSheet | None:
        """The next archived sheet, if this one corrects the prices that it compares with."""
        end = self.period.end
        if not self.replaced or not end or all_agree(self.replaced.prices, self.period.quotes):
            return None
        following = (later for later in self.standing if later.start == end + DAY)
        return next((later for later in following if later.has_other_prices_in(self.period)), None)

    @cached_property
    def _neighbour(self) -> StoredSheet | None:
        """The archived sheet before this one, or else the one after."""
        before = [sheet for sheet in self.standing if sheet.start <= self.period.start]
        return before[-1] if before else next(iter(self.standing), None)

    @cached_property
    def clause_changes(self) -> list[ChangedFact]:
        if not (other := self._neighbour):
            return []
        day = self.period.start
        changes = clause_changes(other.clause, clauses_of(self.tariff, day), max(day, other.start))
        return [*changes, *swapped_sources(other.tariff, other.start, self.tariff, day)]

    def clause_warnings(self) -> list[Finding]:
        found = []
        for change in self.clause_changes:
            message = _("clause-has-changed", change=in_words(change))
            rule = "AVBFernwärmeV § 4 (2), § 24 (4) 4"
            found.append(warning("clause-changed", self.tariff.place, message, rule=rule))
        return found

    def amendments_reason(self) -> str | None:
        """The tariff's own reasons, if its amendments account for every change of the clause."""
        other, amendments = self._neighbour, []
        if other and self._was_as_the_tariff_says(other) and not self._changes_by_date(other):
            first, last = sorted([other.start, self.period.start])
            amendments = [e.amendment for e in self.tariff.editions if first < e.start <= last]
        if not amendments and not self.clause_changes:
            amendments = [self.period.amendment]
        return " ".join(str(amendment.reason) for amendment in amendments if amendment) or None

    def _was_as_the_tariff_says(self, sheet: StoredSheet) -> bool:
        if not sheet.is_readable or not self.tariff.covers(sheet.start):
            return False
        period = Pricer(self.tariff).on(sheet.start)
        swaps = swapped_sources(sheet.tariff, sheet.start, self.tariff, sheet.start)
        return not has_other_clause(sheet, self.tariff, period) and not any(swaps)

    def _changes_by_date(self, sheet: StoredSheet) -> bool:
        """Whether the clause changes without any amendment too, by a dated base or series."""
        first, last = sorted([sheet.start, self.period.start])
        unamended = replace(self.tariff, editions=(self.tariff.edition_on(first),))
        changes = clause_changes(clauses_of(unamended, first), clauses_of(unamended, last), last)
        return bool(changes) or any(swapped_sources(unamended, first, unamended, last))

    def add(self, seal: Seal, reason: str | None) -> ArchiveEntry:
        """Add an entry with the signed PDF, HTML, workbook, prices and all that they rest on."""
        tariff, period, stem = self.tariff, self.period, self.document.file_stem
        correction = self._correction(reason)
        document = self.document.as_corrected(correction)
        html = document.html()
        if document.correction and phrases.CORRECTED_VERSION not in html:
            raise fault("bad-template", tariff.place, _("template-lacks-correction"))
        signed = seal.sign_pdf(document.pdf())
        approvals = approvals_of(tariff)
        holding = approvals.holding(period.start)  # This reads their file, if the loader has not.
        snapshot = tariff.inputs.snapshot()
        Findings(check_pdf(signed, trust_in(seal), tariff.place)).raise_errors()
        draft = EntryDraft(self.catalogue, "sheet", f"{tariff.id}-{period.start}")
        draft.add(f"{stem}.pdf", signed)
        draft.add(f"{stem}.html", html.encode())
        draft.add(PRICES, as_json({"on": period.start, "prices": self.prices}).encode())
        draft.add(TABLES, packaged_tables())
        workbook = workbook_name(tariff.id, period)
        draft.add(workbook, workbook_of(period))
        stored = _stored_names(snapshot)
        for name, content in snapshot.files.items():
            draft.add(stored[name], content)
        facts = {
            "tariff": tariff.id,
            "title": tariff.terms.title,
            "from": str(period.start),
            "until": str(period.end) if period.end else None,
            "pdf": f"{stem}.pdf",
            "html": f"{stem}.html",
            "workbook": workbook,
            "html_digest": document.html_digest(),
            "tariff_file": snapshot.tariff,
            "inputs": stored,
            "inputs_digest": snapshot.digest,
            "extract_digest": sha256(extract_of(tariff, period.start).encode()).hexdigest(),
            "approvals": [{"name": own.name, "time": own.time.isoformat()} for own in holding],
            "statutory": TABLES,
            "table_rules": int(tariff.inputs.table_rules),
            "replaces": self.replaced.number if self.replaced else None,
            "reason": reason,
            "correction": correction and correction.as_record(),
            "clause_changes": list(map(str, self.clause_changes)),
            "clauses": clauses_of(tariff, period.start),
        }
        return draft.commit(seal, facts)


def _stored_names(snapshot: InputSnapshot) -> dict[str, str]:
    """Each input's name within the entry.

    Inputs keep their layout; one from another folder goes under outside-N/.
    """
    stored = {}
    for number, name in enumerate(snapshot.files, 1):
        if is_inside(name):
            stored[name] = f"inputs/{name}"
        else:
            safe_name = re.sub(r"[^A-Za-z0-9._-]", "_", Path(name).name)
            stored[name] = f"outside-{number}/{safe_name}"
    return stored
