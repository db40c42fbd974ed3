"""The fuel's share in each price's change, as sentences."""

from collections.abc import Iterator
from decimal import Decimal

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.changes import changes_by_network
from preisblatt.documents.wording import german, nouns, phrases, who_pays
from preisblatt.documents.wording.nouns import Noun
from preisblatt.pricing.history.changes import Change

_Share = tuple[str, Decimal]  # what sets it apart within its price, and the percentage


def fuel_shares(sheet: SheetContext, changes: list[Change]) -> str:
    """Empty where no change has a share. A share of nothing is said in words.

    "Grundpreis: 0,0 %" would read as if that price stayed the same.
    """
    shares = list(_shares(sheet, changes))
    with_fuel = [f"{noun.after_bei} {german.amount(n, '%')}" for noun, n in shares if n]
    without = german.capitalised(nouns.at_each([noun for noun, n in shares if not n]))
    sentences = []
    if with_fuel:
        sentences.append(phrases.FUEL_SHARES.format(shares=german.listing(with_fuel)))
    if any(percent > 100 for _noun, percent in shares):
        sentences.append(phrases.FUEL_SHARE_ABOVE_ALL)
    if any(percent < 0 for _noun, percent in shares):
        sentences.append(phrases.FUEL_SHARE_NEGATIVE)
    if without:
        phrase = phrases.FUEL_PLAYS_NO_PART if with_fuel else phrases.FUEL_PLAYS_NO_PART_AT_ALL
        sentences.append(phrase.format(prices=without))
    unsplit = [c.quote.price for c in changes if c.moved and c.causes and not c.causes.is_split]
    if unsplit:
        prices = german.capitalised(nouns.at_each([nouns.of_price(price) for price in unsplit]))
        sentences.append(phrases.FUEL_SHARE_UNKNOWN.format(prices=prices))
    return " ".join(sentences)


def _shares(sheet: SheetContext, changes: list[Change]) -> Iterator[tuple[Noun, Decimal]]:
    """One share for each price, or for each of its rows and networks where they differ."""
    with_share = [change for change in changes if change.has_fuel_share]
    for price_id in dict.fromkeys(change.quote.id for change in with_share):
        first = next(change.quote for change in changes if change.quote.id == price_id)
        noun = nouns.of_price(first.price)
        by_network = changes_by_network(sheet, changes, price_id)
        for networks, rows in sheet.alike((key, _of_rows(own)) for key, own in by_network):
            for remark, percent in rows:
                yield noun.followed_by(german.with_commas(networks, remark)), percent


def _of_rows(changes: list[Change]) -> tuple[_Share, ...]:
    shares = {
        change: (_basis(change) if change.fuel_share else "", change.fuel_share)
        for change in changes
        if change.has_fuel_share and change.fuel_share is not None
    }
    if len(set(shares.values())) == 1:
        return tuple(set(shares.values()))
    return tuple(
        (german.with_commas(who_pays.row_detail(c.quote.price, c.quote.row), basis), percent)
        for c, (basis, percent) in shares.items()
    )


def _basis(change: Change) -> str:
    """Which change the share is of, unless it is the one that customers pay."""
    if change.causes and change.causes.amendment is not None:
        return phrases.BY_OLD_CLAUSE
    return phrases.BY_FORMULA if change.causes and change.causes.other else ""
