"""How `archive verify` grows with the letters in an archive."""

import os
from pathlib import Path

from benchmarks.measure import Used, measure, notices, report


def verify(folder: Path, count: int) -> Used:
    archive = ("--archive", folder / f"archive-{count}")
    measure("archive", "init", *archive)
    if count:
        notices(folder, count)
        measure("archive", "add", folder / "out", *archive)
    return min((measure("archive", "verify", *archive) for _ in range(3)), key=lambda u: u.seconds)


def main(folder: Path) -> None:
    os.environ["PREISBLATT_KEYS"] = str(folder / "keys")
    empty, small, large = (verify(folder, count) for count in (0, 1_000, 10_000))
    report("verify, 10,000 / 1,000 letters", large.seconds, small.seconds)
    report("the same less start-up", large.seconds - empty.seconds, small.seconds - empty.seconds)
    report("its peak memory", large.megabytes, small.megabytes, "MB")
