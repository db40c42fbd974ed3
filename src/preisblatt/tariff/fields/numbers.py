"""Readers of numbers."""

import re
from decimal import Decimal

from preisblatt.i18n import _
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.thousands import parse_quantity
from preisblatt.reading.yaml_tree import Map, Node
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.readers import Reader
from preisblatt.tariff.fields.texts import value_for_network


def read_number(node: Node, context: ReadingContext) -> Decimal:
    if isinstance(node, Map) and not any(key in context.networks for key in node):
        networks = ", ".join(context.networks)
        raise wrong_shape(node, _("expected-number-or-networks", ids=networks or "–"))
    value = value_for_network(node, context)
    return parse_number(value, value.place)


def read_positive(node: Node, context: ReadingContext) -> Decimal:
    if (value := read_number(node, context)) <= 0:
        raise wrong_shape(node, _("expected-positive-number"))
    return value


def read_quantity(node: Node, context: ReadingContext) -> Decimal:
    value = value_for_network(node, context)
    return parse_quantity(value, value.place)


def whole_number(least: int, most: int) -> Reader[int]:
    def read(node: Node, context: ReadingContext) -> int:
        value = value_for_network(node, context)
        digits = value.replace("−", "-").replace("–", "-")
        if not re.fullmatch("-?[0-9]{1,9}", digits) or not least <= int(digits) <= most:
            raise wrong_shape(value, _("expected-whole-number", a=least, b=most))
        return int(digits)

    return read
