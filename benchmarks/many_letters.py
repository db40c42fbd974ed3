"""From 10,000 letters on: against Typst and full layout, and how a run scales."""

from functools import partial
from pathlib import Path

from benchmarks.measure import means_in_turn, notices, report, typst


def main(folder: Path) -> None:
    ours = partial(notices, folder)
    # Typst's 10,000 are five runs between ours, since the machine's speed changes within minutes.
    small, peer = means_in_turn(5, partial(ours, 10_000), partial(typst, folder, 2_000))
    report("10,000 letters, CPU, Typst / preisblatt", 5 * peer.cpu, small.cpu)
    report("10,000 letters, time, Typst / preisblatt", 5 * peer.seconds, small.seconds)
    large, peer, alone = means_in_turn(
        2,
        partial(ours, 100_000),
        partial(typst, folder, 2_000),
        partial(ours, 100_000, "--jobs", 1),
    )
    filled = 1000 * (large.cpu - small.cpu) / 90_000
    report("CPU for one more letter, Typst / preisblatt", 1000 * peer.cpu / 2_000, filled, "ms")
    report("peak memory, 100,000 / 10,000 letters", large.megabytes, small.megabytes, "MB")
    report("100,000 letters, time, one worker / all", alone.seconds, large.seconds)
    few, more = (ours(count, "--full-layout") for count in (50, 100))
    laid_out = 1000 * (more.cpu - few.cpu) / 50
    report("CPU for one more letter, full layout / filled", laid_out, filled, "ms")
