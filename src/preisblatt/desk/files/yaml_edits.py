"""Setting and removing single entries in YAML text, which otherwise stays as it is.

Libraries that keep comments still write the whole file anew. So the place is found in PyYAML's
nodes, only that is changed, and the result is read again to see that it says what was meant.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from preisblatt.desk.files.draft import Draft
from preisblatt.desk.files.text_file import TextFile
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.reading.text import with_plain_spaces
from preisblatt.reading.yaml_bullets import with_plain_bullets

Keys = tuple[str | int, ...]  # the way to an entry: keys, and positions in lists
Value = str | list[str] | dict[str, str]

_PLAIN = re.compile(r"-?[\w€][\w €²³./()*+-]*(?<! )")
_PLAIN_OUTSIDE_BRACKETS = re.compile(r"-?[\w€(][\w €²³./()*+,;\[\]·×−-]*(?<! )")


class _UnusualYaml(Exception):
    """The place is written in a way that cannot be changed safely."""


def scalar(text: str, in_brackets: bool = False) -> str:
    """The text as YAML, in quotation marks where it needs them."""
    plain = _PLAIN if in_brackets else _PLAIN_OUTSIDE_BRACKETS
    return text if plain.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def keys_to(draft: Draft, key: str, place: Place) -> Keys:
    """The way to the key that stood at `place` before the draft's changes."""
    path = Path(place.file)
    try:
        root = _composed(TextFile(path, draft.before(path) or b"").text)
        [found] = {
            keys for keys, line in _entries(root, ()) if (keys[-1], line) == (key, place.line)
        }
    except (ValueError, yaml.YAMLError):
        raise _needs_the_editor(place) from None
    return found


def put(draft: Draft, place: Place, keys: Keys, value: Value | None) -> None:
    """Set an entry in the file of `place`, with the mappings above it; None removes it."""
    path = Path(place.file)
    text = draft.text(path)
    try:
        changed = _changed(text, _composed(text), keys, value)
        meant = _plain(text)
        _put_in_data(meant, keys, value)
        if _plain(changed) != meant:
            raise _UnusualYaml
    except (_UnusualYaml, yaml.YAMLError, LookupError, TypeError):
        raise _needs_the_editor(place) from None
    draft.put_text(path, changed)


def _needs_the_editor(place: Place) -> PreisblattError:
    message = (
        "Diese Stelle ist so geschrieben, dass sie sich nicht sicher ergänzen lässt. Tragen Sie "
        "die Angabe im Editor ein."
    )
    return fault("bad-value", place, message)


def _parseable(text: str) -> str:
    """Each character stays at its position."""
    return with_plain_bullets(with_plain_spaces(text))


def _composed(text: str) -> Any:
    return yaml.compose(_parseable(text), yaml.BaseLoader)


def _plain(text: str) -> Any:
    return yaml.load(_parseable(text), yaml.BaseLoader)


def _put_in_data(data: Any, keys: Keys, value: Value | None) -> None:
    key, *below = keys
    if not below and value is None:
        del data[key]
    elif not below:
        data[key] = value
    else:
        if isinstance(data, dict):
            data[key] = data.get(key) or {}
        _put_in_data(data[key], tuple(below), value)
        data[key] = data[key] or ""  # A mapping without entries is written as an empty key.


def _entries(node: Any, above: Keys) -> Iterator[tuple[Keys, int]]:
    """The way to each key, and its line. What an alias repeats counts where its anchor is."""
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            yield (*above, key.value), key.start_mark.line + 1
            if not _is_an_alias(key, value):
                yield from _entries(value, (*above, key.value))
    elif isinstance(node, yaml.SequenceNode):
        for position, item in enumerate(node.value):
            if item.start_mark.index >= node.start_mark.index:
                yield from _entries(item, (*above, position))


def _is_an_alias(key: Any, value: Any) -> bool:
    return bool(value.start_mark.index < key.end_mark.index)


def _changed(text: str, node: Any, keys: Keys, value: Value | None) -> str:
    first, below = keys[0], keys[1:]
    if isinstance(node, yaml.SequenceNode) and isinstance(first, int):
        return _changed(text, node.value[first], below, value)
    if not isinstance(node, yaml.MappingNode):
        raise _UnusualYaml
    entries = [(key, own) for key, own in node.value if key.value == first]
    if not entries:
        return _with_entry(text, node, keys, value)
    key, own = entries[0]
    if _is_an_alias(key, own):
        raise _UnusualYaml
    if below and not isinstance(own, yaml.ScalarNode):
        if value is None and len(below) == 1 and len(own.value) == 1 and own.flow_style:
            return text[: own.start_mark.index].rstrip(" ") + text[own.end_mark.index :]
        return _changed(text, own, below, value)
    if value is None:
        return _without_entry(text, node, key, own)
    return _with_value(text, key, own, below, value, in_brackets=bool(node.flow_style))


def _with_value(text: str, key: Any, own: Any, below: Keys, value: Value, in_brackets: bool) -> str:
    """The text with another value for `key`. One that gets entries `below` it must be empty."""
    if below and own.value:
        raise _UnusualYaml
    if below and not in_brackets:
        end, indent = _line_end(text, key.end_mark.index), key.start_mark.column + 2
        return text[:end] + _block(below, value, indent) + text[end:]
    written = _flow(below, value) if below else _value(value, in_brackets)
    if isinstance(own, yaml.CollectionNode) and not own.flow_style:
        start = text.index(":", key.end_mark.index) + 1
        return f"{text[:start]} {written}{text[_end_of(text, own) :]}"
    gap = " " if own.start_mark.index == own.end_mark.index else ""
    return text[: own.start_mark.index] + gap + written + text[own.end_mark.index :]


def _with_entry(text: str, mapping: Any, keys: Keys, value: Value | None) -> str:
    assert value is not None
    if not mapping.flow_style:
        end = _line_end(text, _end_of(text, mapping))
        indent = mapping.value[0][0].start_mark.column
        return text[:end] + _block(keys, value, indent) + text[end:]
    before = text[: mapping.end_mark.index - 1].rstrip()
    joint = "" if before.endswith("{") else " " if before.endswith(",") else ", "
    return before + joint + _flow(keys, value)[1:-1] + text[len(before) :]


def _without_entry(text: str, mapping: Any, key: Any, value: Any) -> str:
    start, end = key.start_mark.index, _end_of(text, value)
    if not mapping.flow_style:
        return text[: text.rfind("\n", 0, start)] + text[_line_end(text, end) :]
    if comma := re.match(r"\s*,\s*", text[end:]):
        return text[:start] + text[end + comma.end() :]
    return text[:start].rstrip().removesuffix(",") + text[end:]


def _end_of(text: str, node: Any) -> int:
    """Where a node's last character ends. PyYAML counts the comments and empty lines after it."""
    if isinstance(node, yaml.ScalarNode) or node.flow_style:
        return len(text[: node.end_mark.index].rstrip())
    if isinstance(node, yaml.SequenceNode):
        return _end_of(text, node.value[-1])
    key, value = node.value[-1]
    return max(int(key.end_mark.index), _end_of(text, value))


def _line_end(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end


def _block(keys: Keys, value: Value, indent: int) -> str:
    line = f"\n{' ' * indent}{scalar(str(keys[0]))}:"
    if keys[1:]:
        return line + _block(keys[1:], value, indent + 2)
    return f"{line} {_value(value, in_brackets=False)}"


def _flow(keys: Keys, value: Value) -> str:
    inner = _flow(keys[1:], value) if keys[1:] else _value(value, in_brackets=True)
    return f"{{{scalar(str(keys[0]), True)}: {inner}}}"


def _value(value: Value, in_brackets: bool) -> str:
    if isinstance(value, list):
        return f"[{', '.join(scalar(each, True) for each in value)}]"
    if isinstance(value, dict):
        return "{" + ", ".join(_flow((key,), each)[1:-1] for key, each in value.items()) + "}"
    return scalar(value, in_brackets)
