"""`check`: from a tariff's path to its findings."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from preisblatt.checks import all_checks
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, PreisblattError
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.steps import clock
from preisblatt.steps.selection import select_period
from preisblatt.tariff.loading.loader import LoadedTariff, read_tariff


@dataclass(frozen=True)
class CheckReport:
    """What `check` found, what the tariff accepts and why, and the periods looked at."""

    findings: list[Finding]
    accepted: list[tuple[Finding, str]]
    periods: list[Period]
    tariff: LoadedTariff | None  # None if it could not be read


def check_tariff(path: Path, on: date | None, allowed: Iterable[Path]) -> CheckReport:
    try:
        pricer = Pricer(read_tariff(path, allowed))
        if on:
            periods = [select_period(pricer, on).period]
            findings = all_checks.check_period(pricer, periods[0], max(on, clock.today()))
        else:
            findings, periods = all_checks.check_history(pricer, clock.today())
    except PreisblattError as problem:
        return CheckReport(list(problem.findings), [], [], None)
    return CheckReport(*split_accepted(pricer.terms, findings), periods, pricer.tariff)
