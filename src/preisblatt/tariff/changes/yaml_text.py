"""Data as YAML text that the tariff's reader takes for just that data.

PyYAML's own writer would leave a text in Word's quotation marks bare, and writes no comments.
"""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal

from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import Broken
from preisblatt.tariff.changes.edits import Keys, Value
from preisblatt.tariff.values.stated_price import StatedPrice

_PLAIN_IN_BRACKETS = re.compile(r"-?[\w€][\w €²³./()*+-]*(?<! )")
_PLAIN = re.compile(r"…|-?[\w€(][\w €²³./()*+,;\[\]·×−-]*(?<! )")
_COMMENT_COLUMN = 39


def on_one_line(value: Value, in_brackets: bool = False) -> str:
    """Lists and mappings in brackets, and a text in quotation marks where it needs them."""
    assert not isinstance(value, Broken), "a tariff with errors is not written"
    if isinstance(value, str):
        plain = _PLAIN_IN_BRACKETS if in_brackets else _PLAIN
        return value if plain.fullmatch(value) else json.dumps(value, ensure_ascii=False)
    if isinstance(value, Mapping):
        entries = (f"{on_one_line(key, True)}: {on_one_line(value[key], True)}" for key in value)
        return "{" + ", ".join(entries) + "}"
    return "[" + ", ".join(on_one_line(item, True) for item in value) + "]"


def block_lines(
    entries: Mapping[str, Value], comment_on: Callable[[Keys], str] | None = None, above: Keys = ()
) -> Iterator[str]:
    """A line for each entry, and indented lines for those below it."""
    for key, value in entries.items():
        below: list[str] = []
        if isinstance(value, Mapping):
            below = list(block_lines(value, comment_on, (*above, key)))
        elif isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
            below = [f"- {on_one_line(item)}" for item in value]
        indent, line = "  " * len(above), f"{on_one_line(key)}:"
        line += "" if below else f" {on_one_line(value)}"
        if comment := comment_on and comment_on((*above, key)):
            line = f"{line:<{_COMMENT_COLUMN - 2 - len(indent)}}  # {comment}"
        yield line
        yield from (f"  {inner}" for inner in below)


def nested(keys: Keys, value: Value) -> Value:
    """The value inside a mapping for each of the keys."""
    return {str(keys[0]): nested(keys[1:], value)} if keys else value


def as_written(value: object) -> Value:
    """A figure, a stated price, a year or a run of months as the tariff file has it."""
    if not isinstance(value, StatedPrice):
        return written(value) if isinstance(value, Decimal) else str(value)
    parts = {
        "net": value.net,
        "gross": value.gross,
        "reason": value.reason,
        "chain_from": value.chain_from,
    }
    keys = {key: as_written(part) for key, part in parts.items() if part is not None}
    if value.provisional:
        keys["provisional"] = "true"
    return keys["net"] if list(keys) == ["net"] else keys
