"""What a year costs a customer at one day's prices."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from preisblatt.findings import Finding, Findings, PreisblattError, error
from preisblatt.i18n import _
from preisblatt.pricing.costs.charge_lines import FactorLine, PriceCharges
from preisblatt.pricing.costs.customer_charges import Charge, applies, charges, factor_of
from preisblatt.pricing.exact import product, round_to, sum_of_products, total
from preisblatt.tariff.values.quantities import CustomerValues

_PERCENT = Decimal("0.01")


class BillLine(NamedTuple):
    """What one price comes to in a year."""

    price: PriceCharges
    charges: list[Charge]
    factor: FactorLine | None
    exact: Fraction
    net: Decimal


@dataclass(frozen=True)
class YearCost:
    """A line for each price that the customer pays, and the sums."""

    lines: tuple[BillLine, ...]
    net: Decimal
    vat: Decimal
    gross: Decimal

    def cents_per(self, kwh: Decimal) -> Decimal:
        """The Mischpreis."""
        return round_to(Fraction(self.gross) * 100 / Fraction(kwh), 2)


def year_cost(prices: Sequence[PriceCharges], values: CustomerValues) -> YearCost:
    return sum_of_lines(bill_lines(prices, values))


def sum_of_lines(lines: Sequence[BillLine]) -> YearCost:
    """Each price is rounded to the cent, and VAT is on the sum for each rate."""
    by_rate: dict[Decimal, list[Decimal]] = {}
    for line in lines:
        by_rate.setdefault(line.price.vat, []).append(line.net)
    taxes = [round_to(product(total(nets), rate, _PERCENT), 2) for rate, nets in by_rate.items()]
    net, vat = total((line.net for line in lines), 2), total(taxes, 2)
    return YearCost(tuple(lines), net, vat, total([net, vat]))


def require_a_price(prices: Sequence[PriceCharges], cost: YearCost) -> None:
    if prices and not cost.lines:
        raise no_price_applies(prices)


def no_price_applies(prices: Sequence[PriceCharges]) -> PreisblattError:
    """The error for a customer whom every condition leaves out, and who would pay nothing."""
    message = _("no-price-for-customer")
    return PreisblattError(error("out-of-range", prices[0].price.at("when"), message))


def bill_lines(prices: Sequence[PriceCharges], values: CustomerValues) -> list[BillLine]:
    """Raises with the faults of all prices."""
    lines = []
    faults: list[Finding] = []
    for price in prices:
        try:
            if applies(price, values):
                lines.append(_bill_line(price, values))
        except PreisblattError as problem:
            faults += problem.findings
    if faults:
        raise PreisblattError(*Findings(faults))
    return lines


def _bill_line(price: PriceCharges, values: CustomerValues) -> BillLine:
    own, factor = charges(price, values), factor_of(price, values)
    euros = sum_of_products((charge.line.euros, charge.times) for charge in own)
    if factor:
        euros *= Fraction(factor.value)
    return BillLine(price, own, factor, euros, round_to(euros, 2))
