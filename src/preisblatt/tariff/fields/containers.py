"""Readers of lists, and of mappings by name, network or date."""

from collections.abc import Callable, Iterable
from datetime import date
from typing import Any, TypeVar

from preisblatt.findings import Findings, PreisblattError, error, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import parse_date
from preisblatt.reading.yaml_tree import List, Map, Node, duplicate_key
from preisblatt.tariff.fields.context import ReadingContext, unknown_key, wrong_shape
from preisblatt.tariff.fields.readers import Reader
from preisblatt.tariff.formula.names import is_name, plain_name
from preisblatt.tariff.values.dated import Dated, DatedValue

T = TypeVar("T")


def for_network(node: Node, context: ReadingContext) -> Node:
    """Where `node` is a mapping by network, the entry of the network being read."""
    if not isinstance(node, Map) or not any(key in context.networks for key in node):
        return node
    if strangers := [key for key in node if key not in context.networks]:
        raise PreisblattError(
            *(unknown_key(key, node.key_places[key], context.networks) for key in strangers)
        )
    if context.network is None or context.network not in node:
        raise fault("missing-value", node.place, _("network-lacks-value", id=context.network))
    return node[context.network]


def read_mapping(node: Node, _context: ReadingContext) -> Map:
    if not isinstance(node, Map):
        raise wrong_shape(node, _("expected-mapping"))
    return node


def read_list(node: Node, _context: ReadingContext) -> List:
    if not isinstance(node, List) or not node:
        raise wrong_shape(node, _("expected-list"))
    return node


def read_named(node: Node, context: ReadingContext) -> dict[str, Node]:
    """Prices or symbols, under names that a formula can use."""
    source = read_mapping(node, context)
    entries: dict[str, Node] = {}
    for key, value in source.items():
        name, place = plain_name(key), source.key_places[key]
        if not is_name(name):
            context.report(error("bad-value", place, _("name-unfit-for-formula", name=key)))
        elif name in entries:
            context.report(*duplicate_key(name, place, entries[name].place).findings)
        else:
            entries[name] = value
    return entries


def one_or_many(reader: Reader[T]) -> Reader[tuple[T, ...]]:
    """A list, or one item alone."""

    def read(node: Node, context: ReadingContext) -> tuple[T, ...]:
        node = for_network(node, context)
        items = read_list(node, context) if isinstance(node, List) else [node]
        return tuple(read_each(items, lambda item: reader(item, context)))

    return read


def by_date(reader: Reader[T]) -> Reader[Dated[T]]:
    def read(node: Node, context: ReadingContext) -> Dated[T]:
        source = for_network(node, context)
        if _is_none_for_a_network(node, source):
            return Dated()
        if not isinstance(source, Map) or not source:
            raise wrong_shape(source, _("expected-values-by-date"))
        entries: dict[date, DatedValue[T]] = {}

        def enter(key: str) -> None:
            place = source.key_places[key]
            when = parse_date(key, place)
            if when in entries:
                raise duplicate_key(key, place, entries[when].place)
            entries[when] = DatedValue(when, reader(source[key], context), place)

        read_each(source, enter)
        return Dated(entries.values())

    return read


def maybe_dated(reader: Reader[T]) -> Reader[Dated[T]]:
    def read(node: Node, context: ReadingContext) -> Dated[T]:
        if _is_none_for_a_network(node, for_network(node, context)):
            return Dated()
        node = for_network(node, context)
        if isinstance(node, Map) and any(key[:1].isdigit() for key in node):
            return by_date(reader)(node, context)
        return Dated([DatedValue(date.min, reader(node, context), node.place)])

    return read


def _is_none_for_a_network(node: Node, of_the_network: Node) -> bool:
    """In `{nord: …, sued: {}}`, sued has no entries."""
    return of_the_network is not node and of_the_network == {}


def read_each(items: Iterable[Any], read: Callable[[Any], T]) -> list[T]:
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


def require_keys(node: Map, known: Iterable[str]) -> Map:
    if unknown := [key for key in node if key not in known]:
        raise PreisblattError(*(unknown_key(key, node.key_places[key], known) for key in unknown))
    return node
