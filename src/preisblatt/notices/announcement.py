"""The public announcement, as PDF and as text for a gazette."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from markupsafe import escape

from preisblatt.documents import german, prose
from preisblatt.documents.look import Look
from preisblatt.documents.pdf import render_pdf
from preisblatt.documents.sheet.changes import changes_view, fuel_shares
from preisblatt.findings import Findings
from preisblatt.notices.impact import PriceChange
from preisblatt.notices.wording import Wording

_HEADING = "Öffentliche Bekanntmachung"


def announcement(change: PriceChange, look: Look, dated: date) -> dict[str, bytes]:
    findings = Findings()
    words = Wording(change.pricer, change.after, findings)
    terms, view = words.terms, changes_view(words, change.changes)
    assert terms.supplier
    context = {
        "supplier": terms.supplier,
        "branding": terms.branding,
        "paper": None,
        "heading": _HEADING,
        "subtitle": f"{terms.title} · Preise ab {german.day(change.after.start)}",
        "opening": words.paragraphs(words.text("announcement")),
        "summary": view.summary,
        "shares": fuel_shares(view),
        "where": words.where_to_read(enclosed=False),
        "signed": ", ".join(filter(None, (terms.supplier.city, german.day(dated)))),
    }
    findings.raise_errors()
    pdf = render_pdf(
        look.for_print("announcement.html", context), [], dated, change.pricer.tariff.place
    )
    text = "\n\n".join(filter(None, _paragraphs(context))).replace(german.NBSP, " ") + "\n"
    return {"announcement.pdf": pdf, "announcement.txt": text.encode()}


def _paragraphs(context: dict[str, Any]) -> Iterator[str]:
    summary = context["summary"]
    yield "\n".join(filter(None, (context["branding"].mark, _HEADING, context["subtitle"])))
    yield from (prose.plain(context["opening"]), summary.lead)
    lines = []
    for _style, cells in summary.rows:
        name, old_net, new_net, _change, _percent, old, new = (
            prose.plain(escape(c.text)) for c in cells
        )
        before = "neu" if old == "–" else f"bisher {old} brutto, {old_net} netto"
        now = new if new == "entfällt" else f"{new} brutto, {new_net} netto"
        lines.append(f"{name}: {now} ({before})")
    yield "\n".join(lines)
    yield from (" ".join(summary.notes), context["shares"], context["where"])
    yield f"{context['signed']}\n{context['supplier'].name}"
