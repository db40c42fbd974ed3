"""Which of a price's charge lines one customer pays."""

from decimal import Decimal
from typing import NamedTuple

from preisblatt.findings import PreisblattError, error
from preisblatt.i18n import _
from preisblatt.pricing.costs.charge_lines import ChargeLine, FactorLine, PriceCharges
from preisblatt.reading.numbers import written
from preisblatt.tariff.values.conditions import is_ruled_out
from preisblatt.tariff.values.quantities import Choice, Criterion, CustomerValues, value_of

_ONCE = Decimal(1)


class MissingValue(PreisblattError):
    """The customer lacks a value that a price needs. The finding's subject is its id."""


class NoFigure(PreisblattError):
    """The tariff has no figure for this customer: the row is on request, or there is none."""


class Charge(NamedTuple):
    """A charge line, with the amount that falls to it; a flat one has none."""

    line: ChargeLine
    amount: Decimal | None

    @property
    def times(self) -> Decimal:
        """How often the line's rate is due."""
        return _ONCE if self.amount is None else self.amount


def applies(price: PriceCharges, values: CustomerValues) -> bool:
    """Whether the customer pays this price at all."""
    condition = price.price.when
    for requirement in condition:
        if requirement.criterion.id in values:  # An unknown meter is a fault, not another size.
            _needed(price, requirement.criterion, values)
    if is_ruled_out(condition, values):
        return False
    for requirement in condition:
        _needed(price, requirement.criterion, values)
    return True


def lines_paid(price: PriceCharges, values: CustomerValues) -> list[ChargeLine]:
    """The rows of a price that this customer pays."""
    by = price.price.by
    if not by:
        return list(price.lines)
    value = counted_value(price, by, values)
    for gap in price.gaps:
        if gap.customers.accepts(value):
            raise _no_figure(price, by, value, "rows", gap.on_request)
    return [line for line in price.lines if line.customers and line.customers.accepts(value)]


def charges(price: PriceCharges, values: CustomerValues) -> list[Charge]:
    """The rows that this customer pays, each with its amount."""
    found = []
    for line in lines_paid(price, values):
        amount = None
        if line.quantity:
            whole = counted_value(price, line.quantity, values)
            assert isinstance(whole, Decimal)
            amount = line.charged_part(whole)
        found.append(Charge(line, amount))
    return found


def factor_of(price: PriceCharges, values: CustomerValues) -> FactorLine | None:
    """The row of the price's factor that holds for this customer; None without a factor."""
    if not price.price.factor:
        return None
    by = price.price.factor.by
    value = _needed(price, by, values)
    for line in price.factors:
        if line.customers.accepts(value):
            return line
    raise _no_figure(price, by, value, "factor", on_request=False)


def counted_value(
    price: PriceCharges, criterion: Criterion, values: CustomerValues
) -> Decimal | str:
    """The customer's value as this price counts it, with its minimum and started units."""
    value = _needed(price, criterion, values)
    if price.counting and price.counting.quantity.id == criterion.id:
        assert isinstance(value, Decimal)
        return price.counting.counted(value)
    return value


def _needed(price: PriceCharges, criterion: Criterion, values: CustomerValues) -> Decimal | str:
    value = value_of(criterion, values)
    if value is None:
        raise _missing(price, criterion)
    if isinstance(criterion, Choice) and value not in criterion.option_ids:
        return criterion.read(str(value), price.price.place)
    return value


def _missing(price: PriceCharges, criterion: Criterion) -> MissingValue:
    if isinstance(criterion, Choice):
        message = _(
            "choice-not-given",
            price=price.id,
            name=criterion.name,
            options="; ".join(criterion.option_ids),
        )
    else:
        message = _("quantity-not-given", price=price.id, name=criterion.name, unit=criterion.unit)
    return MissingValue(error("missing-value", price.price.place, message, subject=criterion.id))


def _no_figure(
    price: PriceCharges, by: Criterion, value: Decimal | str, key: str, on_request: bool
) -> NoFigure:
    shown = f"'{value}'" if isinstance(value, str) else written(value)
    if not isinstance(by, Choice):
        shown += f" {by.unit}"
    if on_request:
        message = _("price-on-request", price=price.id, value=shown)
    else:
        message = _("price-has-no-row", price=price.id, value=shown, key=key)
    code = "on-request" if on_request else "out-of-range"
    return NoFigure(error(code, price.price.at(key), message, subject=by.id))
