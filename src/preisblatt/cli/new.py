"""`new`: a project to start from."""

from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli.output import say
from preisblatt.i18n import translated as _
from preisblatt.new_project import write_project


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help=_("The project's folder."))],
    example: Annotated[
        str | None,
        typer.Option("--from", metavar="EXAMPLE", help=_("Start from this example tariff.")),
    ] = None,
) -> None:
    files = write_project(folder, example)
    print(*files, sep="\n")
    say(
        _(
            "Next, change into {folder} and run 'preisblatt preview' or 'preisblatt build'.",
            folder=folder,
        )
    )
