"""`workbook`: a period's calculation with live formulas."""

from pathlib import Path
from typing import Annotated

import typer

from preisblatt.atomic_writing import write_files
from preisblatt.cli import options
from preisblatt.cli.output import announce, report
from preisblatt.i18n import translated as _
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.workflow.project import OUTPUT


def workbook(
    tariff: options.TariffFile,
    on: options.On = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE.xlsx", help=_("The file to write; by default in output/<id>.")),
    ] = None,
    allow: options.Allow = None,
) -> None:
    from preisblatt.documents.workbook.xlsx_file import workbook_name, workbook_of
    from preisblatt.workflow.side_files import require_fit_place

    loaded = options.project(allow).load(tariff)
    selection = select_period(pricer_for(loaded), on).checked()
    out = out or OUTPUT / loaded.id / workbook_name(loaded.id, selection.period)
    require_fit_place(out, ".xlsx", loaded.inputs.contents)
    if not on:
        announce(loaded.id, selection.period)
    report(selection.warnings)
    write_files({out: workbook_of(selection.period)})
    print(out)
