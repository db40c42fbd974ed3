"""The command line. `main` is the one place where errors become messages."""

import io
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from preisblatt.cli import archive, build, check, cost, index, notices, prices, site
from preisblatt.cli.output import report
from preisblatt.findings import PreisblattError
from preisblatt.i18n import _

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"preisblatt {version('preisblatt')}")
        raise typer.Exit


@app.callback(help=_("Price sheets for district heating, from one tariff file."))
def _options(
    _version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help=_("Print the version.")
        ),
    ] = False,
) -> None:
    pass


app.command(help=_("Check tariffs and write their sheets as PDF and HTML."))(build.build)
app.command(help=_("Print the prices on a day, or their history."))(prices.prices)
app.command(help=_("Print what a year costs at one day's prices."))(cost.cost)
app.command(help=_("Find wrong figures and weak clauses."))(check.check)
app.command(help=_("Write a letter to each customer about a price change."))(notices.notices)
app.command(help=_("Write a static website with prices, sheets and a calculator."))(site.site)
app.add_typer(
    archive.app, name="archive", help=_("Keep what went out, signed, and prove it later.")
)
app.add_typer(index.app, name="index", help=_("Read or update index series."))


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # also into a file on Windows
    try:
        app(arguments, prog_name="preisblatt")
    except PreisblattError as problem:
        report(problem.findings)
        sys.exit(1)
