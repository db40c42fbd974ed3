"""Changed facts of a clause in the user's language."""

import re

from preisblatt.i18n import N_, Bilingual, Message, _, joined
from preisblatt.tariff.changes.clause_comparison import ChangedFact
from preisblatt.tariff.changes.clause_facts import ABSENT
from preisblatt.tariff.model.effects import label_of_key
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol

# In English, a fact goes by its key in the tariff file. A key's German label is declared with it.
GERMAN_FACTS = {"definition": "Definition", "on_request": "Zeilen auf Anfrage", "row": "Zeile"} | {
    key: label_of_key(field)
    for model in (PriceDefinition, Symbol)
    for key, field in model.model_fields.items()
    if label_of_key(field)
}
_GERMAN_WORDS = {
    "above": "über",
    "default": "Vorgabe",
    "heat": "Satz für Wärme",
    "meter": "Zähler",
    "none": "keine",
    "reduced": "ermäßigt",
    "standard": "Regelsatz",
    "steps": "Stufen",
    "true": "ja",
    "up_to": "bis",
    "zones": "Zonen",
}
_MODES = {"half_up": N_("rounded-half-up"), "down": N_("rounded-down")}


def in_words(change: ChangedFact) -> Message:
    """Such as "AP Rundung: kaufmännisch auf 0,01 → kaufmännisch auf 0,001"."""
    owner, kind, row = change.key.rpartition(change.kind)
    fact = owner + GERMAN_FACTS.get(kind, kind)
    name = f"{fact} in Zeile{row}" if row and kind != "row" else fact + row
    key = _("id-or-name", id=Bilingual(change.key, fact + row), name=name)
    old, new = (_value(kind, text) if text else ABSENT for text in (change.old, change.new))
    if kind == "series" and old == new:
        new = _("series-with-other-values", file=new)
    return joined([key, joined([old, new], " → ")], ": ")


def _value(kind: str, text: str) -> Message | Bilingual | str:
    if kind == "round":
        stages = [
            _(_MODES[mode], step=step) for step, mode in re.findall(r"(\S+) (half_up|down)", text)
        ]
        return joined([stages[0], *(_("then") + stage for stage in stages[1:])], ", ")
    if kind == "window":
        months, _slash, gap = text.partition("/")
        return _("window-months-and-gap", months=months, gap=gap)
    if kind in ("formula", "series", "statutory"):
        return text
    return Bilingual(text, re.sub(r"\w+", lambda word: _GERMAN_WORDS.get(word[0], word[0]), text))
