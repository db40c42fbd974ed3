"""What differs between letters of one shape: the text of each slot."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, takewhile
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.wording import german, phrases, reasons, who_pays
from preisblatt.notices.customers.address import Address
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter import waiver
from preisblatt.notices.letter.price_change import CostImpact, PriceChange
from preisblatt.notices.letter.replacement import replaced_cost
from preisblatt.notices.letter.shape import LetterShape, NamedValue
from preisblatt.pricing.exact import difference, padded
from preisblatt.tariff.values.quantities import (
    AREA,
    CONSUMPTION,
    LOAD,
    Criterion,
    CustomerValues,
    Quantity,
    value_of,
)

SUMMARY = "summary"  # the one slot that runs over several lines
_ASSUMED = " (angenommen)"


@dataclass(frozen=True)
class Slots:
    """The template's way to print a personal value: `{{ slot("number") }}`."""

    values: Mapping[str, str]

    def __call__(self, name: str) -> Markup:
        if name not in self.values and line_slot(name, 0) in self.values:
            lines = takewhile(self.values.__contains__, (line_slot(name, n) for n in count()))
            return Markup().join(map(self, lines))
        text = german.as_html(self.values[name]) if name == SUMMARY else self.values[name]
        return Markup('<span class="slot" data-slot="{}">{}</span>').format(name, text)


def line_slot(name: str, index: int) -> str:
    """The slot for one line of a value that was broken into lines."""
    return f"{name}_line{index + 1}"


def cause_slot(index: int) -> str:
    return f"cause{index + 1}"


class CustomerDetail(NamedTuple):
    """A line under the yearly cost: a choice with its option's text, or a quantity's slot."""

    name: str
    text: str
    slot: str


def personal_values(
    change: PriceChange, customer: Customer, shape: LetterShape, impact: CostImpact
) -> dict[str, str]:
    """The text of each slot. All letters of one shape have the same slots."""
    values = {
        **customer_slots(customer, usage_in_words(change, shape, impact.values)),
        **cost_slots(impact.old.gross, impact.new.gross, impact.percent),
        SUMMARY: _summary(change, customer, shape, impact),
    }
    for index, euros in enumerate(impact.change.causes.values()):
        values[cause_slot(index)] = f"{german.signed(euros)} €"
    if shape.names_contract:
        named = {"Vertrag": customer.contract, "Lieferstelle": customer.delivery_point}
        values["contract"] = " · ".join(f"{name}: {text}" for name, text in named.items() if text)
    for criterion, _value in _own_criteria(change, shape):
        if isinstance(criterion, Quantity):
            values[_slot_of(criterion)] = _own_amount(criterion, customer.values)
    return values | instalment_slots(customer.instalment, impact.instalment)


def customer_slots(customer: Customer, usage: str) -> dict[str, str]:
    return _address_slots(customer.address) | {
        "number": customer.number,
        "salutation": customer.address.salutation,
        "usage": usage,
        "at_usage": f"bei {usage}",
    }


def cost_slots(old: Decimal, new: Decimal, percent: Decimal | None) -> dict[str, str]:
    change = f"{german.signed(difference(new, old))} €"
    return {
        "old_cost": f"{german.number(old)} €",
        "new_cost": f"{german.number(new)} €",
        "cost_change": change,
        "causes_sum": change,
        "percent": "–" if percent is None else f"{german.signed(percent)} %",
    }


def instalment_slots(old: Decimal | None, new: Decimal | None) -> dict[str, str]:
    if old is None or new is None:
        return {}
    before = padded(old, 2)
    return {
        "old_instalment": f"{german.number(before)} €",
        "new_instalment": f"{german.number(new)} €",
        "instalment_change": f"{german.signed(difference(new, before))} €",
    }


def basis_in_words(change: PriceChange, shape: LetterShape) -> str:
    """Whose figures the cost rests on. With the customer's own area, it is no standard case."""
    if shape.basis != "standard":
        return shape.basis
    has_amounts = AREA.id in change.criteria_used or any(
        isinstance(criterion, Quantity) and criterion.default is None
        for criterion, _value in _own_criteria(change, shape)
    )
    return "partly_own" if has_amounts else "standard"


def _summary(
    change: PriceChange, customer: Customer, shape: LetterShape, impact: CostImpact
) -> str:
    kwh = german.amount(Decimal(impact.values.get(CONSUMPTION.id, 0)), CONSUMPTION.unit)
    who = phrases.WHO_PAYS_MORE[basis_in_words(change, shape)]
    summary = reasons.summary(who.format(kwh=kwh), impact.change)
    replaced = replaced_cost(customer.cost_told, impact.new.gross)
    summary = "\n".join(filter(None, [summary, replaced]))
    if not impact.saving:
        return summary
    waivers, is_assumed = change.waivers_in(shape), shape.basis != "own"
    return f"{summary}\n\n{waiver.in_words(waivers, change.after.start, impact.saving, is_assumed)}"


def usage_in_words(
    change: PriceChange,
    shape: LetterShape,
    values: CustomerValues,
    otherwise: str = "Ihrem Anschluss",
) -> str:
    """What follows "Jahreskosten bei": the built-in quantities that are known."""
    known = [quantity for quantity in (CONSUMPTION, LOAD, AREA) if quantity.id in values]
    if shape.basis == "standard" and LOAD.id not in change.criteria_used:
        known.remove(LOAD)  # It is neither the customer's nor part of the cost.
    amounts = [
        f"{german.number(Decimal(values[quantity.id]))} {quantity.unit}" for quantity in known
    ]
    return ", ".join(amounts) or otherwise


def _own_criteria(change: PriceChange, shape: LetterShape) -> list[tuple[Criterion, NamedValue]]:
    """The tariff's own quantities and choices in this letter."""
    if not shape.shown.values:
        return []
    named = {value.id: value for value in shape.shown.values}
    criteria = change.after.calculators[shape.network].terms.criteria
    return [(criterion, named[criterion.id]) for criterion in criteria if criterion.id in named]


def _slot_of(quantity: Quantity) -> str:
    # An id may hold what the id of an HTML element cannot.
    return "quantity_" + quantity.id.encode().hex()


def _own_amount(quantity: Quantity, values: CustomerValues) -> str:
    amount = value_of(quantity, values)
    assert isinstance(amount, Decimal)
    remark = "" if quantity.id in values else _ASSUMED
    unit = "" if who_pays.is_a_count(quantity) else f" {quantity.unit}"
    return f"{german.number(amount)}{unit}{remark}"


def customer_details(change: PriceChange, shape: LetterShape) -> list[CustomerDetail]:
    details = []
    for criterion, value in _own_criteria(change, shape):
        if isinstance(criterion, Quantity):
            details.append(CustomerDetail(criterion.name, "", _slot_of(criterion)))
        else:
            remark = _ASSUMED if value.is_default_option else ""
            text = criterion.text_of(str(value.option)) + remark
            details.append(CustomerDetail(criterion.name, text, ""))
    return details


def own_values_in_words(change: PriceChange, shape: LetterShape, customer: Customer) -> list[str]:
    """The same details with their amounts, for a letter that has no slots for them."""
    details = zip(customer_details(change, shape), _own_criteria(change, shape), strict=True)
    return [
        f"{detail.name}: "
        + (_own_amount(own, customer.values) if isinstance(own, Quantity) else detail.text)
        for detail, (own, _value) in details
    ]


def _address_slots(address: Address) -> dict[str, str]:
    """A value for each line of the address field; the lines left over are empty."""
    lines = address.lines + ("",) * (address.room - len(address.lines))
    return {f"address{number}": line for number, line in enumerate(lines, 1)}
