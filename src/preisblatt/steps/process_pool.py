"""Worker processes, each served by a thread of its own.

Python's ProcessPoolExecutor wakes its manager with empty messages on a pipe. Under Wine one of them
is lost now and then, and the run never ends. Nor does it if a worker is stuck on its way out.
loky wakes its manager in the same way, and hangs there too.
"""

import gc
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from contextlib import suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any, TypeVar

from preisblatt import ctrl_c

T = TypeVar("T")


class _Worker:
    """A process, and our end of the pipe to it."""

    def __init__(self, context: Any, scratch: Path) -> None:
        self._pipe, theirs = context.Pipe()
        self._has_answered = False
        with theirs:
            self.process: BaseProcess = context.Process(target=_serve, args=(theirs, scratch))
            self.process.start()

    def ask(self, task: tuple[Any, ...]) -> Any:
        try:
            if not self._has_answered:
                self._await_start()
            self._pipe.send(task)
            result, problem = self._pipe.recv()
        except (EOFError, OSError):
            raise BrokenExecutor from None
        if problem:
            raise problem
        return result

    def _await_start(self) -> None:
        # On Windows, a process that dies before it has taken its end does not close the pipe.
        if self._pipe not in wait([self._pipe, self.process.sentinel]):
            raise BrokenExecutor
        self._has_answered = self._pipe.recv()


class ProcessPool(ThreadPoolExecutor):
    """Processes that are killed at shutdown. So their temporary files go into `scratch`."""

    def __init__(self, size: int, scratch: Path) -> None:
        super().__init__(size)
        method = "fork" if can_fork() else "spawn"
        if method == "spawn" and sys.platform != "win32":
            resource_tracker.ensure_running()  # Its start would let Ctrl-C through again.
        self._workers: list[_Worker] = []
        try:
            # A process that is left half started would print a traceback.
            with ctrl_c.put_off(), ctrl_c.ignored_by_new_processes():
                for _n in range(size):
                    self._workers.append(_Worker(multiprocessing.get_context(method), scratch))
        except BaseException:
            self.shutdown()
            raise
        self._without_thread = list(self._workers)
        self._of_thread = threading.local()

    def submit(self, work: Callable[..., T], /, *arguments: Any, **named: Any) -> Future[T]:
        return super().submit(self._in_own_process, work, arguments, named)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        with ctrl_c.put_off():
            for worker in self._workers:
                worker.process.kill()
        super().shutdown(wait, cancel_futures=cancel_futures)
        for worker in self._workers:
            worker.process.join()

    def _in_own_process(self, *task: Any) -> Any:
        if not hasattr(self._of_thread, "worker"):
            self._of_thread.worker = self._without_thread.pop()
        return self._of_thread.worker.ask(task)


def can_fork() -> bool:
    """Whether workers can start as copies of this process, and so need not import all again.

    That is safe only on Linux, and only while there is no second thread: neither ours nor Pango's.
    """
    with suppress(OSError):
        return sys.platform == "linux" and len(list(Path("/proc/self/task").iterdir())) == 1
    return False


def _serve(pipe: Any, scratch: Path) -> None:
    """A worker's life: say that it is there, and then answer one task after the other."""
    gc.freeze()  # What a fork has inherited is then not looked over, and so not copied.
    gc.set_threshold(50_000)  # as in the command line
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tempfile.tempdir = str(scratch)
    threading.Thread(target=_end_with_parent, args=(scratch,), daemon=True).start()
    try:
        pipe.send(True)
        while True:
            pipe.send(_outcome(*pipe.recv()))
    except (EOFError, OSError):
        _end(scratch)


def _outcome(work: Callable[..., Any], arguments: Any, named: Any) -> tuple[Any, Exception | None]:
    try:
        return work(*arguments, **named), None
    except Exception as problem:
        problem.add_note(traceback.format_exc())  # Its traceback does not travel with it.
        return None, problem


def _end_with_parent(scratch: Path) -> None:
    """A worker must not write on after its run was killed, perhaps into the next run's files."""
    if parent := multiprocessing.parent_process():
        parent.join()
        _end(scratch)


def _end(scratch: Path) -> None:
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(1)
