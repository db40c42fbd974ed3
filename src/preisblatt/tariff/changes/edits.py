"""A change as a list of edits to the tariff's YAML: comparing two trees, and laying one over."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from preisblatt.findings import Place
from preisblatt.reading.yaml_tree import Broken, List, Map, Node, Text

Keys = tuple[str | int, ...]  # the way to an entry: keys, and positions in lists
Value = str | Sequence["Value"] | Mapping[str, "Value"] | Broken  # a node, or plain data

# Documents show the entries of these mappings in their order.
_ORDERED = ("prices", "sections", "networks", "quantities", "choices", "options")


@dataclass(frozen=True)
class Edit:
    """One entry that is set, or removed if `value` is None."""

    keys: Keys
    value: Value | None
    place: Place  # where the entry stands or would stand; its file is the one to change
    before: str | None = None  # the key that a new entry precedes. Without it, it comes last.


Change = Sequence[Edit]


def compare(old: Map, new: Map, keys: Keys = ()) -> list[Edit]:
    """The change that makes `old` into `new`."""
    moved = _moved(old, new) if keys and keys[-1] in _ORDERED else []
    staying = [key for key in new if key in old and key not in moved]
    change = []
    for key in staying:
        change += _compare_values(old[key], new[key], (*keys, key), old.key_places[key])
    change += [Edit((*keys, key), None, old.key_places[key]) for key in moved]
    following = list(new)
    for key, value in new.items():
        following.remove(key)
        if key not in staying:
            before = next((later for later in following if later in staying), None)
            change.append(
                Edit((*keys, key), value, old.key_places.get(before or key, old.place), before)
            )
    # Last, since YAML has no way to write a block without entries.
    return change + [Edit((*keys, key), None, old.key_places[key]) for key in old if key not in new]


def _compare_values(old: Node, new: Node, keys: Keys, place: Place) -> list[Edit]:
    if isinstance(old, Map) and isinstance(new, Map):
        return compare(old, new, keys)
    if isinstance(old, List) and isinstance(new, List) and len(old) == len(new):
        pairs = enumerate(zip(old, new, strict=True))
        return [
            edit for n, (was, now) in pairs for edit in _compare_values(was, now, (*keys, n), place)
        ]
    return [] if old == new else [Edit(keys, new, place)]


def _moved(old: Map, new: Map) -> list[str]:
    """The keys that must be taken out and put in again, for the order of `new`."""
    remaining = list(old)
    moved = []
    for key in new:
        if key in remaining:
            del remaining[: remaining.index(key) + 1]
        elif key in old:
            moved.append(key)
    return moved


def lay_over(tree: Map, change: Iterable[Edit]) -> Map:
    """The tree with the change made. `tree` stays as it is, and all that is untouched is shared."""
    for edit in change:
        tree = _edited_map(tree, edit.keys, edit)
    return tree


def _edited(node: Node | None, keys: Keys, edit: Edit) -> Node:
    if not keys:
        assert edit.value is not None
        return as_node(edit.value, edit.place)
    if isinstance(node, List) and isinstance(position := keys[0], int):
        items = List(node.place)
        items.extend(node)
        items[position] = _edited(node[position], keys[1:], edit)
        return items
    return _edited_map(node if isinstance(node, Map) else Map(edit.place), keys, edit)


def _edited_map(node: Map, keys: Keys, edit: Edit) -> Map:
    copy, key = node.duplicate(), str(keys[0])
    if keys[1:]:
        copy.put(key, copy.key_places.get(key, edit.place), _edited(node.get(key), keys[1:], edit))
    elif edit.value is None:
        copy.pop(key, None)
        copy.key_places[key] = edit.place  # What is missing now is reported at the removal.
    else:
        copy.put(key, edit.place, _edited(None, (), edit))
        if edit.before:
            for later in list(node)[list(node).index(edit.before) :]:
                copy[later] = copy.pop(later)
    return copy


def as_node(value: Value, place: Place) -> Node:
    """Plain data as a node at `place`. A node keeps its own lines."""
    if isinstance(value, Node):
        return value
    if isinstance(value, str):
        return Text.at(value, place)
    if isinstance(value, Mapping):
        mapping = Map(place)
        for key, inner in value.items():
            mapping.put(key, place, as_node(inner, place))
        return mapping
    items = List(place)
    items.extend(as_node(item, place) for item in value)
    return items


def edit_of(tree: Map, holder: Map, key: str, value: Value | None, beside: str = "series") -> Edit:
    """An edit of one key of a price, row or symbol, where the files have it or would have it.

    `holder` is the node of that price, row or symbol. With includes and amendments it comes from
    several places in `tree`, so the key shows the way. A new key goes `beside` another.
    """
    beside = next(known for known in (key, beside, "value", *holder) if known in holder)
    place = holder.key_places[beside]
    way = next(_ways_to(tree, beside, place, holder[beside]))
    return Edit((*way, key), value, place)


def _ways_to(node: Node, key: str, place: Place, value: Node) -> Iterator[Keys]:
    """The way to each mapping that has this very entry. What an alias repeats comes later."""
    if isinstance(node, Map) and node.get(key) is value and node.key_places[key] == place:
        yield ()
    for step, child in children_of(node):
        yield from ((step, *way) for way in _ways_to(child, key, place, value))


def value_at(node: Node | None, keys: Keys) -> Node | None:
    for key in keys:
        node = dict(children_of(node)).get(key) if node is not None else None
    return node


def children_of(node: Node | None) -> Iterable[tuple[str | int, Node]]:
    if isinstance(node, Map):
        return node.items()
    return enumerate(node) if isinstance(node, List) else ()
