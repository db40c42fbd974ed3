"""`preview`: the sheet and a letter in the browser."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import say
from preisblatt.findings import Place, fault
from preisblatt.i18n import _


def preview(
    tariff: Annotated[
        Path | None,
        typer.Argument(metavar="[TARIFF]", help=_("The tariff; by default the first in tariffs/.")),
    ] = None,
    on: options.On = None,
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help=_("The port; 0 takes a free one."))
    ] = 0,
    allow: options.Allow = None,
) -> None:
    from preisblatt.preview import views
    from preisblatt.preview.server import PreviewServer

    path = tariff or options.tariff_files(None)[0]
    try:
        server = PreviewServer(port, lambda page: views.render(page, path, allow or [], on))
    except OSError:
        raise fault(
            "port-in-use",
            Place(f"127.0.0.1:{port}"),
            _("This port is taken. Choose another --port."),
        ) from None
    with server, suppress(KeyboardInterrupt):
        print(f"http://127.0.0.1:{server.server_port}/", flush=True)
        say(
            _(
                "Open this address in your browser. The page follows {path} as you save; Ctrl+C "
                "ends it.",
                path=path,
            )
        )
        server.serve_forever()
