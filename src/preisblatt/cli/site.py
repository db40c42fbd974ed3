from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import progress_bar, report, say
from preisblatt.i18n import translated as _
from preisblatt.steps import clock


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
    from preisblatt.workflow.publishing import build_site

    sheets, rendered = build_site(
        options.project(allow, archive),
        options.tariff_files(tariffs),
        bool(tariffs),
        out,
        today or clock.today(),
        report,
        jobs,
        progress_bar(_("Sheets")),
    )
    say(_("Sheets: {sheets}, rendered anew: {rendered}", sheets=sheets, rendered=rendered))
    if sheets:
        print(out / "index.html")
