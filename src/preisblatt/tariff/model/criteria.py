"""The tariff's own quantities and choices, and the table that they make with the built-in ones."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from preisblatt.findings import Finding, Place, PreisblattError, error
from preisblatt.i18n import _
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.text import folded
from preisblatt.reading.yaml_tree import List, Map, Node, Text
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.readers import reads
from preisblatt.tariff.fields.texts import IDENTIFIER, read_text, value_for_network
from preisblatt.tariff.fields.types import OptionalQuantity, OptionalText, RequiredText
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.quantities import (
    AREA,
    CONSUMPTION,
    LOAD,
    METER,
    Choice,
    Criteria,
    Criterion,
    Quantity,
    plain_id,
)


class QuantityDefinition(TariffMapping):
    """A quantity of the tariff's own, such as hot water in m³."""

    can_be_amended = True

    name: RequiredText
    unit: RequiredText
    default: OptionalQuantity = None
    part_of: OptionalText = None

    def as_criterion(self, key: str) -> Quantity:
        # A keyboard has no ² or ³, but print does.
        unit = {"m2": "m²", "m3": "m³"}.get(self.unit, str(self.unit))
        return Quantity(key, str(self.name), unit, self.default)


def _read_options(node: Node, context: ReadingContext) -> dict[str, Text]:
    if not isinstance(node, Map) or len(node) < 2:
        raise wrong_shape(node, _("expected-options"))
    return {key: read_text(text, context) for key, text in node.items()}


class ChoiceDefinition(TariffMapping):
    """A choice of the tariff's own, such as who owns the transfer station."""

    can_be_amended = True

    name: RequiredText
    options: Annotated[dict[str, Text], reads(_read_options)]
    default: Annotated[Text | None, reads(value_for_network)] = None

    def conflicts(self) -> Iterator[Finding]:
        meanings: dict[str, str] = {}
        for option, text in self.options.items():
            for word in (option, text):
                if meanings.setdefault(folded(word), option) != option:
                    message = _(
                        "can-mean-two-things", text=word, a=meanings[folded(word)], b=option
                    )
                    yield self.bad("options", message)
        try:
            self.as_criterion("")
        except PreisblattError as problem:
            yield from problem.findings

    def as_criterion(self, key: str) -> Choice:
        options = tuple((option, str(text)) for option, text in self.options.items())
        choice = Choice(key, str(self.name), options)
        if self.default is None:
            return choice
        return replace(choice, default=choice.read(self.default, self.default.place))


def read_criteria(tree: Map, context: ReadingContext) -> Criteria:
    """The table of quantities and choices. It is read first, since prices refer to it."""
    entries: list[Criterion] = [LOAD, CONSUMPTION, AREA, replace(METER, options=_meters(tree))]
    faults_before = context.faults
    for key, definition in _definitions(tree, context):
        if definition.faulty:
            continue
        entry = definition.as_criterion(key)
        if problem := _bad_name(entry, definition.place, entries):
            context.report(problem)
        elif isinstance(entry, Quantity) and (name := getattr(definition, "part_of", None)):
            whole = Criteria(entries).find(name)
            if isinstance(whole, Quantity) and whole.unit == entry.unit and not whole.part_of:
                entries[entries.index(whole)] = replace(whole, has_parts=True)
                entries.append(replace(entry, part_of=whole.id))
            else:
                context.report(
                    error("bad-value", name.place, _("part-of-unknown", unit=entry.unit))
                )
        else:
            entries.append(entry)
    return Criteria(entries, is_complete=context.faults == faults_before)


def _definitions(
    tree: Map, context: ReadingContext
) -> Iterator[tuple[str, QuantityDefinition | ChoiceDefinition]]:
    quantities, choices = tree.get("quantities"), tree.get("choices")
    if isinstance(quantities, Map):
        for key, node in quantities.items():
            yield key, QuantityDefinition.model_validate(node, context=context)
    if isinstance(choices, Map):
        for key, node in choices.items():
            yield key, ChoiceDefinition.model_validate(node, context=context)


def _bad_name(entry: Criterion, place: Place, earlier: list[Criterion]) -> Finding | None:
    """Id and name must each tell an entry apart, also as the header of a customer list."""
    if not IDENTIFIER.fullmatch(entry.id):
        expected = _("expected-identifier")
        return error("bad-value", place, _("this-should-be", expected=expected))
    own = {header_key(entry.id), header_key(entry.name)}
    for other in earlier:
        if own & {header_key(other.id), header_key(other.name)}:
            message = _("criterion-name-taken", id=entry.id, other=other.id, name=other.name)
            return error("duplicate-key", place, message)
    return None


def _meters(tree: Map) -> tuple[tuple[str, str], ...]:
    """The meter's options: the labels of all rows that go by it, each its own id and text."""
    labels: dict[str, str] = {}
    prices = tree.get("prices")
    if isinstance(prices, Map):
        for price in prices.values():
            factor = price.get("factor") if isinstance(price, Map) else None
            for label in (*_meter_labels(price), *_meter_labels(factor)):
                labels.setdefault(folded(label), str(label))
    return tuple((label, label) for label in labels.values())


def _meter_labels(table: Node | None) -> list[Text]:
    if not isinstance(table, Map):
        return []
    by, rows = table.get("by"), table.get("rows")
    if not isinstance(by, Text) or plain_id(by) != METER.id or not isinstance(rows, List):
        return []
    labels = [row.get("label") for row in rows if isinstance(row, Map)]
    return [label for label in labels if isinstance(label, Text)]
