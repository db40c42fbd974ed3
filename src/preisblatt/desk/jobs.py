"""Long work, which goes on whether or not a page is open. One piece runs at a time."""

import multiprocessing
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from threading import Lock

from preisblatt.desk.failures import unexpected
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.i18n import Message
from preisblatt.steps.progress import Advance


class _Stopped(Exception):
    """The user has stopped the job."""


@dataclass
class Job:
    """One piece of work, and what it has said so far."""

    title: str
    page: str  # the address of the page that shows its outcome
    can_stop: bool
    is_running: bool = True
    is_stopped: bool = False
    done: int = 0
    total: int = 0
    outcome: str = ""  # a sentence on its success
    ended: datetime | None = None
    next_page: str = ""
    next_label: str = ""
    messages: list[Message | str] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)

    def say(self, message: Message | str) -> None:
        self.messages.append(message)

    def report(self, findings: list[Finding]) -> None:
        self.findings.add(*findings)

    @contextmanager
    def progress(self, total: int) -> Iterator[Advance]:
        self.done, self.total = 0, total
        self._advance(0)
        yield self._advance

    def _advance(self, count: int) -> None:
        self.done += count
        if self.is_stopped:
            raise _Stopped


class Jobs:
    """Runs jobs, and remembers the latest."""

    def __init__(self) -> None:
        self.latest: Job | None = None
        self._thread = ThreadPoolExecutor(1)  # Pango bears only one.
        self._starting = Lock()

    @property
    def running(self) -> Job | None:
        return self.latest if self.latest and self.latest.is_running else None

    def start(self, job: Job, work: Callable[[Job], str]) -> bool:
        """Begin `work`, which returns the job's outcome. False if another job is running."""
        with self._starting:
            if self.running:
                return False
            self.latest = job
        self._thread.submit(_run, job, work)
        return True

    def wait_for(self, work: Callable[[], bytes]) -> bytes:
        """Short work that lays out a PDF, and so must take its turn with the jobs."""
        return self._thread.submit(work).result()

    def forget(self) -> None:
        """Drop the outcome of a finished job, which a change has outdated."""
        with self._starting:
            self.latest = self.running

    def stop(self) -> None:
        """End the running job at once, if it is of a kind that loses nothing by that."""
        if (job := self.running) and job.can_stop:
            job.is_stopped = True
            for worker in multiprocessing.active_children():
                worker.kill()

    def close(self) -> None:
        self.stop()
        self._thread.shutdown()


def _run(job: Job, work: Callable[[Job], str]) -> None:
    try:
        job.outcome = work(job)
        job.is_stopped = False  # It was too late for that.
    except _Stopped:
        pass
    except PreisblattError as problem:
        if not job.is_stopped:
            job.findings.add(*problem.findings)
    except Exception as problem:
        job.findings.add(unexpected(problem))
    finally:
        job.ended, job.is_running = datetime.now(), False
