"""An archived sheet beside what a tariff gives for the same period."""

from collections.abc import Iterator
from dataclasses import dataclass

from preisblatt.archive.sheets.changed_inputs import ChangedInput, changed_inputs
from preisblatt.archive.sheets.clause_facts import ChangedFact, clause_changes, clauses_of, facts_of
from preisblatt.archive.sheets.figures import (
    PriceRecord,
    agrees,
    key_of,
)
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.loading.loader import LoadedTariff


@dataclass(frozen=True)
class Difference:
    """One figure of a sheet beside the tariff's. One side may lack it."""

    record: PriceRecord | None
    quote: Quote | None
    inputs: tuple[ChangedInput, ...] = ()
    facts: tuple[ChangedFact, ...] = ()

    @property
    def price_id(self) -> str:
        return self.quote.id if self.quote else str((self.record or {})["id"])

    @property
    def cause(self) -> object:
        """Equal for the rows, networks and sheets that one edit has changed."""
        names = frozenset(each.name for each in self.inputs)
        kinds = frozenset(fact.kind for fact in self.facts)
        # Each row has its own base or stated price, which needs its own lines.
        is_own = self.quote and self.record and (not self.quote.net.working or "base" in kinds)
        own = self.quote.key if self.quote and is_own and self.has_other_figures else None
        return self.price_id, bool(self.record), bool(self.quote), names, kinds, own

    @property
    def has_other_figures(self) -> bool:
        return not (self.record and self.quote and agrees(self.record, self.quote))


def has_other_clause(sheet: StoredSheet, tariff: LoadedTariff, period: Period) -> bool:
    """Whether the clause of a price on the sheet is not what the tariff says for that period."""
    return any(each.facts for each in differences(sheet, tariff, period))


def differences(sheet: StoredSheet, tariff: LoadedTariff, period: Period) -> Iterator[Difference]:
    quotes = {quote.key: quote for quote in period.quotes}
    then, now = sheet.clause, clauses_of(tariff, max(sheet.start, period.start))
    for record in sheet.prices:
        price_id, network, _row = key = key_of(record)
        if not (quote := quotes.pop(key, None)):
            if not _lacks_inputs(record, period):
                yield Difference(record, None)
            continue
        facts = clause_changes(facts_of(then, network, price_id), facts_of(now, network, price_id))
        if not agrees(record, quote):
            yield Difference(record, quote, changed_inputs(record, quote), tuple(facts))
        elif facts and not _has_other_figures(sheet, period, price_id):
            yield Difference(record, quote, (), tuple(facts))
    for quote in quotes.values():
        yield Difference(None, quote)


def _has_other_figures(sheet: StoredSheet, period: Period, price_id: str) -> bool:
    quotes = {quote.key: quote for quote in period.of(price_id)}
    records = [record for record in sheet.prices if key_of(record) in quotes]
    return not all(agrees(record, quotes[key_of(record)]) for record in records)


def _lacks_inputs(record: PriceRecord, period: Period) -> bool:
    """Whether the tariff still has this figure, but no longer the values to compute it."""
    price_id, network, row = key_of(record)
    calculator = period.calculators.get(network)
    price = calculator.terms.prices.get(price_id) if calculator else None
    return bool(price and price.applies(period.start) and row in price.row_indices)
