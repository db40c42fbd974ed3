"""The five steps of a price change, and what is still to do in each."""

from typing import Literal, NamedTuple

from preisblatt.desk.year.needs import needs_of
from preisblatt.desk.year.yearly_change import YearlyChange
from preisblatt.documents.wording import german
from preisblatt.findings import Findings

Status = Literal["done", "open", "faulty", "waiting", "needless"]
_Standing = tuple[Status, str]

_NO_LETTERS: _Standing = "needless", "Entfällt: kein Preis ändert sich"
_MOST_NAMED = 3


class YearlyStep(NamedTuple):
    page: str
    title: str
    status: Status
    remark: str


def steps_of(change: YearlyChange, is_list_faulty: bool = False) -> list[YearlyStep]:
    """Checking a long list takes too long for each page, so its own page says what it found."""
    is_ready = change.checked[0] is not None
    no_letters = _NO_LETTERS
    if change.day == change.tariff.terms.valid_from:
        no_letters = "needless", "Entfällt am ersten Tag des Tarifs"
    customers = _customers(change, is_ready) if change.needs_letters else no_letters
    if is_list_faulty:
        customers = "faulty", "Die Liste ist noch nicht lesbar"
    letters = (
        _letters(change, is_ready and not is_list_faulty) if change.needs_letters else no_letters
    )
    return [
        YearlyStep("values.show", "Werte", *_values(change)),
        YearlyStep("check.show", "Prüfen", *_check(change)),
        YearlyStep("customers.show", "Kunden", *customers),
        YearlyStep("letters.show", "Briefe", *letters),
        YearlyStep("publish.show", "Veröffentlichen", *_publish(change, is_ready, letters[0])),
    ]


def _values(change: YearlyChange) -> _Standing:
    if Findings(change.tariff.findings).has_errors:  # A faulty price asks for no values.
        return "waiting", "Erst die Fehler beheben"
    if change.period.complete:
        return "done", "Alle Werte liegen vor"
    names = needs_of(change).lacking_names
    if len(names) > _MOST_NAMED:
        names = [*names[: _MOST_NAMED - 1], f"{len(names) - _MOST_NAMED + 1} weitere"]
    return "open", f"Es fehlen Werte: {german.listing(names)}" if names else "Es fehlen Werte"


def _check(change: YearlyChange) -> _Standing:
    document, findings = change.checked
    errors = [f for f in findings if f.severity == "error" and f.code != "missing-value"]
    if errors:
        return "faulty", f"{len(errors)} Fehler"
    if not document:
        return "waiting", "Nach den Werten"
    if change.is_built_sheet_outdated:
        return "open", "Das PDF ist veraltet"
    count = len(list(findings))
    warnings = {0: "keine Warnung", 1: "eine Warnung"}.get(count, f"{count} Warnungen")
    return "done", f"Kein Fehler, {warnings}"


def _customers(change: YearlyChange, is_ready: bool) -> _Standing:
    if change.customer_list or change.letters or change.archived.runs:
        return "done", "Die Liste liegt vor"
    return ("open", "Kundenliste ablegen") if is_ready else ("waiting", "Nach der Prüfung")


def _letters(change: YearlyChange, is_ready: bool) -> _Standing:
    if change.begun_run and not change.letters:
        return "open", "Begonnen, noch nicht fertig"
    if change.are_letters_outdated and change.archived.is_contradicted:
        return "waiting", "Veraltet: erst das Preisblatt neu signieren"
    if change.are_letters_outdated:
        return "faulty", "Veraltet: bitte neu schreiben"
    if change.are_letters_in_doubt:
        return "open", "Angaben geändert: Briefe prüfen"
    if change.letters and change.letters.has_rejected_rows:
        return "done", "Geschrieben, aber nicht an alle"
    if change.letters or change.archived.runs:
        return "done", "Die Briefe sind geschrieben"
    if is_ready and change.customer_list:
        return "open", "Briefe schreiben"
    return "waiting", "Nach der Kundenliste"


def _publish(change: YearlyChange, is_ready: bool, letters: Status) -> _Standing:
    if not is_ready:
        return "waiting", "Zum Schluss"
    if change.needs_signing_anew:
        return "faulty", "Preisblatt geändert: neu signieren"
    if change.site == "wrong":
        return "faulty", "Die Website nennt nicht die heutigen Preise"
    if letters not in ("done", "needless"):
        return "waiting", "Zum Schluss"
    if not change.is_archived:
        return (
            "open",
            "Signieren" if change.site == "current" else "Signieren und Website erstellen",
        )
    if change.site == "current":
        return "done", "Archiviert, die Website ist erstellt"
    return "open", "Website erstellen" if change.site == "lacking" else "Website neu erstellen"
