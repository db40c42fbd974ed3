"""An amendment as a change, and a change as an amendment."""

import re
from collections.abc import Iterator
from dataclasses import replace

from preisblatt.findings import Findings, Place, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Map, Node, Text, is_empty
from preisblatt.tariff.changes.edits import Change, Edit, Keys
from preisblatt.tariff.fields.context import wrong_shape
from preisblatt.tariff.formula.names import ANY_ENDING, plain_name
from preisblatt.tariff.formula.tokens import in_plain_notation
from preisblatt.tariff.model.amendments import PARTS, REMOVE, Amendment, spelled_as_in
from preisblatt.tariff.model.mapping import empty_key


def change_by(amendment: Amendment, tree: Map, findings: Findings) -> Iterator[Edit]:
    """What the amendment does to the tariff's YAML. What it cannot do is reported."""
    for part in PARTS:
        entries, named = tree.get(part), getattr(amendment, part)
        for entry_id in named or ():
            with findings.collect():
                present = entries if isinstance(entries, Map) else Map(named.place)
                yield from _of_entry(amendment, part, present, entry_id, findings)
    if amendment.sheet:
        sheet = tree.get("sheet")
        present = sheet if isinstance(sheet, Map) else Map(amendment.sheet.place)
        yield from _of_keys(present, ("sheet",), amendment.sheet, findings)


def _of_entry(
    amendment: Amendment, part: str, entries: Map, entry_id: str, findings: Findings
) -> Iterator[Edit]:
    named: Map = getattr(amendment, part)
    new_keys, place = named[entry_id], named.key_places[entry_id]
    keys = part, spelled_as_in(entries, entry_id)
    entry = entries.get(keys[1])
    if _is_removal(new_keys):
        yield _removal(entries, keys, new_keys.place)
        return
    if not isinstance(new_keys, Map):
        raise wrong_shape(new_keys, _("expected-changed-keys"))
    if not isinstance(entry, Map):
        # Else a misspelt id would leave the entry that was meant as it is.
        if not new_keys.keys() & {"name", "title"} and not _is_in_a_formula(entry_id, amendment):
            message = _("nothing-to-amend", id=entry_id, hint=suggestion(entry_id, entries))
            raise fault("unknown-reference", place, message)
        entry = Map(new_keys.place)
        yield Edit(keys, entry, place)
    yield from _of_keys(entry, keys, new_keys, findings)


def _of_keys(entry: Map, keys: Keys, new_keys: Map, findings: Findings) -> Iterator[Edit]:
    for key, value in new_keys.items():
        if _is_removal(value):
            with findings.collect():
                yield _removal(entry, (*keys, key), value.place)
        elif is_empty(value):
            findings.add(empty_key(key, new_keys.key_places[key]))
        else:
            yield Edit((*keys, key), value, new_keys.key_places[key])


def _is_in_a_formula(name: str, amendment: Amendment) -> bool:
    """Whether a formula of the amendment uses `name`. Until a sheet is built, that will do."""
    entries = [*(amendment.prices or {}).values(), *(amendment.symbols or {}).values()]
    formulas = [str(entry.get("formula")) for entry in entries if isinstance(entry, Map)]
    word = re.compile(rf"(?<!\w){re.escape(plain_name(name))}{ANY_ENDING}(?!\w)")
    return any(word.search(in_plain_notation(formula)) for formula in formulas)


def _is_removal(node: Node) -> bool:
    return isinstance(node, Text) and node.casefold() == REMOVE


def _removal(mapping: Map, keys: Keys, place: Place) -> Edit:
    if (key := str(keys[-1])) not in mapping:
        message = _("nothing-to-remove", id=key, hint=suggestion(key, mapping))
        raise fault("unknown-reference", place, message)
    return Edit(keys, None, place)


def as_amendment(change: Change, day: str) -> list[Edit]:
    """The edits that put `change` under `amendments`. It may set entries, or their keys."""
    return [
        replace(edit, keys=("amendments", day, *edit.keys), value=edit.value or REMOVE)
        for edit in change
    ]
