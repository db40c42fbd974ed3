"""Which sheet applied on a day, what a customer got, and how two sheets differ."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from preisblatt.archive import runs_and_documents, sheets
from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.chain import require_sound
from preisblatt.archive.clauses import changed_facts
from preisblatt.archive.entries import file_of
from preisblatt.archive.line_diff import changed_lines, input_lines, sheet_lines
from preisblatt.findings import fault
from preisblatt.i18n import _

_FACTS = (
    "tariff",
    "title",
    "subject",
    "from",
    "until",
    "dated",
    "letters",
    "replaces",
    "reason",
    "clause_changes",
    "created",
    "program",
)


def find(
    catalogue: Catalogue,
    number: int | None,
    on: date | None,
    tariff: str | None,
    customer: str | None,
) -> list[dict[str, Any]]:
    """The facts of each matching entry or, with `customer`, of each letter to that customer."""
    require_sound(catalogue)
    entries = catalogue.entries()
    replaced_by = {entry.record.get("replaces"): entry.number for entry in entries}
    if number is not None:
        entries = [catalogue.entry(number)]
    if tariff is not None:
        entries = [entry for entry in entries if entry.record.get("tariff") == tariff]
    if customer is not None:
        entries = _notice_runs(entries, on)
    elif on:
        current = [entry for entry in entries if entry.number not in replaced_by]
        entries = _applying(current, str(on))
    found = []
    for entry in entries:
        facts = _facts(catalogue, entry, replaced_by.get(entry.number))
        if customer is None:
            found.append(facts)
        else:
            found.extend(facts | letter for letter in _letters(catalogue, entry, customer))
    return found


def _notice_runs(entries: list[ArchiveEntry], on: date | None) -> list[ArchiveEntry]:
    runs = [entry for entry in entries if entry.kind == "notices"]
    if on:
        return [run for run in runs if run.record["from"] == str(on)]
    return runs


def _applying(entries: list[ArchiveEntry], day: str) -> list[ArchiveEntry]:
    """Each tariff's sheet for the day. A dated PDF from elsewhere stands in where there is none."""
    begun = [entry for entry in entries if _has_begun(entry, day)]
    begun.sort(key=lambda entry: entry.record["from"])
    sheet_by_tariff = _sheets_in_force(begun, day)
    documents = {entry.record["tariff"]: entry for entry in begun if entry.kind == "document"}
    applying = list(sheet_by_tariff.values())
    for tariff, document in documents.items():
        stands_in = tariff and tariff not in sheet_by_tariff
        if stands_in or document.record["from"] == day:
            applying.append(document)
    return applying


def _has_begun(entry: ArchiveEntry, day: str) -> bool:
    first_day = entry.record.get("from") or "9999"  # An undated entry never begins.
    return first_day <= day


def _sheets_in_force(begun: list[ArchiveEntry], day: str) -> dict[str | None, ArchiveEntry]:
    """The sheet for the day, by tariff. `begun` is in the order of first days."""
    in_force: dict[str | None, ArchiveEntry] = {}
    for entry in begun:
        if entry.kind != "sheet":
            continue
        last_day = entry.record["until"]
        if last_day and last_day < day:
            continue
        earlier = in_force.get(entry.record["tariff"])
        # A later start wins, but not over a closed period that was archived to correct it.
        if earlier and earlier.record["until"] and earlier.number > entry.number:
            continue
        in_force[entry.record["tariff"]] = entry
    return in_force


def _facts(catalogue: Catalogue, entry: ArchiveEntry, replaced_by: int | None) -> dict[str, Any]:
    recorded = {key: entry.record.get(key) for key in _FACTS}
    return {
        "number": entry.number,
        "kind": entry.kind,
        **recorded,
        "file": str(catalogue.folder_of(entry) / entry.record.get("pdf", "")),
        "digest": entry.digest,
        "replaced_by": replaced_by,
    }


def _letters(catalogue: Catalogue, entry: ArchiveEntry, customer: str) -> Iterator[dict[str, Any]]:
    for row in runs_and_documents.letters_to(catalogue, entry, customer):
        yield {
            "customer": customer,
            "file": str(catalogue.folder_of(entry) / row["Datei"]),
            "channel": row["Kanal"],
            "old_cost": row["Jahreskosten bisher"].replace(",", "."),
            "new_cost": row["Jahreskosten neu"].replace(",", "."),
        }


def diff(catalogue: Catalogue, first: int, second: int) -> dict[str, list[str]]:
    """How two archived sheets differ in prices, clause, inputs and text."""
    require_sound(catalogue)
    old, new = catalogue.entry(first), catalogue.entry(second)
    if old.kind != "sheet" or new.kind != "sheet":
        raise fault("no-entry", catalogue.place, _("Only two sheets can be compared."))
    old_inputs = sheets.stored_inputs(catalogue, old).files
    new_inputs = sheets.stored_inputs(catalogue, new).files
    old_text = sheet_lines(file_of(catalogue, old, old.record["html"]))
    new_text = sheet_lines(file_of(catalogue, new, new.record["html"]))
    old_prices = sheets.stored_prices(catalogue, old)
    new_prices = sheets.stored_prices(catalogue, new)
    return {
        "prices": list(sheets.price_differences(old_prices, new_prices)),
        "clause": list(changed_facts(old.record["clauses"], new.record["clauses"])),
        "inputs": _changed_inputs(old_inputs, new_inputs),
        "text": changed_lines(old_text, new_text),
    }


def _changed_inputs(old: Mapping[str, bytes], new: Mapping[str, bytes]) -> list[str]:
    """The name of each input file that differs, followed by its changed lines."""
    lines = []
    for name in {**old, **new}:
        before, after = old.get(name), new.get(name)
        if before != after:
            lines.append(name)
            lines.extend(changed_lines(input_lines(before), input_lines(after)))
    return lines
