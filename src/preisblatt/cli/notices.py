"""`notices`: a letter to each customer about a price change."""

from contextlib import AbstractContextManager
from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import progress_bar, report, say
from preisblatt.findings import Finding, Place
from preisblatt.i18n import Message
from preisblatt.i18n import translated as _
from preisblatt.reading.yaml_tree import Text
from preisblatt.steps.progress import Advance


class HiddenRows(StrEnum):
    SKIP = "skip"
    READ = "read"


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
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="KNOWN=OWN", help=_("Map a header, like Kundennummer=Vertragskonto.")),
    ] = None,
    ignore_column: Annotated[
        list[str] | None, typer.Option(metavar="HEADER", help=_("Pass over this column."))
    ] = None,
    where: options.Where = None,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help=_("The workbook's sheet."))
    ] = None,
    hidden_rows: Annotated[
        HiddenRows | None,
        typer.Option(metavar="skip|read", help=_("Whether a workbook's hidden rows get a letter.")),
    ] = None,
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
    from preisblatt.notices.customers.customer_list import ListOptions
    from preisblatt.notices.run.notice_run import PART_SIZE, RunOptions, usual_folder
    from preisblatt.workflow.letters import letter_run

    project = options.project(allow, archive)
    loaded = project.load(tariff)
    chosen = RunOptions(
        on=on,
        out=out or usual_folder(loaded.id, on),
        dated=dated,
        reading=ListOptions(
            mapped=tuple(map(_column_mapping, column or ())),
            ignored=tuple(ignore_column or ()),
            where=options.conditions(where),
            sheet=sheet,
            hidden_rows=hidden_rows.value if hidden_rows else None,
        ),
        form=form.value if form else None,
        enclose=not no_sheet,
        skip_bad=skip_bad,
        sample=sample,
        replace=replace,
        full_layout=full_layout,
        part_size=part_size or (25 if full_layout else PART_SIZE),
        jobs=jobs,
        scheduler=scheduler,
        reason=reason.strip(),
    )
    run = letter_run(project, loaded, customers, chosen, _Terminal())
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


def _column_mapping(text: str) -> tuple[Text, str]:
    """The known header and the list's own, from one `--column KNOWN=OWN`."""
    known, _equals, own = text.partition("=")
    if not own.strip():
        raise typer.BadParameter(_("Write --column like Kundennummer=Vertragskonto."))
    return Text.at(known, Place("--column")), own


class _Terminal:
    """Shows a run's messages, findings and progress bar on stderr."""

    def say(self, message: Message) -> None:
        say(message)

    def report(self, findings: list[Finding]) -> None:
        report(findings)

    def progress(self, total: int) -> AbstractContextManager[Advance]:
        return progress_bar(_("Letters"))(total)
