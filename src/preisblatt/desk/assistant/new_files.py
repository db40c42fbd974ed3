"""The assistant's answers as commented files. Nothing that was not answered is written."""

import re
import unicodedata
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from preisblatt.desk.answers import Answers
from preisblatt.desk.assistant.questions import (
    KINDS,
    ROLES,
    SUPPLIER,
    AskedPrice,
    AskedSymbol,
    window_of,
)
from preisblatt.documents.wording import german
from preisblatt.file_names import is_a_device
from preisblatt.reading.tables.headers import header_key
from preisblatt.tariff.changes.edits import Keys, Value
from preisblatt.tariff.changes.yaml_text import as_written, block_lines
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.tariff_terms import FORMAT
from preisblatt.workflow.project import TARIFFS

SUPPLIER_FILE = TARIFFS / "gemeinsam" / "versorger.yaml"

_OPENING = """\
# Eingerückt wird mit Leerzeichen. Was hinter einem # steht, ist ein Kommentar.
# Überschreiben Sie nie einen Wert, der einmal gegolten hat: Ein neuer kommt mit seinem Tag dazu.
"""
_CLOSING = """
# Pflichtangaben für die Website. Entfernen Sie die # und tragen Sie die Zahlen ein:
# network:
#   year: das Jahr dieser Angaben
#   heat_fed_in: eingespeiste Wärme in MWh
#   heat_delivered: abgegebene Wärme in MWh
#   primary_energy_factor: der Primärenergiefaktor
#   renewable_share: der Anteil erneuerbarer Energien in Prozent

# Allgemeine Bestimmungen für das Preisblatt:
# sections:
#   abrechnung:
#     title: Abrechnung
#     text: Hier steht Ihr Text.
"""
_SUPPLIER_OPENING = "# Ihr Unternehmen. Mehrere Tarife können diese Datei nutzen.\n"
_SUPPLIER_CLOSING = """
# Für die Website:
# website:
#   url: Adresse, unter der Sie die Website hochladen
#   terms_url: Link zu den Versorgungsbedingungen
#   imprint_url: Link zum Impressum
#   privacy_url: Link zur Datenschutzerklärung
#   arbitration: Ob Sie an Verfahren einer Schlichtungsstelle teilnehmen
"""
# The comment beside a key, by the key's way without ids. {id} is that of the price or symbol.
_COMMENTS = {
    "id": "nie ändern: daran erkennt das Archiv den Tarif",
    "valid_from": "ab diesem Tag werden die Preise berechnet",
    "approvals": "so viele Personen müssen neue Preise freigeben",
    "include": "Name, Anschrift und Logo",
    "branding logo": "SVG, PNG oder JPEG, im Ordner dieser Datei",
    "branding color": "Ihre Hausfarbe",
    "notices notice_weeks": "die Ankündigungsfrist in Wochen",
    "prices base": "der Basispreis, netto; in einer Formel {id}_0, ohne Formel der Preis",
    "prices adjusts": "die Tage der Anpassung",
    "prices first_adjustment": "bis dahin gilt der Basispreis",
    "prices round": "Nachkommastellen",
    "symbols role": "; ".join(f"{role}: {text}" for role, text in ROLES.items()),
    "symbols base": "der Basiswert; in der Formel {id}_0",
    "symbols base_year": "in diesem Jahr steht der Index bei 100",
    "symbols window months": "über so viele Monate wird gemittelt",
    "symbols window gap": "so viele liegen zwischen ihnen und der Anpassung",
    "symbols round": "Nachkommastellen des Mittels",
    "symbols statutory": "bis 2025 die gesetzlichen Festpreise",
}


def _comment_on(keys: Keys) -> str:
    entry_id = keys[1] if keys[0] in ("prices", "symbols") and keys[1:] else None
    way = (keys[0], *keys[2:]) if entry_id else keys
    return _COMMENTS.get(" ".join(map(str, way)), "").format(id=entry_id)


def _paragraphs(*parts: dict[str, Any]) -> str:
    """The parts as YAML, each after an empty line."""
    blocks = filter(None, ("\n".join(block_lines(_answered(part), _comment_on)) for part in parts))
    return "".join(f"\n{block}\n" for block in blocks)


def _answered(entries: dict[str, Any]) -> dict[str, Value]:
    """The entries that have a value, each as the tariff writes it."""
    found: dict[str, Value] = {}
    for key, value in entries.items():
        if isinstance(value, dict):
            value = _answered(value)
        elif isinstance(value, date):
            value = german.short_day(value)
        elif isinstance(value, Decimal | int | Formula):
            value = as_written(value)
        if value:
            found[key] = value
    return found


def link_in(answers: Answers, field: str) -> str:
    """A link as people type it, with its https:// added."""
    text = answers[field]
    return f"https://{text}" if text and "://" not in text else text


def supplier_text(answers: Answers, logo: str | None) -> str:
    facts = {key: answers[key] for key in SUPPLIER} | {"website": link_in(answers, "website")}
    branding = {"logo": logo, "color": answers["color"]}
    keys = _paragraphs({"supplier": facts}, {"branding": branding})
    return _SUPPLIER_OPENING + keys + _SUPPLIER_CLOSING


def tariff_path(title: str) -> Path:
    """A file for a tariff of this title. Its name is the tariff's id too."""
    spelled = "-".join(filter(None, map(header_key, re.split(r"[\s/-]+", title))))
    stem = unicodedata.normalize("NFKD", spelled).encode("ascii", "ignore").decode()[:40].strip("-")
    is_unfit = not stem or is_a_device(stem) or stem in ("assets", "site")
    return TARIFFS / f"{f'tarif-{stem}'.strip('-') if is_unfit else stem}.yaml"


def tariff_text(answers: Answers, prices: list[AskedPrice], symbols: list[AskedSymbol]) -> str:
    first_adjustment = answers.day("first_adjustment")
    head = {
        "format": FORMAT,
        "id": tariff_path(answers["title"]).stem,
        "title": answers["title"],
        "valid_from": answers.day("valid_from"),
        "approvals": 1,
        "include": [SUPPLIER_FILE.relative_to(TARIFFS).as_posix()],
    }
    keys = _paragraphs(
        head,
        {"prices": {price.id: _price_keys(price, first_adjustment) for price in prices}},
        {"symbols": {symbol.id: _symbol_keys(answers, symbol) for symbol in symbols}},
        {"notices": {"notice_weeks": answers["notice_weeks"]}},
    )
    return _OPENING + keys + _CLOSING


def _price_keys(price: AskedPrice, first_adjustment: date | None) -> dict[str, Any]:
    keys = {"name": price.name, "unit": price.unit, "base": price.base}
    if not price.formula:
        return keys
    return keys | {
        "formula": price.formula,
        "adjusts": [f"01.{month:02}." for month in price.months],
        "first_adjustment": None if price.base is None else first_adjustment,
        "round": price.places,
    }


def _symbol_keys(answers: Answers, symbol: AskedSymbol) -> dict[str, Any]:
    field, kind = symbol.field, answers[f"{symbol.field}-kind"]
    if kind not in KINDS:
        answers.faults[f"{field}-kind"] = "Wählen Sie, was für ein Wert das ist."
    keys: dict[str, Any] = {
        "name": answers.required(f"{field}-name"),
        "role": answers[f"{field}-role"],
    }
    if symbol.has_base and answers.required(f"{field}-base"):
        keys["base"] = answers.number(f"{field}-base")
    if kind == "mean" and (window := window_of(answers, symbol)):
        keys["base_year"] = answers[f"{field}-base-year"]
        keys["window"] = {"months": window[0], "gap": window[1]}
        keys["round"] = answers[f"{field}-places"]
    if kind == "co2":
        keys["statutory"] = "co2_price"
    if kind == "constant" and answers.required(f"{field}-value"):
        keys["value"] = answers.number(f"{field}-value")
    if url := link_in(answers, f"{field}-url"):
        answers.required(f"{field}-source")
    return keys | {"source": {"name": answers[f"{field}-source"], "url": url}}
