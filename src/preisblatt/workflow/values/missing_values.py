"""The values that a price change rests on, and which of them it lacks."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal

from preisblatt.documents.wording import who_pays
from preisblatt.findings import Finding
from preisblatt.i18n import Message, _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.calendar import Calendar
from preisblatt.pricing.prices.index_means import lacking_spans
from preisblatt.pricing.prices.statutory import timeline, unit_of
from preisblatt.pricing.prices.symbol_values import base_year_on, first_unknown_day
from preisblatt.pricing.prices.trace import FailedLookup
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.series.values import Series
from preisblatt.reading.yaml_tree import Map, has_key
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import SeriesFile, Symbol, SymbolSource
from preisblatt.workflow.yearly_change import YearlyChange

DatedKey = Literal["values", "means", "stated"]


@dataclass
class DatedNeed:
    """A figure that goes into the tariff with its day."""

    name: str
    unit: str
    tree: Map  # the tariff's YAML
    holder: Map  # the symbol, price or row
    key: DatedKey
    day: date
    network: str | None = None  # where each network has a list of its own
    networks: tuple[str, ...] = ()  # where one entry has a figure for each
    symbol: str = ""
    source: SymbolSource | None = None
    latest: tuple[date, Decimal] | None = None
    window: Span | None = None  # of a mean
    needs_an_end: bool = False  # Without `until`, next year would take this value unasked.
    usual_end: date | None = None  # the last day before a value is needed again
    advice: Message | None = None


@dataclass
class SeriesNeed:
    """An index series, with the windows that count and the values lacking in them."""

    id: str
    name: str
    tree: Map  # the tariff's YAML
    symbol: Symbol
    file: SeriesFile | None  # None where the symbol has no series yet
    series: Series | None
    base_year: int | None
    windows: list[Span] = field(default_factory=list)
    lacking: list[Span] = field(default_factory=list)
    means: list[DatedNeed] = field(default_factory=list)  # what would do in place of `lacking`
    is_optional: bool = False  # Its symbol has had finished means so far, and may go on so.


@dataclass
class Needs:
    series: list[SeriesNeed] = field(default_factory=list)
    lacking: list[DatedNeed] = field(default_factory=list)
    carried_on: list[DatedNeed] = field(default_factory=list)  # These hold unless a new one comes.
    others: list[Finding] = field(default_factory=list)  # on what no field can mend

    @property
    def lacking_names(self) -> list[str]:
        names = [need.name for need in self.series if need.lacking and not need.is_optional]
        return list(dict.fromkeys([*names, *(need.name for need in self.lacking)]))


def needs_of(change: YearlyChange) -> Needs:
    """All that the change needs, and its letters of the period before."""
    pricer = Pricer(change.tariff)  # A fresh one has looked up nothing for other days.
    period = pricer.on(change.day)
    before = pricer.before(period)
    failures = [*period.failures, *(before.failures if before else ())]
    failures = [finding for finding in failures if finding.code == "missing-value"]
    gatherer = _Gatherer(pricer)
    for calculator in period.calculators.values():
        gatherer.add_used(calculator, period)
    explained = set()
    for calculators in pricer.calculators.values():
        for calculator in calculators.values():
            for lookup in calculator.failed_lookups:
                if caused := lookup.causes(failures):
                    explained.update(caused)
                    gatherer.add_lacking(calculator, lookup)
    unexplained = {finding.message: finding for finding in failures if finding not in explained}
    gatherer.needs.others = list(unexplained.values())
    return gatherer.needs


class _Gatherer:
    """Takes each need once, however many prices and networks have it."""

    def __init__(self, pricer: Pricer) -> None:
        self.needs = Needs()
        self._tariff = pricer.tariff
        self._series: dict[object, SeriesNeed] = {}
        self._dated: set[object] = set()

    def add_used(self, calculator: PriceCalculator, period: Period) -> None:
        for price_id, price in calculator.terms.prices.items():
            if not price.applies(period.start):
                continue
            day = calculator.schedule.adjustments(price_id).latest(period.start)
            if not (price.formula or price.adjusts or price.rows) and price.stated.days:
                self._carry_on(stated_need(calculator, price, None, period.start))
            for name, symbol in calculator.terms.symbols_of(price_id).items():
                if symbol.window and symbol.series.on(day or period.start):
                    self._series_need(name, symbol, day or period.start, day or period.start)
                elif symbol.values and not symbol.until:
                    self._carry_on(symbol_need(calculator, name, symbol, "values", period.start))

    def _carry_on(self, need: DatedNeed) -> None:
        if need.latest and need.latest[0] < need.day:
            need.needs_an_end = False
            self.needs.carried_on += self._if_new(need)

    def add_lacking(self, calculator: PriceCalculator, lookup: FailedLookup) -> None:
        name, symbol, day = lookup.target.id, lookup.target.definition, lookup.day
        if isinstance(symbol, PriceDefinition):
            self.needs.lacking += self._if_new(stated_need(calculator, symbol, lookup.row, day))
        elif symbol.window and (symbol.series.on(lookup.scale_of) or _has_no_values(symbol)):
            need, window = (
                self._series_need(name, symbol, day, lookup.scale_of),
                symbol.window.before(day),
            )
            spans = window.split(1)
            if need.series:
                spans = lacking_spans(need.series, window, need.base_year)
            need.lacking = sorted({*need.lacking, *spans})
            need.means += self._if_new(symbol_need(calculator, name, symbol, "means", day))
        elif symbol.means or symbol.series:
            mean = symbol_need(calculator, name, symbol, "means", day)
            self.needs.lacking += self._if_new(mean)
            if symbol.window and not (symbol.series or mean.network or mean.networks):
                need = self._series_need(name, symbol, day, lookup.scale_of)
                need.lacking = sorted({*need.lacking, *symbol.window.before(day).split(1)})
                need.is_optional = True
        else:
            self._add_lacking_values(calculator, name, symbol, day)

    def _add_lacking_values(
        self, calculator: PriceCalculator, name: str, symbol: Symbol, day: date
    ) -> None:
        """The value for `day`, and for each earlier adjustment that a later `until` would cover."""
        adjustments = Calendar.joining(
            calculator.schedule.adjustments(price_id)
            for price_id, price in calculator.terms.prices.items()
            if name in calculator.terms.symbols_of(price_id)
        )
        days = [first_unknown_day(symbol, day)]
        if symbol.until and not symbol.window:
            days += adjustments.between(symbol.until, day)
        for first_day in days:
            if timeline(symbol).on(first_day) is not None:
                continue
            need = symbol_need(calculator, name, symbol, "values", first_day)
            following = adjustments.following(first_day)
            if symbol.window:
                need.usual_end = symbol.window.before(day).end
            elif following:
                need.usual_end = following - DAY
            if symbol.statutory == "co2_price" and not symbol.values:
                need.advice = _("co2-has-no-single-price")
            self.needs.lacking += self._if_new(need)

    def _series_need(self, name: str, symbol: Symbol, day: date, scale_of: date) -> SeriesNeed:
        assert symbol.window
        file = symbol.series.on(scale_of)
        series = self._tariff.series_of(file) if file else None
        key = (series.file, file.choice) if file and series else (name, symbol.place)
        base_year = base_year_on(self._tariff, symbol, scale_of)
        if key not in self._series:
            self._series[key] = SeriesNeed(
                name, symbol.name or name, self._tariff.tree, symbol, file, series, base_year
            )
            self.needs.series.append(self._series[key])
        need = self._series[key]
        need.windows = sorted({*need.windows, symbol.window.before(day)})
        return need

    def _if_new(self, need: DatedNeed) -> Iterator[DatedNeed]:
        key = need.name, need.holder.place, need.key, need.day, need.network
        if key not in self._dated:
            self._dated.add(key)
            yield need


def _has_no_values(symbol: Symbol) -> bool:
    return not (symbol.values or symbol.statutory or symbol.means or symbol.series)


def symbol_need(
    calculator: PriceCalculator, name: str, symbol: Symbol, key: DatedKey, day: date
) -> DatedNeed:
    need = DatedNeed(
        symbol.name or name, unit_of(symbol) or "", calculator.tariff.tree, symbol.node, key, day
    )
    need.source, need.symbol = symbol.source, name
    known = symbol.means if key == "means" else timeline(symbol)
    earlier = [(e.day, e.value) for e in known if e.day <= day and e.value is not None]
    need.latest = earlier[-1] if earlier else None
    need.window = symbol.window.before(day) if symbol.window and key == "means" else None
    need.needs_an_end = key == "values" and (not symbol.values or (symbol.until or day) < day)
    return _by_network(need, calculator)


def stated_need(
    calculator: PriceCalculator, price: PriceDefinition, row: int | None, day: date
) -> DatedNeed:
    line = price.line(row)
    unit = f"{price.unit_of(row).text} netto"
    need = DatedNeed(
        who_pays.figure_name(price, row), unit, calculator.tariff.tree, line.node, "stated", day
    )
    if (entry := line.stated.latest(day)) and entry.value.net is not None:
        need.latest = entry.day, entry.value.net
    return _by_network(need, calculator)


def _by_network(need: DatedNeed, calculator: PriceCalculator) -> DatedNeed:
    """The need for one network or for each, as the figures before it were given."""
    network, entries = calculator.network, need.holder.get(need.key)
    if not network:
        return need
    if isinstance(entries, Map) and network in entries:
        need.network = network
        need.name += f", {calculator.terms.networks[network].name}"
    elif any(has_key(node, network) for node in (entries, need.holder.get("series")) if node):
        need.networks, need.latest = tuple(calculator.terms.networks), None
    return need
