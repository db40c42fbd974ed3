"""The German names of the tariff's keys, and of the findings that it may accept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

FURTHER = "Weitere Angaben"


@dataclass(frozen=True)
class KeyLabel:
    """One key's entry. The head of the file explains each part."""

    label: str
    help: str | None = None
    kind: str = ""
    options: Mapping[str, str] = field(default_factory=dict)
    menu: str = ""
    entry: str = "Eintrag"
    by: str = ""


@cache
def _read(name: str) -> dict[str, Any]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    entries: dict[str, Any] = yaml.load(Path(__file__).with_name(name).read_bytes(), loader)
    return entries


def _by_class() -> dict[str, dict[str, Any]]:
    return _read("labels.yaml")


def kind_titles() -> dict[str, str]:
    """What each code of a finding is called, the gravest first."""
    return _read("finding_kinds.yaml")


def _entry(classes: Sequence[str], key: str) -> Any:
    """What the first of the classes says that says anything."""
    said = (_by_class().get(name, {}).get(key) for name in (*classes, "*"))
    return next(filter(None, said), None)


def label_for(classes: Sequence[str], key: str) -> KeyLabel:
    """A key without an entry is called as the file spells it."""
    entry = _entry(classes, key) or key
    return KeyLabel(entry) if isinstance(entry, str) else KeyLabel(**entry)


def folds_of(classes: Sequence[str], keys: Sequence[str]) -> dict[str, list[str]]:
    """The keys in groups, by their titles. Those that are always shown have the title ""."""
    folds = {"": _entry(classes, "FIRST") or [], **(_entry(classes, "FOLDS") or {})}
    placed = {key for own in (*folds.values(), _entry(classes, "HIDDEN") or ()) for key in own}
    folds[FURTHER if placed else ""] = [key for key in keys if key not in placed]
    return {title: own for title, own in folds.items() if own}


@cache
def labels_by_key() -> dict[str, KeyLabel]:
    """For a message that names a key but not its class. A price's or a symbol's comes first."""
    found: dict[str, KeyLabel] = {}
    for name in ("PriceDefinition", "Symbol", "*", *_by_class()):
        for key in _by_class()[name]:
            if key.islower():
                found.setdefault(key, label_for([name], key))
    return found
