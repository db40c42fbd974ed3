"""Setting or removing keys anywhere in a tariff, as a form does, each in the right file."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from preisblatt.findings import Place
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.edits import Edit, Keys, Value, compare, lay_over, value_at
from preisblatt.tariff.loading.loader import LoadedTariff

_OF_THE_SUPPLIER = ("supplier", "branding", "website")


def setting(tariff: LoadedTariff, keys: Keys, value: Value | None) -> list[Edit]:
    """A key changes where it stands. A new one goes into the tariff's own file, not a shared one.

    Without a value the key is removed, and so is each mapping above it that holds nothing else.
    """
    tree = tariff.tree
    if not value:
        if value_at(tree, keys) is None:
            return []
        while keys[2:] and isinstance(above := value_at(tree, keys[:-1]), Map) and len(above) == 1:
            keys = keys[:-1]
    edits = compare(tree, lay_over(tree, [Edit(keys, value or None, tariff.place)]))
    return [
        replace(edit, place=tariff.place, before=None)
        if value_at(tree, edit.keys) is None
        else edit
        for edit in edits
    ]


def keys_of_day(tariff: LoadedTariff, keys: Keys, day: date) -> Keys:
    """The way to a day's entry below `keys`, with the day as the file spells it."""
    entries = value_at(tariff.tree, keys)
    spelled = (
        key for key in (entries if isinstance(entries, Map) else ()) if find_date(key) == day
    )
    return *keys, next(spelled, str(day))


def edits_between(old: Map, new: Map, own: Place) -> Iterator[Edit]:
    """The change that makes a tariff's tree into another, with each edit in the file it is for."""
    for edit in compare(old, new):
        was, above = value_at(old, edit.keys), value_at(old, edit.keys[:-1])
        if edit.value is None and isinstance(was, Map) and len(_files_of(was)) > 1:
            emptied = lay_over(old, [replace(edit, value={})])
            yield from edits_between(old, emptied, own)
        elif isinstance(above, Map) and edit.value is not None:
            place = place_for(old, edit.keys, own)
            is_beside = edit.before and above.key_places[edit.before].file == place.file
            yield replace(edit, place=place, before=edit.before if is_beside else None)
        else:
            yield edit


def _files_of(mapping: Map) -> set[str]:
    return {place.file for place in mapping.key_places.values()}


def place_for(tree: Map, keys: Keys, own: Place) -> Place:
    """Where a key stands or would stand. A new price or text is no other tariff's business."""
    above = value_at(tree, keys[:-1])
    if isinstance(above, Map) and keys[-1] in above:
        return above.key_places[str(keys[-1])]
    if above is None:
        return place_for(tree, keys[:-1], own)
    return above.place if len(keys) > 2 or (keys[1:] and keys[0] in _OF_THE_SUPPLIER) else own
