"""10,000 letters with 200 special contracts among them, and without. It takes a few minutes."""

import shutil
from pathlib import Path

from benchmarks.measure import TARIFFS, Used, customer_list, measure, report

CUSTOMERS, CONTRACTS = 10_000, 200


def main(folder: Path) -> None:
    tariffs = Path(shutil.copytree(TARIFFS, folder / "tariffs", dirs_exist_ok=True))
    header, *rows = customer_list(folder, CUSTOMERS).read_text(encoding="utf-8").splitlines()
    lines = [f"{header};Vertragsnummer", *(f"{row};V-{n}" for n, row in enumerate(rows))]
    (folder / "list.csv").write_text("\n".join(lines), encoding="utf-8")
    # Made up: each has a base price of its own.
    table = [
        f"V-{n * CUSTOMERS // CONTRACTS};{10 + n // 100},{n % 100:02}" for n in range(CONTRACTS)
    ]
    (tariffs / "sv.csv").write_text("\n".join(["Vertragsnummer;AP.base", *table]), encoding="utf-8")
    tariff = tariffs / "musterstadt.yaml"

    def notices() -> Used:
        shutil.rmtree(folder / "out", ignore_errors=True)
        inputs = tariff, folder / "list.csv"
        return measure("notices", *inputs, "--on", "2027-01-01", "--out", folder / "out")

    without = notices()
    tariff.write_text(tariff.read_text(encoding="utf-8") + "contracts: sv.csv\n", encoding="utf-8")
    special = notices()
    report("With special contracts / without, time", special.seconds, without.seconds)
    report("The same, CPU", special.cpu, without.cpu)
    report("The same, peak memory", special.megabytes, without.megabytes, "MB")
