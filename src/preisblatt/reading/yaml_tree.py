"""YAML as a tree of text that knows its lines.

PyYAML's own types would read 01067 as 567 and 1.370 as 1.37, and let the last of two equal
keys win. So only its parser is used, and each field converts its text itself.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import yaml

from preisblatt.findings import Findings, Place, PreisblattError, error, fault
from preisblatt.i18n import Message, _
from preisblatt.reading import limits
from preisblatt.reading.text import CONTROL_CHARACTER, tidy
from preisblatt.reading.yaml_bullets import with_plain_bullets
from preisblatt.reading.yaml_errors import control_character_error, syntax_error

_WORD_QUOTED = re.compile("[„“‚‘]([^„“”‚‘]*)[“”‘’]")


class Text(str):
    """A scalar. `comment` is what follows it unquoted from a `#` on."""

    place: Place
    comment: str = ""
    source: str = ""

    @classmethod
    def at(cls, value: str, place: Place) -> "Text":
        text = cls(value)
        text.place = place
        return text

    def place_of(self, part: str) -> Place:
        """The line that holds `part`, in a text of several lines."""
        if not self.place.line:
            return Place(self.place.file, self.place.line)
        position = max(self.source.find(part), 0)
        lines_before = self.source.count("\n", 0, position)
        return Place(self.place.file, self.place.line + lines_before)

    def line_at(self, index: int) -> int | None:
        """The file's line for one of its own, counted from 0. After `|` it starts a line later."""
        return self.place.line and self.place.line + index + self.source.startswith("|")


class Map(dict[str, "Node"]):
    """A mapping that knows its own line and that of each key."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.key_places: dict[str, Place] = {}

    def put(self, key: str, place: Place, value: "Node") -> None:
        self[key] = value
        self.key_places[key] = place

    def duplicate(self) -> "Map":
        """A copy whose keys can be changed. The values are shared."""
        copy = Map(self.place)
        copy.update(self)
        copy.key_places.update(self.key_places)
        return copy


class List(list["Node"]):
    """A sequence that knows its line."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place


@dataclass(frozen=True)
class Broken:
    """A placeholder for a value whose fault has been reported already."""

    place: Place


Node = Text | Map | List | Broken


# For a key that stands twice, with both its values: a sentence on what may have been meant.
Advice = Callable[[str, Node, Node], Message | None]


def parse_yaml(source: str, file: str, findings: Findings, advice: Advice) -> Node:
    """The tree of a YAML document.

    Raises where the text is no YAML; adds lesser faults to `findings`.
    """
    lesser = Findings()  # In what is no YAML at all, they would mislead.
    try:
        root = _Builder(with_plain_bullets(source), file, lesser, advice).document()
    except yaml.MarkedYAMLError as problem:
        raise syntax_error(problem, source, file) from None
    except yaml.reader.ReaderError as problem:
        line = source.count("\n", 0, problem.position) + 1
        raise control_character_error(Place(file, line)) from None
    except (ValueError, OverflowError):  # An escape such as "\UFFFFFFFF" names no character.
        raise control_character_error(Place(file)) from None
    findings.add(*lesser)
    return root


def texts_in(node: Node, skip: frozenset[str] = frozenset()) -> Iterator[Text]:
    """Every scalar below `node`, but for those under the keys in `skip`."""
    if isinstance(node, Text):
        yield node
    elif isinstance(node, List):
        for item in node:
            yield from texts_in(item, skip)
    elif isinstance(node, Map):
        for key, value in node.items():
            if key not in skip:
                yield from texts_in(value, skip)


def is_empty(node: Node) -> bool:
    """Whether nothing follows a key. What starts with `#` at once may have been meant as text."""
    return isinstance(node, Text) and not node and not re.match(r"#\S", node.comment)


def has_key(node: Node, key: str) -> bool:
    """Whether `node` or a mapping at any depth below it has this key."""
    if isinstance(node, Map) and key in node:
        return True
    return any(has_key(child, key) for child in _children(node))


def _children(node: Node) -> Iterable[Node]:
    if isinstance(node, Map):
        return node.values()
    if isinstance(node, List):
        return node
    return ()


def duplicate_key(
    key: str, place: Place, earlier: Place, advice: Message | None = None
) -> PreisblattError:
    """The error for a key that is set twice."""
    return fault("duplicate-key", place, _("key-set-twice", key=key, earlier=earlier) + advice)


class _AnchoredNode(NamedTuple):
    """A node that an alias may repeat, and the number of values in it."""

    node: Node
    size: int


class _Builder:
    """Builds the tree from PyYAML's events, within the limits on size and depth."""

    def __init__(self, source: str, file: str, findings: Findings, advice: Advice) -> None:
        self.advice = advice
        self.source = source
        self.file = file
        self.findings = findings
        self.events: Iterator[yaml.Event] = yaml.parse(source, yaml.SafeLoader)
        self.anchors: dict[str | None, _AnchoredNode] = {}
        self.size = 0
        self.split_numbers = 0

    def document(self) -> Node:
        root: Node | None = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if root is not None:
                    raise fault("yaml-syntax", self.place(event), _("second-document"))
                root = self.node(event, 0, in_brackets=False)
        if root is None:
            return Map(Place(self.file, 1))
        return root

    def place(self, event: yaml.Event) -> Place:
        if not event.start_mark:
            return Place(self.file)
        return Place(self.file, event.start_mark.line + 1)

    def node(self, event: yaml.Event, depth: int, in_brackets: bool) -> Node:
        size_before = self.size
        self.grow(1, depth, event)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if getattr(event, "tag", None):
            raise fault("yaml-syntax", self.place(event), _("value-starts-with-tag"))
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, in_brackets)
            self.grow(len(node) // limits.YAML_NODE_LENGTH, depth, event)
        else:
            assert isinstance(event, yaml.CollectionStartEvent)
            node = self.collection(event, depth + 1)
        self.anchors[event.anchor] = _AnchoredNode(node, self.size - size_before)
        return node

    def grow(self, size: int, depth: int, event: yaml.Event) -> None:
        """Count `size` more values, and refuse a file that is too large or too deep."""
        self.size += size
        if self.size > limits.YAML_NODES or depth > limits.YAML_DEPTH:
            message = _("yaml-too-large", nodes=limits.YAML_NODES, depth=limits.YAML_DEPTH)
            raise fault("too-large", self.place(event), message)

    def alias(self, event: yaml.AliasEvent, depth: int) -> Node:
        if event.anchor not in self.anchors:
            raise fault("yaml-syntax", self.place(event), _("value-starts-with-star"))
        node, size = self.anchors[event.anchor]
        self.grow(size, depth + _depth(node), event)
        return node

    def scalar(self, event: yaml.ScalarEvent, in_brackets: bool) -> Text:
        assert event.start_mark
        assert event.end_mark
        if CONTROL_CHARACTER.search(event.value):
            raise control_character_error(self.place(event))
        value = tidy(event.value).strip()
        if event.style is None and (quoted := _WORD_QUOTED.fullmatch(value)):
            value = quoted[1]  # Word has replaced the quotation marks that YAML knows.
        text = Text.at(value, self.place(event))
        end = event.end_mark.index
        text.source = self.source[event.start_mark.index : end]
        after = self.source[end : end + 200].partition("\n")[0]
        if event.style is None and after.lstrip().startswith("#"):
            text.comment = after.strip()
        if in_brackets and text.source[-1:].isdigit() and (rest := re.match(r",\d+", after)):
            self.report_split_number(text, rest[0])
        return text

    def report_split_number(self, text: Text, rest: str) -> None:
        self.split_numbers += 1
        message = _(
            "number-split-in-brackets", number=text + rest, point=text + rest.replace(",", ".")
        )
        self.findings.add(error("ambiguous-number", text.place, message))

    def collection(self, start: yaml.CollectionStartEvent, depth: int) -> Node:
        splits_before = self.split_numbers
        items = []
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            items.append(self.node(event, depth, bool(start.flow_style)))
        if start.flow_style and self.split_numbers > splits_before:
            return Broken(self.place(start))
        if isinstance(start, yaml.MappingStartEvent):
            return self.mapping(items, self.place(start))
        sequence = List(self.place(start))
        sequence.extend(items)
        return sequence

    def mapping(self, items: list[Node], place: Place) -> Map:
        mapping = Map(place)
        keys, values = items[::2], items[1::2]
        for key, value in zip(keys, values, strict=True):
            if not isinstance(key, Text):
                raise fault("yaml-syntax", key.place, _("text-starts-with-bracket"))
            if key in mapping:
                advice = self.advice(key, mapping[key], value)
                twice = duplicate_key(key, key.place, mapping.key_places[key], advice)
                self.findings.add(*twice.findings)
                continue
            if isinstance(value, Map | List) and value.place.line != key.place.line:
                value.place = key.place  # A block is known by the line of its name.
            mapping.put(str(key), key.place, value)
        return mapping


def _depth(node: Node) -> int:
    return 1 + max(map(_depth, _children(node)), default=0)
