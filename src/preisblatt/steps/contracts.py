"""A special contract's tariff, and what `check` finds in a tariff's contracts."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import lru_cache

from preisblatt.checks import all_checks
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, PreisblattError, fault, suggestion
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.text import number_key
from preisblatt.steps import clock
from preisblatt.tariff.contracts.contract import Contract
from preisblatt.tariff.contracts.contract_terms import as_tariff, has_own_price, waivers_left_out
from preisblatt.tariff.loading.loader import LoadedTariff

_usual_pricer = lru_cache(1)(Pricer)


def for_contract(tariff: LoadedTariff, number: str | None) -> LoadedTariff:
    """The tariff as it holds for this special contract; with None, for all others."""
    if number is None:
        return tariff
    Findings(tariff.findings).raise_errors()
    if not (contract := tariff.contracts.get(number_key(number))):
        hint = suggestion(number, [own.number for own in tariff.contracts.values()][:500])
        message = _("no-such-contract", number=number, hint=hint)
        raise fault("unknown-reference", tariff.terms.at("contracts"), message)
    try:
        own = as_tariff(tariff, contract)
        _require_shared_prices(tariff, own, contract)
    except PreisblattError as problem:
        raise PreisblattError(*(of_contract(contract, f) for f in problem.findings)) from None
    return own


def of_contract(contract: Contract, finding: Finding) -> Finding:
    """At the contract's row, since a line of the tariff is right for everyone else."""
    message = _("of-contract", number=contract.number, message=finding.message)
    return replace(finding, file=contract.place.file, line=contract.place.line, message=message)


def _require_shared_prices(tariff: LoadedTariff, own: LoadedTariff, contract: Contract) -> None:
    """A price without values of its own is the tariff's, unless a late start has cut its chain."""
    if own.terms.valid_from == tariff.terms.valid_from:
        return
    for period in Pricer(own).all_priced(clock.today()):
        usual = {quote.key: quote for quote in _usual_pricer(tariff).on(period.start).quotes}
        for quote in period.quotes:
            is_own = has_own_price(contract, period.terms_in(quote.network), quote.id, quote.row)
            if not is_own and quote.net.figure != usual.get(quote.key, quote).net.figure:
                message = _("contract-needs-own-base", name=quote.id)
                raise fault("missing-value", contract.place, message)


def contract_findings(tariff: LoadedTariff, on: date | None) -> Findings:
    """What is found in each contract that has begun by then, and not in the tariff as well."""
    findings = Findings()
    if not tariff.contracts or tariff.has_errors:
        return findings
    usual = _checked(_usual_pricer(tariff), on)
    for contract in tariff.contracts_by(on or date.max):
        with findings.collect():
            findings.add(*_findings_in(tariff, contract, on, usual))
    return findings


def findings_of_one(tariff: LoadedTariff, number: str) -> Findings:
    """The same for one contract, in all its periods."""
    findings, contract = Findings(), tariff.contracts[number_key(number)]
    with findings.collect():
        usual = _checked(_usual_pricer(tariff), None)
        findings.add(*_findings_in(tariff, contract, None, usual))
    return findings


def _findings_in(
    tariff: LoadedTariff, contract: Contract, on: date | None, usual: list[Finding]
) -> Iterator[Finding]:
    pricer = Pricer(for_contract(tariff, contract.number))
    known = {_kind_of(finding) for finding in usual}
    # An error is the tariff's only if it reads the same. A warning may name other figures.
    found = [
        finding
        for finding in _checked(pricer, on)
        if finding not in usual and (finding.severity == "error" or _kind_of(finding) not in known)
    ]
    start = pricer.start_on(on or clock.today())
    for day in [start] if on else [own for own in pricer.starts(clock.today()) if own >= start]:
        found += waivers_left_out(tariff, contract, day)
    standing, _accepted = split_accepted(tariff.terms, found)
    return (of_contract(contract, finding) for finding in standing)


def _kind_of(finding: Finding) -> tuple[str, str | None]:
    return finding.code, finding.subject


def _checked(pricer: Pricer, on: date | None) -> list[Finding]:
    if not on:
        return list(all_checks.check_history(pricer, clock.today())[0])
    return list(all_checks.check_period(pricer, pricer.on(on), max(on, clock.today())))
