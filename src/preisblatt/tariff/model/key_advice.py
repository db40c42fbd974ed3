"""Advice for what is written under the wrong key, or in a form that the key does not take."""

import re

from preisblatt.i18n import Message, _
from preisblatt.reading.dates import find_date, find_year
from preisblatt.reading.yaml_tree import List, Map, Node, Text
from preisblatt.tariff.fields.context import ReadingContext

_BY_DATE = {"values", "means", "stated", "base"}


def on_wrong_form(
    key: str, node: Node, context: ReadingContext, takes_no_dates: bool
) -> Message | None:
    """What to write instead, where it is plain what `key` and its value were meant to say."""
    networks, prices = context.networks, context.price_ids
    if (
        key == "round"
        and isinstance(node, Text)
        and (two := re.fullmatch(r"(\d+) ?[,;] ?(\d+)", node))
    ):
        return _("round-in-stages", a=two[1], b=two[2])
    if key == "base" and (isinstance(node, List) or _is_by(node, prices, networks)):
        return _("base-takes-one-figure") + on_two_bases()
    if not isinstance(node, Map) or not node or any(name in networks for name in node):
        return None
    years = [name for name in node if find_year(name)]
    if not years and not any(map(find_date, node)):
        return None
    if key == "value":
        return _("value-takes-one-constant")
    if takes_no_dates:
        return _("key-takes-no-dates", key=key)
    if key in _BY_DATE and years:
        return _("year-needs-full-day", key=key, year=years[0])
    return None


def _is_by(node: Node, prices: list[str], networks: tuple[str, ...]) -> bool:
    return isinstance(node, Map) and any(key in prices and key not in networks for key in node)


def on_two_bases() -> Message:
    return _("base-for-each-price")


def on_repeated_key(key: str, first: Node, second: Node) -> Message | None:
    """What may have been meant by a key that stands twice, if anything suggests itself."""
    if all(
        isinstance(node, Map) and "base" in node and "formula" not in node
        for node in (first, second)
    ):
        return on_two_bases()
    if key == "base":
        return _("date-under-one-base") + on_two_bases()
    if key == "value":
        return _("changing-figures-under-values")
    if key == "formula":
        return _("new-formula-as-amendment")
    return None
