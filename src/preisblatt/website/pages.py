"""The site's pages and data files."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from markupsafe import Markup

from preisblatt.documents.exports.json_data import as_json
from preisblatt.documents.exports.price_history import (
    History,
    PeriodChanges,
    history_csv,
    history_data,
    history_of,
)
from preisblatt.documents.rendering import templates
from preisblatt.documents.sheet.document import TEMPLATE as SHEET
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.documents.wording import german
from preisblatt.pricing.costs.charge_lines import recurring
from preisblatt.pricing.history.periods import Period
from preisblatt.website.assets import Assets, address
from preisblatt.website.calculator_page import calculator_context
from preisblatt.website.fragments import fragments
from preisblatt.website.site_tariff import NetworkContext, SiteTariff
from preisblatt.website.tariff_page import card, tariff_context

Context = dict[str, Any]


class Pages:
    """Collects the site's files, except for the PDFs."""

    def __init__(self, today: date) -> None:
        self.today = today
        self.assets = Assets()
        self.files: dict[str, bytes] = {}

    def render(self, site_tariffs: list[SiteTariff]) -> dict[str, bytes]:
        """The content of each file, by its path in the site."""
        if site_tariffs:
            self._overview("index.html", site_tariffs, "Fernwärmepreise")
        for site_tariff in site_tariffs:
            tariff, history = (
                site_tariff.tariff,
                history_of(site_tariff.pricer, site_tariff.periods),
            )
            self._sheets(site_tariff)
            if tariff.terms.networks:
                self._overview(site_tariff.index_file(), [site_tariff], tariff.terms.title)
            for network in tariff.networks:
                self._network(site_tariff, network, _in_network(history, network))
        return self.files | self.assets.files()

    def _page(
        self,
        name: str,
        template: str,
        site_tariff: SiteTariff,
        links: dict[str, str],
        contexts: list[Context],
        *scripts: str,
    ) -> None:
        """Renders the first context. Each other one replaces it from its period's first day."""
        terms = site_tariff.tariff.terms
        words = NetworkContext(site_tariff, site_tariff.shown, site_tariff.tariff.networks[0], name)
        website = terms.website
        legal = {
            "Versorgungsbedingungen": website.terms_url,
            "Impressum": website.imprint_url,
            "Datenschutz": website.privacy_url,
        }
        site = {
            "navigation": [
                (label, address(target, name), target == name)
                for label, target in {"Übersicht": "index.html", **links}.items()
            ],
            "legal": [(label, url) for label, url in legal.items() if url],
            "arbitration": words.paragraphs(website.arbitration),
            "today": german.day(self.today),
            "scripts": [self._script(kind, name) for kind in ("today", *scripts)],
        }
        words.findings.raise_errors()
        common = {
            "supplier": terms.supplier,
            "branding": terms.branding,
            "paper": None,
            "site": site,
        }
        house_style = site_tariff.house_style
        later = [
            Markup(house_style.render(template, common | context, is_later=True))
            for context in contexts[1:]
        ]
        context = common | contexts[0] | {"later_contents": later}
        self.files[name] = self.assets.page(house_style, template, context, name)

    def _script(self, kind: str, page: str) -> str:
        source = (templates.FOLDER / f"site/{kind}.js").read_bytes()
        return address(self.assets.add(kind, ".js", source), page)

    def _overview(self, name: str, site_tariffs: list[SiteTariff], heading: str) -> None:
        cards = [
            [card(on_day, network, name) for on_day in site_tariff.as_days_pass]
            for site_tariff in site_tariffs
            for network in site_tariff.tariff.networks
        ]
        cards.sort(key=lambda periods: periods[-1]["status"] == "past")
        context = {"heading": heading, "cards": cards}
        self._page(name, "site/overview.html", site_tariffs[0], {}, [context])

    def _sheets(self, site_tariff: SiteTariff) -> None:
        for document in site_tariff.documents:
            self._sheet(
                site_tariff.sheet_file(document.period.start, "html"), site_tariff, document
            )
            if document.period is site_tariff.shown:
                later = [on_day.shown for on_day in site_tariff.as_days_pass[1:]]
                self._sheet(site_tariff.sheet_file(None, "html"), site_tariff, document, later)

    def _sheet(
        self,
        name: str,
        site_tariff: SiteTariff,
        document: SheetDocument,
        later: Sequence[Period] = (),
    ) -> None:
        """The page links to the sheets of `later`, and leads on to each from its first day."""
        period = document.period
        links = {
            "Tarif": site_tariff.index_file(),
            "Dieses Preisblatt als PDF": site_tariff.sheet_file(period.start, "pdf"),
        }
        sheet = NetworkContext(site_tariff, period, site_tariff.tariff.networks[0], name)
        on_site = sheet.links(period) | {"later": list(map(sheet.links, later))}
        self._page(name, SHEET, site_tariff, links, [document.context | {"on_site": on_site}])

    def _network(self, site_tariff: SiteTariff, network: str | None, history: History) -> None:
        folder = site_tariff.folder(network)
        sheets = [
            NetworkContext(on_day, on_day.shown, network) for on_day in site_tariff.as_days_pass
        ]
        sheet, contexts = sheets[0], [tariff_context(sheet, history) for sheet in sheets]
        pages = {sheet.page: "site/tariff.html"}
        links = {"Preise": sheet.page}
        if site_tariff.has_calculator:
            links["Rechner"] = site_tariff.calculator_file(network, None)
        links["Verlauf"] = f"{folder}/verlauf.html"
        pages[links["Verlauf"]] = "site/history.html"
        has_clause = any(context["clauses"] or context["body"] for context in contexts)
        if has_clause or len(site_tariff.tariff.editions) > 1:
            links["Klausel"] = f"{folder}/klausel.html"
            pages[links["Klausel"]] = "site/clause.html"
        links["Preisblatt"] = site_tariff.sheet_file(None, "html")
        for file, template in pages.items():
            self._page(file, template, site_tariff, links, _for_today(contexts))
        if any(recurring(period.quotes) for period in site_tariff.periods):
            self._calculators(sheets, links)
        self.files[f"{folder}/preise.json"] = _prices_json(sheet, history)
        self.files[f"{folder}/preise.csv"] = history_csv(history)
        for name, content in fragments(sheet, contexts[0]).items():
            self.files[f"{folder}/{name}.fragment.html"] = content

    def _calculators(self, sheets: list[NetworkContext], links: dict[str, str]) -> None:
        """Adds the calculator at its fixed address, and one for each period.

        The address of a past period's leads to the history, since others may have linked to it.
        """
        sheet, site_tariff = sheets[0], sheets[0].site_tariff
        to_come = [own for own in sheets if site_tariff.status(own.period) != "past"]
        for period in (None, *site_tariff.periods):
            name = site_tariff.calculator_file(sheet.network, period)
            if not period:
                contexts = _for_today(map(calculator_context, to_come))
            elif site_tariff.status(period) != "past":
                contexts = [calculator_context(sheet.on(period))]
            else:
                contexts = []
            if contexts:
                self._page(name, "site/calculator.html", site_tariff, links, contexts, "calculator")
            else:
                self.files[name] = site_tariff.house_style.render("site/moved.html", {}).encode()


def _for_today(contexts: Iterable[Context]) -> list[Context]:
    """Marks those of a page that is meant to show today's prices, so it says when it has none."""
    return [context | {"is_for_today": True} for context in contexts]


def _prices_json(sheet: NetworkContext, history: History) -> bytes:
    periods = history_data(history)
    for entry, (period, _changes) in zip(periods, history, strict=True):
        entry["status"] = sheet.site_tariff.status(period)
    data = {
        "tariff": sheet.pricer.tariff.id,
        "title": sheet.pricer.terms.title,
        "network": sheet.network,
        "today": sheet.site_tariff.today,
        "periods": periods,
    }
    return as_json(data).encode()


def _in_network(history: History, network: str | None) -> History:
    own = []
    for period, changes in history:
        own.append(PeriodChanges(period, [c for c in changes if c.quote.network == network]))
    return own
