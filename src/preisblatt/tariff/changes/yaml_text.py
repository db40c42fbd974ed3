"""Data as YAML text that the tariff's reader takes for just that data.

PyYAML's own writer would leave a text in Word's quotation marks bare.
"""

import json
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import Broken
from preisblatt.tariff.changes.edits import Keys, Value
from preisblatt.tariff.values.stated_price import StatedPrice

_PLAIN_IN_BRACKETS = re.compile(r"-?[\w€][\w €²³./()*+-]*(?<! )")
_PLAIN = re.compile(r"…|-?[\w€(][\w €²³./()*+,;\[\]·×−-]*(?<! )")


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


def block_lines(entries: Mapping[str, Value]) -> Iterator[str]:
    """A line for each entry, and indented lines for those below it."""
    for key, value in entries.items():
        below = lines_below(value)
        yield f"{on_one_line(key)}:" + ("" if below else f" {on_one_line(value)}")
        yield from (f"  {inner}" for inner in below)


def lines_below(value: Value) -> list[str]:
    """Those of a mapping or a table. Any other value has none, and stands beside its key."""
    if isinstance(value, Mapping):
        return list(block_lines(value))
    if isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        return [f"- {on_one_line(item)}" for item in value]
    return []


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
