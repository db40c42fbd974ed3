from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from preisblatt.archive.project_archive import history_changes
from preisblatt.cli import options
from preisblatt.cli.output import progress_bar, report, say
from preisblatt.findings import Findings
from preisblatt.i18n import _
from preisblatt.steps import clock
from preisblatt.tariff.loading.loader import read_tariff


def site(
    tariffs: options.Tariffs = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help=_("The folder to write to."))] = Path(
        "output/site"
    ),
    today: Annotated[
        date | None, options.day(_("The day that counts as today."), "--today", "--on")
    ] = None,
    archive: Annotated[
        Path | None, typer.Option(metavar="DIR", help=_("Publish this archive's signed PDFs."))
    ] = None,
    allow: options.Allow = None,
    jobs: options.Jobs = None,
) -> None:
    from preisblatt.archive.sheets.published_pdfs import signed_pdfs
    from preisblatt.website.build import write_site
    from preisblatt.website.site_tariff import read_site_tariff

    today = today or clock.today()
    site_tariffs, findings = [], Findings()
    for path in options.tariff_files(tariffs):
        with findings.collect():
            tariff = read_tariff(path, allow or ())
            findings.add(*history_changes(tariff, archive, None, as_errors=True))
            site_tariffs.append(read_site_tariff(tariff, today, findings))
    signed: dict[str, bytes] = {}
    if archive:
        documents = [document for each in site_tariffs for document in each.documents]
        with findings.collect():
            signed = signed_pdfs(archive, documents, findings)
    findings.raise_errors()
    report(findings)
    sheets, rendered = write_site(site_tariffs, out, today, signed, jobs, progress_bar(_("Sheets")))
    say(_("Sheets: {sheets}, rendered anew: {rendered}", sheets=sheets, rendered=rendered))
    print(out / "index.html")
