"""Ctrl-C, which Python raises in the main thread between any two steps of any code."""

import _thread
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any


class _Pressed(KeyboardInterrupt):
    """After a plain KeyboardInterrupt inside `exec`, `python -m` drops our exit status."""


@contextmanager
def never_lost() -> Iterator[None]:
    """Ctrl-C leaves this block as KeyboardInterrupt, even if Python made something else of it."""
    was_pressed = False
    repeats: list[threading.Timer] = []
    report_unraisable = sys.unraisablehook

    def stop(*_signal: object) -> None:
        nonlocal was_pressed
        was_pressed = True
        raise _Pressed

    def press_again(lost: Any) -> None:
        # In a finaliser, Python would print the exception and carry on.
        if isinstance(lost.exc_value, KeyboardInterrupt):
            repeats.append(threading.Timer(0.05, _thread.interrupt_main))
            repeats[-1].start()
        else:
            report_unraisable(lost)

    sys.unraisablehook = press_again
    try:
        with _handled_by(stop):
            yield
    except Exception:
        if was_pressed:  # While a class is made, for one, it becomes a RuntimeError.
            raise KeyboardInterrupt from None
        raise
    finally:
        sys.unraisablehook = report_unraisable
        for repeat in repeats:
            repeat.cancel()


@contextmanager
def put_off() -> Iterator[None]:
    """Ctrl-C takes effect only after this block, which must be short."""
    presses: list[object] = []
    try:
        with _handled_by(lambda *press: presses.append(press)):
            yield
    finally:
        if presses:
            signal.raise_signal(signal.SIGINT)


@contextmanager
def ignored_by_new_processes() -> Iterator[None]:
    """Processes that start in this block ignore Ctrl-C from their first moment."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        # They inherit the block. It does not shield us, since another thread may take the signal.
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def _handled_by(handler: Callable[..., None]) -> Iterator[None]:
    before = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(before):
        yield  # Nothing is raised here: not in another thread, and not where Ctrl-C is ignored.
        return
    signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
