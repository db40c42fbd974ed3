"""What the pages of one tariff and network say."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from preisblatt.documents.exports.price_history import History
from preisblatt.documents.sheet.clause.amendment import AmendmentView, amendment_view
from preisblatt.documents.sheet.clause.sections import clause_context
from preisblatt.documents.sheet.prices.key_figures import key_figures
from preisblatt.documents.sheet.prices.price_notes import general_notes
from preisblatt.documents.sheet.prices.price_tables import price_tables
from preisblatt.documents.sheet.prices.standard_cases import cost_table
from preisblatt.documents.wording import german
from preisblatt.pricing.exact import difference, quotient, round_to
from preisblatt.pricing.history.periods import Period
from preisblatt.tariff.model.settings import NetworkFacts
from preisblatt.website import chart_data
from preisblatt.website.assets import address
from preisblatt.website.price_news import price_news
from preisblatt.website.site_tariff import NetworkContext, SiteTariff, days_of


def prices_context(site_tariff: SiteTariff, network: str | None, period: Period) -> dict[str, Any]:
    """The context of a period's price tables, which several pages share."""
    sheet = NetworkContext(site_tariff, period, network)
    terms = sheet.terms
    return {
        "title": f"{terms.title}, {terms.networks[network].name}" if network else terms.title,
        "status": site_tariff.status(period),
        "days": days_of(period),
        "networks": None,
        "key_figures": key_figures(list(sheet.period.quotes)),
        "general_notes": general_notes(sheet),
        "price_tables": list(price_tables(sheet)),
    }


def card(site_tariff: SiteTariff, network: str | None, page: str) -> dict[str, Any]:
    """The context of a network's card on an overview page."""
    announced = [
        p
        for p in site_tariff.periods
        if site_tariff.status(p) == "announced" and p is not site_tariff.shown
    ]
    return prices_context(site_tariff, network, site_tariff.shown) | {
        "next": german.day(announced[0].start) if announced else None,
        "page": address(f"{site_tariff.folder(network)}/index.html", page),
        "calculator": address(site_tariff.calculator_file(network, None), page),
        "pdf": address(site_tariff.sheet_file(None, "pdf"), page),
    }


def tariff_context(
    site_tariff: SiteTariff, network: str | None, history: History, page: str
) -> dict[str, Any]:
    """The context of a network's three pages: prices, history and clause. They share a folder."""
    shown = site_tariff.shown
    shown_links = site_tariff.links(network, shown, page)
    sheet = NetworkContext(site_tariff, shown, network, shown_links["html"])
    context = {
        **prices_context(site_tariff, network, shown),
        **price_news(site_tariff, network, history, page),
        **clause_context(sheet),
        "clause_heading": "Preisänderungsklausel" if sheet.clause_ids else "Bedingungen",
        "note": sheet.paragraphs(sheet.terms.sheet.note),
        "intro": sheet.paragraphs(sheet.terms.sheet.intro),
        "shown": shown_links,
        "costs": cost_table(sheet),
        "price_charts": list(chart_data.price_charts(site_tariff, network)),
        "amendment": _latest_amendment(site_tariff, network),
        "index_chart": chart_data.index_chart(sheet),
        "facts": list(_facts(sheet.terms.facts_of(network))),
        "facts_year": sheet.terms.facts_of(network).year,
        "sheets": [
            site_tariff.links(network, period, page) | {"status": site_tariff.status(period)}
            for period in reversed(site_tariff.periods)
        ],
    }
    sheet.findings.raise_errors()
    return context


def _latest_amendment(site_tariff: SiteTariff, network: str | None) -> AmendmentView | None:
    """The amendment that the shown period's terms come from, if any."""
    first = site_tariff.shown.edition.start
    if not site_tariff.shown.edition.amendment:
        return None
    return amendment_view(NetworkContext(site_tariff, site_tariff.pricer.on(first), network))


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
