"""Writing a change into YAML text, which otherwise stays as it is.

Libraries that keep comments still write the whole file anew. So the place is found in PyYAML's
nodes, only that is changed, and the result is read again to see that it says what was meant.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import yaml

from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.reading.text import with_plain_spaces
from preisblatt.reading.yaml_bullets import with_plain_bullets
from preisblatt.reading.yaml_tree import Map
from preisblatt.remedies import Remedy
from preisblatt.tariff.changes.edits import Edit, Keys, Value, as_node, lay_over
from preisblatt.tariff.changes.yaml_text import block_lines, lines_below, nested, on_one_line


class _UnusualYaml(Exception):
    """The place is written in a way that cannot be changed safely."""


def with_edit(text: str, edit: Edit) -> str:
    """The text of the edit's file, with the edit made. Mappings above a new entry are added."""
    for written in (str, _without_aliases):
        with suppress(_UnusualYaml, yaml.YAMLError, LookupError, ValueError):
            source = written(text)
            root = yaml.compose(_parseable(source), yaml.BaseLoader)
            changed = _changed(source, root, edit.keys, edit)
            before = as_node(_data(text), edit.place)
            if isinstance(before, Map) and _same(_data(changed), lay_over(before, [edit])):
                return changed
    raise fault("bad-value", edit.place, _("yaml-not-editable") + Remedy.EDIT_FILE())


def _without_aliases(text: str) -> str:
    """Each alias spelled out, so that one of the places that share a value can change alone."""
    anchored: dict[str, Any] = {}
    loader = yaml.BaseLoader(_parseable(text))
    loader.anchors = anchored  # PyYAML fills it while it composes.
    loader.get_single_node()
    aliases = [own for own in yaml.scan(_parseable(text)) if isinstance(own, yaml.AliasToken)]
    for alias in reversed(aliases):
        value = on_one_line(loader.construct_object(anchored[alias.value], deep=True), True)
        text = text[: alias.start_mark.index] + value + text[alias.end_mark.index :]
    anchors = [own for own in yaml.scan(_parseable(text)) if isinstance(own, yaml.AnchorToken)]
    for anchor in reversed(anchors):
        text = text[: anchor.start_mark.index].removesuffix(" ") + text[anchor.end_mark.index :]
    return text


def _parseable(text: str) -> str:
    """Each character stays at its position."""
    return with_plain_bullets(with_plain_spaces(text))


def _data(text: str) -> Any:
    return yaml.load(_parseable(text), yaml.BaseLoader)


def _same(read: Any, meant: Any) -> bool:
    """A mapping that has lost its last entry is written as an empty key."""
    if isinstance(read, dict) and isinstance(meant, dict):
        return list(read) == list(meant) and all(_same(read[key], meant[key]) for key in read)
    if isinstance(read, list) and isinstance(meant, list):
        return len(read) == len(meant) and all(map(_same, read, meant))
    return bool(read == meant or (read, meant) == ("", {}))


def _changed(text: str, node: Any, keys: Keys, edit: Edit) -> str:
    first, below = keys[0], keys[1:]
    if isinstance(node, yaml.SequenceNode) and isinstance(first, int):
        item = node.value[first]
        if below:
            return _changed(text, item, below, edit)
        return _replaced(text, item.start_mark.index, item, _value_of(edit), bool(node.flow_style))
    if not isinstance(node, yaml.MappingNode):
        raise _UnusualYaml
    entries = {key.value: (key, own) for key, own in node.value}
    if first not in entries:
        following = entries[edit.before][0] if edit.before and not below else None
        return _with_entry(text, node, {str(first): nested(below, _value_of(edit))}, following)
    key, own = entries[first]
    if own.start_mark.index < key.end_mark.index:  # It is an alias of what stands further up.
        raise _UnusualYaml
    if below and not isinstance(own, yaml.ScalarNode):
        if edit.value is None and len(below) == 1 and len(own.value) == 1 and own.flow_style:
            return text[: own.start_mark.index].rstrip(" ") + text[own.end_mark.index :]
        return _changed(text, own, below, edit)
    if edit.value is None:
        return _without_entry(text, node, key, own)
    if below and own.value:
        raise _UnusualYaml
    return _with_value(text, key, own, nested(below, edit.value), bool(node.flow_style))


def _value_of(edit: Edit) -> Value:
    if edit.value is None:
        raise _UnusualYaml
    return edit.value


def _with_value(text: str, key: Any, own: Any, value: Value, in_brackets: bool) -> str:
    """The text with another value for `key`."""
    is_a_block = not in_brackets and not getattr(own, "flow_style", False)
    if is_a_block and (lines := lines_below(value)):
        return _with_block(text, key, own, lines)
    if own.start_mark.line == key.end_mark.line and own.value != "":
        return _replaced(text, own.start_mark.index, own, value, in_brackets)
    start = text.index(":", key.end_mark.index) + 1
    return _replaced(text, start, own, value, in_brackets, gap=" ")


def _with_block(text: str, key: Any, own: Any, lines: list[str]) -> str:
    """The text with `lines` below `key`, in place of its value. Comments stay above them."""
    start, indent = text.index(":", key.end_mark.index) + 1, " " * (key.start_mark.column + 2)
    end = max(start, _end_of(text, own))
    line_end = _line_end(text, end)
    below = "".join(f"\n{indent}{line}" for line in (*_comments(text, start, own), *lines))
    return text[:start] + text[end:line_end] + below + text[line_end:]


def _replaced(
    text: str, start: int, old: Any, value: Value, in_brackets: bool, gap: str = ""
) -> str:
    """The text with `value` from `start` to the end of the node `old`, whose comments follow it."""
    end = max(start, _end_of(text, old))
    line_end = _line_end(text, end)
    indent = " " * (old.start_mark.column)
    comments = "".join(f"\n{indent}{comment}" for comment in _comments(text, start, old))
    written = gap + on_one_line(value, in_brackets)
    return text[:start] + written + text[end:line_end] + comments + text[line_end:]


def _comments(text: str, start: int, node: Any) -> Iterator[str]:
    """The comments from `start` to the node's last value."""
    for scalar in _scalars(node):
        yield from re.findall("#.*", text[start : scalar.start_mark.index])
        start = max(start, scalar.end_mark.index)


def _scalars(node: Any) -> Iterator[Any]:
    if isinstance(node, yaml.ScalarNode):
        yield node
        return
    for child in node.value:
        for part in child if isinstance(node, yaml.MappingNode) else [child]:
            yield from _scalars(part)


def _with_entry(text: str, mapping: Any, entry: dict[str, Value], following: Any) -> str:
    """The text with a new entry before the key `following`, or else at the mapping's end."""
    if mapping.flow_style:
        written = on_one_line(entry)[1:-1]
        if following:
            start = following.start_mark.index
            return f"{text[:start]}{written}, {text[start:]}"
        before = text[: mapping.end_mark.index - 1].rstrip()
        joint = "" if before.endswith("{") else " " if before.endswith(",") else ", "
        return before + joint + written + text[len(before) :]
    keys = [key for key, _value in mapping.value]
    position, indent = keys.index(following) if following else len(keys), keys[0].start_mark.column
    if not position:
        start = keys[0].start_mark.index
        return f"{text[:start]}{_block(entry, indent).lstrip()}\n{' ' * indent}{text[start:]}"
    end = _line_end(text, _end_of_entry(text, *mapping.value[position - 1]))
    block = _block(entry, indent)
    gap = "\n" if not indent and block.count("\n") > 1 else ""  # before a new part of the file
    return text[:end] + gap + block + text[end:]


def _without_entry(text: str, mapping: Any, key: Any, value: Any) -> str:
    start, end = key.start_mark.index, _end_of_entry(text, key, value)
    if mapping.flow_style:
        if comma := re.match(r"\s*,\s*", text[end:]):
            return text[:start] + text[end + comma.end() :]
        return text[:start].rstrip().removesuffix(",") + text[end:]
    line_start, line_end = text.rfind("\n", 0, start) + 1, _line_end(text, end)
    if text[line_start:start].strip():  # The dash of a list item stays.
        return text[:start].rstrip() + text[line_end:]
    before, after = text[:line_start], text[line_end + 1 :]
    # Of the empty lines around it, one is enough.
    return (before[:-1] if before.endswith("\n\n") and after[:1] in ("", "\n") else before) + after


def _end_of(text: str, node: Any) -> int:
    """Where a node's last character ends. PyYAML counts the comments and empty lines after it."""
    if isinstance(node, yaml.ScalarNode) or node.flow_style:
        return len(text[: node.end_mark.index].rstrip())
    if isinstance(node, yaml.SequenceNode):
        return _end_of(text, node.value[-1])
    return _end_of_entry(text, *node.value[-1])


def _end_of_entry(text: str, key: Any, value: Any) -> int:
    return max(int(key.end_mark.index), _end_of(text, value))


def _line_end(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end


def _block(entries: dict[str, Any], indent: int) -> str:
    return "".join(f"\n{' ' * indent}{line}" for line in block_lines(entries))
