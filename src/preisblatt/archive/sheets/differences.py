"""An archived sheet beside what a tariff gives for the same period."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from preisblatt.archive.sheets.changed_inputs import ChangedInput, changed_inputs
from preisblatt.archive.sheets.figures import PriceRecord, agrees, key_of
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.archive.sheets.swapped_sources import swapped_sources
from preisblatt.i18n import Message
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.changes.clause_comparison import ChangedFact, changes_of_substance
from preisblatt.tariff.changes.clause_facts import clause_of, owner_of
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition


class CommonCause(NamedTuple):
    """What a difference comes from. All rows, networks and sheets that it changed share it."""

    price_id: str
    sides: tuple[bool, bool, bool]  # on the sheet; in the tariff; no more than a warning
    inputs: tuple[tuple[Message | str, str], ...]
    kinds: frozenset[str]
    own_figure: object


@dataclass(frozen=True)
class Difference:
    """One figure of a sheet beside the tariff's. One side may lack it."""

    record: PriceRecord | None
    quote: Quote | None
    inputs: tuple[ChangedInput, ...] = ()
    facts: tuple[ChangedFact, ...] = ()
    lacks_inputs: bool = False  # The tariff has the price, but no longer the values for it.

    @property
    def price_id(self) -> str:
        return self.quote.id if self.quote else str((self.record or {})["id"])

    @property
    def is_provisional(self) -> bool:
        return bool(self.record and self.record["provisional"] and not self.facts)

    @property
    def has_other_figures(self) -> bool:
        if self.record and self.quote:
            return not agrees(self.record, self.quote)
        return not self.lacks_inputs

    @property
    def cause(self) -> CommonCause:
        own_figure = None
        if self.record and self.quote and not self.quote.net.working:
            is_other = Decimal(self.record["net"]) != self.quote.net.figure
            own_figure = (self.quote.key, self.record["net"]) if is_other else None
        return CommonCause(
            price_id=self.price_id,
            sides=(bool(self.record), bool(self.quote), self.is_provisional or self.lacks_inputs),
            inputs=tuple((given.name, given.old_value) for given in self.inputs),
            kinds=frozenset(fact.kind for fact in self.facts),
            own_figure=own_figure,
        )


def has_other_clause(sheet: StoredSheet, tariff: LoadedTariff, period: Period) -> bool:
    """Whether the clause of a price on the sheet is not what the tariff says for that period."""
    return any(difference.facts for difference in differences(sheet, tariff, period))


def differences(sheet: StoredSheet, tariff: LoadedTariff, period: Period) -> Iterator[Difference]:
    """Those in the networks that both have. A network may join or leave at any time."""
    day = max(sheet.start, period.start)
    for network in dict.fromkeys(record["network"] for record in sheet.prices):
        if network not in period.calculators and None not in (network, *period.calculators):
            continue
        own = network if network in period.calculators else next(iter(period.calculators))
        records = [record for record in sheet.prices if record["network"] == network]
        quotes = period.in_network(own)
        for price_id in dict.fromkeys([*(r["id"] for r in records), *(q.id for q in quotes)]):
            subject = _PriceOnSheet(sheet, tariff, period, own, price_id)
            now = clause_of(period.calculators[own].terms, price_id, day) if subject.price else {}
            facts = changes_of_substance(sheet.clause_of(network, price_id), now, day)
            yield from _of_price(
                subject,
                [record for record in records if record["id"] == price_id],
                [fact._replace(key=f"{owner_of(network, price_id)} {fact.key}") for fact in facts],
            )


class _PriceOnSheet(NamedTuple):
    sheet: StoredSheet
    tariff: LoadedTariff
    period: Period
    network: str | None
    id: str

    @property
    def price(self) -> PriceDefinition | None:
        return self.period.calculators[self.network].terms.prices.get(self.id)


def _of_price(
    subject: _PriceOnSheet, records: list[PriceRecord], facts: list[ChangedFact]
) -> Iterator[Difference]:
    quotes = {q.row: q for q in subject.period.of(subject.id) if q.network == subject.network}
    rows = _rows_now(subject, records, quotes)
    if rows != [key_of(record)[2] for record in records]:
        facts = [fact for fact in facts if not fact.key[-1].isdecimal()]  # They go by position.
    pairs = [
        (record, quotes.pop(row, None), row) for record, row in zip(records, rows, strict=True)
    ]
    changed = [(record, q) for record, q, _row in pairs if q and not agrees(record, q)]
    for record, quote in changed:
        yield Difference(record, quote, changed_inputs(record, quote), tuple(facts))
    price = subject.price
    for record, found, row in pairs:
        if not found:
            is_there = price and price.applies(subject.period.start) and row in price.row_indices
            yield Difference(record, None, lacks_inputs=bool(is_there))
        elif not changed and (others := [*facts, *_unseen_swaps(subject, found)]):
            yield Difference(record, found, (), tuple(others))
    for quote in quotes.values():
        yield Difference(None, quote)


def _rows_now(
    subject: _PriceOnSheet, records: list[PriceRecord], quotes: dict[int | None, Quote]
) -> list[int | None]:
    """The tariff's row for each record, since labelled rows may have moved."""
    rows = [key_of(record)[2] for record in records]
    price = subject.price
    is_alike = all(
        row in quotes and agrees(r, quotes[row]) for r, row in zip(records, rows, strict=True)
    )
    if is_alike or not price or not price.rows or price.tiered_by or None in rows:
        return rows
    sheet = subject.sheet
    if sheet.is_readable:
        terms = sheet.tariff.edition_on(sheet.start).networks[records[0]["network"]]
        old = terms.prices[subject.id]
        now = {price.purpose(row): row for row in price.row_indices}
        if len(now) == len(price.rows) and all(old.purpose(row) in now for row in rows):
            return [now[old.purpose(row)] for row in rows]
    return rows


def _unseen_swaps(subject: _PriceOnSheet, quote: Quote) -> list[ChangedFact]:
    """Another series shows in no figure while a base price or a stated one holds."""
    sheet, prefix = subject.sheet, f"{owner_of(subject.network, subject.id)} "
    if quote.net.working or not quote.price.formula or not sheet.is_readable:
        return []
    swaps = swapped_sources(sheet.tariff, sheet.start, subject.tariff, sheet.start)
    return [swap for swap in swaps if swap.key.startswith(prefix)]
