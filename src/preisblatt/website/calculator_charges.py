"""The calculator's form and its charge lines, as the page and its script take them."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from preisblatt.documents.wording import german, who_pays
from preisblatt.pricing.costs.charge_lines import ChargeLine, PriceCharges
from preisblatt.pricing.costs.standard_cases import options_in_use, sample_values
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import OneOf, Requirement
from preisblatt.tariff.values.quantities import Choice, Criterion, Quantity


class FormField(NamedTuple):
    """The field for one quantity or choice."""

    criterion: Criterion
    element_id: str
    label: str
    value: str  # a quantity's first figure, or a choice's first option
    options: tuple[tuple[str, str], ...] = ()  # each with its id and text


def form_fields(terms: TariffTerms, prices: Sequence[PriceCharges]) -> list[FormField]:
    """A field for each quantity and each choice that a yearly cost can depend on."""
    used = {criterion.id for charges in prices for criterion in charges.price.criteria}
    for whole, parts in sums_of_parts(terms, prices).items():
        used = used - {whole} | set(parts)
    samples = sample_values(terms, prices)
    fields = []
    for number, criterion in enumerate((entry for entry in terms.criteria if entry.id in used), 1):
        sample = samples.get(criterion.id, "")
        value = german.number(sample) if isinstance(sample, Decimal) else sample
        if isinstance(criterion, Choice):
            element_id = criterion.id if criterion.is_built_in else f"choice-{number}"
            options = [(key, criterion.text_of(key)) for key in options_in_use(criterion, prices)]
            fields.append(FormField(criterion, element_id, criterion.name, value, tuple(options)))
        else:
            fields.append(FormField(criterion, f"quantity-{number}", _label(criterion), value))
    return fields


def sums_of_parts(terms: TariffTerms, prices: Sequence[PriceCharges]) -> dict[str, list[str]]:
    """Each quantity that has no field since its parts have, with these."""
    used = {criterion.id for charges in prices for criterion in charges.price.criteria}
    criteria = terms.criteria
    parts = {
        whole.id: [one.id for one in criteria.parts_of(whole)] for whole in criteria.quantities
    }
    return {whole: ids for whole, ids in parts.items() if len(ids) > 1 and used.intersection(ids)}


def with_fields_of(
    fields: list[FormField], terms: TariffTerms, prices: Sequence[PriceCharges]
) -> list[FormField]:
    """`fields`, and those that only another period's prices need."""
    known = {field.criterion.id for field in fields}
    further = [field for field in form_fields(terms, prices) if field.criterion.id not in known]
    return fields + [field._replace(element_id=f"other-{field.element_id}") for field in further]


def _label(quantity: Quantity) -> str:
    return quantity.name if who_pays.is_a_count(quantity) else f"{quantity.name} in {quantity.unit}"


def field_data(field: FormField) -> dict[str, Any]:
    options = [option for option, _text in field.options] or None
    criterion = field.criterion
    whole = criterion.part_of if isinstance(criterion, Quantity) else None
    return {"id": criterion.id, "default": criterion.default, "options": options, "partOf": whole}


def charges_data(
    charges: PriceCharges, figures: Callable[[Quote], dict[str, Any]]
) -> dict[str, Any]:
    """How a price is charged, with what `figures` gives for each row."""
    price, counting = charges.price, None
    if charges.counting:
        quantity, minimum, step = charges.counting
        counting = {"quantity": quantity.id, "minimum": minimum, "step": step}
    return {
        "id": charges.id,
        "name": who_pays.price_name(price),
        "vat": charges.vat,
        "when": [_requirement(requirement) for requirement in price.when],
        "counting": counting,
        "gaps": [
            {"customers": _requirement(gap.customers), "onRequest": gap.on_request}
            for gap in charges.gaps
        ],
        "factors": [
            {"customers": _requirement(line.customers), "value": line.value}
            for line in charges.factors
        ],
        "rows": [_line(line) | figures(line.quote) for line in charges.lines],
    }


def _line(line: ChargeLine) -> dict[str, Any]:
    """`euros` is for a price of 1, since the visitor's index values can change the price."""
    unit = line.quote.unit
    return {
        "customers": _requirement(line.customers) if line.customers else None,
        "quantity": line.quantity.id if line.quantity else None,
        "quantityUnit": line.quantity.unit if line.quantity else None,
        "zone": _requirement(line.zone) if line.zone else None,
        "block": line.block,
        "euros": unit.euros,
        "times": unit.times_a_year,
        "unit": unit.text,
    }


def _requirement(requirement: Requirement) -> dict[str, Any]:
    if isinstance(requirement, OneOf):
        return {"id": requirement.criterion.id, "options": requirement.options}
    return {"id": requirement.criterion.id, "above": requirement.above, "upTo": requirement.up_to}
