"""What a letter says. Personal values stand in slots; all else follows from its shape."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from markupsafe import Markup

from preisblatt.documents import german, sentences
from preisblatt.documents.sheet.changes import changes_view, vat_sentence
from preisblatt.documents.sheet.price_tables import UNIT, name_of, reason_for, total_name
from preisblatt.documents.tables import Column, Row, Table, table
from preisblatt.findings import Findings
from preisblatt.notices.address import LINES, SMALL_LINES
from preisblatt.notices.customers import Customer
from preisblatt.notices.impact import Impact, PriceChange, Shape, direction_of
from preisblatt.notices.wording import Wording
from preisblatt.pricing.changes import Change
from preisblatt.pricing.exact import difference, padded
from preisblatt.pricing.totals import convert, energy_totals
from preisblatt.pricing.trace import Quote
from preisblatt.tariff.settings import Supplier
from preisblatt.tariff.units import CENTS_PER_KWH, Unit

_COLUMNS = (
    Column("Preisbestandteil"),
    Column("bisher", "figure", "netto"),
    Column("neu", "figure", "netto"),
    Column("bisher", "figure", "brutto"),
    Column("neu", "key", "brutto"),
    UNIT,
)
_BASES = {
    "own": "",
    "own_load": "Ihr Verbrauch liegt uns nicht vor. Wir rechnen deshalb wie im Standardfall mit "
    "1.800 kWh je Kilowatt Ihrer Anschlussleistung.",
    "standard": "Ihre Verbrauchsdaten liegen uns nicht vollständig vor. Wir rechnen deshalb mit "
    "dem "
    "Standardfall eines Einfamilienhauses.",
}


@dataclass(frozen=True)
class Slots:
    """The template's way to print a personal value: `{{ slot("number") }}`."""

    values: Mapping[str, str]

    def __call__(self, name: str) -> Markup:
        return Markup('<span class="slot" data-slot="{}">{}</span>').format(name, self.values[name])


def personal_values(customer: Customer, impact: Impact, percent: Decimal | None) -> dict[str, str]:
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
        "percent": "–" if percent is None else f"{german.signed(percent)} %",
    }
    if customer.instalment is not None and impact.instalment is not None:
        before = padded(customer.instalment, 2)
        values["old_instalment"] = f"{german.number(before)} €"
        values["new_instalment"] = f"{german.number(impact.instalment)} €"
        values["instalment_change"] = f"{german.signed(difference(impact.instalment, before))} €"
    return values


def letter_context(
    change: PriceChange, shape: Shape, dated: date, enclosed: bool
) -> dict[str, Any]:
    findings = Findings()
    words = Wording(change.pricer, change.after, findings, [shape.network])
    terms, changes = words.terms, change.changes_in(shape)
    reasons = changes_view(words, changes) if any(each.moved for each in changes) else None
    network = terms.networks[shape.network].name if shape.network else None
    context = {
        "supplier": terms.supplier,
        "branding": terms.branding,
        "paper": terms.branding.paper if shape.preprinted else None,
        "form": terms.notices.form,
        "address_lines": SMALL_LINES if shape.small_address else LINES,
        "legal": list(legal_footer(terms.supplier)) if terms.supplier else [],
        "date": german.day(dated),
        "title": terms.title,
        "network": network,
        "since": german.day(change.after.start),
        "subject": words.plain(words.text("subject")),
        "opening": words.paragraphs(words.text(direction_of(changes))),
        "prices": _price_table(changes),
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


def _price_table(changes: list[Change]) -> Table:
    energy = [change for change in changes if change.quote.unit.is_energy]
    others = [change for change in changes if not change.quote.unit.is_energy]
    rows = [*map(_row, energy), *_total(energy), *map(_row, others)]
    quotes = [change.new for change in changes if change.new]
    rates = german.listing(f"{quote.vat} %" for quote in quotes if quote.vat)
    notes = [
        vat_sentence(changes) or (rates and f"Die Bruttopreise enthalten {rates} Umsatzsteuer.")
    ]
    special = (
        q.price for q in quotes if q.price.tiers == "zones" or q.price.minimum or q.price.started
    )
    notes += [f"{price.name}: {sentences.charging(price)}" for price in special]
    notes += map(reason_for, quotes)
    return table("", _COLUMNS, rows, notes)


def _row(change: Change) -> Row:
    """Consumption prices are given per kWh, as PAngV § 14 asks."""
    unit = change.quote.unit
    shown = CENTS_PER_KWH if unit.is_energy else unit
    old, new = (_figures(quote, shown) for quote in (change.old, change.new))
    old, new = old or ("–", "–"), new or ("entfällt", "entfällt")
    return Row([name_of(change.quote), old[0], new[0], old[1], new[1], shown.text])


def _figures(quote: Quote | None, unit: Unit) -> tuple[Decimal | str, Decimal | str] | None:
    if not quote:
        return None
    if quote.unit == unit:
        return quote.net.figure, quote.gross
    return convert(quote.net.figure, quote.unit, unit), convert(quote.gross, quote.unit, unit)


def _total(energy: list[Change]) -> list[Row]:
    if len({change.quote.id for change in energy}) < 2:
        return []
    sides = ([c.old for c in energy if c.old], [c.new for c in energy if c.new])
    before, after = (energy_totals(quotes) for quotes in sides)
    if [each.bounds for each in before] != [each.bounds for each in after]:
        return []
    return [
        Row([total_name(new), old.net, new.net, old.gross, new.gross, CENTS_PER_KWH.text], "total")
        for old, new in zip(before, after, strict=True)
    ]
