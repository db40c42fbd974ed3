"""The public announcement, as PDF and as text for a gazette."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from markupsafe import escape

from preisblatt.documents.rendering.house_style import HouseStyle
from preisblatt.documents.rendering.pdf import render_pdf
from preisblatt.documents.sheet.prices.changes import changes_view, fuel_shares
from preisblatt.documents.wording import german, markdown
from preisblatt.documents.wording.tables import Table
from preisblatt.findings import Findings
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.notices.letter.price_table import price_table
from preisblatt.notices.letter.text_blocks import TextBlocks

_HEADING = "Öffentliche Bekanntmachung"


def announcement(change: PriceChange, house_style: HouseStyle, dated: date) -> dict[str, bytes]:
    findings = Findings()
    words = TextBlocks(change.pricer, change.after, findings)
    terms, view = words.terms, changes_view(words, change.changes)
    assert terms.supplier
    moved = {each.quote.id for each in change.changes if each.moved}
    # All consumption prices are listed with one that moves, so that their total is there.
    per_kwh = any(terms.prices[name].unit.is_energy for name in moved)
    listed = [
        c for c in change.changes if c.quote.id in moved or (per_kwh and c.quote.unit.is_energy)
    ]
    tables = [
        price_table([c for c in listed if c.quote.network == key], words.network_name(key))
        for key in words.networks
    ]
    context = {
        "supplier": terms.supplier,
        "branding": terms.branding,
        "paper": None,
        "heading": _HEADING,
        "subtitle": f"{terms.title} · Preise ab {german.day(change.after.start)}",
        "opening": words.paragraphs(words.text("announcement")),
        "tables": tables,
        "shares": fuel_shares(view),
        "where": words.where_to_read(enclosed=False),
        "signed": ", ".join(filter(None, (terms.supplier.city, german.day(dated)))),
    }
    findings.raise_errors()
    pdf = render_pdf(
        house_style.for_print("announcement.html", context), [], dated, change.pricer.tariff.place
    )
    text = "\n\n".join(filter(None, _paragraphs(context))).replace(german.NBSP, " ") + "\n"
    return {"announcement.pdf": pdf, "announcement.txt": text.encode()}


def _paragraphs(context: dict[str, Any]) -> Iterator[str]:
    yield "\n".join(filter(None, (context["branding"].mark, _HEADING, context["subtitle"])))
    yield markdown.plain(context["opening"])
    for table in context["tables"]:
        yield "\n".join(filter(None, [table.title, *_lines(table), " ".join(table.notes)]))
    yield from (
        context["shares"],
        context["where"],
        f"{context['signed']}\n{context['supplier'].name}",
    )


def _lines(table: Table) -> Iterator[str]:
    for _style, cells in table.rows:
        name, old_net, new_net, old, new, unit = (
            markdown.plain(escape(cell.text)) for cell in cells
        )
        before = "neu" if old == "–" else f"bisher {old} {unit} brutto, {old_net} netto"
        now = new if new == "entfällt" else f"{new} {unit} brutto, {new_net} netto"
        yield f"{name}: {now} ({before})"
