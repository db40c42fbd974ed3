"""What a letter says. Personal values stand in slots; all else follows from its shape."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from markupsafe import Markup

from preisblatt.documents.sheet.prices.changes import changes_view
from preisblatt.documents.wording import german
from preisblatt.findings import Findings
from preisblatt.notices.customers.address import LINES, SMALL_LINES
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.price_change import (
    CostImpact,
    LetterShape,
    PriceChange,
    direction_of,
)
from preisblatt.notices.letter.price_table import price_table
from preisblatt.notices.letter.text_blocks import TextBlocks
from preisblatt.pricing.exact import difference, padded
from preisblatt.tariff.model.settings import Supplier

_FOOTER_LINE = 85  # characters that a line holds at least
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


def personal_values(customer: Customer, impact: CostImpact) -> dict[str, str]:
    """The same names for all letters of one shape."""
    address, usage, old, new = customer.address, impact.usage, impact.old.gross, impact.new.gross
    lines = (*address.lines, *[""] * SMALL_LINES)[: SMALL_LINES if address.small else LINES]
    quantities = ((usage.kwh, "kWh"), (usage.kw, "kW"), (usage.m2, "m²"))
    values = {f"address{n}": line for n, line in enumerate(lines, 1)} | {
        "number": customer.number,
        "salutation": address.salutation,
        "usage": ", ".join(f"{german.number(n)} {unit}" for n, unit in quantities if n is not None),
        "old_cost": f"{german.number(old)} €",
        "new_cost": f"{german.number(new)} €",
        "cost_change": f"{german.signed(difference(new, old))} €",
        "percent": "–" if impact.percent is None else f"{german.signed(impact.percent)} %",
    }
    if customer.instalment is not None and impact.instalment is not None:
        before = padded(customer.instalment, 2)
        values["old_instalment"] = f"{german.number(before)} €"
        values["new_instalment"] = f"{german.number(impact.instalment)} €"
        values["instalment_change"] = f"{german.signed(difference(impact.instalment, before))} €"
    return values


def letter_context(
    change: PriceChange, shape: LetterShape, dated: date, enclosed: bool
) -> dict[str, Any]:
    findings = Findings()
    words = TextBlocks(change.pricer, change.after, findings, [shape.network])
    terms, changes = words.terms, change.changes_in(shape)
    reached = list(
        {each.quote.id: each for each in changes if each.moved}.values()
    )  # in zones, the last
    reasons = changes_view(words, reached) if reached else None
    network = terms.networks[shape.network].name if shape.network else None
    legal = list(legal_footer(terms.supplier)) if terms.supplier else []
    context = {
        "supplier": terms.supplier,
        "branding": terms.branding,
        "paper": terms.branding.paper if shape.preprinted else None,
        "form": terms.notices.form,
        "address_lines": SMALL_LINES if shape.small_address else LINES,
        "legal": legal,
        "footer": (footer := _footer([*legal, terms.branding.footer or ""])),
        "footer_room": 17 + 4 * math.ceil(len(footer) / _FOOTER_LINE),
        "date": german.day(dated),
        "title": terms.title,
        "network": network,
        "since": german.day(change.after.start),
        "subject": words.plain(words.text("subject")),
        "opening": words.paragraphs(words.text(direction_of(changes))),
        "prices": price_table(changes),
        "basis": _BASES[shape.basis],
        "instalment": words.paragraphs(words.text("instalment")) if shape.has_instalment else None,
        "reasons_text": words.paragraphs(words.text("reasons")),
        "changes": reasons if reasons and reasons.reasons else None,
        "where": words.where_to_read(enclosed),
        "closing": words.paragraphs(words.text("closing")),
        "signature": words.paragraphs(words.text("signature")),
        "enclosed": enclosed,
    }
    findings.raise_errors()
    return context


def legal_footer(supplier: Supplier) -> Iterator[str]:
    """What GmbHG § 35a asks of a business letter."""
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
    """A short item stays on one line, and no line starts with the separator."""
    whole = (item.replace(" ", german.NBSP) if len(item) < 50 else item for item in items if item)
    return f"{german.NBSP}· ".join(whole)
