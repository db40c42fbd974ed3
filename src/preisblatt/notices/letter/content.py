"""What a letter says. Personal values stand in slots; all else follows from its shape."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.clause.amendment import amendment_view
from preisblatt.documents.sheet.prices.changes import ChangesView, changes_view
from preisblatt.documents.wording import german, who_pays
from preisblatt.findings import Findings
from preisblatt.notices.customers.address import LINES, SMALL_LINES, Address
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.direction import direction_of
from preisblatt.notices.letter.price_change import CostImpact, PriceChange
from preisblatt.notices.letter.price_table import price_table
from preisblatt.notices.letter.shape import LetterShape, NamedValue
from preisblatt.notices.letter.text_blocks import TextBlocks
from preisblatt.pricing.exact import difference, padded
from preisblatt.pricing.history.changes import Change
from preisblatt.tariff.model.settings import Supplier
from preisblatt.tariff.values.quantities import (
    AREA,
    CONSUMPTION,
    LOAD,
    Criterion,
    CustomerValues,
    Quantity,
    value_of,
)

_FOOTER_LINE = 85  # characters that a line holds at least
_ASSUMED = " (angenommen)"
_BASES = {
    "own": "",
    "own_load": "Ihr Verbrauch liegt uns nicht vor. Wir rechnen deshalb wie im Standardfall mit "
    "1.800 kWh je Kilowatt Ihrer Anschlussleistung.",
    "standard": "Ihre Verbrauchsdaten liegen uns nicht vollständig vor. Wir rechnen deshalb mit "
    "dem Standardfall eines Einfamilienhauses.",
}


@dataclass(frozen=True)
class Slots:
    """The template's way to print a personal value: `{{ slot("number") }}`."""

    values: Mapping[str, str]

    def __call__(self, name: str) -> Markup:
        return Markup('<span class="slot" data-slot="{}">{}</span>').format(name, self.values[name])


class CustomerDetail(NamedTuple):
    """A line under the yearly cost: a choice with its option's text, or a quantity's slot."""

    name: str
    text: str
    slot: str


class PlainTexts(NamedTuple):
    """The text blocks that an e-mail repeats, without markup."""

    opening: str
    closing: str
    signature: str


def personal_values(
    change: PriceChange, customer: Customer, shape: LetterShape, impact: CostImpact
) -> dict[str, str]:
    """The text of each slot. All letters of one shape have the same slots."""
    old, new = impact.old.gross, impact.new.gross
    values = _address_slots(customer.address) | {
        "number": customer.number,
        "salutation": customer.address.salutation,
        "usage": _usage(change, shape, impact.values),
        "old_cost": f"{german.number(old)} €",
        "new_cost": f"{german.number(new)} €",
        "cost_change": f"{german.signed(difference(new, old))} €",
        "percent": "–" if impact.percent is None else f"{german.signed(impact.percent)} %",
    }
    if shape.names_contract:
        named = {"Vertrag": customer.contract, "Lieferstelle": customer.delivery_point}
        values["contract"] = " · ".join(f"{name}: {text}" for name, text in named.items() if text)
    for criterion, _value in _own_criteria(change, shape):
        if isinstance(criterion, Quantity):
            values[_slot_of(criterion)] = _own_amount(criterion, customer.values)
    if customer.instalment is not None and impact.instalment is not None:
        before = padded(customer.instalment, 2)
        values["old_instalment"] = f"{german.number(before)} €"
        values["new_instalment"] = f"{german.number(impact.instalment)} €"
        values["instalment_change"] = f"{german.signed(difference(impact.instalment, before))} €"
    return values


def _usage(change: PriceChange, shape: LetterShape, values: CustomerValues) -> str:
    """What follows "Jahreskosten bei": the built-in quantities that are known."""
    known = [quantity for quantity in (CONSUMPTION, LOAD, AREA) if quantity.id in values]
    if shape.basis == "standard" and LOAD.id not in change.criteria_used:
        known.remove(LOAD)  # It is neither the customer's nor part of the cost.
    amounts = [f"{german.number(Decimal(values[each.id]))} {each.unit}" for each in known]
    return ", ".join(amounts) or "Ihrem Anschluss"


def _own_criteria(change: PriceChange, shape: LetterShape) -> list[tuple[Criterion, NamedValue]]:
    """The tariff's own quantities and choices in this letter."""
    if not shape.shown.values:
        return []
    named = {value.id: value for value in shape.shown.values}
    criteria = change.after.calculators[shape.network].terms.criteria
    return [(each, named[each.id]) for each in criteria if each.id in named]


def _slot_of(quantity: Quantity) -> str:
    # An id may hold what the id of an HTML element cannot.
    return "quantity_" + quantity.id.encode().hex()


def _own_amount(quantity: Quantity, values: CustomerValues) -> str:
    amount = value_of(quantity, values)
    assert isinstance(amount, Decimal)
    remark = "" if quantity.id in values else _ASSUMED
    unit = "" if who_pays.is_a_count(quantity) else f" {quantity.unit}"
    return f"{german.number(amount)}{unit}{remark}"


def _details(change: PriceChange, shape: LetterShape) -> list[CustomerDetail]:
    details = []
    for criterion, value in _own_criteria(change, shape):
        if isinstance(criterion, Quantity):
            details.append(CustomerDetail(criterion.name, "", _slot_of(criterion)))
        else:
            remark = _ASSUMED if value.is_default_option else ""
            text = criterion.text_of(str(value.option)) + remark
            details.append(CustomerDetail(criterion.name, text, ""))
    return details


def _address_slots(address: Address) -> dict[str, str]:
    """A value for each line of the address field; the lines left over are empty."""
    slots = {}
    for index in range(SMALL_LINES if address.small else LINES):
        slots[f"address{index + 1}"] = address.lines[index] if index < len(address.lines) else ""
    return slots


def letter_context(
    change: PriceChange, shape: LetterShape, dated: date, enclosed: bool
) -> dict[str, Any]:
    """The template's context for all letters of one shape."""
    findings = Findings()
    words = TextBlocks(change.pricer, change.after, findings, [shape.network])
    terms, changes = words.terms, change.changes_in(shape)
    reasons = _reasons(words, changes)
    opening = words.text(direction_of(changes))
    amendment = amendment_view(words, {each.quote.id for each in changes})
    has_new_clause = any(each.causes and each.causes.amendment is not None for each in changes)
    network = terms.networks[shape.network].name if shape.network else None
    legal = list(legal_footer(terms.supplier)) if terms.supplier else []
    footer = _footer([*legal, terms.branding.footer or ""])
    context = {
        "supplier": terms.supplier,
        "branding": terms.branding,
        "paper": terms.branding.paper if shape.preprinted else None,
        "form": terms.notices.form,
        "address_lines": SMALL_LINES if shape.small_address else LINES,
        "legal": legal,
        "footer": footer,
        "footer_room": 17 + 4 * math.ceil(len(footer) / _FOOTER_LINE),
        "date": german.day(dated),
        "title": terms.title,
        "network": network,
        "names_contract": shape.names_contract,
        "since": german.day(change.after.start),
        "subject": words.plain(words.text("subject")),
        "opening": words.paragraphs(opening),
        "amendment": amendment,
        "prices": price_table(changes, shown=shape.shown),
        "details": _details(change, shape),
        "basis": _BASES[shape.basis],
        "instalment": words.paragraphs(words.text("instalment")) if shape.has_instalment else None,
        "reasons_text": words.paragraphs(words.reasons_text(is_amended=has_new_clause)),
        "changes": reasons,
        "where": words.where_to_read(enclosed),
        "closing": words.paragraphs(words.text("closing")),
        "signature": words.paragraphs(words.text("signature")),
        "enclosed": enclosed,
        "plain_texts": PlainTexts(
            opening=words.plain(opening) + (f"\n\n{amendment.lead}" if amendment else ""),
            closing=words.plain(words.text("closing")),
            signature=words.plain(words.text("signature")),
        ),
    }
    findings.raise_errors()
    return context


def _reasons(words: TextBlocks, changes: list[Change]) -> ChangesView | None:
    """Why the customer's prices changed; None where no formula explains it."""
    # Of a price in zones, the last zone that the customer reaches stands for all.
    last_rows = {c.quote.id: c for c in changes if c.needs_explaining and c.old and c.new}
    if not last_rows:
        return None
    view = changes_view(words, list(last_rows.values()))
    return view if view.reasons else None


def legal_footer(supplier: Supplier) -> Iterator[str]:
    """The company's details that GmbHG § 35a asks of a business letter."""
    labels = {
        "": supplier.name,
        "Rechtsform: ": supplier.legal_form,
        "Sitz: ": supplier.seat,
        "Register: ": supplier.register_entry,
        "Geschäftsführung: ": supplier.directors,
        "Vorsitz des Aufsichtsrats: ": supplier.board_chair,
        "USt-IdNr.: ": supplier.vat_id,
        "Bank: ": supplier.bank,
    }
    return (label + value for label, value in labels.items() if value)


def _footer(items: list[str]) -> str:
    """The footer's text.

    A short item stays on one line, and no line starts with the separator.
    """
    whole = (item.replace(" ", german.NBSP) if len(item) < 50 else item for item in items if item)
    return f"{german.NBSP}· ".join(whole)
