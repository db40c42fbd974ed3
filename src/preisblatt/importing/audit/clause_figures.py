"""Worked examples, and printed prices against their formulas."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from preisblatt.i18n import Message, _
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.entries.price_rows import PriceLine
from preisblatt.importing.entries.price_vat import gross_rule
from preisblatt.importing.entries.prices import PriceEntry, rounding_of
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.text.equations import Equation
from preisblatt.pricing.exact import round_in_stages, round_to, terminating, with_vat
from preisblatt.pricing.prices.formula_evaluation import value_or_none
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Number, Sum, walk
from preisblatt.tariff.values.rounding import places_of


def examples(equations: list[Equation]) -> Iterator[AuditResult]:
    for equation in equations:
        result = equation.result
        values = [
            value_or_none(own.root, {})
            for own in equation.figures
            if not isinstance(own.root, Number)
        ]
        if not result or not values or None in values or values[0] is None:
            continue
        places = places_of(result.value)
        first = values[0] * _scale(equation, result, values[0])
        # Its steps may be rounded, so each may lead to the result only within a last digit.
        slack = Fraction(1, 10**places) + abs(first) / 1000 if values[1:] else Fraction(0)
        is_last_step_right = _rounds_to(values[-1], result.value) if values[1:] else False
        if not _rounds_to(first, result.value) and not (
            is_last_step_right and abs(first - Fraction(result.value)) <= slack
        ):
            expected = round_to(first, places)
            message = _(
                "example-gives-another-result",
                printed=written(result.value),
                expected=written(expected),
            )
            yield AuditResult("price-mismatch", message, equation.excerpt, result.value, expected)


def _rounds_to(value: Fraction | None, printed: Decimal) -> bool:
    """At once, or by way of one or more further places."""
    places = places_of(printed)
    return value is not None and any(
        round_to(round_to(value, places + more), places) == printed for more in range(4)
    )


def _scale(equation: Equation, result: Number, value: Fraction) -> Fraction:
    """An example may reckon in cents and end in euros, or in MWh and end in kWh."""
    units = {node.unit for node in walk(equation.figures[0].root) if isinstance(node, Number)}
    if not result.unit or not value or not (units - {"", "%", result.unit}):
        return Fraction(1)
    return min(
        (Fraction(10) ** power for power in range(-3, 4)),
        key=lambda own: abs(value * own - Fraction(result.value)),
    )


def prices(tariff: TariffEntry) -> Iterator[AuditResult]:
    for price in tariff.prices.values():
        yield from _weights(price)
        for line in price.lines:
            if (exact := tariff.computed(price, line)) is not None:
                yield from against_formula(price, line, exact, _("with-printed-values"))


def against_formula(
    price: PriceEntry, line: PriceLine, exact: Fraction, how: Message
) -> Iterator[AuditResult]:
    """The net price; or the gross, where only that is printed."""
    for value, own in (line.printed("current", "net") or line.printed("current", "gross"))[:1]:
        expected = (
            round_in_stages(exact, rounding_of(price)) or [round_to(exact, places_of(value))]
        )[-1]
        if own.basis == "gross" and price.vat_rate is not None:
            if gross_rule(expected, value, price.vat_rate):
                continue
            expected = round_to(with_vat(expected, price.vat_rate), places_of(value))
        if expected != value:
            message = _(
                "price-is-not-the-formulas",
                how=how,
                name=price.label_of(line),
                printed=written(value),
                expected=written(expected),
            )
            yield AuditResult("price-mismatch", message, own.amount.excerpt, value, expected)


def _weights(price: PriceEntry) -> Iterator[AuditResult]:
    """With every index at its base value, a base price times a bracket is that base price."""
    formula = price.formula
    if (
        not formula
        or not price.known("formula")
        or isinstance(formula.root, Sum)
        or not any(isinstance(own, Sum) for own in walk(formula.root))
    ):
        return
    names = {name.name for name in formula.names}
    is_all_ratios = price.id + BASE in names and all(
        name.endswith(BASE) or name + BASE in names for name in names
    )
    value = (
        value_or_none(formula.root, dict.fromkeys(formula.names, Fraction(1)))
        if is_all_ratios
        else None
    )
    if value is not None and value != 1 and (weights := terminating(value, 2, 8)):
        message = _("weights-do-not-add-up", name=price.name, total=written(weights))
        yield AuditResult(
            "weights-sum",
            message,
            price.formulas[0].equation.excerpt,
            weights,
            Decimal(1),
            "warning",
        )
