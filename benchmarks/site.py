"""The examples' site and sheets, on one core and on two."""

import shutil
from functools import partial
from pathlib import Path

from benchmarks.measure import TARIFFS, Used, means_in_turn, measure, report

EXAMPLES = sorted(TARIFFS.glob("*.yaml"))


def first_run(command: str, out: Path, cores: int) -> Used:
    shutil.rmtree(out, ignore_errors=True)
    return run(command, out, cores)


def run(command: str, out: Path, cores: int) -> Used:
    today = ("--today", "2026-12-01") if command == "site" else ()
    return measure(command, *EXAMPLES, "--out", out, *today, cores=cores)


def files_in(folder: Path) -> dict[Path, bytes]:
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


def main(folder: Path) -> None:
    for command, rounds in (("build", 5), ("site", 3)):
        outs = {cores: folder / f"{command}-{cores}" for cores in (1, 2)}
        runs = (partial(first_run, command, out, cores) for cores, out in outs.items())
        one, two = means_in_turn(rounds, *runs)
        assert files_in(outs[1]) == files_in(outs[2])
        report(f"{command}, time, one core / two", one.seconds, two.seconds)
    report("site, unchanged rebuild / first build", run("site", outs[2], 2).seconds, two.seconds)
