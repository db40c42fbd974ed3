"""The site's pages and data files."""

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
from preisblatt.documents.sheet.prices.standard_cases import cost_table
from preisblatt.documents.wording import german
from preisblatt.pricing.costs.charge_lines import recurring
from preisblatt.pricing.history.changes import changed_unit
from preisblatt.pricing.history.periods import Period
from preisblatt.website.assets import Assets, address
from preisblatt.website.calculator_page import CalculatorPage
from preisblatt.website.site_tariff import NetworkContext, SiteTariff, days_of
from preisblatt.website.tariff_page import card, prices_context, tariff_context

_NOT_IN_A_SCRIPT = str.maketrans({c: f"\\u{ord(c):04x}" for c in "<>&"})


class Pages:
    """Collects the site's files, except for the PDFs."""

    def __init__(self, today: date) -> None:
        self.today = today
        self.assets = Assets()
        self.files: dict[str, bytes] = {}

    def render(self, site_tariffs: list[SiteTariff]) -> dict[str, bytes]:
        """The content of each file, by its path in the site."""
        self._overview("index.html", site_tariffs, "Fernwärmepreise")
        for site_tariff in site_tariffs:
            history = history_of(site_tariff.pricer, site_tariff.periods)
            self._sheets(site_tariff)
            if site_tariff.pricer.terms.networks:
                self._overview(
                    f"{site_tariff.folder()}/index.html",
                    [site_tariff],
                    site_tariff.pricer.terms.title,
                )
            for network in site_tariff.pricer.tariff.networks:
                self._network(site_tariff, network, _in_network(history, network))
        return self.files | self.assets.files()

    def _page(
        self,
        name: str,
        template: str,
        site_tariff: SiteTariff,
        links: dict[str, str],
        context: dict[str, Any],
    ) -> None:
        terms = site_tariff.pricer.terms
        sheet = address(site_tariff.sheet_file(site_tariff.shown, "html"), name)
        words = NetworkContext(
            site_tariff, site_tariff.shown, next(iter(site_tariff.pricer.tariff.networks)), sheet
        )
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
            for network in site_tariff.pricer.tariff.networks
        ]
        cards.sort(key=lambda each: each["status"] == "past")
        self._page(
            name, "site/overview.html", site_tariffs[0], {}, {"heading": heading, "cards": cards}
        )

    def _sheets(self, site_tariff: SiteTariff) -> None:
        for document in site_tariff.documents:
            period = document.period
            links = {
                "Tarif": f"{site_tariff.folder()}/index.html",
                "Dieses Preisblatt als PDF": site_tariff.sheet_file(period, "pdf"),
            }
            name = site_tariff.sheet_file(period, "html")
            self._page(name, SHEET, site_tariff, links, document.context)
            if period is site_tariff.shown:
                self.files[site_tariff.sheet_file(None, "html")] = self.files[name]

    def _network(self, site_tariff: SiteTariff, network: str | None, history: History) -> None:
        name = f"{site_tariff.folder(network)}/index.html"
        # One-off fees have no yearly cost.
        has_calculator = any(recurring(period.quotes) for period in site_tariff.periods)
        context = tariff_context(site_tariff, network, history, name)
        pages = {name: "site/tariff.html"}
        links = {"Preise": name}
        if has_calculator:
            links["Rechner"] = site_tariff.calculator_file(network, None)
        links["Verlauf"] = f"{site_tariff.folder(network)}/verlauf.html"
        pages[links["Verlauf"]] = "site/history.html"
        if context["clauses"] or len(site_tariff.pricer.tariff.editions) > 1:
            links["Klausel"] = f"{site_tariff.folder(network)}/klausel.html"
            pages[links["Klausel"]] = "site/clause.html"
        links["Preisblatt"] = site_tariff.sheet_file(None, "html")
        for file, template in pages.items():
            self._page(file, template, site_tariff, links, context)
        if has_calculator:
            self._calculators(site_tariff, network, links, name)
        self._data_files(site_tariff, network, history)
        self._fragment(site_tariff, network)

    def _calculators(
        self, site_tariff: SiteTariff, network: str | None, links: dict[str, str], page: str
    ) -> None:
        """Adds the shown period's calculator at its fixed address, and one for each period."""
        for period in (None, *site_tariff.periods):
            name = site_tariff.calculator_file(network, period)
            context = self._calculator(site_tariff, network, period or site_tariff.shown, page)
            self._page(name, "site/calculator.html", site_tariff, links, context)

    def _data_files(self, site_tariff: SiteTariff, network: str | None, history: History) -> None:
        periods = history_data(history)
        for entry, each in zip(periods, history, strict=True):
            entry["status"] = site_tariff.status(each.period)
        data = {
            "tariff": site_tariff.pricer.tariff.id,
            "title": site_tariff.pricer.terms.title,
            "network": network,
            "today": self.today,
            "periods": periods,
        }
        folder = site_tariff.folder(network)
        self.files[f"{folder}/preise.json"] = as_json(data).encode()
        self.files[f"{folder}/preise.csv"] = history_csv(history)

    def _fragment(self, site_tariff: SiteTariff, network: str | None) -> None:
        """Adds the price tables alone, for use in another site."""
        context = prices_context(site_tariff, network, site_tariff.shown)
        context["branding"] = site_tariff.pricer.terms.branding
        html = site_tariff.house_style.render("site/fragment.html", context)
        self.files[f"{site_tariff.folder(network)}/preistabelle.fragment.html"] = html.encode()

    def _calculator(
        self, site_tariff: SiteTariff, network: str | None, period: Period, page: str
    ) -> dict[str, Any]:
        sheet = NetworkContext(site_tariff, period, network)
        context = CalculatorPage(sheet).context(_period_to_compare(site_tariff, period))
        script = self.assets.add(
            "calculator", ".js", (templates.FOLDER / "site/calculator.js").read_bytes()
        )
        others = [
            p for p in site_tariff.periods if p is not period and site_tariff.status(p) != "past"
        ]
        context |= prices_context(site_tariff, network, period)
        return context | {
            "data": Markup(as_json(context["data"], compact=True).translate(_NOT_IN_A_SCRIPT)),
            "script": address(script, page),
            "costs": cost_table(sheet),
            "others": [
                (days_of(p), address(site_tariff.calculator_file(network, p), page)) for p in others
            ],
        }


def _period_to_compare(site_tariff: SiteTariff, period: Period) -> Period | None:
    """For today's prices the announced ones, if there are any; else the period before."""
    periods = site_tariff.periods
    index = periods.index(period)
    neighbours = periods[index + 1 : index + 2] if period is site_tariff.shown else []
    neighbours += periods[max(index - 1, 0) : index]
    return next((each for each in neighbours if not changed_unit(period, each)), None)


def _in_network(history: History, network: str | None) -> History:
    own = []
    for period, changes in history:
        own.append(PeriodChanges(period, [c for c in changes if c.quote.network == network]))
    return own
