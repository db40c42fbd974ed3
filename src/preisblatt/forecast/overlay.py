"""Laying assumed values and tried prices over a tariff, in memory alone."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Literal, NamedTuple

from preisblatt.findings import Place
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.statutory import timeline, unit_of
from preisblatt.reading.dates import Span
from preisblatt.reading.series.values import Observation, Series
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import SeriesFile, Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated, DatedValue
from preisblatt.tariff.values.stated_price import StatedPrice

ASSUMED = Place("forecast")  # where an assumed value stands
ValueKey = Literal["series", "means", "values", "stated"]  # under which a tariff has a value


class Holder(NamedTuple):
    """A symbol, or one row of a price, in one edition and network."""

    edition: date  # its first day
    network: str | None
    price: str | None  # None for one of the tariff's own symbols
    symbol: str | None = None
    row: int | None = None


class KnownValue(NamedTuple):
    when: Span | date
    figure: Decimal
    quotes: int = 1  # of a month of daily quotes


@dataclass(frozen=True)
class OpenValue:
    """A value that is not known yet."""

    holder: Holder
    key: ValueKey
    when: Span | date
    last: KnownValue | None
    name: str
    unit: str
    file: SeriesFile | None = None
    is_index: bool = False

    @property
    def subject(self) -> str:
        """The id of its symbol or price."""
        return self.holder.symbol or self.holder.price or ""


Figures = Mapping[OpenValue, Decimal]
StatedEdit = Callable[[Holder, Dated[StatedPrice]], Dated[StatedPrice]]
_SymbolEdit = Callable[[Holder, Symbol], Symbol]


def with_figures(tariff: LoadedTariff, figures: Figures) -> LoadedTariff:
    """The tariff as if these values were known."""
    series = dict(tariff.series)
    for file, own in grouped((value.file, value) for value in figures).items():
        if file:
            series[file] = _continued(series[file], {value: figures[value] for value in own})
    dated = grouped(
        ((value.holder, value.key), DatedValue(value.when, figure, ASSUMED))
        for value, figure in figures.items()
        if isinstance(value.when, date)
    )

    def symbol_edit(holder: Holder, symbol: Symbol) -> Symbol:
        if means := dated.get((holder, "means")):
            symbol = symbol.model_copy(update={"means": Dated([*symbol.means, *means])})
        values = dated.get((holder, "values"))
        return _with_values(symbol, values) if values else symbol

    def stated_edit(holder: Holder, stated: Dated[StatedPrice]) -> Dated[StatedPrice]:
        new = dated.get((holder, "stated"), ())
        return Dated(
            [*stated, *(DatedValue(e.day, StatedPrice(e.value, ASSUMED), ASSUMED) for e in new)]
        )

    return replace(_edited(tariff, stated_edit, symbol_edit), series=series)


def with_stated(tariff: LoadedTariff, edit: StatedEdit) -> LoadedTariff:
    """The tariff with other stated prices."""
    return _edited(tariff, edit, lambda _holder, symbol: symbol)


def _continued(series: Series, figures: Figures) -> Series:
    """Daily quotes count one by one, so an assumed month has as many as the last known."""
    values = dict(series.values)
    for value, figure in figures.items():
        assert isinstance(value.when, Span)
        quotes = (figure,) * (value.last.quotes if value.last else 1)
        values[value.when] = Observation(value.when, quotes, False, False, ASSUMED)
    return replace(series, values=dict(sorted(values.items())))


def _with_values(symbol: Symbol, assumed: list[DatedValue[Decimal]]) -> Symbol:
    """Each takes the place of an end of what is known. Any other end stays one."""
    entries = {entry.day: entry for entry in (*timeline(symbol), *assumed)}
    own = {"values": Dated(entries.values()), "unit": unit_of(symbol)}
    return symbol.model_copy(update=own | {"until": None, "statutory": None})


def _edited(tariff: LoadedTariff, stated: StatedEdit, symbol: _SymbolEdit) -> LoadedTariff:
    def of_edition(edition: Edition) -> Edition:
        networks = {
            network: _edited_terms(terms, partial(Holder, edition.start, network), stated, symbol)
            for network, terms in edition.networks.items()
        }
        return replace(edition, networks=networks)

    return replace(tariff, editions=tuple(map(of_edition, tariff.editions)))


def _edited_terms(
    terms: TariffTerms, holder: Callable[..., Holder], stated: StatedEdit, symbol: _SymbolEdit
) -> TariffTerms:
    def symbols(price_id: str | None, own: dict[str, Symbol]) -> dict[str, Symbol]:
        return {name: symbol(holder(price_id, name), own[name]) for name in own}

    def of_row(price_id: str, row: int | None) -> Dated[StatedPrice]:
        return stated(holder(price_id, row=row), terms.prices[price_id].line(row).stated)

    prices = {
        price_id: price.model_copy(
            update={"symbols": symbols(price_id, price.symbols)}
        ).with_stated(partial(of_row, price_id))
        for price_id, price in terms.prices.items()
    }
    return terms.with_entries(prices, symbols(None, terms.symbols))
