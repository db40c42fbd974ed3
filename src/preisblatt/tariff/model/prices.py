"""Prices as the tariff defines them."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from datetime import date
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from preisblatt.findings import Finding, PreisblattError
from preisblatt.i18n import N_
from preisblatt.reading.text import folded
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.fields.conditions import read_condition, read_criterion, read_quantity_id
from preisblatt.tariff.fields.containers import read_list, read_named
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_days_of_year
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.fields.texts import one_of, read_flag, read_formula
from preisblatt.tariff.fields.types import (
    BaseValues,
    Flag,
    OptionalDay,
    OptionalQuantity,
    OptionalText,
    RequiredText,
)
from preisblatt.tariff.fields.units import read_unit
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model import price_conflicts
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.rows import Factor, PriceRow, StatedPrices, requirement_of
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.conditions import Condition, Requirement, limits_of
from preisblatt.tariff.values.dated import Dated, DayOfYear
from preisblatt.tariff.values.quantities import Criterion, Quantity
from preisblatt.tariff.values.rounding import Rounding, RoundingStage
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Unit

Vat = Literal["heat", "standard", "reduced", "none"]


class PriceDefinition(TariffMapping):
    """A price as the tariff defines it: its unit, clause and rows."""

    name: RequiredText = Field(description=N_("The name that readers see."))
    unit: Annotated[Unit, reads(read_unit)] = Field(
        description=N_("€ or ct, then a quantity's unit if any, then a or Monat if it recurs.")
    )
    formula: Annotated[Formula | None, reads(read_formula)] = Field(
        None, description=N_("The formula.")
    )
    base: BaseValues = Field(
        Dated(), description=N_("The base value, X_0 in formulas; it can be dated.")
    )
    stated: StatedPrices = Field(
        Dated(), description=N_("Prices that were computed elsewhere, by date.")
    )
    text: OptionalText = Field(None, description=N_("Text in Markdown, with placeholders."))
    adjusts: Annotated[tuple[DayOfYear, ...], reads(read_days_of_year)] = Field(
        (), description=N_("The days of the year on which the price is computed anew.")
    )
    first_adjustment: OptionalDay = Field(
        None, description=N_("Before this day the base price holds.")
    )
    valid_from: OptionalDay = Field(None, description=N_("The first day on which it holds."))
    valid_until: OptionalDay = Field(None, description=N_("The last day on which it holds."))
    round: Annotated[Rounding, reads(read_rounding)] = Field(
        (RoundingStage.to_places(2),),
        description=N_("Places to round to, half up; a list rounds in stages."),
    )
    vat: Annotated[Vat, reads(one_of("heat", "standard", "reduced", "none"))] = Field(
        "heat", description=N_("Which VAT rate applies.")
    )
    symbols: Annotated[dict[str, Symbol], prepares(read_named)] = Field(
        {}, description=N_("The indices, constants and factors, by their sign in formulas.")
    )

    rows: Annotated[tuple[PriceRow, ...], prepares(read_list)] = Field(
        (), description=N_("A table of steps, zones, meter sizes or fees.")
    )
    by: Annotated[Criterion | None, reads(read_criterion)] = Field(
        None, description=N_("The quantity or choice that picks the row.")
    )
    tiers: Annotated[Literal["steps", "zones"] | None, reads(one_of("steps", "zones"))] = Field(
        None,
        description=N_("steps: everything at the row reached; zones: each slice at its own row."),
    )
    minimum: OptionalQuantity = Field(None, description=N_("The least quantity that is charged."))
    started: Flag = Field(False, description=N_("Whether each started unit is charged in full."))
    per: Annotated[str | None, reads(read_quantity_id)] = Field(
        None, description=N_("The quantity that it is charged on, where two share a unit.")
    )
    once: Flag = Field(False, description=N_("Whether it is charged once, and in no yearly cost."))
    when: Annotated[Condition, reads(read_condition)] = Field(
        (), description=N_("Who pays it: options of choices, and ranges of quantities.")
    )
    factor: Factor | None = Field(None, description=N_("A table that multiplies the yearly sum."))

    _amended_on: date = PrivateAttr(date.min)

    @classmethod
    def prepare(cls, source: Map, context: ReadingContext) -> None:
        """Units are read with `per` and `once` in mind. Faults in these two are their own."""
        context.price_is_per, context.price_is_once = None, False
        with suppress(PreisblattError):
            if "per" in source:
                context.price_is_per = read_quantity_id(source["per"], context)
        with suppress(PreisblattError):
            context.price_is_once = "once" in source and read_flag(source["once"], context)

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

    def purpose(self, row: int | None) -> Hashable:
        """Who pays a figure, and for what. Across an amendment, only like can be compared."""
        unit, customers = self.unit_of(row), self.customers_of(row)
        label = self.rows[row].label if row is not None and not customers else None
        requirements = [*self.when, *filter(None, [customers])]
        return (
            "energy" if unit.is_energy else unit.text,
            unit.quantity.id if unit.quantity else None,
            unit.is_one_off,
            self.tiers,
            folded(label or ""),
            frozenset(map(limits_of, requirements)),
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
        return price_conflicts.check(self)


def is_working_price(price_id: str, price: PriceDefinition) -> bool:
    """Whether its id or its name says that it is an Arbeitspreis."""
    return price_id == "AP" or "arbeitspreis" in price.name.casefold()
