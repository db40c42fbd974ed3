"""`notices`: a letter to each customer about a price change."""

from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli import list_options, options
from preisblatt.cli.output import Terminal, say
from preisblatt.i18n import translated as _


class FormChoice(StrEnum):
    A = "A"
    B = "B"
    EPOST = "epost"
    PINGEN = "pingen"


def notices(
    tariff: options.TariffFile,
    customers: Annotated[
        Path,
        typer.Argument(metavar="CUSTOMERS", help=_("The customer list, as CSV, XLSX, XLS or ODS.")),
    ],
    on: Annotated[date, options.day(_("The day on which the prices change."))],
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help=_("The folder to write to; by default output/<id>/notices-<day>.")
        ),
    ] = None,
    dated: Annotated[
        date | None, options.day(_("The letters' date; by default today."), "--date")
    ] = None,
    column: list_options.Columns = None,
    ignore_column: list_options.IgnoredColumns = None,
    where: options.Where = None,
    sheet: list_options.SheetName = None,
    hidden_rows: list_options.Hidden = None,
    check: Annotated[
        bool, options.flag("--check", _("Print how the list is understood, and write nothing."))
    ] = False,
    form: Annotated[
        FormChoice | None,
        typer.Option(
            metavar="A|B|epost|pingen",
            case_sensitive=False,
            help=_("The form of DIN 5008, or the print service."),
        ),
    ] = None,
    no_sheet: Annotated[bool, options.flag("--no-sheet", _("Do not enclose the sheet."))] = False,
    collect: Annotated[
        bool, options.flag("--collect", _("One letter for all of a customer's contracts."))
    ] = False,
    skip_bad: Annotated[
        bool, options.flag("--skip-bad", _("Write the good rows' letters, and list the bad rows."))
    ] = False,
    sample: Annotated[
        int | None, typer.Option(min=1, metavar="N", help=_("Write only this many proofs."))
    ] = None,
    replace: Annotated[
        bool, options.flag("--replace", _("Remove another run from the folder first."))
    ] = False,
    reason: Annotated[
        str,
        typer.Option(
            metavar="TEXT", help=_("What was wrong in the archived letters that these replace.")
        ),
    ] = "",
    full_layout: Annotated[
        bool, options.flag("--full-layout", _("Lay out every letter by itself, which is slow."))
    ] = False,
    part_size: Annotated[
        int | None,
        typer.Option(min=1, max=5000, metavar="N", help=_("The most letters in one print file.")),
    ] = None,
    jobs: options.Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help=_("Run on this Dask cluster."))
    ] = None,
    archive: options.PastArchive = None,
    allow: options.Allow = None,
) -> None:
    from preisblatt.notices.run.notice_run import PART_SIZE, RunOptions, usual_folder
    from preisblatt.workflow.letters import letter_run

    project = options.project(allow, archive)
    loaded = project.load(tariff)
    chosen = RunOptions(
        on=on,
        out=out or usual_folder(loaded.id, on),
        dated=dated,
        reading=list_options.reading(column, ignore_column, where, sheet, hidden_rows),
        form=form.value if form else None,
        enclose=not no_sheet,
        collect=collect,
        skip_bad=skip_bad,
        sample=sample,
        replace=replace,
        full_layout=full_layout,
        part_size=part_size or (25 if full_layout else PART_SIZE),
        jobs=jobs,
        scheduler=scheduler,
        reason=reason.strip(),
    )
    run = letter_run(project, loaded, customers, chosen, Terminal())
    if check:
        for line in run.check():
            print(line, flush=True)
        return
    try:
        print(run.write(), end="")
    except KeyboardInterrupt:
        say(_("Stopped. The same command carries on from here."))
        raise
    say(_("The files are in {path}.", path=chosen.out))
