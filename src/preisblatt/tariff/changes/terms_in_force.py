"""The terms from one day on as a single tree, and other terms as a correction or an amendment."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from preisblatt.findings import Findings, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import Map, Node, is_empty
from preisblatt.remedies import Remedy
from preisblatt.tariff.changes.amending import change_by
from preisblatt.tariff.changes.edits import (
    Edit,
    Keys,
    Value,
    children_of,
    lay_over,
    value_at,
)
from preisblatt.tariff.changes.repeated_tables import TABLES, mended_copies
from preisblatt.tariff.model.amendments import (
    AMENDED,
    KEYS_OF_THE_SHEET,
    PARTS,
    REMOVE,
    Amendment,
    spelled_as_in,
)

_USED_BY_PRICES = ("symbols", "quantities", "choices")


class TermsInForce:
    """`whole` is the tariff's YAML, and `tree` the same with the amendments up to `day` made."""

    def __init__(self, whole: Map, day: date = date.max) -> None:
        self.whole = whole
        amendments = _mapping(whole, "amendments")
        dated = ((find_date(key), key) for key in amendments if isinstance(amendments[key], Map))
        # The way to what is written for each first day: the tariff itself, and each amendment.
        self.layers: dict[date, Keys] = {date.min: ()}
        self.layers |= {
            start: ("amendments", key) for start, key in sorted(filter(all, dated)) if start
        }
        self.start = max(start for start in self.layers if start <= day)
        self.tree = self._until(self.start)

    def _until(self, day: date, including: bool = True) -> Map:
        tree = lay_over(self.whole, [Edit(("amendments",), None, self.whole.place)])
        for start, keys in self.layers.items():
            if keys and (start < day or (start == day and including)):
                written = _mapping(self.whole, *keys)
                parts = {part: _mapping(written, part) for part in AMENDED}
                amendment = Amendment.model_construct(None, **parts)
                tree = lay_over(tree, change_by(amendment, tree, Findings()))
        return tree

    @property
    def following(self) -> date | None:
        """The first day of the next amendment."""
        return next((start for start in self.layers if start > self.start), None)

    def keys_within(self, keys: Keys) -> Keys | None:
        """The way in `tree` to an entry of `whole`; None if it belongs to other terms alone."""
        own = keys[2:] if keys[:1] == ("amendments",) else keys
        layer = keys[: len(keys) - len(own)]
        is_begun = any(way == layer and day <= self.start for day, way in self.layers.items())
        is_replaced = len(own) > 2 and self.layers[self.first_day_of(own[:3])] != layer
        return own if is_begun and not is_replaced else None

    def reason_on(self, day: date) -> str:
        """That of the amendment of this very day, on one line."""
        reason = value_at(self.whole, (*self.layers[day], "reason")) if day in self.layers else None
        return " ".join(str(reason or "").split())

    def amendable(self, new: Map) -> list[Edit]:
        """What differs in `new` that an amendment can say: whole entries, and their keys."""
        keys: list[Keys] = [("sheet", key) for key in KEYS_OF_THE_SHEET]
        for part in PARTS:
            was, now = _mapping(self.tree, part), _mapping(new, part)
            for entry in {**now, **was}:
                both = [own for own in (was.get(entry), now.get(entry)) if isinstance(own, Map)]
                is_changed_within = len(both) == 2
                own_keys = {**both[0], **both[1]} if is_changed_within else ()
                keys += [(part, entry, key) for key in own_keys] or [(part, entry)]
        differing = (own for own in keys if _given(self.tree, own) != _given(new, own))
        return [Edit(own, _given(new, own), self.whole.place) for own in differing]

    def first_day_of(self, keys: Keys) -> date:
        """Since when a key has been as it is: the day of the last layer that names it.

        A key that none names belongs to the last that has a word on its price or symbol.
        """
        begun = [(start, layer) for start, layer in self.layers.items() if start <= self.start]
        for own in (keys, keys[:2]):
            if naming := [start for start, layer in begun if self._written(layer, own) is not None]:
                return naming[-1]
        return date.min

    def _written(self, layer: Keys, keys: Keys) -> Node | None:
        return value_at(self.whole, self._way(self.whole, layer, keys))

    def _way(self, whole: Map, layer: Keys, keys: Keys) -> Keys:
        part, entry, *rest = keys
        return *layer, part, spelled_as_in(_mapping(whole, *layer, part), str(entry)), *rest

    def days_corrected(self, new: Map) -> list[tuple[date, Edit]]:
        """Each edit with the day from which a correction has it.

        A key is corrected for as long as it has been wrong. An entry comes or goes with the terms
        that are shown, unless an earlier price that is corrected with it may need it.
        """
        edits = self.amendable(new)
        of_keys = {edit.keys: self.first_day_of(edit.keys) for edit in edits if _is_a_key(edit)}
        earliest = min(of_keys.values(), default=self.start)
        return [
            (
                of_keys.get(own.keys)
                or (earliest if own.keys[0] in _USED_BY_PRICES else self.start),
                own,
            )
            for own in edits
        ]

    def copies_corrected(self, new: Map) -> Iterator[tuple[date, Edit]]:
        """An amendment of one row repeats the whole table, and with it a slip in another row."""
        for edit in (own for own in self.amendable(new) if own.keys[2:] and own.keys[2] in TABLES):
            own, was, now = (
                self.first_day_of(edit.keys),
                value_at(self.tree, edit.keys),
                value_at(new, edit.keys),
            )
            naming = {day: self._written(layer, edit.keys) for day, layer in self.layers.items()}
            copies = [(day, node) for day, node in naming.items() if node is not None]
            earlier, later = (
                [copy for copy in copies if copy[0] < own],
                [copy for copy in copies if copy[0] > own],
            )
            for side in (earlier[::-1], later):
                mended = mended_copies(was, now, [node for _day, node in side])
                yield from (
                    (day, replace(edit, value=table))
                    for (day, _node), table in zip(side, mended, strict=False)
                )

    def corrected(self, new: Map) -> Map:
        """The tariff's YAML as if it had always said what `new` says."""
        whole = self._with_settings(new)
        for day, edit in self.days_corrected(new):
            whole = self._with(whole, day, self.layers[day], edit)
        for day, edit in self.copies_corrected(new):
            whole = _put(whole, self._way(whole, self.layers[day], edit.keys), edit.value)
        for part in ("prices", "sections"):
            whole = _in_order(whole, part, list(_mapping(new, part)))
        return self._confirmed(whole, self.start, new)

    def amended(self, new: Map, day: date, reason: str) -> Map:
        """The tariff's YAML with an amendment from `day` on, on which these terms must apply."""
        new = self._with_dated_caps(new)
        whole, layer = self._with_settings(new), self.layers.get(day, ("amendments", str(day)))
        earlier = str(value_at(whole, (*layer, "reason")) or "")
        reasons = earlier if reason in earlier else f"{earlier} {reason}".strip()
        whole = lay_over(whole, [Edit((*layer, "reason"), reasons, whole.place)])
        for edit in self.amendable(new):
            whole = self._with(whole, day, layer, edit)
        return self._confirmed(whole, day, new)

    def _with_dated_caps(self, new: Map) -> Map:
        """In a repeated table, a row's stated price without a day would begin anew."""
        since = str(self.start if self.start > date.min else self.whole.get("valid_from"))
        for edit in self.amendable(new):
            if edit.keys[2:] == ("rows",) and value_at(new, (*edit.keys[:2], "formula")):
                rows = children_of(value_at(self.tree, edit.keys))
                old = [value_at(row, ("stated",)) for _n, row in rows]
                for n, row in children_of(value_at(new, edit.keys)):
                    stated = value_at(row, ("stated",))
                    if stated and stated in old and not _has_days(stated):
                        new = _put(new, (*edit.keys, n, "stated"), {since: stated})
        return new

    def _with_settings(self, new: Map) -> Map:
        """`new`, but with the first terms and the amendments as they are."""
        kept: list[Keys] = [("amendments",), *((part,) for part in PARTS)]
        kept += [("sheet", key) for key in KEYS_OF_THE_SHEET]
        whole = new
        for keys in kept:
            whole = _put(whole, keys, value_at(self.whole, keys))
        return whole

    def _with(self, whole: Map, day: date, layer: Keys, edit: Edit) -> Map:
        """The edit made in one layer. No later layer up to these terms may undo it."""
        for start, later in self.layers.items():
            if day < start <= self.start:
                whole = _put(whole, self._way(whole, later, edit.keys), None)
        was = _given(self._until(day, including=False), edit.keys) if layer else None
        value: Value | None = edit.value
        if was is not None and value is None:
            value = REMOVE
        elif isinstance(was, Map) and isinstance(value, Map) and not _is_a_key(edit):
            value = {**dict.fromkeys(was, REMOVE), **value}
        return _put(whole, self._way(whole, layer, edit.keys), None if value == was else value)

    def _confirmed(self, whole: Map, day: date, new: Map) -> Map:
        for layer in filter(None, self.layers.values()):
            if list(_mapping(whole, *layer)) == ["reason"]:  # It changes nothing any more.
                whole = _put(whole, layer, None)
        if TermsInForce(whole, day).amendable(new):
            raise fault("bad-value", whole.place, _("yaml-not-editable") + Remedy.EDIT_FILE())
        return whole


def last_terms_with(whole: Map, keys: Keys) -> tuple[TermsInForce, Keys]:
    """The last terms in which an entry of the YAML still counts, and its keys within them."""
    own, node = keys[2:] if keys[:1] == ("amendments",) else keys, value_at(whole, keys)
    latest = TermsInForce(whole)
    candidates = [TermsInForce(whole, day) for day in reversed(latest.layers)]
    having = (terms for terms in candidates if value_at(terms.tree, own) is node)
    naming = (terms for terms in candidates if value_at(terms.tree, own) is not None)
    return next(having, None) or next(naming, latest), own


def _has_days(node: Node) -> bool:
    return any(find_date(str(key)) or _has_days(child) for key, child in children_of(node))


def _is_a_key(edit: Edit) -> bool:
    return len(edit.keys) == 3 or edit.keys[0] == "sheet"


def _mapping(tree: Map, *keys: str | int) -> Map:
    node = value_at(tree, keys)
    return node if isinstance(node, Map) else Map(tree.place)


def _given(tree: Map, keys: Keys) -> Node | None:
    node = value_at(tree, keys)
    return None if node is None or is_empty(node) else node


def _put(tree: Map, keys: Keys, value: Value | None) -> Map:
    """Without a value the key is removed, and so is each mapping that is left empty by that."""
    if value is None and value_at(tree, keys) is None:
        return tree
    if value is None:
        keys = next(own for own in _ways_up(keys) if _stays(tree, own[:-1]))
    return lay_over(tree, [Edit(keys, value, tree.place)])


def _ways_up(keys: Keys) -> Iterator[Keys]:
    return (keys[:length] for length in range(len(keys), 0, -1))


def _stays(tree: Map, keys: Keys) -> bool:
    """A symbol without keys is still one."""
    return not keys or len(_mapping(tree, *keys)) > 1 or (len(keys) == 2 and keys[0] in PARTS)


def _in_order(whole: Map, part: str, order: list[str]) -> Map:
    """The first terms' entries in this order. Those that it lacks keep their places."""
    entries = _mapping(whole, part)
    ordered = iter([key for key in order if key in entries])
    keys = [next(ordered) if key in order else key for key in entries]
    return _put(whole, (part,), {key: entries[key] for key in keys}) if entries else whole
