"""A static website with prices, sheets and a calculator."""

from collections.abc import Callable, Iterable
from datetime import date
from hashlib import sha256
from pathlib import Path

from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.findings import Findings, error
from preisblatt.i18n import _
from preisblatt.steps.program_digest import program_digest
from preisblatt.website.pages import Pages
from preisblatt.website.site_folder import SiteFolder
from preisblatt.website.site_tariff import SiteTariff

Published = Callable[[SheetDocument], bytes | None]  # a PDF to use in place of a fresh one


def write_site(
    site_tariffs: list[SiteTariff], out: Path, today: date, published: Published | None = None
) -> tuple[int, int]:
    """Returns how many PDFs the site has, and how many of them were rendered."""
    _require_distinct(site_tariffs)
    folder, pages = SiteFolder(out), Pages(today)
    files = pages.render(site_tariffs)
    recipes, rendered = {}, 0
    for site_tariff in site_tariffs:
        for document in site_tariff.documents:
            name = site_tariff.sheet_file(document.period, "pdf")
            if not (pdf := published and published(document)):
                recipes[name] = sha256(
                    f"{program_digest()}{document.pdf_digest()}".encode()
                ).hexdigest()
                pdf = folder.made_from(name, recipes[name])
                rendered += pdf is None
            files[name] = pdf or document.pdf()
        files[site_tariff.sheet_file(None, "pdf")] = files[
            site_tariff.sheet_file(site_tariff.shown, "pdf")
        ]
    folder.replace(files, recipes)
    return sum(len(site_tariff.documents) for site_tariff in site_tariffs), rendered


def _require_distinct(site_tariffs: Iterable[SiteTariff]) -> None:
    taken, findings = {"assets"}, Findings()
    for site_tariff in site_tariffs:
        tariff = site_tariff.pricer.tariff
        if tariff.id.casefold() in taken:
            message = _(
                "Another tariff has the id '{id}' too. Give this one its own 'id'.", id=tariff.id
            )
            findings.add(error("duplicate-key", tariff.terms.at("id"), message))
        taken.add(tariff.id.casefold())
    findings.raise_errors()
