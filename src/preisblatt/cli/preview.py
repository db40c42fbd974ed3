"""`preview`: the sheet and a letter in the browser."""

from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import say
from preisblatt.i18n import translated as _


def preview(
    tariff: Annotated[
        Path | None,
        typer.Argument(metavar="[TARIFF]", help=_("The tariff; by default the first in tariffs/.")),
    ] = None,
    on: options.On = None,
    port: options.Port = 0,
    allow: options.Allow = None,
) -> None:
    from preisblatt.desk.local_server import serve
    from preisblatt.desk.pages.preview import preview_app

    path = tariff or options.tariff_files(None)[0]

    def announce(address: str) -> None:
        print(address, flush=True)
        say(
            _(
                "Open this address in your browser. The page follows {path} as you save; Ctrl+C "
                "ends it.",
                path=path,
            )
        )

    serve(preview_app(options.project(allow), path, on), port, announce)
