"""What a year costs a customer at one day's prices."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from preisblatt.findings import Findings, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.pricing.exact import difference, product, round_to, total
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written
from preisblatt.reading.text import folded
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.units import Measure

_PERCENT = Decimal("0.01")


@dataclass(frozen=True)
class Usage:
    kw: Decimal | None = None
    kwh: Decimal | None = None
    m2: Decimal | None = None
    meter: str | None = None

    def of(self, measure: Measure) -> Decimal | None:
        return {"kW": self.kw, "kWh": self.kwh, "m²": self.m2}[measure]


# The cases of the industry's price platform, waermepreise.info.
STANDARD_CASES = (
    ("Einfamilienhaus", Usage(Decimal(15), Decimal(27_000))),
    ("Mehrfamilienhaus", Usage(Decimal(160), Decimal(288_000))),
    ("Gewerbe", Usage(Decimal(600), Decimal(1_080_000))),
)


class Charge(NamedTuple):
    """One row of a price, on the quantity that falls to it; a flat amount has none."""

    quote: Quote
    quantity: Decimal | None

    @property
    def euros(self) -> Fraction:
        each = self.quote.net.charged * Fraction(self.quote.unit.euros)
        return each if self.quantity is None else each * Fraction(self.quantity)


class BillLine(NamedTuple):
    id: str
    charges: tuple[Charge, ...]
    net: Decimal
    vat_rate: Decimal


@dataclass(frozen=True)
class YearCost:
    lines: tuple[BillLine, ...]
    net: Decimal
    vat: Decimal
    gross: Decimal

    def cents_per(self, kwh: Decimal) -> Decimal:
        """The Mischpreis."""
        return round_to(Fraction(self.gross) * 100 / Fraction(kwh), 2)


def recurring(quotes: Sequence[Quote]) -> dict[str, list[Quote]]:
    """One network's quotes by price, without one-off fees."""
    prices: dict[str, list[Quote]] = {}
    for quote in quotes:
        if not quote.price.unit.is_fee:
            prices.setdefault(quote.id, []).append(quote)
    return prices


def year_cost(quotes: Sequence[Quote], usage: Usage) -> YearCost:
    lines, findings = [], Findings()
    for name, rows in recurring(quotes).items():
        try:
            charges = tuple(_charges(rows, usage))
        except PreisblattError as problem:
            findings.add(*problem.findings)
        else:
            net = round_to(sum(charge.euros for charge in charges), 2)
            lines.append(BillLine(name, charges, net, rows[0].vat))
    findings.raise_errors()
    by_rate = {
        rate: total(line.net for line in lines if line.vat_rate == rate)
        for rate in {line.vat_rate for line in lines}
    }
    vat = total((round_to(product(n, r, _PERCENT), 2) for r, n in by_rate.items()), 2)
    net = total((line.net for line in lines), 2)
    return YearCost(tuple(lines), net, vat, total([net, vat]))


def rows_charged(rows: list[Quote], usage: Usage) -> list[Quote]:
    """Which of a price's rows this customer pays. Raises where `year_cost` would."""
    reached = _row_reached(rows[0], usage)
    charged = rows[: reached + 1] if rows[0].price.tiers == "zones" else [rows[reached]]
    if measure := rows[0].price.unit.measure:
        _quantity(rows[0], measure, usage)
    return charged


def _charges(rows: list[Quote], usage: Usage) -> Iterator[Charge]:
    price = rows[0].price
    charged = rows_charged(rows, usage)
    if price.tiers == "zones" and price.tier_measure:
        amount = _quantity(rows[0], price.tier_measure, usage)
        for index, quote in enumerate(charged):
            low, high = price.bounds(index)
            share = difference(min(amount, high or amount), low)
            yield Charge(quote, share if quote.unit.measure else None)
    else:
        [quote] = charged
        measure = quote.unit.measure
        yield Charge(quote, _quantity(quote, measure, usage) if measure else None)


def _row_reached(quote: Quote, usage: Usage) -> int:
    price = quote.price
    if price.by == "meter":
        return _meter_row(quote.id, price, usage.meter)
    if not price.tier_measure:
        return 0
    amount = _quantity(quote, price.tier_measure, usage)
    for index, row in enumerate(price.rows):
        if row.up_to is None or amount <= row.up_to:
            return index
    message = _(
        "{name} has no row for {amount} {measure}; its last row ends at {limit}.",
        name=quote.id,
        amount=written(amount),
        measure=price.tier_measure,
        limit=written(price.rows[-1].up_to or amount),
    )
    raise fault("out-of-range", price.rows[-1].place, message)


def _meter_row(name: str, price: PriceDefinition, meter: str | None) -> int:
    labels = [str(row.label) for row in price.rows]
    if meter is None:
        message = _(
            "{name} depends on the meter. Name one of: {labels}.",
            name=name,
            labels="; ".join(labels),
        )
        raise fault("missing-value", price.at("by"), message)
    for index, label in enumerate(labels):
        if folded(label) == folded(meter):
            return index
    message = _(
        "{name} has no meter '{meter}'. It has: {labels}.",
        name=name,
        meter=meter,
        labels="; ".join(labels),
    )
    raise fault("unknown-reference", price.at("rows"), message)


def _quantity(quote: Quote, measure: Measure, usage: Usage) -> Decimal:
    price, amount = quote.price, usage.of(measure)
    if amount is None:
        message = _("{name} goes by {measure}. Give that figure.", name=quote.id, measure=measure)
        raise fault("missing-value", price.at("unit"), message)
    if measure != price.measure:
        return amount
    amount = max(amount, price.minimum or amount)
    size = price.unit.size
    return Decimal(math.ceil(Fraction(amount) / size) * size) if price.started else amount
