"""How each kind of field turns its YAML text into a value."""

import re
from collections.abc import Callable, Iterable
from datetime import date
from decimal import Decimal
from typing import Any, TypeVar

from pydantic import BeforeValidator, PlainValidator

from preisblatt.findings import Findings, PreisblattError, error, fault, suggestion, warning
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.dates import Span, find_year, parse_date, parse_span, valid_date
from preisblatt.reading.numbers import parse_number, parse_quantity
from preisblatt.reading.text import SPREADSHEET_ERROR, folded
from preisblatt.reading.yaml_tree import List, Map, Node, Text, duplicate_key
from preisblatt.tariff.formula.parser import MOST_PLACES, is_name, parse_formula, plain_name
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.mapping import ReadingContext, context_of, unknown_key, wrong_shape
from preisblatt.tariff.values.dated import (
    Dated,
    DatedValue,
    DayOfYear,
    Rounding,
    RoundingStage,
    StatedPrice,
)
from preisblatt.tariff.values.units import UNITS, Unit, find_unit

T = TypeVar("T")
Reader = Callable[[Node, ReadingContext], T]

IDENTIFIER = re.compile(r"[^\W_](?:[\w .+-]{0,78}[\w+-])?")
_CALENDARS = {"monthly": range(1, 13), "quarterly": range(1, 13, 3)}


def reads(reader: Reader[Any]) -> PlainValidator:
    return PlainValidator(lambda node, info: reader(node, context_of(info)))


def prepares(reader: Reader[Any]) -> BeforeValidator:
    """For a field that holds parts: `reader` checks the container, pydantic reads the parts."""
    return BeforeValidator(lambda node, info: reader(node, context_of(info)))


# Containers


def for_network(node: Node, context: ReadingContext) -> Node:
    """Where `node` is a mapping by network, the entry of the network being read."""
    if not isinstance(node, Map) or not any(key in context.networks for key in node):
        return node
    if strangers := [key for key in node if key not in context.networks]:
        raise PreisblattError(
            *(unknown_key(key, node.key_places[key], context.networks) for key in strangers)
        )
    if context.network is None or context.network not in node:
        message = _("There is no value for the network '{id}'. Add one.", id=context.network)
        raise fault("missing-value", node.place, message)
    return node[context.network]


def mapping(node: Node, _context: ReadingContext) -> Map:
    if not isinstance(node, Map):
        raise wrong_shape(node, _("a mapping, with one indented 'name:' for each entry"))
    return node


def sequence(node: Node, _context: ReadingContext) -> List:
    if not isinstance(node, List) or not node:
        raise wrong_shape(node, _("a list, with a '-' before each entry"))
    return node


def named(node: Node, context: ReadingContext) -> dict[str, Node]:
    """Prices or symbols, under names that a formula can use."""
    source = mapping(node, context)
    entries: dict[str, Node] = {}
    for key, value in source.items():
        name, place = plain_name(key), source.key_places[key]
        if not is_name(name):
            message = _(
                "'{name}' cannot be used in a formula. Start with a letter, and use only "
                "letters, digits and '_'.",
                name=key,
            )
            context.report(error("bad-value", place, message))
        elif name in entries:
            context.report(*duplicate_key(name, place, entries[name].place).findings)
        else:
            entries[name] = value
    return entries


def listed(reader: Reader[T]) -> Reader[tuple[T, ...]]:
    """A list, or one item alone."""

    def read(node: Node, context: ReadingContext) -> tuple[T, ...]:
        node = for_network(node, context)
        items = sequence(node, context) if isinstance(node, List) else [node]
        return tuple(_each(items, lambda item: reader(item, context)))

    return read


def by_date(reader: Reader[T]) -> Reader[Dated[T]]:
    def read(node: Node, context: ReadingContext) -> Dated[T]:
        source = for_network(node, context)
        if not isinstance(source, Map) or not source:
            raise wrong_shape(source, _("values by date, such as 2025-01-01: 12,74"))
        entries: dict[date, DatedValue[T]] = {}

        def enter(key: str) -> None:
            place = source.key_places[key]
            when = parse_date(key, place)
            if when in entries:
                raise duplicate_key(key, place, entries[when].place)
            entries[when] = DatedValue(when, reader(source[key], context), place)

        _each(source, enter)
        return Dated(entries.values())

    return read


def maybe_dated(reader: Reader[T]) -> Reader[Dated[T]]:
    def read(node: Node, context: ReadingContext) -> Dated[T]:
        node = for_network(node, context)
        if isinstance(node, Map) and any(key[:1].isdigit() for key in node):
            return by_date(reader)(node, context)
        return Dated([DatedValue(date.min, reader(node, context), node.place)])

    return read


def _each(items: Iterable[Any], read: Callable[[Any], T]) -> list[T]:
    """Read every item, and raise the faults of all."""
    results, problems = [], []
    for item in items:
        try:
            results.append(read(item))
        except PreisblattError as problem:
            problems.append(problem)
    if problems:
        raise PreisblattError(*Findings(f for problem in problems for f in problem.findings))
    return results


def keys(node: Map, known: Iterable[str]) -> Map:
    if unknown := [key for key in node if key not in known]:
        raise PreisblattError(*(unknown_key(key, node.key_places[key], known) for key in unknown))
    return node


# Single values


def scalar(node: Node) -> Text:
    if not isinstance(node, Text):
        raise wrong_shape(node, _("a single value; put a text with ':' or brackets in quotes"))
    if spreadsheet := SPREADSHEET_ERROR.match(node.comment):
        message = _("{text} is a spreadsheet error. Enter what belongs here.", text=spreadsheet[0])
        raise fault("unknown-reference", node.place, message)
    if not node:
        message = _("The value is missing. Enter one, or remove the line.")
        if node.comment:
            message += " " + _("A value that starts with '#' needs quotation marks around it.")
        raise fault("missing-value", node.place, message)
    return node


def token(node: Node, context: ReadingContext) -> Text:
    """A value that may be given for each network."""
    return scalar(for_network(node, context))


def text(node: Node, context: ReadingContext) -> Text:
    value = scalar(node)
    if re.match(r"#\S", value.comment):
        message = _(
            "'{rest}' is read as a comment and left out. If it belongs to the text, put the whole "
            "text in quotation marks; if not, put a space after the '#'.",
            rest=value.comment[:40],
        )
        context.findings.add(warning("cut-text", value.place, message))
    return value


def number(node: Node, context: ReadingContext) -> Decimal:
    if isinstance(node, Map) and not any(key in context.networks for key in node):
        networks = ", ".join(context.networks)
        raise wrong_shape(
            node, _("a number, or one for each of the networks ({ids})", ids=networks or "–")
        )
    value = token(node, context)
    return parse_number(value, value.place)


def positive(node: Node, context: ReadingContext) -> Decimal:
    if (value := number(node, context)) <= 0:
        raise wrong_shape(node, _("a number above zero"))
    return value


def quantity(node: Node, context: ReadingContext) -> Decimal:
    value = token(node, context)
    return parse_quantity(value, value.place)


def whole(least: int, most: int) -> Reader[int]:
    def read(node: Node, context: ReadingContext) -> int:
        value = token(node, context)
        if not re.fullmatch("[0-9]{1,9}", value) or not least <= int(value) <= most:
            raise wrong_shape(value, _("a whole number from {a} to {b}", a=least, b=most))
        return int(value)

    return read


def year(node: Node, context: ReadingContext) -> int:
    value = token(node, context)
    if found := find_year(re.sub(" ?= ?100$", "", value)):
        return found
    raise wrong_shape(value, _("a year, such as 2020"))


def day(node: Node, _context: ReadingContext) -> date:
    return parse_date(scalar(node), node.place)


def span(node: Node, context: ReadingContext) -> Span:
    value = token(node, context)
    return parse_span(value, value.place)


def choice(*options: str) -> Reader[str]:
    def read(node: Node, _context: ReadingContext) -> str:
        value = scalar(node)
        for option in options:
            if folded(value).replace("m2", "m²") == option.casefold():
                return option
        message = _("'{text}' is not one of: {known}.", text=value, known=", ".join(options))
        raise fault("bad-value", node.place, message)

    return read


def flag(node: Node, context: ReadingContext) -> bool:
    return choice("true", "false", "yes", "no", "ja", "nein")(node, context) in (
        "true",
        "yes",
        "ja",
    )


def matching(pattern: str, expected: Callable[[], str]) -> Reader[Text]:
    def read(node: Node, _context: ReadingContext) -> Text:
        if not re.fullmatch(pattern, value := scalar(node)):
            raise wrong_shape(node, expected())
        return value

    return read


identifier = matching(IDENTIFIER.pattern, lambda: _("a short name of letters, digits, '-' and '_'"))
url = matching(
    r"(?i)https?://[^\s/<>\"\[\]]+(/[^\s<>\"]*)?", lambda: _("a link that starts with https://")
)
email = matching(r"[^\s@<>\"?]+@[\w.-]+\.\w+", lambda: _("an e-mail address"))
color = matching("#[0-9a-fA-F]{6}", lambda: _('a colour in quotation marks, such as "#17527a"'))


def unit(node: Node, _context: ReadingContext) -> Unit:
    if found := find_unit(value := scalar(node)):
        return found
    message = _(
        "'{text}' is not a unit of a price. {hint}", text=value, hint=suggestion(value, UNITS)
    )
    raise fault("bad-value", node.place, message)


def formula(node: Node, _context: ReadingContext) -> Formula:
    return parse_formula(scalar(node), node.place)


def name(node: Node, _context: ReadingContext) -> Text:
    return Text.at(plain_name(scalar(node)), node.place)


def days_of_year(node: Node, context: ReadingContext) -> tuple[DayOfYear, ...]:
    if isinstance(node, Text) and (months := _CALENDARS.get(node.casefold())):
        return tuple((month, 1) for month in months)
    return tuple(sorted(set(listed(_day_of_year)(node, context))))


def _day_of_year(node: Node, _context: ReadingContext) -> DayOfYear:
    found = re.fullmatch(r"(\d\d?)\. ?(\d\d?)\.?", scalar(node))
    # The first year is no leap year, so 29 February is refused.
    if found and (valid := valid_date(limits.FIRST_YEAR, int(found[2]), int(found[1]))):
        return valid.month, valid.day
    raise wrong_shape(node, _("days of every year like [01.01., 01.07.], quarterly or monthly"))


def rounding(node: Node, context: ReadingContext) -> Rounding:
    stages = listed(_stage)(node, context)
    if [stage.step for stage in stages] != sorted({stage.step for stage in stages}):
        raise wrong_shape(node, _("stages from fine to coarse, such as [5, 2]"))
    return stages


def _stage(node: Node, context: ReadingContext) -> RoundingStage:
    node = for_network(node, context)
    places = whole(0, MOST_PLACES)
    if not isinstance(node, Map):
        return RoundingStage.to_places(places(node, context))
    keys(node, ("places", "step", "mode"))
    down = "mode" in node and choice("half_up", "down")(node["mode"], context) == "down"
    if "step" in node and "places" in node:
        raise wrong_shape(node, _("either 'places' or 'step'"))
    if "step" in node:
        return RoundingStage(positive(node["step"], context), "down" if down else "half_up")
    count = places(node["places"], context) if "places" in node else 2
    return RoundingStage.to_places(count, "down" if down else "half_up")


def stated(node: Node, context: ReadingContext) -> StatedPrice:
    node = for_network(node, context)
    if not isinstance(node, Map):
        return StatedPrice(number(node, context), node.place)
    if "net" not in keys(node, ("net", "gross", "reason")):
        raise fault(
            "missing-key", node.place, _("The key '{key}' is missing here. Add it.", key="net")
        )
    net = for_network(node["net"], context)
    gross = for_network(node["gross"], context) if "gross" in node else None
    return StatedPrice(
        number(net, context),
        net.place,
        None if gross is None else number(gross, context),
        None if gross is None else gross.place,
        text(node["reason"], context) if "reason" in node else None,
    )
