"""The German tables on revenue and on the customers."""

from decimal import Decimal
from fractions import Fraction

from preisblatt.documents.wording import german, phrases, who_pays
from preisblatt.documents.wording.tables import NETWORK, Column, Row, Signed, Table, table
from preisblatt.forecast.outlook import Outlook
from preisblatt.forecast.revenue import MOST_HIT, PriceLine, Revenue
from preisblatt.forecast.tables import network_name
from preisblatt.pricing.exact import difference, percent_change, round_to
from preisblatt.pricing.grouping import grouped

_REVENUE_COLUMNS = (
    Column("Preis"),
    NETWORK,
    Column("bisher", "figure", "€"),
    Column("erwartet", "key", "€"),
    Column("Änderung", "figure", "€"),
    Column("Änderung", "figure", "%"),
    Column("Verzicht", "figure", "€", optional=True),
)
_SPREAD_COLUMNS = (Column("Änderung"), Column("Kunden", "key"), Column("Anteil", "figure", "%"))
_HIT_COLUMNS = (
    Column("Kundennummer"),
    Column("Vertrag", optional=True),
    Column("bisher", "figure", "€ brutto"),
    Column("erwartet", "figure", "€ brutto"),
    Column("Änderung", "figure", "€"),
    Column("Änderung", "key", "%"),
)


def revenue_table(outlook: Outlook, revenue: Revenue, is_brief: bool = False) -> Table:
    """By price and network. A brief one has each price once, and then each network's sum."""

    def row(name: str, network: str | None, lines: list[PriceLine], style: str = "") -> Row:
        before, after = revenue.net("before", lines), revenue.net("after", lines)
        percent = percent_change(after, before)
        change = Signed(difference(after, before)), "" if percent is None else Signed(percent)
        waived = revenue.waived(lines) if outlook.tried else ""
        return Row([name, network_name(outlook, network), before, after, *change, waived], style)

    quotes = (*(outlook.before.quotes if outlook.before else ()), *outlook.period.quotes)
    names = {quote.id: who_pays.price_name(quote.price) for quote in quotes}
    paid = revenue.lines(outlook.pricer.tariff)
    networks, rows = grouped((line[0], line) for line in paid), []
    if is_brief:
        by_price = grouped((line[1], line) for line in paid)
        rows += [row(names[price_id], None, lines) for price_id, lines in by_price.items()]
    for network, lines in networks.items():
        rows += [row(names[line[1]], network, [line]) for line in lines if not is_brief]
        rows += [row("Summe", network, lines, "sum")] * (len(networks) > 1)
    rows.append(row("Insgesamt", None, paid, "total"))
    notes = [
        phrases.FORECAST_REVENUE.format(customers=_customers(revenue.customers)),
        phrases.FORECAST_STANDARD.format(customers=_customers(revenue.assumed))
        * bool(revenue.assumed),
        phrases.FORECAST_SKIPPED.format(count=german.number(revenue.skipped))
        * bool(revenue.skipped),
    ]
    return table("Erlöse im Jahr, netto", _REVENUE_COLUMNS, rows, notes)


def _customers(count: int) -> str:
    return "einen Kunden" if count == 1 else f"{german.number(count)} Kunden"


def spread_table(revenue: Revenue) -> Table | None:
    if not (figures := revenue.least_median_most):
        return None
    least, median, most = map(german.signed, figures)
    rows = [
        Row([band.name, Decimal(count), round_to(Fraction(100 * count, revenue.customers), 1)])
        for band, count in revenue.bands.items()
    ]
    lead = phrases.FORECAST_SPREAD.format(least=least, median=median, most=most)
    if least == most:
        lead, rows = phrases.FORECAST_NO_SPREAD.format(median=median), []
    return table("So verteilt sich die Änderung", _SPREAD_COLUMNS, rows, lead=lead)


def hardest_table(revenue: Revenue, most: int = MOST_HIT) -> Table | None:
    rows = [
        Row(
            [
                own.number,
                own.contract,
                own.before,
                own.after,
                Signed(own.difference),
                Signed(own.percent),
            ]
        )
        for own in revenue.hardest_hit[:most]
    ]
    return table("Am stärksten betroffen", _HIT_COLUMNS, rows) if rows else None
