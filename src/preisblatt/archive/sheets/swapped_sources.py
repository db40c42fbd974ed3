"""Symbols that take their values from somewhere else than before.

This is no stored fact, as a renamed file or a longer series is the same source.
"""

from collections.abc import Iterator
from datetime import date

from preisblatt.tariff.changes.clause_comparison import ChangedFact
from preisblatt.tariff.changes.clause_facts import owner_of
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.loading.series_identity import is_another_series, series_name
from preisblatt.tariff.model.symbols import Symbol


def swapped_sources(
    old: LoadedTariff, old_day: date, new: LoadedTariff, new_day: date
) -> Iterator[ChangedFact]:
    earlier = _symbols(old, old_day)
    for key, symbol in _symbols(new, new_day).items():
        if not (before := earlier.get(key)):
            continue
        if before.statutory and symbol.statutory and before.statutory != symbol.statutory:
            yield ChangedFact(f"{key} statutory", before.statutory, symbol.statutory)
        was, now = before.series.on(old_day), symbol.series.on(new_day)
        if was and now and is_another_series(was, old.series_of(was), now, new.series_of(now)):
            yield ChangedFact(f"{key} series", series_name(was), series_name(now))
        elif bool(was) != bool(now) and before.name != symbol.name:
            # Typed values cannot be compared with a file, so the index's name has to tell.
            yield ChangedFact(f"{key} series", before.name, symbol.name)


def _symbols(tariff: LoadedTariff, day: date) -> dict[str, Symbol]:
    found = {}
    for network, terms in tariff.edition_on(day).networks.items():
        for price_id in terms.prices:
            for name, symbol in terms.symbols_of(price_id).items():
                found[f"{owner_of(network, price_id)} {name}"] = symbol
    return found
