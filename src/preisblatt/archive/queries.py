"""Which sheet applied on a day, what a customer got, and how two sheets differ."""

from collections.abc import Iterator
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
    require_sound(catalogue)
    entries = [catalogue.entry(number)] if number is not None else catalogue.entries()
    replaced_by = {entry.record.get("replaces"): entry.number for entry in catalogue.entries()}
    entries = [entry for entry in entries if tariff in (None, entry.record.get("tariff"))]
    if customer is not None:
        entries = [
            e for e in entries if e.kind == "notices" and (not on or e.record["from"] == str(on))
        ]
    elif on:
        entries = _applying(
            [entry for entry in entries if entry.number not in replaced_by], str(on)
        )
    found = []
    for entry in entries:
        facts = _facts(catalogue, entry) | {"replaced_by": replaced_by.get(entry.number)}
        found += (
            [facts]
            if customer is None
            else [facts | each for each in _letters(catalogue, entry, customer)]
        )
    return found


def _applying(entries: list[ArchiveEntry], day: str) -> list[ArchiveEntry]:
    """Each tariff's sheet for the day. A dated PDF from elsewhere stands in where there is none."""
    begun = [entry for entry in entries if (entry.record.get("from") or "9999") <= day]
    begun.sort(key=lambda entry: entry.record["from"])
    found: dict[str | None, ArchiveEntry] = {}
    for entry in (e for e in begun if e.kind == "sheet" and day <= (e.record["until"] or day)):
        earlier = found.get(entry.record["tariff"])
        # A later start wins, but not over a closed period that was archived to correct it.
        if not (earlier and earlier.record["until"] and earlier.number > entry.number):
            found[entry.record["tariff"]] = entry
    documents = {e.record["tariff"]: e for e in begun if e.kind == "document"}
    alone = [
        e for key, e in documents.items() if (key and key not in found) or e.record["from"] == day
    ]
    return [*found.values(), *alone]


def _facts(catalogue: Catalogue, entry: ArchiveEntry) -> dict[str, Any]:
    folder, record = catalogue.folder_of(entry), entry.record
    facts = {"number": entry.number, "kind": entry.kind, **{key: record.get(key) for key in _FACTS}}
    return facts | {"file": str(folder / record.get("pdf", "")), "digest": entry.digest}


def _letters(catalogue: Catalogue, entry: ArchiveEntry, customer: str) -> Iterator[dict[str, Any]]:
    for row in runs_and_documents.letters_to(catalogue, entry, customer):
        costs = {
            key: row[f"Jahreskosten {name}"].replace(",", ".")
            for key, name in (("old_cost", "bisher"), ("new_cost", "neu"))
        }
        yield {
            "customer": customer,
            "file": str(catalogue.folder_of(entry) / row["Datei"]),
            "channel": row["Kanal"],
            **costs,
        }


def diff(catalogue: Catalogue, first: int, second: int) -> dict[str, list[str]]:
    require_sound(catalogue)
    old, new = catalogue.entry(first), catalogue.entry(second)
    if {old.kind, new.kind} != {"sheet"}:
        raise fault("no-entry", catalogue.place, _("Only two sheets can be compared."))
    before, after = (sheets.stored_inputs(catalogue, entry).files for entry in (old, new))
    changed = [name for name in {**before, **after} if before.get(name) != after.get(name)]
    texts = [sheet_lines(file_of(catalogue, entry, entry.record["html"])) for entry in (old, new)]
    return {
        "prices": list(
            sheets.price_differences(*(sheets.stored_prices(catalogue, e) for e in (old, new)))
        ),
        "clause": list(changed_facts(old.record["clauses"], new.record["clauses"])),
        "inputs": [
            line
            for name in changed
            for line in (
                name,
                *changed_lines(input_lines(before.get(name)), input_lines(after.get(name))),
            )
        ],
        "text": list(changed_lines(*texts)),
    }
