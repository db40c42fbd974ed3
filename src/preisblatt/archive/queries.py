"""Which entries there are, which sheet applied on a day, and how two sheets differ."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from preisblatt.archive import runs_and_documents
from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.chain import require_sound
from preisblatt.archive.line_diff import changed_lines, input_lines, sheet_lines
from preisblatt.archive.sheets.days_in_force import newest_covering, superseding
from preisblatt.archive.sheets.figures import figures_in, price_differences
from preisblatt.archive.sheets.stored_sheet import StoredSheet, sheets_of
from preisblatt.archive.sheets.swapped_sources import swapped_sources
from preisblatt.archive.stored_files import file_of
from preisblatt.archive.verifying import require_genuine
from preisblatt.findings import Finding, Findings, error, fault
from preisblatt.i18n import _
from preisblatt.remedies import Remedy
from preisblatt.tariff.changes.clause_comparison import changed_facts
from preisblatt.tariff.loading.input_files import APPROVALS_SUFFIX

_FACTS = (
    "tariff",
    "title",
    "subject",
    "from",
    "until",
    "dated",
    "letters",
    "run",
    "replaces",
    "reason",
    "approvals",
    "clause_changes",
    "created",
    "program",
)


class EntryQuery(NamedTuple):
    """What `list` and `show` are asked for; None for all."""

    number: int | None
    on: date | None
    tariff: str | None
    customer: str | None


def find(catalogue: Catalogue, query: EntryQuery, gaps: Findings) -> list[dict[str, Any]]:
    """The facts of each matching entry. With a customer, these are the runs to look into.

    `gaps` gets an error for each tariff whose sheet for the day is lacking.
    """
    require_sound(catalogue)
    entries = catalogue.entries()
    replaced_by = {entry.record.get("replaces"): entry.number for entry in entries}
    if query.on and query.customer is None:
        current = [entry for entry in entries if entry.number not in replaced_by]
        own = [
            earlier for earlier in current if query.tariff in (None, earlier.record.get("tariff"))
        ]
        entries = _applying(catalogue, own, query.on, gaps)
    if query.number is not None:
        asked = catalogue.entry(query.number)
        entries = [entry for entry in entries if entry == asked]
    if query.tariff is not None:
        entries = [entry for entry in entries if entry.record.get("tariff") == query.tariff]
    if query.customer is not None:
        entries = _notice_runs(entries, query.on)
    return [_facts(catalogue, entry, replaced_by.get(entry.number)) for entry in entries]


def published_on(catalogue: Catalogue, facts: dict[str, Any], day: date) -> dict[str, Any] | None:
    """The tariff's sheet for the day as the archive had it on that day; None if it had none yet."""
    sheets = sheets_of(catalogue, facts["tariff"])
    if not (sheet := newest_covering([one for one in sheets if one.signed_on <= day], day)):
        return None
    later = (one.number for one in sheets if one.entry.record["replaces"] == sheet.number)
    return _facts(catalogue, sheet.entry, next(later, None))


def checked(catalogue: Catalogue, found: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """What `find` found, with each sheet's prices. Raises if a file or a signature is wrong."""
    entries = {entry.number: entry for entry in catalogue.entries()}
    require_genuine(catalogue, [entries[facts["number"]] for facts in found])
    for facts in found:
        entry = entries[facts["number"]]
        if entry.kind == "sheet":
            facts["prices"] = figures_in(StoredSheet(catalogue, entry).prices)
        elif entry.kind == "notices":
            file_of(catalogue, entry, runs_and_documents.MANIFEST)
    return found


def _notice_runs(entries: list[ArchiveEntry], on: date | None) -> list[ArchiveEntry]:
    runs = [entry for entry in entries if entry.kind == "notices"]
    if on:
        return [run for run in runs if run.record["from"] == str(on)]
    return runs


def _applying(
    catalogue: Catalogue, entries: list[ArchiveEntry], day: date, gaps: Findings
) -> list[ArchiveEntry]:
    """Each tariff's sheet for the day. A dated PDF from elsewhere stands in where there is none."""
    begun = [entry for entry in entries if (entry.record.get("from") or "9999") <= str(day)]
    begun.sort(key=lambda entry: entry.record["from"])
    applying, covered = [], set()
    for tariff in dict.fromkeys(entry.record["tariff"] for entry in begun if entry.kind == "sheet"):
        sheets = sheets_of(catalogue, tariff)
        if not (sheet := newest_covering(sheets, day)):
            continue
        if newer := superseding(sheets, sheet, day):
            covered.add(tariff)
            gaps.add(_superseded(sheet, newer, day))
        elif sheet.entry in entries:
            covered.add(tariff)
            applying.append(sheet.entry)
    documents = {entry.record["tariff"]: entry for entry in begun if entry.kind == "document"}
    for tariff, document in documents.items():
        stands_in = tariff and tariff not in covered
        if stands_in or document.record["from"] == str(day):
            applying.append(document)
    return applying


def _superseded(sheet: StoredSheet, newer: StoredSheet, day: date) -> Finding:
    with newer.pricer() as pricer:
        first = pricer.on(day).start
    message = _("entry-superseded", number=sheet.number, day=day, newer=newer.number, first=first)
    message += Remedy.SIGN_LACKING_SHEET(day=first)
    return error("no-entry", sheet.catalogue.place, message, subject=sheet.entry.record["tariff"])


def _facts(catalogue: Catalogue, entry: ArchiveEntry, replaced_by: int | None) -> dict[str, Any]:
    recorded = {key: entry.record.get(key) for key in _FACTS}
    workbook = entry.record.get("workbook")
    return {
        "number": entry.number,
        "kind": entry.kind,
        **recorded,
        "file": str(catalogue.folder_of(entry) / entry.record.get("pdf", "")),
        "workbook": workbook and str(catalogue.folder_of(entry) / workbook),
        "digest": entry.digest,
        "replaced_by": replaced_by,
    }


def diff(catalogue: Catalogue, first: int, second: int) -> dict[str, list[str]]:
    """How two archived sheets differ in prices, clause, inputs and text."""
    require_sound(catalogue)
    entries = [catalogue.entry(first), catalogue.entry(second)]
    if any(entry.kind != "sheet" for entry in entries):
        raise fault("no-entry", catalogue.place, _("only-sheets-compare"))
    require_genuine(catalogue, entries)
    old, new = (StoredSheet(catalogue, entry) for entry in entries)
    swaps = swapped_sources(old.tariff, old.start, new.tariff, new.start)
    old_text, new_text = (
        sheet_lines(stored.file(stored.entry.record["html"])) for stored in (old, new)
    )
    return {
        "prices": list(price_differences(old.prices, new.prices)),
        "clause": list(map(str, [*changed_facts(old.clause, new.clause), *swaps])),
        "inputs": _changed_inputs(old.inputs.files, new.inputs.files),
        "text": changed_lines(old_text, new_text),
    }


def _changed_inputs(old: Mapping[str, bytes], new: Mapping[str, bytes]) -> list[str]:
    """The name of each input file that differs, followed by its changed lines."""
    lines = []
    for name in {**old, **new}:
        before, after = old.get(name), new.get(name)
        if before != after and not name.endswith(APPROVALS_SUFFIX):
            lines.append(name)
            lines.extend(changed_lines(input_lines(before), input_lines(after)))
    return lines
