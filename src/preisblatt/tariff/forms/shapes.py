"""The four shapes that a form is made of, and which of them a piece of the tariff's YAML has."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import ClassVar

from preisblatt.reading.yaml_tree import List, Map, Node, Text

BY_NETWORK, BY_DATE = "Je Netz", "Mit Datum"  # the names of two variants


@dataclass(frozen=True)
class Control:
    """One value. With a `separator`, it is a list on one line."""

    tag: ClassVar[str] = "control"

    kind: str  # text, wide, prose, figure, date, span, days, formula, link, flag, menu, file, color
    options: Mapping[str, str] = field(default_factory=dict)  # the words for its values
    menu: str = ""  # the tariff's own entries that it offers
    usual: str = ""  # what holds if the key is not set
    separator: str = ""
    suggestions: tuple[str, ...] = ()


@dataclass(frozen=True)
class LabelledKey:
    """One key of a record."""

    label: str
    help: str
    shape: "FormShape"


@dataclass(frozen=True)
class Record:
    """A mapping with known keys. A text in its place stands for the key `short_form`."""

    tag: ClassVar[str] = "record"

    keys: Mapping[str, LabelledKey]
    folds: Mapping[str, list[str]]
    short_form: str | None = None


@dataclass(frozen=True)
class Entries:
    """A mapping whose keys the user chooses; without `key`, a list."""

    tag: ClassVar[str] = "entries"

    item: "FormShape"
    noun: str
    key: LabelledKey | None = None
    makes_ids: bool = False  # A key that is left empty is made from the entry's name.


@dataclass(frozen=True)
class Variants:
    """A value that is mostly `plain`, but may also be given by network, by date or the like."""

    tag: ClassVar[str] = "variants"

    plain: "FormShape"
    others: Mapping[str, Entries]  # by their German names

    def name_for(self, node: Node | None, networks: Collection[str]) -> str:
        """The variant in which `node` is written; "" for the plain one."""
        keys = list(node) if isinstance(node, Map) else []
        if BY_NETWORK in self.others and any(key in networks for key in keys):
            return BY_NETWORK
        if BY_DATE in self.others and any(key[:1].isdigit() for key in keys):
            return BY_DATE
        if node is None or fits(self.plain, node):
            return ""
        own = (name for name, shape in self.others.items() if fits(shape, node))
        return next((name for name in own if name not in (BY_NETWORK, BY_DATE)), "")


FormShape = Control | Record | Entries | Variants


def fits(shape: FormShape, node: Node) -> bool:
    """Whether the shape has fields for this kind of node."""
    match shape:
        case Control():
            items = node if isinstance(node, List) and shape.separator else [node]
            return all(isinstance(item, Text) for item in items)
        case Record():
            return isinstance(node, Map) or (isinstance(node, Text) and bool(shape.short_form))
        case Entries(key=None):
            return isinstance(node, List) or fits(shape.item, node)  # One item may stand alone.
        case Entries():
            return isinstance(node, Map)
        case Variants():
            return isinstance(node, Map) or any(
                fits(own, node) for own in (shape.plain, *shape.others.values())
            )


def entries_in(shape: Record | Entries, node: Node | None) -> dict[str, Node]:
    """What a node that fits holds, by key or by position, whichever short form it is written in."""
    if node is None:
        return {}
    if isinstance(shape, Entries) and not shape.key:
        return {str(n): item for n, item in enumerate(node if isinstance(node, List) else [node])}
    if isinstance(node, Map):
        return node
    return {shape.short_form: node} if isinstance(shape, Record) and shape.short_form else {}
