"""Running batches on this machine's cores or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    CancelledError,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import AbstractContextManager, contextmanager
from itertools import islice

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.notices.batch import Job, write_batch

_LAYOUTS_A_LIFE = 300  # WeasyPrint's memory grows with every layout.

Pool = tuple[Executor, int]  # with its number of workers


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def local_pool(jobs: int) -> Iterator[Pool]:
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
def cluster_pool(address: str) -> Iterator[Pool]:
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


def run_batches(
    job: Job,
    batches: Iterator[tuple[int, bytes]],
    pool: Callable[[], AbstractContextManager[Pool]],
    advance: Callable[[int], None],
) -> None:
    try:
        while True:
            with pool() as (executor, workers):
                if _run_until_worn(job, batches, executor, workers, advance):
                    return
    except (BrokenExecutor, MemoryError):
        message = _(
            "A worker process died, perhaps for lack of memory. Run the same command again, with "
            "fewer --jobs if need be; it carries on."
        )
        raise fault("worker-failed", Place(str(job.folder.path)), message) from None


def _run_until_worn(
    job: Job,
    batches: Iterator[tuple[int, bytes]],
    executor: Executor,
    workers: int,
    advance: Callable[[int], None],
) -> bool:
    """True when all batches are done; False when the workers should be replaced first."""
    running: set[Future[tuple[int, int]]] = set()
    worn = False
    while True:
        for index, packed in islice(batches, 0 if worn else workers + 1 - len(running)):
            running.add(executor.submit(write_batch, job, index, packed))
        if not running:
            return not worn
        done, running = wait(running, return_when=FIRST_COMPLETED)
        for letters, layouts in (future.result() for future in done):
            worn |= layouts > _LAYOUTS_A_LIFE and isinstance(executor, ProcessPoolExecutor)
            advance(letters)
