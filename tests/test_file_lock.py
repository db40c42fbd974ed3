import errno
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from preisblatt import PreisblattError, file_lock
from preisblatt.file_lock import locked
from preisblatt.notices.run.kept_layouts import KeptLayouts
from preisblatt.notices.run.output_folder import RunFolder

NO_FLOCK = [errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP]
HOLDER = """
import sys, pathlib
from preisblatt.file_lock import locked
with locked(pathlib.Path(sys.argv[1]), pathlib.Path()):
    print(flush=True)
    input()
"""


def fail_flock(monkeypatch, number):
    def flock(*_arguments):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr("fcntl.flock", flock)


@pytest.fixture(params=[None, *NO_FLOCK])
def _any_drive(request, monkeypatch):
    if request.param:
        fail_flock(monkeypatch, request.param)


@pytest.mark.usefixtures("_any_drive")
def test_a_second_run_is_refused_and_no_file_stays(tmp_path):
    with locked(tmp_path / "lock", tmp_path):
        for _attempt in range(2):  # A refusal must not free the lock.
            with (
                pytest.raises(PreisblattError, match=r"Another run"),
                locked(tmp_path / "lock", tmp_path),
            ):
                pass
    assert not list(tmp_path.iterdir())


@pytest.mark.usefixtures("_any_drive")
def test_those_who_wait_come_one_at_a_time(tmp_path, monkeypatch):
    monkeypatch.setattr(file_lock, "_PAUSE", 0)
    counter = tmp_path / "counter"
    counter.write_text("0")

    def count(_number):
        with locked(tmp_path / "lock", tmp_path, wait=True):
            counter.write_text(str(int(counter.read_text()) + 1))

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(count, range(200)))
    assert (counter.read_text(), list(tmp_path.iterdir())) == ("200", [counter])


@pytest.mark.usefixtures("_any_drive")
def test_both_locks_of_a_run_of_letters(tmp_path):
    folder = RunFolder(tmp_path / "briefe")
    with folder.claimed():
        kept, order = KeptLayouts(folder), SimpleNamespace(digest=lambda: "form")
        assert [kept.made_once(order, make) for make in (lambda: b"a", lambda: b"b")] == [b"a"] * 2
        with pytest.raises(PreisblattError, match="folder-in-use"), folder.claimed():
            pass
    assert [own.name for own in (folder.path / ".run").iterdir()] == ["layouts"]


@pytest.mark.slow
def test_a_killed_runs_lock_is_free(tmp_path):
    command = [sys.executable, "-c", HOLDER, tmp_path / "lock"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        with pytest.raises(PreisblattError), locked(tmp_path / "lock", tmp_path):
            pass
        holder.kill()
    with locked(tmp_path / "lock", tmp_path):
        pass
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("wait", [False, True])
def test_without_flock_it_says_which_file_to_delete(tmp_path, monkeypatch, wait):
    fail_flock(monkeypatch, errno.ENOLCK)
    monkeypatch.setattr(file_lock, "_LONGEST_WAIT_FOR_A_MARK", 0)
    path = tmp_path / "lock"
    path.touch()
    with (
        pytest.raises(PreisblattError, match=r"lock: .*delete the file"),
        locked(path, tmp_path, wait),
    ):
        pass
    assert path.exists()
