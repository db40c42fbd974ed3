"""A lock against other runs, which leaves no file behind and needs no `flock`.

filelock serves on Windows alone. Elsewhere it keeps its file, and on a drive without `flock` it
fails, waits for ever or warns, depending on its version and on the drive's error number.
"""

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Literal

from preisblatt.findings import Place, fault
from preisblatt.i18n import _

# A lock is "marked" if its file is there, and the drive cannot tell whether its holder still runs.
_Outcome = Literal["taken", "held", "marked"]

_NO_FLOCK = (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP, errno.ENOTSUP, errno.EINVAL)
# SMB reports a held lock as EACCES. With the last two, its holder has just removed the file.
_HELD = (errno.EWOULDBLOCK, errno.EACCES, errno.ENOENT, errno.ESTALE)
_PAUSE = 0.05  # seconds
_LONGEST_WAIT_FOR_A_MARK = 300  # seconds


@contextmanager
def locked(path: Path, folder: Path, wait: bool = False) -> Iterator[None]:
    """Lock `folder` with the file `path`. Raises `folder-in-use` if another run has it.

    The system frees it however the process ends. On a drive without locks the file itself is the
    lock, and the user must delete that of a killed run. Other failures are raised as `OSError`.
    """
    deadline = time.monotonic() + _LONGEST_WAIT_FOR_A_MARK
    with ExitStack() as release:
        while (outcome := _take(path, release)) != "taken":
            if outcome == "marked" and (not wait or time.monotonic() > deadline):
                raise fault("folder-in-use", Place(str(path)), _("folder-marked-as-in-use"))
            if not wait:
                raise fault("folder-in-use", Place(str(folder)), _("folder-used-by-other-run"))
            time.sleep(_PAUSE)
        yield


if sys.platform == "win32":

    def _take(path: Path, release: ExitStack) -> _Outcome:
        from filelock import FileLock, Timeout

        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            release.enter_context(FileLock(path).acquire(timeout=0))
        except Timeout:
            return "held"
        return "taken"

else:
    import fcntl

    def _take(path: Path, release: ExitStack) -> _Outcome:
        """One attempt. If it succeeds, `release` will remove the file and then free the lock."""
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            descriptor, is_new = os.open(path, os.O_RDWR | os.O_CREAT | os.O_EXCL, 0o666), True
        except FileExistsError:
            try:
                descriptor, is_new = os.open(path, os.O_RDWR | os.O_NOFOLLOW), False
            except FileNotFoundError:  # Its holder has just removed it.
                return "held"
        with ExitStack() as attempt:
            attempt.callback(os.close, descriptor)
            if (outcome := _flock(descriptor, path, is_new)) == "taken":
                attempt.callback(_remove, path)
                release.push(attempt.pop_all())
            return outcome

    def _flock(descriptor: int, path: Path, is_new: bool) -> _Outcome:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            # A lock on a file that its last holder has removed would keep nobody out.
            return "taken" if os.path.samestat(os.fstat(descriptor), path.stat()) else "held"
        except OSError as problem:
            if problem.errno in _NO_FLOCK:
                return "taken" if is_new else "marked"
            if problem.errno in _HELD:
                return "held"
            raise

    def _remove(path: Path) -> None:
        with suppress(OSError):
            path.unlink()
