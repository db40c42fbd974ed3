"""Runs that are killed, starved or given other inputs. The processes and kills are real."""

import os
import re
import resource
import subprocess
import sys
from datetime import date
from pathlib import Path

import psutil
import pytest
from support import COMMAND, SMALL_TARIFF, files_in, wait_until

pytestmark = pytest.mark.slow

NOTICES = [
    *COMMAND,
    "notices",
    "tarif.yaml",
    "kunden.csv",
    "--on",
    "2026-01-01",
    "--date",
    "2025-11-01",
]
NOTICES += ["--no-sheet", "--part-size", "50"]
COUNT = 2500


def start(*options, **settings):
    return subprocess.Popen(
        [*NOTICES, *options], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **settings
    )


def finish(process):
    _out, errors = process.communicate(timeout=300)
    assert "Traceback" not in errors
    return process.returncode, errors


def wait_for_letter(number):
    wait_until(Path(f"out/letters/{number:06}.pdf").exists)


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    return tmp_path_factory.mktemp("undisturbed") / "reference"


@pytest.fixture
def reference(write, seeded_list, undisturbed):
    write(SMALL_TARIFF)
    write(seeded_list(COUNT), "kunden.csv")
    if not undisturbed.exists():
        assert finish(start("--out", "reference", "--jobs", "1"))[0] == 0
        Path("reference").rename(undisturbed)
    Path("reference").symlink_to(undisturbed)
    return files_in("reference")


def assert_only_whole_files(reference):
    written = {
        name: digest for name, digest in files_in("out").items() if not name.startswith(".run")
    }
    assert written.items() <= reference.items()
    assert "manifest.csv" not in written


def test_every_kind_of_death_and_then_the_same_files(reference):
    process = start("--out", "out", "--jobs", "2")
    wait_for_letter(120)
    workers = psutil.Process(process.pid).children()
    process.kill()
    process.communicate()
    wait_until(lambda: not any(map(_is_alive, workers)))
    assert_only_whole_files(reference)

    process = start("--out", "out", "--jobs", "2")
    wait_for_letter(900)
    children = psutil.Process(process.pid).children()
    next(c for c in children if "resource_tracker" not in " ".join(c.cmdline())).kill()
    status, errors = finish(process)
    assert (status, "[worker-failed]" in errors) == (1, True)
    assert_only_whole_files(reference)

    # To a process, a limit on the size of files is a disk that is full.
    limit = Path("reference/print/part-0040.pdf").stat().st_size - 1000
    Path("out/letters/000001.pdf").write_bytes(b"")  # as after a power cut
    process = start("--out", "out")
    wait_until(lambda: Path("out/letters/000001.pdf").stat().st_size)
    for child in psutil.Process(process.pid).children():
        child.rlimit(resource.RLIMIT_FSIZE, (limit // 8, limit // 8))
    status, errors = finish(process)
    assert (status, "[write-failed]" in errors) == (1, True)
    assert_only_whole_files(reference)

    # Which batches were finished depends on how fast each worker started. The first was damaged.
    finished = [n for n in range(2, COUNT // 50) if Path(f"out/.run/batch-{n}.json").exists()]
    kept = [Path(f"out/letters/{n * 50:06}.pdf") for n in finished]
    assert kept
    untouched = [path.stat().st_mtime_ns for path in kept]
    assert finish(start("--out", "out"))[0] == 0
    assert files_in("out") == reference
    assert [path.stat().st_mtime_ns for path in kept] == untouched


def _is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_a_cluster_that_loses_a_worker_gives_the_same_files(reference):
    dask = [sys.executable, "-m", "dask"]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    local = [
        "--host",
        "127.0.0.1",
        "--no-dashboard",
        "--dashboard-address",
        "127.0.0.1:0",
        "--scheduler-file",
        "s.json",
    ]
    cluster = [subprocess.Popen([*dask, "scheduler", "--port", "0", *local], **quiet)]
    cluster += [
        subprocess.Popen([*dask, "worker", "--nthreads", "1", "--no-nanny", *local], **quiet)
        for _ in range(2)
    ]
    try:
        wait_until(lambda: Path("s.json").exists() and "tcp://" in Path("s.json").read_text())
        process = start(
            "--out", "out", "--scheduler", re.search(r'tcp://[^"]+', Path("s.json").read_text())[0]
        )
        wait_for_letter(400)
        cluster[1].kill()
        assert finish(process)[0] == 0
    finally:
        for member in cluster:
            member.kill()
            member.wait()
    assert files_in("out") == reference


def test_workers_that_are_replaced_after_each_batch_give_the_same_files(notices, monkeypatch):
    rows, options = ["15;9000", "30;9000", "15;8000", "30;8000"], ("--no-sheet", "--part-size", 1)
    summary = notices(rows, *options).out
    Path("out").rename("reference")
    monkeypatch.setattr("preisblatt.notices.run.batch_dispatch.LAYOUTS_A_LIFE", 0)
    assert notices(rows, *options, "--jobs", 1).out == summary
    assert files_in("out") == files_in("reference")


def test_the_summary_covers_all_batches(notices):
    rows = ["15;9000", "15;1000", "15;30000", "15;2000", "15;3000"]
    summary = notices(rows, "--no-sheet", "--part-size", 2).out
    # A tenth of (750 + 100) * 1,19, and of (750 + 3000) * 1,19
    assert re.search(r"niedrigste in Euro +\+101,15 € +\(Kundennummer 2\)", summary)
    assert re.search(r"höchste in Euro +\+446,25 € +\(Kundennummer 3\)", summary)
    assert re.search(r"Briefe +5\n.*über \+5 bis \+10 % +5\n", summary, re.DOTALL)


def test_a_run_leaves_no_temporary_files(write, seeded_list):
    write(SMALL_TARIFF)
    write(seeded_list(3), "kunden.csv")
    (scratch := Path("scratch").absolute()).mkdir()
    assert finish(start("--out", "out", env=os.environ | {"TMPDIR": str(scratch)}))[0] == 0
    assert list(scratch.iterdir()) == []


def test_other_inputs_never_mix(notices, write):
    notices(["15;9000", "15;8000"], "--no-sheet")
    write("meins", "out/letters/notiz.txt")
    before = files_in("out")
    result = notices(["15;7000"], "--no-sheet")
    assert (result.status, "--replace" in result.err) == (1, True)
    assert files_in("out") == before
    assert notices(["15;7000"], "--no-sheet", "--replace").status == 0
    assert sorted(files_in("out/letters")) == ["1.pdf", "notiz.txt"]


def test_letters_from_elsewhere_are_not_overwritten(notices, write):
    write("fremd", "out/letters/1.pdf")
    assert notices(["15;9000"], "--no-sheet", "--replace").status == 1
    assert Path("out/letters/1.pdf").read_text() == "fremd"


def test_a_run_taken_up_tomorrow_keeps_its_date(notices, monkeypatch):
    first = notices(["15;9000"], "--no-sheet").out
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2025, 6, 2))
    assert notices(["15;9000"], "--no-sheet").out == first
