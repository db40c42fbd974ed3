"""`desk`: the whole price change in the browser."""

import os
import secrets
import webbrowser
from pathlib import Path
from threading import Thread
from typing import Annotated

import typer

from preisblatt import i18n
from preisblatt.cli import options
from preisblatt.cli.output import say
from preisblatt.findings import Place, fault
from preisblatt.i18n import translated as _


def desk(
    folder: Annotated[
        Path, typer.Argument(metavar="[DIR]", help=_("The project's folder; it may be empty."))
    ] = Path(),
    port: options.Port = 0,
    no_browser: Annotated[bool, options.flag("--no-browser", _("Only print the address."))] = False,
) -> None:
    from preisblatt.desk.app import desk_app
    from preisblatt.desk.state import DeskState

    pass
    from preisblatt.desk.local_server import serve

    _enter(folder)
    token, state = secrets.token_urlsafe(24), DeskState()

    def announce(root: str) -> None:
        address = f"{root}{token}/"
        print(address, flush=True)
        say(_("The desk is at this address. Leave this window open; Ctrl+C ends it."))
        os.environ[i18n.VARIABLE] = "de"
        if not no_browser:  # A browser for the terminal would not return.
            Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    try:
        serve(desk_app(state, token), port, announce)
    finally:
        state.jobs.close()


def _enter(folder: Path) -> None:
    """Work in the folder, so that every path is the one that the commands would use there."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        os.chdir(folder)
    except OSError as problem:
        message = _("file-not-readable", path=folder, cause=problem.strerror)
        raise fault("unreadable-file", Place(str(folder)), message) from None
