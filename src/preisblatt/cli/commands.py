"""All commands, in the order of the help."""

from typing import Annotated

import typer

from preisblatt.cli import (
    approve,
    archive,
    body,
    build,
    check,
    cost,
    desk,
    doctor,
    forecast,
    import_sheet,
    index,
    new,
    notices,
    preview,
    prices,
    schema,
    send,
    site,
    status,
    typer_internals,
    workbook,
)
from preisblatt.i18n import translated as _
from preisblatt.version import program_version

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"preisblatt {program_version()}")
        raise typer.Exit


@app.callback(help=_("Price sheets for district heating, from one tariff file."))
def _options(
    _version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help=_("Print the version.")
        ),
    ] = False,
    lang: Annotated[
        str | None, typer.Option(metavar="de|en", help=_("The language of messages."))
    ] = None,
) -> None:
    if lang:  # A known language has been taken out already.
        raise typer.BadParameter(_("--lang takes de or en."))


app.command(help=_("Do the whole price change in the browser."))(desk.desk)
app.command(help=_("Say where the next price change stands, and what to do next."))(status.status)
app.command(help=_("Start a project that builds at once."))(new.new)
app.command("import", help=_("Make a tariff from your existing price sheet, and audit it."))(
    import_sheet.import_sheet
)
app.command(help=_("Show the sheet and a letter in the browser while you edit."))(preview.preview)
app.command(help=_("Find wrong figures and weak clauses."))(check.check)
app.command(help=_("Print the prices on a day, or their history."))(prices.prices)
app.command(help=_("Print what a year costs at one day's prices."))(cost.cost)
app.command(help=_("Work out coming prices and revenue, with assumptions for missing values."))(
    forecast.forecast
)
app.command(help=_("Check tariffs and write their sheets as PDF and HTML."))(build.build)
app.command(help=_("Write the calculation as a workbook with live formulas."))(workbook.workbook)
app.command(help=_("Record that someone has approved a period's prices."))(approve.approve)
app.command(help=_("Write a letter to each customer about a price change."))(notices.notices)
app.command(help=_("Send the e-mails among the letters, each once."))(send.send)
app.command(help=_("Write a static website with prices, sheets and a calculator."))(site.site)
app.command(help=_("Print the standard layout as Markdown, for a text of your own."))(body.body)
app.command(help=_("Print the tariff file's JSON Schema, for editors."))(schema.schema)
app.command(help=_("Check that everything needed is installed."))(doctor.doctor)
app.add_typer(index.app, name="index", help=_("Read or update index series."))
app.add_typer(
    archive.app, name="archive", help=_("Keep what went out, signed, and prove it later.")
)
typer_internals.translate(app)
