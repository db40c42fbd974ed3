"""Results go to stdout, messages to stderr."""

import sys
from collections.abc import Iterable, Sequence

import typer

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period
from preisblatt.steps.selection import Selection


def say(message: str) -> None:
    print(message, file=sys.stderr)


def report(findings: Iterable[Finding], to_stdout: bool = False) -> None:
    for finding in findings:
        color = "red" if finding.severity == "error" else "yellow"
        typer.secho(str(finding), fg=color, err=not to_stdout)


def describe(period: Period) -> str:
    if period.end:
        return _("{start} to {end}", start=period.start, end=period.end)
    return _("from {start}", start=period.start)


def announce(selection: Selection) -> None:
    """Say which period was taken, where the user named no day."""
    say(
        _(
            "{id}: the newest period with complete inputs is {period}.",
            id=selection.pricer.tariff.id,
            period=describe(selection.period),
        )
    )


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]], right: Iterable[int]) -> None:
    """Never cut or wrapped, whatever the terminal's width. Empty columns are left out."""
    right = set(right)
    widths = {
        n: max(len(row[n]) for row in (header, *rows))
        for n in range(len(header))
        if any(row[n] for row in rows)
    }
    for row in (header, *rows):
        cells = (row[n].rjust(w) if n in right else row[n].ljust(w) for n, w in widths.items())
        print("  ".join(cells).rstrip())
