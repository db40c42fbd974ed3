"""Letters against Typst and against full layout, and how a run scales. Needs 16 GB of disk."""

import time
from pathlib import Path
from statistics import mean

import font_source_sans_pro
import typst

from benchmarks.measure import TARIFFS, notices, report


def typst_cpu(folder: Path) -> float:
    """Seconds a letter, with one warm compiler and one PDF/A-3a file for each."""
    (folder / "logo.svg").write_bytes((TARIFFS / "common/logo.svg").read_bytes())
    (source := folder / "letter.typ").write_bytes(
        Path(__file__).with_name("letter.typ").read_bytes()
    )
    fonts = [font_source_sans_pro.font_directory]
    compiler = typst.Compiler(str(source), font_paths=fonts, ignore_system_fonts=True)

    def write(numbers: range) -> float:
        start = time.process_time()
        for n in numbers:
            values = {"number": f"{n:07}", "name": f"Müller {n}", "cost": f"4.{n % 1000:03},12 €"}
            pdf = compiler.compile(sys_inputs=values, pdf_standards=["a-3a"])
            (folder / f"typst-{n}.pdf").write_bytes(pdf)
        return (time.process_time() - start) / len(numbers)

    write(range(20))
    return min(write(range(start, start + 150)) for start in (20, 170, 320))


def main(folder: Path) -> None:
    few, more = (notices(folder, count, "--full-layout") for count in (50, 100))
    full = (more.cpu - few.cpu) / 50
    peer = typst_cpu(folder)
    small, large = (notices(folder, count, "--jobs", 2) for count in (10_000, 100_000))
    own = (large.cpu - small.cpu) / 90_000
    report("CPU for one more letter, Typst / preisblatt", peer * 1000, own * 1000, "ms")
    report("CPU for one more letter, full layout / filled", full * 1000, own * 1000, "ms")
    report("time, 100,000 / 10,000 letters", large.seconds, small.seconds)
    report("peak memory, 100,000 / 10,000 letters", large.megabytes, small.megabytes, "MB")
    # In turns, as a shared machine's speed can change by a third within minutes.
    seconds: dict[int, list[float]] = {1: [], 2: [large.seconds]}
    for jobs in (1, 2, 1, 2):
        seconds[jobs].append(notices(folder, 100_000, "--jobs", jobs).seconds)
        print(f"  --jobs {jobs}: {seconds[jobs][-1]:.1f} s", flush=True)
    report("100,000 letters, one worker / two", mean(seconds[1]), mean(seconds[2]))
