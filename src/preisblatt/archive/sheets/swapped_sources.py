"""Symbols that take their values from somewhere else than before.

This is no stored fact, as a renamed file or a longer series is the same source.
"""

from collections.abc import Iterator
from datetime import date

from preisblatt.archive.sheets.clause_facts import ChangedFact, owner_of
from preisblatt.reading.series.values import Series
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import SeriesFile, Symbol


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
        if was and now and _is_another(was, old.series_of(was), now, new.series_of(now)):
            yield ChangedFact(f"{key} series", _named(was), _named(now))
        elif bool(was) != bool(now) and before.name != symbol.name:
            # Typed values cannot be compared with a file, so the index's name has to tell.
            yield ChangedFact(f"{key} series", before.name, symbol.name)


def _symbols(tariff: LoadedTariff, day: date) -> dict[str, Symbol]:
    found = {}
    for network, terms in tariff.edition_on(day).networks.items():
        for price_id, price in terms.prices.items():
            for name, symbol in Scope(terms, price_id).symbols(price.formula).items():
                found[f"{owner_of(network, price_id)} {name}"] = symbol
    return found


def _is_another(was: SeriesFile, old: Series, now: SeriesFile, new: Series) -> bool:
    if was.code and now.code:
        return was.code.casefold().split() != now.code.casefold().split()
    final = [span for span, each in old.values.items() if not each.provisional]
    same = [
        old.values[span].value == new.values[span].value for span in final if span in new.values
    ]
    if _named(was) != _named(now):
        return not same or not all(same)
    is_rebased = old.base_year != new.base_year
    return not is_rebased and 2 * sum(same) < len(same)  # A few revised months are usual.


def _named(file: SeriesFile) -> str:
    return " ".join(
        filter(None, (file.file, file.sheet, file.code, file.column, *file.where.values()))
    )
