"""`index show` and `index fetch`: reading and updating index series."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import print_table, progress_bar, report, say
from preisblatt.documents.exports.json_data import as_json
from preisblatt.findings import Findings, Place
from preisblatt.i18n import translated as _
from preisblatt.pricing.prices.index_means import shown_figure
from preisblatt.reading.numbers import written
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import to_series
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.text import read_bytes

if TYPE_CHECKING:
    from preisblatt.fetching.series_update import SeriesUpdate

app = typer.Typer(no_args_is_help=True)


class DailyChoice(StrEnum):
    """Which of a month's daily quotes count."""

    ALL = "all"
    FIRST = "first"


@app.command(help=_("Print a series as a tariff would read it."))
def show(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help=_("A Destatis download or a table of your own."))
    ],
    code: Annotated[
        str | None, typer.Option(metavar="C", help=_("The series' code, such as CC13-77."))
    ] = None,
    column: Annotated[
        str | None, typer.Option(metavar="NAME", help=_("The series' name, or part of it."))
    ] = None,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help=_("The workbook's sheet."))
    ] = None,
    where: options.Where = None,
    daily: Annotated[
        DailyChoice | None, typer.Option(metavar="all|first", help=_("Which daily quotes count."))
    ] = None,
    json: options.Json = False,
) -> None:
    place = Place(str(file))
    choice = SeriesChoice(code, column, sheet, options.conditions(where))
    chosen = SeriesSource(TableFile(read_bytes(file), str(file))).chosen(choice, place)
    series = to_series(chosen, daily.value if daily else None, place)
    Findings([*series.error_cells, *series.faults]).raise_errors()
    report(series.unread)
    base = f"{series.base_year}=100" if series.base_year else None
    observations = series.values.values()
    if json:
        values = {str(observation.span): shown_figure(observation) for observation in observations}
        provisional = [observation.span for observation in observations if observation.provisional]
        print(as_json({"base": base, "values": values, "provisional": provisional}), end="")
        return
    rows = [
        [str(o.span), written(shown_figure(o)), _("provisional") if o.provisional else ""]
        for o in observations
    ]
    print_table([_("Period"), base or _("Value"), ""], rows, right=[1])


@app.command(
    help=_("Update a tariff's series from Destatis. The token is read from GENESIS_TOKEN.")
)
def fetch(
    tariff: options.TariffFile,
    timeout: Annotated[
        int, typer.Option(min=1, metavar="SECONDS", help=_("How long to wait for an answer."))
    ] = 300,
    allow: options.Allow = None,
) -> None:
    from preisblatt.workflow.change_progress import next_change
    from preisblatt.workflow.files.draft import Draft
    from preisblatt.workflow.values.value_fetching import fetch_into
    from preisblatt.workflow.values.value_review import proposal

    project = options.project(allow)
    draft = Draft(project)
    say(_("Fetching from Destatis …"))
    updates, failures = fetch_into(draft, tariff, None, timeout, progress_bar(_("Files")))
    with failures.collect():
        proposed = proposal(draft, tariff, next_change(project, project.load(tariff)).day)
        draft.save()
        for update in updates:
            _print_update(update)
        for doubt in proposed.doubts:
            say(doubt)
        for mean in proposed.kept_means:
            say(
                _(
                    "The published mean of {name} for {day}, {figure}, now stands under 'means', "
                    "so that past prices stay as they were.",
                    name=mean.name,
                    day=mean.day,
                    figure=written(mean.figure),
                )
            )
    failures.raise_errors()


def _print_update(update: "SeriesUpdate") -> None:
    newest = f" ({update.added[0].span}..{update.added[-1].span})" if update.added else ""
    print(
        _(
            "{name}: new: {added}{range}, revised: {revised}",
            name=update.name,
            added=len(update.added),
            range=newest,
            revised=len(update.revised),
        )
    )
    for old, new in update.revised:
        print(f"  {old.span}: {written(shown_figure(old))} → {written(shown_figure(new))}")
