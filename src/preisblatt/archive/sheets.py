"""Price sheets in the archive."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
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
from preisblatt.pricing.exact import round_to, with_vat
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.loading.input_files import InputSnapshot, StoredInputFiles
from preisblatt.tariff.loading.loader import read_from
from preisblatt.tariff.values.rounding import places_of

PRICES = "prices.json"
_FIGURES = ("id", "network", "row", "unit", "net", "gross", "vat")


def versions(catalogue: Catalogue, tariff: str) -> dict[str, ArchiveEntry]:
    """The newest version of each of the tariff's sheets, by first day."""
    newest = {}
    for entry in catalogue.entries("sheet"):
        if entry.record["tariff"] == tariff:
            newest[entry.record["from"]] = entry
    return {day: newest[day] for day in sorted(newest)}


def same_sheet(catalogue: Catalogue, document: SheetDocument) -> ArchiveEntry | None:
    """The entry that holds this very sheet already, if any.

    Inputs may differ in a comment, or by months that the sheet does not use.
    """
    entry = versions(catalogue, document.tariff.id).get(str(document.period.start))
    if not entry or stored_prices(catalogue, entry) != _figures_of(document.period):
        return None
    if entry.record["inputs_digest"] == document.tariff.inputs.snapshot().digest:
        return entry
    if entry.record["html_digest"] == _html_digest(document.html()):
        return entry
    return None


def needs_reason(catalogue: Catalogue, document: SheetDocument) -> list[Finding]:
    """A warning for each way in which this sheet corrects the archive or changes the clause."""
    earlier = versions(catalogue, document.tariff.id)
    day = str(document.period.start)
    place = document.tariff.place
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
    """How the clause differs from that of the archived sheet before, or else of the one after."""
    archived = list(versions(catalogue, document.tariff.id).values())
    own = clauses_of(document.tariff, document.period.start)
    if not archived:
        return []
    before = [entry for entry in archived if entry.record["from"] <= str(document.period.start)]
    neighbour = before[-1] if before else archived[0]
    return list(changed_facts(neighbour.record["clauses"], own))


def add_sheet(
    catalogue: Catalogue, seal: Seal, document: SheetDocument, reason: str | None
) -> ArchiveEntry:
    """Add an entry with the signed PDF, the HTML, the prices and the inputs of a sheet."""
    tariff, period, stem = document.tariff, document.period, document.file_stem
    replaced = versions(catalogue, tariff.id).get(str(period.start))
    signed = seal.sign_pdf(document.pdf())
    html = document.html()
    snapshot = tariff.inputs.snapshot()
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
        "until": str(period.end) if period.end else None,
        "pdf": f"{stem}.pdf",
        "html": f"{stem}.html",
        "html_digest": _html_digest(html),
        "tariff_file": snapshot.tariff,
        "inputs": stored,
        "inputs_digest": snapshot.digest,
        "replaces": replaced.number if replaced else None,
        "reason": reason,
        "clause_changes": _changes(catalogue, document),
        "clauses": clauses_of(tariff, period.start),
    }
    return draft.commit(seal, facts)


def _html_digest(html: str) -> str:
    return sha256(html.encode()).hexdigest()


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


def stored_inputs(catalogue: Catalogue, entry: ArchiveEntry) -> InputSnapshot:
    """The files that an archived sheet was made from."""
    files = {
        name: file_of(catalogue, entry, stored) for name, stored in entry.record["inputs"].items()
    }
    return InputSnapshot(entry.record["tariff_file"], files)


def stored_prices(catalogue: Catalogue, entry: ArchiveEntry) -> list[dict[str, Any]]:
    """The figures of each price on an archived sheet."""
    stored = json.loads(file_of(catalogue, entry, PRICES))
    return [_figures(price) for price in stored["prices"]]


def _figures(price: dict[str, Any]) -> dict[str, Any]:
    return {key: price[key] for key in _FIGURES}


def _figures_of(period: Period) -> list[dict[str, Any]]:
    """The figures of each price in a period, in the form that `stored_prices` gives."""
    as_stored = as_json([quote_data(quote) for quote in period.quotes])
    return [_figures(price) for price in json.loads(as_stored)]


def recomputed(catalogue: Catalogue, entry: ArchiveEntry) -> Iterator[Finding]:
    """An error if a sheet's stored inputs no longer give its stored prices."""
    tariff = read_from(StoredInputFiles(stored_inputs(catalogue, entry)))
    period = Pricer(tariff).on(date.fromisoformat(entry.record["from"]))
    stored = stored_prices(catalogue, entry)
    if stored == _figures_of(replace(period, quotes=tuple(map(_short_gross, period.quotes)))):
        return
    differences = list(price_differences(stored, _figures_of(period)))
    if differences:
        message = _(
            "The stored inputs no longer give the stored prices: {differences}.",
            differences="; ".join(differences),
        )
        yield error("prices-differ", Place(str(catalogue.folder_of(entry) / PRICES)), message)


def _short_gross(quote: Quote) -> Quote:
    """The quote with a gross price of no more places than its net.

    Archives of the first release hold a stated gross of 4,165 as 4,17.
    """
    places = places_of(quote.net.figure)
    if places_of(quote.gross) <= places:
        return quote
    basis = quote.net.figure if quote.gross_basis is None else quote.gross_basis
    return replace(quote, gross=round_to(with_vat(basis, quote.vat), places))


def price_differences(old: list[dict[str, Any]], new: list[dict[str, Any]]) -> Iterator[str]:
    """One line for each price that differs."""
    return changed_facts(by_name(old), by_name(new))


def by_name(prices: list[dict[str, Any]]) -> dict[str, str]:
    """Each price's figures, as `11,00 / 13,09 ct/kWh`, by its id, network and row."""
    named = {}
    for price in prices:
        figures = f"{price['net']} / {price['gross']} {price['unit']}"
        named[_label(price)] = figures.replace(".", ",")
    return named


def _label(price: dict[str, Any]) -> str:
    return " ".join(str(price[key]) for key in ("id", "network", "row") if price[key])


def signed_pdfs(archive: Path, notes: Findings) -> Callable[[SheetDocument], bytes | None]:
    """For a website: a sheet's signed PDF, as long as it has the prices that the pages show."""

    def signed(document: SheetDocument) -> bytes | None:
        day, place = document.period.start, document.tariff.place
        with opened(archive) as catalogue:
            require_sound(catalogue)
            entry = versions(catalogue, document.tariff.id).get(str(day))
            if not entry:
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
