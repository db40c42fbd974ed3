"""Worker processes, each served by a thread of its own.

Python's ProcessPoolExecutor wakes its manager with empty messages on a pipe. Under Wine one of them
is lost now and then, and the run never ends. Nor does it if a worker is stuck on its way out.
"""

import gc
import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

T = TypeVar("T")


class ProcessPool(ThreadPoolExecutor):
    """Starts its processes as they are needed, and kills them when it is shut down."""

    def __init__(self, size: int) -> None:
        super().__init__(size)
        self._of_thread = threading.local()
        self._processes: list[BaseProcess] = []
        self._starting = threading.Lock()
        self._has_ended = False

    def submit(self, work: Callable[..., T], /, *arguments: Any, **named: Any) -> Future[T]:
        return super().submit(self._in_own_process, work, arguments, named)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        with self._starting:
            self._has_ended = True
        for process in self._processes:
            process.kill()
        super().shutdown(wait, cancel_futures=cancel_futures)
        for process in self._processes:
            process.join()

    def _in_own_process(self, *task: Any) -> Any:
        try:
            if not hasattr(self._of_thread, "pipe"):
                self._of_thread.pipe = self._start_process()
            self._of_thread.pipe.send(task)
            result, problem = self._of_thread.pipe.recv()
        except (EOFError, OSError):
            raise BrokenExecutor from None
        if problem:
            raise problem
        return result

    def _start_process(self) -> Any:
        # Spawned, as on Windows and macOS: a fork would inherit Pango's threads and our lock.
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        with self._starting, theirs:
            if self._has_ended:
                raise BrokenExecutor
            process = context.Process(target=_serve, args=(theirs,))
            process.start()
            self._processes.append(process)
        # On Windows, a process that dies before it has taken its end does not close the pipe.
        if ours not in wait([ours, process.sentinel]):
            raise BrokenExecutor
        ours.recv()
        return ours


def _serve(pipe: Any) -> None:
    """A worker's life: say that it is there, and then answer one task after the other."""
    gc.set_threshold(50_000)  # as in the command line
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    try:
        pipe.send("ready")
        while True:
            pipe.send(_outcome(*pipe.recv()))
    except (EOFError, OSError):
        os._exit(1)


def _outcome(work: Callable[..., Any], arguments: Any, named: Any) -> tuple[Any, Exception | None]:
    try:
        return work(*arguments, **named), None
    except Exception as problem:
        problem.add_note(traceback.format_exc())  # Its traceback does not travel with it.
        return None, problem


def _end_with_parent() -> None:
    """A worker must not write on after its run was killed, perhaps into the next run's files."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
