"""Workers end with their run."""

import subprocess
import sys

import pytest

PROGRAM = """
import threading, time
from preisblatt.findings import Place
from preisblatt.steps import workers

def work():
    threading.Thread(target=time.sleep, args=(600,)).start()
    return 7

if __name__ == "__main__":
    with workers.Workers(2, Place("f")) as pool:
        print(*pool.in_order(work, [(), ()]))
"""


@pytest.mark.slow
def test_a_worker_that_cannot_end_does_not_hold_up_captured_output(write):
    done = subprocess.run(
        [sys.executable, write(PROGRAM, "p.py")], capture_output=True, timeout=120
    )
    assert (done.returncode, done.stdout.strip(), done.stderr) == (0, b"7 7", b"")
