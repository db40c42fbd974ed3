"""Building the example site twice."""

from pathlib import Path

from benchmarks.measure import TARIFFS, measure, report


def main(folder: Path) -> None:
    command = ("site", *sorted(TARIFFS.glob("*.yaml")), "--out", folder, "--today", "2026-12-01")
    first, second = measure(*command), measure(*command)
    report("site, unchanged rebuild / first build", second.seconds, first.seconds)
