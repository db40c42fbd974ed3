"""A forecast as JSON."""

from typing import Any

from preisblatt.documents.exports.json_data import quote_data
from preisblatt.forecast.assumption_list import (
    AssumedValue,
    assumed_values,
    carried_on,
    known_windows,
)
from preisblatt.forecast.outlook import ExpectedPrice, Outlook
from preisblatt.forecast.revenue import PriceLine, Revenue
from preisblatt.pricing.grouping import grouped

Data = dict[str, Any]


def forecast_data(outlook: Outlook, revenue: Revenue | None) -> Data:
    windows = [
        {
            "symbol": own.symbol,
            "network": own.network,
            "window": own.window,
            "months": own.window.length,
            "known": own.known,
            "provisional": own.provisional,
        }
        for own in known_windows(outlook)
    ]
    data = {
        "on": outlook.assumptions.day,
        "from": outlook.start,
        "prices": [_price(price) for price in outlook.prices if price.change.new],
        "assumed": list(map(_assumed, assumed_values(outlook))),
        "carried_on": list(map(_assumed, carried_on(outlook))),
        "windows": windows,
        "year_after": _year_after(outlook),
    }
    return data | (
        {"revenue": _revenue(revenue, revenue.lines(outlook.pricer.tariff))} if revenue else {}
    )


def _price(price: ExpectedPrice) -> Data:
    change = price.change
    return quote_data(change.quote) | {
        "old_net": change.old.net.figure if change.old else None,
        "untried_net": price.untried,
        "lower_net": price.lower,
        "higher_net": price.higher,
    }


def _assumed(assumed: AssumedValue) -> Data:
    value, last = assumed.value, assumed.value.last
    return {
        "symbol": value.subject,
        "network": assumed.network,
        "row": None if value.holder.row is None else value.holder.row + 1,
        "period": value.when,
        "value": assumed.figure,
        "last_known": {"period": last.when, "value": last.figure} if last else None,
    }


def _year_after(outlook: Outlook) -> Data | None:
    if not (later := outlook.year_after):
        return None
    prices = [quote_data(own) | {"untried_net": other.net.figure} for own, other in later.differing]
    return {"from": later.day, "prices": prices}


def _revenue(revenue: Revenue, paid: list[PriceLine]) -> Data:
    def sums(lines: list[PriceLine] | None) -> Data:
        figures = revenue.net("before", lines), revenue.net("after", lines), revenue.waived(lines)
        return dict(zip(("before", "after", "waived"), figures, strict=True))

    networks = grouped((line[0], line) for line in paid if line[0])
    spread = dict(zip(("least", "median", "most"), revenue.least_median_most or (), strict=False))
    return sums(None) | {
        "waived_year_after": revenue.waived_later,
        "customers": revenue.customers,
        "assumed_customers": revenue.assumed,
        "skipped_rows": revenue.skipped,
        "by_price": [{"id": own[1], "network": own[0], **sums([own])} for own in paid],
        "by_network": [{"network": key, **sums(lines)} for key, lines in networks.items()],
        "spread": spread
        | {
            "bands": [
                band._asdict() | {"customers": count} for band, count in revenue.bands.items()
            ]
        },
        "hardest_hit": [customer._asdict() for customer in revenue.hardest_hit],
    }
