"""Setting or removing one key anywhere in a tariff, as a form does."""

from dataclasses import replace
from datetime import date

from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.edits import Edit, Keys, Value, compare, lay_over, value_at
from preisblatt.tariff.loading.loader import LoadedTariff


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
