"""A special contract as a tariff of its own."""

import re
from dataclasses import replace
from datetime import date
from functools import partial

from preisblatt.findings import Findings
from preisblatt.reading.text import short_digest
from preisblatt.tariff.contracts.contract import Contract
from preisblatt.tariff.contracts.contract_gaps import gaps_in, own_keys
from preisblatt.tariff.contracts.contract_tree import contract_tree, first_day_of
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff, read_from
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.stated_price import StatedPrice


def as_tariff(tariff: LoadedTariff, contract: Contract) -> LoadedTariff:
    """Its approvals are the tariff's. Raises if its values cannot be read."""
    own = read_from(tariff.inputs, contract_tree(tariff, contract))
    Findings(own.findings).raise_errors()
    Findings(gaps_in(contract, own, tariff)).raise_errors()
    first = first_day_of(tariff, contract)
    editions = tuple(
        _with_shared_stated(edition, tariff.edition_on(max(edition.start, first)), contract)
        for edition in own.editions
    )
    own_id = f"{tariff.id}-vertrag-{_as_file_name(contract.number)}"
    return replace(own, id=own_id, editions=editions, whole=tariff, contract=contract)


def _as_file_name(number: str) -> str:
    safe = re.sub(r"[^A-Za-z0-9-]", "_", number)
    return safe if safe == number else f"{safe}-{short_digest(number)}"


def _with_shared_stated(edition: Edition, usual: Edition, contract: Contract) -> Edition:
    """A price that the tariff states holds for a contract only if it has the tariff's clause."""

    def stated(terms: TariffTerms, name: str, row: int | None) -> Dated[StatedPrice]:
        if own_keys(contract, terms, name, row):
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
