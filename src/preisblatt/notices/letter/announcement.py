"""The public announcement, as PDF and as text for a gazette."""

from datetime import date
from typing import Any

from preisblatt.documents.rendering.house_style import HouseStyle
from preisblatt.documents.rendering.pdf import PdfOrder
from preisblatt.documents.sheet.clause.amendment import amendment_view
from preisblatt.documents.sheet.correction import CorrectionNote
from preisblatt.documents.sheet.prices.fuel_shares import fuel_shares
from preisblatt.documents.wording import german, phrases
from preisblatt.findings import Findings
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.notices.letter.price_table import (
    ComparedPrice,
    NetAndGross,
    compared_prices,
    price_table,
)
from preisblatt.notices.letter.text_blocks import TextBlocks
from preisblatt.pricing.history.changes import Change
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.values.units import Unit

_HEADING = "Öffentliche Bekanntmachung"


def announcement(
    change: PriceChange,
    house_style: HouseStyle,
    dated: date,
    correction: CorrectionNote | None = None,
) -> tuple[PdfOrder, str]:
    """The announcement's PDF and its text."""
    findings = Findings()
    words = TextBlocks(change.pricer, change.after, findings)
    listed = _listed_changes(change, words)
    context = _context(change, words, listed, dated) | {"correction": correction}
    findings.raise_errors()
    source = house_style.for_print("announcement.html", context)
    return PdfOrder(source, [], dated, change.pricer.tariff.place), _text(context, words, listed)


def _listed_changes(change: PriceChange, words: TextBlocks) -> dict[str | None, list[Change]]:
    """The prices that the announcement lists, by network."""
    moved = {c.quote.id for c in change.changes if c.is_worth_a_letter}
    # All consumption prices are listed with one that moves, so that their total is there.
    per_kwh = any(c.quote.price.has_energy_row for c in change.changes if c.moved)
    listed = [
        c for c in change.changes if c.quote.id in moved or (per_kwh and c.quote.unit.is_energy)
    ]
    by_network = {key: [c for c in listed if c.quote.network == key] for key in words.networks}
    return {key: changes for key, changes in by_network.items() if changes}


def _opening(change: PriceChange, words: TextBlocks) -> Text:
    if any(price.moved for price in change.changes):
        return words.text("announcement")
    if any(price.is_charged_otherwise for price in change.changes):
        return Text.at(phrases.PRICES_CHARGED_OTHERWISE, words.terms.place)
    return Text.at(phrases.PRICES_STAY, words.terms.place)


def _context(
    change: PriceChange, words: TextBlocks, listed: dict[str | None, list[Change]], dated: date
) -> dict[str, Any]:
    terms = words.terms
    assert terms.supplier
    return {
        "supplier": terms.supplier,
        "branding": terms.branding,
        "paper": None,
        "heading": _HEADING,
        "subtitle": f"{terms.title} · Preise ab {german.day(change.after.start)}",
        "opening": words.paragraphs(_opening(change, words)),
        "plain_opening": words.plain(_opening(change, words)),
        "amendment": amendment_view(words),
        "tables": [price_table(rows, words.network_name(key)) for key, rows in listed.items()],
        "shares": fuel_shares(words, change.changes),
        "where": words.where_to_read(enclosed=False).html,
        "signed": german.with_commas(terms.supplier.city, german.day(dated)),
    }


def _text(
    context: dict[str, Any], words: TextBlocks, listed: dict[str | None, list[Change]]
) -> str:
    """The announcement as plain text, with a line for each price."""
    head = [context["branding"].mark, _HEADING, context["subtitle"]]
    correction = context["correction"].plain if context["correction"] else ""
    paragraphs = ["\n".join(filter(None, head)), correction, context["plain_opening"]]
    for changes, table in zip(listed.values(), context["tables"], strict=True):
        prices = [_line(price) for price in compared_prices(changes)]
        paragraphs.append("\n".join(filter(None, [table.title, *prices, " ".join(table.notes)])))
    signature = f"{context['signed']}\n{context['supplier'].name}"
    amendment = context["amendment"].plain if context["amendment"] else ""
    where = words.where_to_read(enclosed=False).plain
    paragraphs += [context["shares"], amendment, where, signature]
    return "\n\n".join(filter(None, paragraphs)).replace(german.NBSP, " ") + "\n"


def _line(price: ComparedPrice) -> str:
    details = german.with_commas(*price.details)
    if details and price.has_own_criteria:  # "Gebiet: Neubau" must not run on from the name.
        details = f"({details})"
    name = german.single_spaced(f"{price.name} {details}")
    now = _amounts(price.new, price.unit) if price.new else "entfällt"
    before = f"bisher {_amounts(price.old, price.unit)}" if price.old else "neu"
    return f"{name}: {now} ({before})"


def _amounts(figures: NetAndGross, unit: Unit) -> str:
    return f"{german.number(figures.gross)} {unit.text} brutto, {german.number(figures.net)} netto"
