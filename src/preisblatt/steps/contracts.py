"""A special contract's tariff, and what `check` finds in a tariff's contracts."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import lru_cache

from preisblatt.checks import all_checks
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, PreisblattError, fault, suggestion, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.text import number_key
from preisblatt.steps import clock
from preisblatt.tariff.contracts.contract import Contract
from preisblatt.tariff.contracts.contract_gaps import own_keys
from preisblatt.tariff.contracts.contract_terms import as_tariff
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
            is_own = own_keys(contract, period.terms_in(quote.network), quote.id, quote.row)
            if not is_own and quote.net.figure != usual.get(quote.key, quote).net.figure:
                message = _("contract-needs-own-base", name=quote.id)
                raise fault("missing-value", contract.place, message)


def contract_findings(tariff: LoadedTariff, on: date | None, only: str | None = None) -> Findings:
    """What is found in each contract that holds in that period, and not in the tariff as well."""
    findings = Findings()
    if not tariff.contracts or tariff.has_errors:
        return findings
    usual = _checked(_usual_pricer(tariff), on)
    last = (_usual_pricer(tariff).on(on).end if on else None) or date.max
    for contract in [tariff.contracts[number_key(only)]] if only else tariff.contracts_by(last):
        with findings.collect():
            day = on and max(on, contract.first_day or on)
            findings.add(*_findings_in(tariff, contract, day, usual))
    return findings


def waivers_left_out(tariff: LoadedTariff, contract: Contract, day: date) -> Iterator[Finding]:
    """A warning for each price that departs from its clause on `day`, but not for the contract."""
    period = _usual_pricer(tariff).on(day)
    for quote in (own for own in period.quotes if own.net.stated and own.net.stated.reason):
        if own_keys(contract, period.terms_in(quote.network), quote.id, quote.row):
            message = _("contract-without-waiver", name=quote.id, day=quote.net.since)
            yield warning("special-contract", contract.place, message, subject=quote.id)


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
    found += _waivers_in(tariff, contract, [on] if on else pricer.starts(clock.today()))
    standing, _accepted = split_accepted(tariff.terms, found)
    return (of_contract(contract, finding) for finding in standing)


def _waivers_in(tariff: LoadedTariff, contract: Contract, days: list[date]) -> list[Finding]:
    """Those of the past count too, since a chain goes on from them."""
    return [own for day in days for own in waivers_left_out(tariff, contract, day)]


def remarks_on(own: LoadedTariff, periods: list[Period]) -> list[Finding]:
    """For a command on one special contract. Any other tariff has none."""
    if not own.contract or not own.whole:
        return []
    found = _waivers_in(own.whole, own.contract, [period.start for period in periods])
    return [of_contract(own.contract, one) for one in split_accepted(own.terms, found)[0]]


def _kind_of(finding: Finding) -> tuple[str, str | None]:
    return finding.code, finding.subject


def _checked(pricer: Pricer, on: date | None) -> list[Finding]:
    if not on:
        return list(all_checks.check_history(pricer, clock.today())[0])
    return list(all_checks.check_period(pricer, pricer.on(on), max(on, clock.today())))
