"""Amendments: changes of the terms from a day on, and the YAML that results from them."""

import re
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from preisblatt.findings import Finding, Findings, error, suggestion
from preisblatt.i18n import N_, _
from preisblatt.reading.yaml_tree import Map, Node, Text, is_empty
from preisblatt.tariff.fields.containers import by_date, read_mapping
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.readers import reads
from preisblatt.tariff.fields.types import RequiredText
from preisblatt.tariff.formula.parser import plain_name
from preisblatt.tariff.model.mapping import TariffMapping, empty_key
from preisblatt.tariff.values.dated import Dated

REMOVE = "remove"
PARTS = ("prices", "symbols", "sections", "quantities", "choices")

_Entries = Annotated[Map | None, reads(read_mapping)]


class Amendment(TariffMapping):
    """What changes in the terms on one day, and why. Its entries are read once they are merged."""

    reason: RequiredText = Field(description=N_("Why the terms change; customers read this."))
    prices: _Entries = Field(None, description=N_("Changed keys and new entries, or 'remove'."))
    symbols: _Entries = Field(None, description=N_("Changed keys and new entries, or 'remove'."))
    sections: _Entries = Field(None, description=N_("Changed keys and new entries, or 'remove'."))
    quantities: _Entries = Field(None, description=N_("Changed keys and new entries, or 'remove'."))
    choices: _Entries = Field(None, description=N_("Changed keys and new entries, or 'remove'."))

    def conflicts(self) -> Iterator[Finding]:
        if not any(map(str.isalpha, self.reason)):
            yield self.bad("reason", _("Customers read this reason. Say in a sentence why."))
        if not any(getattr(self, part) for part in PARTS):
            message = _(
                "This amendment changes nothing. Name what changes under one of: {parts}.",
                parts=", ".join(PARTS),
            )
            yield error("missing-key", self.place, message)

    def names(self, part: str, entry_id: str, key: str) -> bool:
        """Whether it sets or removes this key of a price, a symbol or another entry."""
        entries = getattr(self, part) or {}
        entry = entries.get(_spelled_as_in(entries, entry_id))
        return isinstance(entry, Map) and key in entry and not is_empty(entry[key])

    def applied_to(self, tree: Map, findings: Findings) -> Map:
        """The tariff's YAML with this amendment worked in. `tree` stays as it is."""
        amended = tree.duplicate()
        amended.pop("amendments", None)
        for part in PARTS:
            if changes := getattr(self, part):
                present = tree.get(part)
                entries = present.duplicate() if isinstance(present, Map) else Map(changes.place)
                for entry_id in changes:
                    _amend_entry(self, entries, changes, entry_id, findings)
                amended.put(part, tree.key_places.get(part, changes.place), entries)
        return amended


def read_amendments(node: Node, context: ReadingContext) -> Dated[Amendment]:
    if not isinstance(node, Map) or not all(key[:1].isdigit() for key in node):
        raise wrong_shape(node, _("amendments by their first day, such as '2027-01-01:'"))
    return by_date(lambda each, _context: Amendment.model_validate(each, context=context))(
        node, context
    )


def _amend_entry(
    amendment: Amendment, entries: Map, changes: Map, entry_id: str, findings: Findings
) -> None:
    change, place = changes[entry_id], changes.key_places[entry_id]
    known_id = _spelled_as_in(entries, entry_id)
    present = entries.get(known_id)
    if _is_removal(change):
        _remove(entries, known_id, change, findings)
    elif not isinstance(change, Map):
        findings.add(*wrong_shape(change, _("the keys that change, or 'remove'")).findings)
    elif isinstance(present, Map):
        entries[known_id] = _with_keys(present, change, findings)
    elif change.keys() & {"name", "title"} or _is_in_a_formula(entry_id, amendment):
        entries.put(entry_id, place, _with_keys(Map(change.place), change, findings))
    else:  # Else a misspelt id would leave the entry that was meant as it is.
        message = _(
            "There is no '{id}' to amend. {hint} A new entry needs all its keys, its name too.",
            id=entry_id,
            hint=suggestion(entry_id, entries),
        )
        findings.add(error("unknown-reference", place, message))


def _is_in_a_formula(name: str, amendment: Amendment) -> bool:
    """Whether a formula of the amendment uses `name`. Until a sheet is built, that will do."""
    entries = [*(amendment.prices or {}).values(), *(amendment.symbols or {}).values()]
    formulas = [str(entry.get("formula")) for entry in entries if isinstance(entry, Map)]
    word = re.compile(rf"(?<!\w){re.escape(plain_name(name))}(?:_0)?(?!\w)")
    return any(word.search(plain_name(formula)) for formula in formulas)


def _with_keys(entry: Map, change: Map, findings: Findings) -> Map:
    amended = entry.duplicate()
    for key, value in change.items():
        if _is_removal(value):
            _remove(amended, key, value, findings)
        elif is_empty(value):
            findings.add(empty_key(key, change.key_places[key]))
        else:
            amended.put(key, change.key_places[key], value)
    return amended


def _remove(mapping: Map, key: str, removal: Node, findings: Findings) -> None:
    if mapping.pop(key, None) is None:
        message = _("There is no '{id}' to remove. {hint}", id=key, hint=suggestion(key, mapping))
        findings.add(error("unknown-reference", removal.place, message))
    else:
        mapping.key_places[key] = removal.place  # What is missing now is reported here.


def _is_removal(node: Node) -> bool:
    return isinstance(node, Text) and node.casefold() == REMOVE


def _spelled_as_in(entries: dict[str, Node], entry_id: str) -> str:
    """The key of `entries` that means `entry_id`, as CO₂ means CO_2; else `entry_id` itself."""
    return next((key for key in entries if plain_name(key) == plain_name(entry_id)), entry_id)
