"""Timing, for all benchmarks."""

import os
import random
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import astuple, dataclass
from pathlib import Path

TARIFFS = Path(__file__).resolve().parent.parent / "tariffs"


@dataclass(frozen=True)
class Used:
    seconds: float
    cpu: float  # of the command and its workers
    megabytes: float  # the peak of its largest process


def measure(*arguments: object, module: str = "preisblatt", cores: int | None = None) -> Used:
    """What a whole command uses, from its start to its end, on all cores or on so many."""
    os.sync()  # Else this run pays for writing out the one before.
    start = time.perf_counter()
    command = [sys.executable, "-m", module, *map(str, arguments)]
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    process = subprocess.Popen(
        command,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    _pid, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    cpu = usage.ru_utime + usage.ru_stime
    return Used(time.perf_counter() - start, cpu, usage.ru_maxrss / 1024)


def customer_list(folder: Path, count: int) -> Path:
    """Made-up customers, a quarter of whom get an e-mail."""
    rng = random.Random(1)
    names = ["Müller", "Şahin", "Łukasiewicz", "Nguyễn", "Schmidt-Weißenfels", "Koch"]
    with (folder / "list.csv").open("w", encoding="utf-8") as file:
        file.write("Kundennummer;Anrede;Vorname;Nachname;Straße;PLZ;Ort;")
        file.write("Anschlussleistung (kW);Verbrauch (kWh);Abschlag;E-Mail\n")
        for n in range(count):
            kw = rng.choice([8, 12, 15, 20, 24, 40, 160, 600])
            address = f"Frau;Erika;{rng.choice(names)};Lindenweg {n % 200};01234;Musterstadt"
            mail = f"k{n}@kunden.example" if n % 4 == 0 else ""
            file.write(f"{n:07};{address};{kw};{kw * rng.randint(900, 2400)};{kw * 30},00;{mail}\n")
    return folder / "list.csv"


def notices(folder: Path, count: int, *options: object) -> Used:
    """Letters to so many customers, in `folder/out`."""
    shutil.rmtree(folder / "out", ignore_errors=True)
    customer_list(folder, count)
    return _notices_into(folder, *options)


def notices_after_proofs(folder: Path, count: int) -> Used:
    """The same where eight proofs have been made first, which are not counted."""
    notices(folder, count, "--sample", 8)
    return _notices_into(folder)


def _notices_into(folder: Path, *options: object) -> Used:
    inputs = TARIFFS / "musterstadt.yaml", folder / "list.csv"
    return measure("notices", *inputs, "--on", "2027-01-01", "--out", folder / "out", *options)


def typst(folder: Path, count: int) -> Used:
    return measure(folder / "typst", count, module="benchmarks.typst_letters")


def means_in_turn(rounds: int, *commands: Callable[[], Used]) -> list[Used]:
    """Each command's mean use. Taking turns, all meet the same changes in the machine's speed."""
    results = [[astuple(command()) for command in commands] for _ in range(rounds)]
    return [
        Used(*map(statistics.mean, zip(*runs, strict=True))) for runs in zip(*results, strict=True)
    ]


def best_of(count: int, work: Callable[[], object]) -> float:
    return min(_timed(work) for _ in range(count))


def in_turn(rounds: int, *works: Callable[[], object]) -> list[float]:
    """Each work's median. Taking turns, all meet the same changes in the machine's speed."""
    times = [[_timed(work) for work in works] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def _timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def run(*arguments: object) -> str:
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stderr


def report(what: str, one: float, other: float, unit: str = "s") -> None:
    print(f"{what}: {one:.3f} {unit} / {other:.3f} {unit} = {one / other:.2f}", flush=True)
