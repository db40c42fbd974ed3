"""Prices as the tariff defines them."""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from preisblatt.findings import Finding
from preisblatt.i18n import N_, _
from preisblatt.reading.numbers import ambiguous, has_doubtful_point
from preisblatt.reading.text import folded
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.fields.containers import maybe_dated, read_list, read_named
from preisblatt.tariff.fields.dates import read_days_of_year
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.fields.stated_price import read_stated
from preisblatt.tariff.fields.texts import one_of, read_formula, read_unit
from preisblatt.tariff.fields.types import (
    BaseValues,
    Flag,
    OptionalDay,
    OptionalQuantity,
    OptionalText,
    RequiredText,
)
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import Dated, DayOfYear
from preisblatt.tariff.values.rounding import Rounding, RoundingStage
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Measure, Unit

Vat = Literal["heat", "standard", "reduced", "none"]
StatedPrices = Annotated[Dated[StatedPrice], reads(maybe_dated(read_stated))]


class PriceRow(TariffMapping):
    """One row of a price's table: a step, a zone, a meter size or a fee."""

    up_to: OptionalQuantity = Field(None, description=N_("The row's upper limit, inclusive."))
    label: OptionalText = Field(None, description=N_("The name that readers see."))
    base: BaseValues = Field(
        Dated(), description=N_("The base value, X_0 in formulas; it can be dated.")
    )
    stated: StatedPrices = Field(
        Dated(), description=N_("Prices that were computed elsewhere, by date.")
    )
    unit: Annotated[Unit | None, reads(read_unit)] = Field(None, description=N_("The unit."))


class PriceDefinition(TariffMapping):
    """A price as the tariff defines it: its unit, clause and rows."""

    name: RequiredText = Field(description=N_("The name that readers see."))
    unit: Annotated[Unit, reads(read_unit)] = Field(description=N_("The unit."))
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
    by: Annotated[Measure | Literal["meter"] | None, reads(one_of("kW", "kWh", "m²", "meter"))] = (
        Field(None, description=N_("What picks the row."))
    )
    tiers: Annotated[Literal["steps", "zones"] | None, reads(one_of("steps", "zones"))] = Field(
        None,
        description=N_("steps: everything at the row reached; zones: each slice at its own row."),
    )
    minimum: OptionalQuantity = Field(None, description=N_("The least quantity that is charged."))
    started: Flag = Field(False, description=N_("Whether each started unit is charged in full."))

    @property
    def row_indices(self) -> list[int | None]:
        """One entry for each figure that the price has; None where it has no table."""
        return [*range(len(self.rows))] or [None]

    @property
    def tier_measure(self) -> Measure | None:
        return None if self.by == "meter" else self.by

    @property
    def measure(self) -> Measure | None:
        """The quantity that `minimum` and `started` apply to."""
        return self.unit.measure or self.tier_measure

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

    def bounds(self, row: int) -> tuple[Decimal, Decimal | None]:
        """The row's limits: it holds above the first, up to and including the second."""
        below = self.rows[row - 1].up_to if row > 0 else None
        return below or Decimal(0), self.rows[row].up_to

    def applies(self, day: date) -> bool:
        return (self.valid_from or date.min) <= day <= (self.valid_until or date.max)

    def conflicts(self) -> Iterator[Finding]:
        yield from self._thousands()
        if self.valid_from and self.valid_until and self.valid_until < self.valid_from:
            yield self.bad("valid_until", _("'valid_until' lies before 'valid_from'."))
        for key in ("minimum", "started"):
            if key in self.node and not self.measure:
                yield self.bad(key, _("'{key}' needs a price that goes by kW, kWh or m².", key=key))
        for key in ("base", "stated"):
            if self.rows and key in self.node:
                yield self.bad(
                    key, _("In a price with rows, '{key}' belongs into each row.", key=key)
                )
        for key in ("by", "tiers"):
            if not self.rows and key in self.node:
                yield self.bad(key, _("'{key}' needs '{other}' beside it.", key=key, other="rows"))
        if self.rows:
            yield from self._tiers() if self.tier_measure else self._labels()
            yield from self._row_units()

    def _thousands(self) -> Iterator[Finding]:
        """1.370 ct/kWh has three places, but 1.370 € a year is hardly meant that way."""
        flat = [self.line(row) for row in self.row_indices if not self.unit_of(row).measure]
        amounts = [
            line.node[key] for line in flat for key in ("base", "stated") if key in line.node
        ]
        texts = [text for amount in amounts for text in texts_in(amount)]
        if self.formula and not self.unit.measure:
            numbers = re.findall(r"(?<![\w.,])[\d.,]+", str(self.node["formula"]))
            texts += [Text.at(number, self.formula.place) for number in numbers]
        for text in texts:
            if has_doubtful_point(text):
                yield from ambiguous(text, text.place).findings

    def _tiers(self) -> Iterator[Finding]:
        if not self.tiers:
            yield self.bad(
                "rows",
                _(
                    "Say how the rows are charged: 'tiers: steps' (everything at the row reached) "
                    "or 'tiers: zones' (each slice at its own row)."
                ),
            )
        if self.tiers == "zones" and self.unit.measure not in (None, self.by):
            yield self.bad(
                "tiers", _("Zones by {by} need a price per {by}, or flat amounts.", by=self.by)
            )
        limits = [row.up_to for row in self.rows if row.up_to is not None]
        if any(row.up_to is None for row in self.rows[:-1]):
            yield self.bad("rows", _("Every row but the last needs 'up_to'."))
        elif any(lower >= upper for lower, upper in pairwise([Decimal(0), *limits])):
            yield self.bad("rows", _("'up_to' must rise from row to row, and start above zero."))

    def _labels(self) -> Iterator[Finding]:
        labels = [folded(row.label) for row in self.rows if row.label]
        limited = any(row.up_to is not None for row in self.rows)
        if not self.by and (limited or not self.unit.is_fee):
            yield self.bad("rows", _("Say what the rows go by: 'by: kW', kWh, m² or meter."))
        elif limited or len(set(labels)) < len(self.rows):
            yield self.bad(
                "rows", _("Each of these rows needs a 'label' of its own, and no 'up_to'.")
            )
        if self.tiers == "zones":
            yield self.bad("tiers", _("Zones need rows by kW, kWh or m²."))

    def _row_units(self) -> Iterator[Finding]:
        for unit in (row.unit for row in self.rows if row.unit):
            if unit.is_fee != self.unit.is_fee:
                yield self.bad(
                    "rows", _("One-off fees and recurring charges need separate prices.")
                )
            elif unit.measure not in (None, self.measure):
                yield self.bad(
                    "rows",
                    _(
                        "A row in {unit} does not fit a price in {other}.",
                        unit=unit,
                        other=self.unit,
                    ),
                )
