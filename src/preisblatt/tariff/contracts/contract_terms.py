"""A special contract as a tariff of its own."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import partial

from preisblatt.findings import Finding, Findings, error, warning
from preisblatt.i18n import _
from preisblatt.reading.text import short_digest
from preisblatt.tariff.contracts.contract import Contract
from preisblatt.tariff.contracts.contract_tree import contract_tree, first_day_of
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff, read_from
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.stated_price import StatedPrice


def as_tariff(tariff: LoadedTariff, contract: Contract) -> LoadedTariff:
    """Its approvals are the tariff's. Raises if its values cannot be read."""
    own = read_from(tariff.inputs, contract_tree(tariff, contract))
    findings = Findings(own.findings)
    findings.raise_errors()
    first = first_day_of(tariff, contract)
    findings.add(*_chains_without_start(tariff, own, contract, first))
    editions = tuple(
        _with_shared_stated(edition, tariff.edition_on(max(edition.start, first)), contract)
        for edition in own.editions
    )
    findings.raise_errors()
    own_id = f"{tariff.id}-vertrag-{_as_file_name(contract.number)}"
    return replace(own, id=own_id, editions=editions, whole=tariff, contract=contract)


def _as_file_name(number: str) -> str:
    safe = re.sub(r"[^A-Za-z0-9-]", "_", number)
    return safe if safe == number else f"{safe}-{short_digest(number)}"


def has_own_price(contract: Contract, terms: TariffTerms, price_id: str, row: int | None) -> bool:
    """Whether the figure rests on any of the contract's own values."""
    symbols = terms.symbols_of(price_id)
    for key in contract.keys:
        if key.symbol:
            owner = price_id if key.symbol in terms.prices[price_id].symbols else None
            if key.symbol in symbols and key.price == owner:
                return True
        elif key.price == price_id and key.row in (None, row):
            return True
    others = (name for name in terms.prices_used_by(price_id) if name != price_id)
    return any(
        has_own_price(contract, terms, name, row if terms.prices[name].rows else None)
        for name in others
    )


def _with_shared_stated(edition: Edition, usual: Edition, contract: Contract) -> Edition:
    """A price that the tariff states holds for a contract only if it has the tariff's clause."""

    def stated(terms: TariffTerms, name: str, row: int | None) -> Dated[StatedPrice]:
        if has_own_price(contract, terms, name, row):
            return Dated()
        price = terms.prices[name]
        start = max(terms.valid_from, price.valid_from or date.min)
        entries = price.line(row).stated
        return Dated(replace(own, day=start) if own.day == date.min else own for own in entries)

    networks = {}
    for network, terms in edition.networks.items():
        prices = {
            name: price.with_stated(partial(stated, usual.networks[network], name))
            for name, price in terms.prices.items()
        }
        networks[network] = terms.with_entries(prices)
    return replace(edition, networks=networks)


def _chains_without_start(
    tariff: LoadedTariff, own: LoadedTariff, contract: Contract, first: date
) -> Iterator[Finding]:
    """A chain that begins with the contract needs the price and the index values of that day."""
    terms, usual = own.terms, tariff.edition_on(first).terms
    given = {str(key._replace(price=None) if key.symbol else key) for key in contract.keys}
    for name, price in terms.prices.items():
        before = usual.prices[name].first_adjustment
        is_late = first > tariff.terms.valid_from and first >= (before or date.min)
        if not is_late and price.first_adjustment == before:
            continue
        rows = [row for row in price.row_indices if has_own_price(contract, terms, name, row)]
        if rows and terms.scope(name).looks_back(price.formula):
            lacking = [key for key in _start_of_chain(terms, name, price) if key not in given]
            if lacking:
                message = _("contract-chain-lacks-bases", name=name, columns=", ".join(lacking))
                yield error("missing-value", contract.place, message)


def _start_of_chain(terms: TariffTerms, name: str, price: PriceDefinition) -> list[str]:
    prices = [name if row is None else f"{name}.{row + 1}" for row in price.row_indices]
    symbols = [own for own, symbol in terms.symbols_of(name).items() if symbol.base]
    return [f"{own}.base" for own in (*prices, *symbols)]


def waivers_left_out(tariff: LoadedTariff, contract: Contract, day: date) -> Iterator[Finding]:
    """A warning for each price that departs from its clause from `day` on, but not for it."""
    for terms in tariff.edition_on(day).networks.values():
        for name, price in terms.prices.items():
            for row in price.row_indices:
                entry = price.line(row).stated.exactly(day)
                if entry and entry.value.reason and has_own_price(contract, terms, name, row):
                    message = _("contract-without-waiver", name=name, day=day)
                    yield warning("special-contract", contract.place, message, subject=name)
