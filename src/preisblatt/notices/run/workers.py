"""Running tasks on this machine's cores or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    CancelledError,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import ExitStack, contextmanager
from itertools import islice
from typing import TypeVar

from preisblatt.findings import Place, fault
from preisblatt.i18n import _

T = TypeVar("T")
Task = tuple[object, ...]  # the arguments of one call
Pool = tuple[Executor, int]  # with its number of workers


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _local_pool(jobs: int) -> Iterator[Pool]:
    # Spawned, as on Windows and macOS: a fork would inherit Pango's threads and our lock.
    executor = ProcessPoolExecutor(
        min(jobs, 61), multiprocessing.get_context("spawn"), _start_worker
    )
    try:
        yield executor, jobs
    except BaseException:
        for child in multiprocessing.active_children():
            child.kill()
        raise
    finally:
        executor.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """A worker must not write on after its run was killed, perhaps into the next run's files."""

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(50_000)  # as in the command line
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


@contextmanager
def _cluster_pool(address: str) -> Iterator[Pool]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        message = _("--scheduler needs Dask. Install preisblatt with the extra 'cluster'.")
        raise fault("worker-failed", Place(address), message) from None
    try:
        with Client(address, timeout=20, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=60)
            yield client.get_executor(pure=False), len(client.nthreads())
    except (OSError, ValueError, KilledWorker, CancelledError) as problem:
        message = _("The cluster failed: {cause}. The same command carries on.", cause=problem)
        raise fault("worker-failed", Place(address), message) from None


class Workers(ExitStack):
    """Processes that start when first needed, and end when a `with` block does."""

    def __init__(self, jobs: int, place: Place, scheduler: str | None = None) -> None:
        super().__init__()
        self.scheduler = scheduler
        self._jobs = jobs
        self._place = place
        self._pool: Pool | None = None

    def as_done(self, work: Callable[..., T], tasks: Iterable[Task]) -> Iterator[tuple[int, T]]:
        """Each task's position and result. Only a few tasks are taken ahead of their turn."""
        self._pool = executor, workers = self._pool or self._start()
        numbered = enumerate(tasks)
        running: dict[Future[T], int] = {}
        try:
            while True:
                for position, task in islice(numbered, workers + 1 - len(running)):
                    running[executor.submit(work, *task)] = position
                if not running:
                    return
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    yield running.pop(future), future.result()
        except (BrokenExecutor, MemoryError):
            message = _(
                "A worker process died, perhaps for lack of memory. Run the same command again, "
                "with fewer --jobs if need be; it carries on."
            )
            raise fault("worker-failed", self._place, message) from None

    def in_order(self, work: Callable[..., T], tasks: Iterable[Task]) -> Iterator[T]:
        early: dict[int, T] = {}
        due = 0
        for position, result in self.as_done(work, tasks):
            early[position] = result
            while due in early:
                yield early.pop(due)
                due += 1

    def _start(self) -> Pool:
        pool = _cluster_pool(self.scheduler) if self.scheduler else _local_pool(self._jobs)
        self.callback(setattr, self, "_pool", None)
        return self.enter_context(pool)
