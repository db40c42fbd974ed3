"""Archive entries and their differences as text, in the user's language."""

from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from preisblatt.archive.entries import GERMAN_KINDS
from preisblatt.archive.sheets.clause_wording import in_words
from preisblatt.archive.sheets.figures import by_label
from preisblatt.documents.wording import german
from preisblatt.i18n import language
from preisblatt.i18n import translated as _
from preisblatt.tariff.changes.clause_comparison import ChangedFact

# In English, keys and values are shown as the JSON has them.
_GERMAN_KEYS = {
    "number": "Eintrag",
    "kind": "Art",
    "tariff": "Tarif",
    "title": "Titel",
    "subject": "Inhaber des Schlüssels",
    "from": "Gültig ab",
    "until": "Gültig bis",
    "dated": "Briefdatum",
    "letters": "Briefe",
    "run": "Zu Eintrag",
    "workbook": "Rechenmappe",
    "replaces": "Ersetzt Eintrag",
    "replaced_by": "Ersetzt durch Eintrag",
    "reason": "Begründung",
    "approvals": "Freigegeben von",
    "clause_changes": "Änderungen der Klausel",
    "created": "Archiviert am",
    "program": "Programmversion",
    "file": "Datei",
    "digest": "Prüfsumme",
    "prices": "Preise (netto / brutto)",
    "customer": "Kundennummer",
    "address": "Anschrift",
    "contract": "Vertragsnummer",
    "delivery_point": "Lieferstelle",
    "channel": "Versandweg",
    "sent_status": "Stand der E-Mail",
    "sent_time": "Seit",
    "old_cost": "Jahreskosten bisher",
    "new_cost": "Jahreskosten neu",
    "clause": "Klausel",
    "inputs": "Eingabedateien",
    "text": "Text",
}
_IN_SENTENCES = ("valid", "version", "prices_replaced_by", "prices_replaced_on", "published_on_day")


def described(facts: dict[str, Any]) -> str:
    """An entry, or the differences between two, as lines of keys and values."""
    lines = []
    for key, value in facts.items():
        if not value or key in _IN_SENTENCES:
            continue
        label = _GERMAN_KEYS.get(key, key) if language() == "de" else key
        if isinstance(value, list):
            lines += [f"{label}:", *(f"  {item}" for item in _items(key, value))]
        else:
            lines.append(f"{label}: {shown(key, value)}")
    return "\n".join([*lines, *_of_a_letter(facts), *_of_the_day(facts)]) + "\n"


def _of_a_letter(facts: dict[str, Any]) -> Iterator[str]:
    if facts.get("valid"):
        yield _("This letter is valid.")
    elif "valid" in facts and facts["replaced_by"]:
        yield _("This letter is withdrawn. See entry {number}.", number=facts["replaced_by"])
    if number := facts.get("prices_replaced_by"):
        day = date.fromisoformat(facts["prices_replaced_on"])
        yield _("Its prices were replaced on {day}, by entry {number}.", day=day, number=number)


def _of_the_day(facts: dict[str, Any]) -> Iterator[str]:
    if "published_on_day" not in facts:
        return
    if not (then := facts["published_on_day"]):
        yield _("On that day, no sheet for it had been signed yet.")
    elif then["number"] != facts["number"]:
        yield _("On that day, entry {number} stood published instead:", number=then["number"])
        yield from (f"  {line}" for line in (*_items("prices", then["prices"]), then["file"]))


def why_no_letter(facts: dict[str, Any]) -> str:
    return _(
        "Customer {customer} got no letter in entry {number}, about the change on {day}: {reason}",
        customer=facts["customer"],
        number=facts["number"],
        day=date.fromisoformat(facts["from"]),
        reason=facts["skipped_because"],
    )


def _items(key: str, items: list[Any]) -> list[str]:
    if key in ("clause", "clause_changes"):
        return [str(in_words(ChangedFact.from_text(item))) for item in items]
    if key == "approvals":
        return [f"{item['name']}, {shown('created', item['time'])}" for item in items]
    if isinstance(items[0], dict):
        return [f"{label}: {figures}" for label, figures in by_label(items).items()]
    return items


def shown(key: str, value: object) -> str:
    """One fact of an entry."""
    text = str(value or "")
    if language() != "de" or not text:
        return text
    if key == "kind":
        return GERMAN_KINDS.get(text, text)
    if key in ("from", "until", "dated"):
        return f"{date.fromisoformat(text):%d.%m.%Y}"
    if key == "created":
        return f"{datetime.fromisoformat(text):%d.%m.%Y, %H:%M Uhr %Z}"
    if key in ("old_cost", "new_cost"):
        return f"{german.number(Decimal(text))} €"
    return text
