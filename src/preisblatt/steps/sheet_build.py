"""`build`: from a selected period to the sheet's files."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from preisblatt.checks import all_checks
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, error
from preisblatt.i18n import _
from preisblatt.steps import clock
from preisblatt.steps.portable_ids import networks_alike
from preisblatt.steps.progress import Progress, unwatched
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
    documents: Sequence["SheetDocument"],
    out: Path,
    preprinted: bool = False,
    html_alone: bool = False,
    jobs: int | None = 1,
    progress: Progress = unwatched,
) -> dict[Path, bytes]:
    """Each sheet's PDF and HTML by its path under `out`. Nothing is written."""
    from preisblatt.steps.parallel_pdfs import pdfs_under_way

    findings = Findings(_name_clashes(documents))
    by_pdf = {
        out / document.tariff.id / f"{document.file_stem}.pdf": document for document in documents
    }
    orders, files = {}, {}
    for path, document in by_pdf.items():
        if not html_alone or path.exists():  # An old PDF must not stay beside a new HTML file.
            with findings.collect():
                orders[path] = document.pdf_order(preprinted)
    with pdfs_under_way(orders, jobs, progress) as finished_pdfs:
        for path, document in by_pdf.items():
            with findings.collect():
                files[path.with_suffix(".html")] = document.html().encode()
        with findings.collect():
            files |= finished_pdfs()
    findings.raise_errors()
    in_order = (path.with_suffix(suffix) for path in by_pdf for suffix in (".pdf", ".html"))
    return {path: files[path] for path in in_order if path in files}


def _name_clashes(documents: Iterable["SheetDocument"]) -> Iterator[Finding]:
    taken: set[str] = set()
    for document in documents:
        tariff, stem = document.tariff, document.file_stem.casefold()
        if stem in taken:
            yield error("duplicate-key", tariff.terms.at("id"), _("tariff-id-taken", id=tariff.id))
        taken.add(stem)
        if len(tariff.networks) < len(tariff.terms.networks):
            yield from networks_alike(tariff)
