"""A static website with prices, sheets and a calculator."""

from collections.abc import Iterable, Mapping
from datetime import date
from hashlib import sha256
from pathlib import Path

from preisblatt.documents.rendering.pdf import PdfOrder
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
    out: Path,
    today: date,
    signed: Mapping[str, bytes],
    origins: Mapping[str, TariffOrigin],
    jobs: int | None = 1,
    progress: Progress = unwatched,
) -> tuple[int, int]:
    """Writes the site. Returns how many PDFs it has, and how many of them were rendered.

    `signed` has PDFs to use in place of fresh ones, by their file stems.
    """
    _require_usable_ids(site_tariffs)
    folder = SiteFolder(out)
    sheets = {
        site_tariff.sheet_file(document.period, "pdf"): document
        for site_tariff in site_tariffs
        for document in site_tariff.documents
    }
    files, recipes, orders = {}, {}, {}
    for name, document in sheets.items():
        if pdf := signed.get(document.file_stem):
            files[name] = pdf
            continue
        order = document.pdf_order()
        recipes[name] = _recipe(order)
        if pdf := folder.made_from(name, recipes[name]):
            files[name] = pdf
        else:
            orders[name] = order
    with pdfs_under_way(orders, jobs, progress) as finished_pdfs:
        files |= Pages(today).render(site_tariffs)
        files |= finished_pdfs()
    for site_tariff in site_tariffs:
        shown = site_tariff.sheet_file(site_tariff.shown, "pdf")
        files[site_tariff.sheet_file(None, "pdf")] = files[shown]
    folder.replace(files, recipes, origins)
    return len(sheets), len(orders)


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
