"""Several PDFs, laid out on all cores while the caller does the rest."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import TypeVar

from preisblatt.documents.rendering.pdf import PdfOrder, render_pdf
from preisblatt.findings import Findings, Place
from preisblatt.steps.progress import Advance, Progress
from preisblatt.steps.workers import IN_THIS_PROCESS, Workers, cores

Name = TypeVar("Name")


@contextmanager
def pdfs_under_way(
    orders: Mapping[Name, PdfOrder], jobs: int | None, progress: Progress
) -> Iterator[Callable[[], dict[Name, bytes]]]:
    """Begins the PDFs. Yields a function that waits for them, and raises with the faults of all.

    `jobs` is the most processes to use; None is one for each core.
    """
    if not orders:
        yield dict
        return
    count = min(jobs or cores(), len(orders))
    # The longest go first, so that none is left to run alone at the end.
    names = sorted(orders, key=lambda name: len(orders[name].source.html), reverse=True)
    with Workers(count if count > 1 else IN_THIS_PROCESS, Place("--jobs")) as workers:
        begun = {name: workers.begin(render_pdf, orders[name]) for name in names}
        with progress(len(begun)) as advance:
            yield partial(_gathered, begun, advance)


def _gathered(begun: Mapping[Name, Callable[[], bytes]], advance: Advance) -> dict[Name, bytes]:
    pdfs, findings = {}, Findings()
    for name, result in begun.items():
        with findings.collect():
            pdfs[name] = result()
        advance(1)
    findings.raise_errors()
    return pdfs
