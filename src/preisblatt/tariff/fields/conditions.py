"""Readers of the keys that name quantities and choices: `by`, `per`, `when` and `set`."""

from decimal import Decimal

from preisblatt.findings import Place, fault
from preisblatt.i18n import N_, _
from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import Map, Node, Text, duplicate_key
from preisblatt.tariff.fields.containers import for_network, one_or_many, read_each, require_keys
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.numbers import read_quantity
from preisblatt.tariff.fields.texts import read_text, single_value, value_for_network
from preisblatt.tariff.values.conditions import Condition, InRange, OneOf, Requirement
from preisblatt.tariff.values.quantities import METER, Choice, Criterion, Quantity, plain_id

RANGE_KEYS = {
    "above": N_("The quantity must be above this."),
    "up_to": N_("The quantity must be this at most."),
}


def read_criterion(node: Node, context: ReadingContext) -> Criterion:
    return context.criteria.named(single_value(node), node.place)


def read_quantity_id(node: Node, context: ReadingContext) -> str:
    criterion = read_criterion(node, context)
    if not isinstance(criterion, Quantity):
        raise wrong_shape(node, _("expected-quantity"))
    return criterion.id


def read_condition(node: Node, context: ReadingContext) -> Condition:
    entries = _by_criterion(node, context, "{station: versorger}, {kW: {above: 100}}")

    def read(criterion: Criterion) -> Requirement:
        if isinstance(criterion, Choice):
            return _one_of(criterion, entries[criterion], context)
        return _in_range(criterion, entries[criterion], context)

    return tuple(read_each(entries, read))


def read_customer_values(node: Node, context: ReadingContext) -> dict[str, Decimal | str]:
    if isinstance(node, Map) and node:
        node = _of_this_edition(node, context)
        if not node:
            return {}
    entries = _by_criterion(node, context, "{warmwasser: 40, station: kunde}")

    def read(criterion: Criterion) -> tuple[str, Decimal | str]:
        text = value_for_network(entries[criterion], context)
        return criterion.id, criterion.read(text, text.place)

    return dict(read_each(entries, read))


def _of_this_edition(values: Map, context: ReadingContext) -> Map:
    """A case's values without those for what an amendment adds later, or has taken away."""
    kept = values.duplicate()
    for key, value in values.items():
        if plain_id(key) in context.amended_criteria:
            criterion = context.criteria.find(key)
            is_no_option = isinstance(criterion, Choice) and not criterion.find(str(value))
            if not criterion or (is_no_option and isinstance(value, Text)):
                del kept[key]
    return kept


def read_meter(node: Node, context: ReadingContext) -> str:
    """A case's meter. One that no row has is a fault only once a price goes by it."""
    text = read_text(node, context)
    meter = context.criteria.named(METER.id, node.place)
    assert isinstance(meter, Choice)
    return meter.find(text) or text


def _by_criterion(node: Node, context: ReadingContext, example: str) -> dict[Criterion, Node]:
    if not isinstance(node, Map) or not node:
        raise wrong_shape(node, _("expected-criteria-by-id", example=example))
    entries: dict[Criterion, Node] = {}

    def enter(key: str) -> None:
        criterion = context.criteria.named(key, node.key_places[key])
        if criterion in entries:
            raise duplicate_key(key, node.key_places[key], entries[criterion].place)
        entries[criterion] = node[key]

    read_each(node, enter)
    return entries


def _one_of(choice: Choice, node: Node, context: ReadingContext) -> OneOf:
    def read_option(item: Node, _context: ReadingContext) -> str:
        return choice.read(single_value(item), item.place)

    named = one_or_many(read_option)(node, context)
    return OneOf(choice, tuple(option for option in choice.option_ids if option in named))


def _in_range(quantity: Quantity, node: Node, context: ReadingContext) -> InRange:
    node = for_network(node, context)
    if not isinstance(node, Map) or not node:
        raise wrong_shape(node, _("expected-range"))
    require_keys(node, RANGE_KEYS)
    above = read_quantity(node["above"], context) if "above" in node else None
    up_to = read_quantity(node["up_to"], context) if "up_to" in node else None
    if above is not None and up_to is not None:
        _require_room(quantity, above, up_to, node.place)
    return InRange(quantity, above, up_to)


def _require_room(quantity: Quantity, above: Decimal, up_to: Decimal, place: Place) -> None:
    if above >= up_to:
        message = _("range-is-empty", name=quantity.id, above=written(above), up_to=written(up_to))
        raise fault("bad-value", place, message)
