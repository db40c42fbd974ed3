"""What the pages of one tariff and network say."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from preisblatt.documents.exports.price_history import History
from preisblatt.documents.sheet.body.view import body_view
from preisblatt.documents.sheet.clause.amendment import AmendmentView, amendment_view
from preisblatt.documents.sheet.clause.sections import clause_context
from preisblatt.documents.sheet.document import optional_parts, prices_context
from preisblatt.documents.sheet.prices.standard_cases import cost_table
from preisblatt.documents.wording import german
from preisblatt.pricing.exact import difference, quotient, round_to
from preisblatt.tariff.model.settings import NetworkFacts
from preisblatt.website import chart_data
from preisblatt.website.assets import address
from preisblatt.website.price_news import price_news
from preisblatt.website.site_tariff import NetworkContext, SiteTariff


def period_context(sheet: NetworkContext) -> dict[str, Any]:
    """The context of a period's prices, which several pages share."""
    return prices_context(sheet) | sheet.links(sheet.period)


def card(site_tariff: SiteTariff, network: str | None, page: str) -> dict[str, Any]:
    """The context of a network's card on an overview page."""
    shown = site_tariff.shown
    later = [period.start for period in site_tariff.periods if period.start > shown.start]
    return period_context(NetworkContext(site_tariff, shown, network, page)) | {
        "next": german.day(later[0]) if later else None,
        "page": address(site_tariff.index_file(network), page),
        "calculator": address(site_tariff.calculator_file(network, None), page),
    }


def tariff_context(sheet: NetworkContext, history: History) -> dict[str, Any]:
    """The context of a network's three pages: prices, history and clause. They share a folder."""
    facts = sheet.terms.facts_of(sheet.network)
    context = {
        **period_context(sheet),
        **price_news(sheet, history),
        **_clause(sheet),
        "clause_heading": "Preisänderungsklausel" if sheet.clause_ids else "Bedingungen",
        "note": sheet.paragraphs(sheet.terms.sheet.note),
        "intro": sheet.paragraphs(sheet.terms.sheet.intro),
        "shown": sheet.links(sheet.period),
        "costs": cost_table(sheet),
        "price_charts": list(chart_data.price_charts(sheet.site_tariff, sheet.network)),
        "dashed_from": _first_announced_day(sheet.site_tariff),
        "amendment": _latest_amendment(sheet),
        "index_chart": chart_data.index_chart(sheet),
        "facts": list(_facts(facts)),
        "facts_year": facts.year,
        **_all_sheets(sheet),
    }
    sheet.findings.raise_errors()
    return context


def _clause(sheet: NetworkContext) -> dict[str, Any]:
    """The clause in the standard layout, or the whole body with the parts that it places."""
    if body := body_view(sheet):
        return {"body": body, "clauses": [], **optional_parts(sheet)}
    return {"body": None, **clause_context(sheet)}


def _first_announced_day(site_tariff: SiteTariff) -> str | None:
    announced = (p for p in site_tariff.periods if site_tariff.status(p) == "announced")
    return next((german.day(period.start) for period in announced), None)


def _all_sheets(sheet: NetworkContext) -> dict[str, Any]:
    """The newest first: each period's, and then the originals from before the first period."""
    site_tariff, sheets = sheet.site_tariff, []
    for document in reversed(site_tariff.documents):
        is_fresh = document.period.start not in site_tariff.pdfs
        is_marked = is_fresh and bool(document.context["reconstruction"])
        sheets.append({**sheet.links(document.period), "is_reconstruction": is_marked})
    earlier = [
        (german.day(day), address(site_tariff.sheet_file(day, "pdf"), sheet.page))
        for day in sorted(site_tariff.pdfs, reverse=True)
        if day < site_tariff.periods[0].start
    ]
    return {"sheets": sheets, "earlier_sheets": earlier}


def _latest_amendment(sheet: NetworkContext) -> AmendmentView | None:
    """The amendment that the period's terms come from, if any."""
    edition = sheet.period.edition
    return amendment_view(sheet.on(sheet.pricer.on(edition.start))) if edition.amendment else None


def _facts(facts: NetworkFacts) -> Iterator[tuple[str, str]]:
    """The network's published figures, each with its label.

    What the tariff lacks is left out; a warning has named it.
    """
    fed_in, delivered = facts.heat_fed_in, facts.heat_delivered
    figures: list[tuple[str, Decimal | None, str]] = [
        ("Eingespeiste Wärme", fed_in, "MWh"),
        ("Abgegebene Wärme", delivered, "MWh"),
    ]
    if fed_in and delivered is not None:
        losses = difference(fed_in, delivered)
        percent = round_to(quotient(losses, fed_in) * 100, 1)
        figures.append(("Netzverluste", losses, "MWh"))
        figures.append(("Netzverluste, bezogen auf die Einspeisung", percent, "%"))
    figures.append(("Primärenergiefaktor", facts.primary_energy_factor, ""))
    figures.append(("Anteil erneuerbarer Energien", facts.renewable_share, "%"))
    return ((label, german.amount(n, unit)) for label, n, unit in figures if n is not None)
