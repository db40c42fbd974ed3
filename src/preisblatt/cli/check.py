"""`check`: the findings on tariffs, as text or JSON."""

from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import report, say
from preisblatt.documents.exports.json_data import as_json
from preisblatt.findings import Findings
from preisblatt.i18n import translated as _
from preisblatt.workflow.checking import CheckReport, check_tariff


def check(
    tariffs: Annotated[list[Path], typer.Argument(metavar="TARIFF...", help=_("Tariff files."))],
    on: options.On = None,
    contract: options.ContractNumber = None,
    strict: Annotated[bool, typer.Option("--strict", help=_("Fail on warnings too."))] = False,
    json: options.Json = False,
    archive: options.PastArchive = None,
    allow: options.Allow = None,
) -> None:
    reports = {
        path: check_tariff(options.project(allow, archive), path, on, contract)
        for path in options.tariff_files(tariffs)
    }
    findings = Findings()
    accepted = []
    for result in reports.values():
        findings.add(*result.findings)
        accepted += result.accepted
    if json:
        reasons = [{**vars(finding.worded()), "reason": reason} for finding, reason in accepted]
        print(
            as_json(
                {"findings": [vars(finding.worded()) for finding in findings], "accepted": reasons}
            ),
            end="",
        )
    else:
        report(findings, to_stdout=True)
    for path, result in reports.items():
        say(_summary(path, result))
    if findings.has_errors or (strict and list(findings)):
        raise typer.Exit(1)


def _summary(path: Path, result: CheckReport) -> str:
    errors = sum(finding.severity == "error" for finding in result.findings)
    summary = _(
        "{path}: errors: {errors}, warnings: {warnings}, accepted: {accepted}, periods checked: "
        "{periods}",
        path=path,
        errors=errors,
        warnings=len(result.findings) - errors,
        accepted=len(result.accepted),
        periods=len(result.periods),
    )
    if not result.periods:
        return summary
    return f"{summary} ({result.periods[0].start}..{result.periods[-1].end or ''})"
