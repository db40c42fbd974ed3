"""`forecast`: coming prices under assumptions. Nothing is written but the paper."""

from datetime import date
from pathlib import Path
from textwrap import fill
from typing import Annotated

import typer

from preisblatt.atomic_writing import write_files
from preisblatt.cli import list_options, options
from preisblatt.cli.output import Terminal, print_table, report, say
from preisblatt.documents.exports.json_data import as_json
from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.tables import Table
from preisblatt.findings import Place, PreisblattError
from preisblatt.forecast.guesses import Guess, read_guess
from preisblatt.i18n import translated as _

_WIDTH = 100


def forecast(
    tariff: options.TariffFile,
    on: Annotated[date, options.day(_("The day on which the prices change."))],
    assume: Annotated[
        list[str] | None,
        typer.Option(
            metavar="SYMBOL=VALUE",
            help=_("Take this for the missing values, like G=190. G=+5% moves the last known one."),
        ),
    ] = None,
    charge: Annotated[
        list[str] | None,
        typer.Option(
            metavar="PRICE=VALUE",
            help=_("Try this net price, like AP=12,50 or GP.2=48. AP=+3% moves the one so far."),
        ),
    ] = None,
    customers: Annotated[
        Path | None, typer.Option(metavar="LIST", help=_("A customer list, for the revenue."))
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.pdf", help=_("Write a paper for the management."))
    ] = None,
    json: options.Json = False,
    column: list_options.Columns = None,
    ignore_column: list_options.IgnoredColumns = None,
    where: options.Where = None,
    sheet: list_options.SheetName = None,
    hidden_rows: list_options.Hidden = None,
    skip_bad: Annotated[
        bool, options.flag("--skip-bad", _("Leave the list's bad rows out."))
    ] = False,
    allow: options.Allow = None,
) -> None:
    from preisblatt.forecast.json_data import forecast_data
    from preisblatt.forecast.list_revenue import ListPricing
    from preisblatt.forecast.outlook import Outlook, assumptions_for
    from preisblatt.forecast.report import summary_of, tables_of
    from preisblatt.workflow.side_files import require_fit_place

    guesses, charges = _guesses(assume, "--assume"), _guesses(charge, "--charge")
    reading = list_options.reading(column, ignore_column, where, sheet, hidden_rows)
    loaded = options.project(allow).load(tariff)
    if out:
        require_fit_place(out, ".pdf", loaded.inputs.contents)
    outlook = Outlook(assumptions_for(loaded, on, guesses), charges)
    report(outlook.findings)
    revenue = None
    if customers:
        revenue = ListPricing(outlook, customers, reading).revenue(skip_bad, Terminal())
    if out:
        from preisblatt.forecast.paper import paper_of

        write_files({out: paper_of(outlook, revenue)})
        say(_("The paper is in {path}.", path=out))
    if json:
        print(as_json(forecast_data(outlook, revenue)), end="")
        return
    print(f"{phrases.FORECAST}: {loaded.terms.title}, Preise ab {german.day(outlook.start)}")
    _print_text(summary_of(outlook, revenue))
    for table in filter(None, tables_of(outlook, revenue)):
        _print(table)


def _guesses(texts: list[str] | None, option: str) -> list[Guess]:
    found = []
    for text in texts or ():
        subject, _equals, figure = text.partition("=")
        if not subject.strip() or not figure.strip():
            raise typer.BadParameter(_("Write {option} like NAME=12,5 or NAME=+5%.", option=option))
        try:
            found.append(read_guess(subject, figure, Place(option)))
        except PreisblattError as problem:
            raise typer.BadParameter(f"{option} {subject}: {problem.findings[0].message}") from None
    return found


def _print(table: Table) -> None:
    print(f"\n{table.title}")
    _print_text(table.lead)
    if table.rows:
        header = [f"{column.title} {column.unit}".strip() for column in table.columns]
        rows = [[cell.text + " " * cell.padding for cell in row.cells] for row in table.rows]
        right = [n for n, column in enumerate(table.columns) if column.kind in ("figure", "key")]
        print_table(header, rows, right)
    _print_text(" ".join(table.notes))


def _print_text(text: str) -> None:
    if text:
        print(fill(text, _WIDTH))
