"""The site's pages and data files."""

from datetime import date
from typing import Any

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
from preisblatt.documents.wording import german
from preisblatt.pricing.costs.charge_lines import recurring
from preisblatt.website.assets import Assets, address
from preisblatt.website.calculator_page import calculator_context
from preisblatt.website.fragments import fragments
from preisblatt.website.site_tariff import NetworkContext, SiteTariff
from preisblatt.website.tariff_page import card, tariff_context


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
                sheet = NetworkContext(site_tariff, site_tariff.shown, network)
                self._network(sheet, _in_network(history, network))
        return self.files | self.assets.files()

    def _page(
        self,
        name: str,
        template: str,
        site_tariff: SiteTariff,
        links: dict[str, str],
        context: dict[str, Any],
    ) -> None:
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
        }
        words.findings.raise_errors()
        common = {
            "supplier": terms.supplier,
            "branding": terms.branding,
            "paper": None,
            "site": site,
        }
        self.files[name] = self.assets.page(
            site_tariff.house_style, template, common | context, name
        )

    def _overview(self, name: str, site_tariffs: list[SiteTariff], heading: str) -> None:
        cards = [
            card(site_tariff, network, name)
            for site_tariff in site_tariffs
            for network in site_tariff.tariff.networks
        ]
        cards.sort(key=lambda context: context["status"] == "past")
        self._page(
            name, "site/overview.html", site_tariffs[0], {}, {"heading": heading, "cards": cards}
        )

    def _sheets(self, site_tariff: SiteTariff) -> None:
        for document in site_tariff.documents:
            period = document.period
            links = {
                "Tarif": site_tariff.index_file(),
                "Dieses Preisblatt als PDF": site_tariff.sheet_file(period.start, "pdf"),
            }
            name = site_tariff.sheet_file(period.start, "html")
            self._page(name, SHEET, site_tariff, links, document.context)
            if period is site_tariff.shown:
                self.files[site_tariff.sheet_file(None, "html")] = self.files[name]

    def _network(self, sheet: NetworkContext, history: History) -> None:
        site_tariff, folder = sheet.site_tariff, sheet.site_tariff.folder(sheet.network)
        context = tariff_context(sheet, history)
        pages = {sheet.page: "site/tariff.html"}
        links = {"Preise": sheet.page}
        if site_tariff.has_calculator:
            links["Rechner"] = site_tariff.calculator_file(sheet.network, None)
        links["Verlauf"] = f"{folder}/verlauf.html"
        pages[links["Verlauf"]] = "site/history.html"
        if context["clauses"] or len(site_tariff.tariff.editions) > 1:
            links["Klausel"] = f"{folder}/klausel.html"
            pages[links["Klausel"]] = "site/clause.html"
        links["Preisblatt"] = site_tariff.sheet_file(None, "html")
        for file, template in pages.items():
            self._page(file, template, site_tariff, links, context)
        if any(recurring(period.quotes) for period in site_tariff.periods):
            self._calculators(sheet, links)
        self.files[f"{folder}/preise.json"] = _prices_json(sheet, history)
        self.files[f"{folder}/preise.csv"] = history_csv(history)
        for name, content in fragments(sheet, context).items():
            self.files[f"{folder}/{name}.fragment.html"] = content

    def _calculators(self, sheet: NetworkContext, links: dict[str, str]) -> None:
        """Adds the shown period's calculator at its fixed address, and one for each period.

        The address of a past period's leads to the history, since others may have linked to it.
        """
        site_tariff = sheet.site_tariff
        source = (templates.FOLDER / "site/calculator.js").read_bytes()
        for period in (None, *site_tariff.periods):
            name = site_tariff.calculator_file(sheet.network, period)
            if site_tariff.status(period or site_tariff.shown) == "past":
                self.files[name] = site_tariff.house_style.render("site/moved.html", {}).encode()
                continue
            script = {"script": address(self.assets.add("calculator", ".js", source), sheet.page)}
            context = calculator_context(sheet.on(period or site_tariff.shown)) | script
            self._page(name, "site/calculator.html", site_tariff, links, context)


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
