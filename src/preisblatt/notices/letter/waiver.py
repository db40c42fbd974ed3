"""What a letter says of prices that are below the clause's."""

from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from preisblatt.documents.wording import german, nouns, phrases, who_pays
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import end_of_twelve_months


class Waiver(NamedTuple):
    """One price, or one of its rows."""

    by_clause: Quote
    charged: Quote
    last_day: date | None


def in_words(waivers: tuple[Waiver, ...], start: date, saving: Decimal, is_assumed: bool) -> str:
    """What the clause would give, what is charged, and what the customer saves."""
    saves = phrases.YOU_SAVE_AS_ASSUMED if is_assumed else phrases.YOU_SAVE
    return f"{_prices(waivers, start)} {saves.format(amount=german.amount(saving, '€'))}"


@lru_cache(256)
def _prices(waivers: tuple[Waiver, ...], start: date) -> str:
    has_formula = all(waiver.charged.price.formula for waiver in waivers)
    phrase = phrases.BELOW_FORMULA if has_formula else phrases.BELOW_TARIFF
    sentences = [phrase.format(prices=german.listing(map(_price, waivers)))]
    # The saving is that of a whole year, so a reader must know if the waiver may end sooner.
    year_ends = end_of_twelve_months(start)
    by_last_day = grouped((waiver.last_day, waiver) for waiver in waivers)
    for day, own in by_last_day.items():
        if day and day < year_ends:
            phrase = phrases.SOME_WAIVED_UNTIL if len(by_last_day) > 1 else phrases.WAIVED_UNTIL
            prices = german.capitalised(german.listing(map(_at_price, own)))
            sentences.append(phrase.format(prices=prices, day=german.day(day)))
    return german.unbroken(" ".join(sentences))


def _at_price(waiver: Waiver) -> str:
    quote = waiver.charged
    detail = who_pays.row_detail(quote.price, quote.row)
    return german.single_spaced(nouns.of_price_alone(quote.price).followed_by(detail).after_bei)


def _price(waiver: Waiver) -> str:
    quote = waiver.charged
    by_clause = german.amount(waiver.by_clause.gross, quote.unit)
    return f"{_at_price(waiver)} {german.number(quote.gross)} statt {by_clause}"
