"""A static website with prices, sheets and a calculator."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from hashlib import sha256

from preisblatt.documents.rendering.pdf import PdfOrder
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.documents.wording import phrases
from preisblatt.findings import Findings, error
from preisblatt.i18n import _
from preisblatt.steps.parallel_pdfs import pdfs_under_way
from preisblatt.steps.portable_ids import device_ids, networks_alike
from preisblatt.steps.progress import Progress, unwatched
from preisblatt.version import typesetter_version
from preisblatt.website.pages import Pages
from preisblatt.website.site_folder import SiteFolder, TariffOrigin
from preisblatt.website.site_tariff import SiteTariff


def write_site(
    site_tariffs: list[SiteTariff],
    folder: SiteFolder,
    today: date,
    origins: Mapping[str, TariffOrigin],
    jobs: int | None = 1,
    progress: Progress = unwatched,
) -> tuple[int, int]:
    """Writes the site. Returns how many PDFs it has, and how many of them were rendered."""
    _require_usable_ids(site_tariffs)
    pdfs = _Pdfs(folder)
    site_tariffs = list(map(pdfs.add, site_tariffs))
    count = len(pdfs.files) + len(pdfs.orders)
    with pdfs_under_way(pdfs.orders, jobs, progress) as finished_pdfs:
        files = pdfs.files | Pages(today).render(site_tariffs) | finished_pdfs()
    for site_tariff in site_tariffs:
        shown = site_tariff.sheet_file(site_tariff.shown.start, "pdf")
        files[site_tariff.sheet_file(None, "pdf")] = files[shown]
    folder.replace(files, pdfs.recipes, origins)
    return count, len(pdfs.orders)


class _Pdfs:
    """The site's PDFs by their paths: those that are there already, and those to be rendered."""

    def __init__(self, folder: SiteFolder) -> None:
        self._folder = folder
        self.files: dict[str, bytes] = {}
        self.orders: dict[str, PdfOrder] = {}
        self.recipes: dict[str, str] = {}

    def add(self, site_tariff: SiteTariff) -> SiteTariff:
        """Returns the tariff with each past sheet marked that is not what went out at the time."""
        for day, archived in site_tariff.pdfs.items():
            self.files[site_tariff.sheet_file(day, "pdf")] = archived.content
        documents = [self._sheet(site_tariff, document) for document in site_tariff.documents]
        return replace(site_tariff, documents=documents)

    def _sheet(self, site_tariff: SiteTariff, document: SheetDocument) -> SheetDocument:
        start, is_past = document.period.start, site_tariff.status(document.period) == "past"
        if archived := site_tariff.pdfs.get(start):
            if is_past and not archived.is_as_made_now:
                return document.as_reconstruction(phrases.RECONSTRUCTED_PAGE)
            return document.with_note(archived.note(document.tariff.networks))
        if is_past:
            document = document.as_reconstruction(phrases.RECONSTRUCTED_SHEET)
        name, order = site_tariff.sheet_file(start, "pdf"), document.pdf_order()
        self.recipes[name] = _recipe(order)
        if pdf := self._folder.made_from(name, self.recipes[name]):
            self.files[name] = pdf
        else:
            self.orders[name] = order
        return document


def _recipe(order: PdfOrder) -> str:
    """A digest that changes whenever the sheet's PDF would."""
    return sha256(f"{typesetter_version()}{order.digest()}".encode()).hexdigest()


def _require_usable_ids(site_tariffs: Iterable[SiteTariff]) -> None:
    taken, findings = {"assets"}, Findings()
    for site_tariff in site_tariffs:
        tariff = site_tariff.pricer.tariff
        if tariff.id.casefold() in taken:
            message = _("tariff-id-taken", id=tariff.id)
            findings.add(error("duplicate-key", tariff.terms.at("id"), message))
        taken.add(tariff.id.casefold())
        findings.add(*device_ids(tariff), *networks_alike(tariff))
    findings.raise_errors()
