"""The examples' site and sheets, on one core and on two."""

import shutil
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from benchmarks.measure import TARIFFS, Used, means_in_turn, measure, report

EXAMPLES = sorted(TARIFFS.glob("*.yaml"))
NEXT_MONTH = "2026-11;190,0;129,0;163,0;121,4\n"  # made up


def first_run(command: str, out: Path, cores: int) -> Used:
    shutil.rmtree(out, ignore_errors=True)
    return run(command, out, cores)


def run(command: str, out: Path, cores: int, tariffs: Sequence[Path] = EXAMPLES) -> Used:
    today = ("--today", "2026-12-01") if command == "site" else ()
    return measure(command, *tariffs, "--out", out, *today, cores=cores)


def files_in(folder: Path) -> dict[Path, bytes]:
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


def main(folder: Path) -> None:
    for command, rounds in (("build", 5), ("site", 3)):
        outs = {cores: folder / f"{command}-{cores}" for cores in (1, 2)}
        runs = (partial(first_run, command, out, cores) for cores, out in outs.items())
        one, two = means_in_turn(rounds, *runs)
        assert files_in(outs[1]) == files_in(outs[2])
        report(f"{command}, time, one core / two", one.seconds, two.seconds)
    rebuilds(folder / "edited")


def rebuilds(folder: Path) -> None:
    """The CPU time of a first build, and of one after each of the two commonest edits."""
    shutil.copytree(TARIFFS, folder / "tariffs")
    tariffs, out = sorted(folder.glob("tariffs/*.yaml")), folder / "site"
    first = run("site", out, 2, tariffs)
    for path in tariffs:
        append(path, "# A new comment\n")
    report("site, CPU, after a comment / first", run("site", out, 2, tariffs).cpu, first.cpu)
    append(folder / "tariffs/indices/musterstadt.csv", NEXT_MONTH)
    report("site, CPU, after one more month / first", run("site", out, 2, tariffs).cpu, first.cpu)


def append(path: Path, text: str) -> None:
    with path.open("a", encoding="utf-8") as file:
        file.write(text)
