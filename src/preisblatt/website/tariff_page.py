"""What the page of one tariff and network says."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from preisblatt.documents.exports.price_history import History
from preisblatt.documents.sheet.clause.sections import rules
from preisblatt.documents.sheet.clause.worked_examples import formula_line
from preisblatt.documents.sheet.prices.changes import changes_view, fuel_shares
from preisblatt.documents.sheet.prices.key_figures import key_figures
from preisblatt.documents.sheet.prices.price_tables import general_notes, price_tables
from preisblatt.documents.sheet.prices.standard_cases import cost_table
from preisblatt.documents.wording import german
from preisblatt.pricing.exact import difference, quotient, round_to
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.history.periods import Period
from preisblatt.tariff.model.settings import NetworkFacts
from preisblatt.website import chart_data
from preisblatt.website.assets import address
from preisblatt.website.site_tariff import NetworkContext, SiteTariff, days_of


def prices_context(site_tariff: SiteTariff, network: str | None, period: Period) -> dict[str, Any]:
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
    def links(period: Period) -> dict[str, str]:
        files = {kind: site_tariff.sheet_file(period, kind) for kind in ("html", "pdf")}
        files["calculator"] = site_tariff.calculator_file(network, period)
        return {kind: address(file, page) for kind, file in files.items()} | {
            "days": days_of(period),
            "since": german.day(period.start),
        }

    shown = site_tariff.shown
    sheet = NetworkContext(site_tariff, shown, network, links(shown)["html"])
    moved = [(period, changes) for period, changes in history[1:] if any(c.moved for c in changes)]
    caused = [(p, changes) for p, changes in moved if any(c.causes and c.moved for c in changes)]
    last = [each for each in caused if each[0].start <= shown.start][-1:]
    context = prices_context(site_tariff, network, shown) | {
        "note": sheet.paragraphs(sheet.terms.sheet.note),
        "intro": sheet.paragraphs(sheet.terms.sheet.intro),
        "shown": links(shown),
        "costs": cost_table(sheet),
        "announced": [
            links(p) | _change(site_tariff, network, p, c)
            for p, c in moved
            if p.start > shown.start
        ],
        "price_charts": list(chart_data.price_charts(site_tariff, network)),
        "last_change": next(
            (links(p) | _change(site_tariff, network, p, c) for p, c in last), None
        ),
        "index_chart": chart_data.index_chart(sheet),
        "clauses": list(_clauses(sheet)),
        "sources": chart_data.sources(sheet),
        "facts": list(_facts(sheet.terms.facts_of(network))),
        "facts_year": sheet.terms.facts_of(network).year,
        "sheets": [
            links(period) | {"status": site_tariff.status(period)}
            for period in reversed(site_tariff.periods)
        ],
    }
    sheet.findings.raise_errors()
    return context


def _change(
    site_tariff: SiteTariff, network: str | None, period: Period, changes: list[Change]
) -> dict[str, Any]:
    sheet = NetworkContext(site_tariff, period, network)
    view = changes_view(sheet, changes)
    return {
        "key_figures": key_figures(list(sheet.period.quotes)),
        "summary": view.summary,
        "shares": fuel_shares(view),
        "charts": list(chart_data.change_charts(view.explained)),
    }


def _clauses(sheet: NetworkContext) -> Iterator[dict[str, Any]]:
    for name in sheet.clause_ids:
        price = sheet.terms.prices[name]
        yield {
            "title": price.name,
            "text": sheet.paragraphs(price.text, name),
            "rules": rules(sheet, name),
            "formula": price.formula
            and {"title": "", "lines": [formula_line(name, price.formula)], "note": ""},
            "link": sheet.link(name),
        }


def _facts(facts: NetworkFacts) -> Iterator[tuple[str, str]]:
    """What the tariff lacks is left out; a warning has named it."""
    fed_in, delivered = facts.heat_fed_in, facts.heat_delivered
    figures: list[tuple[str, Decimal | None, str]] = [
        ("Eingespeiste Wärme", fed_in, "MWh"),
        ("Abgegebene Wärme", delivered, "MWh"),
    ]
    if fed_in and delivered is not None:
        losses = difference(fed_in, delivered)
        figures.append(("Netzverluste", losses, "MWh"))
        figures.append(
            (
                "Netzverluste, bezogen auf die Einspeisung",
                round_to(quotient(losses, fed_in) * 100, 1),
                "%",
            )
        )
    figures.append(("Primärenergiefaktor", facts.primary_energy_factor, ""))
    figures.append(("Anteil erneuerbarer Energien", facts.renewable_share, "%"))
    return ((label, german.amount(n, unit)) for label, n, unit in figures if n is not None)
