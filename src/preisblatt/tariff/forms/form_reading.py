"""A form's fields as the tariff's YAML. What nobody has touched stays as it was written."""

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping

from preisblatt.findings import PreisblattError
from preisblatt.i18n import Message
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.yaml_tree import Map, Node, is_empty
from preisblatt.tariff.changes.edits import Keys, Value, as_node
from preisblatt.tariff.forms.controls import doubt_about, shown_in, typed_in
from preisblatt.tariff.forms.form_fields import (
    KEY,
    UNFIT,
    UPLOAD,
    FormFields,
    below,
    fields_of,
    networks_in,
    variant,
    with_ancestors,
)
from preisblatt.tariff.forms.from_model import tariff_form
from preisblatt.tariff.forms.shapes import (
    Control,
    Entries,
    FormShape,
    Record,
    Variants,
    entries_in,
    fits,
)

# Saves an uploaded file for the entry with these keys, and gives the name that finds it from there.
Attach = Callable[[str, Keys], str]


def usual_fields(tree: Map) -> dict[str, str]:
    """The fields as they are before anything is typed."""
    return dict(fields_of(tariff_form(), tree, "", networks_in(tree)))


def id_from(name: str) -> str:
    """A name as plain letters, digits and hyphens, for an id or a file."""
    spelled = "-".join(filter(None, map(header_key, re.split(r"[\s/-]+", name))))
    return unicodedata.normalize("NFKD", spelled).encode("ascii", "ignore").decode()[:40].strip("-")


class FormReading:
    """`tree` is what the fields say, where `before` is what they were made from."""

    def __init__(self, before: Map, fields: dict[str, str], attach: Attach | None = None) -> None:
        self._form, self._attach, self._networks = FormFields(fields), attach, networks_in(before)
        usual = usual_fields(before)
        self._touched = {
            ancestor
            for name in usual.keys() | fields.keys()
            if usual.get(name, "") != fields.get(name, "")
            for ancestor in with_ancestors(name)
        }
        self.names: dict[Keys, str] = {}  # the field of each entry of `tree`
        self.variants: dict[str, Variants] = {}  # by their fields
        self.faults: dict[str, Message | str] = {}
        tree = as_node(self._read(tariff_form(), "", before, ()) or {}, before.place)
        assert isinstance(tree, Map)
        self.tree = tree

    def field_for(self, keys: Keys) -> str:
        """The field of the entry with these keys, or else of the nearest above it."""
        return next(
            self.names[keys[:n]] for n in range(len(keys), -1, -1) if keys[:n] in self.names
        )

    def _read(self, shape: FormShape, name: str, was: Node | None, keys: Keys) -> Value | None:
        self.names.setdefault(keys, name)
        if self._form.is_filled(below(name, UNFIT)):
            return was
        fitting = was if was is not None and not is_empty(was) and fits(shape, was) else None
        match shape:
            case Control():
                value = self._control(shape, name, keys)
            case Record():
                value = self._record(shape, name, fitting, keys)
            case Entries():
                value = self._entries(shape, name, fitting, keys)
            case Variants():
                value = self._variants(shape, name, fitting, keys)
        return value if name in self._touched else was

    def _control(self, shape: Control, name: str, keys: Keys) -> Value | None:
        text = self._form.fields.get(name, "")
        if self._attach and (upload := self._form.fields.get(below(name, UPLOAD))):
            try:
                return self._attach(upload, keys)
            except PreisblattError as problem:
                self.faults[name] = problem.findings[0].message
        if name in self._touched and (doubt := doubt_about(shape, text.strip())):
            self.faults[name] = doubt
        return typed_in(shape, text)

    def _variants(self, shape: Variants, name: str, was: Node | None, keys: Keys) -> Value | None:
        self.variants[name] = shape
        title = self._form.chosen(shape, name)
        same = was if shape.name_for(was, self._networks) == title else None
        own = shape.others[title] if title else shape.plain
        return self._read(own, variant(name, title), same, keys)

    def _record(self, shape: Record, name: str, was: Node | None, keys: Keys) -> Value | None:
        old, found = entries_in(shape, was), {}
        for key in {**old, **shape.keys}:
            own, value = below(name, key), old.get(key)
            if key in shape.keys:
                found[key] = self._read(shape.keys[key].shape, own, value, (*keys, key))
            elif not name or self._form.is_filled(below(own, UNFIT)):
                found[key], self.names[*keys, key] = value, own
        given = {key: value for key, value in found.items() if value is not None}
        short = shape.short_form
        was_spelled_out = isinstance(was, Map) and short in was
        if list(given) == [short] and isinstance(given[str(short)], str) and not was_spelled_out:
            return given[str(short)]
        return given or None

    def _entries(self, shape: Entries, name: str, was: Node | None, keys: Keys) -> Value | None:
        old = {below(name, key): (key, item) for key, item in entries_in(shape, was).items()}
        found: dict[str, Value] = {}
        for entry in self._form.entries(name):
            old_key, old_item = old.get(entry, (None, None))
            key = self._key(shape, entry, old_key, found) if shape.key else str(len(found))
            step = key if shape.key else len(found)
            value = self._read(shape.item, entry, old_item, (*keys, step))
            if not key and value is not None:
                self.faults[self._key_field(shape, entry)] = "Diese Angabe fehlt."
            elif _is_taken(shape, key, found):
                self.faults[self._key_field(shape, entry)] = "Das kommt hier schon vor."
            elif value is not None:
                found[key] = value
            elif shape.key and key:
                found[key] = "" if isinstance(_plain(shape.item), Control) else {}
        return (found if shape.key else list(found.values())) or None

    def _key_field(self, shape: Entries, entry: str) -> str:
        """A key that is not shown is made from the name."""
        return below(entry, KEY if shape.key and shape.key.label else "name")

    def _key(self, shape: Entries, entry: str, old: str | None, taken: Collection[str]) -> str:
        assert shape.key
        assert isinstance(shape.key.shape, Control)
        field, fields = below(entry, KEY), self._form.fields
        if old is not None and field not in self._touched:
            return old
        key = str(typed_in(shape.key.shape, fields.get(field, "")) or "")
        if key or not shape.makes_ids:
            return key
        return _new_id(name_in(fields, entry), entry.startswith("prices/"), taken)


def _is_taken(shape: Entries, key: str, others: Collection[str]) -> bool:
    """A day may be written in several ways."""
    control = shape.key.shape if shape.key else None
    return isinstance(control, Control) and any(
        shown_in(control, own) == shown_in(control, key) for own in others
    )


def name_in(fields: Mapping[str, str], entry: str) -> str:
    """What the user calls an entry."""
    own = (below(entry, "name"), below(entry, "title"), entry)
    return next(filter(None, map(fields.get, own)), "").strip()


def _new_id(name: str, is_for_formulas: bool, taken: Collection[str]) -> str:
    if not name:
        return ""
    stem = (re.sub(r"^\d+|[\W_]", "", name) if is_for_formulas else id_from(name)) or "P"
    candidates = (f"{stem}{n if n > 1 else ''}" for n in range(1, len(taken) + 2))
    return next(own for own in candidates if own not in taken)


def _plain(shape: FormShape) -> FormShape:
    return _plain(shape.plain) if isinstance(shape, Variants) else shape
