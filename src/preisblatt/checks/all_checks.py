"""Running every check, over some periods or over a tariff's whole history."""

from collections.abc import Sequence
from datetime import date

from preisblatt.checks import branding, clauses, customers, figures, texts
from preisblatt.checks.acceptance import bad_acceptances
from preisblatt.checks.missing_values import expiry, gaps, stated_outside
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.tariff.loading.editions import Edition, every_terms


def check_periods(pricer: Pricer, periods: list[Period]) -> Findings:
    """Everything about the tariff itself, and about its clauses and figures in `periods`."""
    return _check(pricer, periods, list(dict.fromkeys(period.edition for period in periods)))


def _check(pricer: Pricer, periods: list[Period], editions: Sequence[Edition]) -> Findings:
    tariff = pricer.tariff
    findings = Findings(tariff.findings)
    findings.add(*bad_acceptances(tariff.terms), *branding.check(tariff))
    if not Findings(tariff.findings).has_errors:  # Else a dropped price's symbols look unused.
        findings.add(*clauses.unused_symbols(tariff.editions))
    for edition in editions:
        findings.add(*texts.check(edition.as_written))
    for terms in every_terms(editions):
        findings.add(*clauses.check(tariff, terms), *customers.charged_twice(terms))
        findings.add(*customers.missing_rows(terms), *customers.charged_every_year(terms))
    for period in periods:
        findings.add(*customers.standard_cases(period), *customers.between_alternatives(period))
    findings.add(*figures.check(pricer, periods))
    return findings


def check_history(pricer: Pricer, today: date) -> tuple[Findings, list[Period]]:
    """The findings over every period that can be priced, and those periods."""
    periods = [pricer.on(start) for start in pricer.starts(today)]
    priced = [period for period in periods if period.complete]
    findings = _check(pricer, priced or periods[:1], pricer.tariff.editions)
    findings.add(*gaps(pricer, periods), *stated_outside(periods))
    if priced:
        findings.add(*expiry(pricer, priced[-1], today))
    return findings, priced
