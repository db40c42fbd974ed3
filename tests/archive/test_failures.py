"""Real processes that are killed, run out of disk, or write at once."""

import resource
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support import COMMAND, files_in

pytestmark = pytest.mark.slow

# Runs the command line, and kills itself at the Nth step that touches the archive.
KILLED = """
import os, signal, sqlite3, sys
from preisblatt.cli import main

left = int(sys.argv[1])

def step(*_arguments):
    global left
    left -= 1
    if not left:
        os.kill(os.getpid(), signal.SIGKILL)

def connect(*arguments, _connect=sqlite3.connect, **options):
    database = _connect(*arguments, **options)
    database.set_trace_callback(lambda text: text.startswith(("INSERT", "COMMIT")) and step())
    return database

sqlite3.connect = connect
sys.addaudithook(lambda event, facts: event in ("open", "os.mkdir", "os.rename") and ".pending" in str(facts[0]) and step())
main(sys.argv[2:])
"""


def count(archive):
    return len(archive("list", "--json").json["entries"])


def test_a_kill_at_each_step_leaves_the_entry_whole_or_absent(archive, write, codes):
    archive("init")
    outcomes = []
    for step in range(1, 60):
        before, scan = count(archive), write(f"%PDF-1.4 {step}", "scan.pdf")
        done = subprocess.run(
            [sys.executable, "-c", KILLED, str(step), "archive", "add", scan], capture_output=True
        )
        if done.returncode == 0:
            break
        assert done.returncode == -signal.SIGKILL, done.stderr
        assert codes() <= {"unfinished"}
        outcomes.append(count(archive) - before)
        assert archive("add", scan).status == 0
        assert (count(archive), codes()) == (before + 1, set())
    assert done.returncode == 0
    assert outcomes.count(0) >= 8
    assert outcomes[-1] == 1


def test_a_full_disk(archive, write):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    archive("init")
    before = files_in("archive")
    command = [*COMMAND, "archive", "add", write(b"%PDF-" + bytes(200_000), "scan.pdf")]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=small_disk)
    assert (done.returncode, "No entry was added" in done.stderr) == (1, True)
    assert files_in("archive") == before


def test_writers_at_once(archive, codes):
    archive("init")
    days = ("2025-01-01", "2025-01-01", "2026-01-01")
    writers = [
        subprocess.Popen([*COMMAND, "archive", "add", "tarif.yaml", "--on", day]) for day in days
    ]
    assert [writer.wait(300) for writer in writers] == [0, 0, 0]
    assert (count(archive), codes()) == (3, set())
    assert not list(Path("archive/.pending").iterdir())
