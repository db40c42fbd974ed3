"""Tables of rows, of a price or of its factor, and which customers each row is for."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Annotated

from preisblatt.findings import Finding, PreisblattError
from preisblatt.i18n import _
from preisblatt.reading.text import folded
from preisblatt.tariff.fields.conditions import read_criterion
from preisblatt.tariff.fields.containers import read_list
from preisblatt.tariff.fields.numbers import read_number
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.stated_price import read_stated_prices
from preisblatt.tariff.fields.types import BaseValues, Flag, OptionalQuantity, OptionalText
from preisblatt.tariff.fields.units import read_unit
from preisblatt.tariff.model.effects import Effect, declared
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.conditions import InRange, OneOf, Requirement
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.quantities import Choice, Criterion, Quantity
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Unit

StatedPrices = Annotated[Dated[StatedPrice], reads(read_stated_prices)]


class PickedRow(TariffMapping):
    """A row that a customer's quantity picks by its limit, or a choice by its label."""

    can_be_amended = True

    up_to: OptionalQuantity = declared(None, Effect.PRICE)
    label: OptionalText = None


class PriceRow(PickedRow):
    """One row of a price's table: a step, a zone, a meter size or a fee."""

    base: BaseValues = Dated()
    stated: StatedPrices = declared(Dated(), Effect.VALUES)
    unit: Annotated[Unit | None, reads(read_unit)] = None
    on_request: Flag = False

    def conflicts(self) -> Iterator[Finding]:
        for key in ("base", "stated"):
            if self.on_request and key in self.node:
                yield self.bad(key, _("keys-exclude-each-other", a=key, b="on_request"))


class FactorRow(PickedRow):
    """One row of a factor's table."""

    value: Annotated[Decimal, reads(read_number)]

    def conflicts(self) -> Iterator[Finding]:
        if self.value < 0:
            yield self.bad("value", _("factor-negative"))


class Factor(TariffMapping):
    """A table of figures by which a price's yearly sum is multiplied."""

    by: Annotated[Criterion, reads(read_criterion)]
    rows: Annotated[tuple[FactorRow, ...], prepares(read_list)]

    def customers_of(self, row: int) -> Requirement:
        return requirement_of(self.by, self.rows, row)

    def conflicts(self) -> Iterator[Finding]:
        return faults_in_rows(self, self.by, self.rows)


def requirement_of(by: Criterion, rows: Sequence[PickedRow], row: int) -> Requirement:
    """Which customers reach this row and no later one."""
    if isinstance(by, Quantity):
        return InRange(by, rows[row - 1].up_to if row > 0 else None, rows[row].up_to)
    label = rows[row].label
    assert label, "the loader has checked every row"
    return OneOf(by, (by.read(label, label.place),))


def faults_in_rows(
    table: TariffMapping, by: Criterion | None, rows: Sequence[PickedRow]
) -> Iterator[Finding]:
    """Rows by a quantity need rising limits, and all others a label of their own."""
    limits = [row.up_to for row in rows if row.up_to is not None]
    if isinstance(by, Quantity):
        if any(row.up_to is None for row in rows[:-1]):
            yield table.bad("rows", _("rows-need-up-to"))
        elif any(lower >= upper for lower, upper in pairwise([Decimal(0), *limits])):
            yield table.bad("rows", _("up-to-must-rise"))
        return
    try:
        labels = _distinct_labels(by, rows)
    except PreisblattError as problem:
        yield from problem.findings
        return
    if limits or len(labels) < len(rows):
        yield table.bad("rows", _("rows-need-labels"))


def _distinct_labels(by: Choice | None, rows: Sequence[PickedRow]) -> set[str]:
    labels = [row.label for row in rows if row.label]
    return {by.read(label, label.place) if by else folded(label) for label in labels}


def options_without_row(choice: Choice, rows: Sequence[PickedRow]) -> list[str]:
    """The options that none of a table's rows is for."""
    named = _distinct_labels(choice, rows)
    return [option for option in choice.option_ids if option not in named]
