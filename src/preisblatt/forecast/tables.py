"""A forecast's German tables, which the paper, the desk and the terminal all show."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from preisblatt.documents.wording import german, phrases, who_pays
from preisblatt.documents.wording.tables import NETWORK, UNIT, Column, Row, Signed, Table, table
from preisblatt.forecast.assumption_list import (
    AssumedValue,
    assumed_values,
    by_network,
    carried_on,
    known_windows,
)
from preisblatt.forecast.outlook import SPREAD, ExpectedPrice, Outlook
from preisblatt.forecast.overlay import OpenValue
from preisblatt.forecast.revenue import Revenue
from preisblatt.pricing.exact import difference
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.dates import Span

Cells = tuple[str | Decimal, ...]

_MOST_DAYS = 3  # that are listed one by one
_PRICE_COLUMNS = (
    Column("Preis"),
    NETWORK,
    UNIT,
    Column("bisher", "figure", "netto"),
    Column("erwartet", "key", "netto"),
    Column("Änderung", "figure", "%", has_own_unit=True),
    Column("erwartet", "figure", "brutto"),
    Column("laut Klausel", "figure", "netto", optional=True),
    Column(f"bei −{SPREAD}{german.NBSP}%", "figure", "netto", optional=True),
    Column(f"bei +{SPREAD}{german.NBSP}%", "figure", "netto", optional=True),
)
_ASSUMPTION_COLUMNS = (
    Column("Wert"),
    NETWORK,
    Column("angenommen für"),
    Column("Annahme", "key"),
    Column("Einheit", "unit", optional=True),
    Column("zuletzt bekannt"),
)
_WINDOW_COLUMNS = (
    Column("Index"),
    NETWORK,
    Column("Zeitraum"),
    Column("Monate bekannt", "figure"),
    Column("davon vorläufig", "figure", optional=True),
    Column("erwarteter Wert", "key"),
)
_LATER_COLUMNS = (
    Column("Preis"),
    NETWORK,
    UNIT,
    Column("ohne Festsetzung", "figure", "netto"),
    Column("mit Festsetzung", "key", "netto"),
    Column("Unterschied", "figure", "netto"),
)


def network_name(outlook: Outlook, network: str | None) -> str:
    return outlook.period.terms.network_name(network)


def _rows(outlook: Outlook, pairs: list[tuple[Cells, str | None]]) -> list[Row]:
    """The network goes into the second cell. A row that all networks have stands once."""
    # 1,0 and 1,00 are equal, but do not read the same.
    as_printed = {tuple(map(str, cells)): cells for cells, _network in pairs}
    distinct = by_network(outlook, ((tuple(map(str, cells)), key) for cells, key in pairs))
    return [
        Row([as_printed[own][0], network_name(outlook, key), *as_printed[own][1:]])
        for own, key in distinct
    ]


def price_table(outlook: Outlook) -> Table:
    """Fees that stay as they are would only be in the way."""
    shown = [own for own in outlook.prices if own.change.moved or _may_matter(own)]
    has_range = any(own.lower != own.higher for own in shown)
    pairs = [(_price_cells(own, has_range), own.change.quote.network) for own in shown]
    rows = _rows(outlook, pairs)
    notes = [
        phrases.FORECAST_RANGE.format(percent=SPREAD) * has_range,
        phrases.FORECAST_RANGE_IS_UNTRIED * bool(has_range and outlook.tried),
        phrases.FORECAST_PAST_ASSUMED * outlook.has_assumed_past,
    ]
    return table("Erwartete Preise", _PRICE_COLUMNS, rows, notes)


def _may_matter(price: ExpectedPrice) -> bool:
    quote = price.change.quote
    return not quote.unit.is_one_off or {price.untried, price.lower, price.higher} != {
        quote.net.figure
    }


def _price_cells(price: ExpectedPrice, has_range: bool) -> Cells:
    change, quote = price.change, price.change.quote
    name, old = who_pays.figure_name(quote.price, quote.row), change.old
    head = name, quote.unit.text, old.net.figure if old else "–"
    if not change.new:
        return *head, "entfällt", "", "", "", "", ""
    percent = "" if change.percent is None else Signed(change.percent)
    by_clause = price.untried if quote.net.set_aside is None else quote.net.set_aside
    others = (
        None if by_clause == quote.net.figure else by_clause,
        *((price.lower, price.higher) if has_range else (None, None)),
    )
    return (
        *head,
        quote.net.figure,
        percent,
        quote.gross,
        *("" if own is None else own for own in others),
    )


def assumption_table(outlook: Outlook) -> Table:
    assumed, carried = assumed_values(outlook), carried_on(outlook)
    rows = [_assumption_row(outlook, run) for run in _runs(assumed)]
    notes = [
        phrases.FORECAST_CARRIED_ON.format(
            values=german.listing(_in_force(outlook, own) for own in carried)
        )
    ] * bool(carried)
    return table(
        "Annahmen", _ASSUMPTION_COLUMNS, rows, notes, "" if rows else phrases.FORECAST_ALL_KNOWN
    )


def _runs(assumed: list[AssumedValue]) -> Iterator[list[AssumedValue]]:
    """The values of one symbol that have the same figure, and go on from the same one."""
    keyed = (
        ((own.value.subject, own.value.name, own.value.last, own.figure, own.network), own)
        for own in assumed
    )
    yield from grouped(keyed).values()


def _assumption_row(outlook: Outlook, run: list[AssumedValue]) -> Row:
    value, last = run[0].value, run[0].value.last
    name = value.name if value.key == "stated" else german.with_symbol(value.name, value.subject)
    known = f"{german.number(last.figure)} ({when_in_words(last.when)})" if last else "–"
    when = times_in_words([own.value for own in run])
    return Row(
        [name, network_name(outlook, run[0].network), when, run[0].figure, value.unit, known]
    )


def _in_force(outlook: Outlook, carried: AssumedValue) -> str:
    name = german.with_commas(carried.value.name, network_name(outlook, carried.network))
    return f"{name} {german.amount(carried.figure, carried.value.unit)}"


def when_in_words(when: Span | date) -> str:
    return german.period_name(when) if isinstance(when, Span) else german.short_day(when)


def times_in_words(values: list[OpenValue]) -> str:
    """Such as "Juli bis September 2026", "Mittel zum 01.01.2027" or "ab 01.01.2027"."""
    runs: list[Span] = []
    for span in sorted({own.when for own in values if isinstance(own.when, Span)}):
        if runs and runs[-1].first + runs[-1].length == span.first:
            span = Span(runs[-1].first, runs.pop().length + span.length)
        runs.append(span)
    days = [
        german.short_day(day)
        for day in sorted({v.when for v in values if isinstance(v.when, date)})
    ]
    listed = f"{days[0]} bis {days[-1]}" if days[_MOST_DAYS:] else german.listing(days)
    dated = f"{'Mittel zum' if values[0].key == 'means' else 'ab'} {listed}"
    return german.listing([*map(german.span, runs), *[dated] * bool(days)])


def window_table(outlook: Outlook) -> Table | None:
    rows = [
        Row(
            [
                german.with_symbol(own.name, own.symbol),
                network_name(outlook, own.network),
                german.span(own.window),
                f"{own.known} von {own.window.length}",
                str(own.provisional or ""),
                "" if own.mean is None else own.mean,
            ]
        )
        for own in known_windows(outlook)
    ]
    return table("So viel ist schon bekannt", _WINDOW_COLUMNS, rows) if rows else None


def year_after_table(outlook: Outlook, revenue: Revenue | None) -> Table | None:
    if not (later := outlook.year_after):
        return None
    pairs: list[tuple[Cells, str | None]] = []
    for own, other in later.differing:
        name, figures = who_pays.figure_name(own.price, own.row), (other.net.figure, own.net.figure)
        change = Signed(difference(own.net.figure, other.net.figure))
        pairs.append(((name, own.unit.text, *figures, change), own.network))
    lead = phrases.FORECAST_YEAR_AFTER.format(day=german.day(later.day))
    if revenue:
        less = revenue.waived_later
        amount, direction = german.number(less.copy_abs()), "höher" if less < 0 else "niedriger"
        lead += " " + phrases.FORECAST_REVENUE_AFTER.format(amount=amount, direction=direction)
    is_chained = any(outlook.is_chained(price_id) for price_id, _network, _row in outlook.tried)
    notes = [phrases.FORECAST_CHAIN] * is_chained
    return table("Das Jahr danach", _LATER_COLUMNS, _rows(outlook, pairs), notes, lead)
