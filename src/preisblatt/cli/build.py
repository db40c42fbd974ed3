"""`build`: tariffs' sheets as PDF and HTML."""

from pathlib import Path
from typing import Annotated

import typer

from preisblatt.atomic_writing import write_files
from preisblatt.cli import options
from preisblatt.cli.output import announce, progress_bar, report
from preisblatt.findings import Findings, Place, warning
from preisblatt.i18n import translated as _
from preisblatt.steps.contracts import for_contract
from preisblatt.steps.sheet_build import sheet_files
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.checking import sheet_to_build


def build(
    tariffs: options.Tariffs = None,
    on: options.On = None,
    network: options.Network = None,
    contract: options.ContractNumber = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help=_("The folder to write to."))] = Path(
        "output"
    ),
    preprinted: Annotated[
        bool,
        typer.Option("--preprinted", help=_("Leave the PDF's letterhead to pre-printed paper.")),
    ] = False,
    archive: options.PastArchive = None,
    allow: options.Allow = None,
    jobs: options.Jobs = None,
) -> None:
    from preisblatt.documents.rendering.pdf import is_available

    project, documents, findings = options.project(allow, archive), [], Findings()
    for path in options.tariff_files(tariffs):
        with findings.collect():
            past = ArchivedPast(project, for_contract(project.load(path), contract))
            if document := sheet_to_build(past, on, network, findings):
                documents.append(document)
                if not on:
                    announce(document.tariff.id, document.period)
    findings.raise_errors()
    report(findings)
    html_alone = not is_available()
    files = sheet_files(documents, out, preprinted, html_alone, jobs, progress_bar(_("Sheets")))
    if html_alone:
        message = _(
            "Pango is missing, so only HTML is written. 'preisblatt doctor' says how to get it."
        )
        report([warning("missing-pango", Place(str(out)), message)])
    write_files(files)
    print(*files, sep="\n")
