"""Prices as the tariff defines them."""

import re
from collections.abc import Callable, Hashable, Iterator
from datetime import date
from functools import cached_property
from typing import Annotated, Literal

from pydantic import PrivateAttr

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.reading.text import folded
from preisblatt.reading.thousands import ambiguous, has_doubtful_point
from preisblatt.reading.yaml_tree import Map, Text, texts_in
from preisblatt.tariff.fields.conditions import read_condition, read_criterion, read_quantity_id
from preisblatt.tariff.fields.containers import read_list, read_named
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_days_of_year
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.fields.texts import YES, one_of, read_formula
from preisblatt.tariff.fields.types import (
    BaseValues,
    Flag,
    OptionalDay,
    OptionalQuantity,
    OptionalText,
    RequiredText,
)
from preisblatt.tariff.fields.units import printed_unit, read_unit
from preisblatt.tariff.formula.tree import Formula, amounts_in
from preisblatt.tariff.model.effects import Effect, declared
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.rows import (
    Factor,
    PriceRow,
    StatedPrices,
    faults_in_rows,
    requirement_of,
)
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.conditions import (
    Condition,
    OneOf,
    Requirement,
    can_both_hold,
    limits_of,
)
from preisblatt.tariff.values.dated import Dated, DayOfYear
from preisblatt.tariff.values.quantities import Criterion, Quantity
from preisblatt.tariff.values.rounding import Rounding, RoundingStage
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Unit

Vat = Literal["heat", "standard", "reduced", "none"]


class PriceDefinition(TariffMapping):
    """A price as the tariff defines it: its unit, clause and rows."""

    can_be_amended = True

    name: RequiredText = declared(..., Effect.WORDING)
    unit: Annotated[Unit, reads(read_unit)] = declared(..., Effect.PRICE, "Einheit")
    formula: Annotated[Formula | None, reads(read_formula)] = declared(None, Effect.PRICE, "Formel")
    base: BaseValues = declared(Dated(), Effect.PRICE, "Basiswert")
    stated: StatedPrices = declared(Dated(), Effect.VALUES)
    text: OptionalText = declared(None, Effect.WORDING)
    adjusts: Annotated[tuple[DayOfYear, ...], reads(read_days_of_year)] = declared(
        (), Effect.PRICE, "Anpassungstermine"
    )
    first_adjustment: OptionalDay = declared(None, Effect.PRICE, "erste Anpassung")
    valid_from: OptionalDay = declared(None, Effect.DAYS)
    valid_until: OptionalDay = declared(None, Effect.DAYS)
    round: Annotated[Rounding, reads(read_rounding)] = declared(
        (RoundingStage.to_places(2),), Effect.PRICE, "Rundung"
    )
    vat: Annotated[Vat, reads(one_of("heat", "standard", "reduced", "none"))] = declared(
        "heat", Effect.BILLING, "Umsatzsteuer"
    )
    symbols: Annotated[dict[str, Symbol], prepares(read_named)] = declared({}, Effect.WORDING)

    rows: Annotated[tuple[PriceRow, ...], prepares(read_list)] = declared(
        (), Effect.PRICE, "Staffelung"
    )
    by: Annotated[Criterion | None, reads(read_criterion)] = declared(
        None, Effect.PRICE, "Staffelgröße"
    )
    tiers: Annotated[Literal["steps", "zones"] | None, reads(one_of("steps", "zones"))] = declared(
        None, Effect.BILLING, "Staffelart"
    )
    minimum: OptionalQuantity = declared(None, Effect.BILLING, "Mindestmenge")
    started: Flag = declared(False, Effect.BILLING, "je angefangene Einheit")
    per: Annotated[str | None, reads(read_quantity_id)] = declared(
        None, Effect.PRICE, "Bezugsgröße"
    )
    once: Flag = declared(False, Effect.BILLING, "einmalig")
    when: Annotated[Condition, reads(read_condition)] = declared(
        (), Effect.BILLING, "Voraussetzung"
    )
    factor: Factor | None = declared(None, Effect.BILLING, "Faktor")

    _amended_on: date = PrivateAttr(date.min)

    @classmethod
    def prepare(cls, source: Map, context: ReadingContext) -> None:
        """Units are read with `per` and `once` in mind. Faults in these two are their own."""
        per, once = source.get("per"), source.get("once")
        quantity = context.criteria.find(per) if isinstance(per, Text) else None
        context.price_is_per = quantity.id if isinstance(quantity, Quantity) else None
        context.price_is_once = isinstance(once, Text) and folded(once) in YES
        context.price_has_formula = "formula" in source

    @property
    def amended_on(self) -> date:
        """The day of the latest amendment that added it or changed how it is computed."""
        return self._amended_on

    def as_amended_on(self, day: date) -> "PriceDefinition":
        copy = self.model_copy()
        copy._amended_on = day
        return copy

    def with_stated(self, stated: Callable[[int | None], Dated[StatedPrice]]) -> "PriceDefinition":
        """A copy with the stated prices that `stated` gives for each row, or for None."""
        rows = [row.model_copy(update={"stated": stated(n)}) for n, row in enumerate(self.rows)]
        return self.model_copy(update={"stated": stated(None), "rows": tuple(rows)})

    @property
    def row_indices(self) -> list[int | None]:
        """One entry for each figure that the price has; None where it has no table."""
        if not self.rows:
            return [None]
        return [index for index, row in enumerate(self.rows) if not row.on_request]

    @property
    def tiered_by(self) -> Quantity | None:
        """The quantity whose steps or zones the rows are."""
        return self.by if isinstance(self.by, Quantity) else None

    @property
    def counted_quantity(self) -> Quantity | None:
        """The quantity that `minimum` and `started` apply to."""
        return self.unit.quantity or self.tiered_by

    @property
    def has_energy_row(self) -> bool:
        """Whether any of its figures is a price on the heat consumed."""
        return any(self.unit_of(row).is_energy for row in self.row_indices)

    @cached_property
    def has_blocks(self) -> bool:
        """Whether any of its figures is per block, as one in €/5 m²/a is."""
        return any(self.unit_of(row).block for row in self.row_indices)

    @cached_property
    def criteria(self) -> list[Criterion]:
        """Every quantity and choice that it depends on."""
        used = [requirement.criterion for requirement in self.when]
        others = (self.by, self.unit.quantity, self.factor.by if self.factor else None)
        return list(dict.fromkeys([*used, *filter(None, others)]))

    def customers_of(self, row: int | None) -> Requirement | None:
        """Which customers reach this row and no later one; None where nothing picks it."""
        if row is None or not self.by:
            return None
        return requirement_of(self.by, self.rows, row)

    def payers(self, row: int | None) -> Condition:
        """Who meets the price's condition and reaches this row."""
        return (*self.when, *filter(None, [self.customers_of(row)]))

    def purpose(self, row: int | None, with_ranges: bool = True) -> Hashable:
        """Who pays a figure, and for what. Across an amendment, only like can be compared."""
        unit, customers = self.unit_of(row), self.customers_of(row)
        label = self.rows[row].label if row is not None and not customers else None
        requirements = [
            limits_of(asked) if with_ranges or isinstance(asked, OneOf) else asked.criterion.id
            for asked in self.payers(row)
        ]
        return (
            "energy" if unit.is_energy else unit.text,
            unit.quantity.id if unit.quantity else None,
            unit.is_one_off,
            self.tiers,
            folded(label or ""),
            frozenset(requirements),
        )

    def rows_like(self, other: "PriceDefinition", row: int | None) -> list[int | None]:
        """The row of this price, if any, that has the purpose of that row of `other`."""
        purpose = other.purpose(row)
        return [own for own in self.row_indices if self.purpose(own) == purpose]

    @property
    def has_agreed_gross(self) -> bool:
        """Whether any stated price is a gross figure alone."""
        entries = [entry for row in self.row_indices for entry in self.line(row).stated]
        return any(entry.value.net is None for entry in entries)

    def line(self, row: int | None) -> "PriceDefinition | PriceRow":
        """What holds `base` and `stated`: the row, or the price itself where it has no rows."""
        return self if row is None else self.rows[row]

    def unit_of(self, row: int | None) -> Unit:
        return self.line(row).unit or self.unit

    def applies(self, day: date) -> bool:
        return (self.valid_from or date.min) <= day <= (self.valid_until or date.max)

    def conflicts(self) -> Iterator[Finding]:
        yield from _doubtful_points(self)
        yield from _misplaced_keys(self)
        yield from _other_units(self)
        if self.valid_from and self.valid_until and self.valid_until < self.valid_from:
            yield self.bad("valid_until", _("ends-before-it-begins"))
        if not self.rows:
            return
        row_faults = list(_rows(self))
        yield from row_faults
        yield from _tiers(self)
        yield from _row_units(self)
        if not row_faults:
            yield from _payable(self)


def is_working_price(price_id: str, price: PriceDefinition) -> bool:
    """Whether its id or its name says that it is an Arbeitspreis."""
    return price_id == "AP" or "arbeitspreis" in price.name.casefold()


def _doubtful_points(price: PriceDefinition) -> Iterator[Finding]:
    """1.370 ct/kWh has three places, but 1.370 € a year is hardly meant that way."""
    texts: list[Text] = []
    for row in price.row_indices:
        line = price.line(row)
        for key in ("base", "stated"):
            if key in line.node and may_be_thousands(price.unit_of(row)):
                texts += texts_in(line.node[key])
    if price.formula and may_be_thousands(price.unit):
        numbers = re.findall(r"(?<![\w.,])[\d.,]+", str(price.node["formula"]))
        texts += [Text.at(number, price.formula.place) for number in numbers]
    for text in texts:
        if has_doubtful_point(text):
            yield from ambiguous(text, text.place).findings


def _other_units(price: PriceDefinition) -> Iterator[Finding]:
    """A formula converts no unit, so 5 €/MWh in a price in ct/kWh would count as 5 ct/kWh."""
    for amount in amounts_in(price.formula.root) if price.formula else ():
        unit = printed_unit(amount.unit)
        if unit and unit.is_energy == price.unit.is_energy and not _is_alike(unit, price.unit):
            message = _("formula-has-other-unit", unit=amount.unit, own=price.unit)
            yield price.bad("formula", message)


def _is_alike(printed: Unit, own: Unit) -> bool:
    return printed.euros == own.euros and printed.time in ("", own.time)


def may_be_thousands(unit: Unit) -> bool:
    """Whether a price in this unit can be so large that 1.200 may mean twelve hundred."""
    if not unit.quantity or unit.is_one_off or unit.block or unit.per == "MW":
        return True
    return not unit.quantity.is_built_in


def _misplaced_keys(price: PriceDefinition) -> Iterator[Finding]:
    for key in ("minimum", "started", "per"):
        if key in price.node and not price.counted_quantity:
            yield price.bad(key, _("key-needs-quantity", key=key))
    for key in ("base", "stated"):
        if price.rows and key in price.node:
            yield price.bad(key, _("key-belongs-in-rows", key=key))
    for key in ("by", "tiers"):
        if not price.rows and key in price.node:
            yield price.bad(key, _("key-needs-another", key=key, other="rows"))


def _rows(price: PriceDefinition) -> Iterator[Finding]:
    has_limits = any(row.up_to is not None for row in price.rows)
    if not price.by and (has_limits or not price.unit.is_one_off):
        yield price.bad("rows", _("rows-need-by"))
    else:
        yield from faults_in_rows(price, price.by, price.rows)


def _tiers(price: PriceDefinition) -> Iterator[Finding]:
    by = price.tiered_by
    if by and not price.tiers:
        yield price.bad("rows", _("rows-need-tiers"))
    if price.tiers != "zones":
        return
    if not by:
        yield price.bad("tiers", _("zones-need-quantity"))
    elif price.unit.quantity not in (None, by):
        yield price.bad("tiers", _("zones-need-matching-unit", by=by.id))


def _row_units(price: PriceDefinition) -> Iterator[Finding]:
    for unit in (row.unit for row in price.rows if row.unit):
        if unit.is_one_off != price.unit.is_one_off:
            yield price.bad("rows", _("one-off-and-recurring-rows"))
        elif unit.quantity not in (None, price.counted_quantity) and price.by:
            yield price.bad("rows", _("row-unit-does-not-fit", unit=unit, other=price.unit))


def _payable(price: PriceDefinition) -> Iterator[Finding]:
    """Some customer must meet the condition and reach a row with a figure."""
    if not price.row_indices:
        yield price.bad("rows", _("every-row-on-request"))
        return
    rows = [price.customers_of(row) for row in price.row_indices]
    if not any(row is None or can_both_hold(price.when, (row,)) for row in rows):
        yield price.bad("when", _("condition-reaches-no-row"))
