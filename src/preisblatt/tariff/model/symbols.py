"""Symbols: the indices, constants and factors that formulas use."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise
from pathlib import PurePath
from typing import Annotated, Literal

from preisblatt.findings import Finding, error, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import Span
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.reading.series.values import Daily, Observation
from preisblatt.reading.yaml_tree import Map, Node, Text
from preisblatt.tariff.fields.containers import (
    by_date,
    for_network,
    maybe_dated,
    one_or_many,
    read_mapping,
)
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_day_of_year, read_span, read_year
from preisblatt.tariff.fields.numbers import read_number, read_positive, whole_number
from preisblatt.tariff.fields.observations import read_observations
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.fields.texts import (
    matching,
    one_of,
    read_formula,
    read_identifier,
    read_name,
    read_text,
)
from preisblatt.tariff.fields.types import (
    BaseValues,
    Flag,
    OptionalDay,
    OptionalLink,
    OptionalText,
    RequiredText,
)
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.effects import Effect, declared
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.dated import Dated, DayOfYear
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
NEEDED_BESIDE = {
    "series": ("window",),
    "weights": ("window",),
    "until": ("values",),
    "chain_factor": ("base_year",),
    "table": ("values", "statutory", "means"),
    "table_with": ("table",),
}


class SymbolSource(TariffMapping):
    """Where a symbol's values are published."""

    name: RequiredText
    url: OptionalLink = None

    @classmethod
    def short_form(cls) -> str:
        return "name"


def _gap(node: Node, context: ReadingContext) -> int | dict[DayOfYear, int]:
    """One number, or one for each day of adjustment."""
    months = whole_number(-120, 120)
    if not isinstance(node, Map) or not any("." in key for key in node):
        return months(node, context)
    days = {key: read_day_of_year(Text.at(key, node.key_places[key]), context) for key in node}
    if len(set(days.values())) < len(days):
        raise fault("duplicate-key", node.place, _("gap-has-day-twice"))
    return dict(sorted((day, months(node[key], context)) for key, day in days.items()))


class Window(TariffMapping):
    """The months over which an index is averaged for an adjustment."""

    months: Annotated[int, reads(whole_number(1, 120))]
    gap: Annotated[int | dict[DayOfYear, int], reads(_gap)]
    weights: Annotated[tuple[Decimal, ...] | None, reads(one_or_many(read_number))] = declared(
        None, Effect.PRICE
    )

    @property
    def days(self) -> tuple[DayOfYear, ...]:
        """The days that have a gap of their own; none if one gap holds for all."""
        return tuple(self.gap) if isinstance(self.gap, dict) else ()

    @property
    def gaps(self) -> list[int]:
        return list(self.gap.values()) if isinstance(self.gap, dict) else [self.gap]

    def before(self, day: date) -> Span:
        """The months that count for an adjustment on `day`, or on the last day with a gap."""
        if isinstance(self.gap, int):
            return Span(Span.of(day.year, day.month).first - self.gap - self.months, self.months)
        passed = [own for own in self.gap if own <= (day.month, day.day)]
        latest = max(passed or self.gap)
        month = Span.of(day.year if passed else day.year - 1, latest[0])
        return Span(month.first - self.gap[latest] - self.months, self.months)


def _cells_by_header(node: Node, context: ReadingContext) -> dict[str, Text]:
    return {
        header: read_text(cell, context) for header, cell in read_mapping(node, context).items()
    }


class SeriesFile(TariffMapping):
    """Which file holds an index series, and which series in it is meant."""

    file: OptionalText = None
    figures: Annotated[dict[Span, Observation], reads(read_observations)] = {}
    corrections: Annotated[dict[Span, Observation], reads(read_observations)] = {}
    code: OptionalText = None
    column: OptionalText = None
    sheet: OptionalText = None
    where: Annotated[dict[str, Text], reads(_cells_by_header)] = {}
    daily: Annotated[Daily | None, reads(one_of("all", "first"))] = None
    base_year: Annotated[int | None, reads(read_year)] = None
    table: Annotated[
        Text | None,
        reads(matching(r"\d{5}-\d{4}", _("expected-genesis-table"))),
    ] = None
    variable: Annotated[Text | None, reads(read_identifier)] = None

    @classmethod
    def short_form(cls) -> str:
        return "file"

    def conflicts(self) -> Iterator[Finding]:
        if self.file and self.figures:
            yield self.bad("figures", _("keys-exclude-each-other", a="file", b="figures"))
        elif not self.file and not self.figures:
            yield error("missing-key", self.at("file"), _("key-missing", key="file"))

    @property
    def label(self) -> str:
        """What a document calls the series."""
        return self.code or self.column or self.sheet or PurePath(self.file or "").stem

    @property
    def identity(self) -> tuple[object, ...]:
        """Equal for two entries that mean the same series of the same file."""
        figures = [(span, own.figures) for span, own in self.figures.items()]
        return self.choice, self.daily, *figures

    @property
    def choice(self) -> SeriesChoice:
        return SeriesChoice(self.code, self.column, self.sheet, tuple(self.where.items()))


def _series_file(node: Node, context: ReadingContext) -> SeriesFile:
    return SeriesFile.model_validate(for_network(node, context), context=context)


def _chain_factors(node: Node, context: ReadingContext) -> dict[int, Decimal]:
    source = read_mapping(for_network(node, context), context)
    return {
        read_year(Text.at(key, source.key_places[key]), context): read_positive(value, context)
        for key, value in source.items()
    }


class Symbol(TariffMapping):
    """An index, constant or factor that a formula uses."""

    can_be_amended = True

    name: OptionalText = declared(None, Effect.WORDING)
    description: OptionalText = declared(None, Effect.WORDING)
    unit: OptionalText = declared(None, Effect.WORDING)
    role: Annotated[Role | None, reads(one_of("fuel", "cost", "market"))] = declared(
        None, Effect.WORDING
    )
    source: SymbolSource | None = declared(None, Effect.WORDING)

    base: BaseValues = declared(Dated(), Effect.PRICE, "Basiswert")
    base_period: Annotated[Dated[Span], reads(maybe_dated(read_span))] = declared(
        Dated(), Effect.WORDING
    )
    base_year: Annotated[Dated[int], reads(maybe_dated(read_year))] = declared(
        Dated(), Effect.VALUES
    )
    chain_factor: Annotated[dict[int, Decimal], reads(_chain_factors)] = declared({}, Effect.VALUES)

    value: Annotated[Decimal | None, reads(read_number)] = declared(None, Effect.PRICE, "Wert")
    values: Annotated[Dated[Decimal], reads(by_date(read_number))] = declared(
        Dated(), Effect.VALUES
    )
    until: OptionalDay = declared(None, Effect.DAYS)
    statutory: Annotated[str | None, reads(one_of(*STATUTORY))] = declared(
        None, Effect.VALUES, "gesetzliche Tabelle"
    )
    series: Annotated[Dated[SeriesFile], reads(maybe_dated(_series_file))] = declared(
        Dated(), Effect.VALUES, "Indexreihe"
    )
    window: Annotated[Window | None, prepares(for_network)] = declared(
        None, Effect.PRICE, "Bezugszeitraum"
    )
    weights: Annotated[tuple[Decimal, ...] | None, reads(one_or_many(read_number))] = declared(
        None, Effect.PRICE, "Monatsgewichte"
    )
    means: Annotated[Dated[Decimal], reads(by_date(read_number))] = declared(Dated(), Effect.VALUES)
    formula: Annotated[Formula | None, reads(read_formula)] = declared(None, Effect.PRICE, "Formel")
    round: Annotated[Rounding, reads(read_rounding)] = declared((), Effect.PRICE, "Rundung")

    table: Flag = declared(False, Effect.WORDING)
    table_with: Annotated[tuple[Text, ...], reads(one_or_many(read_name))] = declared(
        (), Effect.WORDING
    )

    @property
    def month_weights(self) -> tuple[Decimal, ...] | None:
        return self.weights or (self.window.weights if self.window else None)

    @property
    def has_monthly_values(self) -> bool:
        """Whether the window takes dated values, each month the one in force on its first day."""
        return self.window is not None and bool(self.values or self.statutory)

    @property
    def has_key_date(self) -> bool:
        """Whether one day's value counts: that on the first of the window's only month."""
        return self.has_monthly_values and self.window is not None and self.window.months == 1

    @property
    def is_known_late(self) -> bool:
        """Whether the value cannot be known on the day of the adjustment."""
        if not self.window:
            return False
        # A dated value for the adjustment's own month is that of its first day.
        return min(self.window.gaps) < (-1 if self.has_monthly_values else 0)

    def conflicts(self) -> Iterator[Finding]:
        given = self._kinds_given()
        if len(given) > 1:
            yield self.bad(given[1], _("keys-exclude-each-other", a=given[0], b=given[1]))
        for key, needed in NEEDED_BESIDE.items():
            if key in self.node and not any(other in self.node for other in needed):
                yield self.bad(key, _("key-needs-another", key=key, other=needed[0]))
        if self.window and given and given[0] in ("value", "formula"):
            yield self.bad("window", _("keys-exclude-each-other", a="window", b=given[0]))
        if self.has_monthly_values and self.table_with:
            yield self.bad("table_with", _("keys-exclude-each-other", a="table_with", b="window"))
        if self.until and self.values and self.until < self.values.days[-1]:
            yield self.bad("until", _("until-before-last-value"))
        yield from self._half_rebased()
        weights = self.month_weights
        if self.weights and self.window and self.window.weights:
            yield self.bad("weights", _("weights-set-twice"))
        elif weights and (len(weights) != 12 or min(weights) < 0):
            yield self.bad("weights", _("weights-need-twelve"))

    def _kinds_given(self) -> list[str]:
        """One key for each kind of value that the symbol has."""
        given = []
        for kind in _KINDS:
            given += [key for key in kind if key in self.node][:1]
        return given

    def _half_rebased(self) -> Iterator[Finding]:
        """A new base year that comes without a new base value."""
        if not self.base:
            return
        for before, after in pairwise(self.base_year):
            if before.value != after.value and not self.base.exactly(after.day):
                message = _("base-year-without-new-base", day=after.day)
                yield error("base-year-mismatch", after.place, message)
