"""Running every check, over some periods or over a tariff's whole history."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from preisblatt.checks import (
    alternatives,
    amendment_effects,
    branding,
    clauses,
    customers,
    dated_entries,
    figures,
    plausible_prices,
    sheet_contents,
    statutory_values,
    supplier_abroad,
    surprising_prices,
    texts,
)
from preisblatt.checks.acceptance import bad_acceptances
from preisblatt.checks.missing_values import (
    expiry,
    gaps,
    late_networks,
    stated_outside,
    unshown_values,
)
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.tariff.loading.editions import Edition, every_terms


def check_period(pricer: Pricer, period: Period, until: date) -> Findings:
    """Everything about the tariff itself, and about its clause and figures in `period`.

    A period without an end is looked at up to `until`.
    """
    findings = _check(pricer, [period], [period.edition], until)
    findings.add(*unshown_values(period))
    return findings


def _check(
    pricer: Pricer, periods: list[Period], editions: Sequence[Edition], until: date
) -> Findings:
    tariff = pricer.tariff
    findings = Findings(tariff.findings)
    findings.add(*bad_acceptances(tariff.terms), *branding.check(tariff))
    findings.add(*supplier_abroad.check(tariff.terms))
    if not tariff.has_errors:  # Else a dropped price's symbols look unused.
        findings.add(*clauses.unused_symbols(tariff.editions), *dated_entries.amendments(tariff))
        findings.add(*amendment_effects.restarted_chains(tariff))
        for terms in every_terms(editions):
            findings.add(*amendment_effects.swapped_series(tariff, terms))
    for edition in editions:
        own = [period for period in periods if period.edition is edition]
        findings.add(*texts.check(edition, tariff.inputs, own[-1].quotes if own else ()))
        for calculator in pricer.calculators[edition].values():
            findings.add(*dated_entries.waiting_bases(calculator))
    for terms in every_terms(editions):
        findings.add(*clauses.check(tariff, terms), *customers.charged_twice(terms))
        findings.add(*customers.missing_rows(terms), *customers.charged_every_year(terms))
        findings.add(*customers.totals_charged(terms))
    for period in periods:
        findings.add(*customers.standard_cases(period), *alternatives.between_alternatives(period))
        findings.add(*plausible_prices.check(period), *surprising_prices.check(period))
        findings.add(*sheet_contents.check(pricer, period))
    findings.add(*figures.check(pricer, periods), *statutory_values.check(periods, until))
    amended = [period for period in periods if period.amendment]
    for period in amended:
        findings.add(*statutory_values.check([_under_the_old_clause(pricer, period)], until))
        findings.add(*amendment_effects.ended_caps(pricer, period))
    return findings


def _under_the_old_clause(pricer: Pricer, period: Period) -> Period:
    """An amendment's day as it would have been without it. The reasons rest on these prices."""
    before = pricer.before(period) or period
    quotes = [
        quote_or_none(before.calculators[quote.network], quote.id, quote.row, period.start)
        for quote in before.quotes
        if quote.net.working
        and period.of(quote.id)
        and period.of(quote.id)[0].price.amended_on == period.start
    ]
    return replace(before, start=period.start, end=period.start, quotes=tuple(filter(None, quotes)))


def check_history(pricer: Pricer, today: date) -> tuple[Findings, list[Period]]:
    """The findings over every period that can be priced, and those periods."""
    periods = [pricer.on(start) for start in pricer.starts(today)]
    priced = [period for period in periods if period.complete]
    findings = _check(pricer, priced or periods[:1], pricer.tariff.editions, today)
    findings.add(*gaps(pricer, periods), *stated_outside(periods), *late_networks(periods))
    if priced:
        findings.add(*expiry(pricer, priced[-1], today), *unshown_values(priced[-1]))
    return findings, priced
