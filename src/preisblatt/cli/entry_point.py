"""The command line. `main` is the one place where errors become messages."""

import atexit
import gc
import io
import os
import sys

from preisblatt import ctrl_c, i18n
from preisblatt.findings import PreisblattError

_STOPPED = 130  # the shells' status for Ctrl-C


def main(arguments: list[str] | None = None) -> None:
    """Run a command and exit: with 1 after an error, with 2 after wrong usage."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # also into a file on Windows
    gc.set_threshold(50_000)  # Layout makes many objects, and looking them over is a fifth of it.
    atexit.register(gc.freeze)  # Nor need they be looked over on the way out.
    try:
        with ctrl_c.never_lost():
            sys.exit(_status_of(_take_language(sys.argv[1:] if arguments is None else arguments)))
    except KeyboardInterrupt:
        sys.exit(_STOPPED)


def _status_of(arguments: list[str]) -> int:
    # Imported this late since help is translated as it is imported.
    with ctrl_c.put_off():  # Some libraries swallow any exception while they load.
        import typer

        from preisblatt.cli import typer_internals
        from preisblatt.cli.commands import app
        from preisblatt.cli.output import report, say

    try:
        return app(arguments, prog_name="preisblatt", standalone_mode=False) or 0
    except PreisblattError as problem:
        report(problem.findings)
        return 1
    except typer.Abort:
        return 1
    except typer.TyperException as problem:
        say(typer_internals.describe(problem))
        return 2


def _take_language(arguments: list[str]) -> list[str]:
    """Set the language that `--lang` names, and return the other arguments.

    `--lang` may stand anywhere, and must take effect before anything is parsed.
    """
    for code in i18n.LANGUAGES:
        for option in (["--lang", code], [f"--lang={code}"]):
            for start in range(len(arguments)):
                if arguments[start : start + len(option)] == option:
                    os.environ[i18n.VARIABLE] = code
                    return arguments[:start] + arguments[start + len(option) :]
    return arguments
