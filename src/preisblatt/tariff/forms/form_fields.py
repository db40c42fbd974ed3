"""A tariff's YAML as the flat fields of a form, and what a form's buttons do to these.

A field's name is the way to its value, such as `prices/GP/rows/0/base`. Beside its own fields, an
entry has its position and its key. An entry of the file is named after the key or position that it
has there, so that it is known again whatever is typed.
"""

import re
import secrets
from collections.abc import Collection, Iterator

from preisblatt.reading.yaml_tree import Broken, Map, Node, is_empty, texts_in
from preisblatt.tariff.forms.controls import shown_in
from preisblatt.tariff.forms.shapes import (
    BY_DATE,
    BY_NETWORK,
    Control,
    FormShape,
    Record,
    Variants,
    entries_in,
    fits,
)

POSITION, KEY = "@", "="
UNFIT = "!"  # for what the form has no fields for. It stays as it is, or is removed.
UPLOAD = "^"  # a file that waits to be saved


def below(name: str, step: str) -> str:
    """The name of a field within `name`. A key's own signs cannot be taken for ours."""
    if step not in (POSITION, KEY, UNFIT, UPLOAD):
        step = re.sub(r"[^\w.-]", lambda sign: f"~{ord(sign[0]):x}~", step) or "~"
    return f"{name}/{step}" if name else step


def variant(name: str, title: str) -> str:
    """The name under which a variant has its entries."""
    return f"{name}/+{title.replace(' ', '-')}" if title else name


def networks_in(tree: Map) -> Collection[str]:
    networks = tree.get("networks")
    return networks if isinstance(networks, Map) else ()


def fields_of(
    shape: FormShape, node: Node | None, name: str, networks: Collection[str]
) -> Iterator[tuple[str, str]]:
    node = None if node is None or is_empty(node) else node
    if node is not None and not fits(shape, node):
        yield below(name, UNFIT), _as_text(node)
    elif isinstance(shape, Control):
        yield name, shown_in(shape, node)
    elif isinstance(shape, Variants):
        title = shape.name_for(node, networks)
        own = shape.others[title] if title else shape.plain
        yield from fields_of(own, node, variant(name, title), networks)
    elif isinstance(shape, Record):
        entries = entries_in(shape, node)
        for key, labelled in shape.keys.items():
            yield from fields_of(labelled.shape, entries.get(key), below(name, key), networks)
        if name:  # At the top, the keys without a field are the program's own.
            for key in entries.keys() - shape.keys.keys():
                yield below(below(name, key), UNFIT), f"{key}: {_as_text(entries[key])}"
    else:
        for position, (key, item) in enumerate(entries_in(shape, node).items(), 1):
            entry = below(name, key)
            yield below(entry, POSITION), str(position)
            if shape.key:
                assert isinstance(shape.key.shape, Control)
                yield below(entry, KEY), shown_in(shape.key.shape, key)
            yield from fields_of(shape.item, item, entry, networks)


def _as_text(node: Node) -> str:
    return "unlesbar" if isinstance(node, Broken) else " ".join(", ".join(texts_in(node)).split())


class FormFields:
    """The fields of a form, which its buttons change in place."""

    def __init__(self, fields: dict[str, str]) -> None:
        self.fields = fields
        self._index()

    def _index(self) -> None:
        self._entries: dict[str, list[str]] = {}
        self._filled: set[str] = set()
        for name, text in self.fields.items():
            if text:
                self._filled.update(with_ancestors(name))
            if name.endswith(f"/{POSITION}") and text.isdecimal():
                entry = name.removesuffix(f"/{POSITION}")
                self._entries.setdefault(entry.rpartition("/")[0], []).append(entry)
        for entries in self._entries.values():
            entries.sort(key=self._position)

    def _position(self, entry: str) -> int:
        return int(self.fields[below(entry, POSITION)][:9])

    def entries(self, name: str) -> list[str]:
        """The names of a list's or a mapping's entries, in their order."""
        return self._entries.get(name, [])

    def is_filled(self, name: str) -> bool:
        return name in self._filled

    def chosen(self, shape: Variants, name: str) -> str:
        """A variant is in use while it has entries."""
        return next((title for title in shape.others if self.entries(variant(name, title))), "")

    def strangers(self, shape: Record, name: str) -> list[str]:
        """The names of a record's entries whose keys the model does not know."""
        known = {below(name, key) for key in shape.keys}
        own = (field.removesuffix(f"/{UNFIT}") for field in self.fields if field.endswith(UNFIT))
        return [field for field in own if field.rpartition("/")[0] == name and field not in known]

    def add(self, name: str, key: str = "") -> str:
        """Add an empty entry at the end, and return its name."""
        entry = below(name, f"neu-{secrets.token_hex(3)}")
        last = max(map(self._position, self.entries(name)), default=0)
        self.fields |= {below(entry, POSITION): str(last + 1), below(entry, KEY): key}
        self._index()
        return entry

    def remove(self, entry: str) -> None:
        """A network takes its figures with it. Without its last date, a figure is plain again."""
        parent, taken = entry.rpartition("/")[0], self._take(entry)
        if parent == "networks":
            own = [name for name, text in self.fields.items() if text and text == taken.get("/=")]
            for name in own:
                if re.search(r"/\+Je-Netz/[^/]+/=$", name):
                    self._take(name.removesuffix("/="))
        self._index()
        name = parent.rpartition("/")[0]
        if parent == variant(name, BY_DATE) and not self.entries(parent):
            self.fields |= {
                name + rest: text for rest, text in taken.items() if rest not in ("/@", "/=")
            }
            self._index()

    def _take(self, name: str) -> dict[str, str]:
        """Remove the fields within `name`, and return them by the rest of their names."""
        own = [field for field in self.fields if field == name or field.startswith(f"{name}/")]
        return {field.removeprefix(name): self.fields.pop(field) for field in own}

    def move_up(self, entry: str) -> None:
        entries = self.entries(entry.rpartition("/")[0])
        if entry in entries[1:]:
            own, other = (below(entries[entries.index(entry) - n], POSITION) for n in (0, 1))
            self.fields[own], self.fields[other] = self.fields[other], self.fields[own]
            self._index()

    def vary(self, shape: Variants, name: str, title: str, networks: Collection[str]) -> str:
        """Begin a variant, and return its first entry. What was typed is moved there."""
        typed, item = self._take(name), shape.others[title].item
        self.fields |= {name + own: typed.pop(own) for own in ("/@", "/=") if own in typed}
        if isinstance(item, Record) and isinstance(shape.plain, Control):
            typed = {f"/{item.short_form}": typed.get("", "")}
        elif isinstance(item, Control) and isinstance(shape.plain, Record):
            typed = {"": typed.get(f"/{shape.plain.short_form}", "")}
        self._index()
        keys = (networks if title == BY_NETWORK else ()) or [""]
        entries = [self.add(variant(name, title), key) for key in keys]
        self.fields |= {entry + rest: text for entry in entries for rest, text in typed.items()}
        self._index()
        return entries[0]


def with_ancestors(name: str) -> Iterator[str]:
    """The name, and those of all that it lies within, up to the whole form's ""."""
    yield name
    while name:
        name = name.rpartition("/")[0]
        yield name
