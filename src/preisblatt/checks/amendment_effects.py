"""Changes of a clause that do more than the tariff seems to say."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer, quote_or_none
from preisblatt.reading.numbers import written
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.loading.series_identity import is_another_series, series_name
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms


def ended_caps(pricer: Pricer, period: Period) -> Iterator[Finding]:
    """A price below its formula's, which the amendment on the period's first day puts an end to."""
    if not (before := pricer.before(period)):
        return
    now = {quote.key: quote for quote in period.quotes}
    for old in before.quotes:
        continued = quote_or_none(before.calculators[old.network], old.id, old.row, period.start)
        new = now.get(old.key)
        if not continued or continued.net.set_aside is None or not continued.net.stated:
            continue
        if new and not new.net.stated:
            message = _(
                "stated-price-ends-with-amendment",
                old=written(continued.net.figure),
                name=old.id,
                day=period.start,
            )
            yield warning("overridden-value", continued.net.stated.place, message, subject=old.id)


def restarted_chains(tariff: LoadedTariff) -> Iterator[Finding]:
    """A chain that starts anew from old base values would count their past movement again."""
    for before, after in pairwise(tariff.editions):
        for price_id, price in after.terms.prices.items():
            old = before.terms.prices.get(price_id)
            if not old or (price.first_adjustment or date.min) < after.start:
                continue
            if (old.first_adjustment or date.min) >= after.start:
                continue  # It has not moved yet.
            earlier = before.terms.symbols_of(price_id)
            for name, target in after.terms.uses(price_id):
                symbol = target.definition
                if name.previous and isinstance(symbol, Symbol) and target.id in earlier:
                    yield from _old_base(
                        price_id, target.id, earlier[target.id], symbol, after.start
                    )


def _old_base(price_id: str, name: str, old: Symbol, new: Symbol, day: date) -> Iterator[Finding]:
    base = new.base.latest(day)
    if base and base.day < day and base.value == old.base.on(day):
        message = _(
            "chain-restarts-from-old-base",
            price=price_id,
            day=day,
            name=name,
            base=written(base.value),
        )
        yield warning("stale-value", base.place, message, subject=name)


def swapped_series(tariff: LoadedTariff, terms: TariffTerms) -> Iterator[Finding]:
    """Dated series are for a new base year. Another index is a change that customers must read."""
    for name, symbol in terms.all_symbols():
        for was, now in pairwise(symbol.series):
            old, new = tariff.series_of(was.value), tariff.series_of(now.value)
            has_new_base = now.day in (*symbol.base.days, *symbol.base_year.days)
            is_rebased = has_new_base or old.base_year != new.base_year
            if not is_rebased and is_another_series(was.value, old, now.value, new):
                message = _(
                    "follows-another-series",
                    day=now.day,
                    name=name,
                    old=series_name(was.value),
                    new=series_name(now.value),
                )
                yield warning("swapped-series", now.place, message, subject=name)
