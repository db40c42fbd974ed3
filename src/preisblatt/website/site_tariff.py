"""A tariff as the site presents it: its periods, and where its files go."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from preisblatt.archive.sheets.published_pdfs import ArchivedPdf
from preisblatt.checks import all_checks, publication
from preisblatt.checks.acceptance import split_accepted
from preisblatt.documents.rendering.house_style import HouseStyle
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.correction import Correction
from preisblatt.documents.sheet.document import SheetDocument, compose
from preisblatt.documents.sheet.prices.upcoming_prices import days_ahead
from preisblatt.documents.wording import german
from preisblatt.findings import Findings
from preisblatt.pricing.costs.charge_lines import recurring
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.website.assets import address


@dataclass(frozen=True)
class SiteTariff:
    """A tariff with the sheets of all its periods."""

    pricer: Pricer
    documents: list[SheetDocument]  # one for each period that can be priced
    today: date
    pdfs: Mapping[date, ArchivedPdf] = field(default_factory=dict)  # by their first days

    @property
    def tariff(self) -> LoadedTariff:
        return self.pricer.tariff

    @property
    def periods(self) -> list[Period]:
        return [document.period for document in self.documents]

    @property
    def house_style(self) -> HouseStyle:
        return self.documents[0].house_style

    @property
    def shown(self) -> Period:
        """Today's period; failing that the last one that has begun, or else the first."""
        begun = [period for period in self.periods if period.start <= self.today]
        return begun[-1] if begun else self.periods[0]

    @property
    def as_days_pass(self) -> list["SiteTariff"]:
        """The tariff as it is today, and as it will be on the first day of each later period."""
        later = (period.start for period in self.periods if period.start > self.shown.start)
        return [self, *(replace(self, today=start) for start in later)]

    def status(self, period: Period) -> str:
        """Whether a period is "past", "current" or "announced" on the day of the build."""
        if period.start > self.today:
            return "announced"
        return "past" if period.end and period.end < self.today else "current"

    def correction_of(self, period: Period) -> Correction | None:
        own = (sheet.correction for sheet in self.documents if sheet.period.start == period.start)
        return next(own, None)

    def days_of(self, period: Period) -> str:
        """A period's days in words."""
        if period.end and self.status(period) == "past":
            return german.days(period.start, period.end)
        return days_ahead(period)

    @property
    def has_calculator(self) -> bool:
        """One-off fees have no yearly cost, and prices that are over need no calculator."""
        to_come = (period for period in self.periods if self.status(period) != "past")
        return any(recurring(period.quotes) for period in to_come)

    def folder(self, network: str | None = None) -> str:
        return "/".join(filter(None, (self.tariff.id, network)))

    def sheet_file(self, start: date | None, kind: str) -> str:
        """The path of the sheet from a day; without a day, the fixed path of the current one."""
        dated = f"-{self.tariff.id}-{start}" if start else ""
        return f"{self.folder()}/preisblatt{dated}.{kind}"

    def calculator_file(self, network: str | None, period: Period | None) -> str:
        """The path of a period's calculator; without a period, that of the current one."""
        dated = f"-{period.start}" if period else ""
        return f"{self.folder(network)}/rechner{dated}.html"

    def index_file(self, network: str | None = None) -> str:
        return f"{self.folder(network)}/index.html"


class NetworkContext(SheetContext):
    """One network's part of a period's sheet, on `page` or else in the network's folder."""

    def __init__(
        self, site_tariff: SiteTariff, period: Period, network: str | None, page: str = ""
    ) -> None:
        own = replace(period, quotes=tuple(period.in_network(network)))
        super().__init__(site_tariff.pricer, own, Findings(), [network])
        self.site_tariff = site_tariff
        self.network = network
        self.page = page or site_tariff.index_file(network)
        self.address = address(site_tariff.sheet_file(period.start, "html"), self.page)

    def on(self, period: Period) -> "NetworkContext":
        """The same network and page in another period."""
        return NetworkContext(self.site_tariff, period, self.network, self.page)

    def links(self, period: Period) -> dict[str, Any]:
        """A period's days, status and notes, and the addresses of its sheet and calculator."""
        site_tariff, own = self.site_tariff, [self.network]
        correction, pdf = site_tariff.correction_of(period), site_tariff.pdfs.get(period.start)
        return {
            "correction": correction.note(own) if correction else None,
            "pdf_note": pdf.note(own) if pdf and pdf.values_in(own) else "",
            "html": address(site_tariff.sheet_file(period.start, "html"), self.page),
            "pdf": address(site_tariff.sheet_file(period.start, "pdf"), self.page),
            "calculator": address(site_tariff.calculator_file(self.network, period), self.page),
            "status": site_tariff.status(period),
            "dates": {"start": str(period.start), "end": str(period.end or "")},
            "days": site_tariff.days_of(period),
            "since": german.day(period.start),
        }


def read_site_tariff(pricer: Pricer, today: date, findings: Findings) -> SiteTariff:
    """The checked tariff with its sheets. Raises for errors; warnings go to `findings`."""
    tariff = pricer.tariff
    found, periods = all_checks.check_history(pricer, today)
    found.add(*publication.check(tariff.terms))
    standing, _accepted = split_accepted(tariff.terms, found)
    found = Findings(standing)
    periods = [period for period in periods if period.quotes]
    if not periods:
        periods = [pricer.on(tariff.terms.valid_from)]
    documents = [compose(pricer, period, found) for period in periods]
    findings.add(*found)
    return SiteTariff(pricer, documents, today)
