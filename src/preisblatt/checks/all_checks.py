"""Rules over a tariff and its prices. Each yields findings."""

from collections.abc import Iterable, Iterator
from datetime import date

from preisblatt.checks import branding, clauses, figures, texts
from preisblatt.checks.missing_values import expiry, gaps, stated_outside
from preisblatt.findings import Finding, Findings, error, suggestion
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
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


def check_periods(pricer: Pricer, periods: list[Period]) -> Findings:
    """Everything about the tariff itself, and about its figures in `periods`."""
    tariff = pricer.tariff
    findings = Findings(tariff.findings)
    findings.add(*texts.check(tariff.as_written), *_bad_acceptances(tariff.as_written))
    if not Findings(tariff.findings).has_errors:  # Else a dropped price's symbols look unused.
        findings.add(*clauses.unused_symbols(tariff.terms))
    findings.add(*branding.check(tariff))
    for terms in tariff.networks.values():
        findings.add(*clauses.check(tariff, terms))
    findings.add(*figures.check(pricer, periods))
    return findings


def check_history(pricer: Pricer, today: date) -> tuple[Findings, list[Period]]:
    """The findings over every period that can be priced, and those periods."""
    periods = [pricer.on(start) for start in pricer.starts(today)]
    priced = [period for period in periods if period.complete]
    findings = check_periods(pricer, priced or periods[:1])
    findings.add(*gaps(pricer, periods), *stated_outside(pricer, periods))
    if priced:
        findings.add(*expiry(pricer, priced[-1], today))
    return findings, priced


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


def _bad_acceptances(terms: TariffTerms) -> Iterator[Finding]:
    for acceptance in terms.accept:
        if not acceptance.faulty and acceptance.code not in WARNINGS:
            message = _(
                "'{code}' is not a warning, and only warnings can be accepted. {hint}",
                code=acceptance.code,
                hint=suggestion(acceptance.code, WARNINGS),
            )
            yield error("bad-value", acceptance.at("code"), message)
