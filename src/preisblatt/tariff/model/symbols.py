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
from preisblatt.tariff import fields as f
from preisblatt.tariff.fields import prepares, reads
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.mapping import ReadingContext, TariffMapping
from preisblatt.tariff.values.dated import Dated, Rounding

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
    name: Annotated[Text, reads(f.text)]
    url: Annotated[Text | None, reads(f.url)] = None

    @classmethod
    def short_form(cls) -> str:
        return "name"


class Window(TariffMapping):
    months: Annotated[int, reads(f.whole(1, 120))]
    gap: Annotated[int, reads(f.whole(0, 120))]
    weights: Annotated[tuple[Decimal, ...] | None, reads(f.listed(f.number))] = None

    def before(self, day: date) -> Span:
        """The months that count for an adjustment on `day`."""
        return Span(Span.of(day.year, day.month).first - self.gap - self.months, self.months)


class SeriesFile(TariffMapping):
    file: Annotated[Text, reads(f.text)]
    code: Annotated[Text | None, reads(f.text)] = None
    column: Annotated[Text | None, reads(f.text)] = None
    daily: Annotated[Daily | None, reads(f.choice("all", "first"))] = None
    base_year: Annotated[int | None, reads(f.year)] = None
    table: Annotated[
        Text | None,
        reads(f.matching(r"\d{5}-\d{4}", lambda: _("a GENESIS table, such as 61111-0006"))),
    ] = None
    variable: Annotated[Text | None, reads(f.identifier)] = None

    @classmethod
    def short_form(cls) -> str:
        return "file"


def _series_file(node: Node, context: ReadingContext) -> SeriesFile:
    return SeriesFile.model_validate(f.for_network(node, context), context=context)


def _chain_factors(node: Node, context: ReadingContext) -> dict[int, Decimal]:
    source = f.mapping(f.for_network(node, context), context)
    return {
        f.year(Text.at(key, source.key_places[key]), context): f.positive(value, context)
        for key, value in source.items()
    }


class Symbol(TariffMapping):
    name: Annotated[Text | None, reads(f.text)] = None
    description: Annotated[Text | None, reads(f.text)] = None
    unit: Annotated[Text | None, reads(f.text)] = None
    role: Annotated[Role | None, reads(f.choice("fuel", "cost", "market"))] = None
    source: SymbolSource | None = None

    base: Annotated[Dated[Decimal], reads(f.maybe_dated(f.number))] = Dated()
    base_period: Annotated[Dated[Span], reads(f.maybe_dated(f.span))] = Dated()
    base_year: Annotated[Dated[int], reads(f.maybe_dated(f.year))] = Dated()
    chain_factor: Annotated[dict[int, Decimal], reads(_chain_factors)] = {}

    value: Annotated[Decimal | None, reads(f.number)] = None
    values: Annotated[Dated[Decimal], reads(f.by_date(f.number))] = Dated()
    until: Annotated[date | None, reads(f.day)] = None
    statutory: Annotated[str | None, reads(f.choice(*STATUTORY))] = None
    series: Annotated[Dated[SeriesFile], reads(f.maybe_dated(_series_file))] = Dated()
    window: Annotated[Window | None, prepares(f.for_network)] = None
    weights: Annotated[tuple[Decimal, ...] | None, reads(f.listed(f.number))] = None
    means: Annotated[Dated[Decimal], reads(f.by_date(f.number))] = Dated()
    formula: Annotated[Formula | None, reads(f.formula)] = None
    round: Annotated[Rounding, reads(f.rounding)] = ()

    table: Annotated[bool, reads(f.flag)] = False
    table_with: Annotated[tuple[Text, ...], reads(f.listed(f.name))] = ()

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
