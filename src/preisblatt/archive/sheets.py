"""Price sheets in the archive."""

import json
import re
from collections.abc import Callable, Iterator
from datetime import date
from hashlib import sha256
from pathlib import Path
from typing import Any

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue, opened
from preisblatt.archive.chain import require_sound
from preisblatt.archive.clauses import changed_facts, clauses_of
from preisblatt.archive.entries import EntryDraft, file_of, is_inside, trust_in
from preisblatt.archive.signature_checks import check_pdf
from preisblatt.archive.signing import Seal
from preisblatt.documents.exports.json_data import as_json, quote_data, trace_data
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, fault, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.tariff.loading.input_files import InputSnapshot, StoredInputFiles
from preisblatt.tariff.loading.loader import read_from

PRICES = "prices.json"
_FIGURES = ("id", "network", "row", "unit", "net", "gross", "vat")


def versions(catalogue: Catalogue, tariff: str) -> dict[str, ArchiveEntry]:
    """The newest version of each of the tariff's sheets, by first day."""
    own = (entry for entry in catalogue.entries("sheet") if entry.record["tariff"] == tariff)
    return dict(sorted({entry.record["from"]: entry for entry in own}.items()))


def same_sheet(catalogue: Catalogue, document: SheetDocument) -> ArchiveEntry | None:
    """Inputs may differ in a comment, or by months that the sheet does not use."""
    entry = versions(catalogue, document.tariff.id).get(str(document.period.start))
    if not entry or stored_prices(catalogue, entry) != _figures_of(document.period):
        return None
    if entry.record["inputs_digest"] == document.tariff.inputs.snapshot().digest:
        return entry
    return entry if entry.record["html_digest"] == _html_digest(document.html()) else None


def needs_reason(catalogue: Catalogue, document: SheetDocument) -> list[Finding]:
    earlier, day, place = (
        versions(catalogue, document.tariff.id),
        str(document.period.start),
        document.tariff.place,
    )
    findings = []
    if day in earlier:
        message = _(
            "Entry {number} holds a different sheet for {day}, so this is a correction.",
            number=earlier[day].number,
            day=day,
        )
        findings.append(warning("correction", place, message))
    for entry in earlier.values():
        if _contradicts(catalogue, entry, document):
            message = _(
                "Entry {number} gives other prices for days of this sheet, so this is a "
                "correction.",
                number=entry.number,
            )
            findings.append(warning("correction", place, message))
    for change in _changes(catalogue, document):
        message = _(
            "The clause has changed, which is more than a price update: {change}.", change=change
        )
        findings.append(
            warning("clause-changed", place, message, rule="AVBFernwärmeV § 4 (2), § 24 (4) 4")
        )
    return findings


def _contradicts(catalogue: Catalogue, entry: ArchiveEntry, document: SheetDocument) -> bool:
    """Whether the two overlap for another cause than a price change that was not yet known."""
    start, end = str(document.period.start), document.period.end
    first, last = entry.record["from"], entry.record["until"]
    if start < first:
        return bool(end and first <= str(end))
    if start == first or not last or last < start:
        return False
    try:
        then = Pricer(document.tariff).on(date.fromisoformat(first))
    except PreisblattError:
        return True
    return _figures_of(then) != stored_prices(catalogue, entry)


def _changes(catalogue: Catalogue, document: SheetDocument) -> list[str]:
    earlier = versions(catalogue, document.tariff.id)
    before = [entry for day, entry in earlier.items() if day <= str(document.period.start)]
    neighbour = before[-1] if before else next(iter(earlier.values()), None)
    own = clauses_of(document.tariff, document.period.start)
    return list(changed_facts(neighbour.record["clauses"], own)) if neighbour else []


def add_sheet(
    catalogue: Catalogue, seal: Seal, document: SheetDocument, reason: str | None
) -> ArchiveEntry:
    tariff, period, stem = document.tariff, document.period, document.file_stem
    replaced = versions(catalogue, tariff.id).get(str(period.start))
    signed, html, snapshot = (
        seal.sign_pdf(document.pdf()),
        document.html(),
        tariff.inputs.snapshot(),
    )
    Findings(check_pdf(signed, trust_in(seal), tariff.place)).raise_errors()
    draft = EntryDraft(catalogue, "sheet", f"{tariff.id}-{period.start}")
    draft.add(f"{stem}.pdf", signed)
    draft.add(f"{stem}.html", html.encode())
    prices = [quote_data(quote) | trace_data(quote) for quote in period.quotes]
    draft.add(PRICES, as_json({"on": period.start, "prices": prices}).encode())
    stored = _stored_names(snapshot)
    for name, content in snapshot.files.items():
        draft.add(stored[name], content)
    facts = {
        "tariff": tariff.id,
        "title": tariff.terms.title,
        "from": str(period.start),
        "until": period.end and str(period.end),
        "pdf": f"{stem}.pdf",
        "html": f"{stem}.html",
        "html_digest": _html_digest(html),
        "tariff_file": snapshot.tariff,
        "inputs": stored,
        "inputs_digest": snapshot.digest,
        "replaces": replaced and replaced.number,
        "reason": reason,
        "clause_changes": _changes(catalogue, document),
        "clauses": clauses_of(tariff, period.start),
    }
    return draft.commit(seal, facts)


def _html_digest(html: str) -> str:
    return sha256(html.encode()).hexdigest()


def _stored_names(snapshot: InputSnapshot) -> dict[str, str]:
    """Inputs keep their layout; one from another folder goes under outside-N/."""
    return {
        name: f"inputs/{name}"
        if is_inside(name)
        else f"outside-{n}/{re.sub(r'[^A-Za-z0-9._-]', '_', Path(name).name)}"
        for n, name in enumerate(snapshot.files, 1)
    }


def stored_inputs(catalogue: Catalogue, entry: ArchiveEntry) -> InputSnapshot:
    files = {
        name: file_of(catalogue, entry, stored) for name, stored in entry.record["inputs"].items()
    }
    return InputSnapshot(entry.record["tariff_file"], files)


def stored_prices(catalogue: Catalogue, entry: ArchiveEntry) -> list[dict[str, Any]]:
    return _figures(json.loads(file_of(catalogue, entry, PRICES))["prices"])


def _figures(prices: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [{key: price[key] for key in _FIGURES} for price in prices]


def _figures_of(period: Period) -> list[dict[str, Any]]:
    return _figures(json.loads(as_json([quote_data(quote) for quote in period.quotes])))


def recomputed(catalogue: Catalogue, entry: ArchiveEntry) -> Iterator[Finding]:
    tariff = read_from(StoredInputFiles(stored_inputs(catalogue, entry)))
    period = Pricer(tariff).on(date.fromisoformat(entry.record["from"]))
    if differences := list(price_differences(stored_prices(catalogue, entry), _figures_of(period))):
        message = _(
            "The stored inputs no longer give the stored prices: {differences}.",
            differences="; ".join(differences),
        )
        yield error("prices-differ", Place(str(catalogue.folder_of(entry) / PRICES)), message)


def price_differences(old: list[dict[str, Any]], new: list[dict[str, Any]]) -> Iterator[str]:
    return changed_facts(by_name(old), by_name(new))


def by_name(prices: list[dict[str, Any]]) -> dict[str, str]:
    return {_label(p): f"{p['net']} / {p['gross']} {p['unit']}".replace(".", ",") for p in prices}


def _label(price: dict[str, Any]) -> str:
    return " ".join(str(price[key]) for key in ("id", "network", "row") if price[key])


def signed_pdfs(archive: Path, notes: Findings) -> Callable[[SheetDocument], bytes | None]:
    """For a website: a sheet's signed PDF, as long as it has the prices that the pages show."""

    def signed(document: SheetDocument) -> bytes | None:
        day, place = document.period.start, document.tariff.place
        with opened(archive) as catalogue:
            require_sound(catalogue)
            if not (entry := versions(catalogue, document.tariff.id).get(str(day))):
                message = _(
                    "The archive has no sheet for {day}, so an unsigned one is published.", day=day
                )
                notes.add(warning("not-archived", place, message))
                return None
            same_clause = entry.record["clauses"] == clauses_of(document.tariff, day)
            if stored_prices(catalogue, entry) != _figures_of(document.period) or not same_clause:
                message = _(
                    "The archived sheet for {day} has other prices or terms than the tariff. "
                    "Archive a correction first.",
                    day=day,
                )
                raise fault("prices-differ", place, message)
            return file_of(catalogue, entry, entry.record["pdf"])

    return signed
