"""Running tasks on this machine's cores or on a Dask cluster."""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    CancelledError,
    Executor,
    Future,
    wait,
)
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import islice, starmap
from typing import NamedTuple, TypeVar

from preisblatt.documents.rendering import pdf
from preisblatt.documents.rendering.font_folder import font_folder
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.remedies import Remedy
from preisblatt.steps.process_pool import ProcessPool, can_fork

T = TypeVar("T")
Task = tuple[object, ...]  # the arguments of one call

IN_THIS_PROCESS = 0  # as the number of workers, for work that is not worth their start


class Pool(NamedTuple):
    """An executor, and how many workers it has."""

    executor: Executor
    size: int


def cores() -> int:
    """How many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def _local_pool(jobs: int) -> Iterator[Pool]:
    if can_fork():
        pdf.is_available()  # This imports WeasyPrint, once for them all.
    with font_folder() as scratch:
        executor = ProcessPool(jobs, scratch)
        try:
            yield Pool(executor, jobs)
        finally:
            executor.shutdown(cancel_futures=True)


@contextmanager
def _cluster_pool(address: str) -> Iterator[Pool]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise fault("worker-failed", Place(address), _("scheduler-needs-dask")) from None
    try:
        with Client(address, timeout=20, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=60)
            yield Pool(client.get_executor(pure=False), len(client.nthreads()))
    except (OSError, ValueError, KilledWorker, CancelledError) as problem:
        raise fault("worker-failed", Place(address), _("cluster-failed", cause=problem)) from None


class Workers(ExitStack):
    """Processes that start when first needed, and end when a `with` block does."""

    def __init__(self, jobs: int, place: Place, scheduler: str | None = None) -> None:
        super().__init__()
        self.scheduler = scheduler
        self.jobs = jobs
        self._place = place
        self._pool: Pool | None = None

    def begin(self, work: Callable[..., T], *arguments: object) -> Callable[[], T]:
        """Have one task begun. Returns a function that waits for its result."""
        if not (pool := self._started()):
            return partial(work, *arguments)
        return partial(self._result, pool.executor.submit(work, *arguments))

    def as_done(self, work: Callable[..., T], tasks: Iterable[Task]) -> Iterator[tuple[int, T]]:
        """Each task's position and result. Only a few tasks are taken ahead of their turn."""
        if not (pool := self._started()):
            yield from enumerate(starmap(work, tasks))
            return
        numbered = enumerate(tasks)
        running: dict[Future[T], int] = {}
        while True:
            for position, task in islice(numbered, pool.size + 1 - len(running)):
                running[pool.executor.submit(work, *task)] = position
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), self._result(future)

    def in_order(self, work: Callable[..., T], tasks: Iterable[Task]) -> Iterator[T]:
        """Each task's result, in the order of the tasks."""
        early: dict[int, T] = {}
        due = 0
        for position, result in self.as_done(work, tasks):
            early[position] = result
            while due in early:
                yield early.pop(due)
                due += 1

    def _result(self, future: Future[T]) -> T:
        try:
            return future.result()
        except (BrokenExecutor, MemoryError):
            message = _("worker-died") + Remedy.FEWER_JOBS()
            raise fault("worker-failed", self._place, message) from None

    def _started(self) -> Pool | None:
        """The pool; None where the work is done in this process."""
        if not self._pool and self.jobs != IN_THIS_PROCESS:
            pool = _cluster_pool(self.scheduler) if self.scheduler else _local_pool(self.jobs)
            self.callback(self._forget_pool)
            self._pool = self.enter_context(pool)
        return self._pool

    def _forget_pool(self) -> None:
        self._pool = None
