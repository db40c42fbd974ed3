"""`build`: from a selected period to the sheet's files."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from preisblatt.checks import all_checks
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, error
from preisblatt.i18n import _
from preisblatt.steps import clock
from preisblatt.steps.portable_ids import networks_alike
from preisblatt.steps.selection import Selection

if TYPE_CHECKING:
    from preisblatt.documents.sheet.document import SheetDocument


def checked_sheet(selection: Selection) -> tuple["SheetDocument", list[Finding]]:
    """The checked sheet, and the warnings about it."""
    from preisblatt.documents.sheet.document import compose

    pricer, period = selection.pricer, selection.period
    until = max(selection.on, clock.today())
    found = [*all_checks.check_period(pricer, period, until), *selection.warnings]
    findings = Findings(split_accepted(pricer.terms, found)[0])
    return compose(pricer, period, findings), list(findings)


def sheet_files(
    documents: Iterable["SheetDocument"],
    out: Path,
    preprinted: bool = False,
    html_alone: bool = False,
) -> dict[Path, bytes]:
    """Each sheet's PDF and HTML by its path under `out`. Nothing is written."""
    files: dict[Path, bytes] = {}
    taken: set[str] = set()
    findings = Findings()
    for document in documents:
        tariff, stem = document.tariff, document.file_stem
        if stem.casefold() in taken:
            message = _(
                "Another tariff has the id '{id}' too. Give this one its own 'id'.", id=tariff.id
            )
            findings.add(error("duplicate-key", tariff.terms.at("id"), message))
        taken.add(stem.casefold())
        if len(tariff.networks) < len(tariff.terms.networks):
            findings.add(*networks_alike(tariff))
        with findings.collect():
            pdf = out / tariff.id / f"{stem}.pdf"
            if not html_alone or pdf.exists():  # An old PDF must not stay beside a new HTML file.
                files[pdf] = document.pdf(preprinted)
            files[out / tariff.id / f"{stem}.html"] = document.html().encode()
    findings.raise_errors()
    return files
