"""Commands that take a while: on several cores, on a terminal, and stopped with Ctrl-C."""

import os
import pty
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from support import COMMAND, SMALL_TARIFF, files_in, wait_until

pytestmark = pytest.mark.slow

ON = ("--on", "2026-01-01")
SHEETS = ("a.yaml", "b.yaml", *ON, "--out", "out")
LETTERS = ("a.yaml", "kunden.csv", *ON, "--date", "2025-11-01", "--out", "out")
# A second thread makes the workers start as they do on Windows and macOS.
WITHOUT_FORK = [
    sys.executable,
    "-c",
    "import threading, preisblatt.cli\n"
    "threading.Thread(target=threading.Event().wait, daemon=True).start()\n"
    "preisblatt.cli.main()",
]


@pytest.fixture(autouse=True)
def _project(write):
    write(SMALL_TARIFF, "a.yaml")
    write(SMALL_TARIFF.replace("base: 10,", "base: 12,"), "b.yaml")
    rows = "".join(f"{n};A B;Weg 1;01234;Ort;{n};{n}000\n" for n in range(1, 41))
    write(f"Kundennummer;Name;Straße;PLZ;Ort;kW;kWh\n{rows}", "kunden.csv")


@pytest.mark.parametrize(
    "arguments", [("build", *SHEETS), ("site", *SHEETS), ("notices", *LETTERS, "--part-size", "9")]
)
def test_the_files_are_the_same_however_the_work_is_shared(arguments):
    results = []
    for command, jobs in ((COMMAND, "1"), (COMMAND, "3"), (WITHOUT_FORK, "2")):
        subprocess.run([*command, *arguments, "--jobs", jobs], check=True, capture_output=True)
        results.append(files_in(Path("out").rename(f"out-{jobs}")))
    assert any(name.endswith(".pdf") for name in results[0])
    assert results[0] == results[1] == results[2]


def test_the_faults_of_all_sheets_come_back_from_the_workers(run, write):
    write('{% block annex %}<img alt="a" src="fehlt.png">{% endblock %}', "templates/sheet.html")
    result = run("build", *SHEETS, "--jobs", 2)
    failed = re.findall(r"(?m)^(\w\.yaml): error.*fehlt.png.*\[render-failed]", result.err)
    assert (result.status, failed, Path("out").exists()) == (1, ["a.yaml", "b.yaml"], False)


def on_a_terminal(*arguments):
    ours, theirs = pty.openpty()
    environment = os.environ | {"TERM": "xterm"}
    shown = b""
    with subprocess.Popen(
        [*COMMAND, *arguments], stdout=subprocess.DEVNULL, stderr=theirs, env=environment
    ) as process:
        os.close(theirs)
        with suppress(OSError):  # as the terminal closes
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    assert process.returncode == 0
    return re.sub(r"\x1b\[[\d;?]*\w", "", shown.decode())


def test_progress_is_shown_on_a_terminal_and_only_there(run, monkeypatch):
    assert re.search(r"Sheets .* 2/2", on_a_terminal("build", *SHEETS))
    assert re.search(r"Sheets .* 4/4", on_a_terminal("site", "a.yaml", "b.yaml", *ON))
    assert "Sheets" not in run("build", *SHEETS).err
    monkeypatch.setenv("PREISBLATT_KEYS", str(Path("keys").absolute()))
    assert run("archive", "init").status == run("archive", "add", "a.yaml", *ON).status == 0
    assert re.search(r"Files .* (\d+)/\1\b", on_a_terminal("archive", "verify"))


def is_importing(process, _scratch):
    with suppress(OSError):  # It may be a short-lived helper of some library.
        return "pydantic_core" in Path(f"/proc/{process.pid}/maps").read_text()


def starts_workers(process, scratch):
    return any(is_importing(child, scratch) for child in psutil.Process(process.pid).children())


def lays_out(_process, scratch):
    return any(files for folder, _folders, files in os.walk(scratch) if folder != str(scratch))


@pytest.mark.parametrize(
    ("command", "moment"),
    [
        ([*COMMAND, "site", *SHEETS], is_importing),
        ([*COMMAND, "site", *SHEETS, "--jobs", "2"], lays_out),
        ([*COMMAND, "build", *SHEETS, "--jobs", "1"], lays_out),
        ([*COMMAND, "notices", *LETTERS], lays_out),
        ([*WITHOUT_FORK, "build", *SHEETS, "--jobs", "2"], starts_workers),
        ([*WITHOUT_FORK, "notices", *LETTERS, "--jobs", "2"], lays_out),
    ],
)
def test_ctrl_c_leaves_no_traceback_and_no_temporary_files(command, moment):
    (scratch := Path("scratch").absolute()).mkdir()
    process = subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        env=os.environ | {"TMPDIR": str(scratch)},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    wait_until(lambda: moment(process, scratch))
    os.killpg(process.pid, signal.SIGINT)  # A terminal tells the workers too.
    _out, errors = process.communicate(timeout=120)
    assert (process.returncode, "Traceback" in errors) == (130, False), errors
    assert [*scratch.iterdir(), *Path("out").rglob("*.pdf")] == []
