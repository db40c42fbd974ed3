"""A static website with prices, sheets and a calculator."""

from collections.abc import Callable, Iterable
from datetime import date
from hashlib import sha256
from pathlib import Path

from preisblatt import workflow
from preisblatt.documents.sheet.document import SheetDocument
from preisblatt.findings import Findings, error
from preisblatt.i18n import _
from preisblatt.website.pages import Pages
from preisblatt.website.site_folder import SiteFolder
from preisblatt.website.site_tariff import Offer

Published = Callable[[SheetDocument], bytes | None]  # a PDF to use in place of a fresh one


def write_site(
    offers: list[Offer], out: Path, today: date, published: Published | None = None
) -> tuple[int, int]:
    """Returns how many PDFs the site has, and how many of them were rendered."""
    _require_distinct(offers)
    folder, pages = SiteFolder(out), Pages(today)
    files = pages.render(offers)
    recipes, rendered = {}, 0
    for offer in offers:
        for document in offer.documents:
            name = offer.sheet_file(document.period, "pdf")
            if not (pdf := published and published(document)):
                recipes[name] = sha256(
                    f"{workflow.program_digest()}{document.pdf_digest()}".encode()
                ).hexdigest()
                pdf = folder.made_from(name, recipes[name])
                rendered += pdf is None
            files[name] = pdf or document.pdf()
        files[offer.sheet_file(None, "pdf")] = files[offer.sheet_file(offer.shown, "pdf")]
    folder.replace(files, recipes)
    return sum(len(offer.documents) for offer in offers), rendered


def _require_distinct(offers: Iterable[Offer]) -> None:
    taken, findings = {"assets"}, Findings()
    for offer in offers:
        tariff = offer.pricer.tariff
        if tariff.id.casefold() in taken:
            message = _(
                "Another tariff has the id '{id}' too. Give this one its own 'id'.", id=tariff.id
            )
            findings.add(error("duplicate-key", tariff.terms.at("id"), message))
        taken.add(tariff.id.casefold())
    findings.raise_errors()
