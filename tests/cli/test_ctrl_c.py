"""Ctrl-C at the worst moments. Each case patches the program so that it presses the key itself."""

import os
import signal
import subprocess
import sys
from pathlib import Path
from textwrap import indent

import pytest
from support import SMALL_TARIFF

pytestmark = pytest.mark.slow

OPTIONS = ("--on", "2026-01-01", "--jobs", "2")
PROGRAM = """
import os, signal, threading, time
import preisblatt.cli
from preisblatt.documents.rendering import font_folder
from preisblatt.steps import sheet_build

def press(*_arguments):
    os.killpg(0, signal.SIGINT)
    time.sleep(0.2)

def before(module, name, action):
    function = getattr(module, name)
    setattr(module, name, lambda *given, **named: (action(), function(*given, **named))[1])

def after(module, name, action):
    function = getattr(module, name)
    setattr(module, name, lambda *given, **named: (function(*given, **named), action())[0])

if __name__ == "__main__":
{patch}
    preisblatt.cli.main()
"""
MOMENTS = {
    "inside exec": "before(sheet_build, 'split_accepted', lambda: exec('press()'))",
    "while a class is made": """
class Field:
    __set_name__ = press
before(sheet_build, 'split_accepted', lambda: type('Model', (), {'field': Field()}))
""",
    "in a finaliser": """
class Garbage:
    __del__ = press
before(sheet_build, 'split_accepted', lambda: (Garbage() and None, time.sleep(1)))
""",
    "while a library loads that swallows it": """
import contextlib, sys
class Finder:
    def find_spec(name, *_where):
        if name == 'preisblatt.cli.commands':
            with contextlib.suppress(BaseException):
                press()
sys.meta_path.insert(0, Finder)
""",
    "just after a temporary folder is made": "after(font_folder, '_made', press)",
    "while it is removed": "before(font_folder.shutil, 'rmtree', press)",
    "while a worker waits for its orders": """
from multiprocessing import resource_tracker, util
threading.Thread(target=threading.Event().wait, daemon=True).start()
resource_tracker.ensure_running()
after(util, 'spawnv_passfds', press)
""",
}


def build_with(patch, handling=signal.SIG_DFL):
    Path("patched.py").write_text(PROGRAM.format(patch=indent(patch, "    ")))
    return subprocess.run(
        [sys.executable, "-m", "patched", "build", "a.yaml", "b.yaml", *OPTIONS],
        capture_output=True,
        text=True,
        timeout=120,
        env=os.environ | {"TMPDIR": str(Path("scratch").absolute())},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, handling),
    )


@pytest.fixture(autouse=True)
def _project(write):
    write(SMALL_TARIFF, "a.yaml")
    write(SMALL_TARIFF, "b.yaml")
    Path("scratch").mkdir()


@pytest.mark.parametrize("moment", MOMENTS)
def test_ctrl_c_ends_the_command_quietly_and_leaves_nothing(moment):
    result = build_with(MOMENTS[moment])
    assert (result.returncode, "Traceback" in result.stderr) == (130, False), result.stderr
    assert [*Path("scratch").iterdir(), *Path().rglob("*.pdf")] == []


def test_a_command_that_was_told_to_ignore_ctrl_c_does():
    result = build_with(MOMENTS["just after a temporary folder is made"], signal.SIG_IGN)
    assert (result.returncode, len([*Path().rglob("*.pdf")])) == (0, 2), result.stderr
