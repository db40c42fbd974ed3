"""What the commands print. Results go to stdout, messages to stderr."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import partial

import typer

from preisblatt.findings import Finding
from preisblatt.i18n import Message
from preisblatt.i18n import translated as _
from preisblatt.pricing.history.periods import Period
from preisblatt.steps.progress import Advance, Progress, unwatched


def say(message: Message | str) -> None:
    """Print a message, which is no part of the result."""
    print(message, file=sys.stderr)


def report(findings: Iterable[Finding], to_stdout: bool = False) -> None:
    """Print findings: errors in red, warnings in yellow."""
    for finding in findings:
        color = "red" if finding.severity == "error" else "yellow"
        typer.secho(str(finding), fg=color, err=not to_stdout)


def progress_bar(label: str) -> Progress:
    """Progress as a bar, where the messages go to a terminal."""
    return partial(_bar, label) if sys.stderr.isatty() else unwatched


@contextmanager
def _bar(label: str, total: int) -> Iterator[Advance]:
    from rich import progress
    from rich.console import Console

    columns = (*progress.Progress.get_default_columns(), progress.MofNCompleteColumn())
    with progress.Progress(
        *columns, console=Console(stderr=True), disable=not total, refresh_per_second=2
    ) as bar:
        yield partial(bar.advance, bar.add_task(label, total=total))


def describe(period: Period) -> str:
    """A period's first and last day, in words."""
    if period.end:
        return _("{start} to {end}", start=period.start, end=period.end)
    return _("from {start}", start=period.start)


def announce(tariff_id: str, period: Period) -> None:
    """Say which period was taken, where the user named no day."""
    say(
        _(
            "{id}: the newest period with complete inputs is {period}.",
            id=tariff_id,
            period=describe(period),
        )
    )


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]], right: Iterable[int]) -> None:
    """Print a table, with the columns numbered in `right` aligned right.

    It is never cut or wrapped, whatever the terminal's width. Empty columns are left out.
    """
    right = set(right)
    widths = {}
    for column in range(len(header)):
        if any(row[column] for row in rows):
            widths[column] = max(len(row[column]) for row in (header, *rows))
    for row in (header, *rows):
        cells = [
            row[column].rjust(width) if column in right else row[column].ljust(width)
            for column, width in widths.items()
        ]
        print("  ".join(cells).rstrip())


class Terminal:
    """Shows a run's messages, findings and progress bar on stderr."""

    def say(self, message: Message) -> None:
        say(message)

    def report(self, findings: list[Finding]) -> None:
        report(findings)

    def progress(self, total: int) -> AbstractContextManager[Advance]:
        return progress_bar(_("Letters"))(total)
