"""All of a forecast's tables, in the order of reading."""

from typing import NamedTuple

from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.tables import Table
from preisblatt.forecast.outlook import Outlook
from preisblatt.forecast.revenue import MOST_HIT, Revenue
from preisblatt.forecast.revenue_tables import hardest_table, revenue_table, spread_table
from preisblatt.forecast.tables import assumption_table, price_table, window_table, year_after_table
from preisblatt.pricing.exact import difference


class ForecastTables(NamedTuple):
    prices: Table
    revenue: Table | None
    year_after: Table | None
    assumptions: Table
    windows: Table | None
    spread: Table | None
    hardest: Table | None


def tables_of(
    outlook: Outlook, revenue: Revenue | None, most_hit: int = MOST_HIT, is_brief: bool = False
) -> ForecastTables:
    return ForecastTables(
        price_table(outlook),
        revenue_table(outlook, revenue, is_brief) if revenue else None,
        year_after_table(outlook, revenue),
        assumption_table(outlook),
        window_table(outlook),
        spread_table(revenue) if revenue else None,
        hardest_table(revenue, most_hit) if revenue else None,
    )


def summary_of(outlook: Outlook, revenue: Revenue | None) -> str:
    """The few sentences that a decision needs."""
    sentences = [phrases.FORECAST_RESTS_ON_ASSUMPTIONS] * bool(outlook.assumptions.figures)
    if revenue:
        before, after = revenue.net("before"), revenue.net("after")
        verb = "steigt" if after > before else "sinkt"
        template = phrases.FORECAST_SUMMARY if after != before else phrases.FORECAST_SUMMARY_SAME
        change, whole = german.number(difference(after, before).copy_abs()), german.number(after)
        sentences.append(template.format(verb=verb, change=change, after=whole))
    if revenue and (waived := revenue.waived()):
        template = phrases.FORECAST_OVERCHARGED
        if waived > 0:
            is_further = outlook.adds_to_a_waiver
            template = phrases.FORECAST_WAIVED_FURTHER if is_further else phrases.FORECAST_WAIVED
        sentences.append(template.format(amount=german.number(waived.copy_abs())))
    elif outlook.tried:
        sentences.append(phrases.FORECAST_HAS_TRIED)
    return " ".join([*sentences, *_vat_changes(outlook)])


def _vat_changes(outlook: Outlook) -> list[str]:
    """They move what customers pay, and not the revenue."""
    changes = (price.change for price in outlook.prices)
    rates = dict.fromkeys((own.old.vat, own.new.vat) for own in changes if own.old and own.new)
    return [
        phrases.FORECAST_VAT.format(old=german.number(old), new=german.number(new))
        for old, new in rates
        if old != new
    ]
