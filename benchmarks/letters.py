"""Letters against Typst and against full layout, and how a run scales. Needs 16 GB of disk."""

from pathlib import Path
from statistics import mean

from benchmarks.measure import Used, measure, notices, report


def against_typst(folder: Path, count: int) -> Used:
    """Both whole commands. Returns what ours has used."""
    own = notices(folder, count)
    peer = measure(folder / "typst", count, module="benchmarks.typst_letters")
    report(f"{count:,} letters, CPU, Typst / preisblatt", peer.cpu, own.cpu)
    report(f"{count:,} letters, time, Typst / preisblatt", peer.seconds, own.seconds)
    return own


def main(folder: Path) -> None:
    against_typst(folder, 300)
    against_typst(folder, 1_000)
    small = against_typst(folder, 10_000)
    large = notices(folder, 100_000, "--jobs", 2)
    report("time, 100,000 / 10,000 letters", large.seconds, small.seconds)
    report("peak memory, 100,000 / 10,000 letters", large.megabytes, small.megabytes, "MB")
    filled = (large.cpu - small.cpu) / 90_000
    few, more = (notices(folder, count, "--full-layout") for count in (50, 100))
    laid_out = (more.cpu - few.cpu) / 50
    report("CPU for one more letter, full layout / filled", laid_out * 1000, filled * 1000, "ms")
    # In turns, as a shared machine's speed can change by a third within minutes.
    seconds: dict[int, list[float]] = {1: [], 2: [large.seconds]}
    for jobs in (1, 2, 1, 2):
        seconds[jobs].append(notices(folder, 100_000, "--jobs", jobs).seconds)
        print(f"  --jobs {jobs}: {seconds[jobs][-1]:.1f} s", flush=True)
    report("100,000 letters, one worker / two", mean(seconds[1]), mean(seconds[2]))
