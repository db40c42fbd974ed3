"""What a contract's values have an effect on, and where its row leaves a price open."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from preisblatt.findings import Finding, error
from preisblatt.i18n import Message, _
from preisblatt.tariff.contracts.contract import Contract, ContractKey
from preisblatt.tariff.contracts.contract_tree import days_of_change
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.tariff_terms import TariffTerms


def own_keys(
    contract: Contract, terms: TariffTerms, price_id: str, row: int | None
) -> set[ContractKey]:
    """Those of the contract's keys that the figure rests on, also through other prices."""
    names = [price_id]
    for name in names:  # It grows as it is read. By prev(), two prices may use each other.
        names += [other for other in terms.prices_used_by(name) if other not in names]
    return {key for key in contract.keys for name in names if _bears_on(key, terms, name, row)}


def _bears_on(key: ContractKey, terms: TariffTerms, price_id: str, row: int | None) -> bool:
    if key.symbol:
        owner = price_id if key.symbol in terms.prices[price_id].symbols else None
        return key.symbol in terms.symbols_of(price_id) and key.price == owner
    return key.price == price_id and key.row in (None, row) and key.key != "minimum"


def gaps_in(contract: Contract, own: LoadedTariff, usual: LoadedTariff) -> Iterator[Finding]:
    """`own` is the tariff with the contract laid over it."""
    messages = [
        *_lost_by_amendments(contract, own),
        *_other_symbols(own, usual),
        *_chains_without_start(contract, own.terms, usual),
        *_later_bases_of_chains(contract, usual),
    ]
    return (error("missing-value", contract.place, message) for message in messages)


def _keys_of_price(contract: Contract, terms: TariffTerms, name: str) -> set[ContractKey]:
    rows = terms.prices[name].row_indices
    return {key for row in rows for key in own_keys(contract, terms, name, row)}


def _lost_by_amendments(contract: Contract, own: LoadedTariff) -> Iterator[Message]:
    """As where another index comes in. The row must then say what holds in its place."""
    for before, after in pairwise(own.editions):
        for name in (name for name in before.terms.prices if name in after.terms.prices):
            old, new = (_keys_of_price(contract, one.terms, name) for one in (before, after))
            is_settled = any(
                key not in old or after.start in contract.values_of(key) for key in new
            )
            if (lost := sorted(map(str, old - new))) and not is_settled:
                yield _("contract-value-lost", key=lost[0], name=name, day=after.start)


def _other_symbols(own: LoadedTariff, usual: LoadedTariff) -> Iterator[Message]:
    """An approval and the letters rest on the values that the tariff's own formulas use."""
    for edition in own.editions:
        terms = usual.edition_on(max(edition.start, own.terms.valid_from)).terms
        for name in edition.terms.prices:
            if others := sorted(edition.terms.symbols_of(name).keys() - terms.symbols_of(name)):
                yield _("contract-uses-other-symbol", name=name, symbol=others[0])


def _is_chained(terms: TariffTerms, name: str) -> bool:
    return name in terms.prices and terms.scope(name).looks_back(terms.prices[name].formula)


def _chains_without_start(
    contract: Contract, terms: TariffTerms, usual: LoadedTariff
) -> Iterator[Message]:
    """A chain that begins with the contract needs the price and the index values of that day."""
    first = terms.valid_from
    given = {str(key._replace(price=None) if key.symbol else key) for key in contract.keys}
    for name, price in terms.prices.items():
        before = usual.edition_on(first).terms.prices[name].first_adjustment
        is_late = first > usual.terms.valid_from and first >= (before or date.min)
        begins_anew = is_late or price.first_adjustment != before
        if begins_anew and _is_chained(terms, name) and _keys_of_price(contract, terms, name):
            rows = [name if row is None else f"{name}.{row + 1}" for row in price.row_indices]
            symbols = [own for own, symbol in terms.symbols_of(name).items() if symbol.base]
            if lacking := [
                f"{own}.base" for own in (*rows, *symbols) if f"{own}.base" not in given
            ]:
                yield _("contract-chain-lacks-bases", name=name, columns=", ".join(lacking))


def _later_bases_of_chains(contract: Contract, usual: LoadedTariff) -> Iterator[Message]:
    """A chain takes its base only once."""
    for column in contract.cells:
        key, since = column
        is_later = since > max(usual.terms.valid_from, contract.first_day or date.min)
        is_a_base = key.key == "base" and not key.symbol and since not in days_of_change(usual, key)
        if is_later and is_a_base and _is_chained(usual.edition_on(since).terms, key.price or ""):
            yield _("contract-chain-takes-no-later-base", column=str(column), name=key.price)
