"""Checking a tariff, or a sheet before it is built: by itself, and against the archive."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from preisblatt.checks import all_checks, letter_settings
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.steps import clock
from preisblatt.steps.contracts import contract_findings, for_contract, remarks_on
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.project import Project

if TYPE_CHECKING:
    from preisblatt.documents.sheet.document import SheetDocument


@dataclass(frozen=True)
class CheckReport:
    """What `check` found, what the tariff accepts and why, and the periods looked at."""

    findings: list[Finding]
    accepted: list[tuple[Finding, str]]
    periods: list[Period]
    tariff: LoadedTariff | None  # None if it could not be read


def check_tariff(
    project: Project, path: Path, on: date | None, contract: str | None = None
) -> CheckReport:
    try:
        pricer = Pricer(for_contract(project.load(path), contract))
        if on:
            periods = [select_period(pricer, on).period]
            findings = all_checks.check_period(pricer, periods[0], max(on, clock.today()))
        else:
            findings, periods = all_checks.check_history(pricer, clock.today())
        if periods:
            findings.add(*letter_settings.check(pricer, periods[-1], ahead=not on))
    except PreisblattError as problem:
        return CheckReport(list(problem.findings), [], [], None)
    open_findings, accepted = split_accepted(pricer.terms, findings)
    findings = Findings([*open_findings, *ArchivedPast(project, pricer.tariff).contradictions(on)])
    findings.add(*contract_findings(pricer.tariff, on), *remarks_on(pricer.tariff, periods))
    return CheckReport(list(findings), accepted, periods, pricer.tariff)


def sheet_to_build(
    past: ArchivedPast, on: date | None, network: str | None, findings: Findings
) -> "SheetDocument | None":
    """The sheet, unless there are errors. All that is found goes to `findings`."""
    own, document = past.contradictions(on), None
    with own.collect():
        document, warnings = checked_sheet(select_period(pricer_for(past.tariff, network), on))
        own.add(*warnings, *remarks_on(past.tariff, [document.period]))
        document = document.as_corrected(past.correction(document.period))
    findings.add(*own)
    return None if own.has_errors else document
