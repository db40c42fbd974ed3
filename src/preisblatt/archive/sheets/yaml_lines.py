"""Parts of a tariff written out as YAML again, for advice that can be pasted."""

import json
import re
from datetime import date
from decimal import Decimal

from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import List, Map, Node
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import Dated, DatedValue
from preisblatt.tariff.values.stated_price import StatedPrice

Figures = dict[date, str]  # as written, by their first day; date.min for an undated one


def one_line(node: Node) -> str:
    """A YAML value in its short form."""
    if isinstance(node, Map):
        return "{" + ", ".join(f"{key}: {one_line(value)}" for key, value in node.items()) + "}"
    if isinstance(node, List):
        return "[" + ", ".join(map(one_line, node)) + "]"
    text = " ".join(str(node).split())
    return text if re.fullmatch(r"[\w./€ -]+", text) else json.dumps(text, ensure_ascii=False)


def dated_figures(dated: Dated[Decimal]) -> Figures:
    return {entry.day: written(entry.value) for entry in dated}


def own_values(symbol: Symbol) -> Figures:
    return (
        dated_figures(symbol.values) if symbol.value is None else {date.min: written(symbol.value)}
    )


def stated_figures(dated: Dated[StatedPrice]) -> Figures:
    return {entry.day: _stated_price(entry) for entry in dated}


def _stated_price(entry: DatedValue[StatedPrice]) -> str:
    price = entry.value
    parts = {"net": price.net, "gross": price.gross}
    texts = {key: written(figure) for key, figure in parts.items() if figure is not None}
    if price.reason:
        texts["reason"] = price.reason
    if list(texts) == ["net"]:
        return texts["net"]
    return (
        "{"
        + ", ".join(f"{key}: {json.dumps(text, ensure_ascii=False)}" for key, text in texts.items())
        + "}"
    )
