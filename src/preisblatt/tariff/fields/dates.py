"""Readers of days, years and runs of months."""

import re
from datetime import date

from preisblatt.findings import PreisblattError
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.dates import Span, find_year, parse_date, parse_span, valid_date
from preisblatt.reading.yaml_tree import Node, Text
from preisblatt.tariff.fields.containers import one_or_many
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.texts import single_value, value_for_network
from preisblatt.tariff.values.dated import DayOfYear

_CALENDARS = {"monthly": range(1, 13), "quarterly": range(1, 13, 3)}


def read_year(node: Node, context: ReadingContext) -> int:
    value = value_for_network(node, context)
    if found := find_year(re.sub(" ?= ?100$", "", value)):
        return found
    raise wrong_shape(value, _("expected-year"))


def read_day(node: Node, _context: ReadingContext) -> date:
    return parse_date(single_value(node), node.place)


def read_span(node: Node, context: ReadingContext) -> Span:
    value = value_for_network(node, context)
    return parse_span(value, value.place)


def read_days_of_year(node: Node, context: ReadingContext) -> tuple[DayOfYear, ...]:
    if isinstance(node, Text) and (months := _CALENDARS.get(node.casefold())):
        return tuple((month, 1) for month in months)
    return tuple(sorted(set(one_or_many(read_day_of_year)(node, context))))


def read_due_days(node: Node, context: ReadingContext) -> int | date | tuple[DayOfYear, ...]:
    """A day of every month, one date, or days of every year."""
    if isinstance(node, Text) and re.fullmatch(r"(0?[1-9]|[12]\d|3[01])\.?", node):
        return int(node.rstrip("."))
    if isinstance(node, Text) and re.search(r"\d{4}", node):
        return read_day(node, context)
    try:
        return read_days_of_year(node, context)
    except PreisblattError:
        expected = _("expected-due-day")
        raise wrong_shape(node, expected) from None


def read_day_of_year(node: Node, _context: ReadingContext) -> DayOfYear:
    found = re.fullmatch(r"(\d\d?)\. ?(\d\d?)\.?", single_value(node))
    # The first year is no leap year, so 29 February is refused.
    if found and (valid := valid_date(limits.FIRST_YEAR, int(found[2]), int(found[1]))):
        return valid.month, valid.day
    raise wrong_shape(node, _("expected-days-of-year"))
