"""Warnings that a tariff accepts, under its key `accept`."""

from collections.abc import Iterable, Iterator

from preisblatt.findings import Finding, error, suggestion
from preisblatt.i18n import _
from preisblatt.tariff.model.tariff_terms import Acceptance, TariffTerms

WARNINGS = (
    "base-mismatch",
    "cut-text",
    "expired",
    "large-change",
    "limited-value",
    "mean-mismatch",
    "missing-publication",
    "no-cost-element",
    "no-legal-footer",
    "notice-period",
    "pale-color",
    "no-market-element",
    "no-source-link",
    "provisional",
    "statutory-mismatch",
    "typed-reference",
    "unused-symbol",
    "weights-sum",
)


def split_accepted(
    terms: TariffTerms, findings: Iterable[Finding]
) -> tuple[list[Finding], list[tuple[Finding, str]]]:
    """The findings that stand, and the warnings that the tariff accepts, with its reasons."""
    standing, accepted = [], []
    for finding in findings:
        if reasons := [each.reason for each in terms.accept if _covers(each, finding)]:
            accepted.append((finding, str(reasons[0])))
        else:
            standing.append(finding)
    return standing, accepted


def _covers(acceptance: Acceptance, finding: Finding) -> bool:
    if acceptance.faulty or finding.severity != "warning":
        return False
    return acceptance.code == finding.code and acceptance.subject in (None, finding.subject)


def bad_acceptances(terms: TariffTerms) -> Iterator[Finding]:
    """Entries of `accept` whose code is no warning."""
    for acceptance in terms.accept:
        if not acceptance.faulty and acceptance.code not in WARNINGS:
            message = _(
                "'{code}' is not a warning, and only warnings can be accepted. {hint}",
                code=acceptance.code,
                hint=suggestion(acceptance.code, WARNINGS),
            )
            yield error("bad-value", acceptance.at("code"), message)
