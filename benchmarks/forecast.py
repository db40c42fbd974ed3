"""A forecast for 100,000 customers, against the check of the same list."""

from functools import partial
from pathlib import Path

from benchmarks.measure import TARIFFS, customer_list, means_in_turn, measure, report

TARIFF = TARIFFS / "musterstadt.yaml"


def main(folder: Path) -> None:
    customers = customer_list(folder, 100_000)
    # The tariff lacks values for 2028. For letters it must have them all.
    forecast = partial(measure, "forecast", TARIFF, "--on", "2028-01-01", "--customers", customers)
    check = partial(measure, "notices", TARIFF, customers, "--on", "2027-01-01", "--check")
    plain, waiver, checked = means_in_turn(
        3, forecast, partial(forecast, "--charge", "AP=14"), check
    )
    for name, used in (("forecast", plain), ("forecast --charge", waiver)):
        report(f"100,000 customers, time, {name} / notices --check", used.seconds, checked.seconds)
        report(f"100,000 customers, CPU, {name} / notices --check", used.cpu, checked.cpu)
    report("peak memory, forecast / notices --check", plain.megabytes, checked.megabytes, "MB")
    customer_list(folder, 10_000)
    report("peak memory, 100,000 / 10,000 customers", plain.megabytes, forecast().megabytes, "MB")
