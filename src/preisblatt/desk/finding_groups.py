"""Findings in groups of one kind, the gravest first."""

from collections.abc import Iterable
from typing import NamedTuple

from preisblatt.checks.acceptance import WARNINGS
from preisblatt.findings import Finding
from preisblatt.tariff.forms.labels import kind_titles

_OF_A_ROW = ("unusual-consumption", "unusual-instalment")


class FindingGroup(NamedTuple):
    severity: str
    title: str
    findings: list[Finding]


def finding_groups(findings: Iterable[Finding]) -> list[FindingGroup]:
    titles, ranks = kind_titles(), {code: rank for rank, code in enumerate(kind_titles())}
    groups: dict[tuple[str, str], list[Finding]] = {}
    for finding in sorted(findings, key=lambda own: (own.severity, ranks.get(own.code, -1))):
        groups.setdefault((finding.severity, finding.code), []).append(finding)
    return [
        FindingGroup(severity, titles.get(code, ""), own)
        for (severity, code), own in groups.items()
    ]


def can_be_accepted(finding: Finding) -> bool:
    """A warning on one row of a list is shown whatever the tariff accepts."""
    return (
        finding.severity == "warning" and finding.code in WARNINGS and finding.code not in _OF_A_ROW
    )
