"""The site's pages and data files."""

from datetime import date
from typing import Any

from markupsafe import Markup

from preisblatt.documents.exports.json_data import as_json
from preisblatt.documents.exports.price_history import (
    History,
    history_csv,
    history_data,
    history_of,
)
from preisblatt.documents.rendering import templates
from preisblatt.documents.sheet.document import TEMPLATE as SHEET
from preisblatt.documents.sheet.prices.standard_cases import cost_table
from preisblatt.documents.wording import german
from preisblatt.pricing.costs.yearly_cost import recurring
from preisblatt.pricing.history.periods import Period
from preisblatt.website.assets import Assets, address
from preisblatt.website.calculator_page import Calculator
from preisblatt.website.site_tariff import Excerpt, Offer, days_of
from preisblatt.website.tariff_page import card, prices_context, tariff_context

_NOT_IN_A_SCRIPT = str.maketrans({c: f"\\u{ord(c):04x}" for c in "<>&"})


class Pages:
    def __init__(self, today: date) -> None:
        self.today = today
        self.assets = Assets()
        self.files: dict[str, bytes] = {}

    def render(self, offers: list[Offer]) -> dict[str, bytes]:
        self._overview("index.html", offers, "Fernwärmepreise")
        for offer in offers:
            history = history_of(offer.pricer, offer.periods)
            self._sheets(offer)
            if offer.pricer.terms.networks:
                self._overview(f"{offer.folder()}/index.html", [offer], offer.pricer.terms.title)
            for network in offer.pricer.calculators:
                own = [
                    (p, [c for c in changes if c.quote.network == network])
                    for p, changes in history
                ]
                self._network(offer, network, own)
        return self.files | self.assets.files()

    def _page(
        self, name: str, template: str, offer: Offer, links: dict[str, str], context: dict[str, Any]
    ) -> None:
        terms = offer.pricer.terms
        sheet = address(offer.sheet_file(offer.shown, "html"), name)
        words = Excerpt(offer, offer.shown, next(iter(offer.pricer.calculators)), sheet)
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
        self.files[name] = self.assets.page(offer.look, template, common | context, name)

    def _overview(self, name: str, offers: list[Offer], heading: str) -> None:
        cards = [
            card(offer, network, name) for offer in offers for network in offer.pricer.calculators
        ]
        cards.sort(key=lambda each: each["status"] == "past")
        self._page(name, "site/overview.html", offers[0], {}, {"heading": heading, "cards": cards})

    def _sheets(self, offer: Offer) -> None:
        for document in offer.documents:
            period = document.period
            links = {
                "Tarif": f"{offer.folder()}/index.html",
                "Dieses Preisblatt als PDF": offer.sheet_file(period, "pdf"),
            }
            self._page(
                name := offer.sheet_file(period, "html"), SHEET, offer, links, document.context
            )
            if period is offer.shown:
                self.files[offer.sheet_file(None, "html")] = self.files[name]

    def _network(self, offer: Offer, network: str | None, history: History) -> None:
        folder = offer.folder(network)
        name = f"{folder}/index.html"
        links = {
            "Preise": name,
            "Rechner": offer.calculator_file(network, None),
            "Preisblatt": offer.sheet_file(None, "html"),
        }
        if not any(recurring(period.quotes) for period in offer.periods):
            del links["Rechner"]  # One-off fees have no yearly cost.
        self._page(
            name, "site/tariff.html", offer, links, tariff_context(offer, network, history, name)
        )
        for period in (None, *offer.periods) if "Rechner" in links else ():
            context = self._calculator(offer, network, period or offer.shown, name)
            self._page(
                offer.calculator_file(network, period),
                "site/calculator.html",
                offer,
                links,
                context,
            )
        periods = [
            data | {"status": offer.status(p)}
            for data, (p, _c) in zip(history_data(history), history, strict=True)
        ]
        terms = offer.pricer.terms
        data = {
            "tariff": offer.pricer.tariff.id,
            "title": terms.title,
            "network": network,
            "today": self.today,
        }
        self.files[f"{folder}/preise.json"] = as_json(data | {"periods": periods}).encode()
        self.files[f"{folder}/preise.csv"] = history_csv(history)
        fragment = prices_context(offer, network, offer.shown) | {"branding": terms.branding}
        self.files[f"{folder}/preistabelle.fragment.html"] = offer.look.render(
            "site/fragment.html", fragment
        ).encode()

    def _calculator(
        self, offer: Offer, network: str | None, period: Period, page: str
    ) -> dict[str, Any]:
        sheet = Excerpt(offer, period, network)
        context = Calculator(sheet).context()
        script = self.assets.add(
            "calculator", ".js", (templates.FOLDER / "site/calculator.js").read_bytes()
        )
        others = [p for p in offer.periods if p is not period and offer.status(p) != "past"]
        return (
            context
            | prices_context(offer, network, period)
            | {
                "data": Markup(as_json(context["data"], compact=True).translate(_NOT_IN_A_SCRIPT)),
                "script": address(script, page),
                "costs": cost_table(sheet),
                "others": [
                    (days_of(p), address(offer.calculator_file(network, p), page)) for p in others
                ],
            }
        )
