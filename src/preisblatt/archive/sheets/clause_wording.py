"""Changed facts of a clause in the user's language."""

import re

from preisblatt.archive.sheets.clause_facts import ChangedFact
from preisblatt.i18n import N_, language
from preisblatt.i18n import translated as _

# In English, a fact goes by its key in the tariff file.
_GERMAN_KINDS = {
    "adjusts": "Anpassungstermine",
    "base": "Basiswert",
    "definition": "Definition",
    "factor": "Faktor",
    "formula": "Formel",
    "minimum": "Mindestmenge",
    "on_request": "Zeilen auf Anfrage",
    "once": "einmalig",
    "per": "Bezugsgröße",
    "round": "Rundung",
    "row": "Zeile",
    "rows": "Staffelung",
    "series": "Indexreihe",
    "started": "je angefangene Einheit",
    "statutory": "gesetzliche Tabelle",
    "tiers": "Staffelart",
    "unit": "Einheit",
    "value": "Wert",
    "weights": "Monatsgewichte",
    "when": "Voraussetzung",
    "window": "Bezugszeitraum",
}
_GERMAN_WORDS = {
    "above": "über",
    "default": "Vorgabe",
    "meter": "Zähler",
    "steps": "Stufen",
    "true": "ja",
    "up_to": "bis",
    "zones": "Zonen",
}
_MODES = {"half_up": N_("to {step}, half up"), "down": N_("to {step}, down")}


def in_words(change: ChangedFact) -> str:
    """Such as "AP Rundung: kaufmännisch auf 0,01 → kaufmännisch auf 0,001"."""
    key = change.key
    if language() == "de":
        owner, kind, row = key.rpartition(change.kind)
        key = owner + _GERMAN_KINDS.get(kind, kind) + row
    old, new = (value and _value(change.kind, value) for value in (change.old, change.new))
    if change.kind == "series" and old == new:
        new = _("{file} with other values", file=new)
    return str(ChangedFact(key, old, new))


def _value(kind: str, value: str) -> str:
    if kind == "round":
        stages = re.findall(r"(\S+) (half_up|down)", value)
        then = _("then")
        return f", {then} ".join(_(_MODES[mode], step=step) for step, mode in stages)
    if kind == "window":
        months, _slash, gap = value.partition("/")
        return _("months: {months}, gap: {gap}", months=months, gap=gap)
    if language() == "de" and kind not in ("formula", "series", "statutory"):
        return re.sub(r"\w+", lambda word: _GERMAN_WORDS.get(word[0], word[0]), value)
    return value
