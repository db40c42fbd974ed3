"""Running every check, over some periods or over a tariff's whole history."""

from datetime import date

from preisblatt.checks import branding, clauses, customers, figures, texts
from preisblatt.checks.acceptance import bad_acceptances
from preisblatt.checks.missing_values import expiry, gaps, stated_outside
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Period, Pricer


def check_periods(pricer: Pricer, periods: list[Period]) -> Findings:
    """Everything about the tariff itself, and about its figures in `periods`."""
    tariff = pricer.tariff
    findings = Findings(tariff.findings)
    findings.add(*texts.check(tariff.as_written), *bad_acceptances(tariff.as_written))
    if not Findings(tariff.findings).has_errors:  # Else a dropped price's symbols look unused.
        findings.add(*clauses.unused_symbols(tariff.terms))
    findings.add(*branding.check(tariff))
    for terms in tariff.networks.values():
        findings.add(*clauses.check(tariff, terms), *customers.charged_twice(terms))
        findings.add(*customers.missing_rows(terms), *customers.charged_every_year(terms))
    for period in periods:
        findings.add(
            *customers.standard_cases(pricer, period),
            *customers.between_alternatives(pricer, period),
        )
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
