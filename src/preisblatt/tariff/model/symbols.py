"""Symbols: the indices, constants and factors that formulas use."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Literal

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading.dates import Span
from preisblatt.reading.series.values import Daily
from preisblatt.reading.yaml_tree import Node, Text
from preisblatt.tariff.fields.containers import (
    by_date,
    for_network,
    maybe_dated,
    one_or_many,
    read_mapping,
)
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_day, read_span, read_year
from preisblatt.tariff.fields.numbers import read_number, read_positive, whole_number
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.fields.texts import (
    matching,
    one_of,
    read_flag,
    read_formula,
    read_identifier,
    read_name,
    read_text,
    read_url,
)
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.rounding import Rounding

Role = Literal["fuel", "cost", "market"]

STATUTORY = (
    "co2_price",
    "gas_storage_levy",
    "balancing_levy_rlm",
    "balancing_levy_slp",
    "gas_emission_factor",
    "gas_energy_content",
)
_KINDS = (("value",), ("values", "statutory"), ("series", "means"), ("formula",))
_NEEDS = {
    "series": ("window",),
    "weights": ("window",),
    "until": ("values",),
    "chain_factor": ("base_year",),
    "table": ("values", "statutory", "means"),
    "table_with": ("table",),
}


class SymbolSource(TariffMapping):
    name: Annotated[Text, reads(read_text)]
    url: Annotated[Text | None, reads(read_url)] = None

    @classmethod
    def short_form(cls) -> str:
        return "name"


class Window(TariffMapping):
    months: Annotated[int, reads(whole_number(1, 120))]
    gap: Annotated[int, reads(whole_number(0, 120))]
    weights: Annotated[tuple[Decimal, ...] | None, reads(one_or_many(read_number))] = None

    def before(self, day: date) -> Span:
        """The months that count for an adjustment on `day`."""
        return Span(Span.of(day.year, day.month).first - self.gap - self.months, self.months)


class SeriesFile(TariffMapping):
    file: Annotated[Text, reads(read_text)]
    code: Annotated[Text | None, reads(read_text)] = None
    column: Annotated[Text | None, reads(read_text)] = None
    daily: Annotated[Daily | None, reads(one_of("all", "first"))] = None
    base_year: Annotated[int | None, reads(read_year)] = None
    table: Annotated[
        Text | None,
        reads(matching(r"\d{5}-\d{4}", lambda: _("a GENESIS table, such as 61111-0006"))),
    ] = None
    variable: Annotated[Text | None, reads(read_identifier)] = None

    @classmethod
    def short_form(cls) -> str:
        return "file"


def _series_file(node: Node, context: ReadingContext) -> SeriesFile:
    return SeriesFile.model_validate(for_network(node, context), context=context)


def _chain_factors(node: Node, context: ReadingContext) -> dict[int, Decimal]:
    source = read_mapping(for_network(node, context), context)
    return {
        read_year(Text.at(key, source.key_places[key]), context): read_positive(value, context)
        for key, value in source.items()
    }


class Symbol(TariffMapping):
    name: Annotated[Text | None, reads(read_text)] = None
    description: Annotated[Text | None, reads(read_text)] = None
    unit: Annotated[Text | None, reads(read_text)] = None
    role: Annotated[Role | None, reads(one_of("fuel", "cost", "market"))] = None
    source: SymbolSource | None = None

    base: Annotated[Dated[Decimal], reads(maybe_dated(read_number))] = Dated()
    base_period: Annotated[Dated[Span], reads(maybe_dated(read_span))] = Dated()
    base_year: Annotated[Dated[int], reads(maybe_dated(read_year))] = Dated()
    chain_factor: Annotated[dict[int, Decimal], reads(_chain_factors)] = {}

    value: Annotated[Decimal | None, reads(read_number)] = None
    values: Annotated[Dated[Decimal], reads(by_date(read_number))] = Dated()
    until: Annotated[date | None, reads(read_day)] = None
    statutory: Annotated[str | None, reads(one_of(*STATUTORY))] = None
    series: Annotated[Dated[SeriesFile], reads(maybe_dated(_series_file))] = Dated()
    window: Annotated[Window | None, prepares(for_network)] = None
    weights: Annotated[tuple[Decimal, ...] | None, reads(one_or_many(read_number))] = None
    means: Annotated[Dated[Decimal], reads(by_date(read_number))] = Dated()
    formula: Annotated[Formula | None, reads(read_formula)] = None
    round: Annotated[Rounding, reads(read_rounding)] = ()

    table: Annotated[bool, reads(read_flag)] = False
    table_with: Annotated[tuple[Text, ...], reads(one_or_many(read_name))] = ()

    @property
    def month_weights(self) -> tuple[Decimal, ...] | None:
        return self.weights or (self.window.weights if self.window else None)

    def conflicts(self) -> Iterator[Finding]:
        given = [used[0] for kind in _KINDS if (used := [k for k in kind if k in self.node])]
        if len(given) > 1:
            yield self.bad(
                given[1], _("'{a}' and '{b}' exclude each other.", a=given[0], b=given[1])
            )
        for key, needed in _NEEDS.items():
            if key in self.node and not any(other in self.node for other in needed):
                yield self.bad(
                    key, _("'{key}' needs '{other}' beside it.", key=key, other=needed[0])
                )
        if self.window and given and given[0] not in ("series", "means"):
            yield self.bad(
                "window", _("'{a}' and '{b}' exclude each other.", a="window", b=given[0])
            )
        if self.until and self.values and self.until < self.values.days[-1]:
            yield self.bad("until", _("'until' lies before the last entry of 'values'."))
        yield from self._half_rebased()
        weights = self.month_weights
        if self.weights and self.window and self.window.weights:
            yield self.bad(
                "weights", _("'weights' is set both here and in 'window'. Keep one of them.")
            )
        elif weights and (len(weights) != 12 or min(weights) < 0):
            yield self.bad(
                "weights", _("'weights' needs twelve numbers from January on, none negative.")
            )

    def _half_rebased(self) -> Iterator[Finding]:
        for before, after in pairwise(self.base_year if self.base else ()):
            if before.value != after.value and not self.base.exactly(after.day):
                message = _(
                    "The base year changes on {day}, but the base value does not. Date 'base' "
                    "too, or keep the old base year and give a 'chain_factor'.",
                    day=after.day,
                )
                yield error("base-year-mismatch", after.place, message)
