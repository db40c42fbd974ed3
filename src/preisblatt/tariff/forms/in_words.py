"""An entry of the tariff, and the differences between two tariffs, in the forms' own words."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from preisblatt.findings import Place
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import List, Map, Node, Text, is_empty
from preisblatt.tariff.changes.edits import Keys, as_node, children_of, value_at
from preisblatt.tariff.changes.terms_in_force import TermsInForce
from preisblatt.tariff.forms.controls import shown_in
from preisblatt.tariff.forms.form_fields import networks_in
from preisblatt.tariff.forms.from_model import tariff_form
from preisblatt.tariff.forms.labels import kind_titles, label_for
from preisblatt.tariff.forms.shapes import Control, Entries, FormShape, Record, Variants
from preisblatt.tariff.model.amendments import PARTS, REMOVE
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD, METER

BUILT_IN = {criterion.id: criterion.name for criterion in (LOAD, CONSUMPTION, AREA, METER)}
_LONGEST_VALUE, _LEAD_IN = 90, 25


class WordedChange(NamedTuple):
    """One entry before and after; "" where there is none."""

    entry: str
    old: str
    new: str


def keys_at(node: Node, place: Place) -> Keys | None:
    """The way to the entry on this line. If the line has several, to the one that holds them."""
    found = []
    for key, child in children_of(node):
        line = node.key_places[str(key)] if isinstance(node, Map) else child.place
        inner = keys_at(child, place)
        if inner is not None or place in (line, child.place) or _runs_over(child, place):
            found.append((key, *(inner or ())))
    if not found:
        return None
    return found[0] if len(found) == 1 or node.place != place else ()


def _runs_over(node: Node, place: Place) -> bool:
    first = node.place.line or 0
    is_text_here = isinstance(node, Text) and node.place.file == place.file
    lines = node.source.rstrip().count("\n") if isinstance(node, Text) else 0
    return is_text_here and first <= (place.line or 0) <= first + lines


def names_by_id(tree: Map) -> dict[str, dict[str, str]]:
    """What the tariff calls its networks, quantities and so on, by the name of their menu."""

    def named(part: str) -> dict[str, str]:
        return {str(key): _name_of(own) or str(key) for key, own in children_of(tree.get(part))}

    options = {
        str(key): str(text)
        for _id, choice in children_of(tree.get("choices"))
        for key, text in children_of(value_at(choice, ("options",)))
    }
    meters = {
        str(label): str(label)
        for _id, price in children_of(tree.get("prices"))
        if value_at(price, ("by",)) == METER.id
        for _position, row in children_of(value_at(price, ("rows",)))
        if (label := value_at(row, ("label",)))
    }
    quantities = {key: name for key, name in BUILT_IN.items() if key != METER.id}
    return {
        "networks": named("networks"),
        "quantities": quantities | named("quantities"),
        "criteria": BUILT_IN | named("quantities") | named("choices"),
        "options": options | meters,
        "option_texts": {text: text for text in (options | meters).values()},
        "warnings": kind_titles(),
        "symbols": {key: key for key in named("symbols")},
    }


def _name_of(node: Node | None) -> str:
    names = (node, value_at(node, ("name",)), value_at(node, ("title",)))
    return next((str(name) for name in names if isinstance(name, Text) and name != REMOVE), "")


class TariffWords:
    """Words for the entries of a tariff's YAML."""

    def __init__(self, tree: Map) -> None:
        self._tree, self._menus = tree, names_by_id(tree)

    def entry(self, keys: Keys) -> str:
        """Such as "Grundpreis › Zeile 2 › Basispreis, netto"."""
        return " › ".join(filter(None, self._along(keys)[0]))

    def value(self, keys: Keys) -> str:
        node = value_at(self._tree, keys)
        if node is None or is_empty(node):
            return ""
        shape = self._along(keys)[1]
        if node == REMOVE and keys[0] == "amendments":
            return "entfällt"
        if isinstance(shape, Control) and not isinstance(node, Map):
            return self._single(shape, node)
        if isinstance(node, Text):
            return " ".join(node.split())
        parts = ((self._along((*keys, key))[0][-1], (*keys, key)) for key, _ in children_of(node))
        is_nested = any(isinstance(child, Map | List) for _key, child in children_of(node))
        return ("; " if is_nested else ", ").join(
            f"{label}: {self.value(own)}".removeprefix(": ") for label, own in parts
        )

    def _single(self, control: Control, node: Node | str) -> str:
        text = shown_in(control, node)
        if control.kind == "flag":
            return "ja" if text else "nein"
        words = {**self._menus.get(control.menu, {}), **control.options}
        return " ".join(words.get(text or control.usual, text).split())

    def _plain(self, shape: FormShape | None, node: Node | None) -> FormShape | None:
        """The shape of the variant or the short form that the node is written in."""
        while isinstance(shape, Variants):
            title = shape.name_for(node, networks_in(self._tree))
            shape = shape.others[title] if title else shape.plain
        if isinstance(shape, Entries) and not shape.key and not isinstance(node, List | None):
            return self._plain(shape.item, node)
        if isinstance(shape, Record) and shape.short_form and isinstance(node, Text):
            return self._plain(shape.keys[shape.short_form].shape, node)
        return shape

    def _along(self, keys: Keys) -> tuple[list[str], FormShape | None]:
        """A label for each step of the way, and the shape at its end."""
        labels, shape, start = [], self._plain(tariff_form(), None), 0
        if keys[:1] == ("amendments",) and keys[1:]:
            day = find_date(str(keys[1]))
            labels, start = ["", f"Änderung zum {day:%d.%m.%Y}" if day else str(keys[1])], 2
        for n in range(start, len(keys)):
            key, node = keys[n], value_at(self._tree, keys[: n + 1])
            if isinstance(shape, Entries):
                label, shape = self._entry_label(shape, keys[start : n + 1], node), shape.item
            elif isinstance(shape, Record) and key in shape.keys:
                label, shape = shape.keys[str(key)].label, shape.keys[str(key)].shape
            else:
                label, shape = label_for(["TariffTerms"], str(key)).label, None
            is_list = key == "rows" or (n == start and key in ("prices", "symbols"))
            is_plain_from_its_name = is_list and keys[n + 1 :]
            labels.append("" if is_plain_from_its_name else label)
            shape = self._plain(shape, node)
        return labels, shape

    def _entry_label(self, shape: Entries, keys: Keys, node: Node | None) -> str:
        key = keys[-1]
        if isinstance(key, int) or not shape.key:
            return f"{shape.noun} {key + 1}" if isinstance(key, int) else key
        assert isinstance(shape.key.shape, Control)
        if not shape.makes_ids and keys[-2] != "symbols":
            return self._single(shape.key.shape, key)
        # An amendment names only what changes, so the name may stand with the first terms.
        first = value_at(self._tree, keys) if keys[0] in PARTS else None
        name = _name_of(node) or _name_of(first)
        return f"{name} ({key})" if name and keys[-2] == "symbols" else name or key


def worded_changes(old: Map, new: Map, but: str = "") -> list[WordedChange]:
    """A line for each entry that differs, `but` for one key. An amendment is told by its effect."""
    changes, told = [], []
    for day in sorted({*TermsInForce(old).layers, *TermsInForce(new).layers}):
        before, after = TermsInForce(old, day), TermsInForce(new, day)
        since = "" if day == date.min else f"Ab {day:%d.%m.%Y}: "
        if (reasons := (before.reason_on(day), after.reason_on(day)))[0] != reasons[1]:
            changes.append(WordedChange(f"{since}Grund", *shortened(*reasons)))
        own = [*_of_entries(before.tree, after.tree, but), *_of_order(before.tree, after.tree)]
        changes += [
            change._replace(entry=since + change.entry) for change in own if change not in told
        ]
        told = own
    return changes


def _of_entries(old: Map, new: Map, but: str) -> Iterator[WordedChange]:
    before, after = TariffWords(old), TariffWords(new)
    for keys, is_in_old, is_in_new in _differing(old, new, ()):
        was, now = before.value(keys) if is_in_old else "", after.value(keys) if is_in_new else ""
        if was != now and but not in keys:
            entry = (after if is_in_new else before).entry(keys)
            is_long = not is_in_new and len(was) > _LONGEST_VALUE
            yield WordedChange(
                entry, *(("vorhanden", "entfällt") if is_long else shortened(was, now))
            )


def _of_order(old: Map, new: Map) -> Iterator[WordedChange]:
    for part in ("prices", "sections"):
        was, now = (dict(children_of(tree.get(part))) for tree in (old, new))
        orders = [[key for key in own if key in was and key in now] for own in (was, now)]
        if orders[0] != orders[1]:
            names = (", ".join(_name_of(now[key]) for key in own) for own in orders)
            yield WordedChange(f"{TariffWords(new).entry((part,))} › Reihenfolge", *names)


def _differing(old: Node | None, new: Node | None, keys: Keys) -> Iterator[tuple[Keys, bool, bool]]:
    """Each way, and whether it leads to something in the old tree and in the new.

    What is new is told entry by entry too, and what is gone as a whole.
    """
    if old == new:
        return
    if isinstance(old, Text) and isinstance(new, Map) and new.get("file") == old:
        old = as_node({"file": old}, old.place)  # Its short form has been spelled out.
    present = [node for node in (old, new) if node is not None and not is_empty(node)]
    is_gone = new is None and len(keys) > 1
    if is_gone or len(set(map(type, present))) != 1 or not all(map(_has_entries, present)):
        yield keys, old is not None, new is not None
    elif isinstance(old, List) and isinstance(new, List) and _is_reordered(old, new):
        yield from (((*keys, n), True, True) for n, item in enumerate(old) if item != new[n])
    elif isinstance(old, List) and isinstance(new, List) and len(old) != len(new):
        yield from (((*keys, n), True, False) for n, item in enumerate(old) if item not in new)
        yield from (((*keys, n), False, True) for n, item in enumerate(new) if item not in old)
    else:
        was, now = dict(children_of(old)), dict(children_of(new))
        for key in {**was, **now}:
            yield from _differing(was.get(key), now.get(key), (*keys, key))


def _is_reordered(old: List, new: List) -> bool:
    return len(old) == len(new) and all(item in new for item in old)


def _has_entries(node: Node) -> bool:
    """A list of plain values, such as the days of adjustment, counts as one value."""
    return isinstance(node, Map) or any(isinstance(item, Map) for _n, item in children_of(node))


def shortened(was: str, now: str) -> tuple[str, str]:
    """A long text is shown from shortly before the first difference."""
    shorter = min(len(was), len(now))
    same = next((n for n in range(shorter) if was[n] != now[n]), shorter)
    skipped = max(same - _LEAD_IN, 0) if max(len(was), len(now)) > _LONGEST_VALUE else 0
    return _part_of(was, skipped), _part_of(now, skipped)


def _part_of(text: str, start: int) -> str:
    end = start + _LONGEST_VALUE
    return ("…" if start else "") + text[start:end] + ("…" if text[end:] else "")
